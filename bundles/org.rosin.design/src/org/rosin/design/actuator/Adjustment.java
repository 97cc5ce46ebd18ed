package org.rosin.design.actuator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.rosin.core.Phrase;
import org.rosin.core.chart.LineChart;
import org.rosin.core.result.Check;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.design.cases.DesignCheck;
import org.rosin.design.cases.WorstCases;
import org.rosin.mechanics.spring.Spring;
import org.rosin.mechanics.spring.SpringChart;
import org.rosin.mechanics.spring.SpringSet;

/**
 * The wear at which a spring-applied device must be adjusted. Torque and pressure are proportional
 * to the force, so the margins of their checks give the band in which the force must stay.
 */
public final class Adjustment {
  private final SpringActuator actuator;
  private final SpringSet springs;
  private final List<Check> checks;

  /** A wear, and what happens at it. */
  private record Limit(double wear, String reason) {}

  private Adjustment(SpringActuator actuator, WorstCases worst) {
    this.actuator = actuator;
    this.springs = actuator.springs();
    this.checks =
        Arrays.stream(DesignCheck.Part.values())
            .flatMap(part -> worst.checks(part).stream())
            .filter(check -> check.limit().isPresent() && check.value() > 0)
            .filter(
                check ->
                    check.measure() == Measure.TORQUE
                        || check.name().equals(DesignCheck.LINING_PRESSURE.id()))
            .toList();
  }

  /** Adds the wear and the chart of the springs, once all operating cases have been offered. */
  public static void write(DesignCase design, WorstCases worst, Detail detail, ResultBuilder out) {
    SpringActuator.among(design.actuator())
        .ifPresent(
            actuator -> {
              var adjustment = new Adjustment(actuator, worst);
              if (actuator.wear() > 0) {
                adjustment.wearOfDuty(worst);
                if (!design.rating().selfLocks() && adjustment.weakest() > 0) {
                  adjustment.due(design.walls().lining(), out);
                }
              }
              boolean meantToSlip =
                  design.demands().limiter().isPresent() || design.machine().roll().isPresent();
              if (actuator.release().isEmpty() && !meantToSlip) {
                out.add(
                    Finding.warning(
                            "never-released",
                            "Nothing releases the springs, so the force and the stroke to release them are not checked.")
                        .at("actuator.release"));
              }
              if (detail == Detail.FULL) {
                out.add(adjustment.chart());
              }
            });
  }

  /** Nobody adjusts the device in the middle of a duty. */
  private void wearOfDuty(WorstCases worst) {
    worst.checks(DesignCheck.Part.DUTY).stream()
        .filter(check -> check.name().equals(DesignCheck.WEAR.id()) && check.limit().isPresent())
        .forEach(
            check ->
                worst.offer(
                    DesignCheck.WEAR,
                    check.operatingCase(),
                    check.value(),
                    check.equation().orElseThrow(),
                    OptionalDouble.of(actuator.wear()),
                    Phrase.of(
                        "where the lining wears most, against the wear between adjustments")));
  }

  private double weakest() {
    return springs.force(springs.weakest(0, actuator.wear()));
  }

  private DoubleStream limitsOverValues(Check.Bound bound) {
    return checks.stream()
        .filter(check -> check.bound() == bound)
        .mapToDouble(check -> check.limit().orElseThrow() / check.value());
  }

  /** The spring force at which the first check of a least torque fails. */
  private double leastForce() {
    return weakest() * limitsOverValues(Check.Bound.AT_LEAST).max().orElse(0);
  }

  private double mostForce() {
    return springs.force(springs.strongest(0, actuator.wear()))
        * limitsOverValues(Check.Bound.AT_MOST).min().orElse(Double.POSITIVE_INFINITY);
  }

  private void due(double lining, ResultBuilder out) {
    double none = Double.POSITIVE_INFINITY;
    var limits =
        new ArrayList<>(
            List.of(
                new Limit(lining, "the lining is worn away"),
                new Limit(
                    springs.wearWithin(Math.max(leastForce(), 1e-9 * weakest()), none, lining),
                    "the torque is too low"),
                new Limit(
                    springs.wearWithin(0, mostForce(), lining),
                    "the torque or the pressure is too high")));
    actuator
        .release()
        .ifPresent(
            by -> {
              double overcome = actuator.overcomeBy(by);
              boolean lifts = springs.force(springs.strongest(actuator.released(), 0)) <= overcome;
              limits.add(
                  new Limit(
                      lifts ? springs.wearWithin(0, overcome, lining) : 0,
                      "the release is too weak"));
              limits.add(
                  new Limit(
                      Math.max(0, by.stroke() / (by.ratio() * springs.travel()) - by.clearance()),
                      "the stroke of the release is used up"));
            });
    Limit first = Collections.min(limits, Comparator.comparingDouble(Limit::wear));
    out.put("adjustment-wear", "Wear at which adjustment is due", first.wear, Measure.LENGTH);
    if (first.wear > 0) {
      out.add(
          Finding.info(
                  "adjustment-due",
                  "Adjust or reline before each face or shoe has worn by {}. Then {}.",
                  Measure.LENGTH.of(first.wear),
                  first.reason)
              .at("actuator.wear"));
    }
  }

  private LineChart chart() {
    var marks = new ArrayList<LineChart.Limit>();
    var points = new ArrayList<>(List.of(new SpringChart.Point("New", springs.installed())));
    if (actuator.wear() > 0) {
      points.add(new SpringChart.Point("Worn", springs.deflection(actuator.wear())));
    }
    double deepest = springs.deflection(actuator.released());
    actuator
        .release()
        .ifPresent(
            by -> {
              points.add(new SpringChart.Point("Released", deepest));
              marks.add(new LineChart.Limit("the release overcomes", actuator.overcomeBy(by)));
            });
    if (leastForce() > 0) {
      marks.add(new LineChart.Limit("the torque needs", leastForce()));
    }
    Spring spring = springs.spring();
    return SpringChart.of(
        deflection -> springs.count() * spring.force(deflection),
        Math.max(deepest, Math.min(1.25 * deepest, spring.fullDeflection())),
        points,
        marks);
  }
}
