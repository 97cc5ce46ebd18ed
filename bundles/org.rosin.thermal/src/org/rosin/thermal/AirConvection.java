package org.rosin.thermal;

/**
 * Film coefficients in air, in W/(m^2 K), from Nusselt-number correlations. The manual's page on
 * heat says which were seen in print. Each is continuous in the speed, so that no result jumps.
 */
public final class AirConvection {
  // Air near 350 K.
  private static final double CONDUCTIVITY = 0.030;
  private static final double VISCOSITY = 2.09e-5;
  private static final double PRANDTL = 0.70;

  /** The Reynolds number at which the flow over a disc becomes turbulent. */
  private static final double TRANSITION = 2.4e5;

  /** By how much Limpert's turbulent Nusselt number exceeds his laminar one at the transition. */
  private static final double JUMP =
      0.04 * Math.pow(TRANSITION, 0.8) - 0.70 * Math.pow(TRANSITION, 0.55);

  private AirConvection() {}

  /** Laminar free convection from a body of this diameter. */
  static double free(double rise, double diameter) {
    return 1.32 * Math.sqrt(Math.sqrt(Math.abs(rise) / diameter));
  }

  /** The face of a disc that turns at {@code speed}, in air that passes at {@code wind}. */
  public static double disc(double speed, double radius, double wind) {
    return mixed(discInWind(wind, 2 * radius), turningDisc(speed, radius));
  }

  /** Cobb and Saunders: the mean over a laminar core and the turbulent ring around it. */
  private static double turningDisc(double speed, double radius) {
    double reynolds = speed * radius * radius / VISCOSITY;
    if (reynolds <= TRANSITION) {
      return 0.36 * Math.sqrt(reynolds) * CONDUCTIVITY / radius;
    }
    double core = 0.36 * TRANSITION / Math.sqrt(reynolds);
    double ring = 0.015 * Math.pow(reynolds, 0.8) * (1 - Math.pow(TRANSITION / reynolds, 1.3));
    return (core + ring) * CONDUCTIVITY / radius;
  }

  /** Limpert's disc on a vehicle. His jump at the transition is spread over the speeds above it. */
  private static double discInWind(double wind, double diameter) {
    if (wind == 0) {
      return 0;
    }
    double reynolds = wind * diameter / VISCOSITY;
    double square = TRANSITION * TRANSITION / (reynolds * reynolds);
    double nusselt =
        reynolds <= TRANSITION
            ? 0.70 * Math.pow(reynolds, 0.55)
            : 0.04 * Math.pow(reynolds, 0.8) - JUMP * square * square;
    return nusselt * CONDUCTIVITY / diameter;
  }

  /**
   * The outside of a drum: Etemad's turning cylinder, whose Reynolds number is that of the surface
   * speed and the diameter, and Limpert's drum on a vehicle.
   */
  public static double drum(double speed, double radius, double wind) {
    double diameter = 2 * radius;
    double turning = 0.076 * Math.pow(speed * radius * diameter / VISCOSITY, 0.7);
    double inWind = 0.1 * Math.pow(wind * diameter / VISCOSITY, 2.0 / 3);
    return mixed(inWind, turning) * CONDUCTIVITY / diameter;
  }

  /**
   * The radial passages of a vented disc, each taken as a square duct, by Limpert's formula for
   * turbulent flow. The disc pumps its own air. The inlet velocity is his 0.052 n sqrt(D^2 - d^2)
   * with n in rpm, which holds in any one unit of length.
   */
  public static double vents(double speed, double inner, double outer, double gap) {
    double inlet = 0.993 * speed * Math.sqrt(outer * outer - inner * inner);
    double reynolds = inlet * (1 + inner / outer) / 2 * gap / VISCOSITY;
    double entry = 1 + Math.pow(gap / (outer - inner), 2.0 / 3);
    return 0.023 * entry * Math.pow(reynolds, 0.8) * Math.cbrt(PRANDTL) * CONDUCTIVITY / gap;
  }

  /**
   * Two kinds of convection together, as the cube root of the sum of the cubes. Math.cbrt is slower
   * than Math.pow.
   */
  static double mixed(double one, double other) {
    return one == 0 || other == 0
        ? one + other
        : Math.pow(one * one * one + other * other * other, 1.0 / 3);
  }
}
