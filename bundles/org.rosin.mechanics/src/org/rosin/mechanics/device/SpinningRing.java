package org.rosin.mechanics.device;

import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;

/**
 * The stresses in a free, flat ring that spins: the elastic solution for plane stress in Timoshenko
 * and Goodier, Theory of Elasticity, "Rotating disks". An inner radius of 0 stands for a small
 * bore, which has twice the stress of a solid disc.
 */
public record SpinningRing(double inner, double outer, double density, double poissonRatio) {
  /** The highest, which is at the bore. */
  public double hoopStress(double speed) {
    return density
        * speed
        * speed
        * ((3 + poissonRatio) * outer * outer + (1 - poissonRatio) * inner * inner)
        / 4;
  }

  /** The highest, which is at the geometric mean of the two radii. */
  public double radialStress(double speed) {
    return (3 + poissonRatio) * density * speed * speed * (outer - inner) * (outer - inner) / 8;
  }

  /** Writes the result {@code hoop-stress} with its formula. */
  public void explain(Worksheet sheet, double speed) {
    sheet
        .let("r_i", "Inner radius of the metal", inner, Measure.LENGTH)
        .let("r_o", "Outer radius of the metal", outer, Measure.LENGTH)
        .let("rho", "Density", density, Measure.DENSITY)
        .let("nu", "Poisson's ratio", poissonRatio, Measure.NUMBER)
        .let("omega", "Highest speed", speed, Measure.ANGULAR_SPEED)
        .put(
            "hoop-stress",
            "Hoop stress from spinning",
            hoopStress(speed),
            Measure.PRESSURE,
            "sigma_h = rho * omega^2 * ((3 + nu) * r_o^2 + (1 - nu) * r_i^2) / 4");
  }
}
