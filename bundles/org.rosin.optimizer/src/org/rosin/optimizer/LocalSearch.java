package org.rosin.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.rosin.optimizer.Solution.Constraint;
import org.rosin.optimizer.Solution.Iterate;
import org.rosin.optimizer.Solution.Status;
import org.rosin.optimizer.Subproblem.Step;

/**
 * One local optimization from one start. It repeats the {@link SqpIteration} with a new scaling
 * until the result no longer changes, so that the optimum does not depend on the scaling at the
 * start. If an iteration ends at an infeasible point, a feasibility restoration phase minimizes the
 * violation alone. The rescaling and the tests for poles and saddle points are Rosin's own.
 */
final class LocalSearch {

  /** With {@link #MOST_RESTORATIONS}, ends a search that alternates without converging. */
  private static final int MOST_DESCENTS = 100;

  private static final int MOST_RESTORATIONS = 3;

  /** The search has diverged when a variable exceeds this many times its initial size. */
  private static final double DIVERGENCE_LIMIT = 1e20;

  /**
   * The problem is unbounded when the objective is this far below zero. The limit leaves room
   * before overflow.
   */
  private static final double UNBOUNDEDNESS_LIMIT = 1e100;

  /** An objective this many times its initial magnitude below zero is tested for a nearby pole. */
  private static final double POLE_TEST_LIMIT = 100;

  /** A scaled move below this counts as no move. */
  private static final double NEGLIGIBLE_MOVE = 1e-4;

  /** The scaled move away from a possible saddle point: far above noise, but still local. */
  private static final double PERTURBATION = 0.01;

  /** Limits the time spent on a problem that has no feasible point. */
  private static final int RESTORATION_ITERATIONS = 300;

  /** A restoration succeeds if it leaves less than this fraction of the violation. */
  private static final double RESTORED_VIOLATION = 0.1;

  private final ReferenceScaling reference;
  private final Evaluator model;
  private final Bounds bounds;
  private final boolean exact;
  private final List<Iterate> history = new ArrayList<>();
  private double[] sizes;
  private EvaluatedPoint point;
  private double[][] jacobian;
  private double[] multipliers;
  private double[] boundMultipliers;
  private int restorations;

  /**
   * Prepares a run from a point at which the model is defined.
   *
   * @param exact false for a bound in branch and bound, which needs neither the last digits nor a
   *     confirmation
   */
  LocalSearch(ReferenceScaling reference, Bounds bounds, EvaluatedPoint start, boolean exact) {
    this.reference = reference;
    this.bounds = bounds;
    this.exact = exact;
    model = reference.model();
    sizes = reference.sizes();
    point = start;
    jacobian = new double[start.values().length][sizes.length];
    multipliers = new double[model.constraints()];
    boundMultipliers = new double[sizes.length];
  }

  /** The solution when the model is undefined or was never called. */
  static Solution withoutValues(Status status, double[] x, int constraints) {
    return new Solution(
        status,
        x,
        Double.NaN,
        Collections.nCopies(constraints, new Constraint(Double.NaN, 0, false, false)),
        new double[x.length],
        Double.POSITIVE_INFINITY,
        List.of(),
        List.of(status),
        0);
  }

  Solution run() {
    double[] start = point.x();
    record(point);
    try {
      Solution found = solution(descend());
      return exact ? escapeSaddle(found, start) : found;
    } catch (CancellationException e) {
      return solution(Status.CANCELLED);
    }
  }

  /**
   * A variable that never moved, although no bound holds it, may be at a saddle point or a maximum.
   * The search restarts from a perturbed point and keeps the better result.
   */
  private Solution escapeSaddle(Solution found, double[] start) {
    double[] x = point.x();
    for (int i : bounds.free()) {
      double least = NEGLIGIBLE_MOVE * reference.sizes()[i];
      boolean held = boundMultipliers[i] * least > 1e-10 * reference.weights()[0];
      if (Math.abs(x[i] - start[i]) < least && !(held && found.feasible())) {
        // Unequal perturbations also break any symmetry between variables.
        double perturbation = PERTURBATION * reference.sizes()[i] * (1 + 1.0 / (i + 1));
        x =
            bounds.moved(
                x, i, x[i] + perturbation <= bounds.upper()[i] ? perturbation : -perturbation);
      }
    }
    boolean ended = found.converged() || found.status() == Status.INFEASIBLE;
    if (!ended || Arrays.equals(x, point.x())) {
      return found;
    }
    EvaluatedPoint beside = model.at(x);
    if (!beside.defined()) {
      return found;
    }
    point = beside;
    sizes = reference.sizes();
    restorations = 0;
    Solution other = solution(descend());
    return other.isBetterThan(found) || other.status() == Status.UNBOUNDED ? other : found;
  }

  private Status descend() {
    if (bounds.free().length == 0) {
      return feasible() ? Status.CONVERGED : Status.INFEASIBLE;
    }
    for (int round = 0; round < MOST_DESCENTS && remainingIterations() > 0; round++) {
      EvaluatedPoint before = point;
      double[] earlier = sizes;
      boolean stationary = descendOnce(exact && round > 0) == SqpIteration.End.STATIONARY;
      if (diverged()) {
        return feasible() ? Status.UNBOUNDED : Status.INFEASIBLE;
      }
      if (stationary && !feasible()) {
        if (!restore()) {
          return Status.INFEASIBLE;
        }
      } else if (stationary && (!exact || (round > 0 && isUnchanged(before, earlier)))) {
        return finalStatus();
      }
    }
    return Status.ITERATION_LIMIT;
  }

