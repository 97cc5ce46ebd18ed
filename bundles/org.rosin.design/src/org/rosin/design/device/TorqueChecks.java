package org.rosin.design.device;

import org.rosin.core.Phrase;
import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.design.FrictionRange;
import org.rosin.design.Optionals;
import org.rosin.design.cases.CaseRuns;
import org.rosin.design.cases.DesignCheck;
import org.rosin.design.cases.OperatingCase;
import org.rosin.design.cases.WorstCases;
import org.rosin.mechanics.device.Statics;
import org.rosin.mechanics.drive.LockedTrain;

/** Whether a device has the torque to stop or start its load, to hold it, and to stay locked. */
record TorqueChecks(DesignCase design, CaseRuns runs, WorstCases worst, ResultBuilder out) {
  /**
   * In s. If a device slips for longer and no requirement limits the time, the verdict is
   * incomplete: it barely overcomes its load. The value is Rosin's own.
   */
  private static final double LONGEST_SLIP_WITHOUT_REQUIREMENT = 10;

  /**
   * A grade that takes a smaller share of a brake's torque does not size that brake. The figure is
   * Rosin's own.
   */
  private static final double LEAST_GRADE_SHARE = 0.1;

  void write() {
    double speed = design.workingSpeed();
    for (OperatingCase one : runs.working()) {
      moving(one, speed);
      if (DesignCheck.LOCKED_TORQUE.appliesTo(design)) {
        locked(one, speed);
      }
    }
    results();
    if (design.slips()) {
      holding(speed);
    }
    design
        .demands()
        .limiter()
        .filter(limiter -> design.slips())
        .ifPresent(limiter -> new LimiterChecks(design, limiter, runs, worst, out).write());
    requireTorqueCriterion();
  }

  private void moving(OperatingCase one, double speed) {
    double factor = runs.demand(one).serviceFactor();
    double required = runs.demand(one).moving();
    worst.offer(
        DesignCheck.TORQUE,
        one.name(),
        one.torque(one.mu(), speed),
        Optionals.of(required > 0, required * factor),
        required > 0
            ? Phrase.of(
                "{}against the required {} times the service factor {}",
                !design.slips()
                    ? "the rated torque "
                    : Phrase.of("at {}, ", design.level(one.mu())),
                Measure.TORQUE.of(required),
                factor)
            : Phrase.of("no torque is required yet: give a time, a distance or a required torque"));
  }

  private void results() {
    FrictionRange friction = design.friction();
    if (design.slips()) {
      out.put(
          "torque-low",
          design.unit().isPresent() ? "Lowest torque" : "Torque at the lowest friction",
          worst.value(DesignCheck.TORQUE),
          Measure.TORQUE);
      result(
          "torque-high",
          design.unit().isPresent() ? "Highest torque" : "Torque at the highest friction",
          design.statics(),
          friction.high());
    }
    design
        .statics()
        .reversed()
        .ifPresent(
            reversed ->
                result("torque-reversed", "Torque in reverse", reversed, friction.nominal()));
  }

  private void result(String name, String label, Statics statics, double mu) {
    if (!statics.selfLocks(mu)) {
      out.put(name, label, design.actuation() * statics.loading(mu).torque(), Measure.TORQUE);
    }
  }

  private void holding(double workingSpeed) {
    double speed = design.train().isBrake() ? 0 : workingSpeed;
    double least = Double.POSITIVE_INFINITY;
    for (OperatingCase one : runs.working()) {
      double load = runs.demand(one).atRest();
      double factor = runs.demand(one).holdingFactor();
      // A load that pulls backwards at rest meets the device in its other direction.
      Statics facing = load < 0 ? one.statics().reversed().orElse(one.statics()) : one.statics();
      double mu = facing.selfLocks(one.holdingMu()) ? one.mu() : one.holdingMu();
      if (facing.selfLocks(mu)) {
        continue;
      }
      double torque = one.actuationAt(speed) * facing.loading(mu).torque();
      least = Math.min(least, torque);
      if (load != 0) {
        worst.offer(
            DesignCheck.HOLDING_TORQUE,
            atRest(one, mu),
            torque,
            Math.abs(load) * factor,
            Phrase.of(
                "at {}, against the load's {} times {}; gear friction is ignored",
                design.level(mu),
                Measure.TORQUE.of(Math.abs(load)),
                factor));
      }
    }
    if (Double.isFinite(least)) {
      out.put("holding-torque", "Static holding torque", least, Measure.TORQUE);
    } else if (DesignCheck.HOLDING_TORQUE.appliesTo(design)) {
      worst.notChecked(
          DesignCheck.HOLDING_TORQUE,
          "the device locks by itself against the load, as a backstop does");
    }
  }

