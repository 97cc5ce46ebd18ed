package org.rosin.vehicle.braking;

import java.util.function.DoubleUnaryOperator;
import org.rosin.core.result.Equation;
import org.rosin.core.units.Measure;
import org.rosin.mechanics.Peaks;

/** How near the rear comes to locking before the front, at the instant that is worst for that. */
public record LockSequence(AxleForces forces) {
  /**
   * The braking rate from which the order counts, as in the UN's rules. Below it, thresholds decide
   * the order.
   */
  public static final double LOWEST_RATE = 0.15;

  /** Stands for a front axle that does not brake, or a rear one that lifts. */
  private static final double HIGHEST_RATIO = 100;

  /** The forces at the worst instant, until the first axle locks. */
  public static LockSequence untilLock(Braking braking, double velocity) {
    double lock = braking.lockingForce(velocity);
    return between(
        braking, velocity, Math.min(braking.forceAtRate(LOWEST_RATE, velocity), lock / 2), lock);
  }

  /** The same between two pedal forces. */
  public static LockSequence between(Braking braking, double velocity, double from, double to) {
    LockSequence[] worst = {new LockSequence(braking.at(to, velocity))};
    highest(
        force -> {
          var now = new LockSequence(braking.at(force, velocity));
          if (now.ratio() > worst[0].ratio()) {
            worst[0] = now;
          }
          return now.ratio();
        },
        from,
        to);
    return worst[0];
  }

  /** The highest adhesion of a rear axle over that of the front one. */
  public double ratio() {
    return forces.adhesion(0) > 0
        ? Math.min(HIGHEST_RATIO, forces.rearAdhesion() / forces.adhesion(0))
        : HIGHEST_RATIO;
  }

  /** Its terms are undefined where the ratio has no bound. */
  public Equation equation() {
    int rear = forces.rearNearestToLock();
    return Equation.of("k = (F_r / N_r) / (F_f / N_f)")
        .where(
            "F_r",
            "Braking force of the rear axle",
            ratio() < HIGHEST_RATIO ? forces.used(rear) : Double.NaN,
            Measure.FORCE)
        .where("N_r", "Load on the rear axle", forces.loads()[rear], Measure.FORCE)
        .where("F_f", "Braking force of the front axle", forces.used(0), Measure.FORCE)
        .where("N_f", "Load on the front axle", forces.loads()[0], Measure.FORCE);
  }

  /** The highest of a function of the pedal force. */
  public static double highest(DoubleUnaryOperator figure, double from, double to) {
    return to > from
        ? Math.max(figure.applyAsDouble(to), Peaks.highest(figure, from, to))
        : figure.applyAsDouble(to);
  }
}
