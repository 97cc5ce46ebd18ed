package org.rosin.signal.partials;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rosin.core.Progress;
import org.rosin.signal.Signal;
import org.rosin.signal.fourier.Fft;
import org.rosin.signal.fourier.Peak;
import org.rosin.signal.fourier.Stft;
import org.rosin.signal.fourier.Window;
import org.rosin.signal.pitch.NoiseFloor;

/**
 * Where a partial of a note is expected.
 *
 * @param number from 1
 * @param frequency in Hz
 */
public record ExpectedPartial(int number, double frequency) {

  /** The window length in periods, which leaves a noise floor visible between the partials. */
  private static final double PERIODS = 16;

  private static final double SHORTEST_SECONDS = 0.08;
  private static final int HIGHEST_NUMBER = 200;

  /**
   * The least ratio of a peak to the noise floor. It is lower than for one frame, because an
   * averaged spectrum is smoother.
   */
  private static final double CLEAR = 3;

  /** 70 dB below the strongest. */
  private static final double WEAKEST = 3e-4;

  /**
   * The lowest partials that are clearly above the noise. Each is sought where the inharmonicity of
   * the lower ones predicts it, so the series of a stiff string is followed.
   */
  public static List<ExpectedPartial> of(Signal signal, double pitch, int most, Progress progress) {
    int size = (int) (signal.rate() * Math.max(PERIODS / pitch, SHORTEST_SECONDS));
    int padded = Fft.powerOfTwo(2 * size);
    double spacing = signal.rate() / padded;
    double[] magnitudes = loudSpectrum(signal, size, padded, progress);
    double[] floor = NoiseFloor.of(magnitudes, (double) padded / size);
    double least = WEAKEST * Arrays.stream(magnitudes).max().orElse(0);
    var guides = new ArrayList<ExpectedPartial>();
    double stiffness = 0;
    for (int n = 1; n <= HIGHEST_NUMBER && guides.size() < most; n++) {
      double expected = n * pitch * Math.sqrt(1 + stiffness * (n * n - 1));
      if (expected + pitch / 4 > signal.rate() / 2) {
        break;
      }
      double reach = pitch * Math.min(0.25, 0.04 * n);
      Peak peak = Peak.highest(magnitudes, spacing, expected - reach, expected + reach);
      double noise = floor[(int) Math.round(peak.frequency() / spacing)];
      if (peak.amplitude() > Math.max(least, CLEAR * noise)
          && Math.abs(peak.frequency() - expected) < reach - spacing / 2) {
        guides.add(new ExpectedPartial(n, peak.frequency()));
        double stretch = Math.pow(peak.frequency() / (n * pitch), 2) - 1;
        stiffness = n > 1 ? (stiffness + Math.max(0, stretch / (n * n - 1))) / 2 : 0;
      }
    }
    return guides;
  }

  /** The mean spectrum, in which each frame counts by its power, so that silence adds no noise. */
  private static double[] loudSpectrum(Signal signal, int size, int padded, Progress progress) {
    var stft = new Stft(Window.BLACKMAN, size, padded, true);
    double[] sum = new double[padded / 2 + 1];
    for (int centre = Math.min(size, signal.length()) / 2;
        centre < signal.length();
        centre += size / 2) {
      progress.checkCancelled();
      double[] magnitudes = stft.at(signal, centre).magnitudes();
      double power = Arrays.stream(magnitudes).map(m -> m * m).sum();
      for (int bin = 0; bin < sum.length; bin++) {
        sum[bin] += power * magnitudes[bin] * magnitudes[bin];
      }
    }
    return Arrays.stream(sum).map(Math::sqrt).toArray();
  }
}
