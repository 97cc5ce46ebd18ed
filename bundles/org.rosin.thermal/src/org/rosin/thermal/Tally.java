package org.rosin.thermal;

/** Sums and peaks over the steps of one action. */
final class Tally {
  private final boolean brake;
  private final double startBulk;
  double energy;
  boolean saturated;
  double highestMu;
  private double time;
  private double angle;
  private double surface = Double.NEGATIVE_INFINITY;
  private double bulk = Double.NEGATIVE_INFINITY;
  private double gradient;
  private double power;
  private double share;
  private double slipSpeed;
  private double speed;
  private double lowestSpeed = Double.POSITIVE_INFINITY;
  private double deceleration;
  private double pressed;
  private double muTime;
  private double shareTime;
  private double torqueTime;
  private double firstMu = Double.NaN;
  private double lowestMu = Double.POSITIVE_INFINITY;

  Tally(boolean brake, Point start) {
    this.brake = brake;
    startBulk = start.bulk;
    surface = start.surface;
    bulk = start.bulk;
  }

  void add(double step, Point a, Point b, Point c) {
    time += step;
    angle += brake ? sum(step, a.fast, b.fast, c.fast) : sum(step, a.slow, b.slow, c.slow);
    slipSpeed = Math.max(slipSpeed, peak(a.slip(), b.slip(), c.slip()));
    speed = Math.max(speed, peak(a.fast, b.fast, c.fast));
    lowestSpeed = Math.min(lowestSpeed, -peak(-a.fast, -b.fast, -c.fast));
    deceleration = Math.max(deceleration, -Math.min(a.fastRate, c.fastRate));
    if (a.share <= 0 && b.share <= 0 && c.share <= 0) {
      surface = Math.max(surface, c.surface);
      bulk = Math.max(bulk, c.bulk);
      return;
    }
    energy += sum(step, a.torque, b.torque, c.torque) * (a.slip() + c.slip()) / 2;
    surface = Math.max(surface, peak(a.surface, b.surface, c.surface));
    bulk = Math.max(bulk, peak(a.bulk, b.bulk, c.bulk));
    gradient = Math.max(gradient, peak(a.surface - a.bulk, b.surface - b.bulk, c.surface - c.bulk));
    power = Math.max(power, peak(a.power(), b.power(), c.power()));
    share = Math.max(share, Math.max(a.share, c.share));
    if (pressed == 0) {
      firstMu = a.mu;
    }
    pressed += step;
    muTime += sum(step, a.mu, b.mu, c.mu);
    shareTime += sum(step, a.share, b.share, c.share);
    torqueTime += sum(step, a.torque, b.torque, c.torque);
    lowestMu = Math.min(lowestMu, Math.min(a.mu, Math.min(b.mu, c.mu)));
    highestMu = Math.max(highestMu, Math.max(a.mu, Math.max(b.mu, c.mu)));
    saturated |= c.saturated;
  }

  private static double sum(double step, double start, double stage, double end) {
    return step * (Wall.EXPLICIT * (start + stage) + Wall.IMPLICIT * end);
  }

  /**
   * The top of the parabola through a step's three values, so a peak does not hop between steps.
   */
  private static double peak(double start, double stage, double end) {
    double curve = (end - start - (stage - start) / Wall.STAGE) / (1 - Wall.STAGE);
    double slope = end - start - curve;
    boolean inside = slope > 0 && slope + 2 * curve < 0;
    return inside ? start - slope * slope / (4 * curve) : Math.max(start, end);
  }

  /** The integral of the share over time. */
  double shareTime() {
    return shareTime;
  }

  double peakSurface() {
    return surface;
  }

  double peakBulk() {
    return bulk;
  }

  /** The action as an application; one that never pressed has the friction {@code idleMu}. */
  Application application(long number, int step, double ambient, double metalHeat, double idleMu) {
    boolean rubbed = pressed > 0;
    return new Application(
        number,
        step,
        time,
        pressed,
        angle,
        energy,
        energy > 0 ? metalHeat / energy : 1,
        power,
        rubbed ? torqueTime / pressed : 0,
        new Application.Heat(ambient + startBulk, ambient + surface, ambient + bulk, gradient),
        rubbed
            ? new Application.Grip(firstMu, muTime / pressed, lowestMu, highestMu)
            : new Application.Grip(idleMu, idleMu, idleMu, idleMu),
        new Application.Motion(share, slipSpeed, speed, lowestSpeed, deceleration));
  }
}
