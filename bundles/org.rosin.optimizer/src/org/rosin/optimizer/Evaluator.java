package org.rosin.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.rosin.optimizer.Problem.Kind;

/**
 * Calls a model, counts the calls, and takes finite differences within the bounds. The relative
 * step is the square root of the model's noise for forward differences and the cube root for
 * central ones, which balances truncation error against noise (Nocedal and Wright, "Numerical
 * Optimization").
 */
final class Evaluator {
  private final Problem.Model model;
  private final List<Kind> kinds;
  private final SolverOptions settings;
  private final LongAdder calls = new LongAdder();

  Evaluator(Problem.Model model, List<Kind> kinds, SolverOptions settings) {
    this.model = model;
    this.kinds = kinds;
    this.settings = settings;
  }

  SolverOptions settings() {
    return settings;
  }

  int constraints() {
    return kinds.size();
  }

  boolean isEquality(int constraint) {
    return kinds.get(constraint) == Kind.ZERO;
  }

  /** The violation of a constraint that has this value. */
  double excess(int constraint, double value) {
    return isEquality(constraint) ? Math.abs(value) : Math.max(0, value);
  }

  long calls() {
    return calls.sum();
  }

  EvaluatedPoint at(double[] x) {
    settings.progress().checkCancelled();
    calls.increment();
    double[] values = model.at(x.clone());
    if (values.length != kinds.size() + 1) {
      throw new IllegalArgumentException("A model gives the objective and each constraint");
    }
    return new EvaluatedPoint(x, values);
  }

  /**
   * The derivatives, indexed [value][variable]. Those of a fixed variable are zero, and so are
   * those of one that cannot move either way without leaving the model's domain.
   */
  double[][] jacobian(EvaluatedPoint point, Bounds bounds, double[] scale, boolean central) {
    double[][] jacobian = new double[point.values().length][scale.length];
    double share = central ? Math.cbrt(settings.noise()) : Math.sqrt(settings.noise());
    for (int i : bounds.free()) {
      double size = scale[i] * Math.sqrt(Math.max(1, Math.abs(point.x()[i]) / scale[i]));
      double step = Math.min(share * size, bounds.width(i) / 4);
      List<EvaluatedPoint> near = neighbours(point, bounds, i, step, central ? 2 : 1);
      for (int j = 0; j < jacobian.length && !near.isEmpty(); j++) {
        double slope = slope(point, near, i, j);
        jacobian[j][i] = Double.isFinite(slope) ? slope : 0;
      }
    }
    return jacobian;
  }

  /** Points on both sides if there is room and the model is defined there; else on one side. */
  private List<EvaluatedPoint> neighbours(
      EvaluatedPoint point, Bounds bounds, int i, double step, int wanted) {
    var near = new ArrayList<EvaluatedPoint>();
    for (int multiple : new int[] {1, -1, 2, -2}) {
      double to = point.x()[i] + multiple * step;
      if (near.size() < wanted && to == bounds.clip(i, to) && to != point.x()[i]) {
        EvaluatedPoint other = at(bounds.moved(point.x(), i, multiple * step));
        if (other.defined()) {
          near.add(other);
        }
      }
    }
    return near;
  }

  /** The slope at the point of the line or parabola through it and its neighbours. */
  private static double slope(EvaluatedPoint point, List<EvaluatedPoint> near, int i, int j) {
    double a = near.get(0).x()[i] - point.x()[i];
    double first = (near.get(0).values()[j] - point.values()[j]) / a;
    if (near.size() == 1) {
      return first;
    }
    double b = near.get(1).x()[i] - point.x()[i];
    double second = (near.get(1).values()[j] - point.values()[j]) / b;
    return (first * b - second * a) / (b - a);
  }
}
