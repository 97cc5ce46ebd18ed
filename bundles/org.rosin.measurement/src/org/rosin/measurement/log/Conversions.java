package org.rosin.measurement.log;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.units.Measure;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.trial.Trial;
import org.rosin.table.Column;

/** Turns what a rig measures into what the device does: its shaft speed, force and torque. */
final class Conversions {
  private final Trial trial;
  private final Optional<TestedDesign> specimen;
  private final ResultBuilder notes;

  /** Each conversion adds what it assumes to the notes. */
  Conversions(Trial trial, Optional<TestedDesign> specimen, ResultBuilder notes) {
    this.trial = trial;
    this.specimen = specimen;
    this.notes = notes;
  }

  /** Road speed over shaft speed. */
  OptionalDouble rollingRadius() {
    return trial.isSetRollingRadius()
        ? OptionalDouble.of(trial.getRollingRadius())
        : specimen
            .map(design -> design.rig().train().travelRadius())
            .orElse(OptionalDouble.empty());
  }

  /** A column in SI. A road speed becomes a shaft speed; a load cell stays a force. */
  double[] inSi(Channel channel, Column column, String unit) {
    if (unit.isEmpty() && channel != Channel.FRICTION) {
      throw new InputException(channel.unit(trial).name(), "{}", noUnit(channel, column));
    }
    Measure measure = channel.measureOf(unit).orElse(channel.measure());
    double[] values = column.in(measure, unit);
    if (measure == Measure.ROAD_SPEED) {
      double radius = speedRadius(column);
      notes.assume(
          "The shaft speed is \"{}\" over a radius of {}.",
          column.label(),
          Measure.LENGTH.of(radius));
      Arrays.setAll(values, row -> values[row] / radius);
    }
    return values;
  }

  private static Phrase noUnit(Channel channel, Column column) {
    return Phrase.of(
        "column {}, \"{}\", has no unit. State it (--unit {}={}), or put it in the heading.",
        column.letter(),
        column.label(),
        channel.id(),
        channel.measure().asciiUnit(UnitSystem.SI));
  }

  void leaveOutForItsUnit(Channel channel, Column column) {
    notes.add(
        Finding.warning(
                "unit-missing", "The {} is left out: {}", channel.noun(), noUnit(channel, column))
            .at(channel.unit(trial).name()));
  }

  private double speedRadius(Column speed) {
    if (Headings.saysSliding(speed) && specimen.isPresent() && !trial.isSetRollingRadius()) {
      return specimen.get().meanRadius();
    }
    return rollingRadius()
        .orElseThrow(
            () ->
                new InputException(
                    "rolling-radius",
                    "is needed, since \"{}\" is a road speed. Give it (rolling-radius=310mm), or a design with a moving load.",
                    speed.label()));
  }

  /** Empty if the area of the pistons is not known. */
  Optional<double[]> force(double[] pressure) {
    OptionalDouble area =
        trial.isSetPistonArea()
            ? OptionalDouble.of(trial.getPistonArea())
            : specimen.map(TestedDesign::pistonArea).orElse(OptionalDouble.empty());
    if (area.isEmpty()) {
      specimen.ifPresent(
          unused ->
              notes.add(
                  Finding.warning(
                          "piston-area-missing",
                          "The design has no piston, so the line pressure gives no force. Give the piston area.")
                      .at("piston-area")));
      return Optional.empty();
    }
    double threshold = trial.getThresholdPressure();
    notes.assume(
        "The force is the line pressure above {}, on {} of piston.",
        Measure.PRESSURE.of(threshold),
        Measure.AREA.of(area.getAsDouble()));
    return Optional.of(
        Arrays.stream(pressure).map(p -> (p - threshold) * area.getAsDouble()).toArray());
  }

  /**
   * Takes the tare off the readings of a load cell, and turns them into torques if its arm is
   * known.
   *
   * @param atRest its reading between the applications; NaN if the log has none
   */
  void weigh(Column cell, double[] values, double atRest) {
    double tare = trial.isSetTare() ? trial.getTare() : Double.isNaN(atRest) ? 0 : atRest;
    double arm = trial.isSetTorqueArm() ? trial.getTorqueArm() : 1;
    Arrays.setAll(values, row -> (values[row] - tare) * arm);
    if (!trial.isSetTorqueArm()) {
      return;
    }
    notes.assume(
        "The torque is \"{}\" less a tare of {}{}, on an arm of {}.",
        cell.label(),
        Measure.FORCE.of(tare),
        trial.isSetTare()
            ? ""
            : Double.isNaN(atRest) ? " (none is given)" : " (its reading between the applications)",
        Measure.LENGTH.of(arm));
    if (Math.abs(atRest - tare) * arm
        > 0.05 * RobustStatistics.quantile(Arrays.stream(values).map(Math::abs), 0.99)) {
      notes.add(
          Finding.warning(
                  "tare-differs",
                  "Between the applications the load cell reads {}, but the tare is {}.",
                  Measure.FORCE.of(atRest),
                  Measure.FORCE.of(tare))
              .at("tare"));
    }
  }

  /** Reports a load cell that has no arm, or refuses the log if it has nothing else. */
  void leaveOutForItsArm(Column cell, boolean needed) {
    Phrase reason =
        Phrase.of(
            "\"{}\" is the force of a load cell. Give its arm (torque-arm=500mm) to get the torque.",
            cell.label());
    if (needed) {
      throw new InputException("torque-arm", "is needed: {}", reason);
    }
    notes.add(Finding.warning("torque-arm-missing", "{} It is left out.", reason).at("torque-arm"));
  }
}
