package org.rosin.signal.atoms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rosin.core.Progress;
import org.rosin.signal.Signal;

/**
 * The best-basis search of Coifman and Wickerhauser (1992), "Entropy-based algorithms for best
 * basis selection". From the leaves upward, a node is split if its children have a lower Shannon
 * entropy. The entropies are comparable only if the transform is orthonormal.
 */
final class BestBasis {
  private final List<double[]> levels;
  private final double energy;
  private final Progress progress;
  private final List<Node> nodes = new ArrayList<>();
  private final double entropy;

  private record Node(int level, int from, int to) {}

  /**
   * Searches a tree whose levels each hold their nodes end to end. The energy is that of the whole
   * sound.
   */
  BestBasis(List<double[]> levels, double energy, Progress progress) {
    this.levels = levels;
    this.energy = energy;
    this.progress = progress;
    entropy = search(new Node(0, 0, levels.get(0).length));
  }

  private double search(Node node) {
    progress.checkCancelled();
    double[] level = levels.get(node.level);
    double own = 0;
    for (int i = node.from; i < node.to; i++) {
      double share = level[i] * level[i] / energy;
      own -= share > 0 ? share * Math.log(share) : 0;
    }
    if (node.level + 1 < levels.size()) {
      int before = nodes.size();
      int middle = (node.from + node.to) >>> 1;
      double split =
          search(new Node(node.level + 1, node.from, middle))
              + search(new Node(node.level + 1, middle, node.to));
      if (split < own) {
        return split;
      }
      nodes.subList(before, nodes.size()).clear();
    }
    nodes.add(node);
    return own;
  }

  /** The largest atoms of the basis, largest first. */
  Expansion largest(int count, Signal signal, AtomDictionary dictionary) {
    double[] sizes =
        nodes.stream()
            .flatMapToDouble(node -> Arrays.stream(levels.get(node.level), node.from, node.to))
            .map(Math::abs)
            .toArray();
    Arrays.sort(sizes);
    int kept = Math.min(count, sizes.length);
    double least = sizes[sizes.length - kept];
    List<Atom> atoms =
        nodes.stream()
            .flatMap(
                node ->
                    IntStream.range(node.from, node.to)
                        .mapToObj(i -> new Atom(node.level, i, levels.get(node.level)[i])))
            .filter(atom -> Math.abs(atom.coefficient()) >= least && atom.coefficient() != 0)
            .sorted(Comparator.comparingDouble(atom -> -Math.abs(atom.coefficient())))
            .limit(kept)
            .toList();
    return new Expansion(signal, dictionary, atoms, entropy);
  }
}
