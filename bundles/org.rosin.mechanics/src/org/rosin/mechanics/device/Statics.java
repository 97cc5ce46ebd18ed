package org.rosin.mechanics.device;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rosin.core.result.Check;
import org.rosin.core.result.Equation;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;

/**
 * The geometry of a device and the statics that follow from it. At a given friction coefficient
 * every force, torque and pressure is proportional to one number, the actuation. It is the
 * actuating force unless a device says otherwise, and it stays fixed when the friction changes.
 *
 * <p>Implementations take their dimensions as given: callers check the ranges.
 */
public interface Statics {
  /** The loads for an actuation of 1. Meaningless where the device self-locks. */
  Loading loading(double mu);

  /** Writes the results with their formulas and assumptions. */
  void explain(Worksheet sheet, double mu, double actuation);

  Body body(Walls walls);

  /** The rubbing surface; empty for a device that does not slip. */
  Optional<Contact> contact(Walls walls);

  /**
   * The self-energising moment divided by the resisting moment. The device self-locks at 1. Empty
   * for a kind of device that is not self-energising.
   */
  default OptionalDouble selfEnergising(double mu) {
    return OptionalDouble.empty();
  }

  default boolean selfLocks(double mu) {
    return selfEnergising(mu).orElse(0) >= 1;
  }

  /** The same device turning the other way; empty if the direction makes no difference. */
  default Optional<Statics> reversed() {
    return Optional.empty();
  }

  /** Friction force at the drum over actuating force, of each shoe or band; empty for others. */
  default List<Double> shoeFactors(double mu) {
    return List.of();
  }

  /**
   * The actuation that gives the wanted value.
   *
   * @throws InputException if the geometry does not determine it
   */
  default double actuation(Given given, double mu) {
    return given.kind() == Given.Kind.ACTUATOR_FORCE
        ? new Given(Given.Kind.FORCE, given.value())
            .actuation(new Loading(actuatorForce(mu), Double.NaN, Double.NaN))
        : given.actuation(loading(mu));
  }

  /** The force that an actuator must give for an actuation of 1. */
  default double actuatorForce(double mu) {
    return loading(mu).force();
  }

  /** The actuation when the input shaft turns at {@code speed}. */
  default double actuationAt(double actuation, double speed) {
    return actuation;
  }

  /**
   * Whether the actuation comes from the speed, so that the device slips at low speed by design.
   */
  default boolean actuatedBySpeed() {
    return false;
  }

  /**
   * How far the actuating force moves when every lining wears by a depth of 1 where it wears most.
   * A force that acts on several shoes counts the travel of each, so force times travel is its
   * work. Empty if the geometry does not determine it.
   */
  default OptionalDouble travel(double mu) {
    return OptionalDouble.empty();
  }

  /** The lining of a flat disc, whose heat is then mapped over the radius; empty for others. */
  default Optional<Pad> discPad() {
    return Optional.empty();
  }

  /** Stresses and forces against the device's own allowables. */
  default List<StrengthCheck> strength(double mu, double actuation) {
    return List.of();
  }

  /** What a buildable design needs beyond its statics, at the highest friction. */
  default List<Check> layout(double mu, Walls walls) {
    return List.of();
  }

  /**
   * The equation of {@link #selfEnergising}. This one holds where the share is in proportion to the
   * friction; elsewhere its terms are undefined.
   */
  default Equation selfEnergisingEquation(double mu) {
    double share = selfEnergising(mu).orElse(Double.NaN);
    boolean proportional = Math.abs(2 * selfEnergising(mu / 2).orElse(0) - share) <= 1e-9 * share;
    return Equation.of("k = mu / mu_l")
        .where("mu", "Friction coefficient", mu, Measure.NUMBER)
        .where(
            "mu_l",
            "Friction at which the moments about the hinge balance",
            proportional ? mu / share : Double.NaN,
            Measure.NUMBER);
  }
}
