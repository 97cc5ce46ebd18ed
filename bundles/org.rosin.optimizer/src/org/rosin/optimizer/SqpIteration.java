package org.rosin.optimizer;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rosin.optimizer.Subproblem.Step;

/**
 * The main loop of SQP and CSD under one fixed scaling: linearize, solve the QP subproblem, and
 * search along its step. See Nocedal and Wright, "Numerical Optimization", on line-search SQP, and
 * Arora, "Introduction to Optimum Design", on CSD.
 *
 * <p>The functions must be smooth. Gradients are forward differences until these give no more
 * progress, and then central differences.
 */
final class SqpIteration {
  /**
   * The iteration ends for rescaling when a variable has moved by this many times its typical size.
   */
  private static final double RESCALING_DISTANCE = 100;

  /**
   * The iteration ends after this many successive short steps that hardly reduce the violation. A
   * higher limit spends more time on infeasible problems.
   */
  private static final int MOST_STALLS = 8;

  /**
   * A line search that accepts less than this fraction of the QP step shows a poor linearization.
   */
  private static final double SHORT_STEP = 0.01;

  /** A step stalls if it leaves more than this fraction of the violation. */
  private static final double STALLED_VIOLATION = 0.99;

  /** A step stops short of the edge of the domain, because that edge is only estimated. */
  private static final double FRACTION_TO_EDGE = 0.9;

  /** Below this scaled violation, the last Jacobian is accurate enough for Newton steps. */
  private static final double PROJECTED_VIOLATION = 1e-4;

  /** Newton steps converge in a few iterations or not at all. */
  private static final int MOST_PROJECTIONS = 8;

  /** Why the iteration ended. */
  enum End {
    /** No step improves the point, which may or may not be feasible. */
    STATIONARY,
    /** The scaling is out of date, or the iteration limit is reached. */
    UNFINISHED
  }

  private final CurrentScaling scaling;
  private final SolverOptions settings;
  private final DampedBfgs hessian;
  private final MeritFunction merit;
  private final boolean exact;
  private EvaluatedPoint point;
  private double[][] jacobian;
  private Subproblem linear;
  private boolean central;
  private int stallCount;
  private @Nullable Step last;

  /**
   * Prepares the iteration; at least one variable must be free.
   *
   * @param central whether the Jacobian is by central differences
   * @param exact whether to go on to central differences
   */
  SqpIteration(
      CurrentScaling scaling,
      EvaluatedPoint start,
      double[][] jacobian,
      boolean central,
      boolean exact) {
    this.scaling = scaling;
    this.jacobian = jacobian;
    this.central = central;
    this.exact = exact;
    settings = scaling.model().settings();
    hessian = new DampedBfgs(scaling.free().length);
    merit = new MeritFunction(scaling);
    point = start;
    linear = new Subproblem(scaling, start, jacobian);
  }

  EvaluatedPoint point() {
    return point;
  }

  double[][] jacobian() {
    return jacobian;
  }

  /** The last solution of the QP, for its multipliers. */
  Optional<Step> lastStep() {
    return Optional.ofNullable(last);
  }

  End run(int iterations, Consumer<EvaluatedPoint> onStep) {
    double[] origin = point.x();
    for (int i = 0; i < iterations; i++) {
      Optional<Step> step = linear.step(hessian);
      last = step.orElse(last);
      boolean converged = step.isPresent() && isNegligible(step.get());
      if (!converged && step.isPresent() && advance(step.get())) {
        onStep.accept(point);
        if (stallCount >= MOST_STALLS) {
          return End.STATIONARY;
        }
        if (Vectors.largest(scaling.distance(origin, point.x())) > RESCALING_DISTANCE) {
          break;
        }
      } else if (exact && !central) {
        central = true;
        linearize();
      } else if (converged || hessian.isIdentity()) {
        return End.STATIONARY;
      } else {
        hessian.reset();
      }
    }
    return End.UNFINISHED;
  }

  private boolean isNegligible(Step step) {
    double gain = Math.abs(Vectors.dot(linear.gradient(), step.d()));
    return Vectors.largest(step.d()) <= settings.leastStep()
        || (scaling.violation(point) <= settings.tolerance()
            && gain <= settings.noise() * (Math.abs(scaling.objective(point)) + 1e-3));
  }

  private boolean advance(Step first) {
    Step step = first;
    merit.adapt(step);
    var search = new LineSearch(scaling, merit, point);
    Optional<EvaluatedPoint> next = search.along(step, linear, hessian);
    if (search.leftDomain() && search.stepFraction() < SHORT_STEP) {
      Optional<Step> sliding = alongEdge(step);
      Optional<EvaluatedPoint> slid = sliding.flatMap(s -> search.along(s, linear, hessian));
      if (slid.isPresent() && (next.isEmpty() || merit.at(slid.get()) < merit.at(next.get()))) {
        step = sliding.orElseThrow();
        next = slid;
      }
    }
    if (next.isPresent()) {
      moveTo(next.get(), step, step.elastic() || search.stepFraction() < SHORT_STEP);
    }
    return next.isPresent();
  }

  /** The step that is limited by the edge of the model's domain. */
  private Optional<Step> alongEdge(Step blocked) {
    double[] normal = DomainEdge.normal(scaling, point, Math.min(1, Vectors.largest(blocked.d())));
    linear.keepWithin(normal, FRACTION_TO_EDGE);
    return Vectors.largest(normal) > 0 ? linear.step(hessian) : Optional.empty();
  }

  private void moveTo(EvaluatedPoint next, Step step, boolean shortStep) {
    double before = scaling.violation(point);
    boolean stalled =
        before > settings.tolerance() && scaling.violation(next) > STALLED_VIOLATION * before;
    stallCount = stalled && shortStep ? stallCount + 1 : 0;
    double[] moved = scaling.distance(point.x(), next.x());
    double[] slope = linear.lagrangianGradient(step.multipliers());
    point = next;
    linearize();
    if (settings.method() == Method.SQP) {
      hessian.update(moved, Vectors.plus(linear.lagrangianGradient(step.multipliers()), -1, slope));
    }
  }

  private void linearize() {
    jacobian = scaling.model().jacobian(point, scaling.bounds(), scaling.sizes(), central);
    linear = new Subproblem(scaling, point, jacobian);
  }

  /**
   * Removes a small remaining violation by Newton steps. They aim slightly inside each violated
   * inequality, so that it holds exactly afterwards.
   */
  void project() {
    double inside = settings.noise() / 4;
    for (int i = 0;
        i < MOST_PROJECTIONS
            && scaling.violation(point) > 0
            && scaling.violation(point) < PROJECTED_VIOLATION;
        i++) {
      double margin = inside;
      double[] now = scaling.constraints(point);
      double[] aim =
          Vectors.of(now.length, j -> now[j] + (scaling.model().isEquality(j) ? 0 : margin));
      EvaluatedPoint from = point;
      point =
          linear
              .projection(aim)
              .or(() -> linear.projection(now))
              .map(step -> scaling.step(from, step.d()))
              .filter(to -> to.defined() && scaling.violation(to) < scaling.violation(from))
              .orElse(from);
      linear = new Subproblem(scaling, point, jacobian);
      inside *= 2;
    }
  }
}
