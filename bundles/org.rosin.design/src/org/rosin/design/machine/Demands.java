package org.rosin.design.machine;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rosin.core.InputException;
import org.rosin.design.Optionals;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.model.input.Validation;
import org.rosin.model.machine.HoistStandard;
import org.rosin.model.machine.Machine;
import org.rosin.model.machine.Requirements;

/** The requirements of a design. Distance and deceleration are those of the first moving load. */
public record Demands(
    double serviceFactor,
    double holdingFactor,
    OptionalDouble torque,
    OptionalDouble time,
    OptionalDouble distance,
    OptionalDouble deceleration,
    boolean reversible,
    OptionalDouble maxTorque,
    OptionalDouble maxDeceleration,
    OptionalDouble maxSpeed,
    OptionalDouble minDriveSpeed,
    double burstFactor,
    OptionalDouble minRotorThickness,
    OptionalDouble minLiningThickness,
    OptionalDouble rareFactor,
    OptionalDouble motorFactor,
    Optional<HoistRule> rule,
    Optional<Limiter> limiter) {

  /** Reads requirements whose inputs have passed {@link Validation}. */
  public static Demands of(Requirements given, Machine rows, MachineData machine) {
    DriveTrain train = machine.train();
    refuse(
        given.isSetMotorFactor() && machine.motor().isEmpty(),
        "motor-factor",
        "needs a motor. Add a torque to the machine and choose the role \"motor\" for it, or leave it empty.");
    if (!machine.moves()) {
      String reason = "needs a speed, and this brake only holds. Leave it empty.";
      refuse(given.isSetMaxTime(), "max-time", reason);
      refuse(given.isSetMaxDistance(), "max-distance", reason);
      refuse(given.isSetMinDeceleration(), "min-deceleration", reason);
      refuse(given.isSetMaxDeceleration(), "max-deceleration", reason);
      refuse(given.isSetMaxSpeed(), "max-speed", reason);
    }
    if (!train.isBrake() || train.travelRadius().isEmpty()) {
      String reason = "needs a brake with a moving load. Add one, or give requirements.";
      refuse(given.isSetMaxDistance(), "max-distance", reason + "max-time.");
      refuse(given.isSetMinDeceleration(), "min-deceleration", reason + "max-time.");
      refuse(given.isSetMaxDeceleration(), "max-deceleration", reason + "max-torque.");
    }
    refuse(
        train.isBrake() && given.isSetMinDriveSpeed(),
        "min-drive-speed",
        "is for a clutch. Leave it empty for a brake.");
    refuse(
        train.isBrake() && given.isSetSlipTorque(),
        "slip-torque",
        "is for a clutch. For a brake, give a required torque and a highest torque.");
    return new Demands(
        given.getServiceFactor(),
        given.isSetHoldingFactor() ? given.getHoldingFactor() : given.getServiceFactor(),
        Optionals.of(given.isSetRequiredTorque(), given.getRequiredTorque()),
        Optionals.of(given.isSetMaxTime(), given.getMaxTime()),
        Optionals.of(given.isSetMaxDistance(), given.getMaxDistance()),
        Optionals.of(given.isSetMinDeceleration(), given.getMinDeceleration()),
        given.isReversible(),
        Optionals.of(given.isSetMaxTorque(), given.getMaxTorque()),
        Optionals.of(given.isSetMaxDeceleration(), given.getMaxDeceleration()),
        Optionals.of(given.isSetMaxSpeed(), given.getMaxSpeed()),
        Optionals.of(given.isSetMinDriveSpeed(), given.getMinDriveSpeed()),
        given.getBurstFactor(),
        Optionals.of(given.isSetMinRotorThickness(), given.getMinRotorThickness()),
        Optionals.of(given.isSetMinLiningThickness(), given.getMinLiningThickness()),
        Optionals.of(given.isSetRareFactor(), given.getRareFactor()),
        Optionals.of(given.isSetMotorFactor(), given.getMotorFactor()),
        given.getHoistRule() != HoistStandard.NONE
            ? Optional.of(HoistRule.of(given.getHoistRule(), rows))
            : Optional.empty(),
        Limiter.of(given));
  }

  private static void refuse(boolean given, String input, String reason) {
    if (given) {
      throw new InputException("requirements." + input, reason);
    }
  }

  /** Whether a torque, a time, a distance or a deceleration is asked for. */
  public boolean asksForTorque() {
    return Stream.of(torque, time, distance, deceleration, motorFactor)
            .anyMatch(OptionalDouble::isPresent)
        || limiter.isPresent();
  }
}
