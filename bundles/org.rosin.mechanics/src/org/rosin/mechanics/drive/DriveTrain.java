package org.rosin.mechanics.drive;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.rosin.mechanics.Peaks;

/**
 * The two sides of a slipping device. The fast side starts at {@code speed} and the slow side at
 * rest; friction slows the one and drives the other. A side that is absent keeps its speed: the
 * frame of a brake, or a driver that holds its speed.
 *
 * @param delay from the call until the torque starts to rise
 * @param riseTime of the linear torque build-up
 * @param travelRadius travel of the first moving load for one radian of its side's device shaft
 * @param adhesion of each vehicle that a brake stops
 */
public record DriveTrain(
    Optional<Shaft> fast,
    Optional<Shaft> slow,
    double speed,
    double delay,
    double riseTime,
    OptionalDouble travelRadius,
    List<Adhesion> adhesion) {

  public DriveTrain {
    adhesion = List.copyOf(adhesion);
  }

  /** A train whose torque no grip limits. */
  public DriveTrain(
      Optional<Shaft> fast,
      Optional<Shaft> slow,
      double speed,
      double delay,
      double riseTime,
      OptionalDouble travelRadius) {
    this(fast, slow, speed, delay, riseTime, travelRadius, List.of());
  }

  /** The part of the device's torque that acts: a brake passes on no more than the grip allows. */
  public double transmitted(double fastSpeed, double torque) {
    double acting = torque;
    for (int i = 0; i < adhesion.size(); i++) {
      acting = Math.min(acting, -load().demand(fastSpeed, -adhesion.get(i).limit(fastSpeed)));
    }
    return Math.max(0, acting);
  }

  public boolean isBrake() {
    return slow.isEmpty();
  }

  /** The side that the device is there to move: what a brake stops, what a clutch starts. */
  public Shaft load() {
    return slow.or(() -> fast).orElseThrow();
  }

  /** The share of the full torque that acts at a time after the call. */
  public double buildUp(double time) {
    return time >= delay + riseTime ? 1 : time <= delay ? 0 : (time - delay) / riseTime;
  }

  public double fastAcceleration(double fastSpeed, double frictionTorque) {
    return fast.isEmpty() ? 0 : fast.get().acceleration(fastSpeed, -frictionTorque);
  }

  /** A load at rest does not run backwards. */
  public double slowAcceleration(double slowSpeed, double frictionTorque) {
    if (slow.isEmpty()) {
      return 0;
    }
    double acceleration = slow.get().acceleration(slowSpeed, frictionTorque);
    return slowSpeed <= 0 ? Math.max(0, acceleration) : acceleration;
  }

  /** The friction torque that only just balances the load, at the worst speed on the way. */
  public double steadyTorque() {
    double sign = isBrake() ? -1 : 1;
    DoubleUnaryOperator balance = w -> sign * load().demand(w, 0);
    double atCorners =
        load().corners(table -> true).filter(w -> w < speed).map(balance).max().orElse(0);
    return Math.max(0, Math.max(atCorners, Peaks.highest(balance, 0, speed)));
  }
}
