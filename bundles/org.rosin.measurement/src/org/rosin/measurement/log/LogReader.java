package org.rosin.measurement.log;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.units.Measure;
import org.rosin.core.units.UnitSystem;
import org.rosin.mechanics.device.Statics;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.mechanics.drive.Shaft;
import org.rosin.model.trial.Trial;
import org.rosin.table.Column;

/** Makes a {@link Log} of mapped columns. */
public final class LogReader {
  // The longest run of empty cells that is bridged, in s. Thermocouples are often read slowly.
  private static final double BRIDGED = 0.6;
  private static final double BRIDGED_TEMPERATURE = 10;

  // Loggers write values beyond these, in degC, for a broken sensor.
  private static final double COLDEST = -90;
  private static final double HOTTEST = 1700;

  /** To either side of a row, in s: the speeds from which its deceleration is taken. */
  private static final double SLOPE_REACH = 0.4;

  private final Trial trial;
  private final Mapping mapping;
  private final Optional<TestedDesign> specimen;
  private final ResultBuilder notes = Result.builder();
  private final Map<Channel, double[]> channels = new EnumMap<>(Channel.class);
  private final OptionalDouble radius;
  private final Timebase base;

  private LogReader(Trial trial, Mapping mapping, Optional<TestedDesign> specimen) {
    this.trial = trial;
    this.mapping = mapping;
    this.specimen = specimen;
    mapping.table().notes().forEach(notes::add);
    mapping.notes().forEach(notes::add);
    radius =
        trial.isSetRollingRadius()
            ? OptionalDouble.of(trial.getRollingRadius())
            : specimen
                .map(design -> design.rig().train().travelRadius())
                .orElse(OptionalDouble.empty());
    base =
        mapping
            .column(Channel.TIME)
            .map(column -> Timebase.of(mapping.table(), column, inSi(Channel.TIME, column), notes))
            .orElseGet(() -> Timebase.even(mapping.table(), trial.getRate()));
  }

  /** Throws an {@link InputException} that names the input, column or cell at fault. */
  public static Log read(
      Trial trial, Mapping mapping, Optional<TestedDesign> specimen, Progress progress) {
    if (!mapping.faults().isEmpty()) {
      throw mapping.faults().get(0);
    }
    var reader = new LogReader(trial, mapping, specimen);
    for (Channel channel : Channel.LISTED) {
      progress.checkCancelled();
      mapping
          .column(channel)
          .filter(column -> channel != Channel.TIME)
          .ifPresent(column -> reader.take(channel, column));
    }
    return reader.finish();
  }

  private double[] inSi(Channel channel, Column column) {
    String unit = mapping.unit(channel);
    if (unit.isEmpty()) {
      throw new InputException(
          channel.unit(trial).name(),
          "column {}, \"{}\", has no unit. State it (--unit {}={}), or put it in the heading.",
          column.letter(),
          column.label(),
          channel.id(),
          channel.measure().asciiUnit(UnitSystem.SI));
    }
    Measure measure = channel.measureOf(unit).orElse(channel.measure());
    double[] values = column.in(measure, unit);
    if (measure == Measure.ROAD_SPEED) {
      double speedRadius = speedRadius(column);
      notes.assume(
          "The shaft speed is \"{}\" over a radius of {}.",
          column.label(),
          Measure.LENGTH.of(speedRadius));
      Arrays.setAll(values, row -> values[row] / speedRadius);
    }
    return values;
  }

  private double speedRadius(Column speed) {
    if (Headings.saysSliding(speed) && specimen.isPresent() && !trial.isSetRollingRadius()) {
      return specimen.get().meanRadius();
    }
    return radius.orElseThrow(
        () ->
            new InputException(
                "rolling-radius",
                "is needed, since \"{}\" is a road speed. Give it (rolling-radius=310mm), or a design with a moving load.",
                speed.label()));
  }

  private void take(Channel channel, Column column) {
    double[] values = base.pick(inSi(channel, column));
    boolean temperature = channel.measure() == Measure.TEMPERATURE;
    if (temperature) {
      Arrays.setAll(
          values, row -> values[row] > COLDEST && values[row] < HOTTEST ? values[row] : Double.NaN);
    }
    long empty = Arrays.stream(values).filter(Double::isNaN).count();
    if (empty == values.length) {
      if (channel == Channel.SPEED) {
        throw column.fault("it holds no speed.");
      }
      notes.add(
          Finding.warning(
              "column-empty",
              "\"{}\" holds no usable {}, and is left out.",
              column.label(),
              channel.noun()));
      return;
    }
    channels.put(channel, values);
    if (channel == Channel.ANGLE) {
      // It jumps back at every turn, so neither its spikes nor its gaps can be mended here.
      return;
    }
    int spikes = Cleaning.removeSpikes(values);
    Cleaning.bridge(base.time(), values, temperature ? BRIDGED_TEMPERATURE : BRIDGED);
    if (spikes + empty > 0) {
      notes.add(
          Finding.info(
              "values-mended",
              "In the {}, spikes removed: {}; cells with no usable value: {}. Short gaps are bridged.",
              channel.noun(),
              spikes,
              empty));
    }
    if (!temperature && Cleaning.orient(values)) {
      notes.assume(
          "The sign of the {} is ignored, since it only gives the direction.", channel.noun());
    }
  }

