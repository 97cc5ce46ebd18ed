package org.rosin.optimizer;

/**
 * Estimates the edge of the region in which the model is defined, so that a step can slide along
 * it. The edge is taken as the plane through the points where each variable's axis meets it, which
 * are found by geometric bisection. This is Rosin's own method.
 */
final class DomainEdge {

  /** The shortest scaled distance that is distinct from rounding error. */
  private static final double NEAREST = 1e-14;

  /** Enough to find a distance between {@link #NEAREST} and 1 to about six digits. */
  private static final int BISECTIONS = 24;

  private DomainEdge() {}

  /**
   * The normal n of the plane n.d = 1, for edges within the scaled reach; zero if there is none.
   */
  static double[] normal(CurrentScaling scaling, EvaluatedPoint point, double reach) {
    return Vectors.of(
        scaling.free().length,
        k -> {
          double up = distance(scaling, point, k, reach);
          double down = distance(scaling, point, k, -reach);
          return up <= down ? 1 / up : -1 / down;
        });
  }

  private static double distance(
      CurrentScaling scaling, EvaluatedPoint point, int k, double reach) {
    if (defined(scaling, point, k, reach)) {
      return Double.POSITIVE_INFINITY;
    }
    double inside = NEAREST;
    double outside = Math.abs(reach);
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = Math.sqrt(inside * outside);
      if (defined(scaling, point, k, Math.copySign(middle, reach))) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  private static boolean defined(CurrentScaling scaling, EvaluatedPoint point, int k, double move) {
    return scaling.step(point, Vectors.of(scaling.free().length, i -> i == k ? move : 0)).defined();
  }
}
