package org.rosin.design.machine;

import org.rosin.core.Phrase;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.design.DesignKeys;
import org.rosin.design.cases.CaseRuns;
import org.rosin.design.cases.FullApplication;
import org.rosin.design.cases.WorstCases;
import org.rosin.mechanics.drive.Adhesion;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.mechanics.drive.Load;
import org.rosin.mechanics.drive.Shaft;
import org.rosin.mechanics.drive.SlipResults;

/** What the machine asks of the device, and one application at the design friction. */
public final class MachineAnalysis {
  private MachineAnalysis() {}

  /** Offers the checks of the motion to {@code worst}, and returns all else. */
  public static ResultBuilder of(
      DesignCase design, CaseRuns runs, WorstCases worst, Detail detail) {
    DriveTrain train = design.train();
    ResultBuilder out = Result.builder();
    TorqueDemand demand = runs.demand(runs.statedCase());
    double holding = demand.atRest();
    MotionResults.load(train, out);
    out.assume(
        "Shafts are rigid and gears have no play. {}",
        design.machine().deviceIncluded()
            ? Phrase.of("The rotating parts include the device's own inertia.")
            : Phrase.of("The device's own metal turns with the shaft {}.", train.load().name()));
    if (train.isBrake()) {
      out.put(DesignKeys.HOLDING_LOAD, "Load at rest at shaft brake", Math.abs(holding));
    }
    if (holding < 0
        && design.machine().moves()
        && design.machine().rope().filter(rope -> rope.counterforce() > 0).isEmpty()) {
      out.add(
          Finding.warning(
              "load-rising",
              "The load is stopped on its way up, where gravity helps the brake. On its way down it needs more torque and makes more heat. {}",
              runs.cases().stream().anyMatch(one -> runs.demand(one).atRest() == -holding)
                  ? (design.machine().hoist()
                      ? "The way down is checked too."
                      : "One stop on the way down is checked too, but the duties are not.")
                  : "That is not checked unless the design runs both ways."));
    }
    assumptions(design, out);
    out.put(DesignKeys.REQUIRED_TORQUE, "Required torque", demand.moving());
    if (demand.locked() > 0) {
      out.put("locked-load", "Torque through the locked clutch", demand.locked(), Measure.TORQUE);
    }
    runs.cases().stream()
        .flatMap(one -> runs.demand(one).findings().stream())
        .distinct()
        .forEach(out::add);
    runs.applications().stream()
        .findFirst()
        .ifPresent(stated -> nominal(design, stated, detail, out));
    new MachineNotes(design, runs, detail, out).write();
    new RuleChecks(design, runs, worst, out).write();
    new MotionChecks(design, runs, worst, out).write();
    return out;
  }

  private static void assumptions(DesignCase design, ResultBuilder out) {
    DriveTrain train = design.train();
    train.adhesion().stream()
        .mapToDouble(Adhesion::grip)
        .min()
        .ifPresent(
            grip ->
                out.assume(
                    "The grip of the wheels is {}{}. All wheels reach it together, and the brake passes on no more torque than it allows.",
                    grip,
                    design.machine().gripAssumed()
                        ? ", which is assumed because none is given"
                        : ""));
    if (design.machine().slides()) {
      out.add(
          Finding.error(
              "grade-beyond-grip",
              "The grade is steeper than the grip of the wheels, so the vehicle slides even when it is braked."));
    }
    if (train.isBrake() && design.machine().moves() && !design.machine().delayGiven()) {
      out.assume("No delay is given, so the brake is taken to act immediately.");
    }
    if (!train.load().gears().isEmpty()) {
      out.assume(
          "Each gear stage loses power in the direction in which it flows, so its losses help a brake and add to the load of a clutch.");
    }
    if (hasDrag(train.load())) {
      out.assume(
          "The air is still, with a density of {}.", Measure.DENSITY.of(Machines.AIR_DENSITY));
    }
  }

  private static boolean hasDrag(Shaft shaft) {
    return shaft
        .allLoads()
        .anyMatch(load -> load instanceof Load.AirDrag drag && drag.coefficient() > 0);
  }

  private static void nominal(
      DesignCase design, FullApplication stated, Detail detail, ResultBuilder out) {
    MotionResults.motion(stated, out);
    out.assume(
        "The machine's times and energy are for one application at the {}. Times start at the command to apply the device, so they include the delay.",
        design.statedLevel());
    if (stated.slip().locked() && detail == Detail.FULL) {
      MotionFormulas.add(design.train(), MotionResults.torque(stated), out);
      SlipResults.chart(design.train(), stated.slip(), out);
    }
  }
}
