package org.rosin.signal.onset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rosin.signal.wavelet.Wavelet;

/**
 * The Coiflet-1 approximations of a sound's squared samples, by the stationary (undecimated)
 * wavelet transform. Each is the mean over all shifts of the dyadic grid, so it does not depend on
 * the length of the leading silence.
 */
final class Envelopes {
  /** The low-pass filter's autocorrelation from lag 0 on, halved: analysis and synthesis in one. */
  private static final double[] TAPS = autocorrelation(Wavelet.named("coif1").analysisLow());

  private final List<double[]> levels = new ArrayList<>();

  /** The sound is silent beyond its ends. */
  Envelopes(double[] energy, int deepest) {
    int margin = (TAPS.length - 1) << deepest;
    double[] level = new double[energy.length + 2 * margin];
    System.arraycopy(energy, 0, level, margin, energy.length);
    levels.add(energy);
    for (int depth = 0; depth < deepest; depth++) {
      level = smoothed(level, 1 << depth);
      levels.add(Arrays.copyOfRange(level, margin, margin + energy.length));
    }
  }

  /** A level resolves 2^level samples. */
  double[] at(int level) {
    return levels.get(level);
  }

  private static double[] smoothed(double[] values, int step) {
    double[] smooth = new double[values.length];
    Arrays.setAll(smooth, i -> TAPS[0] * values[i]);
    // An orthogonal filter's autocorrelation vanishes at the even lags.
    for (int lag = 1; lag < TAPS.length; lag += 2) {
      int shift = lag * step;
      for (int i = shift; i < values.length; i++) {
        smooth[i] += TAPS[lag] * values[i - shift];
        smooth[i - shift] += TAPS[lag] * values[i];
      }
    }
    return smooth;
  }

  private static double[] autocorrelation(double[] filter) {
    return IntStream.range(0, filter.length)
        .mapToDouble(
            lag ->
                IntStream.range(lag, filter.length)
                        .mapToDouble(i -> filter[i] * filter[i - lag])
                        .sum()
                    / 2)
        .toArray();
  }
}
