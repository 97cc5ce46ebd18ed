package org.rosin.mechanics.drive;

import java.util.HashMap;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Finds the smallest constant torque with which a drive train meets a limit on time or distance.
 * The root is bracketed by geometric steps and then found by Brent's method. The outcome must fall
 * monotonically as the torque rises.
 */
public final class RequiredTorque {

  /**
   * The ratio of successive brackets. A larger one needs fewer steps but leaves Brent more to do.
   */
  private static final double FACTOR = 4;

  private static final int MOST_STEPS_UP = 20;
  private static final int MOST_STEPS_DOWN = 4;

  /** The tolerance of {@link Slip}. A closer search would only follow its noise. */
  private static final double ACCURACY = 1e-11;

  private RequiredTorque() {}

  /**
   * The least torque for which an outcome of the slip is within its limit.
   *
   * @param outcome positive, and falling as the torque rises: a time or a distance
   * @return empty if no torque is enough, as when the delay alone takes too long
   */
  public static OptionalDouble of(DriveTrain train, ToDoubleFunction<Slip> outcome, double limit) {
    // The reciprocal is nearly linear in the torque, and has a value where the slip never ends.
    UnivariateFunction margin =
        torque -> {
          Slip slip = Slip.of(train, speed -> torque);
          return slip.locked() ? Math.min(1e6, limit / outcome.applyAsDouble(slip)) - 1 : -1;
        };
    // The solver asks again for the ends of its bracket.
    var known = new HashMap<Double, Double>();
    return search(
        torque -> known.computeIfAbsent(torque, margin::value),
        train.steadyTorque(),
        train.load().equivalentInertia() * train.speed());
  }

  /**
   * Brackets the root from {@code steady + excess}. The steady torque itself is tried last, since
   * the slip creeps there and takes the longest to integrate.
   */
  private static OptionalDouble search(UnivariateFunction margin, double steady, double excess) {
    boolean enough = margin.value(steady + excess) >= 0;
    double last = steady + excess;
    for (int i = 1; i <= (enough ? MOST_STEPS_DOWN : MOST_STEPS_UP); i++) {
      double next = steady + excess * Math.pow(FACTOR, enough ? -i : i);
      if ((margin.value(next) >= 0) != enough) {
        return OptionalDouble.of(root(margin, Math.min(last, next), Math.max(last, next)));
      }
      last = next;
    }
    if (!enough) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(margin.value(steady) >= 0 ? steady : root(margin, steady, last));
  }

  private static double root(UnivariateFunction margin, double low, double high) {
    return new BrentSolver(ACCURACY, ACCURACY * high / 10, ACCURACY).solve(500, margin, low, high);
  }
}
