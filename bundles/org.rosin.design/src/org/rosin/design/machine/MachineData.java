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
 * @param opposite the same brake with its loads going the other way, if gravity makes that differ
 * @param hoist whether a load hangs on it
 * @param gripAssumed whether a vehicle has the default grip
 * @param slides whether a vehicle stands on a grade that is steeper than its grip
 */
public record MachineData(
    DriveTrain train,
    Optional<DriveTrain> opposite,
    boolean hoist,
    boolean gripAssumed,
    boolean slides,
    boolean delayGiven) {
  /** Reads a machine as {@link Machines#train} does. */
  public static MachineData of(Machine machine, double ownInertia) {
    DriveTrain train = Machines.train(machine, ownInertia);
    List<MovingLoad> vehicles =
        machine.getLoads().stream().filter(load -> load.getKind() == LoadKind.VEHICLE).toList();
    boolean hoist = machine.getLoads().stream().anyMatch(load -> load.getKind() == LoadKind.HOIST);
    boolean gravity = hoist || vehicles.stream().anyMatch(vehicle -> vehicle.getGrade() != 0);
    return new MachineData(
        train,
        train.isBrake() && gravity
            ? Optional.of(Machines.opposite(machine, ownInertia))
            : Optional.empty(),
        hoist,
        vehicles.stream().anyMatch(vehicle -> !vehicle.isSetGrip()),
        vehicles.stream().anyMatch(vehicle -> Math.abs(vehicle.getGrade()) > vehicle.getGrip()),
        machine.isSetDelay());
  }
}
