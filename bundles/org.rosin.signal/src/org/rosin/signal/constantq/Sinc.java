package org.rosin.signal.constantq;

import java.util.Arrays;

/**
 * Band-limited interpolation by a Kaiser-windowed sinc. It is good to about 1e-4 up to {@link
 * #PASSBAND} of the sampling rate.
 */
final class Sinc {
  static final double PASSBAND = 0.4;

  /** The samples read on each side. */
  static final int REACH = 14;

  /** Kaiser's shape parameter for a stop-band attenuation of about 87 dB. */
  private static final double BETA = 8.6;

  private Sinc() {}

  /**
   * The weights of the samples from 1 - REACH to REACH, for the point a fraction after sample 0.
   */
  static double[] weights(double fraction) {
    double[] weights = new double[2 * REACH];
    for (int i = 0; i < weights.length; i++) {
      double t = i + 1 - REACH - fraction;
      double taper = bessel(BETA * Math.sqrt(Math.max(0, 1 - t * t / (REACH * REACH))));
      weights[i] = t == 0 ? taper : taper * Math.sin(Math.PI * t) / (Math.PI * t);
    }
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  /** The modified Bessel function I0, by its series. */
  private static double bessel(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-12 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
