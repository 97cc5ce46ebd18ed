package org.rosin.design.duty;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.rosin.core.Phrase;
import org.rosin.core.result.Equation;
import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.design.Optionals;
import org.rosin.design.cases.CaseRuns;
import org.rosin.design.cases.DesignCheck;
import org.rosin.design.cases.FullApplication;
import org.rosin.design.cases.OperatingCase;
import org.rosin.design.cases.WorstCases;
import org.rosin.design.machine.TorqueDemand;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.thermal.DutyFailure;
import org.rosin.thermal.Extremes;
import org.rosin.thermal.FrictionLaw;

/** What the friction met in the duties does to torque, time and self-locking. */
record FadeChecks(DesignCase design, CaseRuns runs, WorstCases worst, ResultBuilder out) {
  /** A smaller fade is rounding. */
  private static final double LEAST_FADE = 1e-12;

  /**
   * In K. A curve's end value is taken to hold this far beyond its last point. The value is Rosin's
   * own.
   */
  private static final double CURVE_EXTRAPOLATION = 25;

  /** Writes results and checks; {@code stated} are the runs at the design friction. */
  void write(List<DutyRun> stated) {
    FrictionLaw law = design.duties().data().friction();
    double speed = design.workingSpeed();
    double leastTorque = Double.POSITIVE_INFINITY;
    for (DutyRun run : runs.duties()) {
      double torque = run.within().torque(lowestFriction(run), speed);
      leastTorque = Math.min(leastTorque, torque);
      if (!law.isConstant()) {
        torque(run, torque);
        selfLocking(run);
      }
      hotPerformance(run, torque, speed);
    }
    if (law.byTemperature().isEmpty()) {
      worst.withdraw(
          DesignCheck.HOT_TORQUE,
          Phrase.of(
              "fade is not checked, because the lining has no friction curve against temperature"));
    }
    beyondCurve(law);
    longest();
    Extremes fade = stated.stream().map(DutyRun::worst).reduce(Extremes::and).orElseThrow();
    out.put(
            "lowest-friction",
            "Lowest friction in any case",
            runs.duties().stream().mapToDouble(FadeChecks::lowestFriction).min().orElseThrow(),
            Measure.NUMBER)
        .put("hot-torque", "Torque at that friction", leastTorque, Measure.TORQUE)
        .put(
            "in-stop-fade",
            "Fade within an application",
            known(law, fade.inStopFade()),
            Measure.PERCENT)
        .put("duty-fade", "Fade over a duty", known(law, fade.dutyFade()), Measure.PERCENT);
  }

  /** NaN for a lining with no curve, whose fade is unknown. */
  static double known(FrictionLaw law, double fade) {
    return law.byTemperature().isEmpty() ? Double.NaN : fade < LEAST_FADE ? 0 : fade;
  }

  /** That of the operating case, if the duty never rubs or self-locks throughout. */
  private static double lowestFriction(DutyRun run) {
    double lowest = run.worst().lowestMu();
    return Double.isInfinite(lowest) || run.within().statics().selfLocks(lowest)
        ? run.within().mu()
        : lowest;
  }

  /** A curve that ends below the temperature of a duty cannot show that there is no fade. */
  private void beyondCurve(FrictionLaw law) {
    double last =
        law.byTemperature()
            .map(curve -> curve.xs()[curve.xs().length - 1])
            .orElse(Double.POSITIVE_INFINITY);
    for (DutyRun run : runs.duties()) {
      if (run.worst().surface() > last + CURVE_EXTRAPOLATION) {
        Phrase reason =
            Phrase.of(
                "the friction curve ends at {}, and the surface gets hotter",
                Measure.TEMPERATURE.of(last));
        worst.withdraw(DesignCheck.HOT_TORQUE, reason);
        if (run.duty().minHotShare().isPresent() || run.duty().minHotDeceleration().isPresent()) {
          out.add(
              Finding.incomplete(
                      "requirement-not-checked",
                      "\"{}\" requires a hot performance, but {}. Extend the curve.",
                      run.duty().name(),
                      reason)
                  .at("lining.mu-by-temperature"));
        }
      }
    }
  }

  private void longest() {
    Extremes longest =
        runs.duties().stream().map(DutyRun::worst).reduce(Extremes::and).orElseThrow();
    boolean withOwn = runs.duties().stream().anyMatch(run -> run.duty().isOwnApplication());
    List<FullApplication> own =
        runs.applications().stream().filter(one -> withOwn && one.failure().isEmpty()).toList();

    boolean endless =
        runs.applications().stream().anyMatch(one -> withOwn && !one.slip().locked())
            || runs.duties().stream()
                .flatMap(run -> run.outcome().failures().stream())
                .anyMatch(failure -> failure.kind() == DutyFailure.Kind.ENDLESS_SLIP);
    DriveTrain train = design.train();
    out.put(
        "longest-slip-time",
        train.isBrake() ? "Longest stop in any case" : "Longest engagement in any case",
        endless
            ? Double.POSITIVE_INFINITY
            : own.stream().mapToDouble(one -> one.slip().time()).reduce(longest.time(), Math::max),
        Measure.TIME);
    if (train.isBrake() && train.travelRadius().isPresent()) {
      out.put(
          "longest-distance",
          "Longest distance in any case",
          endless
              ? Double.POSITIVE_INFINITY
              : DoubleStream.concat(
                      own.stream().mapToDouble(one -> distance(one.within(), one.slip().angle())),
                      runs.duties().stream()
                          .mapToDouble(run -> distance(run.within(), run.worst().angle())))
                  .max()
                  .orElseThrow(),
          Measure.DISTANCE);
    }
  }

