package org.rosin.vehicle;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rosin.core.Phrase;
import org.rosin.core.Progress;
import org.rosin.core.result.Check;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignAnalysis;
import org.rosin.design.DesignCase;
import org.rosin.design.DesignKeys;
import org.rosin.design.Optionals;
import org.rosin.design.cases.CheckWorkings;
import org.rosin.design.cases.DesignCheck;
import org.rosin.design.cases.WorstCases;
import org.rosin.design.duty.DutyPlan;
import org.rosin.design.duty.HeatAssumptions;
import org.rosin.model.vehicle.Vehicle;
import org.rosin.study.advice.Working;
import org.rosin.vehicle.braking.AxleRow;
import org.rosin.vehicle.braking.WheelBrake;

/** The checks of each brake design, which count in the verdict of its vehicle. */
record BrakeChecks(VehicleCase vehicle, Consumer<Check> worst, ResultBuilder out) {
  /** The vehicle's requirements judge the torque, so a brake needs none of its own. */
  private static final String NOT_JUDGED = "torque-not-judged";

  /**
   * Of a brake's checks in the vehicle, those that the vehicle's own stops and duties do not make.
   */
  private static final Set<String> MOTION =
      Set.of(DesignCheck.TORQUE.id(), DesignCheck.HOLDING_TORQUE.id());

  /** The brakes as their own files state them. */
  void asStated(Progress progress) {
    double mass = 0;
    double volume = 0;
    var analyses = new IdentityHashMap<WheelBrake, Result>();
    for (int row : vehicle.system().braked()) {
      AxleRow axle = vehicle.system().axles().get(row);
      WheelBrake brake = vehicle.system().brake(row);
      Result own =
          analyses.computeIfAbsent(
              brake,
              one -> DesignAnalysis.of(one.stated(), Detail.NUMBERS, progress.silent()).all());
      for (Check check : own.checks()) {
        if (check.limit().isPresent() || !MOTION.contains(check.name())) {
          worst.accept(in(axle.own(check), brake.file() + " by itself"));
        }
      }
      own.findings().stream()
          .filter(finding -> finding.severity() != Finding.Severity.INFO)
          .forEach(finding -> add(brake, finding));
      mass += axle.brakes() * own.value(DesignKeys.MASS);
      volume += axle.brakes() * own.value(DesignKeys.VOLUME);
    }
    out.put(DesignKeys.MASS, "Mass of all brakes", mass)
        .put(DesignKeys.VOLUME, "Volume of all brakes", volume)
        .assume(
            "Each brake is checked twice: as its own file states it, and in the vehicle. In the vehicle it keeps its pistons and levers, and the vehicle replaces its pedal, its supply and its machine.");
  }

  /**
   * Whether each rotor fits in its wheel. Without a rim, only one that is larger than the tyre is
   * known to be wrong.
   */
  void fit() {
    Vehicle given = vehicle.given();
    for (int row : vehicle.system().braked()) {
      AxleRow axle = vehicle.system().axles().get(row);
      DesignCase design = vehicle.system().brake(row).stated();
      double diameter = 2 * design.statics().body(design.walls()).outerRadius();
      boolean inRim = given.isSetRimDiameter() && axle.brakeRadius() == axle.tyreRadius();
      boolean onRoad = !inRim && diameter > 2 * axle.tyreRadius();
      worst.accept(
          axle.own(
              Check.atMost(
                  "rotor-diameter",
                  "Rotor diameter",
                  Measure.LENGTH.of(diameter),
                  Optionals.of(
                      inRim || onRoad, inRim ? given.getRimDiameter() : 2 * axle.tyreRadius()),
                  Phrase.of(
                      inRim
                          ? "against the diameter of the rim"
                          : onRoad
                              ? "against the diameter of the tyre"
                              : "the diameter of the rim is not given, or the brake is geared"))));
    }
  }

  /** Pressure, speed and strength under the whole pedal force, at the highest velocity. */
  void installed(double velocity) {
    for (int row : vehicle.system().braked()) {
      AxleRow axle = vehicle.system().axles().get(row);
      WheelBrake brake = vehicle.system().brake(row);
      Result device =
          DesignAnalysis.withoutDuty(
                  vehicle.installed(row, velocity / axle.brakeRadius()), Detail.NUMBERS)
              .device();
      device.checks().stream()
          .filter(check -> !MOTION.contains(check.name()))
          .forEach(check -> worst.accept(in(axle.own(check), "whole pedal force")));
      device.findings().stream()
          .filter(finding -> finding.essential() || finding.severity() == Finding.Severity.ERROR)
          .forEach(finding -> add(brake, finding));
    }
    out.assume(
        "Pressure, pV and strength are checked under the whole pedal force at {}, even if the wheels would lock before.",
        Measure.ROAD_SPEED.of(velocity));
  }

  /**
   * What the actuators and the heat model take for granted. An assumption that holds for some
   * brakes only names them.
   */
  void assumptions(Map<Integer, DesignCase> designs) {
    var holders = new LinkedHashMap<Phrase, Set<String>>();
    designs.forEach(
        (row, design) -> {
          ResultBuilder own = Result.builder();
          design.actuator().ifPresent(actuator -> actuator.explain(own));
          HeatAssumptions.ofRig(design, DutyPlan.rig(design), own);
          own.build()
              .assumptions()
              .forEach(
                  one ->
                      holders
                          .computeIfAbsent(one, key -> new LinkedHashSet<>())
                          .add(vehicle.system().axles().get(row).label()));
        });
    holders.forEach(
        (assumption, axles) ->
            out.assume(
                "{}{}",
                axles.size() == designs.size() ? "" : String.join(", ", axles) + ": ",
                assumption));
  }

  /** The formulas of a brake's check, from the brake under the whole pedal force or by itself. */
  static Optional<Working> working(VehicleCase vehicle, Check check) {
    double velocity = Math.max(vehicle.velocity(), vehicle.given().getTopSpeed());
    for (int row : vehicle.system().braked()) {
      AxleRow axle = vehicle.system().axles().get(row);
      if (check.label().startsWith(axle.label())) {
        return Stream.of(
                vehicle.installed(row, velocity / axle.brakeRadius()),
                vehicle.system().brake(row).stated())
            .flatMap(
                design ->
                    CheckWorkings.of(design, check)
                        .or(
                            () ->
                                Working.of(
                                    DesignAnalysis.withoutDuty(design, Detail.NUMBERS).device(),
                                    check.measure().of(check.value()),
                                    Working.OF_THE_VALUE))
                        .stream())
            .findFirst();
      }
    }
    return Optional.empty();
  }

  private static Check in(Check check, String setting) {
    return check.in(
        check.operatingCase().equals(WorstCases.EVERY_CASE)
            ? setting
            : setting + ", " + check.operatingCase());
  }

  private void add(WheelBrake brake, Finding finding) {
    if (!finding.code().equals(NOT_JUDGED)) {
      out.add(
          new Finding(
              finding.code(),
              finding.severity(),
              Phrase.of("{}: {}", brake.file(), finding.message()),
              brake.input(),
              finding.essential()));
    }
  }
}
