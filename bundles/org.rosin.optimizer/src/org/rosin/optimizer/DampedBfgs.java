package org.rosin.optimizer;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The BFGS approximation of the Hessian of the Lagrangian, kept positive definite by Powell's
 * (1978) damping. See Nocedal and Wright, "Numerical Optimization", on damped BFGS updating.
 */
final class DampedBfgs {

  /** Powell's value: y is damped until s'y is at least this fraction of s'Bs. */
  private static final double LEAST_CURVATURE = 0.2;

  private final int size;
  private RealMatrix hessian;

  /** The Cholesky factor L of the Hessian, L L'. */
  private double[][] factor;

  private boolean isIdentity = true;

  DampedBfgs(int size) {
    this.size = size;
    hessian = MatrixUtils.createRealIdentityMatrix(size);
    factor = hessian.getData();
  }

  /** Whether it is still the identity. */
  boolean isIdentity() {
    return isIdentity;
  }

  void reset() {
    hessian = MatrixUtils.createRealIdentityMatrix(size);
    factor = hessian.getData();
    isIdentity = true;
  }

  /**
   * Updates the Hessian from a step s and the change y of the Lagrangian's gradient over that step.
   */
  void update(double[] step, double[] change) {
    double[] bs = hessian.operate(step);
    double sBs = Vectors.dot(step, bs);
    double sy = Vectors.dot(step, change);
    double theta = sy >= LEAST_CURVATURE * sBs ? 1 : (1 - LEAST_CURVATURE) * sBs / (sBs - sy);
    double[] damped = Vectors.plus(Vectors.times(theta, change), 1 - theta, bs);
    double sr = Vectors.dot(step, damped);
    if (!(sBs > 0 && sr > 0 && Double.isFinite(Vectors.dot(damped, damped) / sr))) {
      return;
    }
    double[][] next = hessian.getData();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        next[i][j] += damped[i] * damped[j] / sr - bs[i] * bs[j] / sBs;
      }
    }
    try {
      hessian = new Array2DRowRealMatrix(next, false);
      factor = new CholeskyDecomposition(hessian, 1, 0).getL().getData();
      isIdentity = false;
    } catch (NonPositiveDefiniteMatrixException e) {
      reset();
    }
  }

  /** A gradient in the coordinates y = L'd, in which the Hessian is the identity. */
  double[] whiten(double[] gradient) {
    double[] solved = gradient.clone();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        solved[i] -= factor[i][j] * solved[j];
      }
      solved[i] /= factor[i][i];
    }
    return solved;
  }

  /** The step d for the first elements of y. */
  double[] step(double[] y) {
    double[] solved = Arrays.copyOf(y, size);
    for (int i = size - 1; i >= 0; i--) {
      solved[i] /= factor[i][i];
      for (int j = 0; j < i; j++) {
        solved[j] -= factor[i][j] * solved[i];
      }
    }
    return solved;
  }
}
