package org.rosin.signal.pitch;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rosin.core.Progress;
import org.rosin.signal.Signal;

/**
 * The pitch of a sound, overall and frame by frame.
 *
 * @param frequency the first partial of the dominant note, in Hz, even if that partial is missing;
 *     NaN if the sound is unpitched
 * @param confidence from 0 to 1: how well that one note explains the whole sound
 * @param times the centres of the frames, in s
 * @param frequencies in Hz, NaN in an unpitched frame
 */
public record Pitch(
    double frequency,
    double confidence,
    double[] times,
    double[] frequencies,
    double[] confidences) {
  /** The confidence below which a pitch is in doubt. */
  public static final double CERTAIN = 0.5;

  /**
   * Short enough to follow a vibrato. It grows for long sounds, to keep to {@link #MOST_FRAMES}.
   */
  private static final double HOP_SECONDS = 0.02;

  private static final int MOST_FRAMES = 30_000;

  /** The share of the sound, by amplitude, that must have a pitch. */
  private static final double LEAST_PITCHED = 0.25;

  /**
   * An estimate is kept only if it persists over this many frames, which estimates from noise do
   * not.
   */
  private static final int PERSISTENCE = 3;

  private static final int FEWEST_SAMPLES = 16;

  public static Pitch of(Signal signal, Progress progress) {
    return of(signal, PitchSearch.DEFAULT, progress);
  }

  public static Pitch of(Signal signal, PitchSearch search, Progress progress) {
    Signal sound = SilenceTrimming.trim(signal);
    double highest = Math.min(search.highest(), 0.48 * sound.rate());
    if (sound.length() < FEWEST_SAMPLES || highest <= search.lowest()) {
      return new Pitch(Double.NaN, 0, new double[0], new double[0], new double[0]);
    }
    int hop =
        (int) Math.ceil(Math.max(HOP_SECONDS * sound.rate(), 1.0 * sound.length() / MOST_FRAMES));
    Detector detector = detector(sound, search.between(search.lowest(), highest), hop, progress);
    int frames = Math.max(1, sound.length() / hop);
    var readings = new PitchEstimate[frames];
    double[] times = new double[frames];
    double[] levels = new double[frames];
    int size = Math.min(hop, sound.length());
    for (int i = 0; i < frames; i++) {
      progress.checkCancelled();
      progress.report((double) i / frames, "Pitch");
      int centre = i * hop + size / 2;
      readings[i] = detector.at(centre);
      times[i] = sound.time(centre);
      levels[i] = Math.sqrt(sound.with(Detector.frame(sound, centre, size)).energy());
    }
    return summary(times, persistent(readings), levels);
  }

  public boolean pitched() {
    return !Double.isNaN(frequency);
  }

  private static Detector detector(Signal sound, PitchSearch search, int hop, Progress progress) {
    return switch (search.method()) {
      case BEST -> new SieveDetector(sound, search);
      case WAVELET -> new WaveletDetector(sound, search);
      case AUTOCORRELATION -> new AutocorrelationDetector(sound, search);
      case PATTERN -> new PatternDetector(sound, search, hop, progress);
    };
  }

  private static PitchEstimate[] persistent(PitchEstimate[] readings) {
    int last = readings.length - 1;
    int reach = Math.min(PERSISTENCE, last / 2);
    var kept = new PitchEstimate[readings.length];
    Arrays.setAll(
        kept,
        i ->
            holds(readings, i, i + reach) || holds(readings, i, i - reach)
                ? readings[i]
                : PitchEstimate.NONE);
    return kept;
  }

  /** Whether the pitch runs on without a jump from one frame to another. */
  private static boolean holds(PitchEstimate[] readings, int one, int other) {
    int from = Math.min(one, other);
    int to = Math.max(one, other);
    return from >= 0
        && to < readings.length
        && IntStream.range(from, to).allMatch(i -> readings[i].near(readings[i + 1].frequency()));
  }

  private static Pitch summary(double[] times, PitchEstimate[] readings, double[] levels) {
    double[] frequencies = Arrays.stream(readings).mapToDouble(PitchEstimate::frequency).toArray();
    double[] confidences = Arrays.stream(readings).mapToDouble(PitchEstimate::confidence).toArray();
    // Quiet frames get less weight, so that long background noise does not outweigh a short
    // note.
    double loudest = Arrays.stream(levels).max().orElse(0);
    double[] weights =
        Arrays.stream(levels).map(level -> level * Math.min(1, 4 * level / loudest)).toArray();
    double total = Arrays.stream(weights).sum();
    double pitched =
        IntStream.range(0, times.length)
            .filter(i -> readings[i].pitched())
            .mapToDouble(i -> weights[i])
            .sum();
    if (!(pitched > LEAST_PITCHED * total)) {
      return new Pitch(Double.NaN, 0, times, frequencies, confidences);
    }
    double centre = commonest(readings, weights);
    double support = 0;
    // Mean-shift iteration, which finds the centre of a vibrato.
    for (int pass = 0; pass < 4; pass++) {
      double sum = 0;
      support = 0;
      for (int i = 0; i < readings.length; i++) {
        if (readings[i].near(centre)) {
          support += weights[i] * confidences[i];
          sum += weights[i] * confidences[i] * Math.log(frequencies[i]);
        }
      }
      centre = support > 0 ? Math.exp(sum / support) : centre;
    }
    return new Pitch(centre, support / total, times, frequencies, confidences);
  }

  /**
   * The mode of a weighted histogram of pitch, with bins one semitone wide and a fifth of a
   * semitone apart.
   */
  private static double commonest(PitchEstimate[] readings, double[] weights) {
    double step = Math.log(2) / 60;
    var votes = new TreeMap<Long, Double>();
    for (int i = 0; i < readings.length; i++) {
      for (int offset = -2; offset <= 2 && readings[i].pitched(); offset++) {
        long place = Math.round(Math.log(readings[i].frequency()) / step) + offset;
        votes.merge(
            place,
            weights[i] * readings[i].confidence() * (1 - 0.1 * Math.abs(offset)),
            Double::sum);
      }
    }
    return Math.exp(
        step * Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey());
  }
}
