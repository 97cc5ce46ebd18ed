package org.rosin.mechanics.drive;

import java.util.List;
import java.util.Optional;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.LineChart;
import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Series;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.mechanics.ResultKeys;

/** Puts a slip into the result shape. */
public final class SlipResults {
  private static final int INTERVALS = 100;

  private SlipResults() {}

  /** Time, energy, peak power and final speed, or the finding that the slip does not end well. */
  public static void explain(DriveTrain train, Slip slip, ResultBuilder out) {
    Optional<Finding> failure = failure(train, slip, "");
    if (failure.isPresent()) {
      out.add(failure.get());
      return;
    }
    out.put(ResultKeys.SLIP_TIME, train.isBrake() ? "Stop time" : "Slip time", slip.time())
        .put(ResultKeys.ENERGY, "Friction energy", slip.energy())
        .put(ResultKeys.PEAK_POWER, "Peak friction power", slip.peak(Slip.Instant::power));
    if (!train.isBrake()) {
      out.put("final-speed", "Speed at lock-up", slip.finalSpeed(), Measure.ANGULAR_SPEED)
          .assume("The load starts at rest and does not run backwards.");
    }
    if (train.drivingSide().isEmpty()) {
      out.assume("The driver holds its speed while the clutch slips.");
    }
  }

  /** Why the application fails, if it does; {@code when} completes the first clause. */
  public static Optional<Finding> failure(DriveTrain train, Slip slip, String when) {
    Amount needed = Measure.TORQUE.of(train.steadyTorque());
    if (!slip.locked()) {
      return Optional.of(
          train.isBrake()
              ? Finding.error(
                  "never-stops",
                  "The load runs away or does not stop within 10 h{}; it drives the brake shaft with up to {}.{}",
                  when,
                  needed,
                  train.transmitted(0, Double.MAX_VALUE) <= train.steadyTorque()
                      ? " The grip is too low for the grade."
                      : "")
              : Finding.error(
                  "never-locks",
                  "The clutch does not lock within 10 h{}; the load alone takes up to {}.",
                  when,
                  needed));
    }
    if (!train.isBrake() && slip.finalSpeed() == 0) {
      return Optional.of(
          Finding.error(
              "never-locks",
              "The driver stalls before the load runs{}; the load alone takes up to {}.",
              when,
              needed));
    }
    return Optional.empty();
  }

  /** Speeds and torque against time, as series and as a chart. */
  public static void chart(DriveTrain train, Slip slip, ResultBuilder out) {
    List<Slip.Instant> trace = slip.trace(INTERVALS);
    double[] time = trace.stream().mapToDouble(Slip.Instant::time).toArray();
    double[] driving = trace.stream().mapToDouble(Slip.Instant::drivingSpeed).toArray();
    double[] driven = trace.stream().mapToDouble(Slip.Instant::drivenSpeed).toArray();
    double[] torque = trace.stream().mapToDouble(Slip.Instant::torque).toArray();
    List<Series> speeds =
        train.isBrake()
            ? List.of(new Series("shaft-speed", "Brake shaft", Measure.ANGULAR_SPEED, driving))
            : List.of(
                new Series("input-speed", "Input", Measure.ANGULAR_SPEED, driving),
                new Series("output-speed", "Output", Measure.ANGULAR_SPEED, driven));
    out.add(new Series("motion-time", "Time", Measure.TIME, time));
    speeds.forEach(out::add);
    out.add(
        new LineChart(
            "motion",
            train.isBrake() ? "One stop" : "One engagement",
            new Axis("Time", Measure.TIME),
            List.of(
                new LineChart.Panel(
                    new Axis("Speed", Measure.ANGULAR_SPEED),
                    speeds.stream()
                        .map(s -> new LineChart.Curve(s.label(), time, s.values()))
                        .toList(),
                    List.of()),
                new LineChart.Panel(
                    new Axis("Torque", Measure.TORQUE),
                    List.of(new LineChart.Curve("Friction torque", time, torque)),
                    List.of()))));
  }
}
