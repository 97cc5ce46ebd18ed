package org.rosin.design.machine;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.design.DesignKeys;
import org.rosin.design.cases.CaseRuns;
import org.rosin.design.cases.DesignCheck;
import org.rosin.design.cases.FullApplication;
import org.rosin.design.cases.OperatingCase;
import org.rosin.design.cases.WorstCases;
import org.rosin.design.duty.DutyRun;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.mechanics.drive.Load;
import org.rosin.mechanics.drive.LockedTrain;
import org.rosin.thermal.Action;
import org.rosin.thermal.Extremes;

/** Time, distance, deceleration and shaft speed, over the operating cases. */
record MotionChecks(DesignCase design, CaseRuns runs, WorstCases worst, ResultBuilder out) {
  /**
   * A hoist that gains more than this share of its speed gets a warning. The figure is Rosin's own.
   */
  private static final double NOTABLE_GAIN = 0.5;

  /** A driver that keeps less than this share of its speed may stall. The figure is Rosin's own. */
  private static final double LEAST_DRIVER_SHARE = 1.0 / 3;

  void write() {
    if (runs.loads().isEmpty() || (design.slips() && !design.machine().moves())) {
      return;
    }
    shaftSpeed();
    if (!design.slips()) {
      withoutSlip();
      return;
    }
    // The stated case has given its own error already.
    if (runs.applications().get(0).failure().isEmpty()) {
      runs.applications().stream()
          .flatMap(one -> one.failure().stream())
          .findFirst()
          .ifPresent(out::add);
    }
    List<FullApplication> ended =
        runs.applications().stream().filter(one -> one.failure().isEmpty()).toList();
    runs.applications().forEach(this::checkRequirements);
    ended.forEach(this::laterLoad);
    longerSteps();
    ended.stream()
        .mapToDouble(one -> one.slip().time())
        .min()
        .ifPresent(
            time ->
                out.put(
                    "shortest-slip-time",
                    design.train().isBrake()
                        ? "Shortest stop from full speed"
                        : "Shortest engagement at full force",
                    time,
                    Measure.TIME));
    if (!design.train().isBrake()) {
      driver(ended);
    } else if (design.train().travelRadius().isPresent() && !ended.isEmpty()) {
      travel(ended);
    }
  }

  private void checkRequirements(FullApplication one) {
    for (MotionRequirement requirement :
        MotionRequirement.of(design.demands(), one.within().train())) {
      if (one.failure().isPresent()) {
        worst.offer(
            requirement.check(),
            one.name(),
            requirement.check().bound() == Check.Bound.AT_MOST ? Double.POSITIVE_INFINITY : 0,
            requirement.limit(),
            Phrase.of(
                "the slip does not end at {}, against {}",
                design.level(one.mu()),
                requirement.title()));
        continue;
      }
      worst.offer(
          requirement.check(),
          one.name(),
          requirement.value().applyAsDouble(one.slip()),
          requirement.equation(one.within().train(), one.slip()),
          OptionalDouble.of(requirement.limit()),
          Phrase.of(
              "from the machine's speed at {}, with delay and build-up, against {}",
              design.level(one.mu()),
              requirement.title()));
    }
  }

  /** A torque against time may be higher after the slip has ended than its last value is. */
  private void laterLoad(FullApplication one) {
    OperatingCase within = one.within();
    DriveTrain train = within.train();
    double end = one.slip().time();
    double speed = train.isBrake() ? 0 : design.workingSpeed();
    double load =
        Arrays.stream(train.times())
            .mapToObj(time -> train.at(Math.max(time, end)))
            .mapToDouble(
                then ->
                    train.isBrake()
                        ? Math.abs(then.load().torqueAtRest())
                        : new LockedTrain(then).torque(speed))
            .max()
            .orElse(0);
    double factor = runs.demand(within).holdingFactor();
    if (load > 0 && !within.statics().selfLocks(within.holdingMu())) {
      worst.offer(
          train.isBrake() ? DesignCheck.HOLDING_TORQUE : DesignCheck.LOCKED_TORQUE,
          one.name() + ", after the slip",
          within.torque(within.holdingMu(), speed),
          load * factor,
          Phrase.of(
              "against the highest load from {} on, {}, times {}",
              Measure.TIME.of(end),
              Measure.TORQUE.of(load),
              factor));
    }
  }

