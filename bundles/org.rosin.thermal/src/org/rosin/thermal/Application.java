package org.rosin.thermal;

/**
 * One stop, engagement or drag.
 *
 * @param number in the duty, from 1
 * @param step the index of its step
 * @param time from the command to apply, including the delay
 * @param rubbingTime without the delay
 * @param angle through which the load side turned
 * @param metalShare the fraction of the energy that the metal holds at the end
 */
public record Application(
    long number,
    int step,
    double time,
    double rubbingTime,
    double angle,
    double energy,
    double metalShare,
    double peakPower,
    double meanTorque,
    Heat heat,
    Friction friction,
    Motion motion) {

  /**
   * Temperatures. The bulk is the mean of the metal.
   *
   * @param gradient the largest difference between the surface and the bulk
   */
  public record Heat(double startBulk, double peakSurface, double peakBulk, double gradient) {}

  /**
   * The extremes of actuation and motion.
   *
   * @param actuationFraction the highest fraction of the design's actuation
   * @param speed the highest of the brake shaft or the clutch input, as is the lowest
   * @param deceleration the highest of that shaft, in rad/s^2
   */
  public record Motion(
      double actuationFraction,
      double slipSpeed,
      double speed,
      double lowestSpeed,
      double deceleration) {
    static final Motion NONE = new Motion(0, 0, 0, Double.POSITIVE_INFINITY, 0);

    Motion and(Motion other) {
      return new Motion(
          Math.max(actuationFraction, other.actuationFraction),
          Math.max(slipSpeed, other.slipSpeed),
          Math.max(speed, other.speed),
          Math.min(lowestSpeed, other.lowestSpeed),
          Math.max(deceleration, other.deceleration));
    }
  }

  /** Friction coefficients; the mean is over time. */
  public record Friction(double first, double mean, double lowest, double highest) {
    /** The loss of friction within the application, as a share of its first value. */
    public double fade() {
      return 1 - lowest / first;
    }
  }
}
