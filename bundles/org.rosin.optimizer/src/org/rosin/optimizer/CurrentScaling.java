package org.rosin.optimizer;

/**
 * The scaling of one {@link SqpIteration}, taken at its first point. A scaled step of 1 is a large
 * change of a variable, and changes the objective and each constraint by about 1.
 *
 * @param free the variables that can move; a scaled step has one element for each
 * @param sizes the typical size of each variable
 * @param magnitudes the typical change of the objective, and then of each constraint
 */
record CurrentScaling(
    Evaluator model, Bounds bounds, int[] free, double[] sizes, double[] magnitudes) {
  /**
   * The least scale of the objective, relative to its value. A smaller one would magnify noise into
   * a gradient.
   */
  private static final double LEAST_OBJECTIVE_SCALE = 1e-6;

  /**
   * Likewise for a constraint, so that one with a flat gradient has a scaled value of at most 10.
   */
  private static final double LEAST_CONSTRAINT_SCALE = 0.1;

  static CurrentScaling at(
      Evaluator model, Bounds bounds, double[] sizes, EvaluatedPoint point, double[][] jacobian) {
    double[] magnitudes =
        Vectors.of(
            jacobian.length,
            j -> {
              double floor =
                  Math.abs(point.values()[j])
                      * (j == 0 ? LEAST_OBJECTIVE_SCALE : LEAST_CONSTRAINT_SCALE);
              double size = Math.max(floor, sensitivity(jacobian[j], sizes));
              return size > Double.MIN_NORMAL ? size : 1;
            });
    return new CurrentScaling(model, bounds, bounds.free(), sizes, magnitudes);
  }

  /** The largest change of a function when one variable moves by its size. */
  static double sensitivity(double[] gradient, double[] sizes) {
    return Vectors.largest(Vectors.of(sizes.length, i -> gradient[i] * sizes[i]));
  }

  double objective(EvaluatedPoint point) {
    return point.objective() / magnitudes[0];
  }

  double[] constraints(EvaluatedPoint point) {
    return Vectors.of(model.constraints(), j -> point.values()[j + 1] / magnitudes[j + 1]);
  }

  /** The violation of each of the scaled constraints. */
  double[] excess(double[] constraints) {
    return Vectors.of(constraints.length, j -> model.excess(j, constraints[j]));
  }

  double violation(EvaluatedPoint point) {
    return Vectors.length(excess(constraints(point)));
  }

  double[] gradient(double[][] jacobian, int value) {
    return Vectors.of(
        free.length, k -> jacobian[value][free[k]] * sizes[free[k]] / magnitudes[value]);
  }

  /**
   * The point after a scaled step. A variable that ends within rounding error of a bound is put on
   * the bound.
   */
  EvaluatedPoint step(EvaluatedPoint from, double[] step) {
    double[] x = from.x().clone();
    for (int k = 0; k < free.length; k++) {
      int i = free[k];
      double move = step[k] * sizes[i];
      double reach = bounds.clip(i, x[i] + move * (1 + 1e-12));
      x[i] = reach == bounds.lower()[i] || reach == bounds.upper()[i] ? reach : x[i] + move;
    }
    return model.at(x);
  }

  double[] distance(double[] from, double[] to) {
    return Vectors.of(free.length, k -> (to[free[k]] - from[free[k]]) / sizes[free[k]]);
  }
}
