package org.rosin.study;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.rosin.core.result.Verdict;
import org.rosin.optimizer.Optimizer;
import org.rosin.optimizer.Problem;
import org.rosin.optimizer.Solution;
import org.rosin.optimizer.Solution.Status;

/**
 * The best design that was found with one choice of materials.
 *
 * @param x the values after rounding
 * @param trial a fresh analysis at those values, which alone says whether the design passes
 */
record Candidate(
    DesignProblem problem,
    Objective objective,
    Solution solution,
    double[] x,
    DesignEvaluation trial) {
  static Candidate find(DesignProblem problem, Objective objective, Optimizer optimizer) {
    Problem strict = problem.strict(List.of(objective));
    Solution solution = optimizer.minimize(strict);
    if (solution.status() == Status.UNDEFINED) {
      Solution near = optimizer.minimize(problem.lenient(List.of(objective)));
      solution =
          problem.at(near.x()).hasNoErrors()
              ? optimizer.minimize(strict.startingAt(near.x()))
              : near;
    }
    if (solution.status() == Status.CANCELLED) {
      throw new CancellationException();
    }
    double[] x = solution.feasible() ? Rounding.of(problem, solution.x()) : solution.x();
    return new Candidate(problem, objective, solution, x, problem.at(x));
  }

  boolean passes() {
    return problem.accepts(trial) && Double.isFinite(value());
  }

  /** The goal's value, with its own sign. */
  double value() {
    return objective.formula().evaluate(problem.terms().in(trial, x));
  }

  /**
   * Passing designs first, by their goal; then the others, by their worst margin. A material with
   * no known limits does not win over one whose verdict is complete.
   */
  static Comparator<Candidate> ranking() {
    return Comparator.comparing((Candidate c) -> !c.passes())
        .thenComparing(c -> !c.trial.hasNoErrors())
        .thenComparing(c -> !Verdict.of(c.trial.result()).complete())
        .thenComparingDouble(c -> c.passes() ? c.objective.sign() * c.value() : -c.lowestMargin());
  }

  private double lowestMargin() {
    return trial.result().governing().map(check -> check.margin().orElse(0)).orElse(0.0);
  }
}
