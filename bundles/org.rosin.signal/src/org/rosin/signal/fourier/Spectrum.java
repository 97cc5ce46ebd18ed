package org.rosin.signal.fourier;

import java.util.stream.IntStream;

/**
 * Complex bins from 0 Hz upward.
 *
 * @param spacing between bins, in Hz
 */
public record Spectrum(double[] real, double[] imaginary, double spacing) {
  public int bins() {
    return real.length;
  }

  public double magnitude(int bin) {
    return Math.sqrt(real[bin] * real[bin] + imaginary[bin] * imaginary[bin]);
  }

  /** The phase relative to a cosine, in rad. */
  public double phase(int bin) {
    return Math.atan2(imaginary[bin], real[bin]);
  }

  public double[] frequencies() {
    return IntStream.range(0, bins()).mapToDouble(bin -> bin * spacing).toArray();
  }

  public double[] magnitudes() {
    double[] magnitudes = new double[bins()];
    for (int bin = 0; bin < magnitudes.length; bin++) {
      magnitudes[bin] = magnitude(bin);
    }
    return magnitudes;
  }
}
