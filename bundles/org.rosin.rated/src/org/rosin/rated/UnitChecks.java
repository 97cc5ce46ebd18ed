package org.rosin.rated;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.design.DesignKeys;
import org.rosin.design.cases.CaseRuns;
import org.rosin.design.cases.DesignCheck;
import org.rosin.design.cases.WorstCases;
import org.rosin.design.device.UnitRatings;

/** The speed and the ambient temperature of a bought unit, and what its missing ratings mean. */
record UnitChecks(
    BoughtUnit unit, DesignCase design, CaseRuns runs, WorstCases worst, ResultBuilder out) {
  /** In degC. Above this, an unknown limit is an open question. The figure is Rosin's own. */
  private static final double USUAL_AMBIENT = 40;

  void write() {
    out.put(DesignKeys.MASS, "Mass", unit.mass().orElse(Double.NaN))
        .put(DesignKeys.VOLUME, "Volume of the envelope", unit.volume().orElse(Double.NaN));
    out.assume(
        "Results are at the rated torque and the longest response time unless their label says otherwise. Each check is made in the operating case that is worst for it.");
    speed();
    torqueSpeed();
    ambient();
    scatter();
    response();
    if (unit.ownInertia().isEmpty()) {
      out.assume("The unit's own inertia is not given, so the machine's parts must include it.");
    }
    if (unit.staticTorqueKnown()) {
      out.assume("The static torque scatters by the same fractions as the dynamic torque.");
    } else {
      out.assume(
          "The static torque is unknown; the holding torque uses the lowest dynamic torque.");
    }
  }

  static Phrase against(String title, OptionalDouble rating) {
    return Phrase.of(
        rating.isPresent() ? "against the unit's {}" : "the unit's {} is not given", title);
  }

  private void speed() {
    CaseRuns.Peak fastest = runs.highestSpeed();
    worst.offer(
        DesignCheck.Part.LOADS,
        Check.atMost(
                "top-speed",
                "Speed of the unit",
                Measure.ANGULAR_SPEED.of(fastest.value()),
                unit.topSpeed(),
                against("top speed", unit.topSpeed()))
            .in(fastest.name()));
    if (unit.topSpeed().isEmpty() && fastest.value() > 0) {
      out.add(
          Finding.incomplete(
                  "limit-missing",
                  "The unit reaches {}. Give its top speed.",
                  Measure.ANGULAR_SPEED.of(fastest.value()))
              .at("top-speed"));
    }
  }

  /** The torque of a friction unit falls with its slip speed. */
  private void torqueSpeed() {
    double rated = unit.torqueSpeed().orElse(Double.POSITIVE_INFINITY);
    double start = design.train().speed();
    double peak = runs.highestSpeed().value();
    if (start > rated * (1 + 1e-9)) {
      out.add(
          Finding.incomplete(
                  "limit-missing",
                  "The torque is rated up to {}, but the unit slips from {}. Give that speed, and the share of the torque that the unit has there.",
                  Measure.ANGULAR_SPEED.of(rated),
                  Measure.ANGULAR_SPEED.of(start))
              .at("torque-speed"));
    } else if (peak > rated * (1 + 1e-9)) {
      out.add(
          Finding.warning(
                  "above-torque-speed",
                  "The torque is rated up to {}, but the unit reaches {}. It may have less torque there.",
                  Measure.ANGULAR_SPEED.of(rated),
                  Measure.ANGULAR_SPEED.of(peak))
              .at("torque-speed"));
    }
  }

  private void ambient() {
    Amount ambient = Measure.TEMPERATURE.of(design.duties().surroundings().ambient());
    OptionalDouble limit = unit.highestAmbient();
    if (ambient.value() > limit.orElse(Double.POSITIVE_INFINITY) + 1e-9) {
      out.add(
          Finding.error(
                  "ambient-too-hot",
                  "The ambient temperature is {}, but the ratings hold only up to {}.",
                  ambient,
                  Measure.TEMPERATURE.of(limit.orElseThrow()))
              .at("highest-ambient"));
    }
    if (limit.isEmpty() && ambient.value() > USUAL_AMBIENT) {
      out.add(
          Finding.incomplete(
                  "limit-missing",
                  "The ambient temperature is {}. Give the highest one at which the ratings hold.",
                  ambient)
              .at("highest-ambient"));
    }
  }

  private void scatter() {
    RatedTorque.Known known = unit.torque().known();
    if (!known.lowest()) {
      out.add(
          Finding.warning(
                  "no-friction-range",
                  "The unit has no scatter and no lowest torque, so the service factor must cover its scatter.")
              .at("scatter"));
    }
    // An upper limit has no service factor.
    Stream.of(DesignCheck.MAX_TORQUE, DesignCheck.MAX_SLIP_TORQUE, DesignCheck.MAX_DECELERATION)
        .filter(kind -> !known.highest() && kind.appliesTo(design))
        .forEach(
            kind ->
                out.add(
                    Finding.incomplete(
                            "requirement-not-checked",
                            "{} is limited, but the unit's highest torque is unknown. Give its scatter, even if it is 0.",
                            kind.label())
                        .at("scatter")));
  }

  private void response() {
    UnitRatings.Response response = unit.response();
    response
        .longest()
        .ifPresent(
            time ->
                out.assume(
                    "With the unit's own times added to the machine's, the delay is at most {} and the build-up takes {}.",
                    Measure.TIME.of(design.train().delay()),
                    Measure.TIME.of(design.train().riseTime())));
    boolean matters =
        design.demands().time().isPresent()
            || design.demands().distance().isPresent()
            || design.machine().hoist();
    if (response.longest().isEmpty()
        && !design.machine().delayGiven()
        && matters
        && design.train().speed() > 0) {
      out.add(
          Finding.incomplete(
                  "limit-missing",
                  "The time and the travel of the load depend on the response time of the unit. Give it, even if it is 0.")
              .at("response-time"));
    }
  }

  /** A unit slips with less than its static torque, so what passes with that may still fail. */
  static void withoutDynamicTorque(CaseRuns runs, WorstCases worst, ResultBuilder out) {
    if (runs.duties().stream().allMatch(run -> run.outcome().energy() == 0)) {
      return;
    }
    Stream.of(
            DesignCheck.TORQUE,
            DesignCheck.MIN_SLIP_TORQUE,
            DesignCheck.MOTOR_TORQUE,
            DesignCheck.RULE_TORQUE,
            DesignCheck.RULE_STOP,
            DesignCheck.RULE_ONE_FAILED,
            DesignCheck.RULE_EMPTY_UP,
            DesignCheck.STOP_TIME,
            DesignCheck.DISTANCE,
            DesignCheck.DECELERATION,
            DesignCheck.MIN_DRIVE_SPEED)
        .forEach(kind -> worst.withdraw(kind, Phrase.of("the dynamic torque is unknown")));
    out.add(
        Finding.incomplete(
                "limit-missing",
                "The unit slips, but only its static torque is known, and the motion is computed with that. Give its dynamic torque.")
            .at("torque"));
  }
}
