package org.rosin.rated;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Equation;
import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignKeys;
import org.rosin.design.cases.DesignCheck;
import org.rosin.design.cases.WorstCases;
import org.rosin.design.duty.DutyRun;

/** The friction work of a bought unit against its ratings, and its life. */
record WorkChecks(WorkRatings ratings, List<DutyWork> duties, WorstCases worst, ResultBuilder out) {
  void write() {
    for (DutyWork duty : duties) {
      perApplication(duty);
      if (duty.repeats() || duty.drags()) {
        repeated(duty);
      }
      total(duty);
    }
    out.put(
        "largest-work",
        "Most work in one application",
        duties.stream().mapToDouble(duty -> duty.largest(true)).max().orElseThrow(),
        Measure.ENERGY);
    List<DutyRun> stated = DutyRun.ofStatedDuties(duties.stream().map(DutyWork::run).toList());
    List<DutyWork> working =
        duties.stream()
            .filter(
                duty ->
                    stated.stream().anyMatch(run -> run == duty.run())
                        && duty.work() > 0
                        && duty.run().outcome().finished())
            .toList();
    if (!working.isEmpty()) {
      ratings.total().ifPresent(total -> life(total, working));
      permissibleRate(working);
    }
  }

  private void perApplication(DutyWork duty) {
    // With both ratings, the stored work judges a drag, since the unit cools while it drags.
    double work = duty.largest(ratings.coolingTime().isEmpty());
    OptionalDouble limit = ratings.atOnce(duty);
    offer(
        duty,
        "work-per-application",
        "Work per application",
        Measure.ENERGY.of(work),
        limit,
        duty.rare() && ratings.emergency().isPresent() ? "emergency work" : "work per application");
    if (limit.isEmpty() && work > 0) {
      missing(
          "work-per-application",
          "The unit slips, and nothing limits its heat. Give its work per application.");
    }
  }

  private void repeated(DutyWork duty) {
    if (!duty.rare()) {
      offer(
          duty,
          "work-per-hour",
          "Work per hour",
          Measure.HOURLY_WORK.of(duty.power()),
          ratings.power(),
          "work per hour");
    }
    // A unit that may take the whole duty at once needs no cooling.
    boolean fitsAtOnce = duty.cycles().isPresent() && duty.work() <= ratings.atOnce(duty).orElse(0);
    OptionalDouble coolingTime = ratings.coolingTime();
    boolean known = coolingTime.isPresent() || fitsAtOnce;
    double stored =
        coolingTime.isPresent()
            ? duty.storedWork(coolingTime.getAsDouble())
            : fitsAtOnce ? duty.work() : Double.NaN;
    worst.offer(
        DesignCheck.Part.DUTY,
        Check.atMost(
                "stored-work",
                "Work stored as heat",
                Measure.ENERGY.of(stored),
                known ? ratings.atOnce(duty) : OptionalDouble.empty(),
                Phrase.of(
                    known
                        ? "an application with the heat that earlier ones left, against the work per application"
                        : "it needs the work per application and the work per hour"))
            .in(duty.run().name()));
    coolingTime.ifPresent(
        time ->
            out.assume(
                "The unit cools as one body. Its time constant is the work per application divided by the work per hour, {}.",
                Measure.TIME.of(time)));
    if (!known && ratings.power().isEmpty()) {
      missing(
          "work-per-hour",
          "A duty repeats or drags, and the cooling of the unit is unknown. Give its work per hour.");
    }
  }

  private void total(DutyWork duty) {
    offer(
        duty,
        "total-work",
        "Work in one duty",
        Measure.LARGE_ENERGY.of(duty.work()),
        ratings.total(),
        "total work");
    OptionalDouble required = duty.run().duty().requiredLife();
    if (required.isPresent() && ratings.total().isPresent()) {
      worst.offer(
          DesignCheck.LINING_LIFE,
          duty.run().name(),
          duty.life(ratings.total().getAsDouble()),
          Equation.of("L = W_t / W_m")
              .where("W_t", "Total work", ratings.total().getAsDouble(), Measure.LARGE_ENERGY)
              .where(
                  "W_m", "Mean work of an application", duty.work() / duty.count(), Measure.ENERGY),
          required,
          Phrase.of(
              "the total work over the mean work of an application of this duty, against its required life"));
    } else if (required.isPresent()) {
      worst.notChecked(DesignCheck.LINING_LIFE, "the unit's total work is unknown");
      out.add(
          Finding.incomplete(
                  "life-not-checked",
                  "The required life of \"{}\" cannot be checked. Give the unit's total work.",
                  duty.run().duty().name())
              .at("total-work"));
    }
  }

  private void life(double total, List<DutyWork> working) {
    DutyWork shortest =
        Collections.min(working, Comparator.comparingDouble(duty -> duty.life(total)));
    new Worksheet(out)
        .let("W_t", "Total work", total, Measure.LARGE_ENERGY)
        .let(
            "W_m",
            "Mean work of an application",
            shortest.work() / shortest.count(),
            Measure.ENERGY)
        .put(
            DesignKeys.LINING_LIFE,
            "Least life in applications",
            shortest.life(total),
            "L = W_t / W_m");
    working.stream()
        .filter(duty -> duty.cycles().isEmpty())
        .mapToDouble(duty -> total / duty.power())
        .min()
        .ifPresent(
            time -> out.put("life-time", "Least life in running time", time, Measure.LONG_TIME));
  }

  /**
   * The makers' rule, solved for the rate. No more stops fit into an hour than their time allows.
   */
  private void permissibleRate(List<DutyWork> working) {
    if (ratings.coolingTime().isEmpty()) {
      return;
    }
    double most = ratings.perApplication().orElseThrow();
    double coolingTime = ratings.coolingTime().getAsDouble();
    working.stream()
        .filter(duty -> !duty.rare())
        .flatMap(duty -> duty.steps().stream())
        .filter(step -> !step.drags() && step.work() > 0)
        .mapToDouble(
            step ->
                step.work() >= most
                    ? 0
                    : 1 / Math.max(step.time(), -coolingTime * Math.log1p(-step.work() / most)))
        .min()
        .ifPresent(
            rate ->
                out.put(
                    DesignKeys.PERMISSIBLE_RATE,
                    "Permissible applications in the worst case",
                    rate));
  }

  private void offer(
      DutyWork duty, String name, String label, Amount value, OptionalDouble limit, String rating) {
    worst.offer(
        DesignCheck.Part.DUTY,
        Check.atMost(name, label, value, limit, UnitChecks.against(rating, limit))
            .in(duty.run().name()));
  }

  private void missing(String input, String message) {
    out.add(Finding.incomplete("limit-missing", "{}", message).at(input));
  }
}
