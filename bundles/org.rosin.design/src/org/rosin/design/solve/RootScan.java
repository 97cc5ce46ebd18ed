package org.rosin.design.solve;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.rosin.core.Progress;
import org.rosin.core.units.Numbers;

/**
 * Finds all crossings of a level by a function that may be undefined (NaN) in places. It scans a
 * grid, bisects towards the edges of the defined range, refines local extrema, and solves each sign
 * change by Brent's method. Crossings between two samples with no extremum among the samples can be
 * missed.
 */
final class RootScan {
  private static final int BISECTIONS = 40;

  private final DoubleUnaryOperator function;
  private final boolean whole;
  private final NavigableMap<Double, Double> samples = new TreeMap<>();

  RootScan(DoubleUnaryOperator function, double[] grid, boolean whole, Progress progress) {
    this.function = function;
    this.whole = whole;
    for (int i = 0; i < grid.length; i++) {
      progress.report((double) i / grid.length, "Scanning the range");
      sample(grid[i]);
    }
    for (int i = 1; i < grid.length && !whole; i++) {
      if (Double.isNaN(at(grid[i - 1])) != Double.isNaN(at(grid[i]))) {
        approachEdge(grid[i - 1], grid[i]);
      }
    }
    if (!whole) {
      addTurningPoints();
    }
  }

  double at(double x) {
    Double known = samples.get(x);
    return known == null ? function.applyAsDouble(x) : known;
  }

  private double sample(double x) {
    return samples.computeIfAbsent(x, function::applyAsDouble);
  }

  /** A root may lie between the last valid sample and the end of the valid range. */
  private void approachEdge(double from, double to) {
    double valid = Double.isNaN(at(from)) ? to : from;
    double invalid = Double.isNaN(at(from)) ? from : to;
    for (int i = 0; i < BISECTIONS / 2; i++) {
      double middle = (valid + invalid) / 2;
      if (Double.isNaN(sample(middle))) {
        invalid = middle;
      } else {
        valid = middle;
      }
    }
  }

  /** Two roots close to a peak would otherwise fall between two samples. */
  private void addTurningPoints() {
    List<Double> xs = List.copyOf(samples.keySet());
    for (int i = 1; i + 1 < xs.size(); i++) {
      double y = at(xs.get(i));
      double rise = y - at(xs.get(i - 1));
      double fall = y - at(xs.get(i + 1));
      if (rise * fall > 0 && Math.abs(rise + fall) > 1e-7 * Math.abs(y)) {
        sample(
            new BrentOptimizer(1e-8, 1e-14)
                .optimize(
                    MaxEval.unlimited(),
                    new UnivariateObjectiveFunction(function::applyAsDouble),
                    rise > 0 ? GoalType.MAXIMIZE : GoalType.MINIMIZE,
                    new SearchInterval(xs.get(i - 1), xs.get(i + 1), xs.get(i)))
                .getPoint());
      }
    }
  }

  List<Double> roots(double level) {
    double noise = 1e-12 * Math.abs(level);
    var roots = new ArrayList<Double>();
    double before = Double.NaN;
    double offBefore = Double.NaN;
    for (Map.Entry<Double, Double> sample : samples.entrySet()) {
      double x = sample.getKey();
      double off = Math.abs(sample.getValue() - level) <= noise ? 0 : sample.getValue() - level;
      if (off == 0 && offBefore != 0) {
        roots.add(x);
      } else if (off * offBefore < 0) {
        crossing(before, x, level).ifPresent(roots::add);
      }
      before = x;
      offBefore = off;
    }
    return roots.stream().distinct().toList();
  }

  private OptionalDouble crossing(double from, double to, double level) {
    if (whole) {
      return OptionalDouble.of(at(from) > level ? from : to);
    }
    double root =
        new BrentSolver(1e-13, 1e-13 * (to - from), 0)
            .solve(Integer.MAX_VALUE, x -> nanAsZero(function.applyAsDouble(x) - level), from, to);
    // A jump or a pole changes the sign too.
    double size =
        Math.max(Math.abs(level), Math.min(Math.abs(at(from) - level), Math.abs(at(to) - level)));
    return Math.abs(at(root) - level) <= 1e-4 * size
        ? OptionalDouble.of(Numbers.round(root, Numbers.EXACT_FIGURES))
        : OptionalDouble.empty();
  }

  private static double nanAsZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }

  private DoubleSummaryStatistics valid(ToDoubleFunction<Map.Entry<Double, Double>> part) {
    return samples.entrySet().stream()
        .filter(s -> !s.getValue().isNaN())
        .mapToDouble(part)
        .summaryStatistics();
  }

  double first() {
    return valid(Map.Entry::getKey).getMin();
  }

  double last() {
    return valid(Map.Entry::getKey).getMax();
  }

  double lowest() {
    return valid(Map.Entry::getValue).getMin();
  }

  double highest() {
    return valid(Map.Entry::getValue).getMax();
  }

  /** Whether the function is the same everywhere, rounding aside. */
  boolean flat() {
    return highest() - lowest() <= 1e-9 * Math.abs(highest());
  }
}
