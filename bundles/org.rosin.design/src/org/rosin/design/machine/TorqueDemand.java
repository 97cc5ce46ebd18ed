package org.rosin.design.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.rosin.core.result.Finding;
import org.rosin.design.DesignCase;
import org.rosin.design.cases.OperatingCase;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.mechanics.drive.LockedTrain;

/**
 * The torques that a machine asks of its device, at the device's shaft and before any factor.
 *
 * @param moving to stop or start the load as required; 0 if nothing is required
 * @param atRest what turns a brake's shaft at rest, positive forwards
 * @param locked the most that a clutch carries after lock-up
 * @param serviceFactor the one that applies to this train, as does the holding factor
 * @param findings an error for each requirement that no torque meets
 */
public record TorqueDemand(
    double moving,
    double atRest,
    double locked,
    double serviceFactor,
    double holdingFactor,
    List<Finding> findings) {
  public static TorqueDemand of(DesignCase design, OperatingCase within) {
    DriveTrain train = within.train();
    double moving = Math.max(train.steadyTorque(), design.demands().torque().orElse(0));
    var findings = new ArrayList<Finding>();
    for (MotionRequirement requirement : MotionRequirement.of(design.demands(), train)) {
      OptionalDouble torque = requirement.torque(train);
      if (torque.isEmpty()) {
        findings.add(
            Finding.error(
                    "aim-unreachable",
                    "No torque meets {}: {}.",
                    requirement.title(),
                    train.throttle().isPresent()
                        ? "the driver's torque does not allow it"
                        : train.adhesion().isEmpty()
                            ? "the delay and the build-up alone exceed it"
                            : "the grip does not allow it, after the delay and the build-up")
                .at(requirement.input()));
      }
      moving = Math.max(moving, torque.orElse(0));
    }
    Demands demands = design.demands();
    OptionalDouble rare = within.machine().rare() ? demands.rareFactor() : OptionalDouble.empty();
    double service = rare.orElse(demands.serviceFactor());
    double holding = rare.orElse(demands.holdingFactor());
    if (train.isBrake()) {
      return new TorqueDemand(moving, train.load().torqueAtRest(), 0, service, holding, findings);
    }
    var locked = new LockedTrain(train);
    double from = design.statics().actuatedBySpeed() ? design.workingSpeed() : 0;
    return new TorqueDemand(
        moving,
        0,
        locked.highestTorque(from, Math.max(from, locked.topSpeed())),
        service,
        holding,
        findings);
  }
}
