package org.rosin.design.cases;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rosin.core.Progress;
import org.rosin.core.result.Check;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.design.actuator.SpringActuator;
import org.rosin.design.machine.MotionResults;
import org.rosin.mechanics.device.Statics;
import org.rosin.study.advice.Working;

/** Finds the formulas behind a check, worked in the case that governs it. */
public final class CheckWorkings {
  private CheckWorkings() {}

  /** Empty unless a case of the design gives the check's very value. */
  public static Optional<Working> of(DesignCase design, Check check) {
    CaseRuns runs = CaseRuns.of(design, duty -> true, Detail.NUMBERS, Progress.NONE);
    return Stream.of(
            runs.loads().stream()
                .flatMap(
                    load -> load.workingFrictions().stream().map(mu -> sheet(design, load, mu))),
            runs.applications().stream().map(MotionResults::worked),
            SpringActuator.among(design.actuator()).stream()
                .map(SpringActuator::workedWhenReleased))
        .flatMap(Function.identity())
        .flatMap(
            sheet ->
                Working.of(sheet, check.measure().of(check.value()), Working.IN_GOVERNING_CASE)
                    .stream())
        .findFirst();
  }

  private static Result sheet(DesignCase design, PeakLoad load, double mu) {
    ResultBuilder out = Result.builder();
    Statics statics = load.within().statics();
    Worksheet sheet = new Worksheet(out).let("mu", "Friction coefficient", mu, Measure.NUMBER);
    statics.explain(sheet, mu, load.actuation());
    design
        .contact()
        .ifPresent(
            contact -> {
              double pressure = load.actuation() * statics.loading(mu).peakPressure();
              sheet
                  .let("omega", "Slip speed", load.slipSpeed(), Measure.ANGULAR_SPEED)
                  .let("r", "Largest radius", contact.outerRadius(), Measure.LENGTH)
                  .put(
                      "case-speed",
                      "Sliding speed",
                      load.slipSpeed() * contact.outerRadius(),
                      Measure.SLIDING_SPEED,
                      "v = omega * r")
                  .let("p", "Peak pressure", pressure, Measure.PRESSURE)
                  .let("r", "Radius of the peak", contact.pvRadius(), Measure.LENGTH)
                  .put(
                      "case-pv",
                      "pV",
                      pressure * load.slipSpeed() * contact.pvRadius(),
                      Measure.PV,
                      "pV = p * omega * r");
            });
    return out.build();
  }
}
