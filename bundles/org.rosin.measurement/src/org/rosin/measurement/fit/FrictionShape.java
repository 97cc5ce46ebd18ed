package org.rosin.measurement.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rosin.design.materials.CurveVariable;
import org.rosin.mechanics.PiecewiseLinear;

/**
 * The form of a friction law: straight lines in temperature, times a factor for each further
 * variable. The parameters are the friction at each temperature, then each factor at its two ends.
 *
 * @param surface whether the temperature is the computed surface's
 * @param temperatures rising; a single one for a friction that does not depend on it
 */
record FrictionShape(boolean surface, List<Double> temperatures, List<Factor> factors) {
  /** Straight lines from 1 at the usual value of a variable to its lowest and its highest. */
  record Factor(CurveVariable variable, double lowest, double usual, double highest) {
    double[] knots() {
      return new double[] {lowest, usual, highest};
    }
  }

  int size() {
    return temperatures.size() + 2 * factors.size();
  }

  FrictionShape without(Factor factor) {
    return new FrictionShape(
        surface, temperatures, factors.stream().filter(other -> !other.equals(factor)).toList());
  }

  /** The parameters of a constant friction. */
  double[] constant(double mu) {
    return IntStream.range(0, size()).mapToDouble(i -> i < temperatures.size() ? mu : 1).toArray();
  }

  /** At the usual value of the other variables. */
  PiecewiseLinear byTemperature(double[] parameters) {
    return new PiecewiseLinear(
        temperatures.stream().mapToDouble(Double::doubleValue).toArray(),
        Arrays.copyOf(parameters, temperatures.size()));
  }

  PiecewiseLinear factor(Factor factor, double[] parameters) {
    int first = temperatures.size() + 2 * factors.indexOf(factor);
    return new PiecewiseLinear(
        factor.knots(), new double[] {parameters[first], 1, parameters[first + 1]});
  }

  double[] predict(List<FrictionPoint> points, double[] parameters) {
    double[] mu = new double[points.size()];
    PiecewiseLinear curve = byTemperature(parameters);
    Arrays.setAll(
        mu, i -> curve.applyAsDouble(points.get(i).of(CurveVariable.TEMPERATURE, surface)));
    for (Factor factor : factors) {
      PiecewiseLinear line = factor(factor, parameters);
      Arrays.setAll(
          mu, i -> mu[i] * line.applyAsDouble(points.get(i).of(factor.variable, surface)));
    }
    return mu;
  }
}
