package org.rosin.thermal;

/**
 * The worst of each figure over any number of applications.
 *
 * @param meanPower of one application, over its rubbing time
 * @param inStopFade see {@link Application.Friction#fade}
 * @param dutyFade the loss of an application's mean friction against the first of its duty
 */
public record Extremes(
    double surface,
    double bulk,
    double gradient,
    double power,
    double meanPower,
    double energy,
    double time,
    double angle,
    double lowestMu,
    double highestMu,
    double inStopFade,
    double dutyFade,
    Application.Motion motion) {

  /** Of a time without friction. */
  static Extremes idle(double surface, double bulk) {
    return new Extremes(
        surface,
        bulk,
        0,
        0,
        0,
        0,
        0,
        0,
        Double.POSITIVE_INFINITY,
        0,
        0,
        0,
        Application.Motion.NONE);
  }

  /** A drag's time, travel and energy are given, so they are not counted as those of a stop. */
  static Extremes of(Application one, Application first, boolean drag) {
    return new Extremes(
        one.heat().peakSurface(),
        one.heat().peakBulk(),
        one.heat().gradient(),
        one.peakPower(),
        one.energy() > 0 ? one.energy() / one.rubbingTime() : 0,
        drag ? 0 : one.energy(),
        drag ? 0 : one.time(),
        drag ? 0 : one.angle(),
        one.friction().lowest(),
        one.friction().highest(),
        one.friction().fade(),
        1 - one.friction().mean() / first.friction().mean(),
        one.motion());
  }

  /** With a friction that was met between the applications that were run. */
  Extremes with(double mu) {
    return and(new Extremes(surface, bulk, 0, 0, 0, 0, 0, 0, mu, mu, 0, 0, motion));
  }

  public Extremes and(Extremes other) {
    return new Extremes(
        Math.max(surface, other.surface),
        Math.max(bulk, other.bulk),
        Math.max(gradient, other.gradient),
        Math.max(power, other.power),
        Math.max(meanPower, other.meanPower),
        Math.max(energy, other.energy),
        Math.max(time, other.time),
        Math.max(angle, other.angle),
        Math.min(lowestMu, other.lowestMu),
        Math.max(highestMu, other.highestMu),
        Math.max(inStopFade, other.inStopFade),
        Math.max(dutyFade, other.dutyFade),
        motion.and(other.motion));
  }
}
