package org.rosin.optimizer;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Finds a typical size for each variable, from its bounds, its start, or the step that changes the
 * functions noticeably. A change of units changes the sizes with it, so the scaled problem stays
 * the same. This is Rosin's own heuristic.
 */
final class VariableScaling {
  /** Bounds that lie further apart than this many times the start say little about its size. */
  private static final double WIDE = 100;

  /**
   * If a variable's start value changes every function by less than this fraction, it says nothing
   * about the variable's size.
   */
  private static final double NEGLIGIBLE = 1e-4;

  /**
   * The relative change of a function that a step of one typical size should cause: large, but
   * still nearly linear.
   */
  private static final double CHANGE = 0.25;

  /**
   * The factor between trial steps. It is large to save model calls; bisection then refines the
   * bracket.
   */
  private static final double BRACKET_FACTOR = 100;

  /**
   * The most expansions of the trial step. Beyond 1e14 times the guess, a change could be rounding
   * error.
   */
  private static final int MOST_EXPANSIONS = 7;

  private static final int MOST_CONTRACTIONS = 30;

  private final Evaluator model;
  private final Bounds bounds;
  private final EvaluatedPoint start;

  /** The size of each function's terms, which its value understates where they cancel. */
  private final double[] magnitude;

  private VariableScaling(Evaluator model, Bounds bounds, EvaluatedPoint start, double[] sizes) {
    this.model = model;
    this.bounds = bounds;
    this.start = start;
    double[][] jacobian = model.jacobian(start, bounds, sizes, false);
    magnitude =
        Vectors.of(
            jacobian.length,
            j ->
                Math.abs(start.values()[j])
                    + Vectors.largest(
                        Vectors.of(sizes.length, i -> jacobian[j][i] * start.x()[i])));
  }

  static double[] of(Evaluator model, Bounds bounds, EvaluatedPoint start) {
    double[] x = start.x();
    double[] sizes = Vectors.of(x.length, i -> guess(bounds, i, x[i]));
    int[] open =
        Arrays.stream(bounds.free()).filter(i -> bounds.width(i) > WIDE * Math.abs(x[i])).toArray();
    if (open.length > 0 && start.defined()) {
      var scaling = new VariableScaling(model, bounds, start, sizes);
      for (int i : open) {
        if (x[i] == 0 || scaling.change(i, sizes[i]) < NEGLIGIBLE) {
          sizes[i] = scaling.probe(i, sizes[i]);
        }
      }
    }
    return sizes;
  }

  /** The sizes for continuing from a point, adjusted for variables that have grown or shrunk. */
  static double[] follow(double[] sizes, Bounds bounds, double[] x) {
    return Vectors.of(
        x.length,
        i -> {
          double size = Math.abs(x[i]);
          if (size > sizes[i]) {
            return Math.max(sizes[i], Math.min(size, bounds.width(i)));
          }
          return size > 0 && size < sizes[i] / WIDE ? Math.max(size, sizes[i] / 1000) : sizes[i];
        });
  }

  private static double guess(Bounds bounds, int i, double x) {
    double width = bounds.width(i);
    if (width > 0 && Double.isFinite(width) && (x == 0 || width <= WIDE * Math.abs(x))) {
      return width;
    }
    return DoubleStream.of(x, bounds.lower()[i], bounds.upper()[i])
        .map(Math::abs)
        .filter(size -> size > 0 && Double.isFinite(size))
        .findFirst()
        .orElse(1);
  }

  /** The step that changes some function by {@link #CHANGE}; the guess if there is none. */
  private double probe(int i, double guess) {
    boolean shrink = change(i, guess) > CHANGE;
    double step = guess;
    for (int trial = 0; trial < (shrink ? MOST_CONTRACTIONS : MOST_EXPANSIONS); trial++) {
      double next =
          shrink ? step / BRACKET_FACTOR : Math.min(step * BRACKET_FACTOR, bounds.width(i));
      if (next == step) {
        return step;
      }
      if ((change(i, next) > CHANGE) != shrink) {
        return bisect(i, Math.min(step, next), Math.max(step, next));
      }
      step = next;
    }
    return guess;
  }

  private double bisect(int i, double from, double to) {
    double low = from;
    double high = to;
    while (high > 1.05 * low) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      if (change(i, middle) > CHANGE) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** The largest relative change of a function over a step towards the farther bound. */
  private double change(int i, double step) {
    double[] x = start.x();
    double signed = bounds.upper()[i] - x[i] >= x[i] - bounds.lower()[i] ? step : -step;
    EvaluatedPoint far = model.at(bounds.moved(x, i, signed));
    if (!far.defined()) {
      signed = -signed;
      far = model.at(bounds.moved(x, i, signed));
    }
    if (!far.defined() || far.x()[i] == x[i]) {
      return Double.POSITIVE_INFINITY;
    }
    double most = 0;
    for (int j = 0; j < magnitude.length; j++) {
      if (magnitude[j] > 0) {
        most = Math.max(most, Math.abs(far.values()[j] - start.values()[j]) / magnitude[j]);
      }
    }
    return most > 0 || magnitude[0] > 0 ? most : nonlinearity(far, i);
  }

  /** For an objective that is zero at the start: its relative departure from a straight line. */
  private double nonlinearity(EvaluatedPoint far, int i) {
    double half = model.at(bounds.moved(start.x(), i, (far.x()[i] - start.x()[i]) / 2)).objective();
    double nonlinearity = Math.abs(far.objective() - 2 * half) / Math.abs(far.objective());
    return Double.isNaN(nonlinearity) ? 0 : nonlinearity;
  }
}
