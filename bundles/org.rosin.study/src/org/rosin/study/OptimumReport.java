package org.rosin.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.ResultKey;
import org.rosin.core.result.Table;
import org.rosin.core.result.Verdict;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.optimizer.Solution;
import org.rosin.optimizer.Variable;

/** Puts the outcome of an optimization into the shape of a result. */
final class OptimumReport {
  private static final double ONE_PERCENT = 0.01;

  /**
   * A constraint is not listed as binding if the goal's relative sensitivity to it is below this.
   */
  private static final double NEGLIGIBLE = 1e-4;

  private final List<Candidate> candidates;
  private final Candidate best;
  private final DesignProblem original;
  private final Objective objective;
  private final List<DesignVariable> designVariables;
  private final ResultBuilder out = Result.builder();

  /** The first candidate has the design's own materials. */
  OptimumReport(List<Candidate> candidates, Candidate best) {
    this.candidates = candidates;
    this.best = best;
    original = candidates.get(0).problem();
    objective = best.objective();
    designVariables = best.problem().designVariables();
  }

  private double goalBefore() {
    return objective
        .formula()
        .evaluate(original.terms().in(original.present(), original.presentValues()));
  }

  Result result() {
    double before = goalBefore();
    out.put("objective", objective.label(), best.value(), objective.measure())
        .put("objective-before", objective.label() + " before", before, objective.measure());
    comparison(before);
    out.add(conclusion());
    if (best.passes()) {
      worseThanBefore(before);
      binding();
    }
    if (candidates.size() > 1) {
      materials();
    }
    best.trial().result().checks().forEach(out::add);
    best.trial().result().findings().forEach(out::add);
    unchecked(best.trial()).ifPresent(out::add);
    long evaluations = candidates.stream().mapToLong(c -> c.solution().evaluations()).sum();
    return out.put("function-evaluations", "Analyses", evaluations, Measure.COUNT)
        .add(Convergence.chart(objective, best.solution().history()))
        .assume(
            "The search is local, from seeded starts; a better design may lie elsewhere within the bounds.")
        .assume(
            "{}",
            best.problem().reserve() > 0
                ? Phrase.of(
                    "Every check must keep a margin of {}, which is the study's reserve.",
                    Measure.PERCENT.of(best.problem().reserve()))
                : "The study asks for no reserve, so the optimum may lie on its limits.")
        .build();
  }

  /** Tells of the checks that constrain nothing. */
  static Optional<Finding> unchecked(DesignEvaluation trial) {
    return trial
        .withoutLimit()
        .map(
            labels ->
                Finding.warning(
                    "not-constrained",
                    "These checks have no limit, so they did not constrain the study: {}.",
                    labels));
  }

  private void comparison(double goalBefore) {
    var rows = new ArrayList<List<Phrase>>();
    double[] before = original.presentValues();
    for (int i = 0; i < before.length; i++) {
      DesignVariable designVariable = designVariables.get(i);
      out.put(
          designVariable.input().name(),
          designVariable.input().title(),
          best.x()[i],
          designVariable.measure());
      rows.add(
          row(designVariable.input().title(), before[i], best.x()[i], designVariable.measure()));
    }
    rows.add(row(objective.label() + " (goal)", goalBefore, best.value(), objective.measure()));
    for (ResultKey key : original.compared()) {
      String name = key.name();
      best.trial()
          .result()
          .quantity(key)
          .filter(q -> !name.equals(objective.formula().text()))
          .filter(
              q ->
                  designVariables.stream()
                      .noneMatch(designVariable -> designVariable.input().name().equals(name)))
          .ifPresent(
              q ->
                  rows.add(
                      row(
                          q.label(),
                          original.present().result().value(key),
                          q.value(),
                          q.measure())));
    }
    String after = best.passes() ? "After" : "Nearest";
    out.add(
        new Table(
            "before-after", "Before and after", List.of("", "Before", after, "Change"), rows));
  }

  private static List<Phrase> row(String label, double before, double after, Measure measure) {
    return Table.row(
        label, cell(before, measure), cell(after, measure), change(before, after, measure));
  }

  private static Object cell(double value, Measure measure) {
    return Double.isNaN(value) ? "none" : measure.of(value);
  }

  /** A temperature changes by a difference; all else by a share. */
  private static Object change(double before, double after, Measure measure) {
    if (measure == Measure.TEMPERATURE) {
      return cell(after - before, Measure.TEMPERATURE_DIFFERENCE);
    }
    double share = (after - before) / Math.abs(before);
    return Double.isFinite(share) ? (share > 0 ? "+" : "") + Verdict.percent(share) : "";
  }

  /** Says how the search ended. */
  Finding conclusion() {
    if (!best.passes()) {
      return conflict();
    }
    if (!best.solution().converged()) {
      return Finding.error(
          "iteration-limit",
          "The search reached its limit. This design passes, but a better one may lie close by.");
    }
    return Finding.info(
        "converged",
        "{}: from {} to {}{}.",
        objective.label(),
        cell(goalBefore(), objective.measure()),
        objective.measure().of(best.value()),
        candidates.size() > 1 ? ", with " + best.problem().materials() : "");
  }