  /**
   * The required time and distance are those from the machine's speed, but a duty may be faster.
   */
  private void longerSteps() {

    double time = design.demands().time().orElse(Double.POSITIVE_INFINITY);
    double distance = design.demands().distance().orElse(Double.POSITIVE_INFINITY);
    for (DutyRun run : runs.duties()) {
      double radius = run.within().train().travelRadius().orElse(0);
      for (Map.Entry<Integer, Extremes> step : run.outcome().byStep().entrySet()) {
        if (run.duty().schedule().steps().get(step.getKey()).action() instanceof Action.Press press
            && press.speed() > run.within().train().speed()
            && (step.getValue().time() > time || step.getValue().angle() * radius > distance)) {
          out.add(
              Finding.warning(
                      "step-exceeds-requirement",
                      "A step from {} takes {} ({} step {}). That is beyond the required time or distance, which are checked only from the machine's speed, {}.",
                      Measure.ANGULAR_SPEED.of(press.speed()),
                      Measure.TIME.of(step.getValue().time()),
                      run.name(),
                      step.getKey() + 1,
                      Measure.ANGULAR_SPEED.of(design.train().speed()))
                  .at("machine.speed"));
          return;
        }
      }
    }
  }

  private void shaftSpeed() {
    CaseRuns.Peak peak = runs.highestSpeed();
    out.put("peak-speed", "Highest shaft speed in any case", peak.value(), Measure.ANGULAR_SPEED);
    OptionalDouble limit = design.demands().maxSpeed();
    double start = design.train().speed();
    if (limit.isPresent()) {
      worst.offer(
          DesignCheck.MAX_SPEED,
          peak.name(),
          peak.value(),
          limit,
          Phrase.of(
              "{}, against the highest speed allowed",
              design.train().isBrake()
                  ? "with the gain during the delay"
                  : "during the slip, or at the top of the driver's curve"));
      if (design.machine().hoist() && design.train().isBrake() && !design.machine().delayGiven()) {
        out.add(
            Finding.incomplete(
                    "requirement-not-checked",
                    "The highest speed of a hoist depends on the delay of its brake. Give the delay, even if it is 0.")
                .at("machine.delay"));
      }
    } else if (design.machine().hoist()
        && design.train().isBrake()
        && peak.value() > (1 + NOTABLE_GAIN) * start) {
      out.add(
          Finding.warning(
                  "speed-gain",
                  "The shaft reaches {}, although the machine's speed is {} ({}). Give the highest speed that motor and gears may have.",
                  Measure.ANGULAR_SPEED.of(peak.value()),
                  Measure.ANGULAR_SPEED.of(start),
                  peak.name())
              .at("requirements.max-speed"));
    }
  }

  private void travel(List<FullApplication> ended) {

    CaseRuns.Peak peak =
        runs.highest(
            load -> load.deceleration() * load.within().train().travelRadius().orElseThrow());
    out.put(
            "shortest-distance",
            "Shortest distance from full speed",
            ended.stream()
                .mapToDouble(one -> MotionRequirement.distance(one.within().train(), one.slip()))
                .min()
                .orElseThrow(),
            Measure.DISTANCE)
        .put(DesignKeys.PEAK_DECELERATION, "Highest deceleration in any case", peak.value());
    OptionalDouble limit = design.demands().maxDeceleration();
    if (limit.isPresent()) {
      worst.offer(
          DesignCheck.MAX_DECELERATION,
          peak.name(),
          peak.value(),
          limit,
          Phrase.of("the peak during a stop, against the highest deceleration allowed"));
    } else if (design.machine().hoist() && peak.value() > Load.GRAVITY) {
      out.add(
          Finding.warning(
                  "hard-stop",
                  "The load is stopped at up to {}, which is more than 1 g ({}). Give the highest deceleration that rope and structure may have.",
                  Measure.ACCELERATION.of(peak.value()),
                  peak.name())
              .at("requirements.max-deceleration"));
    }
    ended.stream()
        .filter(MotionChecks::exceedsGrip)
        .findFirst()
        .ifPresent(
            one ->
                out.add(
                    Finding.info(
                        "grip-limits",
                        "The brake can lock the wheels ({}). Stop time, distance and heat follow from the grip there.",
                        one.name())));
  }

  private static boolean exceedsGrip(FullApplication one) {
    DriveTrain train = one.within().train();
    double torque = one.within().torque(one.mu(), train.speed());
    return train.transmitted(train.speed(), torque) < torque;
  }

