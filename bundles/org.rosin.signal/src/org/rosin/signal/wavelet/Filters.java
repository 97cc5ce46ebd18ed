package org.rosin.signal.wavelet;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.math3.util.MathArrays;
import org.rosin.signal.fourier.Fft;
import org.rosin.signal.fourier.Spectrum;

/**
 * Computes low-pass filters from their formulas. The taps of those with perfect reconstruction sum
 * to sqrt(2).
 */
final class Filters {
  private static final double ROOT_2 = Math.sqrt(2);

  /** Battle-Lemarié filters never end; they are cut where the taps fall below this. */
  private static final double NEGLIGIBLE = 1e-14;

  /** The FFT size for Battle-Lemarié filters, long enough for their tails to be negligible. */
  private static final int GRID = 2048;

  private Filters() {}

  /** Dovicchi's equations 14 to 19, divided by the root of 2. */
  static double[] pollen(double alpha, double beta) {
    double cosA = Math.cos(alpha);
    double sinA = Math.sin(alpha);
    double cosB = Math.cos(beta);
    double sinB = Math.sin(beta);
    double[] h = new double[6];
    h[0] = ((1 + cosA + sinA) * (1 - cosB - sinB) + 2 * sinB * cosA) / 4;
    h[1] = ((1 - cosA + sinA) * (1 + cosB - sinB) - 2 * sinB * cosA) / 4;
    h[2] = (1 + Math.cos(alpha - beta) + Math.sin(alpha - beta)) / 2;
    h[3] = (1 + Math.cos(alpha - beta) - Math.sin(alpha - beta)) / 2;
    h[4] = 1 - h[0] - h[2];
    h[5] = 1 - h[1] - h[3];
    return Arrays.stream(h).map(tap -> tap / ROOT_2).toArray();
  }

  /** The ideal half-band filter, truncated at {@code order} taps from its centre. */
  static double[] sinc(int order) {
    double[] h = new double[2 * order + 2];
    for (int n = -order; n <= order; n++) {
      h[n + order] = n == 0 ? 1 / ROOT_2 : ROOT_2 * Math.sin(Math.PI * n / 2) / (Math.PI * n);
    }
    return h;
  }

  /** The filter of the B-spline whose degree is one below the order. */
  static double[] binomial(int order) {
    return IntStream.rangeClosed(0, order)
        .mapToDouble(
            k -> Math.scalb(ROOT_2 * CombinatoricsUtils.binomialCoefficient(order, k), -order))
        .toArray();
  }

  /** The dual of Cohen, Daubechies and Feauveau: a binomial times Daubechies' polynomial. */
  static double[] splineDual(int order, int dualOrder) {
    int moments = (order + dualOrder) / 2;
    double[] sineSquared = {-0.25, 0.5, -0.25};
    double[] sum = {Daubechies.coefficient(moments, moments - 1)};
    for (int k = moments - 2; k >= 0; k--) {
      sum = MathArrays.convolve(sum, sineSquared);
      sum[sum.length / 2] += Daubechies.coefficient(moments, k);
    }
    return MathArrays.convolve(sum, binomial(dualOrder));
  }

  /** The orthogonalized B-spline of a degree, from its frequency response. */
  static double[] battleLemarie(int degree) {
    double[] gram = splineAtIntegers(2 * degree + 1);
    double shift = degree % 2 == 0 ? 0.5 : 0;
    double[] real = new double[GRID / 2 + 1];
    double[] imaginary = new double[GRID / 2 + 1];
    for (int k = 0; k < real.length; k++) {
      double omega = 2 * Math.PI * k / GRID;
      double gain =
          ROOT_2
              * Math.pow(Math.cos(omega / 2), degree + 1)
              * Math.sqrt(response(gram, omega) / response(gram, 2 * omega));
      real[k] = gain * Math.cos(omega * shift);
      imaginary[k] = -gain * Math.sin(omega * shift);
    }
    double[] wrapped = new Fft(GRID).inverse(new Spectrum(real, imaginary, 1));
    int half = GRID / 4;
    while (Math.abs(wrapped[half]) < NEGLIGIBLE) {
      half--;
    }
    return IntStream.rangeClosed(1 - half, half)
        .mapToDouble(n -> wrapped[Math.floorMod(n, GRID)])
        .toArray();
  }

  /** A B-spline at the integers from the start of its support, by de Boor's recurrence. */
  private static double[] splineAtIntegers(int degree) {
    double[] values = new double[degree + 2];
    values[0] = 1;
    for (int d = 1; d <= degree; d++) {
      for (int k = d; k >= 0; k--) {
        values[k] = (k * values[k] + (k == 0 ? 0 : (d + 1 - k) * values[k - 1])) / d;
      }
    }
    return values;
  }

  private static double response(double[] symmetric, double omega) {
    int centre = symmetric.length / 2;
    return IntStream.range(0, symmetric.length)
        .mapToDouble(k -> symmetric[k] * Math.cos(omega * (k - centre)))
        .sum();
  }
}
