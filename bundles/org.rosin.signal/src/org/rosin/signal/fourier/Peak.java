package org.rosin.signal.fourier;

/**
 * The top of a spectral peak.
 *
 * @param frequency in Hz
 */
public record Peak(double frequency, double amplitude) {
  /**
   * Refines a local maximum by quadratic interpolation of the log magnitudes (Smith and Serra,
   * 1987). Any other bin is returned unchanged.
   */
  public static Peak at(double[] magnitudes, int bin, double spacing) {
    if (bin > 0 && bin < magnitudes.length - 1) {
      double below = Math.log(magnitudes[bin - 1] / magnitudes[bin]);
      double above = Math.log(magnitudes[bin + 1] / magnitudes[bin]);
      // Next to a null of the window the logarithm falls steeply, and the parabola would
      // overshoot.
      if (Math.max(below, above) <= 0 && below + above < 0 && Math.min(below, above) > -3) {
        double shift = (below - above) / (2 * (below + above));
        return new Peak(
            (bin + shift) * spacing, magnitudes[bin] * Math.exp((above - below) * shift / 4));
      }
    }
    return new Peak(bin * spacing, magnitudes[bin]);
  }

  /** The highest peak between two frequencies. */
  public static Peak highest(double[] magnitudes, double spacing, double from, double to) {
    int last = (int) Math.min(magnitudes.length - 1, Math.round(to / spacing));
    int best = (int) Math.max(0, Math.min(last, Math.round(from / spacing)));
    for (int bin = best + 1; bin <= last; bin++) {
      if (magnitudes[bin] > magnitudes[best]) {
        best = bin;
      }
    }
    return at(magnitudes, best, spacing);
  }
}
