package org.rosin.design.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.rosin.core.result.Check;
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

  static double distance(DriveTrain train, Slip slip) {
    return slip.angle() * train.travelRadius().orElseThrow();
  }

  /** The start speed over the time for which the brake acts, or over all of it if it never does. */
  static double deceleration(DriveTrain train, Slip slip) {
    double braking = slip.time() > train.delay() ? slip.time() - train.delay() : slip.time();
    return train.speed() * train.travelRadius().orElseThrow() / braking;
  }
}
