package org.rosin.thermal;

import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The exact temperature rise of a slab or a semi-infinite body under a heat flux on one face, as in
 * Carslaw and Jaeger, Conduction of Heat in Solids. A falling flux follows by Duhamel's theorem.
 * The properties are constant and no heat is lost.
 *
 * @param thickness up to an insulated back; infinite for a semi-infinite body
 * @param falling whether the flux falls linearly to zero over the duration
 */
public record ExactSlab(
    Solid solid, double thickness, double flux, double duration, boolean falling) {
  /** Below this Fourier number the slab behaves as a semi-infinite body, to about 1e-12. */
  private static final double SEMI_INFINITE_BELOW = 0.01;

  /**
   * At the Fourier number {@link #SEMI_INFINITE_BELOW} and above, further terms are below rounding.
   */
  private static final int TERMS = 30;

  public double surface(double time) {
    if (fourier(time) < SEMI_INFINITE_BELOW) {
      double constant = 2 * flux * Math.sqrt(time / Math.PI) / solid.effusivity();
      return constant * (falling ? 1 - 2 * time / (3 * duration) : 1);
    }
    return series(time, 1, 1.0 / 3, -1.0 / 45);
  }

  public double back(double time) {
    return fourier(time) < SEMI_INFINITE_BELOW ? 0 : series(time, -1, -1.0 / 6, 7.0 / 360);
  }

  public double mean(double time) {
    double heat = flux * time * (falling ? 1 - time / (2 * duration) : 1);
    return heat / (solid.heatCapacity() * thickness);
  }

  /** When the surface is hottest. */
  public double peakTime() {
    if (!falling) {
      return duration;
    }
    if (fourier(duration) < SEMI_INFINITE_BELOW) {
      return duration / 2;
    }
    var unit = new ExactSlab(solid, thickness, 1, duration, true);
    return duration
        * new BrentOptimizer(1e-10, 1e-12)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(share -> unit.surface(share * duration)),
                GoalType.MAXIMIZE,
                new SearchInterval(0.4, 1))
            .getPoint();
  }

  private double fourier(double time) {
    return solid.diffusivity() * time / (thickness * thickness);
  }

  /** The Fourier series for a step of flux, less its integral over time for a falling one. */
  private double series(double time, int sign, double stepOffset, double rampOffset) {
    double fo = fourier(time);
    double step = fo + stepOffset;
    double ramp = fo * fo / 2 + stepOffset * fo + rampOffset;
    double alternate = 1;
    for (int n = 1; n <= TERMS; n++) {
      alternate *= sign;
      double rate = n * n * Math.PI * Math.PI;
      double term = 2 * alternate * Math.exp(-rate * fo) / rate;
      step -= term;
      ramp += term / rate;
    }
    return flux
        * thickness
        / solid.conductivity()
        * (falling ? step - ramp / fourier(duration) : step);
  }
}
