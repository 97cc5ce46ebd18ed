package org.rosin.thermal;

/** The state of the simulation at one instant. It is mutable so that a step allocates nothing. */
final class SimulationState {
  /** The time since the start of the action. */
  double time;

  double drivingSpeed;
  double drivenSpeed;

  // Rises over the ambient temperature.
  double surface;
  double bulk;

  // These follow from the state above.
  double mu;
  double actuationFraction;
  double torque;
  double drivingAcceleration;
  double drivenAcceleration;

  /** The power that heats the wall at this point of a step. */
  double heat;

  /** Whether the actuation or the grip is too small for the torque that is wanted. */
  boolean saturated;

  double slip() {
    return drivingSpeed - drivenSpeed;
  }

  double slipRate() {
    return drivingAcceleration - drivenAcceleration;
  }

  double power() {
    return torque * slip();
  }

  /** Sets this to an explicit Euler step from another state. */
  void predict(SimulationState from, double step) {
    time = from.time + step;
    drivingSpeed = from.drivingSpeed + step * from.drivingAcceleration;
    drivenSpeed = Math.max(0, from.drivenSpeed + step * from.drivenAcceleration);
    surface = from.surface;
  }
}
