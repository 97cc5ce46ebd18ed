package org.rosin.thermal;

/**
 * Film coefficients in air, in W/(m^2 K), from Nusselt-number correlations. The constants are the
 * usual textbook ones, and have not been checked against the original papers. The larger of the
 * laminar and the turbulent value is taken, so that no result jumps.
 */
final class AirConvection {
  // Air near 350 K.
  private static final double CONDUCTIVITY = 0.030;
  private static final double VISCOSITY = 2.09e-5;
  private static final double PRANDTL = 0.70;

  private AirConvection() {}

  /** Laminar free convection from a body of this diameter. */
  static double free(double rise, double diameter) {
    return 1.32 * Math.sqrt(Math.sqrt(Math.abs(rise) / diameter));
  }

  /** A disc that turns in still air: laminar, or turbulent where that gives more. */
  static double disc(double speed, double radius) {
    double reynolds = speed * radius * radius / VISCOSITY;
    double nusselt = Math.max(0.36 * Math.sqrt(reynolds), 0.015 * Math.pow(reynolds, 0.8));
    return nusselt * CONDUCTIVITY / radius;
  }

  /** A cylinder that turns in still air. */
  static double cylinder(double speed, double diameter) {
    double reynolds = speed * diameter * diameter / VISCOSITY;
    return 0.133 * Math.cbrt(reynolds * reynolds * PRANDTL) * CONDUCTIVITY / diameter;
  }

  /**
   * The radial passages of a vented disc, each taken as a square duct: Sieder-Tate for laminar
   * flow, and Colburn with an entrance correction for turbulent flow. The disc pumps its own air.
   */
  static double vents(double speed, double inner, double outer, double gap) {
    double inlet = 0.30 * speed * Math.sqrt(outer * outer - inner * inner);
    double reynolds = inlet * (1 + inner / outer) / 2 * gap / VISCOSITY;
    double slenderness = gap / (outer - inner);
    double laminar = 1.86 * Math.cbrt(reynolds * PRANDTL * slenderness);
    double entry = 1 + Math.cbrt(slenderness * slenderness);
    double turbulent = 0.023 * entry * Math.pow(reynolds, 0.8) * Math.cbrt(PRANDTL);
    return Math.max(laminar, turbulent) * CONDUCTIVITY / gap;
  }

  /** Mixed convection, as the cube root of the sum of the cubes. */
  static double mixed(double free, double forced) {
    return forced == 0 ? free : Math.cbrt(free * free * free + forced * forced * forced);
  }
}
