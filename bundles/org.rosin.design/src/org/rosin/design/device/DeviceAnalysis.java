package org.rosin.design.device;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.design.DesignKeys;
import org.rosin.design.FrictionRange;
import org.rosin.design.LiningData;
import org.rosin.design.RotorMass;
import org.rosin.design.actuator.ActuatorData;
import org.rosin.design.cases.CaseRuns;
import org.rosin.design.cases.DesignCheck;
import org.rosin.design.cases.OperatingCase;
import org.rosin.design.cases.WorstCases;
import org.rosin.mechanics.device.Body;
import org.rosin.mechanics.device.Rating;

/** The statics of a design's device, its mass, and its checks over the operating cases. */
public final class DeviceAnalysis {
  // Rosin's own floors for a part that can be made and handled; no standard gives them. Lengths in
  // m.
  private static final double THINNEST_METAL = 1e-3;
  private static final double THINNEST_METAL_PER_RADIUS = 0.01;
  private static final double THINNEST_DRY_LINING = 1e-3;
  private static final double THINNEST_WET_LINING = 0.4e-3;

  /**
   * The scatter of friction that is assumed for a lining with no range. The value is Rosin's own.
   */
  private static final double USUAL_SCATTER = 0.1;

  private final DesignCase design;
  private final WorstCases worst;
  private final FrictionRange friction;
  private final ResultBuilder out = Result.builder();

  private DeviceAnalysis(DesignCase design, WorstCases worst) {
    this.design = design;
    this.worst = worst;
    this.friction = design.friction();
  }

  /** Offers the checks to {@code worst}, and returns all else. */
  public static ResultBuilder of(
      DesignCase design, CaseRuns runs, WorstCases worst, Detail detail) {
    var analysis = new DeviceAnalysis(design, worst);
    design.actuator().ifPresent(analysis::actuator);
    ResultBuilder out = analysis.out.add(design.rating().explain());
    if (design.unit().isEmpty()) {
      analysis.mass();
    }
    design.lining().ifPresent(analysis::frictionBasis);
    if (!design.rating().selfLocks()) {
      analysis.statedSpeed();
      new TorqueChecks(design, runs, worst, out).write();
    }
    new LoadChecks(design, runs, worst, out).write();
    analysis.selfLocking(runs.cases());
    analysis.layout();
    Proportions.write(design, out);
    design.lining().ifPresent(lining -> lining.findings().forEach(out::add));
    design.metal().findings().forEach(out::add);
    design.unit().ifPresent(unit -> unit.checkUnit(design, runs, worst, out));
    if (detail == Detail.FULL && design.lining().isPresent()) {
      FrictionSensitivity.describe(design, out);
    }
    return out;
  }

  /** These limits have no service factor, so a narrow margin needs the range of the friction. */
  public static List<Finding> withoutRange(DesignCase design, WorstCases worst) {
    return Stream.of(
            DesignCheck.MAX_TORQUE,
            DesignCheck.MAX_DECELERATION,
            DesignCheck.MAX_SLIP_TORQUE,
            DesignCheck.MIN_SLIP_TORQUE)
        .filter(kind -> design.lining().filter(lining -> !lining.rangeKnown()).isPresent())
        .filter(
            kind ->
                worst.margin(kind).stream()
                    .anyMatch(margin -> margin >= 0 && margin < USUAL_SCATTER))
        .map(
            kind ->
                Finding.incomplete(
                        "requirement-not-checked",
                        "{} passes narrowly, and the lining has no friction range. Give its {} friction.",
                        kind.label(),
                        kind.bound() == Check.Bound.AT_MOST ? "highest" : "lowest")
                    .at(kind.bound() == Check.Bound.AT_MOST ? "lining.mu-high" : "lining.mu-low"))
        .toList();
  }

  private void actuator(ActuatorData actuator) {
    actuator.explain(out);
    actuator.checks().forEach(check -> worst.offer(DesignCheck.Part.DEVICE, check));
  }

