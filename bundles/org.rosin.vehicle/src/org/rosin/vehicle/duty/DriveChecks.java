package org.rosin.vehicle.duty;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Equation;
import org.rosin.core.result.Finding;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.design.MetalData;
import org.rosin.design.cases.DesignCheck;
import org.rosin.design.duty.HeatData;
import org.rosin.design.duty.HeatEquations;
import org.rosin.design.duty.HeatResults;
import org.rosin.design.duty.Wear;
import org.rosin.vehicle.braking.BrakeSystem;
import org.rosin.vehicle.braking.WheelBrake;

/**
 * The checks of one run of a duty: the driver's effort, the grip, and the heat and wear of each
 * brake.
 */
public final class DriveChecks {
  private final DriveRun run;
  private final List<Check> checks = new ArrayList<>();

  private DriveChecks(DriveRun run) {
    this.run = run;
  }

  public static List<Check> of(DriveRun run) {
    var all = new DriveChecks(run);
    if (run.drive().legs().stream().anyMatch(Leg.Ramp.class::isInstance)) {
      BrakeSystem system = run.cold().system();
      all.add(
          Check.atMost(
              "duty-pedal-force",
              "Pedal force in a duty",
              Measure.FORCE.of(run.highestPedalForce()),
              OptionalDouble.of(system.controls().pedalForce()),
              Phrase.of("that the duty takes with fade, against the highest pedal force")));
      all.add(
          Check.atMost(
              "duty-adhesion",
              "Adhesion in a duty",
              Measure.NUMBER.of(run.highestAdhesion()),
              OptionalDouble.of(system.chassis().grip()),
              Phrase.of("the highest that an axle uses, against the grip")));
    }
    run.brakes().forEach(all::temperatures);
    run.brakes().forEach(all::loads);
    return all.checks;
  }

  private void add(Check check) {
    checks.add(check.in(run.name()));
  }

  private void temperatures(HeatedBrake brake) {
    DesignCase design = brake.design();
    HeatData data = design.duties().data();
    String lining = design.lining().orElseThrow().name();

    var equations = new HeatEquations(design, brake.rig());
    Equation bulk = equations.bulk(brake.peakBulk(), brake.startBulk(), brake.energy(), "the duty");
    add(
        brake,
        DesignCheck.SURFACE_TEMPERATURE,
        hottestRadius(brake),
        equations.surface(brake.peakSurface(), brake.peakBulk()),
        data.peakTemperature(),
        "the peak at the hottest radius, against the peak temperature of {}",
        lining);
    add(
        brake,
        DesignCheck.METAL_TEMPERATURE,
        brake.peakBulk(),
        bulk,
        design.metal().limits().maxTemperature(),
        "the metal's highest mean temperature, against the highest temperature of {}",
        design.metal().name());
    if (run.drive().isRare()) {
      add(
          brake
              .axle()
              .own(
                  DesignCheck.HOT_TIME.of(
                      "",
                      brake.hotTime(),
                      data.continuousTemperature().isPresent()
                          ? run.drive().maxHotTime()
                          : OptionalDouble.empty(),
                      Phrase.of(
                          "the time for which the bulk is above the continuous temperature of {}",
                          lining))));
    } else {
      add(
          brake,
          DesignCheck.BULK_TEMPERATURE,
          brake.peakBulk(),
          bulk,
          data.continuousTemperature(),
          "the metal's highest mean temperature, against the continuous temperature of {}",
          lining);
    }
    if (run.drive().maxTemperature().isPresent()) {
      add(
          brake
              .axle()
              .own(
                  Check.atMost(
                          "duty-temperature",
                          "Temperature in a duty",
                          Measure.TEMPERATURE.of(brake.peakBulk()),
                          run.drive().maxTemperature(),
                          Phrase.of(
                              "the metal's highest mean temperature, against the highest that the duty allows"))
                      .from(bulk)));
    }
  }

