package org.rosin.design.actuator;

import java.util.List;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.units.Measure;
import org.rosin.mechanics.spring.CoilSpring;
import org.rosin.mechanics.spring.ConedDisc;
import org.rosin.mechanics.spring.Diaphragm;
import org.rosin.mechanics.spring.DiscStack;
import org.rosin.mechanics.spring.RatedSpring;
import org.rosin.mechanics.spring.Spring;
import org.rosin.mechanics.spring.SpringSet;
import org.rosin.model.actuator.Actuator;
import org.rosin.model.actuator.ActuatorKind;

/** Reads the springs of an actuator whose inputs are valid. */
final class Springs {
  /** Rings that are closer than this share of the outer diameter give no lever. */
  private static final double NARROWEST = 1e-3;

  private Springs() {}

  /**
   * The springs as they are installed.
   *
   * @param travel of the springs, for a unit of wear
   * @throws InputException if they cannot be made, or cannot give the force that is asked for
   */
  static SpringSet of(Actuator given, double travel) {
    Spring spring = spring(given);
    int count = spring instanceof Diaphragm ? 1 : given.getSprings();
    double installed =
        given.isSetDeflection()
            ? given.getDeflection()
            : deflection(spring, count, given.getSpringForce());
    return new SpringSet(spring, count, installed, travel);
  }

  private static double deflection(Spring spring, int count, double force) {
    Spring.Span branch = spring.workingBranch();
    double one = count * spring.force(branch.from());
    double other = count * spring.force(branch.to());
    return spring
        .deflection(force / count)
        .orElseThrow(
            () ->
                new InputException(
                    "actuator.spring-force",
                    "these springs give from {} to {}. Change the springs, or ask for a force in that range.",
                    Measure.FORCE.of(Math.max(0, Math.min(one, other))),
                    Measure.FORCE.of(Math.max(one, other))));
  }

  private static Spring spring(Actuator given) {
    return switch (given.getKind()) {
      case COIL_SPRINGS -> coil(given);
      case DISC_SPRINGS -> new DiscStack(disc(given), given.getSeries(), given.getParallel());
      case DIAPHRAGM -> diaphragm(given);
      default -> new RatedSpring(given.getSpringRate());
    };
  }

  private static CoilSpring coil(Actuator given) {
    var coil =
        new CoilSpring(
            given.getWireDiameter(),
            given.getCoilDiameter(),
            given.getActiveCoils(),
            given.getFreeLength(),
            given.getShearModulus());
    if (coil.fullDeflection() <= 0) {
      throw new InputException(
          "actuator.free-length",
          "must be more than the solid length, {}.",
          Measure.LENGTH.of(coil.solidLength()));
    }
    return coil;
  }

  private static ConedDisc disc(Actuator given) {
    return new ConedDisc(
            given.getOuterDiameter(),
            given.getInnerDiameter(),
            given.getThickness(),
            given.getConeHeight(),
            given.getModulus(),
            given.getPoissonRatio())
        .requireWideRing("actuator.inner-diameter");
  }

  private static Diaphragm diaphragm(Actuator given) {
    double distance = Math.abs(given.getPlateDiameter() - given.getPivotDiameter()) / 2;
    if (distance < NARROWEST * given.getOuterDiameter()) {
      throw new InputException(
          "actuator.pivot-diameter",
          "must differ from the plate diameter, because the distance between the two rings is the lever.");
    }
    if (Math.min(given.getPlateDiameter(), given.getPivotDiameter()) <= given.getFingerDiameter()) {
      throw new InputException(
          "actuator.finger-diameter",
          "must be less than both the plate diameter and the pivot diameter.");
    }
    return new Diaphragm(disc(given), distance);
  }

  /**
   * The travel of a diaphragm's finger tips over that of the pressure plate; 1 for other springs.
   */
  static double fingerRatio(Actuator given) {
    return given.getKind() == ActuatorKind.DIAPHRAGM
        ? (given.getPivotDiameter() - given.getFingerDiameter())
            / Math.abs(given.getPlateDiameter() - given.getPivotDiameter())
        : 1;
  }

  /** The values that the engineer left to their defaults, as assumptions. */
  static List<Phrase> defaults(Actuator given) {
    return switch (given.getKind()) {
      case COIL_SPRINGS ->
          given.isSetShearModulus()
              ? List.of()
              : List.of(
                  Phrase.of(
                      "The springs are taken to be of steel, with a shear modulus of {}.",
                      Measure.MODULUS.of(given.getShearModulus())));
      case DISC_SPRINGS, DIAPHRAGM ->
          given.isSetModulus()
              ? List.of()
              : List.of(
                  Phrase.of(
                      "The springs are taken to be of steel, with a modulus of {}.",
                      Measure.MODULUS.of(given.getModulus())));
      default -> List.of();
    };
  }
}
