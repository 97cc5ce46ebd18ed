package org.rosin.signal.partials;

import java.util.Arrays;

/**
 * One sinusoid, A cos(phase), in successive frames. Where it is absent its amplitude is 0.
 *
 * @param number of the partial, from 1; 0 for a sinusoid outside the series of a note
 * @param first the frame of its first values
 * @param frequencies in Hz
 * @param phases at the centres of the frames, in rad
 */
public record Track(
    int number, int first, double[] amplitudes, double[] frequencies, double[] phases) {
  static Track blank(int number, int frames) {
    return new Track(number, 0, new double[frames], new double[frames], new double[frames]);
  }

  public int length() {
    return amplitudes.length;
  }

  public double peak() {
    return Arrays.stream(amplitudes).max().orElse(0);
  }

  /** The sum of the squared amplitudes. */
  public double energy() {
    return Arrays.stream(amplitudes).map(a -> a * a).sum();
  }

  /** The same sinusoid over all frames of its sound. */
  Track spanning(int frames) {
    Track whole = blank(number, frames);
    Arrays.fill(whole.frequencies, frequency());
    System.arraycopy(amplitudes, 0, whole.amplitudes, first, length());
    System.arraycopy(frequencies, 0, whole.frequencies, first, length());
    System.arraycopy(phases, 0, whole.phases, first, length());
    return whole;
  }

  /** The mean frequency, weighted by power, without the frames whose window overhangs an end. */
  public double frequency() {
    double sum = 0;
    double weight = 0;
    int margin = Math.min(2, length() / 4);
    for (int i = margin; i < length() - margin; i++) {
      double power = amplitudes[i] * amplitudes[i] + Double.MIN_NORMAL;
      sum += power * frequencies[i];
      weight += power;
    }
    return sum / weight;
  }

  /**
   * Adds the sinusoid to the samples, with linear interpolation of the amplitude and the maximally
   * smooth cubic phase of McAulay and Quatieri (1986). It fades in and out over one hop, at a
   * constant frequency.
   */
  void addTo(double[] out, int hop, double rate) {
    double toRadians = 2 * Math.PI / rate * hop;
    for (int i = -1; i < length(); i++) {
      double from = i < 0 ? 0 : amplitudes[i];
      double to = i + 1 < length() ? amplitudes[i + 1] : 0;
      int start = (first + i) * hop;
      if (start < 0 || (from == 0 && to == 0)) {
        continue;
      }
      double speed = toRadians * frequencies[from > 0 ? i : i + 1];
      double phase = from > 0 ? phases[i] : phases[i + 1] - speed;
      double gain = 0;
      double lead = 0;
      if (from > 0 && to > 0) {
        gain = toRadians * frequencies[i + 1] - speed;
        lead = gain / 2 + Math.IEEEremainder(phases[i + 1] - phase - speed - gain / 2, 2 * Math.PI);
      }
      for (int n = 0; n < hop && start + n < out.length; n++) {
        double t = (double) n / hop;
        double angle = phase + t * (speed + t * (3 * lead - gain + t * (gain - 2 * lead)));
        out[start + n] += (from + t * (to - from)) * Math.cos(angle);
      }
    }
  }
}