  private void mass() {
    Body body = design.statics().body(design.walls());
    OptionalDouble density = design.lining().map(LiningData::density).orElse(OptionalDouble.of(0));
    RotorMass rotor = design.rotorMass();
    double metal = rotor.value();
    out.put(DesignKeys.MASS, "Mass", metal + body.liningVolume() * density.orElse(0))
        .put("rotor-mass", "Mass of the metal", metal, Measure.MASS)
        .put(
            DesignKeys.VOLUME,
            "Volume of metal and lining",
            body.metalVolume() + body.liningVolume())
        .put("envelope-volume", "Envelope volume", body.envelope(), Measure.VOLUME);
    if (rotor.typed().isPresent()) {
      out.assume(
          "The typed rotor mass replaces the {} that the dimensions give. The inertia grows in proportion. All of it that is not given as hub, vanes or fins stores heat under the track, which errs on the cool side for a heavy web. Volumes and the cooled area stay.",
          Measure.MASS.of(rotor.byDimensions()));
    } else {
      out.assume(
          "Mass and volume are those of the working parts alone; webs, shoes, levers and housing are left out.");
    }
    if (density.isEmpty()) {
      out.assume("The lining's density is unknown, so its mass is left out.");
    }
    design
        .contact()
        .ifPresent(c -> out.put("lining-area", "Lining area", c.liningArea(), Measure.AREA));
  }

  private void frictionBasis(LiningData lining) {
    out.assume(
        "The actuation is set at the design friction, {}, and stays the same over the range {} to {}.",
        friction.nominal(),
        friction.low(),
        friction.high());
    out.assume(
        "Results are at the design friction unless their label says otherwise. Each check is made in the operating case that is worst for it.");
    if (!lining.staticFrictionKnown()) {
      out.assume(
          "The static friction is unknown; the holding torque uses the lowest sliding friction.");
    }
    if (friction.low() == friction.high()) {
      out.add(
          Finding.info(
                  "no-friction-range",
                  "The lining has one friction value and no range, so the service factor must cover its scatter.")
              .at("lining.mu-low"));
    }
  }

  /** A centrifugal clutch is stated at its own speed, but may work at another. */
  private void statedSpeed() {
    if (Math.abs(design.actuation() - design.rating().actuation()) > 1e-6 * design.actuation()) {
      out.add(
          Finding.warning(
                  "speed-differs",
                  "Force, torque and pressure are stated at the device's speed, but the torque is checked at the speed that the machine gives it, {}.",
                  Measure.ANGULAR_SPEED.of(design.workingSpeed()))
              .at("speed"));
    }
  }

  private void layout() {
    String frictionCase =
        friction.highest() > friction.nominal() ? "highest friction" : "design friction";
    List<Check> atDesignFriction = design.statics().layout(friction.nominal(), design.walls());
    for (Check check : design.statics().layout(friction.highest(), design.walls())) {
      worst.offer(
          DesignCheck.Part.DEVICE,
          check.in(atDesignFriction.contains(check) ? WorstCases.EVERY_CASE : frictionCase));
    }
    design
        .lining()
        .ifPresent(
            lining -> {
              double radius = design.contact().orElseThrow().outerRadius();
              thickness(
                  DesignCheck.ROTOR_THICKNESS,
                  design.walls().thinnestMetal(),
                  design.demands().minRotorThickness(),
                  Math.max(THINNEST_METAL, THINNEST_METAL_PER_RADIUS * radius));
              thickness(
                  DesignCheck.LINING_THICKNESS,
                  design.walls().lining(),
                  design.demands().minLiningThickness(),
                  lining.wet() ? THINNEST_WET_LINING : THINNEST_DRY_LINING);
            });
  }

  private void thickness(DesignCheck kind, double value, OptionalDouble stated, double assumed) {
    worst.offer(
        kind,
        WorstCases.EVERY_CASE,
        value,
        stated.orElse(assumed),
        Phrase.of(
            stated.isPresent()
                ? "against the least thickness required"
                : "against a least thickness that Rosin assumes; you can give your own among the requirements"));
  }

  /** A device that locks at rest cannot be released, so the static friction counts too. */
  private void selfLocking(List<OperatingCase> cases) {
    boolean locks = design.rating().selfLocks();
    for (OperatingCase one : cases) {
      double mu = Math.max(one.mu(), one.holdingMu());
      Rating.selfLockingCheck(one.statics(), mu)
          .ifPresent(check -> worst.offer(DesignCheck.Part.DEVICE, check.in(one.name())));
      if (!locks && one.statics().selfLocks(mu)) {
        locks = true;
        out.add(Rating.selfLocking(one.statics(), mu, " (" + one.name() + ")"));
      }
    }
    if (!locks
        && design
            .statics()
            .reversed()
            .filter(statics -> statics.selfLocks(friction.high()))
            .isPresent()) {
      out.add(
          Finding.warning(
              "self-locking-reversed",
              "The device self-locks if the shaft turns backwards, at friction {}.",
              friction.high()));
    }
  }
}
