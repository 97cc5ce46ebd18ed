package org.rosin.thermal;

/**
 * A failure in a duty, with the state in which it occurred.
 *
 * @param step the index of the step
 * @param application how many had been started
 * @param temperature of the surface
 * @param torque the friction torque
 */
public record DutyFailure(
    Kind kind, int step, long application, double temperature, double mu, double torque) {

  /** What went wrong. */
  public enum Kind {
    /** The load runs away, or the slip does not end. */
    ENDLESS_SLIP,
    /** A clutch pulled its driver down to rest. */
    DRIVER_STALLS,
    /** A drag needs more torque than the actuation gives. */
    TORQUE_LOST,
    SELF_LOCKS,
    /** The start temperature is never reached. */
    NEVER_COOLS,
    NEVER_STEADY,
    /** The integration could not follow the motion. */
    UNRESOLVED,
    /** An action outlasts its period. The duty goes on. */
    OVERRUNS,
    /** A stop needs more torque than the actuation gives. The duty goes on. */
    DECELERATION_LOST;

    public boolean endsDuty() {
      return this != OVERRUNS && this != DECELERATION_LOST;
    }
  }
}
