package org.rosin.vehicle.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.design.actuator.FluidActuator;
import org.rosin.model.input.Descriptions;
import org.rosin.model.vehicle.Axle;
import org.rosin.model.vehicle.Rules;
import org.rosin.model.vehicle.Transmission;
import org.rosin.model.vehicle.VehiclePackage;
import org.rosin.vehicle.VehicleCase;
import org.rosin.vehicle.braking.AxleForces;
import org.rosin.vehicle.braking.Braking;
import org.rosin.vehicle.braking.Failure;
import org.rosin.vehicle.braking.LoadState;
import org.rosin.vehicle.braking.LockSequence;
import org.rosin.vehicle.braking.Parking;
import org.rosin.vehicle.braking.Stop;
import org.rosin.vehicle.braking.WheelBrake;
import org.rosin.vehicle.duty.DriveRun;
import org.rosin.vehicle.duty.Leg;
import org.rosin.vehicle.duty.PlannedDrive;

/**
 * The criteria of a vehicle's rules, each as a check in every operating case.
 *
 * @param cases the cold ones, with the fade within one stop
 */
public record RuleChecks(
    VehicleCase vehicle,
    List<Braking> cases,
    List<DriveRun> runs,
    Consumer<Check> worst,
    ResultBuilder out) {
  /**
   * The high-speed test is made at this share of the top speed, and at no more than 160 km/h.
   * Unverified.
   */
  private static final double TOP_SPEED_SHARE = 0.8;

  private static final double FASTEST_TEST = 160 / 3.6;

  private static final String HIGH_SPEED_STOP = "the rule's high-speed stop";

  public void write() {
    Rules rules = vehicle.given().getRules();
    List<Criterion> criteria = Criterion.of(rules);
    criteria.forEach(this::check);
    if (criteria.isEmpty()) {
      return;
    }
    String name =
        Descriptions.label(VehiclePackage.eINSTANCE.getRules().getEEnumLiteral(rules.getValue()));
    long unverified = criteria.stream().filter(criterion -> !criterion.verified()).count();
    out.add(
        (unverified > 0
                ? Finding.warning(
                    "rules-unverified",
                    "{} of the {} criteria of {} have figures that were not seen in print. Compare them with the rule before you sign. Rosin certifies nothing.",
                    unverified,
                    criteria.size(),
                    name)
                : Finding.info(
                    "rules",
                    "Rosin checks {} criteria of {}, and certifies nothing.",
                    criteria.size(),
                    name))
            .at("rules"));
    out.assume(
        rules == Rules.FORMULA_SAE
            ? "These rules are not checked: one control for all brakes, a fluid reserve for each circuit, no brake-by-wire, and the strength of the pedal. One brake on an axle counts for both of its wheels."
            : "The rules' stops are made on this vehicle's grip, with no engine braking, and with the vehicle's pedal force if that is less than the rule allows. The fade test is made in the heaviest loading. Anti-lock systems are not modelled.");
  }

  private void check(Criterion rule) {
    switch (rule.kind()) {
      case DISTANCE, DECELERATION, LEAST_PEDAL_FORCE -> stops(rule);
      case LEAST_SHARE, MOST_SHARE -> fadeRuns().forEach(run -> share(rule, run));
      case PARKING_GRADE -> parking(rule);
      case LOCK_ORDER, ADHESION_BAND -> cases.forEach(braking -> adhesion(rule, braking));
      case LOCK_ALL ->
          cases.forEach(
              braking ->
                  Arrays.stream(vehicle.velocities())
                      .forEach(
                          velocity ->
                              worst.accept(
                                  atMost(
                                      rule,
                                      braking.name(),
                                      Measure.FORCE.of(braking.forceToLockAll(velocity)),
                                      vehicle.pedalForce(),
                                      Phrase.of(
                                          "at {}, with the highest pedal force as the limit",
                                          Measure.ROAD_SPEED.of(velocity))))));
      case CIRCUITS ->
          worst.accept(
              atLeast(
                  rule,
                  "",
                  Measure.COUNT.of(
                      vehicle.given().getTransmission() != Transmission.HYDRAULIC
                          ? 0
                          : vehicle.failures().contains(Failure.ONLY_CIRCUIT) ? 1 : 2),
                  Phrase.of("the independent circuits")));
      case BRAKED_WHEELS ->
          vehicle
              .failures()
              .forEach(
                  failure ->
                      worst.accept(
                          atLeast(
                              rule,
                              failure.label(),
                              Measure.COUNT.of(
                                  Arrays.stream(vehicle.system().braked())
                                      .mapToDouble(
                                          row ->
                                              2
                                                  * failure.working(row)
                                                  * vehicle.system().axles().get(row).count())
                                      .sum()),
                              Phrase.of("two for each axle that still brakes"))));
      case PROOF_FORCE -> Arrays.stream(vehicle.system().braked()).forEach(row -> proof(rule, row));
    }
  }

  private Stream<DriveRun> fadeRuns() {
    return runs.stream().filter(FadeTest::isRunOf);
  }

  /** The states in which a criterion is tested; none if the vehicle lacks the part that fails. */
  private Stream<Braking> states(Criterion.Condition condition) {
    List<Failure> failures =
        switch (condition) {
          case CIRCUIT ->
              vehicle.failures().stream().filter(failure -> failure != Failure.BOOSTER).toList();
          case BOOSTER ->
              vehicle.failures().stream().filter(failure -> failure == Failure.BOOSTER).toList();
          case VALVE -> vehicle.hasValve() ? List.of(Failure.VALVE) : List.of();
          default -> List.of(Failure.NONE);
        };
    return switch (condition) {
      case HOT -> fadeRuns().map(run -> run.inStop(FadeTest.HOT));
      case HIGH_SPEED ->
          Stream.concat(
              cases.stream(),
              runs.stream()
                  .filter(run -> run.drive().name().equals(HIGH_SPEED_STOP))
                  .map(DriveRun::weakest));
      default -> cases.stream().flatMap(braking -> failures.stream().map(braking::with));
    };
  }

  /** The drives that the rules of a vehicle add to its duties. */
  public static List<PlannedDrive> drives(VehicleCase vehicle) {
    Optional<PlannedDrive> fade =
        FadeTest.of(vehicle.given().getRules(), vehicle.loadings().indexOf(vehicle.heaviest()));
    Optional<PlannedDrive> fast =
        fade.filter(any -> vehicle.given().isSetTopSpeed())
            .map(
                test ->
                    PlannedDrive.builtIn(
                        HIGH_SPEED_STOP,
                        List.of(new Leg.FullStop("", highSpeed(vehicle))),
                        OptionalInt.empty(),
                        test.initialTemperature(),
                        test.maxHotTime()));
    return Stream.concat(fade.stream(), fast.stream()).toList();
  }

  private static double highSpeed(VehicleCase vehicle) {
    return Math.min(FASTEST_TEST, TOP_SPEED_SHARE * vehicle.given().getTopSpeed());
  }

  private double pedalLimit(Criterion rule) {
    return Math.min(rule.pedalForce(), vehicle.pedalForce());
  }

  private void stops(Criterion rule) {
    boolean fast = rule.condition() == Criterion.Condition.HIGH_SPEED;
    if (fast && !vehicle.given().isSetTopSpeed()) {
      open(rule, "top-speed", "the top speed is not given");
      return;
    }
    double velocity = fast ? highSpeed(vehicle) : rule.velocity();
    double kmh = velocity * 3.6;
    Phrase how =
        Phrase.of(
            "from {} with at most {} on the pedal",
            Measure.ROAD_SPEED.of(velocity),
            Measure.FORCE.of(pedalLimit(rule)));
    states(rule.condition())
        .forEach(
            braking -> {
              if (rule.kind() == Criterion.Kind.LEAST_PEDAL_FORCE) {
                worst.accept(
                    atLeast(
                        rule,
                        braking.name(),
                        Measure.FORCE.of(braking.bestForce(pedalLimit(rule), velocity)),
                        Phrase.of("that of the best stop")));
                return;
              }
              Stop stop = Stop.best(braking, pedalLimit(rule), velocity);
              worst.accept(
                  rule.kind() == Criterion.Kind.DISTANCE
                      ? atMost(
                              rule,
                              braking.name(),
                              Measure.DISTANCE.of(stop.distance()),
                              0.1 * kmh + rule.figure() * kmh * kmh,
                              how)
                          .from(stop.distanceEquation())
                      : atLeast(
                              rule,
                              braking.name(),
                              Measure.ACCELERATION.of(stop.deceleration()),
                              how)
                          .from(stop.decelerationEquation()));
            });
  }

  private void share(Criterion rule, DriveRun run) {
    Braking hot =
        run.inStop(rule.condition() == Criterion.Condition.HOT ? FadeTest.HOT : FadeTest.RECOVERY);
    Stop.Fade fade = Stop.fade(run.cold(), hot, pedalLimit(rule), rule.velocity());
    Phrase how = Phrase.of("of the cold deceleration, at no more than the cold pedal force");
    Check check =
        rule.kind() == Criterion.Kind.LEAST_SHARE
            ? atLeast(rule, hot.name(), fade.share(), how)
            : atMost(rule, hot.name(), fade.share(), rule.figure(), how);
    worst.accept(check.from(fade.equation()));
  }

  private void parking(Criterion rule) {
    boolean byHand = vehicle.given().getAxles().stream().anyMatch(Axle::isSetParkingRatio);
    double share =
        byHand ? Math.min(1, rule.pedalForce() / vehicle.given().getParkingLeverForce()) : 1;
    for (LoadState loading : vehicle.loadings()) {
      double grade = Parking.steepestGrade(vehicle.system(), loading, share);
      worst.accept(
          atLeast(
                  rule,
                  loading.name(),
                  Measure.PERCENT.of(grade),
                  Phrase.of(
                      "the steepest grade that is held, with at most {} on a lever",
                      Measure.FORCE.of(rule.pedalForce())))
              .from(Parking.equation(loading, grade)));
    }
  }

  private void adhesion(Criterion rule, Braking braking) {
    if (!vehicle.system().chassis().transfersLoad()) {
      open(rule, "rules", "the criterion is for a vehicle with two axles");
    } else if (rule.kind() == Criterion.Kind.LOCK_ORDER) {
      LockSequence order =
          LockSequence.between(
              braking,
              0,
              braking.forceAtRate(LockSequence.LOWEST_RATE, 0),
              braking.forceAtRate(rule.figure(), 0));
      worst.accept(
          atMost(
                  rule,
                  braking.name(),
                  Measure.NUMBER.of(order.ratio()),
                  1,
                  Phrase.of(
                      "the rear's adhesion over the front's, at braking rates from {} to {}",
                      LockSequence.LOWEST_RATE,
                      rule.figure()))
              .from(order.equation()));
    } else {
      double used =
          LockSequence.highest(
              force -> {
                AxleForces forces = braking.at(force, 0);
                return forces.adhesion(forces.nearestToLock())
                    / Criterion.band(forces.tyreForce() / braking.loading().weight());
              },
              braking.forceAtAdhesion(Criterion.BAND_START, 0),
              braking.forceAtAdhesion(rule.figure(), 0));
      worst.accept(
          atMost(
              rule,
              braking.name(),
              Measure.NUMBER.of(used),
              1,
              Phrase.of(
                  "the adhesion over (z + 0.04) / 0.7, for adhesions from {} to {}",
                  Criterion.BAND_START,
                  rule.figure())));
    }
  }

  private void proof(Criterion rule, int row) {
    WheelBrake brake = vehicle.system().brake(row);
    if (brake.actuator() instanceof FluidActuator fluid && fluid.ratedPressure().isPresent()) {
      vehicle
          .designCases()
          .forEach(
              braking ->
                  worst.accept(
                      atMost(
                          rule,
                          vehicle.system().axles().get(row).label(),
                          Measure.PRESSURE.of(braking.supply(row, rule.figure())),
                          fluid.ratedPressure().getAsDouble(),
                          Phrase.of(
                              "at {} on the pedal, with the brake's rated pressure as the limit",
                              Measure.FORCE.of(rule.figure())))));
    } else {
      open(rule, brake.input(), brake.file() + " gives no rated pressure for its actuator");
    }
  }

  private void open(Criterion rule, String input, String reason) {
    worst.accept(
        Check.atMost(
            rule.name(),
            rule.label(),
            Measure.NUMBER.of(Double.NaN),
            OptionalDouble.empty(),
            Phrase.of("{}", reason)));
    out.add(
        Finding.incomplete(
                "requirement-not-checked",
                "A criterion of the rules cannot be checked, because {}.",
                reason)
            .at(input));
  }

  private static Check atLeast(Criterion rule, String caseName, Amount value, Phrase how) {
    return Check.atLeast(
            rule.name(), rule.label(), value, OptionalDouble.of(rule.figure()), rule.basis(how))
        .in(caseName);
  }

  private static Check atMost(
      Criterion rule, String caseName, Amount value, double limit, Phrase how) {
    return Check.atMost(rule.name(), rule.label(), value, OptionalDouble.of(limit), rule.basis(how))
        .in(caseName);
  }
}
