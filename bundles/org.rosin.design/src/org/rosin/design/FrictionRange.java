package org.rosin.design;

/**
 * The friction coefficients with which a design is checked.
 *
 * @param holdingLow the lowest at rest
 * @param holdingHigh the highest at rest
 */
public record FrictionRange(
    double low, double nominal, double high, double holdingLow, double holdingHigh) {
  static FrictionRange of(double mu) {
    return new FrictionRange(mu, mu, mu, mu, mu);
  }

  /** The highest of all, sliding or at rest. */
  public double highest() {
    return Math.max(high, holdingHigh);
  }
}
