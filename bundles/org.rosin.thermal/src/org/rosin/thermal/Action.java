package org.rosin.thermal;

import java.util.OptionalDouble;

/**
 * What the device does in one step of a duty. Speeds are those of its shafts. An actuation fraction
 * is relative to the design's actuation.
 */
public sealed interface Action {
  /** A stop, a snub or an engagement at constant force, until the slip is {@code endSlip}. */
  record Press(double speed, double endSlip, double actuationFraction) implements Action {}

  /**
   * A stop or snub at constant deceleration, as far as the actuation allows.
   *
   * @param thenHeld whether later ones keep the mean actuation of the first instead
   */
  record Decelerate(
      double speed,
      double endSpeed,
      double actuationFraction,
      double deceleration,
      boolean thenHeld)
      implements Action {}

  /**
   * Slip at constant speeds.
   *
   * @param torque held as far as the actuation allows; if empty, the force is constant
   */
  record Drag(
      double speed,
      double drivenSpeed,
      double actuationFraction,
      OptionalDouble torque,
      double duration)
      implements Action {}

  /** A prescribed history of slip speed and actuation, linear between strictly rising times. */
  record Replay(double[] times, double[] speeds, double[] actuationFractions) implements Action {}

  /** No friction. */
  record Rest(double duration) implements Action {}
}
