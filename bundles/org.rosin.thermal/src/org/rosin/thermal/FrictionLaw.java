package org.rosin.thermal;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.MathArrays;
import org.rosin.mechanics.PiecewiseLinear;

/**
 * Sliding friction. Each curve gives the coefficient itself, and acts as a factor on the design
 * value, so that several combine.
 *
 * @param bySpeed against the sliding speed at the mean radius
 * @param byPressure against the mean pressure on the lining
 */
public record FrictionLaw(
    double design,
    Optional<PiecewiseLinear> byTemperature,
    Optional<PiecewiseLinear> bySpeed,
    Optional<PiecewiseLinear> byPressure) {

  public static FrictionLaw constant(double mu) {
    return new FrictionLaw(mu, Optional.empty(), Optional.empty(), Optional.empty());
  }

  /** The law of a batch of lining whose friction is {@code mu} in place of the design value. */
  public FrictionLaw scaledTo(double mu) {
    UnaryOperator<PiecewiseLinear> scale =
        curve -> new PiecewiseLinear(curve.xs(), MathArrays.scale(mu / design, curve.ys()));
    return new FrictionLaw(mu, byTemperature.map(scale), bySpeed.map(scale), byPressure.map(scale));
  }

  public boolean isConstant() {
    return byTemperature.isEmpty() && bySpeed.isEmpty() && byPressure.isEmpty();
  }

  public double at(double temperature, double speed, double pressure) {
    return design
        * factor(byTemperature, temperature)
        * factor(bySpeed, speed)
        * factor(byPressure, pressure);
  }

  private double factor(Optional<PiecewiseLinear> curve, double value) {
    return curve.isEmpty() ? 1 : curve.get().applyAsDouble(value) / design;
  }
}