  private void driver(List<FullApplication> ended) {
    var locked = new LockedTrain(design.train());
    OptionalDouble limit = design.demands().minDriveSpeed();
    if (design.train().drivingSide().isEmpty()) {
      cannotCheck(
          DesignCheck.MIN_DRIVE_SPEED,
          "the driver is taken to hold its speed",
          "Add the driver's inertia and torque on the input shaft.");
      return;
    }
    CaseRuns.Peak dip = runs.highest(load -> -load.lowestSpeed());
    String name = dip.name();
    double lowest = -dip.value();
    for (FullApplication one : locked.hasDriver() ? ended : List.<FullApplication>of()) {
      double settled = new LockedTrain(one.within().train()).settledSpeed(one.slip().finalSpeed());
      if (settled < lowest * (1 - 1e-9)) {
        name = one.name() + ", locked";
        lowest = settled;
      }
    }
    worst.offer(
        DesignCheck.MIN_DRIVE_SPEED,
        name,
        lowest,
        limit,
        Phrase.of("of the clutch input, against the least driver speed allowed"));
    driverFindings(locked, lowest, name);
  }

  /** What the lowest speed of the driver means, where no limit is stated for it. */
  private void driverFindings(LockedTrain locked, double lowest, String name) {
    OptionalDouble limit = design.demands().minDriveSpeed();
    DoubleSummaryStatistics curve = locked.driverCurve();
    if (lowest == 0) {
      out.add(
          Finding.error(
              "driver-stalls",
              "The load takes more torque than the driver gives, so the driver stalls once the clutch has locked."));
    } else if (limit.isEmpty() && curve.getCount() > 0 && lowest < curve.getMin()) {
      out.add(
          Finding.incomplete(
                  "below-driver-curve",
                  "The driver falls to {}, but its curve starts at {} ({}). Extend the curve, or give the least driver speed.",
                  Measure.ANGULAR_SPEED.of(lowest),
                  Measure.ANGULAR_SPEED.of(curve.getMin()),
                  name)
              .at("requirements.min-drive-speed"));
    } else if (limit.isEmpty()
        && curve.getCount() == 0
        && locked.hasDriver()
        && lowest < LEAST_DRIVER_SHARE * design.train().speed()) {
      out.add(
          Finding.incomplete(
                  "driver-slows",
                  "The driver falls from {} to {} ({}). Give the least speed at which it keeps running.",
                  Measure.ANGULAR_SPEED.of(design.train().speed()),
                  Measure.ANGULAR_SPEED.of(lowest),
                  name)
              .at("requirements.min-drive-speed"));
    }
    if (design.statics().actuatedBySpeed()
        && curve.getCount() > 0
        && runs.statedCase().actuationAt(curve.getMin()) > 0) {
      out.add(
          Finding.warning(
                  "drags-at-idle",
                  "The shoes already touch at {}, the lowest speed of the driver's curve. The clutch drags when the driver idles there.",
                  Measure.ANGULAR_SPEED.of(curve.getMin()))
              .at("spring-force"));
    }
  }

  private void withoutSlip() {
    out.assume("Jaws engage at rest, and then carry the torque that starts the load.");
    if (design.train().isBrake() && design.machine().moves()) {
      out.add(
          Finding.error(
                  "jaws-cannot-slip",
                  "Jaws engage only at rest, so they cannot stop a shaft that turns at {}. Choose a friction brake.",
                  Measure.ANGULAR_SPEED.of(design.train().speed()))
              .at("machine.service"));
    }
    design.duties().duties().stream()
        .filter(duty -> !duty.isOwnApplication() && duty.slips())
        .findFirst()
        .ifPresent(
            duty ->
                out.add(
                    Finding.error(
                            "jaws-cannot-slip",
                            "The duty \"{}\" engages or slips at speed, which jaws cannot do. Remove it, or choose a friction device.",
                            duty.name())
                        .at(duty.input("name"))));
    Stream.of(
            DesignCheck.MAX_TORQUE,
            DesignCheck.MIN_SLIP_TORQUE,
            DesignCheck.MAX_SLIP_TORQUE,
            DesignCheck.STOP_TIME,
            DesignCheck.SLIP_TIME,
            DesignCheck.DISTANCE,
            DesignCheck.DECELERATION,
            DesignCheck.MAX_DECELERATION,
            DesignCheck.MIN_DRIVE_SPEED)
        .forEach(
            kind ->
                cannotCheck(
                    kind,
                    "jaws do not slip, so they do not govern it",
                    "Remove the requirement, or choose a friction device."));
  }

  /** Leaves a requirement open, if it is stated. */
  private void cannotCheck(DesignCheck kind, String reason, String advice) {
    if (kind.appliesTo(design)) {
      worst.notChecked(kind, "{}", reason);
      out.add(
          Finding.incomplete(
              "requirement-not-checked",
              "{} is required but cannot be checked: {}. {}",
              kind.label(),
              reason,
              advice));
    }
  }
}
