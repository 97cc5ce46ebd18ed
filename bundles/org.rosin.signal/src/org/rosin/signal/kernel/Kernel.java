package org.rosin.signal.kernel;

/**
 * The sums in which the transforms spend their time. Each output adds its products in the order of
 * the taps, with no fused rounding, so all kernels give the same bits.
 */
public interface Kernel {
  /**
   * Sets out[at + k] to the sum over j of weights[j] x[from + offsets[j] + k], for k below count.
   */
  void filter(
      double[] weights, int[] offsets, double[] x, int from, double[] out, int at, int count);

  /**
   * Separates pairs of samples: the first of each goes to out[0...], the second to out[second...].
   */
  default void deinterleave(double[] x, int from, int pairs, double[] out, int second) {
    for (int i = 0; i < pairs; i++) {
      out[i] = x[from + 2 * i];
      out[second + i] = x[from + 2 * i + 1];
    }
  }

  /** As {@link #filter}, for two filters in one pass. */
  void filterPair(
      Taps taps,
      double[] x,
      int from,
      double[] first,
      int firstAt,
      double[] second,
      int secondAt,
      int count);
}
