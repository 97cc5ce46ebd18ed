package org.rosin.design.materials;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.chart.LineChart;
import org.rosin.core.units.Numbers;
import org.rosin.model.input.Input;
import org.rosin.model.input.Validation;
import org.rosin.model.material.Lining;

/** A lining's friction against one variable: its points, or the polynomial fitted to them. */
public final class FrictionCurve {
  /** Chords between so many samples stay within about 0.1 % of a polynomial's swing. */
  private static final int SAMPLES = 101;

  private final CurveVariable variable;
  private final double[] pointsX;
  private final double[] pointsMu;

  /** In u, which runs from 0 at the first point to 1 at the last. */
  private final Optional<PolynomialFunction> fit;

  private FrictionCurve(CurveVariable variable, double[] x, double[] mu, int degree) {
    this.variable = variable;
    pointsX = x;
    pointsMu = mu;
    fit = degree == 0 ? Optional.empty() : Optional.of(leastSquares(degree));
  }

  /**
   * The lining's curve, if it has one.
   *
   * @throws InputException naming the input, within the lining, that keeps it from being a curve
   */
  public static Optional<FrictionCurve> of(Lining lining, CurveVariable variable) {
    Input points = variable.points(lining);
    Input friction = variable.friction(lining);
    double[] x = values(points);
    double[] mu = values(friction);
    if (x.length != mu.length) {
      throw new InputException(
          friction.name(),
          "has {} values, but {} has {}. Give one for each.",
          mu.length,
          points.name(),
          x.length);
    }
    if (x.length == 0) {
      return Optional.empty();
    }
    if (x.length == 1 || IntStream.range(1, x.length).anyMatch(i -> x[i] <= x[i - 1])) {
      throw new InputException(
          points.name(), "give two or more values, each above the one before.");
    }
    Input degree = variable.degree(lining);
    Validation.outOfRange(degree)
        .ifPresent(
            fault -> {
              throw fault;
            });
    int order = degree.isSet() ? (int) degree.number() : 0;
    if (order >= x.length) {
      throw new InputException(
          degree.name(),
          "{} points determine a polynomial of degree {} at most.",
          x.length,
          x.length - 1);
    }
    var curve = new FrictionCurve(variable, x, mu, order);
    if (order > 0
        && !Arrays.stream(curve.mu()).allMatch(value -> friction.spec().range().contains(value))) {
      throw new InputException(
          degree.name(),
          "between the points, this polynomial gives a friction that is not {}. Take a lower degree.",
          friction.spec().valid());
    }
    return Optional.of(curve);
  }

  private static double[] values(Input list) {
    return ((List<?>) list.owner().eGet(list.spec().attribute()))
        .stream().mapToDouble(value -> (Double) value).toArray();
  }

  private PolynomialFunction leastSquares(int degree) {
    RealMatrix powers = MatrixUtils.createRealMatrix(pointsX.length, degree + 1);
    for (int i = 0; i < pointsX.length; i++) {
      for (int power = 0; power <= degree; power++) {
        powers.setEntry(i, power, Math.pow(share(pointsX[i]), power));
      }
    }
    var solver = new QRDecomposition(powers, 1e-12).getSolver();
    if (!solver.isNonSingular()) {
      throw new InputException(
          variable.word() + "-degree",
          "the points lie too close together to determine it. Take a lower degree.");
    }
    return new PolynomialFunction(solver.solve(MatrixUtils.createRealVector(pointsMu)).toArray());
  }

  private double share(double x) {
    return (x - pointsX[0]) / span();
  }

  private double span() {
    return pointsX[pointsX.length - 1] - pointsX[0];
  }

  /** Rising values of the variable, in coherent SI, between which friction is linear. */
  public double[] x() {
    return fit.isEmpty()
        ? pointsX.clone()
        : IntStream.range(0, SAMPLES)
            .mapToDouble(i -> pointsX[0] + span() * i / (SAMPLES - 1))
            .toArray();
  }

  /** The friction at each of {@link #x}. */
  public double[] mu() {
    return fit.map(polynomial -> Arrays.stream(x()).map(x -> polynomial.value(share(x))).toArray())
        .orElseGet(pointsMu::clone);
  }

  /** The polynomial with its residuals, if one is fitted. */
  public Optional<Phrase> fit() {
    return fit.map(
        polynomial -> {
          var terms = new StringBuilder();
          double[] coefficients = polynomial.getCoefficients();
          for (int power = 0; power < coefficients.length; power++) {
            double value = coefficients[power];
            terms.append(
                power == 0
                    ? Numbers.format(value, 6)
                    : (value < 0 ? " - " : " + ") + Numbers.format(Math.abs(value), 6) + " u");
            terms.append(power > 1 ? "^" + power : "");
          }
          double[] residuals =
              IntStream.range(0, pointsX.length)
                  .mapToDouble(i -> Math.abs(polynomial.value(share(pointsX[i])) - pointsMu[i]))
                  .toArray();
          return Phrase.of(
              "Friction against {} is fitted as {}, where u runs from 0 at {} to 1 at {}. Residuals: {} rms, {} at most.",
              variable.word(),
              terms.toString(),
              variable.measure().of(pointsX[0]),
              variable.measure().of(pointsX[pointsX.length - 1]),
              Numbers.format(
                  Math.sqrt(Arrays.stream(residuals).map(r -> r * r).average().orElseThrow()), 2),
              Numbers.format(Arrays.stream(residuals).max().orElseThrow(), 2));
        });
  }

  /** The points, and the polynomial if there is one, for a chart. */
  public List<LineChart.Curve> lines(String label) {
    return fit.isEmpty()
        ? List.of(new LineChart.Curve(label, x(), mu(), LineChart.Style.LINE_AND_POINTS))
        : List.of(
            new LineChart.Curve(label, pointsX.clone(), pointsMu.clone(), LineChart.Style.POINTS),
            new LineChart.Curve(label + ", fitted", x(), mu()));
  }
}
