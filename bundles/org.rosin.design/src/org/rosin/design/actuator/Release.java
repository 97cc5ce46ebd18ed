package org.rosin.design.actuator;

import java.util.Optional;
import org.rosin.core.Phrase;
import org.rosin.core.units.Measure;
import org.rosin.model.actuator.Actuator;
import org.rosin.model.actuator.ReleaseKind;

/**
 * What lifts a lining against the springs.
 *
 * @param force the least that it gives within its stroke
 * @param ratio its travel over that of the springs
 * @param clearance at each face or shoe, with the lining new
 */
public record Release(
    ReleaseKind kind, double force, double stroke, double ratio, double clearance) {

  static Optional<Release> of(Actuator given) {
    ReleaseKind kind = given.getRelease();
    return kind == ReleaseKind.NONE
        ? Optional.empty()
        : Optional.of(
            new Release(
                kind,
                isPiston(kind)
                    ? given.getReleasePressure() * given.getReleaseArea()
                    : given.getReleaseForce(),
                given.getReleaseStroke(),
                given.getReleaseRatio() * Springs.fingerRatio(given),
                given.getClearance()));
  }

  private static boolean isPiston(ReleaseKind kind) {
    return kind == ReleaseKind.AIR || kind == ReleaseKind.OIL;
  }

  /** Where its force comes from, to follow "against". */
  String forceTitle() {
    return isPiston(kind)
        ? "the release pressure times the area of its piston"
        : "the force of the release";
  }

  ActuatorSchematic.Stage stage() {
    Phrase[] values = {
      Phrase.of("{}", Measure.FORCE.of(force)), Phrase.of("over {}", Measure.LENGTH.of(stroke))
    };
    return switch (kind) {
      case THRUSTER -> ActuatorSymbol.THRUSTER.stage("release-force", "Thruster", values);
      case MAGNET -> ActuatorSymbol.MAGNET.stage("release-force", "Magnet", values);
      case AIR -> ActuatorSymbol.PISTON.stage("release-pressure", "Air release", values);
      case OIL -> ActuatorSymbol.PISTON.stage("release-pressure", "Oil release", values);
      case LEVER, NONE -> ActuatorSymbol.PEDAL.stage("release-force", "Release lever", values);
    };
  }
}
