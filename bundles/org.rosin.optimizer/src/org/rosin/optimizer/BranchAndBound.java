package org.rosin.optimizer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosin.core.InputException;
import org.rosin.optimizer.MultiStart.BestRun;
import org.rosin.optimizer.Solution.Constraint;
import org.rosin.optimizer.Solution.Iterate;
import org.rosin.optimizer.Solution.Status;

/**
 * Branch and bound for discrete variables, with Dakin's (1965) branching on bounds; see also Arora,
 * "Introduction to Optimum Design".
 *
 * <p>Each combination of the enumerated variables is the root of a tree. A node is solved with the
 * other variables continuous, and is split at a variable that lies between two allowed sizes. The
 * search dives depth first from the open node with the lowest bound. The bounds are local optima,
 * so the result is certain to be the best only on a convex problem.
 */
final class BranchAndBound {

  /** With {@link #MOST_NODES}, limits the running time on large discrete problems. */
  private static final int MOST_ROOTS = 1000;

  private static final int MOST_NODES = 5000;

  /**
   * The relative optimality gap: a node that cannot improve the incumbent by this much is pruned.
   */
  private static final double GAP = 1e-6;

  /** The integrality tolerance, as a fraction of the distance between two neighbouring sizes. */
  private static final double INTEGRALITY_TOLERANCE = 1e-4;

  private record Node(Bounds bounds, Solution relaxed, BestRun root) {}

