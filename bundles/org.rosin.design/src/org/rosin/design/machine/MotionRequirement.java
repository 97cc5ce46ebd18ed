package org.rosin.design.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.rosin.core.result.Check;
import org.rosin.core.result.Equation;
import org.rosin.core.units.Measure;
import org.rosin.design.cases.DesignCheck;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.mechanics.drive.RequiredTorque;
import org.rosin.mechanics.drive.Slip;

/**
 * A requirement on the time, distance or deceleration, which sets a minimum torque.
 *
 * @param value the quantity that is compared with the limit
 */
record MotionRequirement(
    String input, DesignCheck check, ToDoubleFunction<Slip> value, double limit) {
  static List<MotionRequirement> of(Demands demands, DriveTrain train) {
    var requirements = new ArrayList<MotionRequirement>();
    demands
        .time()
        .ifPresent(
            limit ->
                requirements.add(
                    new MotionRequirement(
                        "requirements.max-time",
                        train.isBrake() ? DesignCheck.STOP_TIME : DesignCheck.SLIP_TIME,
                        Slip::time,
                        limit)));
    demands
        .distance()
        .ifPresent(
            limit ->
                requirements.add(
                    new MotionRequirement(
                        "requirements.max-distance",
                        DesignCheck.DISTANCE,
                        slip -> distance(train, slip),
                        limit)));
    demands
        .deceleration()
        .ifPresent(
            limit ->
                requirements.add(
                    new MotionRequirement(
                        "requirements.min-deceleration",
                        DesignCheck.DECELERATION,
                        slip -> deceleration(train, slip),
                        limit)));
    return requirements;
  }

  /** The least constant torque that meets it; empty if none does. */
  OptionalDouble torque(DriveTrain train) {
    return check.bound() == Check.Bound.AT_MOST
        ? RequiredTorque.of(train, value, limit)
        : RequiredTorque.of(train, slip -> 1 / value.applyAsDouble(slip), 1 / limit);
  }

  /** For a motion that has no closed form. */
  Equation equation(DriveTrain train, Slip slip) {
    String text =
        switch (check) {
          case DISTANCE -> "s = 2 * pi * n * r";
          case DECELERATION ->
              slip.time() > train.delay() ? "a = omega * r / (t - t_d)" : "a = omega * r / t";
          default -> slip.time() > train.delay() ? "t = t_d + t_s" : "t = t_e";
        };
    return Equation.of(text)
        .where("omega", "Slip speed at the start", train.speed(), Measure.ANGULAR_SPEED)
        .where(
            "t_s",
            "Time for which the device acts, simulated",
            slip.time() - train.delay(),
            Measure.TIME)
        .where("t_e", "Time until the load stops by itself, simulated", slip.time(), Measure.TIME)
        .where("n", "Turns of the shaft, simulated", slip.angle() / (2 * Math.PI), Measure.NUMBER)
        .where("r", "Travel for one radian", train.travelRadius().orElse(0), Measure.LENGTH)
        .where("t", "Stop time, simulated", slip.time(), Measure.TIME)
        .where("t_d", "Response delay", train.delay(), Measure.TIME);
  }

  /** The requirement in words. */
  String title() {
    return switch (check) {
      case DISTANCE -> "the longest distance allowed";
      case DECELERATION -> "the least deceleration required";
      default -> "the longest time allowed";
    };
  }

  static double distance(DriveTrain train, Slip slip) {
    return slip.angle() * train.travelRadius().orElseThrow();
  }

  /** The start speed over the time for which the brake acts, or over all of it if it never does. */
  static double deceleration(DriveTrain train, Slip slip) {
    double braking = slip.time() > train.delay() ? slip.time() - train.delay() : slip.time();
    return train.speed() * train.travelRadius().orElseThrow() / braking;
  }
}
