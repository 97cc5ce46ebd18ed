package org.rosin.instrument.piano;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.rosin.signal.inharmonicity.StiffString;

/**
 * A stretched tuning in which every octave is beatless at one pair of partials (2:1, 4:2 or 6:3),
 * computed from the partials of a stiff string. A4 is at the reference pitch, and the octave below
 * it is divided equally. Keys are MIDI numbers.
 */
final class StretchedTuning {
  private static final int A4 = 69;
  private static final int OCTAVE = 12;

  private final NavigableMap<Integer, Double> known;
  private final int partial;

  /**
   * Needs the B of at least one key.
   *
   * @param known B by key; each must be above zero
   * @param partial the partial of the upper note that coincides with twice that number of the lower
   *     note
   */
  StretchedTuning(NavigableMap<Integer, Double> known, int partial) {
    this.known = known;
    this.partial = partial;
  }

  /** How far a key's first partial lies above equal temperament. */
  double cents(int key) {
    if (key > A4) {
      return cents(key - OCTAVE) + widening(key - OCTAVE);
    }
    if (key < A4 - OCTAVE) {
      return cents(key + OCTAVE) - widening(key);
    }
    return widening(A4 - OCTAVE) * (key - A4) / OCTAVE + 0.0;
  }

  /** By how many cents the octave above a key exceeds 1200. */
  private double widening(int lower) {
    return sharpness(lower, 2 * partial) - sharpness(lower + OCTAVE, partial);
  }

  /** How many cents a partial lies above its multiple of the first. */
  private double sharpness(int key, int number) {
    var string = new StiffString(1, inharmonicity(key));
    return 1200 * Math.log(string.partial(number) / (number * string.partial(1))) / Math.log(2);
  }

  /** B of a key: interpolated geometrically between known keys, and constant beyond them. */
  private double inharmonicity(int key) {
    Map.Entry<Integer, Double> below =
        Objects.requireNonNullElse(known.floorEntry(key), known.firstEntry());
    Map.Entry<Integer, Double> above =
        Objects.requireNonNullElse(known.ceilingEntry(key), known.lastEntry());
    int span = above.getKey() - below.getKey();
    return span == 0
        ? below.getValue()
        : below.getValue()
            * Math.pow(above.getValue() / below.getValue(), (double) (key - below.getKey()) / span);
  }
}
