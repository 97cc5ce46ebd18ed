package org.rosin.mechanics.drive;

/**
 * What the tyres or rails of a vehicle allow, at the brake shaft. All wheels are taken to reach
 * their grip together and to keep it, as under an ideal anti-lock system.
 *
 * @param deceleration the most that grip and gravity give together, in rad/s^2; negative on a grade
 *     that is too steep to stop on
 * @param drag times the square of the shaft speed, the deceleration that the air adds
 */
public record Adhesion(double grip, double deceleration, double drag) {
  /** The highest deceleration of the brake shaft at this speed, in rad/s^2. */
  public double limit(double speed) {
    return deceleration + drag * speed * speed;
  }
}
