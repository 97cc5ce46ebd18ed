package org.rosin.signal.fourier;

import java.util.Arrays;

/**
 * A window function of continuous position, so that it can be sampled at any rate. See Harris
 * (1978) for the properties of most of them.
 */
public enum Window {
  RECTANGULAR(1),
  HANN(0.5, 0.5),
  HAMMING(0.54, 0.46),
  BLACKMAN(0.42, 0.5, 0.08),
  BLACKMAN_HARRIS(0.35875, 0.48829, 0.14128, 0.01168),
  FLAT_TOP(0.21557895, 0.41663158, 0.277263158, 0.083578947, 0.006947368),
  TRIANGULAR,
  /** Cut off at four standard deviations. */
  GAUSSIAN;

  private final double[] cosines;

  Window(double... cosines) {
    this.cosines = cosines;
  }

  /** The height at a position from -1/2 to 1/2; it is 1 at the centre and 0 outside. */
  public double at(double position) {
    if (Math.abs(position) > 0.5) {
      return 0;
    }
    if (cosines.length == 0) {
      return this == GAUSSIAN ? Math.exp(-32 * position * position) : 1 - 2 * Math.abs(position);
    }
    double sum = cosines[0];
    for (int k = 1; k < cosines.length; k++) {
      sum += cosines[k] * Math.cos(2 * Math.PI * k * position);
    }
    return sum;
  }

  /**
   * Samples the window with its centre on sample size / 2. For an even size this is the periodic
   * form.
   */
  public double[] samples(int size) {
    int centre = size / 2;
    double[] heights = new double[size];
    Arrays.setAll(heights, i -> at((double) (i - centre) / size));
    return heights;
  }
}
