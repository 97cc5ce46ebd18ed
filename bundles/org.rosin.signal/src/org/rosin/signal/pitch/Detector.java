package org.rosin.signal.pitch;

import java.util.Arrays;
import org.rosin.signal.Signal;

/** Estimates the pitch of one sound, frame by frame. */
interface Detector {
  PitchEstimate at(int centre);

  /**
   * The {@code size} samples around a centre, with their mean removed. The frame is moved inward if
   * it would pass an end.
   */
  static double[] frame(Signal signal, int centre, int size) {
    int from = Math.max(0, Math.min(signal.length() - size, centre - size / 2));
    double[] frame = Arrays.copyOfRange(signal.samples(), from, from + size);
    double mean = Arrays.stream(frame).sum() / size;
    Arrays.setAll(frame, i -> frame[i] - mean);
    return frame;
  }

  /** The number of samples in the given periods of a frequency, at most the length of the sound. */
  static int size(Signal signal, double periods, double frequency) {
    return (int) Math.min(signal.length(), Math.ceil(periods * signal.rate() / frequency));
  }

  /** Where the parabola through a value and its neighbours peaks. */
  static double vertex(double[] values, int index) {
    double curvature = values[index - 1] - 2 * values[index] + values[index + 1];
    return curvature < 0
        ? index + (values[index - 1] - values[index + 1]) / (2 * curvature)
        : index;
  }

  /** How high that parabola peaks. */
  static double height(double[] values, int index) {
    return values[index]
        + (values[index + 1] - values[index - 1]) * (vertex(values, index) - index) / 4;
  }

  static boolean isMaximum(double[] values, int index) {
    return values[index] > values[index - 1] && values[index] >= values[index + 1];
  }
}
