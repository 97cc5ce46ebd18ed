package org.rosin.measurement.fit;

/** The parameters of a {@link CoolingModel}, in the order of its arrays. */
enum CoolingTerm {
  /** The heat capacity of the metal around the sensor, in J/K. */
  CAPACITY(1e-9, Double.POSITIVE_INFINITY),
  /** The convective conductance at rest, in W/K. */
  AT_REST(0, Double.POSITIVE_INFINITY),
  /** The increase of that conductance at the machine's speed, in W/K. */
  BY_SPEED(0, Double.POSITIVE_INFINITY),
  EMISSIVITY(0, 1),
  /** The heat capacity of the slow node, such as a lining, in J/K. */
  SOAK(0, Double.POSITIVE_INFINITY),
  EXPONENT(0.3, 2),
  AMBIENT(-273, Double.POSITIVE_INFINITY);

  private final double least;
  private final double most;

  CoolingTerm(double least, double most) {
    this.least = least;
    this.most = most;
  }

  @SuppressWarnings("EnumOrdinal") // The optimizer works on plain arrays.
  int index() {
    return ordinal();
  }

  double of(double[] parameters) {
    return parameters[index()];
  }

  double bounded(double value) {
    return Math.max(least, Math.min(most, value));
  }
}
