package org.rosin.design.duty;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rosin.core.Phrase;
import org.rosin.core.result.Equation;
import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.design.MetalData;
import org.rosin.design.cases.DesignCheck;
import org.rosin.design.cases.WorstCases;
import org.rosin.thermal.Application;
import org.rosin.thermal.Extremes;

/**
 * Temperatures, loads per area and thermal stress against their limits, over all duties and cases.
 */
record HeatChecks(DesignCase design, List<DutyRun> runs, WorstCases worst, ResultBuilder out) {
  /**
   * Of the peak temperature in degC. A lining that stays hotter needs a continuous limit. The
   * figure is Rosin's own.
   */
  private static final double SUSTAINED_SHARE = 2.0 / 3;

  void write() {
    double concentration = FluxShape.of(runs.get(0).rig()).concentration();
    for (DutyRun run : runs) {
      temperatures(run, concentration);
      areaLoads(run);
      if (data().stressPerKelvin().isPresent()) {
        worst.offer(
            DesignCheck.THERMAL_STRESS,
            run.name(),
            HeatResults.thermalStress(design, run.worst().gradient(), concentration),
            equations(run).thermalStress(run.worst().gradient()),
            design.metal().yieldStrength(),
            Phrase.of(
                "compression of the hot surface, restrained by the cooler bulk, against the yield strength of {}",
                design.metal().name()));
      }
    }
    if (data().stressPerKelvin().isEmpty()) {
      worst.notChecked(DesignCheck.THERMAL_STRESS, "the metal's modulus or expansion is unknown");
    }
    if (runs.stream().anyMatch(run -> !run.duty().isOwnApplication())) {
      out.assume(
          "The machine's own application starts at the ambient temperature. To check one from a hot start, add it to a duty.");
    }
    requireLimits();
    data().guidePower().ifPresent(this::guide);
  }

  private HeatData data() {
    return design.duties().data();
  }

  private HeatEquations equations(DutyRun run) {
    return new HeatEquations(design, run.rig());
  }

  private Equation bulkEquation(DutyRun run) {
    Optional<Application> hottest =
        run.outcome().applications().stream()
            .max(Comparator.comparingDouble(one -> one.heat().peakBulk()));
    return equations(run)
        .bulk(
            run.worst().bulk(),
            hottest.map(one -> one.heat().startBulk()).orElse(Double.NaN),
            hottest.map(Application::energy).orElse(Double.NaN),
            "the hottest application");
  }

  private Phrase basis(String value, String limit) {
    return Phrase.of(
        "{}, against the {} of {}", value, limit, design.lining().orElseThrow().name());
  }

  private void temperatures(DutyRun run, double concentration) {
    double bulk = run.worst().bulk();
    Equation bulkEquation = bulkEquation(run);
    worst.offer(
        DesignCheck.SURFACE_TEMPERATURE,
        run.name(),
        HeatResults.localTemperature(
            run.worst().surface(), run.rig().surroundings().ambient(), concentration),
        equations(run).surface(run.worst().surface(), bulk),
        data().peakTemperature(),
        basis("the peak at the hottest radius", "peak temperature"));
    worst.offer(
        DesignCheck.METAL_TEMPERATURE,
        run.name(),
        bulk,
        bulkEquation,
        design.metal().limits().maxTemperature(),
        Phrase.of(
            "the metal's highest mean temperature, against the highest temperature of {}",
            design.metal().name()));
    if (!run.duty().isRare()) {
      worst.offer(
          DesignCheck.BULK_TEMPERATURE,
          run.name(),
          bulk,
          bulkEquation,
          data().continuousTemperature(),
          basis("the metal's highest mean temperature", "continuous temperature"));
    } else if (data().continuousTemperature().isEmpty()) {
      worst.notChecked(DesignCheck.HOT_TIME, "the lining's continuous temperature is unknown");
    } else {
      worst.offer(
          DesignCheck.HOT_TIME,
          run.name(),
          run.outcome().hotTime(),
          run.duty().maxHotTime(),
          Phrase.of(
              "the time for which the bulk is above the lining's continuous temperature, {}, against {}",
              Measure.TEMPERATURE.of(data().continuousTemperature().getAsDouble()),
              run.duty().path().startsWith("duties.")
                  ? "the time that the duty allows"
                  : "the time that Rosin allows a rare event"));
      out.assume(
          "\"{}\" is a rare event: it may exceed the lining's continuous temperature for {}. The cooling after its last step counts too, at the idle speed of that step.",
          run.duty().name(),
          Measure.TIME.of(run.duty().maxHotTime().orElseThrow()));
    }
  }

  private void areaLoads(DutyRun run) {
    double area = run.rig().pair().contact().liningArea();
    worst.offer(
        DesignCheck.POWER_PER_AREA,
        run.name(),
        run.worst().power() / area,
        equations(run).powerPerArea(run.worst().power()),
        data().allowablePower(),
        data().guidePower().isPresent()
            ? Phrase.of(
                "the peak; the handbook's figure for this lining is a guide for the mean power, not a limit")
            : basis("the peak", "allowable power"));
    worst.offer(
        DesignCheck.ENERGY_PER_AREA,
        run.name(),
        run.worst().energy() / area,
        equations(run).energyPerArea(run.worst().energy()),
        data().allowableEnergy(),
        basis("the largest stop or engagement", "allowable energy"));
  }

  private void requireLimits() {
    double surface = worst.value(DesignCheck.SURFACE_TEMPERATURE);
    // A surface that stays below the continuous temperature needs no limit for its peaks.
    if (data().peakTemperature().isEmpty()
        && surface > data().continuousTemperature().orElse(Double.NEGATIVE_INFINITY)) {
      out.add(
          Finding.incomplete(
                  "no-temperature-limit",
                  "The lining reaches {}, and its peak temperature is unknown. Give the supplier's figure.",
                  Measure.TEMPERATURE.of(surface))
              .at("lining.peak-temperature"));
    }
    double sustained = worst.value(DesignCheck.BULK_TEMPERATURE);
    if (data().continuousTemperature().isEmpty()
        && sustained
            > SUSTAINED_SHARE * data().peakTemperature().orElse(Double.POSITIVE_INFINITY)) {
      out.add(
          Finding.warning(
                  "no-continuous-limit",
                  "The metal stays at up to {}, and the lining has only a limit for short peaks. Ask the supplier for its continuous temperature.",
                  Measure.TEMPERATURE.of(sustained))
              .at("lining.continuous-temperature"));
    }
    double bulk = worst.value(DesignCheck.METAL_TEMPERATURE);
    if (design.metal().limits().maxTemperature().isEmpty()
        && bulk > MetalData.Limits.weakest().maxTemperature().orElse(0)) {
      out.add(
          Finding.incomplete(
                  "no-temperature-limit",
                  "The metal reaches {}, and its highest temperature is unknown. Give the supplier's figure.",
                  Measure.TEMPERATURE.of(bulk))
              .at("rotor.max-temperature"));
    }
  }

  private void guide(double guide) {
    DutyRun run = DutyRun.highest(runs, Extremes::meanPower);
    double mean = run.worst().meanPower() / run.rig().pair().contact().liningArea();
    if (mean > guide) {
      out.add(
          Finding.warning(
                  "above-guide",
                  "The mean power per lining area is {} ({}). The handbook's range for this lining starts at {}. That is a guide: ask the supplier for a limit.",
                  Measure.POWER_PER_AREA.of(mean),
                  run.name(),
                  Measure.POWER_PER_AREA.of(guide))
              .at("lining.allowable-power"));
    }
  }
}
