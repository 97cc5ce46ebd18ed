package org.rosin.optimizer;

import java.util.Optional;
import org.rosin.optimizer.Subproblem.Step;

/**
 * A backtracking line search on the merit function. SQP uses Armijo's condition, quadratic
 * interpolation and a second-order correction (Nocedal and Wright, "Numerical Optimization"). CSD
 * halves the step (Arora, "Introduction to Optimum Design"). Points at which the model is undefined
 * are rejected.
 */
final class LineSearch {
  /** The longest scaled step. The linearization says little about points farther away. */
  private static final double LONGEST_STEP = 10;

  /** The fraction of the predicted decrease that SQP must achieve; the usual value. */
  private static final double ARMIJO = 1e-4;

  /** The constant of CSD's descent condition, between 0 and 1. A larger one gives shorter steps. */
  private static final double GAMMA = 0.2;

  private final CurrentScaling scaling;
  private final MeritFunction merit;
  private final EvaluatedPoint from;
  private final SolverOptions settings;
  private double stepFraction;
  private boolean leftDomain;

  LineSearch(CurrentScaling scaling, MeritFunction merit, EvaluatedPoint from) {
    this.scaling = scaling;
    this.merit = merit;
    this.from = from;
    settings = scaling.model().settings();
  }

  /** The fraction of the QP step that was taken. */
  double stepFraction() {
    return stepFraction;
  }

  /** Whether a trial point lay where the model is undefined. */
  boolean leftDomain() {
    return leftDomain;
  }

  Optional<EvaluatedPoint> along(Step step, Subproblem linear, DampedBfgs hessian) {
    double[] d = step.d();
    double start = merit.at(from);
    double slope = merit.predicted(linear, from, d);
    boolean halving = settings.method() == Method.CSD;
    double requiredDecrease =
        halving ? Math.max(slope / 2, -GAMMA * Vectors.dot(d, d)) : ARMIJO * slope;
    double[] secondOrderStep = new double[d.length];
    boolean mayCorrect = !halving && !step.elastic();
    stepFraction = Math.min(1, LONGEST_STEP / Vectors.largest(d));
    while (stepFraction * Vectors.largest(d) > settings.leastStep() / 100
        && -stepFraction * slope > settings.noise() * Math.abs(start) / 10) {
      EvaluatedPoint trial =
          scaling.step(
              from,
              Vectors.plus(
                  Vectors.times(stepFraction, d), stepFraction * stepFraction, secondOrderStep));
      double rise = value(trial) - start;
      if (rise <= stepFraction * requiredDecrease) {
        return Optional.of(trial);
      }
      leftDomain |= !trial.defined();
      // Near a curved constraint a good step can raise the penalty (the Maratos effect). A
      // second-order correction bends the path back to the constraint.
      if (mayCorrect && stepFraction == 1 && trial.defined() && scaling.violation(trial) > 0) {
        mayCorrect = false;
        Optional<double[]> correction =
            linear
                .corrected(hessian, d, trial)
                .map(corrected -> Vectors.plus(corrected.d(), -1, d))
                .filter(c -> isUseful(Vectors.length(c) / Vectors.length(d)));
        if (correction.isPresent()) {
          secondOrderStep = correction.get();
          continue;
        }
      }
      stepFraction *= halving ? 0.5 : backtrackingFactor(stepFraction * slope, rise);
    }
    stepFraction = 0;
    return Optional.empty();
  }

  private static boolean isUseful(double relativeCorrection) {
    return relativeCorrection > 1e-9 && relativeCorrection < 1;
  }

  /** Far from the constraints the penalty may fall without limit, so such points are refused. */
  private double value(EvaluatedPoint trial) {
    boolean near = scaling.violation(trial) <= LONGEST_STEP * Math.max(1, scaling.violation(from));
    return trial.defined() && near ? merit.at(trial) : Double.POSITIVE_INFINITY;
  }

  /**
   * The factor that shortens the step: the minimum of the interpolating parabola, with the usual
   * safeguards of 0.1 and 0.5. Where the model is undefined, it is midway between them.
   */
  private static double backtrackingFactor(double slope, double rise) {
    return Double.isFinite(rise)
        ? Math.max(0.1, Math.min(0.5, -slope / (2 * (rise - slope))))
        : 0.3;
  }
}
