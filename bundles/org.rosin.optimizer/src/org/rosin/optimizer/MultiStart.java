package org.rosin.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosin.optimizer.Solution.Status;

/**
 * Multistart: local searches in parallel, from the given start and from a seeded Latin hypercube
 * sample (McKay, Beckman and Conover, 1979). It does not guarantee the global optimum.
 */
final class MultiStart {
  /** If the model is undefined at every start, this many more points are tried. */
  private static final int EXTRA_SAMPLES = 200;

  /**
   * The half-widths, in typical sizes, of the regions sampled around the given start. They are used
   * in turn, to cover both near and far optima.
   */
  private static final double[] SPREADS = {1, 3, 10};

  /**
   * The best run.
   *
   * @param reference for further runs; null if the model was defined nowhere
   */
  record BestRun(Solution best, @Nullable ReferenceScaling reference) {}

  private final Evaluator model;
  private final Bounds bounds;
  private final double[] given;
  private final SolverOptions settings;

  MultiStart(Evaluator model, Bounds bounds, double[] given) {
    this.model = model;
    this.bounds = bounds;
    this.given = given;
    settings = model.settings();
  }

  BestRun run(int starts, boolean exact, Runnable ended) {
    EvaluatedPoint first = model.at(given);
    ReferenceScaling measured = first.defined() ? ReferenceScaling.at(model, bounds, first) : null;
    double[] sizes = measured == null ? VariableScaling.of(model, bounds, first) : measured.sizes();
    int others = bounds.free().length == 0 ? 0 : starts - 1;
    var points = new ArrayList<>(List.of(first));
    hypercube(others, sizes).forEach(x -> points.add(model.at(x)));
    if (others > 0 && points.stream().noneMatch(EvaluatedPoint::defined)) {
      hypercube(EXTRA_SAMPLES, sizes)
          .map(model::at)
          .filter(EvaluatedPoint::defined)
          .limit(others)
          .forEach(points::add);
    }
    Optional<EvaluatedPoint> defined = points.stream().filter(EvaluatedPoint::defined).findFirst();
    if (defined.isEmpty()) {
      return new BestRun(
          LocalSearch.withoutValues(Status.UNDEFINED, given, model.constraints()), null);
    }
    ReferenceScaling reference =
        measured == null ? ReferenceScaling.at(model, bounds, defined.get()) : measured;
    List<Solution> runs =
        points.parallelStream()
            .map(
                point -> {
                  Solution run =
                      point.defined()
                          ? new LocalSearch(reference, bounds, point, exact).run()
                          : LocalSearch.withoutValues(
                              Status.UNDEFINED, point.x(), model.constraints());
                  ended.run();
                  return run;
                })
            .toList();
    return new BestRun(
        best(runs).after(runs.stream().map(Solution::status).toList(), 0), reference);
  }

  /**
   * The best run. If the run from the given start is unbounded, that is the result even if another
   * run found a local minimum. If the model is undefined at the given start, any unbounded run is
   * the result.
   */
  private static Solution best(List<Solution> runs) {
    Solution best = runs.get(0);
    if (best.status() == Status.UNDEFINED) {
      best = runs.stream().filter(run -> run.status() == Status.UNBOUNDED).findFirst().orElse(best);
    }
    if (best.status() != Status.UNBOUNDED) {
      for (Solution run : runs) {
        best = run.isBetterThan(best) ? run : best;
      }
    }
    return best;
  }

  private Stream<double[]> hypercube(int count, double[] sizes) {
    var random = new Random(settings.seed());
    double[][] points = new double[count][given.length];
    List<Integer> strata = IntStream.range(0, count).boxed().collect(Collectors.toList());
    for (int i = 0; i < given.length; i++) {
      Collections.shuffle(strata, random);
      for (int k = 0; k < count; k++) {
        double share = (strata.get(k) + random.nextDouble()) / count;
        double reach = SPREADS[k % SPREADS.length] * sizes[i];
        // Samples alternate between the whole range and the region around the start.
        boolean whole = Double.isFinite(bounds.width(i)) && k % 2 == 0;
        double from = whole ? bounds.lower()[i] : bounds.clip(i, given[i] - reach);
        double to = whole ? bounds.upper()[i] : bounds.clip(i, given[i] + reach);
        points[k][i] = bounds.clip(i, from + share * (to - from));
      }
    }
    return Arrays.stream(points);
  }
}