  private final List<Variable> variables;
  private final SolverOptions settings;
  private final Evaluator model;
  private final double[] start;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(node -> node.relaxed.objective()));
  private @Nullable Node incumbent;

  BranchAndBound(Problem problem, SolverOptions settings) {
    this.settings = settings;
    variables = problem.variables();
    model = new Evaluator(problem.model(), problem.constraints(), settings);
    start = variables.stream().mapToDouble(Variable::start).toArray();
  }

  Solution solve() {
    Solution best;
    try {
      best = search();
    } catch (CancellationException e) {
      best =
          incumbent == null
              ? LocalSearch.withoutValues(Status.CANCELLED, start, model.constraints())
              : finished(incumbent);
    }
    best = settings.progress().cancelled() ? best.with(Status.CANCELLED) : best;
    return best.after(best.starts(), model.calls());
  }

  private Solution search() {
    List<Node> roots = roots();
    Node lowest =
        roots.stream().reduce((a, b) -> b.relaxed.isBetterThan(a.relaxed) ? b : a).orElseThrow();
    if (variables.stream().noneMatch(v -> v.discrete() && v.relaxable())) {
      return lowest.relaxed;
    }
    roots.stream().filter(root -> root.relaxed.feasible()).forEach(open::add);
    for (int explored = 0; !open.isEmpty() && explored < MOST_NODES; ) {
      explored += dive(open.remove());
      settings.progress().report(1 - 0.5 / (1 + explored / 20.0), "Trying stock sizes");
    }
    open.removeIf(node -> !promising(node));
    Solution best = finished(incumbent == null ? rounded(lowest) : incumbent);
    return open.isEmpty() ? best : best.with(Status.ITERATION_LIMIT);
  }

  private List<Node> roots() {
    List<Bounds> boxes = List.of(Bounds.of(variables));
    for (int i = 0; i < start.length; i++) {
      Variable variable = variables.get(i);
      int index = i;
      if (!variable.relaxable()) {
        if ((long) boxes.size() * variable.sizes() > MOST_ROOTS) {
          throw new InputException(
              "",
              "the whole numbers have more than {} combinations. Narrow their bounds.",
              MOST_ROOTS);
        }
        boxes =
            boxes.stream()
                .flatMap(
                    bounds ->
                        IntStream.range(0, variable.sizes())
                            .mapToObj(k -> bounds.with(index, variable.size(k), variable.size(k))))
                .toList();
      }
    }
    // The starts are divided among the roots. Each root gets at least two, in case the first
    // fails.
    int starts = Math.max(Math.min(2, settings.starts()), settings.starts() / boxes.size());
    boolean exact = variables.stream().noneMatch(v -> v.discrete() && v.relaxable());
    double share = (exact ? 1 : 0.5) / (starts * boxes.size());
    var done = new AtomicInteger();
    Runnable ended =
        () -> settings.progress().report(Math.min(1, share * done.incrementAndGet()), "Optimizing");
    return boxes.parallelStream()
        .map(
            bounds -> {
              BestRun root =
                  new MultiStart(model, bounds, bounds.clip(start)).run(starts, exact, ended);
              return new Node(bounds, root.best(), root);
            })
        .toList();
  }

  /**
   * Follows the better child down to a leaf and leaves the others open. Returns the number of nodes
   * visited.
   */
  private int dive(Node from) {
    int splits = 0;
    for (Node node = from; node != null && promising(node); splits++) {
      int i = mostFractional(node, INTEGRALITY_TOLERANCE);
      if (i < 0) {
        Node leaf = rounded(node);
        if (leaf.relaxed.feasible()
            && (incumbent == null || leaf.relaxed.isBetterThan(incumbent.relaxed))) {
          incumbent = leaf;
        }
        // If rounding to the nearest sizes violated a constraint, the neighbouring sizes must
        // still be tried.
        i = leaf.relaxed.feasible() ? -1 : mostFractional(node, 0);
      }
      List<Node> children = i < 0 ? List.of() : split(node, i);
      children.stream().skip(1).forEach(open::add);
      node = children.isEmpty() ? null : children.get(0);
    }
    return splits;
  }

  private boolean promising(Node node) {
    if (incumbent == null) {
      return true;
    }
    double best = incumbent.relaxed.objective();
    return node.relaxed.objective() < best - GAP * Math.abs(best);
  }

  /** The most fractional variable, or -1 if none is farther from a size than the given fraction. */
  private int mostFractional(Node node, double least) {
    int farthest = -1;
    double most = least;
    for (int i : node.bounds.free()) {
      Variable variable = variables.get(i);
      double x = node.relaxed.x()[i];
      if (variable.discrete()) {
        int below = below(variable, x);
        double share =
            (x - variable.size(below)) / (variable.size(below + 1) - variable.size(below));
        if (Math.min(share, 1 - share) > most) {
          most = Math.min(share, 1 - share);
          farthest = i;
        }
      }
    }
    return farthest;
  }

  /** The index of the lower of the two sizes around a value. */
  private static int below(Variable variable, double x) {
    int nearest = variable.nearest(x);
    return Math.min(variable.size(nearest) > x ? nearest - 1 : nearest, variable.sizes() - 2);
  }

  /** The feasible children, the better first. */
  private List<Node> split(Node node, int i) {
    Variable variable = variables.get(i);
    int below = below(variable, node.relaxed.x()[i]);
    return Stream.of(
            node.bounds.with(i, node.bounds.lower()[i], variable.size(below)),
            node.bounds.with(i, variable.size(below + 1), node.bounds.upper()[i]))
        .parallel()
        .map(bounds -> solveNode(node, bounds, false))
        .filter(child -> child.relaxed.feasible())
        .sorted(open.comparator())
        .toList();
  }

  /** The node with each discrete variable fixed at its nearest size, and the rest solved again. */
  private Node rounded(Node node) {
    Bounds bounds = node.bounds;
    for (int i : bounds.free()) {
      Variable variable = variables.get(i);
      if (variable.discrete()) {
        double size = variable.size(variable.nearest(node.relaxed.x()[i]));
        bounds = bounds.with(i, size, size);
      }
    }
    return solveNode(node, bounds, true);
  }

  private Node solveNode(Node parent, Bounds bounds, boolean exact) {
    EvaluatedPoint point = model.at(bounds.clip(parent.relaxed.x()));
    ReferenceScaling reference = parent.root.reference();
    Solution solution =
        reference != null && point.defined()
            ? new LocalSearch(reference, bounds, point, exact).run()
            : new MultiStart(model, bounds, point.x()).run(2, exact, () -> {}).best();
    settings.progress().checkCancelled();
    return new Node(bounds, solution, parent.root);
  }

  /** A leaf's point, with the multipliers and the history of its root. */
  private static Solution finished(Node leaf) {
    Solution point = leaf.relaxed;
    Solution root = leaf.root.best();
    var constraints = new ArrayList<Constraint>();
    for (Constraint relaxed : root.constraints()) {
      Constraint own = point.constraints().get(constraints.size());
      constraints.add(
          new Constraint(own.value(), relaxed.multiplier(), relaxed.active(), own.satisfied()));
    }
    var history = new ArrayList<>(root.history());
    history.add(new Iterate(point.objective(), point.violation()));
    return new Solution(
        root.status() == Status.UNBOUNDED ? Status.UNBOUNDED : point.status(),
        point.x(),
        point.objective(),
        List.copyOf(constraints),
        root.boundMultipliers(),
        point.violation(),
        List.copyOf(history),
        root.starts(),
        0);
  }
}
