package org.rosin.signal.pitch;

import java.util.stream.IntStream;
import org.rosin.core.Progress;
import org.rosin.signal.Signal;
import org.rosin.signal.TimeFrequency;
import org.rosin.signal.constantq.Bins;
import org.rosin.signal.constantq.ConstantQ;
import org.rosin.signal.fourier.Peak;

/**
 * The pitch detector of Brown (1992), "Musical fundamental frequency tracking using a pattern
 * recognition method". On the logarithmic axis of the constant-Q transform, the harmonics of every
 * note form the same pattern. The pitch is the shift at which that pattern correlates best with the
 * frame, even if the fundamental is missing.
 */
final class PatternDetector implements Detector {

  /** Quarter tones, as in Brown's paper. */
  private static final int PER_OCTAVE = 24;

  /** Higher harmonics lie less than three bins apart. */
  private static final int HARMONICS = 10;

  /** The number of shifts tried per bin. */
  private static final int STEPS = 4;

  /**
   * The voicing threshold. The contrast is 0 for a flat spectrum, and 1 if there is nothing between
   * the harmonics.
   */
  private static final double LEAST_CONTRAST = 0.65;

  /** The decrease of the weight per harmonic, which leaves about half for the last one. */
  private static final double WEIGHT_SLOPE = 0.06;

  private static final double[] ON = places(0);
  private static final double[] BETWEEN = places(0.5);

  private final PitchSearch search;
  private final int hop;
  private final Bins bins;
  private final TimeFrequency transform;

  PatternDetector(Signal signal, PitchSearch search, int hop, Progress progress) {
    this.search = search;
    this.hop = hop;
    int count = (int) Math.ceil(place(HARMONICS * search.highest() / search.lowest())) + 2;
    bins =
        Bins.of(search.lowest() * Math.pow(2, -1.0 / PER_OCTAVE), PER_OCTAVE, count)
            .fitted(signal.rate());
    transform = ConstantQ.multirate(signal, bins, hop, progress);
  }

  private static double place(double ratio) {
    return PER_OCTAVE * Math.log(ratio) / Math.log(2);
  }

  private static double[] places(double offset) {
    return IntStream.rangeClosed(1, HARMONICS).mapToDouble(n -> place(n + offset)).toArray();
  }

  @Override
  public PitchEstimate at(int centre) {
    double[] frame = transform.frame(centre / hop);
    int shifts = (int) (STEPS * (1 + place(search.highest() / search.lowest())));
    double best = 0;
    double found = 0;
    for (int shift = STEPS; shift <= shifts; shift++) {
      double bin = (double) shift / STEPS;
      double score = correlation(frame, bin, ON) - correlation(frame, bin, BETWEEN);
      if (score > best) {
        best = score;
        found = bin;
      }
    }
    double contrast = best / correlation(frame, found, ON);
    if (!(contrast >= LEAST_CONTRAST)) {
      return PitchEstimate.NONE;
    }
    return new PitchEstimate(
        bins.lowest() * Math.pow(2, refined(frame, found) / PER_OCTAVE), contrast);
  }

  /**
   * The weights fall with the harmonic number, so that the higher of two pitches that match the
   * same peaks wins.
   */
  private static double correlation(double[] frame, double bin, double[] pattern) {
    double sum = 0;
    for (int n = 0; n < HARMONICS && bin + pattern[n] < frame.length - 1; n++) {
      int below = (int) (bin + pattern[n]);
      double share = bin + pattern[n] - below;
      sum += (1 - WEIGHT_SLOPE * n) * ((1 - share) * frame[below] + share * frame[below + 1]);
    }
    return sum;
  }

  /** The mean of the shifts that the harmonics' own peaks give, weighted by their power. */
  private static double refined(double[] frame, double bin) {
    double sum = 0;
    double weight = 0;
    for (int n = 0; n < HARMONICS && bin + ON[n] < frame.length - 1; n++) {
      Peak peak = Peak.highest(frame, 1, bin + ON[n] - 0.5, bin + ON[n] + 0.5);
      double power = peak.amplitude() * peak.amplitude();
      sum += power * (peak.frequency() - ON[n]);
      weight += power;
    }
    return weight > 0 ? sum / weight : bin;
  }
}
