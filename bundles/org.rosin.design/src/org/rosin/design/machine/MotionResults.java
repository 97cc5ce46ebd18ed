package org.rosin.design.machine;

import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.design.DesignKeys;
import org.rosin.design.cases.FullApplication;
import org.rosin.mechanics.ResultKeys;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.mechanics.drive.Slip;
import org.rosin.mechanics.drive.SlipResults;

/** The results of one stop or engagement of the machine. */
public final class MotionResults {
  private MotionResults() {}

  /**
   * The results of an application in any operating case, with the closed forms that hold for it.
   */
  public static Result worked(FullApplication application) {
    DriveTrain train = application.within().train();
    ResultBuilder out = Result.builder();
    load(train, out);
    motion(application, out);
    if (application.slip().locked()) {
      if (train.isBrake() && train.travelRadius().isPresent()) {
        out.put(
            DesignKeys.PEAK_DECELERATION,
            "Highest deceleration",
            -MotionFormulas.acceleration(train, torque(application))
                * train.travelRadius().getAsDouble());
      }
      MotionFormulas.add(train, torque(application), out);
    }
    return out.build();
  }

  static void load(DriveTrain train, ResultBuilder out) {
    out.put(
            DesignKeys.START_SPEED,
            train.isBrake() ? "Speed of the brake shaft" : "Speed of the clutch input",
            train.speed())
        .put(
            DesignKeys.EQUIVALENT_INERTIA,
            "Equivalent inertia at shaft " + train.load().name(),
            train.load().equivalentInertia())
        .put(
            DesignKeys.LOAD_TORQUE,
            "Steady load at shaft " + train.load().name(),
            train.steadyTorque());
  }

  /** The device's full torque, as far as the grip passes it on. */
  static double torque(FullApplication application) {
    DriveTrain train = application.within().train();
    return train.transmitted(
        train.speed(), application.within().torque(application.mu(), train.speed()));
  }

  static void motion(FullApplication application, ResultBuilder out) {
    DriveTrain train = application.within().train();
    Slip slip = application.slip();
    if (!train.load().gears().isEmpty()) {
      out.put(
          ResultKeys.EFFECTIVE_INERTIA,
          "Inertia with gear losses",
          train
              .load()
              .effectiveInertia(
                  train.speed(), MotionFormulas.acceleration(train, torque(application))));
    }
    SlipResults.explain(train, slip, out);
    if (!slip.locked()) {
      return;
    }
    if (train.isBrake() && train.travelRadius().isPresent()) {
      out.put(DesignKeys.DISTANCE, "Stopping distance", MotionRequirement.distance(train, slip))
          .put(
              DesignKeys.DECELERATION,
              "Mean deceleration",
              MotionRequirement.deceleration(train, slip));
    }
    out.put(
        DesignKeys.REVOLUTIONS,
        "Turns of shaft " + train.load().name(),
        slip.angle() / (2 * Math.PI));
  }
}
