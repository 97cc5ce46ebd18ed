package org.rosin.mechanics.device;

import java.util.Optional;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;
import org.rosin.mechanics.ResultKeys;

/**
 * Radially guided shoes inside a drum. The actuation is the force with which one shoe presses.
 *
 * @param springForce on one shoe as it touches the drum
 * @param ratedSpeed the speed at which the results are stated
 */
public record CentrifugalStatics(
    SymmetricLining lining,
    int shoes,
    double shoeMass,
    double massRadius,
    double springForce,
    double ratedSpeed)
    implements Statics {

  public CentrifugalStatics {
    DrumRim.requireRoom("wrap", shoes, lining.wrap());
  }

  public double engagementSpeed() {
    return Math.sqrt(springForce / (shoeMass * massRadius));
  }

  @Override
  public Loading loading(double mu) {
    return new Loading(1, shoes * mu * lining.radius(), 1 / lining.bearingArea());
  }

  @Override
  public double actuation(Given given, double mu) {
    return given.kind() == Given.Kind.SPEED
        ? actuationAt(0, given.value())
        : given.actuation(loading(mu));
  }

  @Override
  public double actuationAt(double actuation, double speed) {
    return Math.max(0, shoeMass * massRadius * speed * speed - springForce);
  }

  @Override
  public boolean actuatedBySpeed() {
    return true;
  }

  @Override
  public void explain(Worksheet sheet, double mu, double force) {
    lining
        .define(sheet)
        .let("n", "Shoes", shoes, Measure.COUNT)
        .let("m", "Mass of one shoe", shoeMass, Measure.MASS)
        .let("r_g", "Radius of its centre of mass", massRadius, Measure.LENGTH)
        .let("F_s", "Spring force", springForce, Measure.FORCE)
        .let("omega", "Speed", ratedSpeed, Measure.ANGULAR_SPEED)
        .put(
            "engagement-speed",
            "Engagement speed",
            engagementSpeed(),
            Measure.ANGULAR_SPEED,
            "omega_e = sqrt(F_s / (m * r_g))")
        .put(
            ResultKeys.FORCE,
            "Force of one shoe",
            force,
            force > 0 ? "N = m * r_g * omega^2 - F_s" : "N")
        .put(ResultKeys.TORQUE, "Torque", force * loading(mu).torque(), "T = n * mu * N * r")
        .out()
        .assume(
            "The shoes slide radially with no friction in their guides, and act as short shoes.");
    lining.explainPressure(sheet, "", "Peak pressure", "N", force);
    if (force == 0) {
      sheet
          .out()
          .add(
              Finding.warning(
                      "not-engaged",
                      "The shoes do not touch the drum below {}.",
                      Measure.ANGULAR_SPEED.of(engagementSpeed()))
                  .at("speed"));
    }
  }

  @Override
  public Body body(Walls walls) {
    return lining.rim(true, shoes).body(walls);
  }

  @Override
  public Optional<Contact> contact(Walls walls) {
    return lining.rim(true, shoes).contact(walls);
  }
}
