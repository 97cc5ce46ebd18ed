package org.rosin.design.duty;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rosin.core.Phrase;
import org.rosin.core.result.Equation;
import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.design.DesignKeys;
import org.rosin.design.actuator.SpringActuator;
import org.rosin.design.cases.DesignCheck;
import org.rosin.design.cases.WorstCases;
import org.rosin.mechanics.PiecewiseLinear;
import org.rosin.mechanics.device.Contact;
import org.rosin.mechanics.device.Loading;
import org.rosin.thermal.Rig;

/**
 * Lining wear by the energy form of Archard's law: the worn volume is the friction work times a
 * rate, which may follow the surface temperature. The depth is taken where pressure times sliding
 * speed is highest.
 */
public record Wear(DesignCase design, List<DutyRun> runs, WorstCases worst, Worksheet sheet) {
  void write() {
    if (design.duties().data().wearRate().isEmpty()) {
      withoutRate();
      return;
    }
    DutyRun deepest = Collections.max(runs, Comparator.comparingDouble(this::depth));
    PiecewiseLinear rate = design.duties().data().wearRate().get();
    double energy = deepest.outcome().energy();
    double meanRate = energy > 0 ? deepest.outcome().wornVolume() / energy : rate.ys()[0];
    sheet
        .let("k_w", "Mean wear rate in that duty", meanRate, Measure.WEAR_RATE)
        .let("K_w", "Ratio of peak to mean pV", concentration(deepest), Measure.NUMBER)
        .let(
            "E_d",
            "Friction energy of the duty that wears most",
            deepest.outcome().energy(),
            Measure.ENERGY)
        .put(
            "wear",
            "Most wear in one duty",
            depth(deepest),
            Measure.LENGTH,
            "s_w = K_w * k_w * E_d / A_l");
    assume(rate);
    for (DutyRun run : runs) {
      worst.offer(
          DesignCheck.WEAR,
          run.name(),
          depth(run),
          new HeatEquations(design, run.rig())
              .wear(run.within().mu(), run.outcome().wornVolume(), run.outcome().energy()),
          OptionalDouble.of(allowance(run)),
          Phrase.of(
              "where the lining wears most{}, against {}",
              typical(),
              run.duty().wearAllowance().isPresent() ? "the wear allowance" : "its thickness"));
      run.duty()
          .requiredLife()
          .ifPresent(
              required ->
                  worst.offer(
                      DesignCheck.LINING_LIFE,
                      run.name(),
                      life(run),
                      Equation.of("L = n * s_a / s_w")
                          .where(
                              "n",
                              "Applications in the duty",
                              run.outcome().count(),
                              Measure.NUMBER)
                          .where("s_a", "Wear allowance", allowance(run), Measure.LENGTH)
                          .where("s_w", "Wear in one duty", depth(run), Measure.LENGTH),
                      OptionalDouble.of(required),
                      Phrase.of(
                          "applications of this duty alone{}, against its required life",
                          typical())));
    }
    lives();
  }

  private void lives() {
    List<DutyRun> wearing =
        DutyRun.ofStatedDuties(runs).stream().filter(run -> run.outcome().energy() > 0).toList();
    wearing.stream()
        .mapToDouble(this::life)
        .min()
        .ifPresent(
            least ->
                sheet
                    .out()
                    .put(DesignKeys.LINING_LIFE, "Least lining life in applications", least));
    adjustmentInterval(wearing);
    if (wearing.stream().anyMatch(run -> run.duty().wearAllowance().isEmpty())) {
      sheet
          .out()
          .assume(
              "Where a duty gives no wear allowance, the whole thickness of the lining may wear away.");
    }
  }

  private String typical() {
    return design.duties().data().typicalWear().isPresent() ? ", at a typical wear rate" : "";
  }

  private void assume(PiecewiseLinear rate) {
    ResultBuilder out = sheet.out();
    out.assume(
        rate.xs().length == 1
            ? "Wear is in proportion to the friction energy at any temperature; a hot lining wears faster."
            : "The wear rate follows the mean surface temperature; beyond its ends the curve holds its end value.");
    design
        .duties()
        .data()
        .typicalWear()
        .ifPresent(
            typical -> {
              out.assume(
                  "The wear rates are typical and unverified. They are {}.", typical.wearSource());
              runs.stream()
                  .map(DutyRun::duty)
                  .distinct()
                  .filter(duty -> duty.requiredLife().isPresent())
                  .forEach(
                      duty ->
                          out.add(
                              Finding.incomplete(
                                      "life-not-checked",
                                      "The required life of \"{}\" is compared only with a typical wear rate, which cannot prove it. Give the lining's wear rate.",
                                      duty.name())
                                  .at("lining.wear-rate")));
            });
  }

  private void adjustmentInterval(List<DutyRun> wearing) {
    double wear = SpringActuator.among(design.actuator()).map(SpringActuator::wear).orElse(0.0);
    OptionalDouble fewest =
        wearing.stream().mapToDouble(run -> life(run) * wear / allowance(run)).min();
    if (wear > 0 && fewest.isPresent()) {
      sheet
          .out()
          .put(
              "adjustment-interval",
              "Fewest applications between adjustments",
              fewest.getAsDouble(),
              Measure.NUMBER);
    }
  }

  private void withoutRate() {
    Stream.of(DesignCheck.WEAR, DesignCheck.LINING_LIFE)
        .filter(kind -> kind.appliesTo(design))
        .forEach(kind -> worst.notChecked(kind, "the lining's wear rate is unknown"));
    for (DutyRun run : runs) {
      PlannedDuty duty = run.duty();
      if (duty.requiredLife().isPresent() || duty.wearAllowance().isPresent()) {
        sheet
            .out()
            .add(
                Finding.incomplete(
                        "life-not-checked",
                        "The {} of \"{}\" cannot be checked. Give the lining's wear rate.",
                        duty.requiredLife().isPresent() ? "required life" : "wear allowance",
                        duty.name())
                    .at("lining.wear-rate"));
      }
    }
  }

  /** The highest pressure times sliding speed over its mean on the lining. */
  private static double concentration(DutyRun run) {
    return concentration(run.rig(), run.within().mu());
  }

  /** The same for a rig, at a friction. */
  public static double concentration(Rig rig, double mu) {
    Contact contact = rig.pair().contact();
    Loading unit = rig.statics().loading(mu);
    return Math.max(
        1, mu * unit.peakPressure() * contact.pvRadius() * contact.liningArea() / unit.torque());
  }

  private double depth(DutyRun run) {
    return concentration(run)
        * run.outcome().wornVolume()
        / run.rig().pair().contact().liningArea();
  }

  private double allowance(DutyRun run) {
    return run.duty().wearAllowance().orElse(design.walls().lining());
  }

  /** In applications; endless for a duty that makes no heat. */
  private double life(DutyRun run) {
    return depth(run) > 0
        ? allowance(run) * run.outcome().count() / depth(run)
        : Double.POSITIVE_INFINITY;
  }
}
