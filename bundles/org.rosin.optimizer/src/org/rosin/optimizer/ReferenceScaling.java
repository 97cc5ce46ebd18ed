package org.rosin.optimizer;

/**
 * The scaling of a problem at its given start. All runs of one search share it, so that their
 * violations can be compared.
 *
 * @param jacobian the Jacobian at the start
 * @param weights the magnitude of the objective and of each constraint
 */
record ReferenceScaling(Evaluator model, double[] sizes, double[][] jacobian, double[] weights) {
  /**
   * The tolerance, both absolute and scaled, for a constraint whose gradient vanishes at the
   * solution.
   */
  private static final double DEGENERATE = 1e-9;

  static ReferenceScaling at(Evaluator model, Bounds bounds, EvaluatedPoint start) {
    double[] sizes = VariableScaling.of(model, bounds, start);
    double[][] jacobian = model.jacobian(start, bounds, sizes, false);
    return new ReferenceScaling(
        model,
        sizes,
        jacobian,
        CurrentScaling.at(model, bounds, sizes, start, jacobian).magnitudes());
  }

  /** The length of the vector of weighted violations. */
  double violation(EvaluatedPoint point) {
    return Vectors.length(
        Vectors.of(
            model.constraints(), j -> model.excess(j, point.values()[j + 1]) / weights[j + 1]));
  }

  /**
   * Whether a constraint holds to within the change that rounding of the variables would cause.
   * This uses the gradient at the point, because a steep gradient at the start would allow any
   * violation.
   *
   * @param slopes the Jacobian at the point, without the variables that the bounds fix
   */
  boolean satisfied(int constraint, EvaluatedPoint point, Bounds bounds, double[][] slopes) {
    int j = constraint + 1;
    double[] x = point.x();
    double[] gradient =
        Vectors.of(x.length, i -> bounds.width(i) > 0 ? slopes[j][i] : jacobian[j][i]);
    double excess = model.excess(constraint, point.values()[j]);
    return excess <= model.settings().tolerance() * CurrentScaling.sensitivity(gradient, x)
        || excess <= DEGENERATE * Math.min(1, weights[j]);
  }
}
