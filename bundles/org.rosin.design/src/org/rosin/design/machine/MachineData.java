package org.rosin.design.machine;

import java.util.List;
import java.util.Optional;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.model.machine.LoadKind;
import org.rosin.model.machine.Machine;
import org.rosin.model.machine.MovingLoad;

/**
 * A design's machine as immutable values.
 *
 * @param cases the first is the machine as it is stated
 * @param brakes how many equal devices share it
 * @param hoist whether a load hangs on it
 * @param gripAssumed whether a vehicle has the default grip
 * @param slides whether a vehicle stands on a grade that is steeper than its grip
 * @param deviceIncluded whether its parts include the device's own inertia
 * @param ownInertia of the device
 * @param rope of the first load that is on one
 */
public record MachineData(
    List<MachineCase> cases,
    int brakes,
    boolean hoist,
    boolean gripAssumed,
    boolean slides,
    boolean delayGiven,
    boolean deviceIncluded,
    double ownInertia,
    Optional<Motor> motor,
    Optional<Rope> rope,
    Optional<Unwinding> roll) {

  /** Reads a machine as {@link Machines#train} does. */
  public static MachineData of(Machine machine, double ownInertia) {
    return of(machine, ownInertia, MachineCase.all(machine, ownInertia));
  }

  /**
   * The machine of a torque limiter, whose driver is strong enough to keep its speed while it
   * slips.
   */
  public static MachineData ofLimiter(Machine machine, double ownInertia) {
    return of(
        machine,
        ownInertia,
        MachineCase.all(machine, ownInertia).stream().map(MachineCase::withSteadyDriver).toList());
  }

  private static MachineData of(Machine machine, double ownInertia, List<MachineCase> cases) {
    List<MovingLoad> vehicles =
        machine.getLoads().stream().filter(load -> load.getKind() == LoadKind.VEHICLE).toList();
    return new MachineData(
        cases,
        Machines.brakes(machine),
        machine.getLoads().stream().anyMatch(load -> load.getKind() == LoadKind.HOIST),
        vehicles.stream().anyMatch(vehicle -> !vehicle.isSetGrip()),
        vehicles.stream().anyMatch(vehicle -> Math.abs(vehicle.getGrade()) > vehicle.getGrip()),
        machine.isSetDelay(),
        machine.isDeviceIncluded(),
        ownInertia,
        Motor.of(machine),
        Rope.of(machine, cases.get(0).train()),
        Unwinding.of(machine, cases.get(0).train()));
  }

  /** The machine as it is stated, as one device meets it. */
  public DriveTrain train() {
    return cases.get(0).train();
  }

  /** The same with its loads going the other way, if gravity makes that differ. */
  public Optional<DriveTrain> opposite() {
    return cases.get(0).opposite();
  }

  /** False for a brake that only holds. */
  public boolean moves() {
    return train().speed() > 0;
  }
}
