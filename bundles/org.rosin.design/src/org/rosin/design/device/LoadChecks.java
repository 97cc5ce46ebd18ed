package org.rosin.design.device;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.design.LiningData;
import org.rosin.design.MetalData;
import org.rosin.design.cases.CaseRuns;
import org.rosin.design.cases.DesignCheck;
import org.rosin.design.cases.PeakLoad;
import org.rosin.design.cases.WorstCases;
import org.rosin.mechanics.device.Body;
import org.rosin.mechanics.device.Contact;
import org.rosin.mechanics.device.Loading;
import org.rosin.mechanics.device.SpinningRing;
import org.rosin.mechanics.device.StrengthCheck;

/**
 * Pressure, sliding speed, strength and the highest torque, over every application and duty step.
 */
public record LoadChecks(DesignCase design, CaseRuns runs, WorstCases worst, ResultBuilder out) {
  /**
   * In Pa. No lining of the library allows as much, so above it an unknown limit is an open
   * question.
   */
  private static final double HIGHEST_USUAL_PRESSURE = 10e6;

  public void write() {
    List<StrengthCheck> strengths =
        design.statics().strength(design.friction().nominal(), Double.NaN);
    strengths.forEach(strength -> worst.expect(DesignCheck.Part.LOADS, strength.check()));
    if (runs.loads().isEmpty()) {
      return;
    }
    var missing = new LinkedHashMap<String, Finding>();
    for (PeakLoad load : runs.loads()) {
      for (double mu : load.workingFrictions()) {
        design.lining().ifPresent(lining -> lining(lining, load, mu));
        if (design.slips()) {
          highestTorque(load, mu);
        }
        for (StrengthCheck strength : load.within().statics().strength(mu, load.actuation())) {
          Check check = strength.check();
          worst.offer(DesignCheck.Part.LOADS, check.in(load.name()));
          if (check.limit().isEmpty() && check.value() != 0) {
            missing.put(
                check.name(),
                Finding.incomplete(
                        "limit-missing",
                        "{} is not checked. Give its allowable value.",
                        check.label())
                    .at(strength.input()));
          }
        }
      }
    }
    missing.values().forEach(out::add);
    double pressure = worst.value(DesignCheck.LINING_PRESSURE);
    if (pressure > HIGHEST_USUAL_PRESSURE && worst.margin(DesignCheck.LINING_PRESSURE).isEmpty()) {
      out.add(
          Finding.incomplete(
                  "limit-missing",
                  "The lining pressure is {}, and the allowable pressure is unknown. Give the supplier's figure.",
                  Measure.PRESSURE.of(pressure))
              .at("lining.allowable-pressure"));
    }
    if (design.lining().isPresent()) {
      out.put(
              "sliding-speed",
              "Peak sliding speed in any case",
              worst.value(DesignCheck.SLIDING_SPEED),
              Measure.SLIDING_SPEED)
          .put("pv", "Peak pV in any case", worst.value(DesignCheck.PV), Measure.PV);
    }
    if (design.unit().isEmpty()) {
      spinning();
    }
  }

  private void lining(LiningData lining, PeakLoad load, double mu) {
    Contact contact = design.contact().orElseThrow();
    Loading unit = load.within().statics().loading(mu);
    double pressure = load.actuation() * unit.peakPressure();
    double slip = load.slipSpeed();
    worst.offer(
        DesignCheck.LINING_PRESSURE,
        load.name(),
        pressure,
        lining.allowablePressure(),
        Phrase.of(
            "the local peak at friction {}, against the allowable pressure of {}",
            mu,
            lining.name()));
    worst.offer(
        DesignCheck.SLIDING_SPEED,
        load.name(),
        slip * contact.outerRadius(),
        lining.allowableSpeed(),
        Phrase.of(
            "at the largest radius and {}, against the allowable speed of {}",
            Measure.ANGULAR_SPEED.of(slip),
            lining.name()));
    worst.offer(
        DesignCheck.PV,
        load.name(),
        pressure * slip * contact.pvRadius(),
        lining.allowablePv(),
        Phrase.of(
            "peak pressure times the highest sliding speed at that place, against the allowable pV of {}",
            lining.name()));
  }

  private void highestTorque(PeakLoad load, double mu) {
    design
        .demands()
        .maxTorque()
        .ifPresent(
            limit ->
                worst.offer(
                    DesignCheck.MAX_TORQUE,
                    load.name(),
                    load.actuation() * load.within().statics().loading(mu).torque(),
                    limit,
                    Phrase.of("at {}, against the highest torque allowed", design.level(mu))));
  }

  private void spinning() {
    MetalData metal = design.metal();
    Body body = design.statics().body(design.walls());
    var ring =
        new SpinningRing(
            body.innerRadius(), body.outerRadius(), metal.density(), metal.poissonRatio());
    CaseRuns.Peak fastest = runs.highestSpeed();
    double stress = ring.hoopStress(fastest.value());
    double factor = design.demands().burstFactor();
    boolean tensile = metal.limits().tensileStrength().isPresent();
    OptionalDouble strength = tensile ? metal.limits().tensileStrength() : metal.yieldStrength();
    ring.explain(new Worksheet(out), fastest.value());
    if (metal.poissonRatio() == MetalData.SAFE_POISSON) {
      out.assume(
          "Poisson's ratio is unknown; the stresses use its upper bound, {}.",
          MetalData.SAFE_POISSON);
    }
    worst.offer(
        DesignCheck.HOOP_STRESS,
        fastest.name(),
        stress,
        strength.stream().map(value -> value / factor).findFirst(),
        Phrase.of(
            "at the bore of a free ring at {}, against the {} strength of {} over the burst factor {}",
            Measure.ANGULAR_SPEED.of(fastest.value()),
            tensile || strength.isEmpty() ? "tensile" : "yield",
            metal.name(),
            factor));
    if (strength.isEmpty()
        && stress * factor > MetalData.Limits.weakest().tensileStrength().orElse(0)) {
      out.add(
          Finding.incomplete(
                  "limit-missing",
                  "Spinning stresses the metal to {}, and its strength is unknown. Give its tensile strength.",
                  Measure.PRESSURE.of(stress))
              .at("rotor.tensile-strength"));
    }
  }
}
