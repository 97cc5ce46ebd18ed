package org.rosin.signal.wavelet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.rosin.core.Progress;
import org.rosin.signal.Memory;
import org.rosin.signal.kernel.Kernel;
import org.rosin.signal.kernel.Kernels;

/**
 * The undecimated dyadic wavelet transform, by the algorithme à trous (Mallat, "A Wavelet Tour of
 * Signal Processing"). The sound is mirrored at its ends. Every scale is as long as the sound and
 * aligned with it to within a sample.
 *
 * @param details the transform at the scales 2, 4, 8 and so on
 * @param smooth the approximation at the coarsest scale
 */
public record Dyadic(List<double[]> details, double[] smooth) {
  private static final int BLOCK = 1 << 16;

  public Dyadic {
    details = List.copyOf(details);
  }

  /**
   * With Mallat and Zhong's quadratic spline, the derivative of a smoothing function: a rising edge
   * gives a maximum at every scale.
   */
  public static Dyadic quadraticSpline(double[] samples, int levels, Progress progress) {
    return of(
        samples, new double[] {0.125, 0.375, 0.375, 0.125}, new double[] {2, -2}, levels, progress);
  }

  /** With the analysis filters of a wavelet, scaled so that smoothing keeps a constant. */
  public static Dyadic of(double[] samples, Wavelet wavelet, int levels, Progress progress) {
    double scale = Math.sqrt(0.5);
    return of(
        samples,
        MathArrays.scale(scale, wavelet.analysisLow()),
        MathArrays.scale(scale, wavelet.analysisHigh()),
        levels,
        progress);
  }

  private static Dyadic of(
      double[] samples, double[] low, double[] high, int levels, Progress progress) {
    Memory.require(
        (levels + 3.0) * Double.BYTES * (samples.length + Math.scalb(low.length, levels) / levels));
    Kernel kernel =
        Kernels.forProducts((long) samples.length * levels * (low.length + high.length));
    var details = new ArrayList<double[]>();
    double[] smooth = samples;
    // The fraction of a sample of delay that whole-sample shifts have not removed.
    double late = 0;
    for (int level = 0; level < levels; level++) {
      int gap = 1 << level;
      int margin = low.length * gap;
      double[] padded = mirrored(smooth, margin);
      double lowDelay = late + gap * Wavelet.delay(low);
      int highShift = (int) Math.round(late + gap * Wavelet.delay(high));
      int lowShift = (int) Math.round(lowDelay);
      details.add(
          convolve(kernel, high, gap, padded, margin + highShift, samples.length, progress));
      smooth = convolve(kernel, low, gap, padded, margin + lowShift, samples.length, progress);
      late = lowDelay - lowShift;
    }
    return new Dyadic(details, smooth);
  }

  /** The transform at the scale 2^level, from level 1 on. */
  public double[] detail(int level) {
    return details.get(level - 1);
  }

  private static double[] mirrored(double[] x, int margin) {
    double[] padded = new double[x.length + 2 * margin];
    System.arraycopy(x, 0, padded, margin, x.length);
    for (int i = 0; i < margin; i++) {
      padded[i] = Boundary.SYMMETRIC.beyond(x, 0, x.length, i - margin);
      padded[margin + x.length + i] = Boundary.SYMMETRIC.beyond(x, 0, x.length, x.length + i);
    }
    return padded;
  }

  private static double[] convolve(
      Kernel kernel,
      double[] filter,
      int gap,
      double[] x,
      int from,
      int length,
      Progress progress) {
    int[] offsets = IntStream.range(0, filter.length).map(j -> -j * gap).toArray();
    double[] out = new double[length];
    for (int at = 0; at < length; at += BLOCK) {
      progress.checkCancelled();
      kernel.filter(filter, offsets, x, from + at, out, at, Math.min(BLOCK, length - at));
    }
    return out;
  }
}
