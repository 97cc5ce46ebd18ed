package org.rosin.optimizer;

import java.util.Arrays;
import org.rosin.optimizer.Subproblem.Step;

/**
 * The exact penalty function f + R V that a step must reduce. For CSD it is Pshenichny's descent
 * function (Arora, "Introduction to Optimum Design"): V is the largest violation, and R exceeds the
 * sum of the multipliers' magnitudes. For SQP, V is the Euclidean norm of the violations, and R
 * exceeds the Euclidean norm of the multipliers.
 */
final class MeritFunction {

  /**
   * R must exceed the norm of the multipliers. A larger margin shortens the steps along curved
   * constraints.
   */
  private static final double SAFETY = 1.5;

  /** Lets violation count even where the objective is flat and the multipliers vanish. */
  private static final double LEAST_PENALTY = 1e-6;

  private final CurrentScaling scaling;
  private final boolean pshenichny;
  private double penalty;

  MeritFunction(CurrentScaling scaling) {
    this.scaling = scaling;
    pshenichny = scaling.model().settings().method() == Method.CSD;
  }

  /**
   * Sets R so that the step is a descent direction. As in Powell's rule, R rises at once but falls
   * only halfway to the value needed.
   */
  void adapt(Step step) {
    double[] multipliers = step.multipliers();
    double norm =
        pshenichny ? Arrays.stream(multipliers).map(Math::abs).sum() : Vectors.length(multipliers);
    double needed = SAFETY * norm + LEAST_PENALTY;
    penalty = Math.max(needed, (penalty + needed) / 2);
  }

  double at(EvaluatedPoint point) {
    return scaling.objective(point) + penalty * violation(scaling.constraints(point));
  }

  /** The change over the whole step that the linearization predicts. */
  double predicted(Subproblem linear, EvaluatedPoint point, double[] d) {
    return Vectors.dot(linear.gradient(), d)
        + penalty * (violation(linear.predicted(d)) - violation(scaling.constraints(point)));
  }

  private double violation(double[] constraints) {
    double[] excess = scaling.excess(constraints);
    return pshenichny ? Vectors.largest(excess) : Vectors.length(excess);
  }
}
