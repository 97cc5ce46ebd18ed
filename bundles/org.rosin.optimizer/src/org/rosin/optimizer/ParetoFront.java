package org.rosin.optimizer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosin.optimizer.Problem.Kind;

/**
 * The epsilon-constraint method (Haimes, Lasdon and Wismer, 1971): the first objective is minimized
 * while the second is held below evenly spaced levels. Unlike a weighted sum, it also finds the
 * non-convex parts of a front.
 */
final class ParetoFront {
  private final Problem problem;
  private final SolverOptions settings;

  ParetoFront(Problem problem, SolverOptions settings) {
    this.problem = problem;
    this.settings = settings;
  }

  List<ParetoPoint> trace(int points) {
    if (points < 2) {
      throw new IllegalArgumentException("A front needs at least two points");
    }
    List<ParetoPoint> ends =
        IntStream.of(0, 1).parallel().mapToObj(this::end).flatMap(Optional::stream).toList();
    if (ends.size() < 2) {
      return ends;
    }
    var done = new AtomicInteger(2);
    Stream<ParetoPoint> between =
        IntStream.range(1, points - 1)
            .parallel()
            .mapToObj(
                i -> {
                  double share = i / (points - 1.0);
                  double level = (1 - share) * ends.get(0).second() + share * ends.get(1).second();
                  Optional<ParetoPoint> found =
                      constrained(0, level, ends.get(share < 0.5 ? 0 : 1));
                  settings
                      .progress()
                      .report((double) done.incrementAndGet() / points, "Pareto front");
                  return found;
                })
            .flatMap(Optional::stream);
    return ParetoPoint.nonDominated(Stream.concat(ends.stream(), between).toList(), p -> p);
  }

  /** An end of the front: the lexicographic optimum with the given objective first. */
  private Optional<ParetoPoint> end(int objective) {
    var alone = new Problem(problem.variables(), problem.constraints(), x -> values(x, objective));
    return solve(alone)
        .map(
            best -> {
              double least = objective == 0 ? best.first() : best.second();
              return constrained(1 - objective, least + 1e-9 * Math.abs(least), best).orElse(best);
            });
  }

  /** Minimizes one objective while the other is constrained to at most a level. */
  private Optional<ParetoPoint> constrained(int objective, double level, ParetoPoint start) {
    List<Kind> kinds =
        Stream.concat(Stream.of(Kind.AT_MOST_ZERO), problem.constraints().stream()).toList();
    Problem.Model model =
        x -> {
          double[] both = problem.model().at(x);
          double[] values = both.clone();
          values[0] = both[objective];
          values[1] = both[1 - objective] - level;
          return values;
        };
    return solve(new Problem(problem.variables(), kinds, model).startingAt(start.x()));
  }

  private double[] values(double[] x, int objective) {
    double[] both = problem.model().at(x);
    double[] values = Arrays.copyOfRange(both, 1, both.length);
    values[0] = Double.isFinite(both[1 - objective]) ? both[objective] : Double.NaN;
    return values;
  }

  private Optional<ParetoPoint> solve(Problem single) {
    Solution solution = new BranchAndBound(single, settings.inner()).solve();
    settings.progress().checkCancelled();
    if (!solution.feasible() || solution.status() == Solution.Status.UNBOUNDED) {
      return Optional.empty();
    }
    double[] both = problem.model().at(solution.x());
    return Optional.of(new ParetoPoint(solution.x(), both[0], both[1]));
  }
}
