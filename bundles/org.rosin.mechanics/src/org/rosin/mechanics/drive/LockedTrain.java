package org.rosin.mechanics.drive;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.rosin.mechanics.Peaks;

/** The two sides of a clutch after lock-up, turning as one. Speeds are those of the clutch. */
public record LockedTrain(DriveTrain train) {

  /**
   * The intervals in which a sign change of the acceleration is looked for, besides the corners of
   * the torque tables. Brent's method then finds the speed.
   */
  private static final int SAMPLES = 32;

  /** Whether an engine or motor is given, with its own inertia and torque. */
  public boolean hasDriver() {
    return train.drivingSide().stream()
        .anyMatch(shaft -> shaft.corners(Load.Tabulated::drives).findAny().isPresent());
  }

  /** The speeds at which the driver's curve has points; none if its torque is constant. */
  public DoubleSummaryStatistics driverCurve() {
    return train.drivingSide().stream()
        .flatMapToDouble(
            shaft -> shaft.corners(table -> table.drives() && table.torque().xs().length > 1))
        .summaryStatistics();
  }

  /** Zero for a driver that holds its speed. */
  private double acceleration(double speed) {
    if (train.drivingSide().isEmpty()) {
      return 0;
    }
    List<Shaft.Gear> sides =
        Stream.of(train.drivingSide().get(), train.load())
            .map(side -> new Shaft.Gear(1, 1, side))
            .toList();
    return new Shaft("", 0, List.of(), sides).acceleration(speed, 0);
  }

  /**
   * The size of the torque in the clutch: what the load takes, with the torque that speeds it up.
   */
  public double torque(double speed) {
    return Math.abs(train.load().demand(speed, acceleration(speed)));
  }

  /** The highest torque in the clutch between two speeds. */
  public double highestTorque(double from, double to) {
    return Math.max(
        Peaks.highest(this::torque, from, to), corners(from, to).map(this::torque).max().orElse(0));
  }

  /** The speed to which the driver runs the train up, as far as its curve goes. */
  public double topSpeed() {
    return speedReached(driverCurve().getMax());
  }

  /** The speed, from the machine's up to a ceiling, to which the driver runs the train up. */
  public double speedReached(double ceiling) {
    return ceiling > train.speed() ? equilibriumSpeed(train.speed(), ceiling) : train.speed();
  }

  /** The speed to which the load slows the driver from a speed of lock-up; 0 if it stalls. */
  public double settledSpeed(double lockUp) {
    return equilibriumSpeed(lockUp, 0);
  }

  /** The first equilibrium speed between the two, or {@code to} if there is none. */
  private double equilibriumSpeed(double from, double to) {
    double sense = Math.signum(to - from);
    if (sense * acceleration(from) <= 0) {
      return from;
    }
    DoubleStream even =
        IntStream.rangeClosed(1, SAMPLES).mapToDouble(i -> from + (to - from) * i / SAMPLES);
    double[] way =
        DoubleStream.concat(even, corners(from, to))
            .map(w -> sense * w)
            .sorted()
            .map(w -> sense * w)
            .toArray();
    double last = from;
    for (double speed : way) {
      if (sense * acceleration(speed) <= 0) {
        return new BrentSolver(1e-13, 1e-11)
            .solve(200, this::acceleration, Math.min(last, speed), Math.max(last, speed));
      }
      last = speed;
    }
    return to;
  }

  private DoubleStream corners(double from, double to) {
    return Stream.concat(train.drivingSide().stream(), train.drivenSide().stream())
        .flatMapToDouble(side -> side.corners(table -> true))
        .filter(speed -> (speed - from) * (speed - to) < 0);
  }
}
