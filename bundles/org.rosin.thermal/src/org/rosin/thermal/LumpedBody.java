package org.rosin.thermal;

/**
 * The lumped-capacitance model: a body at one temperature that cools by Newton's law, as in
 * Limpert, Brake Design and Safety. It holds for a small Biot number and a constant conductance.
 *
 * @param capacity J/K
 * @param conductance W/K
 */
public record LumpedBody(double capacity, double conductance, double ambient, double initial) {
  /** Just after the last of these applications, each of which adds its energy at once. */
  public double lastPeak(double energy, double applications, double period) {
    double decay = conductance * period / capacity;
    double sum = decay == 0 ? applications : Math.expm1(-applications * decay) / Math.expm1(-decay);
    return cooled(initial, (applications - 1) * period) + energy / capacity * sum;
  }

  /** The peak that endless applications tend to. */
  public double steadyPeak(double energy, double period) {
    return ambient - energy / capacity / Math.expm1(-conductance * period / capacity);
  }

  public double cooled(double temperature, double time) {
    return ambient + (temperature - ambient) * Math.exp(-conductance * time / capacity);
  }

  /** After a constant power for this time. */
  public double heated(double power, double time) {
    double decay = conductance * time / capacity;
    double kept = decay == 0 ? 1 : -Math.expm1(-decay) / decay;
    return cooled(initial, time) + power * time / capacity * kept;
  }

  public double steady(double power) {
    return ambient + power / conductance;
  }
}
