package org.rosin.signal.inharmonicity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Finds the stiff string that explains most of a note's spectral peaks. Every pair of strong peaks,
 * with every possible numbering, gives a candidate (f0, B), which is scored against all peaks. This
 * is an exhaustive form of RANSAC, so stray peaks and missing partials do not bias it. The score is
 * Rosin's own.
 */
final class SeriesSearch {

  /** The number of strong peaks that are paired. The time grows with its square. */
  private static final int CANDIDATE_PEAKS = 14;

  /** The highest number tried for the lower peak of a pair. A higher one costs time. */
  private static final int HIGHEST_PROPOSED = 32;

  private static final int HIGHEST_MATCHED = 100;

  /**
   * How far a peak may lie from its partial: 7 cents, and at most a tenth of the spacing of the
   * partials.
   */
  private static final double TOLERANCE = 0.004;

  private static final double WIDEST = 0.1;

  /**
   * The weight of a partial whose nearest neighbours are missing. It penalizes the lower octave,
   * which matches only with its even partials.
   */
  private static final double EVERY_OTHER = 0.6;

  /**
   * The weight of a partial with no neighbour within two numbers, which is probably a chance match.
   */
  private static final double ISOLATED = 0.3;

  private final List<SpectralPeak> lines;
  private final double[] weights;

  SeriesSearch(List<SpectralPeak> lines) {
    this.lines = lines;
    weights = lines.stream().mapToDouble(SpectralPeak::weight).toArray();
  }

  /** A string, with the peaks that it matches by partial number. */
  record Match(StiffString string, SortedMap<Integer, SpectralPeak> matched, double score) {}

  /** The best string whose first partial lies between two frequencies. */
  Optional<Match> best(double lowest, double highest) {
    List<SpectralPeak> strong =
        lines.stream()
            .filter(line -> line.frequency() >= lowest)
            .sorted(Comparator.comparingDouble(SpectralPeak::weight).reversed())
            .limit(CANDIDATE_PEAKS)
            .sorted(Comparator.comparingDouble(SpectralPeak::frequency))
            .toList();
    var proposed = new ArrayList<StiffString>();
    for (int i = 0; i < strong.size(); i++) {
      double low = strong.get(i).frequency();
      proposed.add(new StiffString(low, 0));
      for (SpectralPeak high : strong.subList(i + 1, strong.size())) {
        for (int n = 1; n <= HIGHEST_PROPOSED && low / n >= lowest; n++) {
          propose(n, low, high.frequency(), proposed);
        }
      }
    }
    StiffString best = null;
    double most = 0;
    for (StiffString string : proposed) {
      double pitch = string.partial(1);
      double score = pitch >= lowest && pitch <= highest ? score(string, assign(string)) : 0;
      if (score > most) {
        best = string;
        most = score;
      }
    }
    return Optional.ofNullable(best).map(this::match);
  }

  /**
   * Adds the strings that have one frequency as their n-th partial, and the other as a later one.
   */
  private static void propose(int n, double low, double high, List<StiffString> proposed) {
    double first = Math.pow(low / n, 2);
    for (int m = (int) Math.min(HIGHEST_MATCHED, n * high / low * (1 + TOLERANCE)); m > n; m--) {
      double slope = Math.max(0, (Math.pow(high / m, 2) - first) / (m * m - n * n));
      double square = first - slope * n * n;
      if (square <= 0 || slope / square > stiffest(Math.sqrt(square))) {
        return;
      }
      proposed.add(new StiffString(Math.sqrt(square), slope / square));
    }
  }

  /** An upper limit of B: at least four times that of a piano string of this pitch. */
  private static double stiffest(double fundamental) {
    return Math.max(3e-3, 2.5e-5 * fundamental);
  }

  Match match(StiffString string) {
    int[] matched = assign(string);
    var numbered = new TreeMap<Integer, SpectralPeak>();
    for (int n = 1; n <= HIGHEST_MATCHED; n++) {
      if (matched[n] >= 0) {
        numbered.put(n, lines.get(matched[n]));
      }
    }
    return new Match(string, numbered, score(string, matched));
  }

  /** For each partial number, the index of the nearby peak with the highest weight, or -1. */
  private int[] assign(StiffString string) {
    int[] matched = new int[HIGHEST_MATCHED + 3];
    Arrays.fill(matched, -1);
    for (int i = 0; i < weights.length; i++) {
      double partialNumber = string.partialNumber(lines.get(i).frequency());
      int n = (int) (partialNumber + 0.5);
      if (n > HIGHEST_MATCHED) {
        break;
      }
      if (n > 0
          && Math.abs(partialNumber - n) < tolerance(string, n, lines.get(i))
          && (matched[n] < 0 || weights[i] > weights[matched[n]])) {
        matched[n] = i;
      }
    }
    return matched;
  }

  /** The tolerance as a fraction of the spacing of the partials. */
  private static double tolerance(StiffString string, int n, SpectralPeak line) {
    return Math.min(WIDEST, Math.max(TOLERANCE * n, 2 * line.error() / string.fundamental()));
  }

  /**
   * The weight of the matched peaks, minus the weight that a series of this density would match by
   * chance.
   */
  private double score(StiffString string, int[] matched) {
    double score = 0;
    for (int i = 0; i < weights.length; i++) {
      int n = (int) (string.partialNumber(lines.get(i).frequency()) + 0.5);
      score -=
          n > 0 && n <= HIGHEST_MATCHED
              ? weights[i] * 4 / 3 * tolerance(string, n, lines.get(i))
              : 0;
    }
    for (int n = 1; n <= HIGHEST_MATCHED; n++) {
      if (matched[n] >= 0) {
        SpectralPeak line = lines.get(matched[n]);
        double miss = (string.partialNumber(line.frequency()) - n) / tolerance(string, n, line);
        score += weights[matched[n]] * (1 - miss * miss) * neighbourWeight(n, matched);
      }
    }
    return score;
  }

  private static double neighbourWeight(int n, int[] matched) {
    if (n == 1 || matched[n - 1] >= 0 || matched[n + 1] >= 0) {
      return 1;
    }
    return matched[n - 2] >= 0 || matched[n + 2] >= 0 ? EVERY_OTHER : ISOLATED;
  }
}