  private static double distance(OperatingCase within, double angle) {
    return angle * within.train().travelRadius().orElseThrow();
  }

  private void torque(DutyRun run, double torque) {
    TorqueDemand demand = runs.demand(run.within());
    double moving = demand.moving() * demand.serviceFactor();
    double holding = Math.abs(demand.atRest()) * demand.holdingFactor();
    double limit = Math.max(moving, holding);
    worst.offer(
        DesignCheck.HOT_TORQUE,
        run.name(),
        torque,
        Optionals.of(limit > 0, limit),
        Phrase.of(
            "at full actuation and the lowest friction met{}, {}, against {}",
            design.duties().data().typicalFade().isPresent() ? " on a typical fade curve" : "",
            lowestFriction(run),
            holding > moving
                ? "the load at rest times the holding factor"
                : "the required torque times the service factor"));
  }

  private void selfLocking(DutyRun run) {
    double mu = run.worst().highestMu() > 0 ? run.worst().highestMu() : run.within().mu();
    run.within()
        .statics()
        .selfEnergising(mu)
        .ifPresent(
            share ->
                worst.offer(
                    DesignCheck.HOT_SELF_LOCKING,
                    run.name(),
                    share,
                    run.within().statics().selfEnergisingEquation(mu),
                    OptionalDouble.of(1),
                    Phrase.of("at the highest friction met, {}; it locks at 1", mu)));
  }

  /** The criteria of a fade test, such as Type I of UN Regulation 13. */
  private void hotPerformance(DutyRun run, double hotTorque, double speed) {
    PlannedDuty duty = run.duty();
    if (design.duties().data().friction().byTemperature().isEmpty()) {
      duty.minHotShare().ifPresent(limit -> withoutCurve(DesignCheck.HOT_SHARE, duty));
      duty.minHotDeceleration()
          .ifPresent(limit -> withoutCurve(DesignCheck.HOT_DECELERATION, duty));
      return;
    }
    boolean required = duty.minHotShare().isPresent() || duty.minHotDeceleration().isPresent();
    if (required && design.duties().data().typicalFade().isPresent()) {
      out.add(
          Finding.incomplete(
                  "requirement-not-checked",
                  "\"{}\" requires a hot performance, which a typical fade curve cannot prove. Give the lining's curve of friction against temperature.",
                  duty.name())
              .at("lining.mu-by-temperature"));
    }
    double cold =
        run.outcome().applications().stream()
            .mapToDouble(one -> one.friction().first())
            .limit(1)
            .filter(mu -> !run.within().statics().selfLocks(mu))
            .findFirst()
            .orElse(lowestFriction(run));
    duty.minHotShare()
        .ifPresent(
            limit ->
                worst.offer(
                    DesignCheck.HOT_SHARE,
                    run.name(),
                    hotTorque / run.within().torque(cold, speed),
                    Equation.of("k = T_h / T_c")
                        .where(
                            "T_h", "Torque at the lowest friction met", hotTorque, Measure.TORQUE)
                        .where(
                            "T_c",
                            "Torque at the start of the duty",
                            run.within().torque(cold, speed),
                            Measure.TORQUE),
                    OptionalDouble.of(limit),
                    Phrase.of(
                        "at the same force, the torque at the lowest friction met, {}, over that at the start, {}, against the least share that the duty requires",
                        lowestFriction(run),
                        cold)));
    duty.minHotDeceleration()
        .ifPresent(
            limit -> {
              DriveTrain train = run.within().train();
              double middle = train.speed() / 2;
              double deceleration =
                  -train.drivingAcceleration(middle, train.transmitted(middle, hotTorque))
                      * train.travelRadius().orElseThrow();
              worst.offer(
                  DesignCheck.HOT_DECELERATION,
                  run.name(),
                  deceleration,
                  limit,
                  Phrase.of(
                      "at full actuation, half the machine's speed and the lowest friction met, {}, against the least that the duty requires",
                      lowestFriction(run)));
            });
  }

  private void withoutCurve(DesignCheck kind, PlannedDuty duty) {
    worst.notChecked(kind, "the lining has no curve of friction against temperature");
    out.add(
        Finding.incomplete(
                "requirement-not-checked",
                "\"{}\" requires a hot performance, which cannot be checked. Give the lining's curve of friction against temperature.",
                duty.name())
            .at("lining.mu-by-temperature"));
  }
}
