package org.rosin.signal.wavelet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.rosin.core.Progress;

/**
 * The discrete wavelet transform by Mallat's (1989) pyramid algorithm, with the same results as
 * PyWavelets' wavedec. The sound may have any length. Level 1 is the finest. The arrays are shared
 * and must not be changed.
 *
 * @param length the length of the sound, which the inverse restores
 * @param details the detail coefficients, from level 1 on
 */
public record Dwt(
    Wavelet wavelet,
    Boundary boundary,
    int length,
    double[] approximation,
    List<double[]> details) {
  public Dwt {
    details = List.copyOf(details);
  }

  /** Transforms at least one sample through at least one level. */
  public static Dwt of(
      double[] samples, Wavelet wavelet, Boundary boundary, int levels, Progress progress) {
    var bank = new FilterBank(wavelet, boundary, 2L * samples.length, progress);
    var details = new ArrayList<double[]>();
    int length = samples.length;
    double[] low = new double[Math.max(wavelet.taps(), boundary.outputs(length, wavelet.taps()))];
    for (int level = 1; level <= levels; level++) {
      double[] high = new double[boundary.outputs(length, wavelet.taps())];
      bank.split(level == 1 ? samples : low, 0, length, low, 0, high, 0);
      details.add(high);
      length = high.length;
    }
    return new Dwt(wavelet, boundary, samples.length, Arrays.copyOf(low, length), details);
  }

  /** The deepest level at which some coefficient is still free of the boundary; it may be 0. */
  public static int usefulLevels(int length, Wavelet wavelet) {
    return Math.max(0, Math.getExponent((double) length / (wavelet.taps() - 1)));
  }

  public int levels() {
    return details.size();
  }

  /** The coefficients of the nominal band from rate / 2^(level + 1) to rate / 2^level. */
  public double[] detail(int level) {
    return details.get(level - 1);
  }

  /** The sample on which the first detail of a level is centred; the next is 2^level further. */
  public double origin(int level, boolean detail) {
    double step = Math.scalb(1.0, level - 1);
    return (step - 1) * wavelet.centre(false, boundary) + step * wavelet.centre(detail, boundary);
  }

  public double[] inverse(Progress progress) {
    return rebuild(approximation, level -> true, progress);
  }

  /**
   * The sound that one level's details stand for. These and {@link #smooth} add up to the sound.
   */
  public double[] band(int level, Progress progress) {
    return rebuild(new double[approximation.length], other -> other == level, progress);
  }

  /** The sound that the approximation stands for. */
  public double[] smooth(Progress progress) {
    return rebuild(approximation, level -> false, progress);
  }

  private double[] rebuild(double[] coarsest, IntPredicate kept, Progress progress) {
    var bank = new FilterBank(wavelet, boundary, 2L * length, progress);
    double[] low = coarsest;
    for (int level = levels(); level >= 1; level--) {
      double[] high = kept.test(level) ? detail(level) : new double[low.length];
      low = bank.merge(low, high, level == 1 ? length : detail(level - 1).length);
    }
    return low;
  }
}
