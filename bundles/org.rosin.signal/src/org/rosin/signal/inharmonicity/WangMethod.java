package org.rosin.signal.inharmonicity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.rosin.core.Progress;
import org.rosin.signal.Signal;
import org.rosin.signal.atoms.Expansion;
import org.rosin.signal.wavelet.Wavelet;

/**
 * Estimates inharmonicity from wavelet packets (Wang, 2009, chapter 6). The largest atoms are
 * assigned to the nearest partials, f0 and B are computed from pairs of partials, and both steps
 * are repeated until nothing changes. The sound must hold one note of a known nominal pitch.
 */
public final class WangMethod {

  /** The paper's 32768 samples at 44.1 kHz. */
  private static final double SECONDS = 32768 / 44100.0;

  /** The atoms of lower partials are too wide for their spacing. */
  private static final int LOWEST_PAIRED = 4;

  /** With fewer pairs from {@link #LOWEST_PAIRED} up, the lower partials are used too. */
  private static final int FEWEST_PAIRS = 3;

  private static final int MOST_ITERATIONS = 40;

  private WangMethod() {}

  /**
   * One iteration: the partials as they were assigned, the mean string, and the number of pairs in
   * that mean.
   */
  public record Iteration(StiffString string, List<Partial> partials, int pairs) {}

  /**
   * The history of the iteration.
   *
   * @param iterations the rough estimate first; empty if there is no pair of partials p and 2p
   * @param converged whether a further iteration would change nothing
   */
  public record History(List<Iteration> iterations, boolean converged) {}

  /**
   * Analyses a sound that starts with its note.
   *
   * @param nominal the frequency whose harmonics take the atoms at first, in Hz
   * @param atoms how many are kept; the paper keeps 1500
   */
  public static History of(Signal note, double nominal, int atoms, Progress progress) {
    int depth = (int) Math.max(1, Math.round(Math.log(SECONDS * note.rate()) / Math.log(2)));
    Signal part = note.with(Arrays.copyOf(note.samples(), 1 << depth));
    Expansion expansion =
        Expansion.packets(part, Wavelet.named("battle-lemarie"), depth, atoms, progress);
    List<PacketBand> bands = PacketBand.of(expansion, part, progress);
    var iterations = new ArrayList<Iteration>();
    var string = new StiffString(nominal, 0);
    while (iterations.size() <= MOST_ITERATIONS) {
      progress.checkCancelled();
      Optional<Iteration> next = paired(partials(bands, string));
      if (next.isEmpty() || iterations.contains(next.get())) {
        return new History(iterations, next.isPresent() && next.get().string().equals(string));
      }
      iterations.add(next.get());
      string = next.get().string();
    }
    return new History(iterations, false);
  }

  /** Gives each band to the nearest partial of a string. */
  private static List<Partial> partials(List<PacketBand> bands, StiffString string) {
    var assigned = new TreeMap<Integer, List<PacketBand>>();
    for (PacketBand band : bands) {
      int below = (int) string.partialNumber(band.frequency());
      int number =
          2 * band.frequency() < string.partial(below) + string.partial(below + 1)
              ? below
              : below + 1;
      assigned.computeIfAbsent(number, unused -> new ArrayList<>()).add(band);
    }
    return assigned.tailMap(1).entrySet().stream()
        .map(entry -> new Partial(entry.getKey(), frequency(entry.getValue())))
        .toList();
  }

  /** The mean over time of the bands' frequencies, weighted at each time by their energies. */
  private static double frequency(List<PacketBand> bands) {
    var means = new DoubleSummaryStatistics();
    for (int time = 0; time < bands.get(0).energy().length; time++) {
      double moment = 0;
      double energy = 0;
      for (PacketBand band : bands) {
        moment += band.energy()[time] * band.frequency();
        energy += band.energy()[time];
      }
      if (energy > 0) {
        means.accept(moment / energy);
      }
    }
    return means.getAverage();
  }

  /** The means of f0 and |B| over the pairs p and 2p. A treble note needs its lowest ones too. */
  static Optional<Iteration> paired(List<Partial> partials) {
    var pairs = new TreeMap<Integer, StiffString>();
    for (Partial low : partials) {
      partials.stream()
          .filter(high -> high.number() == 2 * low.number())
          .forEach(high -> pairs.put(low.number(), fletcher(low, high)));
    }
    Collection<StiffString> used =
        pairs
            .tailMap(pairs.tailMap(LOWEST_PAIRED).size() >= FEWEST_PAIRS ? LOWEST_PAIRED : 1)
            .values();
    double fundamental = used.stream().mapToDouble(StiffString::fundamental).average().orElse(0);
    double inharmonicity =
        used.stream().mapToDouble(pair -> Math.abs(pair.inharmonicity())).average().orElse(0);
    return fundamental > 0
        ? Optional.of(
            new Iteration(new StiffString(fundamental, inharmonicity), partials, used.size()))
        : Optional.empty();
  }

  /** Equations 6-4 and 6-5, which take B n^2 to be small. */
  static StiffString fletcher(Partial low, Partial twice) {
    int p = low.number();
    double ratio = twice.frequency() / low.frequency();
    return new StiffString(
        (8 * low.frequency() - twice.frequency()) / (6 * p),
        2.0 / (p * p) * (ratio - 2) / (8 - ratio));
  }
}
