package org.rosin.signal.pitch;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.rosin.signal.Signal;
import org.rosin.signal.fourier.Fft;
import org.rosin.signal.fourier.Spectrum;
import org.rosin.signal.fourier.Window;

/**
 * The default pitch detector, which is Rosin's own: a {@link HarmonicSieve} on the spectra of three
 * window lengths. The longest window holds eight periods of the lowest pitch sought. It decides the
 * note, unless a shorter one fits clearly better, as happens where notes change. The shortest
 * window that agrees gives the frequency.
 */
final class SieveDetector implements Detector {
  private static final int LONGEST_PERIODS = 8;

  /** With fewer periods in a Hann window, no noise floor shows between the partials. */
  private static final double FEWEST_PERIODS = 5;

  /** A shorter window refines the frequency only if it holds this many periods. */
  private static final double PRECISE_PERIODS = 12;

  /** The margin by which a shorter window must fit better to change the note. */
  private static final double OVERRULING_MARGIN = 0.15;

  /**
   * With {@link #LEAST_SHARE}, the voicing threshold. Lower values accept fainter notes, but also
   * more noise.
   */
  private static final double LEAST_FIT = 0.3;

  private static final double LEAST_SHARE = 0.04;

  /**
   * The least confidence for a sound that fills only one window, where no second frame can confirm
   * the estimate.
   */
  private static final double LEAST_UNCONFIRMED = 0.6;

  /** The least autocorrelation for a sound that is too short to resolve its partials. */
  private static final double PERIODIC = 0.9;

  private final Signal signal;
  private final PitchSearch search;
  private final List<Analyser> analysers = new ArrayList<>();
  private final PitchEstimate shortSoundEstimate;
  private final double leastConfidence;

  SieveDetector(Signal signal, PitchSearch search) {
    this.signal = signal;
    this.search = search;
    int longest = Detector.size(signal, LONGEST_PERIODS, search.lowest());
    for (int size = longest; size >= 16 && analysers.size() < 3; size /= 3) {
      analysers.add(new Analyser(Window.HANN.samples(size), Fft.powerOfTwo(size)));
    }
    leastConfidence = longest == signal.length() ? LEAST_UNCONFIRMED : 0;
    PitchEstimate whole =
        longest == signal.length()
            ? new AutocorrelationDetector(signal, search).at(longest / 2)
            : PitchEstimate.NONE;
    shortSoundEstimate =
        whole.confidence() >= PERIODIC && whole.frequency() * signal.duration() < LONGEST_PERIODS
            ? whole
            : PitchEstimate.NONE;
  }

  @Override
  public PitchEstimate at(int centre) {
    if (shortSoundEstimate.pitched()) {
      return shortSoundEstimate;
    }
    PitchEstimate chosen = PitchEstimate.NONE;
    double fit = 0;
    for (Analyser analyser : analysers) {
      double resolution = signal.rate() / analyser.window().length;
      HarmonicSieve.Match match = match(analyser, centre, resolution);
      if (match.fit() < LEAST_FIT || match.share() < LEAST_SHARE) {
        continue;
      }
      double confidence =
          Math.min(1, match.fit())
              * Math.min(1, Math.sqrt(2 * match.share()))
              * (0.5 + 0.5 * match.lead());
      if (chosen.near(match.pitch())) {
        boolean precise = match.pitch() >= PRECISE_PERIODS * resolution;
        chosen =
            new PitchEstimate(
                precise ? match.pitch() : chosen.frequency(),
                Math.max(confidence, chosen.confidence()));
        fit = Math.max(fit, match.fit());
      } else if (!chosen.pitched()
          || (confidence > fit + OVERRULING_MARGIN && resolves(chosen, resolution, fit))) {
        chosen = new PitchEstimate(match.pitch(), confidence);
        fit = match.fit();
      }
    }
    return chosen.confidence() >= leastConfidence ? chosen : PitchEstimate.NONE;
  }

  /**
   * Whether a shorter window may overrule the chosen note. It may not if that note fits well and is
   * too low for it to resolve.
   */
  private static boolean resolves(PitchEstimate chosen, double resolution, double fit) {
    return chosen.frequency() >= FEWEST_PERIODS * resolution || fit < 0.75;
  }

  private HarmonicSieve.Match match(Analyser analyser, int centre, double resolution) {
    int size = analyser.window().length;
    // A short window may extend before the start, because its taper would otherwise hide a
    // note that decays at once.
    boolean overhangs =
        centre < size / 2 && 2 * size < signal.length() && !analyser.equals(analysers.get(0));
    double[] frame = overhangs ? overhanging(centre, size) : Detector.frame(signal, centre, size);
    Spectrum spectrum =
        analyser.fft().forward(MathArrays.ebeMultiply(frame, analyser.window()), signal.rate());
    return new HarmonicSieve(TonalPeaks.of(spectrum.magnitudes(), spectrum.spacing(), resolution))
        .best(Math.max(search.lowest(), FEWEST_PERIODS * resolution), search.highest());
  }

  private double[] overhanging(int centre, int size) {
    int inside = size - size / 2 + centre;
    double[] frame = new double[size];
    System.arraycopy(Detector.frame(signal, 0, inside), 0, frame, size - inside, inside);
    return frame;
  }

  private record Analyser(double[] window, Fft fft) {
    Analyser(double[] window, int size) {
      this(window, new Fft(size));
    }
  }
}