  /** The first case has the lowest static friction, which its own name would hide. */
  private String atRest(OperatingCase one, double mu) {
    String name = one.nameWith("at rest");
    boolean stated = name.startsWith(design.statedLevel()) && design.lining().isPresent();
    return stated && mu != one.mu()
        ? "static friction" + name.substring(design.statedLevel().length())
        : name;
  }

  /** The static friction is taken to fade by the same share as the sliding one. */
  private void locked(OperatingCase one, double speed) {
    locked(one, one.name(), one.holdingMu(), speed);
    runs.applications().stream()
        .filter(faded -> faded.within() == one && faded.mu() < one.mu())
        .forEach(
            faded -> locked(one, faded.name(), one.holdingMu() * faded.mu() / one.mu(), speed));
  }

  private void locked(OperatingCase one, String name, double mu, double speed) {
    double carried = Math.max(runs.demand(one).locked(), carriedFromLockUp(one, speed));
    double factor = runs.demand(one).holdingFactor();
    if (!one.statics().selfLocks(mu)) {
      worst.offer(
          DesignCheck.LOCKED_TORQUE,
          name,
          one.torque(mu, speed),
          Optionals.of(carried > 0, carried * factor),
          carried > 0
              ? Phrase.of(
                  "with no slip, against the {} that {}, times {}",
                  Measure.TORQUE.of(carried),
                  design.demands().limiter().isPresent()
                      ? "the load takes at its worst speed"
                      : "the clutch carries at the worst speed of its driver",
                  factor)
              : Phrase.of("no torque acts on the locked clutch"));
    }
  }

  /** A centrifugal clutch locks below its working speed, and carries its driver from there on. */
  private double carriedFromLockUp(OperatingCase one, double speed) {
    return runs.applications().stream()
        .filter(
            run -> run.within() == one && run.slip().locked() && one.statics().actuatedBySpeed())
        .mapToDouble(run -> run.slip().finalSpeed())
        .filter(lockUp -> lockUp < speed)
        .map(lockUp -> new LockedTrain(one.train()).highestTorque(lockUp, speed))
        .max()
        .orElse(0);
  }

  /** Whether the load's own torque is what the device is sized for. */
  private boolean sizedByLoad() {
    double least =
        design.train().isBrake() && !design.train().adhesion().isEmpty()
            ? LEAST_GRADE_SHARE * worst.value(DesignCheck.TORQUE)
            : 0;
    return runs.demands().values().stream()
        .anyMatch(
            demand ->
                Math.max(Math.max(demand.moving(), Math.abs(demand.atRest())), demand.locked())
                    > least);
  }

  private void requireTorqueCriterion() {
    if (design.demands().asksForTorque() || DesignCheck.HOT_DECELERATION.appliesTo(design)) {
      return;
    }
    String ask =
        design.train().isBrake()
            ? "Give a longest stop time or distance, or a required torque."
            : "Give a longest slip time or a required torque.";
    double longest =
        runs.applications().stream()
            .filter(one -> one.slip().locked())
            .mapToDouble(one -> one.slip().time())
            .max()
            .orElse(0);
    if (!sizedByLoad()) {
      out.add(
          Finding.incomplete("torque-not-judged", "No requirement sets a minimum torque. {}", ask)
              .at("requirements.max-time"));
    } else if (longest > LONGEST_SLIP_WITHOUT_REQUIREMENT) {
      out.add(
          Finding.incomplete(
                  "torque-not-judged",
                  "The device slips for up to {}, and no requirement says whether that is acceptable. {}",
                  Measure.TIME.of(longest),
                  ask)
              .at("requirements.max-time"));
    }
  }
}
