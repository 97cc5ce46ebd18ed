package org.rosin.optimizer;

/**
 * A point with the model's values there, unscaled.
 *
 * @param values the objective, then the constraints
 */
record EvaluatedPoint(double[] x, double[] values) {
  boolean defined() {
    return Double.isFinite(Vectors.largest(values));
  }

  double objective() {
    return values[0];
  }
}
