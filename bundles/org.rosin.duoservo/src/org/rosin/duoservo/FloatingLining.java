package org.rosin.duoservo;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The pressure on the lining of a rigid, floating shoe whose two end forces are parallel to the
 * lining's centre line. The resultant of pressure and friction must then be parallel to it too, so
 * the resultant of the pressure alone lies at the friction angle from the centre line.
 *
 * <p>A rigid shoe gives a pressure that follows a sine. Where that would be a tension, the lining
 * lifts off. Angles are at the drum centre, in the direction in which the drum turns.
 *
 * @param wrap the arc of the whole lining
 * @param entry the argument of the sine where the contact begins; 0 if part of the lining lifts off
 * @param exit the argument of the sine at the end of the lining
 */
record FloatingLining(double wrap, double mu, double entry, double exit) {
  /** In rad: the shortest contact that is solved for, when the shoe is about to tip. */
  private static final double SHORTEST_CONTACT = 1e-3;

  static FloatingLining of(double wrap, double mu) {
    double shift = Math.atan(mu * (wrap + Math.sin(wrap)) / (wrap - Math.sin(wrap)));
    double entry = Math.PI / 2 - shift - wrap / 2;
    if (entry >= 0) {
      return new FloatingLining(wrap, mu, entry, entry + wrap);
    }
    UnivariateFunction imbalance =
        arc -> new FloatingLining(wrap, mu, 0, arc).resultantAngle() - Math.atan(mu);
    double arc =
        imbalance.value(SHORTEST_CONTACT) <= 0
            ? SHORTEST_CONTACT
            : imbalance.value(wrap) >= 0
                ? wrap
                : new BrentSolver(1e-14, 1e-14).solve(200, imbalance, SHORTEST_CONTACT, wrap);
    return new FloatingLining(wrap, mu, 0, arc);
  }

  private double sine() {
    return Math.cos(entry) - Math.cos(exit);
  }

  private double sineSquared() {
    return (exit - entry) / 2 - (Math.sin(2 * exit) - Math.sin(2 * entry)) / 4;
  }

  private double sineCosine() {
    return (Math.sin(exit) * Math.sin(exit) - Math.sin(entry) * Math.sin(entry)) / 2;
  }

  /** From the centre line of the lining to the resultant of the pressure. */
  private double resultantAngle() {
    return wrap / 2 - exit + Math.atan2(sineSquared(), sineCosine());
  }

  /** The arc that touches the drum. */
  double contact() {
    return exit - entry;
  }

  /** The distance of the centre of pressure from the drum centre, over the drum radius. */
  double pressureCentre() {
    return sine() / Math.hypot(sineSquared(), sineCosine());
  }

  /** The distance of the whole resultant from the drum centre, over the drum radius. */
  double eccentricity() {
    return pressureCentre() * mu / Math.hypot(1, mu);
  }

  /** The friction angle over half the wrap. From 1 on, no pressure can balance the friction. */
  double tipping() {
    return Math.atan(mu) / (wrap / 2);
  }

  /** The peak pressure times width times radius, for a resultant of 1. */
  double peakPressure() {
    return peakSine() / (Math.hypot(sineSquared(), sineCosine()) * Math.hypot(1, mu));
  }

  /** The pressure over its peak, at an angle from the centre line of the lining. */
  double pressureShare(double angle) {
    return Math.max(0, Math.sin(exit - wrap / 2 + angle)) / peakSine();
  }

  private double peakSine() {
    return Math.sin(Math.min(exit, Math.PI / 2));
  }
}
