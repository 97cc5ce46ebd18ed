package org.rosin.measurement.log;

import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.rosin.core.InputException;
import org.rosin.design.DesignCase;
import org.rosin.design.duty.DutyPlan;
import org.rosin.mechanics.device.Contact;
import org.rosin.mechanics.device.Loading;
import org.rosin.mechanics.device.Rating;
import org.rosin.model.design.Design;
import org.rosin.thermal.Rig;
import org.rosin.thermal.Surroundings;

/**
 * The design that a log was measured on, as far as the log's analysis needs it.
 *
 * @param pistonArea force over line pressure
 */
public record TestedDesign(Rig rig, OptionalDouble pistonArea) {
  private static final double LEAST_MU = 1e-3;
  private static final double MOST_MU = 2;

  /** Throws an {@link InputException} if the design is faulty, does not slip or self-locks. */
  public static TestedDesign of(Design design) {
    DesignCase read = DesignCase.of(design);
    return new TestedDesign(DutyPlan.rig(read), read.rating().pistonArea());
  }

  /** Where the sliding speed of a friction curve is taken. */
  public double meanRadius() {
    Contact contact = rig.pair().contact();
    return (contact.innerRadius() + contact.outerRadius()) / 2;
  }

  /** An actuating force as a fraction of the design's force. */
  public double actuation(double force) {
    return force / rig.statics().loading(rig.friction().design()).force();
  }

  /** The mean pressure on the lining, as a duty reckons it at this nominal friction. */
  public double liningPressure(double force, double mu) {
    return force * torquePerForce(mu) / mu / (meanRadius() * rig.pair().contact().liningArea());
  }

  /** The friction at which the statics give this torque for this force; NaN if there is none. */
  public double friction(double torque, double force) {
    double wanted = torque / force;
    double most =
        Math.min(
            MOST_MU,
            0.999 * Rating.lockingFriction(rig.statics()).orElse(Double.POSITIVE_INFINITY));
    return wanted > torquePerForce(LEAST_MU) && wanted < torquePerForce(most)
        ? new BrentSolver(1e-10).solve(200, mu -> torquePerForce(mu) - wanted, LEAST_MU, most)
        : Double.NaN;
  }

  /** Torque over force. */
  private double torquePerForce(double mu) {
    Loading loading = rig.statics().loading(mu);
    return loading.torque() / loading.force();
  }

  /** Whether the force follows from the speed, as in a centrifugal clutch. */
  boolean actuatesItself() {
    return rig.statics().actuatedBySpeed();
  }

  /** The same rig in air or oil of another temperature. */
  public Rig at(double ambient) {
    Surroundings around = rig.surroundings();
    return new Rig(
        rig.train(),
        rig.statics(),
        rig.actuation(),
        rig.friction(),
        rig.pair(),
        new Surroundings(ambient, around.convection(), around.emissivity(), around.extraArea()));
  }
}
