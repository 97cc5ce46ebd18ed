package org.rosin.study.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Series;
import org.rosin.core.result.Table;
import org.rosin.core.units.Measure;
import org.rosin.core.units.Numbers;
import org.rosin.formula.Comparison;
import org.rosin.optimizer.Solution;
import org.rosin.optimizer.Solution.Status;
import org.rosin.study.formula.FormulaProblem.Condition;

/** The outcome of {@code rosin solve} as a result. */
public record FormulaSolution(FormulaProblem problem, Solution solution) {
  private static final int FIGURES = 9;

  /** Names other than the variables' hold a hyphen, so that they cannot clash with those. */
  public Result forScripts() {
    ResultBuilder out = findings();
    double[] x = solution.x();
    for (int i = 0; i < x.length; i++) {
      out.put(problem.names().get(i), problem.names().get(i), x[i], Measure.NUMBER);
    }
    out.put("objective", "Objective", objective(), Measure.NUMBER)
        .put("function-evaluations", "Evaluations", solution.evaluations(), Measure.COUNT)
        .put("iteration-count", "Iterations", iterations(), Measure.COUNT);
    for (int j = 0; j < problem.conditions().size(); j++) {
      double multiplier = solution.constraints().get(j).multiplier();
      out.put("multiplier-" + (j + 1), "Multiplier", multiplier, Measure.NUMBER).add(check(j));
    }
    double[] objectives =
        solution.history().stream()
            .mapToDouble(step -> problem.sign() * step.objective())
            .toArray();
    double[] violations =
        solution.history().stream().mapToDouble(step -> step.violation()).toArray();
    return out.add(new Series("objective", "Objective", Measure.NUMBER, objectives))
        .add(new Series("violation", "Violation", Measure.NUMBER, violations))
        .build();
  }

  /** With more figures than the four of a design's results. */
  public Result forReading() {
    var values = new ArrayList<List<Phrase>>();
    for (int i = 0; i < solution.x().length; i++) {
      values.add(Table.row(problem.names().get(i), figures(solution.x()[i])));
    }
    values.add(Table.row("objective", figures(objective())));
    String title = solution.converged() ? "Optimum" : "Last point";
    ResultBuilder out =
        findings().add(new Table("values", title, List.of("Name", "Value"), values));
    var rows = new ArrayList<List<Phrase>>();
    for (Condition condition : problem.conditions()) {
      Solution.Constraint state = solution.constraints().get(rows.size());
      rows.add(
          Table.row(
              condition.text(),
              figures(condition.left().applyAsDouble(solution.x())),
              figures(condition.right().applyAsDouble(solution.x())),
              state.multiplier(),
              !state.satisfied() ? "VIOLATED" : state.active() ? "active" : "met"));
    }
    if (!rows.isEmpty()) {
      List<String> headings = List.of("Constraint", "Left", "Right", "Multiplier", "State");
      out.add(new Table("constraints", "Constraints", headings, rows));
    }
    return out.build();
  }

  private static String figures(double value) {
    return Numbers.format(value, FIGURES);
  }

  private double objective() {
    return problem.sign() * solution.objective();
  }

  private int iterations() {
    return Math.max(0, solution.history().size() - 1);
  }

  /** An equality is shown as the inequality on whose side its left value lies. */
  private Check check(int j) {
    Condition condition = problem.conditions().get(j);
    double left = condition.left().applyAsDouble(solution.x());
    double right = condition.right().applyAsDouble(solution.x());
    boolean atLeast =
        condition.relation() == Comparison.Relation.AT_LEAST
            || (condition.relation() == Comparison.Relation.EQUAL && left < right);
    boolean rounding =
        solution.constraints().get(j).satisfied() && (atLeast ? left < right : left > right);
    return new Check(
        "constraint-" + (j + 1),
        "Constraint " + (j + 1),
        rounding ? right : left,
        atLeast ? Check.Bound.AT_LEAST : Check.Bound.AT_MOST,
        OptionalDouble.of(right),
        Measure.NUMBER,
        Phrase.of("{}", condition.text()));
  }

  private ResultBuilder findings() {
    ResultBuilder out = Result.builder().add(status());
    if (solution.converged() && solution.starts().contains(Status.UNBOUNDED)) {
      out.add(
          Finding.warning(
              "local-optimum",
              "This optimum is only local: from another start the objective improved without end."));
    }
    return out;
  }

  private Finding status() {
    return switch (solution.status()) {
      case CONVERGED ->
          Finding.info(
              "converged",
              "Converged in {} iterations; {} evaluations from {}.",
              iterations(),
              solution.evaluations(),
              solution.starts().size() == 1 ? "one start" : solution.starts().size() + " starts");
      case INFEASIBLE ->
          Finding.error(
              "infeasible",
              "No feasible point was found. The nearest one, shown here, violates {}.",
              IntStream.range(0, problem.conditions().size())
                  .filter(j -> !solution.constraints().get(j).satisfied())
                  .mapToObj(j -> '"' + problem.conditions().get(j).text() + '"')
                  .collect(Collectors.joining(" and ")));
      case ITERATION_LIMIT ->
          Finding.error(
              "iteration-limit",
              "The search reached its limit before it converged; the point is {}.",
              solution.feasible() ? "feasible" : "not feasible");
      case UNBOUNDED ->
          Finding.error(
              "unbounded", "The objective improves without end. Add a bound or a constraint.");
      case UNDEFINED ->
          Finding.error(
              "undefined",
              "The formulas have no value at any start that was tried. Give a start at which they have.");
      case CANCELLED -> Finding.error("cancelled", "The search was cancelled.");
    };
  }
}
