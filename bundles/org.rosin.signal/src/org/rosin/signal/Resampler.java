package org.rosin.signal;

import java.util.stream.IntStream;
import org.rosin.signal.fourier.Window;

/**
 * Changes the sampling rate by band-limited interpolation with a tabulated, Blackman-windowed sinc
 * (Smith and Gossett, 1984).
 */
public final class Resampler {
  /** The share of the lower rate up to which frequencies pass unchanged. */
  public static final double PASSBAND = 0.38;

  /** Midway between {@link #PASSBAND} and the Nyquist frequency. */
  private static final double CUT_OFF = 0.44;

  /**
   * The half-length of the filter, in samples of the lower rate. It sets the width of the
   * transition band.
   */
  private static final int HALF_LENGTH = 24;

  /** Table entries per sample, enough for linear interpolation between them. */
  private static final int STEPS = 512;

  private static final double[] KERNEL =
      IntStream.rangeClosed(0, HALF_LENGTH * STEPS + 1)
          .mapToDouble(i -> kernel((double) i / STEPS))
          .toArray();

  private Resampler() {}

  /** The same sound at another rate, with the first sample at the same time. */
  public static Signal to(Signal signal, double rate) {
    if (rate == signal.rate()) {
      return signal;
    }
    double[] in = signal.samples();
    double step = signal.rate() / rate;
    double stretch = Math.max(1, step);
    double[] out = new double[(int) Math.ceil(in.length / step - 1e-9)];
    for (int i = 0; i < out.length; i++) {
      double centre = i * step;
      int last = (int) Math.min(in.length - 1, centre + HALF_LENGTH * stretch);
      for (int j = (int) Math.max(0, Math.ceil(centre - HALF_LENGTH * stretch)); j <= last; j++) {
        double place = Math.abs(j - centre) * (STEPS / stretch);
        int below = (int) place;
        out[i] += in[j] * (KERNEL[below] + (place - below) * (KERNEL[below + 1] - KERNEL[below]));
      }
      out[i] /= stretch;
    }
    return new Signal(out, rate, signal.start());
  }

  private static double kernel(double t) {
    double sinc = t == 0 ? 2 * CUT_OFF : Math.sin(2 * Math.PI * CUT_OFF * t) / (Math.PI * t);
    return sinc * Window.BLACKMAN.at(t / (2 * HALF_LENGTH));
  }
}
