package org.rosin.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.rosin.optimizer.QuadraticProgram.Optimum;
import org.rosin.optimizer.QuadraticProgram.Row;

/**
 * The QP subproblem of SQP: the scaled problem linearized at a point. If the linearized constraints
 * are inconsistent, they are relaxed by slack variables with a quadratic penalty (elastic mode).
 */
final class Subproblem {
  /**
   * The cost of a unit of scaled violation in elastic mode, in units of the scaled objective. It is
   * large so that feasibility comes first.
   */
  private static final double ELASTIC_WEIGHT = 1e4;

  /**
   * If the linearized constraints need a longer scaled step than this, they are nearly inconsistent
   * and elastic mode is used.
   */
  private static final double LONGEST_INELASTIC_STEP = 1e3;

  /**
   * A solution of the QP.
   *
   * @param boundMultipliers for each free variable
   * @param elastic whether the linearized constraints could not all be met
   */
  record Step(double[] d, double[] multipliers, double[] boundMultipliers, boolean elastic) {}

  private final CurrentScaling scaling;
  private final EvaluatedPoint point;
  private final double[] gradient;
  private final double[][] normals;

  /** Limits on the step that are never relaxed: the bounds, then any edges of the domain. */
  private final List<Row> limits = new ArrayList<>();

  /** The free variable of each bound among the limits. */
  private final List<Integer> bounded = new ArrayList<>();

  Subproblem(CurrentScaling scaling, EvaluatedPoint point, double[][] jacobian) {
    this.scaling = scaling;
    this.point = point;
    gradient = scaling.gradient(jacobian, 0);
    normals = new double[scaling.model().constraints()][];
    Arrays.setAll(normals, j -> scaling.gradient(jacobian, j + 1));
    double[] down = scaling.distance(scaling.bounds().lower(), point.x());
    double[] up = scaling.distance(point.x(), scaling.bounds().upper());
    for (int k = 0; k < gradient.length; k++) {
      bound(k, -1, down[k]);
      bound(k, 1, up[k]);
    }
  }

  private void bound(int k, int sign, double room) {
    if (room < 1e12) {
      limits.add(new Row(Vectors.of(gradient.length, i -> i == k ? sign : 0), room, false));
      bounded.add(k);
    }
  }

  /** Keeps further steps to normal.d &lt;= limit. */
  void keepWithin(double[] normal, double limit) {
    limits.add(new Row(normal, limit, false));
  }

  double[] gradient() {
    return gradient;
  }

  /** The constraints after a step, if they were linear. */
  double[] predicted(double[] d) {
    double[] now = scaling.constraints(point);
    return Vectors.of(now.length, j -> now[j] + Vectors.dot(normals[j], d));
  }

  double[] lagrangianGradient(double[] multipliers) {
    double[] sum = gradient;
    for (int j = 0; j < normals.length; j++) {
      sum = Vectors.plus(sum, multipliers[j], normals[j]);
    }
    return sum;
  }

  /** The step, elastic if the linearized constraints are inconsistent or nearly so. */
  Optional<Step> step(DampedBfgs hessian) {
    double[] constraints = scaling.constraints(point);
    double violation = scaling.violation(point);
    boolean violated = violation > scaling.model().settings().tolerance();
    double slackScale = Math.sqrt(Math.max(violation, 1e-12) / ELASTIC_WEIGHT);
    return solve(hessian, gradient, constraints, 0)
        .filter(step -> !violated || Vectors.largest(step.d) < LONGEST_INELASTIC_STEP)
        .or(() -> solve(hessian, gradient, constraints, slackScale));
  }

  /**
   * The second-order correction: the step solved again with the constraint values found at its end.
   */
  Optional<Step> corrected(DampedBfgs hessian, double[] d, EvaluatedPoint end) {
    double[] curvature = Vectors.plus(scaling.constraints(end), -1, predicted(d));
    return solve(hessian, gradient, Vectors.plus(scaling.constraints(point), 1, curvature), 0);
  }

  /** The shortest step that would bring these values of the constraints to their limits. */
  Optional<Step> projection(double[] constraints) {
    return solve(new DampedBfgs(gradient.length), new double[gradient.length], constraints, 0);
  }

  /**
   * Solves the QP.
   *
   * @param slackScale if above zero, each constraint is relaxed by this times a slack variable
   */
  private Optional<Step> solve(
      DampedBfgs hessian, double[] slope, double[] constraints, double slackScale) {
    int unknowns = slope.length + (slackScale > 0 ? normals.length : 0);
    var rows = new ArrayList<Row>();
    double[] lengths = new double[normals.length + limits.size()];
    for (int j = 0; j < lengths.length; j++) {
      Row row =
          j < normals.length
              ? new Row(normals[j], -constraints[j], scaling.model().isEquality(j))
              : limits.get(j - normals.length);
      double[] normal = Arrays.copyOf(hessian.whiten(row.normal()), unknowns);
      if (slackScale > 0 && j < normals.length) {
        normal[slope.length + j] = -slackScale;
      }
      double length = Vectors.length(normal);
      lengths[j] = length > 0 ? length : 1;
      rows.add(
          new Row(Vectors.times(1 / lengths[j], normal), row.limit() / lengths[j], row.equality()));
    }
    var program = new QuadraticProgram(Arrays.copyOf(hessian.whiten(slope), unknowns), rows);
    Optional<Optimum> optimum =
        scaling.model().settings().method() == Method.CSD
            ? SimplexQp.solve(program)
            : ActiveSetQp.solve(program);
    return optimum
        .map(found -> read(hessian.step(found.y()), found.multipliers(), lengths, slackScale > 0))
        .filter(step -> Double.isFinite(Vectors.length(step.d) + Vectors.length(step.multipliers)));
  }

  private Step read(double[] d, double[] multipliers, double[] lengths, boolean elastic) {
    double[] onBounds = new double[d.length];
    for (int b = 0; b < bounded.size(); b++) {
      int row = normals.length + b;
      if (multipliers[row] > 0) {
        int k = bounded.get(b);
        onBounds[k] = multipliers[row] / lengths[row];
        d[k] = limits.get(b).normal()[k] * limits.get(b).limit();
      }
    }
    return new Step(
        d, Vectors.of(normals.length, j -> multipliers[j] / lengths[j]), onBounds, elastic);
  }
}