  private void worseThanBefore(double before) {
    if (best.solution().converged()
        && objective.sign() * (best.value() - before) > 1e-4 * Math.abs(before)) {
      out.add(
          Finding.info(
              "worse-than-before",
              "The goal is worse than before, because the present design {}.",
              original.accepts(original.present())
                  ? "is outside the study's bounds, steps, constraints or tolerances"
                  : original.present().result().passed()
                      ? "lacks the reserve"
                      : "fails its checks"));
    }
  }

  private void binding() {
    var rows = new ArrayList<List<Phrase>>();
    List<String> names = best.problem().constraintNames();
    for (int j = 0; j < names.size(); j++) {
      Solution.Constraint state = best.solution().constraints().get(j);
      Check check = best.trial().result().check(names.get(j)).orElseThrow();
      double gain = Math.abs(state.multiplier()) * best.problem().perLimit(j, check);
      if (state.active() && (gain == 0 || gain > NEGLIGIBLE * Math.abs(best.value()))) {
        rows.add(
            gain(
                "gain-" + check.name(),
                check.label(),
                check.measure().of(check.limit().orElse(0)),
                gain));
      }
    }
    for (int i = 0; i < designVariables.size(); i++) {
      double multiplier = best.solution().boundMultipliers()[i];
      if (multiplier > 0 && atBound(i)) {
        DesignVariable designVariable = designVariables.get(i);
        boolean low = nearerToLower(i);
        double bound = low ? designVariable.variable().lower() : designVariable.variable().upper();
        rows.add(
            gain(
                "gain-bound-" + designVariable.input().name(),
                designVariable.input().title() + (low ? ", lower bound" : ", upper bound"),
                designVariable.measure().of(bound),
                multiplier * Math.abs(bound)));
      }
    }
    if (!rows.isEmpty()) {
      List<String> headings =
          List.of("Constraint", "Limit", "Gain if relaxed by 1 %", "Of the goal");
      out.add(new Table("binding", "What holds the optimum back", headings, rows))
          .assume(
              "Each gain is a first-order estimate from the constraint's multiplier{}.",
              designVariables.stream()
                      .anyMatch(designVariable -> designVariable.variable().discrete())
                  ? ", with whole numbers fixed and all other sizes free of their steps"
                  : "");
    }
  }

  private boolean atBound(int i) {
    return designVariables.get(i).boundAt(best.x()[i]).isPresent();
  }

  private boolean nearerToLower(int i) {
    Variable variable = designVariables.get(i).variable();
    return best.x()[i] - variable.lower() <= variable.upper() - best.x()[i];
  }

  private List<Phrase> gain(String name, String label, Amount limit, double perLimit) {
    Measure measure =
        objective.measure() == Measure.TEMPERATURE
            ? Measure.TEMPERATURE_DIFFERENCE
            : objective.measure();
    double gain = ONE_PERCENT * perLimit;
    out.put(name, "Gain from 1 %: " + label, gain, measure);
    return Table.row(
        label, limit, measure.of(gain), cell(gain / Math.abs(best.value()), Measure.PERCENT));
  }

  private Finding conflict() {
    List<String> failed = best.problem().unmet(best.trial()).stream().map(Check::label).toList();
    var held = new ArrayList<String>();
    for (int i = 0; i < designVariables.size(); i++) {
      if (atBound(i)) {
        held.add(
            designVariables.get(i).input().name() + (nearerToLower(i) ? " (lower)" : " (upper)"));
      }
    }
    String cause = "It cannot meet: " + String.join("; ", failed) + ".";
    if (failed.size() > 1) {
      cause = "These conflict: " + String.join("; ", failed) + ".";
    } else if (failed.isEmpty()) {
      cause =
          best.trial().hasNoErrors()
              ? "The goal has no value there."
              : "The device does not work there.";
    }
    return Finding.error(
        "infeasible",
        "No design was found that passes{}; the nearest is shown. {}{}",
        best.problem().reserve() > 0
            ? Phrase.of(" with a reserve of {}", Measure.PERCENT.of(best.problem().reserve()))
            : "",
        cause,
        held.isEmpty() ? "" : " At their bounds: " + String.join(", ", held) + ".");
  }

  private void materials() {
    List<List<Phrase>> rows =
        candidates.stream()
            .sorted(Candidate.ranking())
            .map(
                c ->
                    Table.row(
                        c.problem().materials(),
                        c.passes() ? objective.measure().of(c.value()) : "none passes",
                        c.passes() ? Verdict.of(c.trial().result()).word() : "FAIL",
                        c.trial().result().checks().size() - c.trial().checksWithLimit().size()))
            .toList();
    List<String> headings =
        List.of("Materials", objective.label(), "Verdict", "Checks without a limit");
    out.add(new Table("materials", "The best design with each material", headings, rows));
  }
}
