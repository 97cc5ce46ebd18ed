package org.rosin.optimizer;

import java.util.List;
import java.util.stream.IntStream;

/** The lower and upper bounds of the variables in one run. */
record Bounds(double[] lower, double[] upper) {
  static Bounds of(List<Variable> variables) {
    return new Bounds(
        variables.stream().mapToDouble(Variable::lower).toArray(),
        variables.stream().mapToDouble(Variable::upper).toArray());
  }

  double width(int i) {
    return upper[i] - lower[i];
  }

  double clip(int i, double value) {
    return Math.max(lower[i], Math.min(upper[i], value));
  }

  double[] clip(double[] x) {
    return Vectors.of(x.length, i -> clip(i, x[i]));
  }

  /** A copy of the point with one variable moved, as far as the bounds allow. */
  double[] moved(double[] x, int i, double distance) {
    double[] moved = x.clone();
    moved[i] = clip(i, x[i] + distance);
    return moved;
  }

  /** The indices of the variables that are not fixed. */
  int[] free() {
    return IntStream.range(0, lower.length).filter(i -> width(i) > 0).toArray();
  }

  Bounds with(int i, double from, double to) {
    var bounds = new Bounds(lower.clone(), upper.clone());
    bounds.lower[i] = from;
    bounds.upper[i] = to;
    return bounds;
  }
}
