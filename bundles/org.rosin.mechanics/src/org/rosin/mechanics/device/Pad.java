package org.rosin.mechanics.device;

import org.rosin.core.InputException;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;
import org.rosin.mechanics.ResultKeys;

/**
 * The lining on one face of a disc, or of a cone seen along its axis. The pressure follows the
 * uniform-wear or the uniform-pressure model, as in Shigley's Mechanical Engineering Design.
 *
 * @param angle the arc of a sector; unused for a round pad, which spans the two radii
 */
public record Pad(boolean uniformWear, boolean round, double inner, double outer, double angle) {

  /**
   * The nodes of the midpoint rule for a round pad. The number is fixed so that results are smooth.
   */
  private static final int NODES = 400;

  public Pad {
    if (uniformWear && inner == 0) {
      throw new InputException(
          "inner-radius", "must be above 0 for uniform wear, or the pressure has no bound.");
    }
  }

  public double area() {
    return round
        ? Math.PI * (outer - inner) * (outer - inner) / 4
        : angle * (outer * outer - inner * inner) / 2;
  }

  /** Axial force over peak pressure. */
  public double bearingArea() {
    return uniformWear ? inner * moment(-1) : area();
  }

  /** The radius at which the whole friction force would give the same torque. */
  public double frictionRadius() {
    return uniformWear ? area() / moment(-1) : moment(1) / area();
  }

  /** The integral of r^power over the pad. */
  private double moment(int power) {
    if (!round) {
      return angle * (Math.pow(outer, power + 2) - Math.pow(inner, power + 2)) / (power + 2);
    }
    // With r = e - R cos(u) the integrand is smooth and periodic, so the midpoint rule converges
    // fast.
    double centre = (outer + inner) / 2;
    double size = (outer - inner) / 2;
    double sum = 0;
    for (int i = 0; i < NODES; i++) {
      double u = Math.PI * (i + 0.5) / NODES;
      double r = centre - size * Math.cos(u);
      double arc = 4 * Math.asin(Math.min(1, size * Math.sin(u) / (2 * Math.sqrt(r * centre))));
      sum += Math.pow(r, power + 1) * arc * size * Math.sin(u);
    }
    return sum * Math.PI / NODES;
  }

  /** Writes force, friction radius and pressure, as F, r_f and p_max. */
  void explain(Worksheet sheet, double force) {
    String radius = uniformWear ? "(r_o + r_i) / 2" : "2 * (r_o^3 - r_i^3) / (3 * (r_o^2 - r_i^2))";
    String pressure =
        uniformWear ? "F / (theta * r_i * (r_o - r_i))" : "2 * F / (theta * (r_o^2 - r_i^2))";
    if (round) {
      pressure =
          uniformWear ? "4 * F * r_f / (pi * r_i * (r_o - r_i)^2)" : "4 * F / (pi * (r_o - r_i)^2)";
      sheet
          .out()
          .assume("The round pad does not spin; its friction radius is integrated numerically.");
    }
    sheet
        .let("r_i", "Inner radius", inner, Measure.LENGTH)
        .let("r_o", "Outer radius", outer, Measure.LENGTH)
        .let("theta", "Angle of the lining", angle, Measure.ANGLE)
        .put(ResultKeys.FORCE, "Axial force", force, "F")
        .put(
            "friction-radius",
            "Friction radius",
            frictionRadius(),
            Measure.LENGTH,
            round ? "r_f" : "r_f = " + radius)
        .put(ResultKeys.MAX_PRESSURE, "Peak pressure", force / bearingArea(), "p_max = " + pressure)
        .out()
        .assume(
            uniformWear
                ? "Uniform wear: pressure times radius is constant, so the pressure peaks at the inner radius."
                : "Uniform pressure, as in a new lining. Run in, it gives less torque and a higher peak.")
        .assume("The axial force is the force through one face; every face carries all of it.");
  }
}
