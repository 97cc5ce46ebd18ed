package org.rosin.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.MatrixUtils;
import org.rosin.optimizer.QuadraticProgram.Optimum;
import org.rosin.optimizer.QuadraticProgram.Row;

/**
 * Solves a strictly convex QP by the dual active-set method of Goldfarb and Idnani (1983), "A
 * numerically stable dual method for solving strictly convex quadratic programs".
 *
 * <p>It needs no feasible start. From the unconstrained minimum it adds the most violated
 * constraint, and drops any whose multiplier falls to zero. Givens rotations update the QR
 * factorization of the active normals. The Hessian must be the identity, and the normals must have
 * unit length.
 */
final class ActiveSetQp {
  /**
   * A normal is linearly dependent on the active ones if its part outside their span is shorter
   * than this. The limit is well above rounding error.
   */
  private static final double DEPENDENT = 1e-10;

  /**
   * The same limit for equalities. It is larger because two copies of one equality differ by the
   * error of their finite differences.
   */
  private static final double REDUNDANT = 1e-6;

  /** Ends the iteration if rounding error makes it cycle. */
  private static final int MOST_ADDITIONS_PER_ROW = 20;

  private final List<Row> rows;
  private final double gradientLength;
  private final List<Integer> active = new ArrayList<>();
  private final double[] multipliers;

  /** The columns of Q, and of R for each active row. */
  private final double[][] q;

  private final List<double[]> r = new ArrayList<>();
  private double[] y;

  private ActiveSetQp(QuadraticProgram program) {
    rows = program.rows();
    y = Vectors.times(-1, program.gradient());
    gradientLength = Vectors.length(y);
    multipliers = new double[rows.size()];
    q = MatrixUtils.createRealIdentityMatrix(y.length).getData();
  }

  /** Empty if the constraints are inconsistent. */
  static Optional<Optimum> solve(QuadraticProgram program) {
    return new ActiveSetQp(program).run();
  }

  private Optional<Optimum> run() {
    for (int j = 0; j < rows.size(); j++) {
      if (rows.get(j).equality() && !isRedundant(j) && !add(j)) {
        return Optional.empty();
      }
    }
    for (int turn = 0; turn < MOST_ADDITIONS_PER_ROW * (rows.size() + 1); turn++) {
      int worst = mostViolated();
      if (worst < 0) {
        return Optional.of(new Optimum(y, multipliers));
      }
      if (!add(worst)) {
        break;
      }
    }
    return Optional.empty();
  }

  private double residual(int j) {
    return Vectors.dot(rows.get(j).normal(), y) - rows.get(j).limit();
  }

  private boolean isRedundant(int j) {
    return nullSpaceNorm(rotated(j)) < REDUNDANT
        && Math.abs(residual(j)) <= REDUNDANT * (Vectors.length(y) + gradientLength) + 1e-14;
  }

  private int mostViolated() {
    int worst = -1;
    double most = 1e-14 * (gradientLength + Vectors.length(y));
    for (int j = 0; j < rows.size(); j++) {
      double residual = residual(j);
      if (residual > most && !rows.get(j).equality() && !active.contains(j)) {
        most = residual;
        worst = j;
      }
    }
    return worst;
  }

  /**
   * Steps until constraint j is satisfied, and makes it active. Returns false if it cannot be
   * satisfied.
   */
  private boolean add(int j) {
    while (true) {
      double[] normal = rotated(j);
      double[] shift = backSubstitute(normal);
      double nullSpaceNorm = nullSpaceNorm(normal);
      double full =
          nullSpaceNorm > DEPENDENT
              ? residual(j) / (nullSpaceNorm * nullSpaceNorm)
              : Double.POSITIVE_INFINITY;
      int blocking = blocking(shift);
      double partial =
          blocking < 0
              ? Double.POSITIVE_INFINITY
              : multipliers[active.get(blocking)] / shift[blocking];
      double step = Math.min(full, partial);
      if (!Double.isFinite(step)) {
        return false;
      }
      for (int k = 0; k < y.length; k++) {
        if (k < shift.length) {
          multipliers[active.get(k)] -= step * shift[k];
        } else {
          y = Vectors.plus(y, -step * normal[k], q[k]);
        }
      }
      multipliers[j] += step;
      if (full <= partial) {
        append(j, normal);
        return true;
      }
      drop(blocking);
    }
  }

  /** The place among the active rows of the inequality whose multiplier reaches zero first. */
  private int blocking(double[] shift) {
    int first = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < shift.length; k++) {
      int j = active.get(k);
      if (shift[k] > 0 && !rows.get(j).equality() && multipliers[j] / shift[k] < least) {
        least = multipliers[j] / shift[k];
        first = k;
      }
    }
    return first;
  }

  private double[] rotated(int j) {
    return Vectors.of(y.length, k -> Vectors.dot(q[k], rows.get(j).normal()));
  }

  private double nullSpaceNorm(double[] rotated) {
    return Vectors.length(Arrays.copyOfRange(rotated, active.size(), rotated.length));
  }

  private double[] backSubstitute(double[] rotated) {
    double[] solved = Arrays.copyOf(rotated, active.size());
    for (int k = solved.length - 1; k >= 0; k--) {
      solved[k] /= r.get(k)[k];
      for (int i = 0; i < k; i++) {
        solved[i] -= solved[k] * r.get(k)[i];
      }
    }
    return solved;
  }

  private void append(int j, double[] column) {
    r.add(column);
    for (int k = y.length - 2; k >= active.size(); k--) {
      rotate(k, active.size());
    }
    active.add(j);
  }

  private void drop(int place) {
    multipliers[active.remove(place)] = 0;
    r.remove(place);
    for (int k = place; k < r.size(); k++) {
      rotate(k, k);
    }
  }

  /** Rotates rows k and k + 1 of R so that the second is zero in the given column. */
  private void rotate(int k, int column) {
    double a = r.get(column)[k];
    double b = r.get(column)[k + 1];
    double length = Math.sqrt(a * a + b * b);
    if (b == 0 || length == 0) {
      return;
    }
    double cos = a / length;
    double sin = b / length;
    for (double[] entries : r.subList(column, r.size())) {
      double upper = entries[k];
      entries[k] = cos * upper + sin * entries[k + 1];
      entries[k + 1] = cos * entries[k + 1] - sin * upper;
    }
    for (int i = 0; i < y.length; i++) {
      double upper = q[k][i];
      q[k][i] = cos * upper + sin * q[k + 1][i];
      q[k + 1][i] = cos * q[k + 1][i] - sin * upper;
    }
  }
}
