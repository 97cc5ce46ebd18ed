package org.rosin.measurement.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.design.duty.DutyPlan;
import org.rosin.design.materials.Provenance;
import org.rosin.measurement.log.Channel;
import org.rosin.measurement.log.Log;
import org.rosin.measurement.log.SplitLog;
import org.rosin.measurement.log.TestedDesign;
import org.rosin.model.design.Design;
import org.rosin.model.duty.Cooling;
import org.rosin.model.duty.CoolingMethod;
import org.rosin.model.input.Input;
import org.rosin.model.input.Inputs;
import org.rosin.model.material.Lining;
import org.rosin.model.trial.FrictionAxis;
import org.rosin.model.trial.Trial;
import org.rosin.thermal.Rig;

/** The friction and the cooling of a design, as far as a log determines them. */
public final class Fit {
  private final SplitLog split;
  private final Rig rig;
  private final Optional<FrictionFit> friction;
  private final Optional<CoolingFit> cooling;

  private Fit(
      SplitLog split, Rig rig, Optional<FrictionFit> friction, Optional<CoolingFit> cooling) {
    this.split = split;
    this.rig = rig;
    this.friction = friction;
    this.cooling = cooling;
  }

  public static Fit of(Trial trial, SplitLog split, TestedDesign specimen, Progress progress) {
    Log log = split.log();
    OptionalDouble stated =
        trial.isSetAmbient()
            ? OptionalDouble.of(trial.getAmbient())
            : log.has(Channel.AMBIENT)
                ? Arrays.stream(log.values(Channel.AMBIENT)).filter(Double::isFinite).average()
                : OptionalDouble.empty();
    double ambient = stated.orElse(specimen.rig().surroundings().ambient());
    Rig rig = specimen.at(ambient);
    boolean computable =
        log.first(FrictionPoint.THERMOMETERS).equals(Optional.of(Channel.TEMPERATURE));
    List<Boolean> surfaces =
        switch (computable ? trial.getFrictionAgainst() : FrictionAxis.MEASURED) {
          case BEST -> List.of(false, true);
          case MEASURED -> List.of(false);
          case SURFACE -> List.of(true);
        };
    return new Fit(
        split,
        rig,
        FrictionFitter.fit(FrictionPoint.of(split, specimen), surfaces, progress),
        log.first(Channel.THERMOMETERS)
            .flatMap(
                thermometer ->
                    CoolingFitter.fit(
                        CoolingStep.of(split, thermometer, ambient),
                        rig,
                        stated.isPresent(),
                        progress)));
  }

  public boolean hasFriction() {
    return friction.isPresent();
  }

  /** Whether the log determines nothing. */
  public boolean isEmpty() {
    return friction.isEmpty() && cooling.isEmpty();
  }

  /** That of the test: as stated, as fitted, or else the design's. */
  public double ambient() {
    return cooling
        .map(fit -> fit.of(CoolingTerm.AMBIENT).value())
        .orElse(rig.surroundings().ambient());
  }

  /** For people: tables, charts, findings and assumptions. */
  public Result result() {
    ResultBuilder out = Result.builder();
    if (!isEmpty()) {
      out.assume(
          "± is one standard deviation from the scatter of the log. Errors of calibration come on top.");
    }
    out.add(
        friction
            .map(fit -> new FrictionResults(fit, split.log(), rig).result())
            .orElseGet(() -> FrictionResults.none(split)));
    return out.add(
            cooling
                .map(fit -> new CoolingResults(fit, split.log(), rig).result())
                .orElseGet(() -> CoolingResults.none(split.log())))
        .build();
  }

  /** For scripts: the same as quantities and series. */
  public Result figures() {
    ResultBuilder out = Result.builder();
    friction.ifPresent(fit -> out.add(new FrictionResults(fit, split.log(), rig).figures()));
    cooling.ifPresent(fit -> out.add(new CoolingResults(fit, split.log(), rig).figures()));
    return out.build();
  }

  /**
   * Gives the design that was fitted the lining and the cooling of the log.
   *
   * @param source the name of the log
   */
  public void applyTo(Design design, String source) {
    friction.ifPresent(
        fit -> {
          Lining lining = FittedLining.of(fit, design, source);
          design.setLining(lining);
          Inputs.find(design, "mu").set(lining.getMuNominal());
        });
    cooling.ifPresent(fit -> apply(fit, design, source));
  }

  private static void apply(CoolingFit fit, Design design, String source) {
    if (design.getCooling() == null) {
      design.setCooling(DutyPlan.defaultCooling());
    }
    Cooling cooling = design.getCooling();
    if (cooling.getMethod() != CoolingMethod.TYPED) {
      // An area left from an earlier choice would come into force, and the fit knew none.
      cooling.unsetCoolingArea();
    }
    cooling.setMethod(CoolingMethod.TYPED);
    cooling.setFilmCoefficient(FittedLining.rounded(fit.film(0).value()));
    cooling.setFilmAtSpeed(FittedLining.rounded(fit.film(fit.model().speed()).value()));
    cooling.setSpeedExponent(FittedLining.rounded(fit.of(CoolingTerm.EXPONENT).value()));
    if (fit.fitted().contains(CoolingTerm.EMISSIVITY)) {
      Input emissivity = Inputs.find(design, "rotor.emissivity");
      emissivity.set(FittedLining.rounded(fit.of(CoolingTerm.EMISSIVITY).value()));
      Provenance.credit(
          emissivity, source, "Fitted to the test log, together with the film coefficients.");
    }
  }

  /**
   * The design's lining with the fitted friction, whose source is the log.
   *
   * @throws InputException if the log determines no friction
   */
  public Lining lining(Design design, String source) {
    return FittedLining.of(
        friction.orElseThrow(
            () -> new InputException(source, "determines no friction, so it gives no material.")),
        design,
        source);
  }
}
