package org.rosin.signal.onset;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.rosin.signal.Signal;
import org.rosin.signal.fourier.Fft;

/**
 * The onset transient of a note, from the dip to the peak of its Coiflet-1 energy envelope (Wang,
 * 2009, chapter 3). The automatic choice of the level and the refinement of the start are Rosin's
 * own. Times are in s.
 *
 * @param start the dip, refined on the finest envelope
 * @param dip the dip at the chosen level, which is about one resolution before a sudden note
 * @param envelope the mean square at the chosen level, around the onset
 * @param trimmed whether the note is already sounding in the first samples
 */
public record Onset(
    double start, double dip, double peak, int level, Signal envelope, boolean trimmed) {

  /** The resolution of the finest envelope, from which the start is refined. */
  private static final double FINEST_SECONDS = 0.001;

  /** Half the sampling rate of an envelope this coarse lies below A0. */
  private static final double COARSEST_SECONDS = 0.02;

  /** The median of five such blocks removes clicks of up to 20 ms. */
  private static final double BLOCK_SECONDS = 0.01;

  /** How far the dip and the peak are sought on either side of the rise. */
  private static final double REACH_SECONDS = 0.5;

  /** A little more than the period of A0, within which a ripple must show. */
  private static final double PERIOD_SECONDS = 0.04;

  /** The share of the peak by which a smooth envelope may still ripple. */
  private static final double RIPPLE = 0.05;

  /** Energy more than 50 dB below the peak counts as silence. */
  private static final double SILENT = 1e-5;

  /** Energy above this fraction of the peak is part of the note, not noise. */
  private static final double LOUDEST_NOISE = 0.25;

  /** The shortest time before a note from which the noise is estimated. */
  private static final double SHORTEST_LEAD_SECONDS = 0.003;

  /** The onset of the first loud note; none in silence. */
  public static Optional<Onset> of(Signal signal) {
    return of(signal, OptionalInt.empty());
  }

  /** With a level of the caller's choice, if one is given. */
  public static Optional<Onset> of(Signal signal, OptionalInt level) {
    double[] samples = signal.samples();
    if (Arrays.stream(samples).allMatch(sample -> sample == samples[0])) {
      return Optional.empty();
    }
    double mean = Arrays.stream(samples).average().orElse(0);
    int rise = rise(signal, mean);
    int reach = count(signal, REACH_SECONDS);
    int from = Math.max(0, rise - reach);
    Signal part = signal.slice(from, Math.min(samples.length, rise + reach));
    // The DC offset is measured before the note if possible, because a note need not have a
    // mean of zero.
    int lead = (rise - from) / 2;
    double offset =
        lead > count(signal, PERIOD_SECONDS)
            ? Arrays.stream(part.samples(), 0, lead).average().orElse(0)
            : mean;
    double[] energy = Arrays.stream(part.samples()).map(x -> (x - offset) * (x - offset)).toArray();
    int finest = levelOf(signal, FINEST_SECONDS);
    int coarsest = levelOf(signal, COARSEST_SECONDS);
    var envelopes = new Envelopes(energy, Math.max(coarsest, level.orElse(0)));
    int period = count(signal, PERIOD_SECONDS);
    int soonest = Math.max(0, rise - from - period);
    int chosen =
        level.orElseGet(
            () ->
                IntStream.range(finest, coarsest)
                    .filter(tried -> isSmooth(envelopes.at(tried), soonest, period + (2 << tried)))
                    .findFirst()
                    .orElse(coarsest));
    double[] envelope = envelopes.at(chosen);
    int peak = peak(envelope, soonest);
    int dip = dip(envelope, peak);
    int shortest = count(signal, SHORTEST_LEAD_SECONDS);
    double[] fine = envelopes.at(finest);
    double silent = SILENT * envelope[peak];
    double noise = noise(fine, Math.max(dip, shortest));
    // A click well before the dip is no part of the note.
    int earliest = Math.max(0, dip - period - (1 << chosen));
    int start = changePoint(energy, earliest, peak, Math.max(silent, noise));
    if (start < 3 * shortest
        || noise > (dip < shortest ? RIPPLE : LOUDEST_NOISE) * envelope[peak]) {
      // What was taken for noise is the note itself.
      start = changePoint(energy, earliest, peak, silent);
    }
    return Optional.of(
        new Onset(
            part.time(start),
            part.time(dip),
            part.time(peak),
            chosen,
            part.with(envelope),
            from + start < shortest));
  }

  public double duration() {
    return peak - start;
  }

  /** The shortest rise that the chosen level can show, in s. */
  public double resolution() {
    return Math.scalb(1.0, level) / envelope.rate();
  }

  private static int count(Signal signal, double seconds) {
    return (int) Math.ceil(seconds * signal.rate());
  }

  private static int levelOf(Signal signal, double seconds) {
    return Integer.numberOfTrailingZeros(Fft.powerOfTwo(count(signal, seconds)));
  }

  /**
   * The sample at which the energy first rises halfway to its maximum. A median over blocks removes
   * clicks.
   */
  private static int rise(Signal signal, double mean) {
    double[] samples = signal.samples();
    int size = count(signal, BLOCK_SECONDS);
    double[] blocks = new double[(samples.length - 1) / size + 1];
    for (int i = 0; i < samples.length; i++) {
      blocks[i / size] += (samples[i] - mean) * (samples[i] - mean);
    }
    double[] held =
        IntStream.range(0, blocks.length)
            .mapToDouble(i -> median(Arrays.copyOfRange(blocks, i, i + 5)))
            .toArray();
    double half = (Arrays.stream(held).max().orElse(0) + Arrays.stream(held).min().orElse(0)) / 2;
    return size
        * IntStream.range(0, held.length).filter(i -> held[i] >= half).findFirst().orElse(0);
  }

  /** The first local maximum that is within the ripple of the highest. */
  private static int peak(double[] envelope, int soonest) {
    double high = (1 - RIPPLE) * Arrays.stream(envelope, soonest, envelope.length).max().orElse(0);
    int peak =
        IntStream.range(soonest, envelope.length)
            .filter(i -> envelope[i] >= high)
            .findFirst()
            .orElse(0);
    while (peak + 1 < envelope.length && envelope[peak + 1] > envelope[peak]) {
      peak++;
    }
    return peak;
  }

  /** Whether the envelope falls away on both sides of its peak, without turning up again. */
  private static boolean isSmooth(double[] envelope, int soonest, int reach) {
    int peak = peak(envelope, soonest);
    for (int side : new int[] {-1, 1}) {
      double least = envelope[peak];
      for (int i = peak; i >= 0 && i < envelope.length && Math.abs(i - peak) <= reach; i += side) {
        least = Math.min(least, envelope[i]);
        if (envelope[i] - Math.max(0, least) > RIPPLE * envelope[peak]) {
          return false;
        }
      }
    }
    return true;
  }

  /** The last local minimum before the peak that is near the energy before the note. */
  private static int dip(double[] envelope, int peak) {
    double lead = median(Arrays.copyOf(envelope, peak / 2 + 1));
    double floor = lead > 0 && lead < LOUDEST_NOISE * envelope[peak] ? lead : 0;
    double low = floor + RIPPLE * (envelope[peak] - floor);
    int dip = peak;
    while (dip > 0 && (envelope[dip] > low || envelope[dip - 1] < envelope[dip])) {
      dip--;
    }
    return dip;
  }

  /** The energy that the noise in the first samples seldom exceeds, whatever its spectrum. */
  private static double noise(double[] fine, int count) {
    double[] lead = Arrays.copyOf(fine, Math.min(count, fine.length));
    Arrays.sort(lead);
    double middle = lead[lead.length / 2];
    // Rumble has a long-tailed distribution. The 90th percentile shows this, and is not
    // affected by a click.
    double high = lead[lead.length * 9 / 10];
    return Math.max(1.5 * middle, 2 * high - middle);
  }

  /**
   * The sample from which the energy stays above a level: the change point of the CUSUM test (Page,
   * 1954).
   */
  private static int changePoint(double[] energy, int from, int to, double level) {
    int start = from;
    double excess = 0;
    for (int i = from; i < to; i++) {
      excess += energy[i] - level;
      if (excess <= 0) {
        excess = 0;
        start = i + 1;
      }
    }
    return start;
  }

  private static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }
}
