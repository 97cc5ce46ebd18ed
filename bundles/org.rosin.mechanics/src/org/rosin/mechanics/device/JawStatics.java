package org.rosin.mechanics.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rosin.core.Phrase;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;
import org.rosin.mechanics.ResultKeys;

/**
 * Square or inclined jaws. The actuation is the tangential force at the mean radius, and the
 * pressure is the bearing stress.
 *
 * @param jawAngle the arc of one jaw at its root, or NaN
 * @param flankAngle between the flank and the axis
 */
public record JawStatics(
    double inner,
    double outer,
    double height,
    int loadedJaws,
    double jawAngle,
    double flankAngle,
    Allowables allowables)
    implements Statics {

  /** The limits that the engineer gives. */
  public record Allowables(
      OptionalDouble bearingStress, OptionalDouble shearStress, OptionalDouble springForce) {}

  public JawStatics {
    DrumRim.requireRoom("jaw-angle", loadedJaws, jawAngle);
  }

  public double meanRadius() {
    return (inner + outer) / 2;
  }

  @Override
  public Loading loading(double mu) {
    return new Loading(1, meanRadius(), 1 / (loadedJaws * height * (outer - inner)));
  }

  private double shearStress(double force) {
    return force / (loadedJaws * jawAngle * meanRadius() * (outer - inner));
  }

  /** The axial force with which the flanks push the halves apart; negative where friction holds. */
  private double separation(double mu, double force) {
    return force * Math.tan(flankAngle - Math.atan(mu));
  }

  @Override
  public void explain(Worksheet sheet, double mu, double force) {
    double bearing = force * loading(mu).pressure();
    double separation = separation(mu, force);
    sheet
        .let("r_i", "Inner radius", inner, Measure.LENGTH)
        .let("r_o", "Outer radius", outer, Measure.LENGTH)
        .let("h", "Jaw height", height, Measure.LENGTH)
        .let("n", "Loaded jaws", loadedJaws, Measure.COUNT)
        .let("beta", "Angle of one jaw", jawAngle, Measure.ANGLE)
        .let("alpha", "Flank angle", flankAngle, Measure.ANGLE)
        .put(ResultKeys.TORQUE, "Torque", force * meanRadius(), "T")
        .put(ResultKeys.TANGENTIAL_FORCE, "Tangential force", force, "F_t = 2 * T / (r_o + r_i)")
        .put(
            ResultKeys.BEARING_STRESS,
            "Bearing stress",
            bearing,
            "sigma = F_t / (n * h * (r_o - r_i))")
        .put(
            ResultKeys.HOLDING_FORCE,
            "Holding force",
            Math.max(0, separation),
            separation > 0 ? "F_h = F_t * (tan(alpha) - mu) / (1 + mu * tan(alpha))" : "F_h")
        .out()
        .assume(
            "The load acts at the mean radius and is shared equally by the loaded jaws. Friction in the splines is left out.");
    if (!Double.isNaN(jawAngle)) {
      sheet.put(
          "root-shear-stress",
          "Root shear stress",
          shearStress(force),
          Measure.PRESSURE,
          "tau = 2 * F_t / (n * beta * (r_o^2 - r_i^2))");
    }
    if (separation < 0) {
      sheet.put(
          "release-force",
          "Pull to release under load",
          -separation,
          Measure.FORCE,
          "F_r = F_t * (mu - tan(alpha)) / (1 + mu * tan(alpha))");
    }
  }

  @Override
  public List<StrengthCheck> strength(double mu, double force) {
    var checks = new ArrayList<StrengthCheck>();
    checks.add(
        StrengthCheck.atMost(
            "bearing-stress",
            "Bearing stress",
            Measure.PRESSURE.of(force * loading(mu).pressure()),
            allowables.bearingStress,
            "allowable-bearing-stress",
            Phrase.of("at the rated torque, against the allowable bearing stress")));
    if (!Double.isNaN(jawAngle)) {
      checks.add(
          StrengthCheck.atMost(
              "root-shear-stress",
              "Root shear stress",
              Measure.PRESSURE.of(shearStress(force)),
              allowables.shearStress,
              "allowable-shear-stress",
              Phrase.of("at the rated torque, against the allowable shear stress")));
    }
    if (flankAngle > 0) {
      checks.add(
          StrengthCheck.atMost(
              "holding-force",
              "Holding force",
              Measure.FORCE.of(Math.max(0, separation(mu, force))),
              allowables.springForce,
              "spring-force",
              Phrase.of("at the rated torque, against the force of the spring")));
    }
    return checks;
  }

  /** Two hubs, and the jaws of both halves filling one ring between them. */
  @Override
  public Body body(Walls walls) {
    double length = 2 * walls.metal() + height;
    return Body.ring(inner, outer, length, 0, Math.PI * outer * outer * length);
  }

  @Override
  public Optional<Contact> contact(Walls walls) {
    return Optional.empty();
  }
}
