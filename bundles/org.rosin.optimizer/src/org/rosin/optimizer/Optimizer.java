package org.rosin.optimizer;

import java.util.List;
import java.util.function.Consumer;
import org.rosin.core.Progress;
import org.rosin.optimizer.Solution.Iterate;

/**
 * Minimizes a {@link Problem}. Immutable; the same problem and settings give the same solution on
 * any number of cores.
 *
 * <pre>{@code
 * Solution fit = Optimizer.of(Method.SQP).starts(8).minimize(Problem.minimize(misfit, variables));
 * }</pre>
 */
public final class Optimizer {
  private final SolverOptions settings;

  private Optimizer(SolverOptions settings) {
    this.settings = settings;
  }

  /**
   * An optimizer that runs once from the given start, and takes the model to be exact to rounding
   * error.
   */
  public static Optimizer of(Method method) {
    return new Optimizer(
        new SolverOptions(method, method.iterations(), 1e-15, 1, 1, Progress.NONE, iterate -> {}));
  }

  /** Runs from the given start and from {@code count - 1} seeded ones, on all cores. */
  public Optimizer starts(int count) {
    return starts(count, settings.seed());
  }

  public Optimizer starts(int count, long seed) {
    SolverOptions s = settings;
    return new Optimizer(
        new SolverOptions(
            s.method(), s.iterations(), s.noise(), count, seed, s.progress(), s.watcher()));
  }

  /** Limits the iterations of each run. */
  public Optimizer iterations(int limit) {
    SolverOptions s = settings;
    return new Optimizer(
        new SolverOptions(
            s.method(), limit, s.noise(), s.starts(), s.seed(), s.progress(), s.watcher()));
  }

  /** States the model's relative noise, from which difference steps and tolerances follow. */
  public Optimizer noise(double share) {
    SolverOptions s = settings;
    return new Optimizer(
        new SolverOptions(
            s.method(), s.iterations(), share, s.starts(), s.seed(), s.progress(), s.watcher()));
  }

  /**
   * Reports progress to the handle. If that is cancelled, the search ends with {@link
   * Solution.Status#CANCELLED}.
   */
  public Optimizer progress(Progress handle) {
    SolverOptions s = settings;
    return new Optimizer(
        new SolverOptions(
            s.method(), s.iterations(), s.noise(), s.starts(), s.seed(), handle, s.watcher()));
  }

  /** Hands every iterate of every run to the watcher, on the thread of that run. */
  public Optimizer watch(Consumer<Iterate> watcher) {
    SolverOptions s = settings;
    return new Optimizer(
        new SolverOptions(
            s.method(), s.iterations(), s.noise(), s.starts(), s.seed(), s.progress(), watcher));
  }

  /**
   * The best point found. Discrete variables are settled by branch and bound.
   *
   * @throws InputException if the enumerated variables have more than 1,000 combinations
   */
  public Solution minimize(Problem problem) {
    return new BranchAndBound(problem, settings).solve();
  }

  /**
   * The trade-off between two objectives, as at most {@code points} solutions of which none is
   * better than another in both, by rising first objective. Empty if nothing is feasible.
   *
   * @param problem its model gives both objectives and then the constraints
   * @throws java.util.concurrent.CancellationException on a cancel
   */
  public List<ParetoPoint> pareto(Problem problem, int points) {
    return new ParetoFront(problem, settings).trace(points);
  }
}
