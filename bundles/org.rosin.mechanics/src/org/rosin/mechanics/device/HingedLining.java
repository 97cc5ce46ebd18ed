package org.rosin.mechanics.device;

import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;

/**
 * The lining of a rigid hinged shoe, by the long-shoe analysis in Shigley's Mechanical Engineering
 * Design. Angles are measured at the drum centre from the line to the hinge, and the pressure is
 * proportional to their sine. Moments and forces are for a peak pressure of 1.
 *
 * @param integrals kept, because a simulation with fade needs the moments at every instant
 */
public record HingedLining(
    double radius, double width, double hinge, double heel, double toe, Integrals integrals) {

  public HingedLining(double radius, double width, double hinge, double heel, double toe) {
    this(radius, width, hinge, heel, toe, Integrals.of(heel, toe));
  }

  /** Of the angle from heel to toe, with the sine where the pressure peaks. */
  public record Integrals(double sine, double sineSquared, double sineCosine, double peakSine) {
    static Integrals of(double heel, double toe) {
      return new Integrals(
          Math.cos(heel) - Math.cos(toe),
          (toe - heel) / 2 - (Math.sin(2 * toe) - Math.sin(2 * heel)) / 4,
          (Math.sin(toe) * Math.sin(toe) - Math.sin(heel) * Math.sin(heel)) / 2,
          Math.sin(peakAngle(heel, toe)));
    }
  }

  /** Where the pressure peaks: at a right angle, or else at the nearer end of the lining. */
  public double peakAngle() {
    return peakAngle(heel, toe);
  }

  private static double peakAngle(double heel, double toe) {
    return Math.max(heel, Math.min(toe, Math.PI / 2));
  }

  private double scale() {
    return width * radius / integrals.peakSine;
  }

  public double normalMoment() {
    return scale() * hinge * integrals.sineSquared;
  }

  /** Positive where it helps to apply a leading shoe; a far hinge can make it negative. */
  public double frictionMoment(double mu) {
    return mu * scale() * (radius * integrals.sine - hinge * integrals.sineCosine);
  }

  public double torque(double mu) {
    return mu * scale() * radius * integrals.sine;
  }

  /**
   * The size of the hinge reaction.
   *
   * @param signedMu positive on a leading shoe, negative on a trailing one
   * @param forceAngle from the perpendicular to the centre-hinge line, positive when the force
   *     leans towards the hinge inside a drum and away from it outside
   */
  public double hingeForce(double signedMu, double pressure, double force, double forceAngle) {
    double load = pressure * scale();
    return Math.hypot(
        load * (integrals.sineCosine - signedMu * integrals.sineSquared)
            - force * Math.sin(forceAngle),
        load * (integrals.sineSquared + signedMu * integrals.sineCosine)
            - force * Math.cos(forceAngle));
  }

  /** Defines r, b, a, theta_a and the integrals S, A and B that the shoes' formulas use. */
  void explain(Worksheet sheet) {
    sheet
        .let("r", "Drum radius", radius, Measure.LENGTH)
        .let("b", "Lining width", width, Measure.LENGTH)
        .let("a", "Hinge distance", hinge, Measure.LENGTH)
        .let("theta_1", "Heel angle", heel, Measure.ANGLE)
        .let("theta_2", "Toe angle", toe, Measure.ANGLE)
        .put("peak-angle", "Angle of peak pressure", peakAngle(), Measure.ANGLE, "theta_a")
        .put(
            "integral-sin",
            "Integral of sin",
            integrals.sine,
            Measure.NUMBER,
            "S = cos(theta_1) - cos(theta_2)")
        .put(
            "integral-sin-cos",
            "Integral of sin cos",
            integrals.sineCosine,
            Measure.NUMBER,
            "A = (sin(theta_2)^2 - sin(theta_1)^2) / 2")
        .put(
            "integral-sin-squared",
            "Integral of sin²",
            integrals.sineSquared,
            Measure.NUMBER,
            "B = (theta_2 - theta_1) / 2 - (sin(2 * theta_2) - sin(2 * theta_1)) / 4");
  }
}
