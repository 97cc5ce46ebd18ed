package org.rosin.signal.constantq;

import java.util.stream.IntStream;
import org.rosin.core.InputException;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.signal.fourier.Window;
import org.rosin.signal.kernel.Taps;

/**
 * The bins of a constant-Q transform. Bin k is the sum of w(n / N) x[t + n] exp(-2 pi i f n / rate)
 * over the window of N = Q rate / f samples around the frame's centre t, times 2 over the sum of w.
 *
 * @param lowest the centre of the first bin, in Hz
 * @param q the periods in a window
 * @param doubledFrom the frequency from which Q is twice as large, or infinity
 */
public record Bins(
    double lowest, int perOctave, int count, double q, double doubledFrom, Window window) {
  private static final int LONGEST_WINDOW = 1 << 23;

  /**
   * A bin within this ratio of the frequency from which Q is doubled counts as on it, since users
   * type rounded frequencies.
   */
  private static final double ROUNDING = 1.001;

  /** Bins with Hann windows that are just long enough to resolve neighbouring bins. */
  public static Bins of(double lowest, int perOctave, int count) {
    return new Bins(
        lowest, perOctave, count, naturalQ(perOctave), Double.POSITIVE_INFINITY, Window.HANN);
  }

  /**
   * The bins of the Morlet scalogram: Gaussian windows of eight standard deviations.
   *
   * @param omega the wavelet's radians per standard deviation, usually 6
   */
  public static Bins morlet(double lowest, int perOctave, int count, double omega) {
    return new Bins(
        lowest, perOctave, count, 4 * omega / Math.PI, Double.POSITIVE_INFINITY, Window.GAUSSIAN);
  }

  /** The Q at which a bin is as wide as the step to the next. */
  public static double naturalQ(int perOctave) {
    return 1 / (Math.pow(2, 1.0 / perOctave) - 1);
  }

  public double frequency(int bin) {
    return lowest * Math.pow(2, (double) bin / perOctave);
  }

  public double[] frequencies() {
    return IntStream.range(0, count).mapToDouble(this::frequency).toArray();
  }

  /** The length of a bin's window, in s. */
  public double duration(int bin) {
    return (frequency(bin) * ROUNDING >= doubledFrom ? 2 * q : q) / frequency(bin);
  }

  /** The length of the longest window, in s. */
  double longest() {
    return IntStream.range(0, count).mapToDouble(this::duration).max().orElse(0);
  }

  /**
   * These bins without those whose main lobe would exceed half the sampling rate. At least one bin
   * is kept.
   */
  public Bins fitted(double rate) {
    return new Bins(lowest, perOctave, Math.max(1, fitting(rate, 2)), q, doubledFrom, window);
  }

  private int fitting(double rate, double widths) {
    int bin = 0;
    while (bin < count && frequency(bin) + widths / duration(bin) <= rate / 2) {
      bin++;
    }
    return bin;
  }

  /** Throws an {@link InputException}, saying what would fit, unless all bins suit the rate. */
  void check(double rate) {
    int fitting = fitting(rate, 0.5);
    Amount half = Measure.FREQUENCY.of(rate / 2);
    if (fitting == 0) {
      throw new InputException(
          "min-frequency",
          "{} does not fit below half the sampling rate, {}. The highest that fits is {}.",
          Measure.FREQUENCY.of(lowest),
          half,
          Measure.FREQUENCY.of(rate / 2 / (1 + 0.5 / q)));
    }
    if (fitting < count) {
      throw new InputException(
          "bins",
          "{} bins reach past half the sampling rate, {}. At most {} fit, the highest at {}.",
          count,
          half,
          fitting,
          Measure.FREQUENCY.of(frequency(fitting - 1)));
    }
    if (longest() * rate > LONGEST_WINDOW) {
      throw new InputException(
          "min-frequency",
          "{} needs a window of {}, and the limit is {}. Raise it, or take fewer bins per octave.",
          Measure.FREQUENCY.of(lowest),
          Measure.TIME.of(longest()),
          Measure.TIME.of(LONGEST_WINDOW / rate));
    }
  }

  /**
   * The windowed cosine and sine of a bin at a sampling rate. The taps are centred, and {@code
   * stride} array elements apart.
   */
  Taps taps(int bin, double rate, int stride) {
    double length = duration(bin) * rate;
    int half = (int) (length / 2);
    double step = 2 * Math.PI * frequency(bin) / rate;
    double[] cosine = new double[2 * half + 1];
    double[] sine = new double[2 * half + 1];
    double sum = 0;
    for (int n = 0; n <= half; n++) {
      double height = window.at(n / length);
      sum += n == 0 ? height : 2 * height;
      cosine[half + n] = height * Math.cos(step * n);
      cosine[half - n] = cosine[half + n];
      sine[half - n] = height * Math.sin(step * n);
      sine[half + n] = -sine[half - n];
    }
    int[] offsets = new int[cosine.length];
    for (int i = 0; i < offsets.length; i++) {
      cosine[i] *= 2 / sum;
      sine[i] *= 2 / sum;
      offsets[i] = (i - half) * stride;
    }
    return new Taps(cosine, sine, offsets);
  }
}
