package org.rosin.mechanics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * The maximum of a function on an interval, by a uniform scan and Brent's method. A peak that is
 * narrower than the spacing of the scan can be missed.
 */
public final class Peaks {

  /** The functions here have few peaks. More samples would find narrower ones, at more cost. */
  private static final int SAMPLES = 48;

  private Peaks() {}

  /** Samples evenly, then refines the best sample by Brent's method. */
  public static double highest(DoubleUnaryOperator f, double from, double to) {
    double step = (to - from) / SAMPLES;
    int best = 0;
    double top = f.applyAsDouble(from);
    for (int i = 1; i <= SAMPLES; i++) {
      double value = f.applyAsDouble(from + i * step);
      if (value > top) {
        top = value;
        best = i;
      }
    }
    if (!(step > 1e-12 * Math.abs(to))) {
      return top;
    }
    var around =
        new SearchInterval(
            from + Math.max(0, best - 1) * step, from + Math.min(SAMPLES, best + 1) * step);
    UnivariatePointValuePair refined =
        new BrentOptimizer(1e-10, 1e-9 * step)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(f::applyAsDouble),
                GoalType.MAXIMIZE,
                around);
    return Math.max(top, refined.getValue());
  }
}
