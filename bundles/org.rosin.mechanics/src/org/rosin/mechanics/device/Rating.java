package org.rosin.mechanics.device;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;

/**
 * A device with the load that the engineer gave it.
 *
 * @param mu the friction coefficient at which the given load holds
 * @param speed links power and torque
 * @param pistonArea of all pistons on one side
 * @param pistons how many share that area
 */
public record Rating(
    Statics statics,
    double mu,
    Given given,
    OptionalDouble speed,
    OptionalDouble pistonArea,
    int pistons) {

  /** The upper end of the search for the self-locking friction, far above that of any lining. */
  private static final double HIGHEST_MU = 10;

  public Rating(
      Statics statics, double mu, Given given, OptionalDouble speed, OptionalDouble pistonArea) {
    this(statics, mu, given, speed, pistonArea, 1);
  }

  /** The device behind an actuator, which gives the force and explains any pistons itself. */
  public Rating withForce(double force) {
    return new Rating(
        statics, mu, new Given(Given.Kind.ACTUATOR_FORCE, force), speed, OptionalDouble.empty());
  }

  public OptionalDouble pistonDiameter() {
    return pistonArea.stream().map(area -> Math.sqrt(4 * area / pistons / Math.PI)).findFirst();
  }

  public boolean selfLocks() {
    return statics.selfLocks(mu);
  }

  /** Meaningless if the device self-locks. */
  public double actuation() {
    return statics.actuation(given, mu);
  }

  /** The statics at the given load. A device that self-locks gives a finding and no forces. */
  public Result explain() {
    ResultBuilder out = Result.builder();
    lockingFriction(statics)
        .ifPresent(
            lock -> out.put("locking-mu", "Friction at which it self-locks", lock, Measure.NUMBER));
    if (selfLocks()) {
      return out.add(selfLocking(statics, mu, "")).build();
    }
    double actuation = actuation();
    Loading unit = statics.loading(mu);
    Worksheet sheet = new Worksheet(out).let("mu", "Friction coefficient", mu, Measure.NUMBER);
    statics.explain(sheet, mu, actuation);
    speed.ifPresent(
        omega ->
            sheet
                .let("omega", "Speed", omega, Measure.ANGULAR_SPEED)
                .put(
                    "power",
                    "Power",
                    actuation * unit.torque() * omega,
                    Measure.POWER,
                    "P = T * omega"));
    pistonArea.ifPresent(
        area ->
            sheet
                .let("A_p", "Piston area", area, Measure.AREA)
                .put(
                    "line-pressure",
                    "Line pressure",
                    actuation * unit.force() / area,
                    Measure.PRESSURE,
                    "p_l = F / A_p"));
    return out.build();
  }

  /** Checks that the self-energising moment is less than the resisting moment. */
  public static Optional<Check> selfLockingCheck(Statics statics, double mu) {
    return statics.selfEnergising(mu).stream()
        .mapToObj(
            share ->
                Check.atMost(
                        "self-locking",
                        "Self-locking",
                        Measure.NUMBER.of(share),
                        OptionalDouble.of(1),
                        Phrase.of(
                            "the self-energising moment divided by the resisting moment, at friction {}; the device locks at 1",
                            mu))
                    .from(statics.selfEnergisingEquation(mu)))
        .findFirst();
  }

  /** The error for a device that locks at this friction; {@code when} completes the sentence. */
  public static Finding selfLocking(Statics statics, double mu, String when) {
    return Finding.error(
            "self-locking",
            "The device self-locks{}: it applies itself from a friction of {}, and has {}.",
            when,
            lockingFriction(statics).orElse(mu),
            mu)
        .at("mu");
  }

  /** The lowest friction coefficient at which a device self-locks, if there is one. */
  public static OptionalDouble lockingFriction(Statics statics) {
    if (!statics.selfLocks(HIGHEST_MU) || statics.selfLocks(0)) {
      return statics.selfLocks(0) ? OptionalDouble.of(0) : OptionalDouble.empty();
    }
    return OptionalDouble.of(
        new BrentSolver(1e-14, 1e-14)
            .solve(1000, mu -> statics.selfEnergising(mu).orElseThrow() - 1, 0, HIGHEST_MU));
  }
}