  private Log finish() {
    boolean torqueMeasured = channels.containsKey(Channel.TORQUE);
    double[] speed = Objects.requireNonNull(channels.get(Channel.SPEED));
    deriveForce(speed);
    boolean brake = specimen.filter(design -> design.rig().train().isBrake()).isPresent();
    if (brake && channels.remove(Channel.DRIVEN_SPEED) != null) {
      notes.add(
          Finding.warning(
                  "driven-speed-unused", "A brake has no driven side, so that speed is left out.")
              .at(Channel.DRIVEN_SPEED.column(trial).name()));
    }
    double[] driven = channels.get(Channel.DRIVEN_SPEED);
    if (driven != null) {
      Arrays.setAll(speed, row -> speed[row] - driven[row]);
      Cleaning.orient(speed);
    } else if (specimen.isPresent() && !brake) {
      notes.assume("The log has one speed, so one side of the clutch is taken to stand still.");
    }
    if (!torqueMeasured && channels.containsKey(Channel.FORCE)) {
      specimen
          .map(design -> design.rig().train())
          .filter(DriveTrain::isBrake)
          .ifPresent(train -> deriveTorque(train.load(), speed));
    }
    return new Log(base.time(), channels, torqueMeasured, radius, notes.build());
  }

  private void deriveForce(double[] speed) {
    double[] pressure = channels.get(Channel.PRESSURE);
    if (pressure != null) {
      OptionalDouble area =
          trial.isSetPistonArea()
              ? OptionalDouble.of(trial.getPistonArea())
              : specimen.map(TestedDesign::pistonArea).orElse(OptionalDouble.empty());
      if (area.isPresent()) {
        double threshold = trial.getThresholdPressure();
        channels.put(
            Channel.FORCE,
            Arrays.stream(pressure).map(p -> (p - threshold) * area.getAsDouble()).toArray());
        notes.assume(
            "The force is the line pressure above {}, on {} of piston.",
            Measure.PRESSURE.of(threshold),
            Measure.AREA.of(area.getAsDouble()));
      } else if (specimen.isPresent()) {
        notes.add(
            Finding.warning(
                    "piston-area-missing",
                    "The design has no piston, so the line pressure gives no force. Give the piston area (piston-area=500mm^2).")
                .at("piston-area"));
      }
    } else if (!channels.containsKey(Channel.FORCE)
        && specimen.filter(TestedDesign::actuatesItself).isPresent()
        && mapping.column(Channel.SPEED).filter(Headings::saysSlip).isEmpty()) {
      Statics shoes = specimen.get().rig().statics();
      channels.put(
          Channel.FORCE, Arrays.stream(speed).map(omega -> shoes.actuationAt(0, omega)).toArray());
      notes.assume("The force of the shoes follows from the driving speed.");
    }
  }

  /** The slope is taken within each run of rows under force, so that its ends are not blurred. */
  private void deriveTorque(Shaft load, double[] speed) {
    double[] time = base.time();
    double[] torque = new double[time.length];
    var sofar = new Log(time, channels, false, radius, Result.EMPTY);
    for (RowRange run : ApplicationDetector.of(sofar, trial).applications()) {
      for (int row = run.from(); row < run.to(); row++) {
        int from =
            Math.max(
                run.from(),
                Math.max(row - 100, Math.min(row - 2, sofar.rowAt(time[row] - SLOPE_REACH))));
        int to =
            Math.min(
                run.to(),
                Math.min(row + 101, Math.max(row + 3, sofar.rowAt(time[row] + SLOPE_REACH))));
        torque[row] =
            -load.demand(
                speed[row], RobustStatistics.line(time, speed, from, to, time[row]).getSlope());
      }
    }
    channels.put(Channel.TORQUE, torque);
    notes.add(
        Finding.warning(
            "torque-derived",
            "The log has no torque. It is taken from the deceleration of the design's machine, so the fit is only as good as that machine's masses, resistances and share of the braking."));
  }
}