  private Status finalStatus() {
    return exact && isNearPole() ? Status.UNBOUNDED : Status.CONVERGED;
  }

  /**
   * Finite differences across a pole stop the iteration next to it. The signs are an objective far
   * below its initial magnitude, which still falls steeply over much smaller or larger steps than
   * those differences.
   */
  private boolean isNearPole() {
    if (point.objective() > -POLE_TEST_LIMIT * reference.weights()[0]) {
      return false;
    }
    for (int i : bounds.free()) {
      for (double share : new double[] {1e-3, -1e-3, 1e-11, -1e-11}) {
        EvaluatedPoint near = model.at(bounds.moved(point.x(), i, share * point.x()[i]));
        if (near.defined()
            && near.objective() < 1.0001 * point.objective()
            && reference.violation(near) <= reference.violation(point)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean diverged() {
    return moved(new double[sizes.length], reference.sizes()) > DIVERGENCE_LIMIT
        || point.objective()
            < -Math.max(UNBOUNDEDNESS_LIMIT, DIVERGENCE_LIMIT * reference.weights()[0]);
  }

  private int remainingIterations() {
    return model.settings().iterations() + 1 - history.size();
  }

  private SqpIteration.End descendOnce(boolean again) {
    double[] followed =
        history.size() == 1 ? sizes : VariableScaling.follow(sizes, bounds, point.x());
    jacobian = model.jacobian(point, bounds, followed, again);
    sizes = followed;
    CurrentScaling scaling = CurrentScaling.at(model, bounds, sizes, point, jacobian);
    var iteration = new SqpIteration(scaling, point, jacobian, again, exact);
    SqpIteration.End end =
        iteration.run(
            Math.min(remainingIterations() + 2, 200 + 20 * scaling.free().length), this::record);
    iteration.project();
    point = iteration.point();
    jacobian = iteration.jacobian();
    iteration.lastStep().ifPresent(step -> unscale(step, scaling));
    return end;
  }

  private void unscale(Step step, CurrentScaling scaling) {
    double[] magnitudes = scaling.magnitudes();
    multipliers =
        Vectors.of(
            multipliers.length, j -> step.multipliers()[j] * magnitudes[0] / magnitudes[j + 1]);
    boundMultipliers = new double[sizes.length];
    for (int k = 0; k < scaling.free().length; k++) {
      int i = scaling.free()[k];
      boundMultipliers[i] = step.boundMultipliers()[k] * magnitudes[0] / sizes[i];
    }
  }

  private boolean isUnchanged(EvaluatedPoint before, double[] earlierSizes) {
    double change = Math.abs(point.objective() - before.objective());
    boolean nearZero = change <= 1e-10 * Math.min(1, reference.weights()[0]);
    return (nearZero && moved(before.x(), earlierSizes) < NEGLIGIBLE_MOVE)
        || change <= model.settings().leastStep() * Math.abs(point.objective());
  }

  private double moved(double[] from, double[] units) {
    return Vectors.largest(Vectors.of(from.length, i -> (point.x()[i] - from[i]) / units[i]));
  }

  /**
   * Feasibility restoration: minimizes the squared violation. Returns whether it fell enough to
   * continue.
   */
  private boolean restore() {
    double before = reference.violation(point);
    SolverOptions s = model.settings();
    var quiet =
        new SolverOptions(
            Method.SQP, RESTORATION_ITERATIONS, s.noise(), 1, 0, s.progress(), iterate -> {});
    var squared =
        new Evaluator(
            x -> {
              EvaluatedPoint at = model.at(x);
              return new double[] {
                at.defined() ? Math.pow(reference.violation(at), 2) : Double.NaN
              };
            },
            List.of(),
            quiet);
    var own = new ReferenceScaling(squared, sizes, new double[1][sizes.length], new double[] {1});
    var search =
        new LocalSearch(
            own, bounds, new EvaluatedPoint(point.x(), new double[] {before * before}), exact);
    search.descend();
    record(model.at(search.point.x()));
    jacobian = model.jacobian(point, bounds, sizes, false);
    restorations++;
    return restorations <= MOST_RESTORATIONS
        && reference.violation(point) < RESTORED_VIOLATION * before;
  }

  private boolean feasible() {
    return IntStream.range(0, model.constraints())
        .allMatch(j -> reference.satisfied(j, point, bounds, jacobian));
  }

  private void record(EvaluatedPoint reached) {
    point = reached;
    var iterate = new Iterate(reached.objective(), reference.violation(reached));
    history.add(iterate);
    model.settings().watcher().accept(iterate);
  }

  private Solution solution(Status ended) {
    boolean feasible = feasible();
    Status status = ended == Status.INFEASIBLE && feasible ? Status.ITERATION_LIMIT : ended;
    boolean optimal = status == Status.CONVERGED;
    List<Constraint> constraints =
        IntStream.range(0, model.constraints())
            .mapToObj(
                j ->
                    new Constraint(
                        point.values()[j + 1],
                        optimal ? multipliers[j] : 0,
                        optimal && (model.isEquality(j) || multipliers[j] > 0),
                        reference.satisfied(j, point, bounds, jacobian)))
            .toList();
    return new Solution(
        status,
        point.x(),
        point.objective(),
        constraints,
        optimal ? boundMultipliers : new double[sizes.length],
        feasible ? 0 : Math.max(Double.MIN_NORMAL, reference.violation(point)),
        List.copyOf(history),
        List.of(status),
        0);
  }
}
