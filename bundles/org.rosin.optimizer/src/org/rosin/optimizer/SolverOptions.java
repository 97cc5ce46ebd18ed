package org.rosin.optimizer;

import java.util.function.Consumer;
import org.rosin.core.Progress;
import org.rosin.optimizer.Solution.Iterate;

/** The options of an {@link Optimizer}. */
record SolverOptions(
    Method method,
    int iterations,
    double noise,
    int starts,
    long seed,
    Progress progress,
    Consumer<Iterate> watcher) {
  SolverOptions {
    if (iterations < 1 || starts < 1 || !(noise > 0 && noise < 1)) {
      throw new IllegalArgumentException("Counts must be positive, and the noise below 1");
    }
  }

  /** For a search within a search, which reports no progress of its own. */
  SolverOptions inner() {
    return new SolverOptions(method, iterations, noise, starts, seed, progress.silent(), watcher);
  }

  /**
   * The step tolerance. It is slightly below the square root of the noise, which is how closely a
   * smooth minimum can be located.
   */
  double leastStep() {
    return Math.pow(noise, 0.6);
  }

  /** The feasibility tolerance: a scaled violation below this counts as rounding error. */
  double tolerance() {
    return Math.min(1000 * noise, Math.sqrt(noise) / 100);
  }
}
