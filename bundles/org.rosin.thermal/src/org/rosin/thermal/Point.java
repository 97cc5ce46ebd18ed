package org.rosin.thermal;

/** The state at one instant. It is mutable so that a step allocates nothing. */
final class Point {
  /** From the start of the action. */
  double time;

  double fast;
  double slow;

  // Rises over the ambient temperature.
  double surface;
  double bulk;

  // What follows from the above.
  double mu;
  double share;
  double torque;
  double fastRate;
  double slowRate;

  /** The power that heats the wall at this point of a step. */
  double heat;

  /** Whether the actuation or the grip is too small for the torque that is wanted. */
  boolean saturated;

  double slip() {
    return fast - slow;
  }

  double slipRate() {
    return fastRate - slowRate;
  }

  double power() {
    return torque * slip();
  }

  /** Takes the state of another point, moved on by its rates. */
  void predict(Point from, double step) {
    time = from.time + step;
    fast = from.fast + step * from.fastRate;
    slow = Math.max(0, from.slow + step * from.slowRate);
    surface = from.surface;
  }
}
