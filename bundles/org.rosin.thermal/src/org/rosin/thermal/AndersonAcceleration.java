package org.rosin.thermal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import org.apache.commons.math3.util.MathArrays;

/**
 * Anderson acceleration of a fixed-point iteration (Anderson, 1965; Walker and Ni, 2011), undamped,
 * with the least-squares problem solved by modified Gram-Schmidt. It finds a periodic steady state
 * in a few cycles. Convergence is not guaranteed, so the caller must check the iterates.
 */
final class AndersonAcceleration {

  /** The number of past iterates. More can cancel more slow modes, but become nearly dependent. */
  private static final int MEMORY = 16;

  /** Newest first: changes of the residual, and of the image, from one run to the next. */
  private final Deque<double[][]> changes = new ArrayDeque<>();

  private double[] lastResidual = new double[0];
  private double[] lastImage = new double[0];

  /** The next guess, given that one cycle turned {@code guess} into {@code image}. */
  double[] next(double[] guess, double[] image) {
    double[] residual = MathArrays.ebeSubtract(image, guess);
    if (lastImage.length > 0) {
      changes.addFirst(
          new double[][] {
            MathArrays.ebeSubtract(residual, lastResidual), MathArrays.ebeSubtract(image, lastImage)
          });
    }
    if (changes.size() > MEMORY) {
      changes.removeLast();
    }
    lastResidual = residual.clone();
    lastImage = image;
    // Least squares by Gram-Schmidt; a change that adds no new direction is passed over.
    double[] next = image.clone();
    var basis = new ArrayList<double[][]>();
    for (double[][] change : changes) {
      double[][] own = {change[0].clone(), change[1].clone()};
      for (double[][] earlier : basis) {
        project(own[0], own[1], earlier);
      }
      if (dot(own[0], own[0]) > 1e-10 * dot(change[0], change[0])) {
        basis.add(own);
        project(residual, next, own);
      }
    }
    return next;
  }

  private static void project(double[] residual, double[] image, double[][] direction) {
    double share = dot(residual, direction[0]) / dot(direction[0], direction[0]);
    for (int i = 0; i < residual.length; i++) {
      residual[i] -= share * direction[0][i];
      image[i] -= share * direction[1][i];
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
