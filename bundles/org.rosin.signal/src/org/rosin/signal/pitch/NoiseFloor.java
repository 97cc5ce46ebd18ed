package org.rosin.signal.pitch;

import java.util.Arrays;

/**
 * Estimates the noise floor of a spectrum by a running quantile of its magnitudes. It assumes
 * Rayleigh-distributed noise, and peaks that cover a minority of the bins.
 */
public final class NoiseFloor {
  /** A magnitude over the floor that noise reaches in about one bin of 65,000. */
  public static final double CLEAR = 4;

  /**
   * The least width of the running quantile on each side, in multiples of the frequency resolution.
   */
  private static final int LEAST_REACH = 16;

  /** The bins sampled for each quantile. More give a steadier floor but take longer to sort. */
  private static final int MOST_VALUES = 40;

  /** Low enough to lie between close partials. */
  private static final double QUANTILE = 0.35;

  /** The median of Rayleigh's distribution over its 35 % point. */
  private static final double TO_MEDIAN = Math.sqrt(Math.log(0.5) / Math.log(1 - QUANTILE));

  private NoiseFloor() {}

  /**
   * For each bin, the median magnitude that the noise around it has.
   *
   * @param padding the length of the transform over that of the window
   */
  public static double[] of(double[] magnitudes, double padding) {
    int last = magnitudes.length - 1;
    double[] floor = new double[magnitudes.length];
    floor[0] = around(magnitudes, 0, reach(0, padding));
    for (int from = 0; from < last; ) {
      int to = Math.min(last, from + reach(from, padding) / 2);
      floor[to] = around(magnitudes, to, reach(to, padding));
      for (int bin = from + 1; bin < to; bin++) {
        floor[bin] = floor[from] + (floor[to] - floor[from]) * (bin - from) / (to - from);
      }
      from = to;
    }
    return floor;
  }

  private static int reach(int bin, double padding) {
    return (int) Math.max(LEAST_REACH * padding, bin / 8.0);
  }

  private static double around(double[] magnitudes, int bin, int reach) {
    // The higher side is used, so that the edge of a band of noise is not taken for a peak.
    int width = Math.min(reach, magnitudes.length);
    return Math.max(
        quantile(magnitudes, Math.max(0, bin - width), width),
        quantile(magnitudes, Math.min(magnitudes.length - width, bin), width));
  }

  private static double quantile(double[] magnitudes, int from, int span) {
    double[] values = new double[Math.min(span, MOST_VALUES)];
    Arrays.setAll(values, i -> magnitudes[from + (int) ((long) i * span / values.length)]);
    Arrays.sort(values);
    return Math.max(Double.MIN_NORMAL, TO_MEDIAN * values[(int) (QUANTILE * values.length)]);
  }
}
