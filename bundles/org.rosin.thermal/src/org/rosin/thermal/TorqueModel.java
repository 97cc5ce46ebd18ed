package org.rosin.thermal;

import org.rosin.mechanics.device.Contact;
import org.rosin.mechanics.device.Rating;

/** Computes the friction coefficient and the torque for a state and an actuation. */
final class TorqueModel {
  /**
   * The torque is unbounded at the self-locking friction, so this fraction of it counts as locked.
   */
  private static final double LOCKING_FRACTION = 0.999;

  /**
   * Fixed-point iterations for a held torque if friction depends on pressure. Their number is fixed
   * so that the result is smooth.
   */
  private static final int PRESSURE_ROUNDS = 12;

  private final Rig rig;
  private final double meanRadius;
  private final double unitPressure;
  private final double unitTorque;
  private final boolean proportional;
  private final double lockingMu;

  TorqueModel(Rig rig) {
    this.rig = rig;
    Contact contact = rig.pair().contact();
    double mu = rig.friction().design();
    meanRadius = (contact.innerRadius() + contact.outerRadius()) / 2;
    unitTorque = rig.statics().loading(mu).torque() / mu;
    unitPressure = unitTorque / (meanRadius * contact.liningArea());
    boolean constant = rig.friction().isConstant();
    proportional =
        constant
            || Math.abs(2 * rig.statics().loading(mu / 2).torque() / mu / unitTorque - 1) < 1e-12;
    lockingMu =
        constant
            ? Double.POSITIVE_INFINITY
            : LOCKING_FRACTION
                * Rating.lockingFriction(rig.statics()).orElse(Double.POSITIVE_INFINITY);
  }

  /** Applies a fraction of the design's actuation. */
  void press(SimulationState state, double actuationFraction) {
    state.actuationFraction = actuationFraction;
    apply(
        state, actuationFraction * rig.statics().actuationAt(rig.actuation(), state.drivingSpeed));
  }

  /** Applies an actuation, whatever the design's is. */
  void apply(SimulationState state, double force) {
    double temperature = rig.surroundings().ambient() + state.surface;
    state.mu = rig.friction().at(temperature, state.slip() * meanRadius, force * unitPressure);
    double mu = Math.min(state.mu, lockingMu);
    state.torque = force * (proportional ? unitTorque * mu : rig.statics().loading(mu).torque());
    state.saturated = false;
  }

  /** Applies the actuation fraction that gives a torque, or {@code most} if that is not enough. */
  void hold(SimulationState state, double torque, double most) {
    press(state, most);
    if (state.torque <= torque) {
      state.saturated = state.torque < torque * (1 - 1e-9);
      return;
    }
    for (int i = 0;
        i < PRESSURE_ROUNDS && torque > 0 && rig.friction().byPressure().isPresent();
        i++) {
      press(state, state.actuationFraction * torque / state.torque);
    }
    state.actuationFraction *= torque / state.torque;
    state.torque = torque;
  }

  boolean locks(double mu) {
    return mu >= lockingMu;
  }
}
