package org.rosin.signal.constantq;

import java.util.function.IntConsumer;
import org.rosin.core.Progress;
import org.rosin.signal.Signal;
import org.rosin.signal.TimeFrequency;
import org.rosin.signal.kernel.Taps;
import org.rosin.signal.kernel.Workers;

/**
 * The constant-Q transform of Brown (1991), "Calculation of a constant Q spectral transform". The
 * sound may have any length and is taken as zero beyond its ends. In every octave, frames are
 * centred on the first sample and on every {@code hop}-th after it.
 */
public final class ConstantQ {
  private ConstantQ() {}

  /**
   * The fast transform. With Hann or Gaussian windows it is within 0.2 % of the largest magnitude
   * of {@link #direct}.
   */
  public static TimeFrequency multirate(Signal signal, Bins bins, int hop, Progress progress) {
    bins.check(signal.rate());
    return new Multirate(signal, bins, hop, progress).run(progress);
  }

  /** Evaluates Brown's sum directly. This is the reference for the faster methods. */
  public static TimeFrequency direct(Signal signal, Bins bins, int hop, Progress progress) {
    bins.check(signal.rate());
    TimeFrequency result = TimeFrequency.blank(signal, hop, bins.frequencies());
    IntConsumer work =
        bin -> {
          Taps taps = bins.taps(bin, signal.rate(), 1);
          float[] row = result.magnitudes()[bin];
          for (int frame = 0; frame < row.length; frame++) {
            progress.checkCancelled();
            row[frame] = (float) sum(taps, signal.samples(), frame * hop);
          }
        };
    Workers.run(bins.count(), "Constant-Q", progress, () -> work);
    return result;
  }

  private static double sum(Taps taps, double[] samples, int centre) {
    int first = centre + taps.offsets()[0];
    int end = Math.min(taps.first().length, samples.length - first);
    double real = 0;
    double imaginary = 0;
    for (int i = Math.max(0, -first); i < end; i++) {
      real += taps.first()[i] * samples[first + i];
      imaginary += taps.second()[i] * samples[first + i];
    }
    return Math.sqrt(real * real + imaginary * imaginary);
  }

  /**
   * Each bin's mean over the frames whose window lies wholly in the sound, so that the silence
   * beyond the ends does not lower it. A bin with no such frame is read once, at the middle of the
   * sound, and scaled by the share of its window that the sound fills.
   */
  public static double[] meanMagnitudes(Signal signal, Bins bins, TimeFrequency transform) {
    double[] means = new double[bins.count()];
    double[] times = transform.times();
    for (int bin = 0; bin < means.length; bin++) {
      double reach = bins.duration(bin) / 2;
      double sum = 0;
      int frames = 0;
      for (int frame = 0; frame < times.length; frame++) {
        if (times[frame] - reach >= signal.start() && times[frame] + reach <= signal.end()) {
          sum += transform.magnitudes()[bin][frame];
          frames++;
        }
      }
      means[bin] = frames > 0 ? sum / frames : atMiddle(signal, bins, bin);
    }
    return means;
  }

  private static double atMiddle(Signal signal, Bins bins, int bin) {
    Taps taps = bins.taps(bin, signal.rate(), 1);
    int middle = signal.length() / 2;
    double filled = 0;
    for (int i = 0; i < taps.offsets().length; i++) {
      int sample = middle + taps.offsets()[i];
      if (sample >= 0 && sample < signal.length()) {
        filled += Math.hypot(taps.first()[i], taps.second()[i]) / 2;
      }
    }
    return sum(taps, signal.samples(), middle) / Math.min(1, filled);
  }
}
