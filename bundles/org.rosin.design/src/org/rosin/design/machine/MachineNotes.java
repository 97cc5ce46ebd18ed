package org.rosin.design.machine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.rosin.core.Phrase;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Table;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.design.cases.CaseRuns;
import org.rosin.design.cases.OperatingCase;
import org.rosin.design.duty.PlannedDuty;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.study.advice.Choices;

/** The results and assumptions of a machine's motor, rope, roll and further cases. */
record MachineNotes(DesignCase design, CaseRuns runs, Detail detail, ResultBuilder out) {
  void write() {
    MachineData machine = design.machine();
    machine
        .motor()
        .ifPresent(motor -> motor.explain(design.demands().motorFactor(), machine.brakes(), out));
    machine
        .rope()
        .ifPresent(
            rope -> {
              rope.explain(machine, out);
              if (design.train().isBrake()) {
                rope.layers(machine.brakes() * leastHoldingTorque(), out);
              }
            });
    machine.roll().ifPresent(this::roll);
    assumptions(machine);
    flywheel(machine);
    if (machine.cases().size() > 1) {
      out.put(
          "highest-required-torque",
          "Required torque in the worst case",
          runs.demands().values().stream().mapToDouble(TorqueDemand::moving).max().orElseThrow(),
          Measure.TORQUE);
      cases();
    }
  }

  /** A heavy rotor evens out the stops of a light drive, but the motor must start it too. */
  private void flywheel(MachineData machine) {
    double rest = design.train().load().equivalentInertia() - machine.ownInertia();
    if (machine.moves() && !machine.deviceIncluded() && rest > 0 && machine.ownInertia() > rest) {
      out.add(
          Finding.warning(
              Choices.OUT_OF_PROPORTION,
              "The device has more inertia, {}, than the machine with its load, {}. Check that the motor can start it.",
              Measure.INERTIA.of(machine.ownInertia()),
              Measure.INERTIA.of(rest)));
    }
  }

  private void roll(Unwinding roll) {
    roll.explain(detail, out);
    if (design.duties().duties().stream().noneMatch(PlannedDuty::unwinds)) {
      out.add(
          Finding.incomplete(
                  "unwinding-not-checked",
                  "No duty unwinds the roll, so its heat is not checked. Add the duty preset \"Unwinding\", or a step that unwinds one roll.")
              .at("machine.rolls.1.tension"));
    }
  }

  private double leastHoldingTorque() {
    return runs.working().stream()
        .filter(one -> runs.demand(one).atRest() >= 0 && !one.statics().selfLocks(one.holdingMu()))
        .mapToDouble(one -> one.torque(one.holdingMu(), 0))
        .min()
        .orElse(Double.NaN);
  }

  private void assumptions(MachineData machine) {
    DriveTrain train = design.train();
    if (!machine.moves()) {
      out.assume("The brake is applied only at rest. It makes no heat, and no stop is checked.");
    }
    if (machine.brakes() > 1) {
      out.assume(
          "{} equal brakes share the machine equally. Inertias, loads, torques and energies are those of one brake.",
          machine.brakes());
    }
    if (train.isBrake() && machine.motor().isPresent()) {
      out.assume("The motor is switched off at the command to brake.");
    }
    train
        .throttle()
        .ifPresent(
            throttle ->
                out.assume(
                    "The driver is held at its speed. While the clutch slips, it passes on at most {} of the driver's torque at that speed.",
                    Measure.PERCENT.of(throttle)));
    if (train.times().length > 0) {
      out.assume(
          "A torque against time starts anew with each application. The steady load and a drag use its last value.");
    }
  }

  private void cases() {
    var rows = new ArrayList<List<Phrase>>();
    var listed = new HashSet<String>();
    for (OperatingCase one : runs.cases()) {
      MachineCase state = one.machine();
      TorqueDemand demand = runs.demand(one);
      String name =
          (state.name().isEmpty() ? "as stated" : state.name())
              + (state.train().load().equals(one.train().load())
                  ? ""
                  : ", " + state.oppositeName());
      if (listed.add(name)) {
        rows.add(
            Table.row(
                name,
                Measure.INERTIA.of(one.train().load().equivalentInertia()),
                Measure.TORQUE.of(Math.abs(demand.atRest())),
                Measure.TORQUE.of(demand.moving()),
                demand.serviceFactor()));
      }
    }
    out.add(
        new Table(
            "machine-cases",
            "Cases of the machine",
            List.of("Case", "Inertia", "Load at rest", "Required torque", "Factor"),
            rows));
  }
}
