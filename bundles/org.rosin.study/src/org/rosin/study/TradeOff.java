package org.rosin.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.Progress;
import org.rosin.core.chart.Chart;
import org.rosin.core.chart.LineChart;
import org.rosin.core.chart.LineChart.Curve;
import org.rosin.core.chart.LineChart.Style;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Series;
import org.rosin.core.result.Table;
import org.rosin.core.units.Measure;
import org.rosin.model.document.Document;
import org.rosin.model.io.Resolver;
import org.rosin.model.study.Study;
import org.rosin.optimizer.Method;
import org.rosin.optimizer.ParetoPoint;

/**
 * The Pareto front between a study's two goals.
 *
 * @param result a table, series and the chart {@code pareto}, whose first curve holds the designs
 * @param designs copies that pass every check, from the best in the first goal to the best in the
 *     second
 */
public record TradeOff(Result result, List<Document> designs) {
  /** The name of the table and of the chart of the front. */
  public static final String FRONT = "pareto";

  private static final String FIRST_GOAL = "objective";
  private static final String SECOND_GOAL = "second-objective";

  private record Member(DesignProblem problem, ParetoPoint point, DesignEvaluation trial) {}

  /**
   * Traces the front. The user's own materials are looked for near the design's file.
   *
   * @throws InputException if the design or the study is bad
   * @throws java.util.concurrent.CancellationException on a cancel
   */
  public static TradeOff of(
      Document design, Study study, Resolver files, Method method, Progress progress) {
    Studies.require(design, study);
    List<DesignProblem> problems = DesignProblem.of(design, study, files, progress);
    List<Objective> goals = goals(study, problems.get(0).terms());
    var members = new ArrayList<Member>();
    for (DesignProblem problem : problems) {
      var share = new PartialProgress(progress, problems.indexOf(problem), problems.size());
      DesignProblem.optimizer(study, method, share)
          .pareto(problem.strict(goals), study.getFrontPoints())
          .stream()
          .map(point -> rounded(problem, goals, point))
          .filter(member -> problem.accepts(member.trial))
          .forEach(members::add);
    }
    List<Member> front = ParetoPoint.nonDominated(members, Member::point);
    ResultBuilder out = Result.builder();
    if (front.isEmpty()) {
      out.add(
          Finding.error(
              "infeasible",
              "No design was found that passes. Optimize for one goal to see what conflicts."));
    } else {
      describe(front, goals, problems, out);
    }
    return new TradeOff(
        out.build(), front.stream().map(m -> m.problem.designAt(m.point.x())).toList());
  }

  /** The value of the first goal for the design with this index. */
  public double firstGoal(int design) {
    return goal(FIRST_GOAL, design);
  }

  public double secondGoal(int design) {
    return goal(SECOND_GOAL, design);
  }

  private double goal(String name, int design) {
    return result.series().stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow()
        .values()[design];
  }

  private static List<Objective> goals(Study study, FormulaScope terms) {
    Objective first = Objective.first(study, terms);
    return Studies.field(
        study,
        "second-goal",
        () -> {
          Objective second = Objective.second(study, terms);
          if (first.sign() == second.sign()
              && first.formula().root().equals(second.formula().root())) {
            throw new InputException("", "is the same as the goal. Choose another.");
          }
          return List.of(first, second);
        });
  }

  private static Member rounded(DesignProblem problem, List<Objective> goals, ParetoPoint exact) {
    double[] x = Rounding.of(problem, exact.x());
    DesignEvaluation trial = problem.at(x);
    ToDoubleFunction<String> values = problem.terms().in(trial, x);
    return new Member(
        problem,
        new ParetoPoint(x, goals.get(0).signed(values), goals.get(1).signed(values)),
        trial);
  }

  private static void describe(
      List<Member> front, List<Objective> goals, List<DesignProblem> problems, ResultBuilder out) {
    var columns = new ArrayList<Series>();
    columns.add(column(FIRST_GOAL, goals.get(0), front, ParetoPoint::first));
    columns.add(column(SECOND_GOAL, goals.get(1), front, ParetoPoint::second));
    List<DesignVariable> designVariables = problems.get(0).designVariables();
    for (DesignVariable designVariable : designVariables) {
      int i = designVariables.indexOf(designVariable);
      double[] values = front.stream().mapToDouble(member -> member.point.x()[i]).toArray();
      columns.add(
          new Series(
              designVariable.input().name(),
              designVariable.input().title(),
              designVariable.measure(),
              values));
    }
    columns.forEach(out::add);
    out.put("designs", "Designs on the front", front.size(), Measure.COUNT)
        .add(table(front, columns, problems.size() > 1))
        .add(chart(goals, columns, problems.get(0)));
    front.forEach(
        member -> {
          OptimumReport.unchecked(member.trial).ifPresent(out::add);
          member.trial.result().findings().stream()
              .filter(Finding::essential)
              .findFirst()
              .filter(open -> !out.build().hasFinding(open.code()))
              .ifPresent(out::add);
        });
  }

  private static Series column(
      String name, Objective goal, List<Member> front, ToDoubleFunction<ParetoPoint> signed) {
    double[] values =
        front.stream().mapToDouble(m -> goal.sign() * signed.applyAsDouble(m.point)).toArray();
    return new Series(name, goal.label(), goal.measure(), values);
  }

  private static Table table(List<Member> front, List<Series> columns, boolean materials) {
    var headings = new ArrayList<>(List.of("Design"));
    columns.forEach(column -> headings.add(column.label()));
    if (materials) {
      headings.add("Materials");
    }
    var rows = new ArrayList<List<Phrase>>();
    for (Member member : front) {
      var cells = new ArrayList<Object>(List.of(rows.size() + 1));
      columns.forEach(column -> cells.add(column.measure().of(column.values()[rows.size()])));
      cells.add(member.problem.materials());
      rows.add(Table.row(cells.subList(0, headings.size()).toArray()));
    }
    return new Table(FRONT, "Pareto front", headings, rows);
  }

  private static Chart chart(List<Objective> goals, List<Series> columns, DesignProblem original) {
    ToDoubleFunction<String> present =
        original.terms().in(original.present(), original.presentValues());
    return LineChart.of(
        FRONT,
        "Pareto front",
        goals.get(0).axis(),
        goals.get(1).axis(),
        List.of(
            new Curve(
                "Best designs",
                columns.get(0).values(),
                columns.get(1).values(),
                Style.LINE_AND_POINTS),
            new Curve(
                "Design before",
                new double[] {goals.get(0).formula().evaluate(present)},
                new double[] {goals.get(1).formula().evaluate(present)},
                Style.POINTS)));
  }
}
