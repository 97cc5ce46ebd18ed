package org.rosin.signal.atoms;

import java.util.ArrayList;
import java.util.List;
import org.rosin.core.Progress;
import org.rosin.signal.wavelet.PacketTree;
import org.rosin.signal.wavelet.Wavelet;

/**
 * Matching pursuit (Mallat and Zhang, 1993) over all packets of an orthogonal wavelet. An atom is
 * orthogonal to every node except its ancestors and descendants, and overlaps those only near its
 * own time. Subtracting it from the residual therefore updates only these coefficients.
 */
final class Pursuit {
  /**
   * The largest magnitude is cached per block of this many coefficients. The size balances the
   * search over blocks against the update of one.
   */
  private static final int BLOCK = 256;

  private final PacketTree tree;
  private final int size;
  private final double[][] maxima;

  /** Values of a node from a position on, which wrap around the node's end. */
  private record Patch(int start, double[] values) {
    /** This patch wrapped periodically to the length of the node. */
    Patch wrapped(int length) {
      if (values.length <= length) {
        return this;
      }
      double[] sum = new double[length];
      for (int i = 0; i < values.length; i++) {
        sum[i % length] += values[i];
      }
      return new Patch(start, sum);
    }
  }

  /** Changes the tree in place, so that it ends as the tree of the residual. */
  Pursuit(PacketTree tree) {
    this.tree = tree;
    size = tree.levels().get(0).length;
    maxima = new double[tree.depth() + 1][(size - 1) / BLOCK + 1];
    for (int level = 0; level <= tree.depth(); level++) {
      refresh(level, 0, size);
    }
  }

  /** Up to {@code count} atoms in the order found; fewer if only rounding noise is left. */
  List<Atom> find(int count, Progress progress) {
    var atoms = new ArrayList<Atom>();
    double noise = 1e-14 * Math.abs(largest().coefficient());
    while (atoms.size() < count) {
      progress.checkCancelled();
      progress.report((double) atoms.size() / count, "Matching pursuit");
      Atom atom = largest();
      if (Math.abs(atom.coefficient()) <= noise) {
        break;
      }
      atoms.add(atom);
      remove(atom);
    }
    return atoms;
  }

  private Atom largest() {
    int level = 0;
    int block = 0;
    for (int l = 0; l < maxima.length; l++) {
      for (int r = 0; r < maxima[l].length; r++) {
        if (maxima[l][r] > maxima[level][block]) {
          level = l;
          block = r;
        }
      }
    }
    double[] values = tree.levels().get(level);
    int index = block * BLOCK;
    while (Math.abs(values[index]) < maxima[level][block]) {
      index++;
    }
    return new Atom(level, index, values[index]);
  }

  private void remove(Atom atom) {
    int length = size >> atom.level();
    int node = atom.index() / length;
    var patch = new Patch(atom.index() % length, new double[] {atom.coefficient()});
    descend(atom.level(), node, patch);
    for (int level = atom.level() - 1; level >= 0; level--) {
      Wavelet wavelet = tree.wavelet();
      patch =
          synthesisStep(patch, node % 2 == 0 ? wavelet.synthesisLow() : wavelet.synthesisHigh())
              .wrapped(size >> level);
      node /= 2;
      subtract(level, node, patch);
    }
  }

  private void descend(int level, int node, Patch patch) {
    subtract(level, node, patch);
    if (level < tree.depth()) {
      int length = size >> (level + 1);
      descend(
          level + 1, 2 * node, analysisStep(patch, tree.wavelet().analysisLow()).wrapped(length));
      descend(
          level + 1,
          2 * node + 1,
          analysisStep(patch, tree.wavelet().analysisHigh()).wrapped(length));
    }
  }

  private static Patch synthesisStep(Patch patch, double[] filter) {
    double[] out = new double[2 * patch.values.length + filter.length - 2];
    for (int k = 0; k < patch.values.length; k++) {
      double value = patch.values[k];
      for (int j = 0; j < filter.length; j++) {
        out[2 * k + j] += value * filter[j];
      }
    }
    return new Patch(2 * patch.start + 1 - filter.length / 2, out);
  }

  private static Patch analysisStep(Patch patch, double[] filter) {
    int start = Math.floorDiv(patch.start - filter.length / 2 + 1, 2);
    double[] out = new double[(patch.values.length + filter.length) / 2];
    for (int k = 0; k < out.length; k++) {
      int newest = 2 * (start + k) + filter.length / 2 - patch.start;
      int last = Math.min(filter.length - 1, newest);
      for (int j = Math.max(0, newest - patch.values.length + 1); j <= last; j++) {
        out[k] += filter[j] * patch.values[newest - j];
      }
    }
    return new Patch(start, out);
  }

  private void subtract(int level, int node, Patch patch) {
    int length = size >> level;
    double[] values = tree.levels().get(level);
    int done = 0;
    while (done < patch.values.length) {
      int place = Math.floorMod(patch.start + done, length);
      int count = Math.min(patch.values.length - done, length - place);
      int from = node * length + place;
      for (int i = 0; i < count; i++) {
        values[from + i] -= patch.values[done + i];
      }
      refresh(level, from, from + count);
      done += count;
    }
  }

  private void refresh(int level, int from, int to) {
    double[] values = tree.levels().get(level);
    for (int block = from / BLOCK; block * BLOCK < to; block++) {
      double most = 0;
      for (int i = block * BLOCK; i < Math.min(size, (block + 1) * BLOCK); i++) {
        if (Math.abs(values[i]) > most) {
          most = Math.abs(values[i]);
        }
      }
      maxima[level][block] = most;
    }
  }
}
