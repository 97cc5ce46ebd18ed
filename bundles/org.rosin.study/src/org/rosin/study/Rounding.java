package org.rosin.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosin.core.units.Numbers;
import org.rosin.core.units.UnitSystem;
import org.rosin.optimizer.Variable;

/**
 * Rounds an optimum to few significant figures without failing a check. A beam search lists the
 * nearest combinations of rounding up and down, and each is analysed until one passes.
 */
final class Rounding {
  private static final int[] FIGURES = {5, 6, 9};

  /** The width of the beam. Each candidate costs one analysis. */
  private static final int MOST_TRIED = 16;

  private Rounding() {}

  /** The nearest short values that pass; the values as they are if none do. */
  static double[] of(DesignProblem problem, double[] x) {
    for (int figures : FIGURES) {
      for (double[] rounded : neighbours(problem.designVariables(), x, figures)) {
        if (problem.accepts(problem.at(rounded))) {
          return rounded;
        }
      }
    }
    return x;
  }

  private static List<double[]> neighbours(
      List<DesignVariable> designVariables, double[] x, int figures) {
    List<double[]> points = List.of(x);
    Comparator<double[]> nearest =
        Comparator.comparingDouble(
            y ->
                IntStream.range(0, x.length)
                    .mapToDouble(i -> y[i] == x[i] ? 0 : Math.abs(y[i] / x[i] - 1))
                    .sum());
    for (int i = 0; i < x.length; i++) {
      var longer = new ArrayList<double[]>();
      for (double value : around(designVariables.get(i), x[i], figures)) {
        for (double[] point : points) {
          double[] copy = point.clone();
          copy[i] = value;
          longer.add(copy);
        }
      }
      points = longer.stream().sorted(nearest).limit(MOST_TRIED).toList();
    }
    return points;
  }

  private static double[] around(DesignVariable designVariable, double value, int figures) {
    Variable variable = designVariable.variable();
    if (variable.discrete()) {
      return new double[] {value};
    }
    OptionalDouble bound = designVariable.boundAt(value);
    if (bound.isPresent()) {
      return bound.stream().toArray();
    }
    BigDecimal shown = BigDecimal.valueOf(designVariable.measure().toShown(value, UnitSystem.SI));
    return Stream.of(RoundingMode.FLOOR, RoundingMode.CEILING)
        .mapToDouble(mode -> shown.round(new MathContext(figures, mode)).doubleValue())
        .map(number -> Numbers.round(designVariable.measure().fromShown(number, UnitSystem.SI), 15))
        .map(si -> Math.max(variable.lower(), Math.min(variable.upper(), si)))
        .distinct()
        .toArray();
  }
}