  private void loads(HeatedBrake brake) {
    DesignCase design = brake.design();
    HeatData data = design.duties().data();
    String lining = design.lining().orElseThrow().name();
    double concentration = HeatResults.concentration(brake.rig());
    var equations = new HeatEquations(design, brake.rig());
    double area = brake.rig().pair().contact().liningArea();
    add(
        brake,
        DesignCheck.POWER_PER_AREA,
        brake.peakPower() / area,
        equations.powerPerArea(brake.peakPower()),
        data.allowablePower(),
        "the peak, against the allowable power of {}",
        lining);
    add(
        brake,
        DesignCheck.ENERGY_PER_AREA,
        brake.largestStop() / area,
        equations.energyPerArea(brake.largestStop()),
        data.allowableEnergy(),
        "the largest stop, against the allowable energy of {}",
        lining);
    if (data.stressPerKelvin().isPresent()) {
      add(
          brake,
          DesignCheck.THERMAL_STRESS,
          HeatResults.thermalStress(design, brake.gradient(), concentration),
          equations.thermalStress(brake.gradient()),
          design.metal().yieldStrength(),
          "compression of the hot surface, against the yield strength of {}",
          design.metal().name());
    }
    if (!Double.isNaN(brake.wornVolume())) {
      add(
          brake,
          DesignCheck.WEAR,
          wear(brake),
          equations.wear(brake.rig().friction().design(), brake.wornVolume(), brake.energy()),
          OptionalDouble.of(design.walls().lining()),
          "where the lining wears most, against the thickness of {}",
          lining);
    }
  }

  private void add(
      HeatedBrake brake,
      DesignCheck kind,
      double value,
      Equation equation,
      OptionalDouble limit,
      String basis,
      String material) {
    add(brake.axle().own(kind.of("", value, limit, Phrase.of(basis, material)).from(equation)));
  }

  /** The depth where the lining wears most; NaN if the wear rate is unknown. */
  public static double wear(HeatedBrake brake) {
    return Wear.concentration(brake.rig(), brake.rig().friction().design())
        * brake.wornVolume()
        / brake.rig().pair().contact().liningArea();
  }

  private static double hottestRadius(HeatedBrake brake) {
    return HeatResults.localTemperature(
        brake.peakSurface(),
        brake.rig().surroundings().ambient(),
        HeatResults.concentration(brake.rig()));
  }

  /**
   * What is unknown about a brake's materials at the temperatures that it reaches.
   *
   * @param brake in the run in which it is hottest
   * @param fadeIsJudged whether a requirement depends on the friction of the hot lining
   */
  public static List<Finding> unknowns(HeatedBrake brake, boolean fadeIsJudged) {
    HeatData data = brake.design().duties().data();
    WheelBrake wheel = brake.axle().brake().orElseThrow();
    Amount surface = Measure.TEMPERATURE.of(hottestRadius(brake));
    var findings = new ArrayList<Finding>();
    if (data.peakTemperature().isEmpty()
        && surface.value() > data.continuousTemperature().orElse(Double.NEGATIVE_INFINITY)) {
      findings.add(
          Finding.incomplete(
              "no-temperature-limit",
              "The lining of {} reaches {}, and its peak temperature is unknown. Give the supplier's figure.",
              wheel.file(),
              surface));
    }
    if (brake.design().metal().limits().maxTemperature().isEmpty()
        && brake.peakBulk() > MetalData.Limits.weakest().maxTemperature().orElse(0)) {
      findings.add(
          Finding.incomplete(
              "no-temperature-limit",
              "The metal of {} reaches {}, and its highest temperature is unknown. Give the supplier's figure.",
              wheel.file(),
              Measure.TEMPERATURE.of(brake.peakBulk())));
    }
    double known =
        data.friction()
            .byTemperature()
            .map(curve -> curve.xs()[curve.xs().length - 1])
            .orElse(Double.NEGATIVE_INFINITY);
    if (brake.peakSurface() > known) {
      String text =
          "The friction of the lining of {} is not known at {}, which it reaches. Give a friction curve that goes so far.";
      Amount reached = Measure.TEMPERATURE.of(brake.peakSurface());
      findings.add(
          fadeIsJudged
              ? Finding.incomplete("fade-unknown", text, wheel.file(), reached)
              : Finding.warning("fade-unknown", text, wheel.file(), reached));
    }
    return findings.stream().map(finding -> finding.at(wheel.input())).toList();
  }
}
