package org.rosin.signal.atoms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.MathArrays;
import org.rosin.core.Progress;
import org.rosin.signal.Memory;
import org.rosin.signal.Signal;
import org.rosin.signal.fourier.Fft;

/**
 * The local cosine bases of Coifman and Meyer (1991) on dyadic intervals of {@code size} samples,
 * computed by folding and a DCT-IV. The overlap is half the shortest interval on each side, at
 * every level, so any intervals that tile the sound give an orthonormal basis.
 */
record LocalCosines(int size, int depth) implements AtomDictionary {
  /** The coefficients of every level. */
  List<double[]> analyse(double[] samples, Progress progress) {
    Memory.require((depth + 6.0) * size * Double.BYTES);
    var levels = new ArrayList<double[]>();
    double[] folded = Arrays.copyOf(samples, size);
    for (int level = 0; level <= depth; level++) {
      int length = size >> level;
      for (int edge = length; edge < size; edge += 2 * length) {
        fold(folded, edge, 1);
      }
      levels.add(cosines(folded, length, progress));
    }
    return levels;
  }

  @Override
  public double[] synthesize(List<Atom> atoms, Progress progress) {
    Map<Integer, List<Atom>> byLevel = atoms.stream().collect(Collectors.groupingBy(Atom::level));
    double[] sum = new double[size];
    for (int level = depth; level >= 0; level--) {
      int length = size >> level;
      if (byLevel.containsKey(level)) {
        double[] coefficients = new double[size];
        byLevel.get(level).forEach(atom -> coefficients[atom.index()] += atom.coefficient());
        sum = MathArrays.ebeAdd(sum, cosines(coefficients, length, progress));
      }
      for (int edge = length; edge < size; edge += 2 * length) {
        fold(sum, edge, -1);
      }
    }
    return sum;
  }

  @Override
  public Tile tile(Atom atom, Signal signal) {
    int length = size >> atom.level();
    int k = atom.index() % length;
    int start = atom.index() - k;
    double width = signal.rate() / 2 / length;
    return new Tile(signal.time(start), signal.time(start + length), k * width, (k + 1) * width);
  }

  /**
   * The folding operator: rotates pairs of samples about an edge by the profile sin(pi/4 (1 + t)).
   * A sign of -1 unfolds.
   */
  private void fold(double[] x, int edge, int sign) {
    int reach = (size >> depth) / 2;
    for (int i = 0; i < reach; i++) {
      double angle = Math.PI / 4 * (1 + (i + 0.5) / reach);
      double near = Math.sin(angle);
      double far = sign * Math.cos(angle);
      double after = x[edge + i];
      double before = x[edge - 1 - i];
      x[edge + i] = near * after + far * before;
      x[edge - 1 - i] = near * before - far * after;
    }
  }

  /** The orthonormal DCT-IV, which is its own inverse, of each interval of an even length. */
  private double[] cosines(double[] x, int length, Progress progress) {
    int half = length / 2;
    var fft = new Fft(half);
    double[] cos = new double[half];
    double[] sin = new double[half];
    Arrays.setAll(cos, n -> Math.cos(Math.PI * (n + 0.125) / length));
    Arrays.setAll(sin, n -> Math.sin(Math.PI * (n + 0.125) / length));
    double scale = Math.sqrt(2.0 / length);
    double[] out = new double[size];
    double[] z = new double[length];
    for (int at = 0; at < size; at += length) {
      progress.checkCancelled();
      for (int n = 0; n < half; n++) {
        double real = x[at + 2 * n];
        double imaginary = x[at + length - 1 - 2 * n];
        z[2 * n] = real * cos[n] + imaginary * sin[n];
        z[2 * n + 1] = imaginary * cos[n] - real * sin[n];
      }
      fft.complexForward(z);
      for (int k = 0; k < half; k++) {
        out[at + 2 * k] = scale * (z[2 * k] * cos[k] + z[2 * k + 1] * sin[k]);
        out[at + length - 1 - 2 * k] = scale * (z[2 * k] * sin[k] - z[2 * k + 1] * cos[k]);
      }
    }
    return out;
  }
}
