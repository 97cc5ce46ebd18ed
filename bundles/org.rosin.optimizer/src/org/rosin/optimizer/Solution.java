package org.rosin.optimizer;

import java.util.List;

/**
 * Where a search ended. The arrays are shared, so nobody may change them.
 *
 * @param x with {@link Status#INFEASIBLE}, the point of least violation that was found
 * @param constraints in the problem's order. With discrete variables, the multipliers and the
 *     active set are those of the problem in which only enumerated variables keep to their values
 * @param boundMultipliers for each variable, the fall of the objective per unit that its active
 *     bound gives way; zero when none is active
 * @param violation zero at a feasible point; else the length of the vector of scaled violations
 * @param history the iterates of the run that found the point
 * @param starts how the run from each start ended, the given one first
 * @param evaluations calls of the model in the whole search
 */
public record Solution(
    Status status,
    double[] x,
    double objective,
    List<Constraint> constraints,
    double[] boundMultipliers,
    double violation,
    List<Iterate> history,
    List<Status> starts,
    long evaluations) {
  /** Why a search ended. */
  public enum Status {
    /** The point is feasible, and no step from it lowers the objective. */
    CONVERGED,
    /** No feasible point was found. */
    INFEASIBLE,
    ITERATION_LIMIT,
    CANCELLED,
    /** The objective keeps falling as a variable grows without limit or approaches a pole. */
    UNBOUNDED,
    /** The model has no value at any start. */
    UNDEFINED
  }

  /**
   * A constraint at the solution.
   *
   * @param multiplier the Lagrange multiplier: the decrease of the objective per unit by which the
   *     constraint is relaxed
   * @param active whether the constraint limits the optimum
   * @param satisfied whether it holds to within rounding error
   */
  public record Constraint(double value, double multiplier, boolean active, boolean satisfied) {}

  /** The objective and the scaled violation after one step. */
  public record Iterate(double objective, double violation) {}

  public boolean converged() {
    return status == Status.CONVERGED;
  }

  public boolean feasible() {
    return violation == 0;
  }

  Solution with(Status outcome) {
    return new Solution(
        outcome,
        x,
        objective,
        constraints,
        boundMultipliers,
        violation,
        history,
        starts,
        evaluations);
  }

  Solution after(List<Status> outcomes, long calls) {
    return new Solution(
        status, x, objective, constraints, boundMultipliers, violation, history, outcomes, calls);
  }

  /**
   * Whether this is better by more than rounding error. Of two equal optima, the first one found is
   * kept.
   */
  boolean isBetterThan(Solution other) {
    if (feasible() != other.feasible()) {
      return feasible();
    }
    if (!feasible()) {
      return violation < other.violation * (1 - 1e-6);
    }
    if (converged() != other.converged()) {
      return converged();
    }
    double size = Math.abs(other.objective) + 1e-6 * other.fall();
    return objective < other.objective - 1e-7 * size;
  }

  /**
   * The total change of the objective, at most 1. It gives a scale for comparing optima near zero.
   */
  private double fall() {
    return history.isEmpty() ? 0 : Math.min(1, Math.abs(history.get(0).objective() - objective));
  }
}
