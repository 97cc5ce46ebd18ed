package org.rosin.vehicle;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Equation;
import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.units.Measure;
import org.rosin.design.Optionals;
import org.rosin.model.vehicle.Circuits;
import org.rosin.model.vehicle.LockOrder;
import org.rosin.model.vehicle.Rules;
import org.rosin.model.vehicle.Split;
import org.rosin.model.vehicle.Vehicle;
import org.rosin.vehicle.braking.Braking;
import org.rosin.vehicle.braking.Chassis;
import org.rosin.vehicle.braking.LoadState;
import org.rosin.vehicle.braking.LockSequence;
import org.rosin.vehicle.braking.Parking;
import org.rosin.vehicle.braking.PedalTravel;
import org.rosin.vehicle.braking.Stop;
import org.rosin.vehicle.duty.DriveRun;

/**
 * Stopping, stability, pedal travel and parking, each in every operating case.
 *
 * @param cases the cold ones, and the hot ones of every duty that is no rare event
 */
record VehicleChecks(
    VehicleCase vehicle, List<Braking> cases, Consumer<Check> worst, ResultBuilder out) {
  void write(List<DriveRun> runs) {
    stops();
    cases.forEach(this::lockOrder);
    if (vehicle.system().chassis().transfersLoad()) {
      wheelLift();
    }
    vehicle.travel().ifPresent(this::travel);
    parking();
    runs.stream().filter(run -> run.drive().minHotShare().isPresent()).forEach(this::hotShare);
    Vehicle given = vehicle.given();
    if (!given.isSetMaxDistance()
        && !given.isSetMinDeceleration()
        && given.getRules() == Rules.NONE) {
      out.add(
          Finding.incomplete(
                  "braking-not-judged",
                  "No requirement says how well the vehicle must stop. Give a longest distance, a least deceleration or a set of rules.")
              .at("max-distance"));
    }
  }

  private void stops() {
    Vehicle given = vehicle.given();
    double distance = 0;
    double deceleration = Double.POSITIVE_INFINITY;
    Phrase how =
        Phrase.of(
            "from {}, with at most {} on the pedal and no wheel locked",
            Measure.ROAD_SPEED.of(vehicle.velocity()),
            Measure.FORCE.of(vehicle.pedalForce()));
    for (Braking braking : cases) {
      Stop stop = Stop.best(braking, vehicle.pedalForce(), vehicle.velocity());
      distance = Math.max(distance, stop.distance());
      deceleration = Math.min(deceleration, stop.deceleration());
      if (given.isSetMaxDistance()) {
        offer(
            braking,
            Check.atMost(
                    "distance",
                    "Stopping distance",
                    Measure.DISTANCE.of(stop.distance()),
                    OptionalDouble.of(given.getMaxDistance()),
                    how)
                .from(stop.distanceEquation()));
      }
      if (given.isSetMinDeceleration()) {
        offer(
            braking,
            Check.atLeast(
                    "deceleration",
                    "Deceleration",
                    Measure.ACCELERATION.of(stop.deceleration()),
                    OptionalDouble.of(given.getMinDeceleration()),
                    how)
                .from(stop.decelerationEquation()));
      }
      vehicle.failures().stream().map(braking::with).forEach(this::failed);
    }
    out.put(VehicleKeys.DISTANCE, "Stopping distance, worst case", distance)
        .put(VehicleKeys.DECELERATION, "Best deceleration, worst case", deceleration);
    if (Double.isInfinite(distance)) {
      out.add(
          Finding.error(
                  "never-stops",
                  "The vehicle does not stop: its brakes give less than the force that pushes it on.")
              .at("pedal-force"));
    }
    gripLimit();
  }

  private void failed(Braking braking) {
    Vehicle given = vehicle.given();
    Stop stop = Stop.best(braking, vehicle.pedalForce(), vehicle.velocity());
    offer(
        braking,
        Check.atLeast(
                "failed-deceleration",
                "Deceleration with a failure",
                Measure.ACCELERATION.of(stop.deceleration()),
                Optionals.of(given.isSetMinFailedDeceleration(), given.getMinFailedDeceleration()),
                Phrase.of(
                    given.isSetMinFailedDeceleration()
                        ? "against the least that is required with a failure"
                        : "no least deceleration with a failure is given"))
            .from(stop.decelerationEquation()));
  }

  private void gripLimit() {
    double longest = 0;
    for (Braking braking : vehicle.designCases()) {
      Stop ideal = Stop.ideal(braking, vehicle.velocity());
      double least = ideal.distance();
      longest = Math.max(longest, least);
      if (vehicle.given().isSetMaxDistance()) {
        worst.accept(
            Check.atMost(
                    "grip",
                    "Distance that the grip allows",
                    Measure.DISTANCE.of(least),
                    OptionalDouble.of(vehicle.given().getMaxDistance()),
                    Phrase.of(
                        "with every wheel at the grip {}, which no brake can beat",
                        vehicle.system().chassis().grip()))
                .from(ideal.distanceEquation())
                .in(braking.loading().name()));
      }
    }
    out.put("grip-distance", "Shortest distance that the grip allows", longest, Measure.DISTANCE);
  }

  private void lockOrder(Braking braking) {
    boolean alike = vehicle.system().axles().size() == 1;
    boolean required = !alike && vehicle.given().getLockOrder() == LockOrder.FRONT_FIRST;
    for (double velocity : vehicle.velocities()) {
      Optional<LockSequence> order =
          alike ? Optional.empty() : Optional.of(LockSequence.untilLock(braking, velocity));
      Check check =
          Check.atMost(
              "lock-order",
              "Order of locking",
              Measure.NUMBER.of(order.map(LockSequence::ratio).orElse(1.0)),
              Optionals.of(required, 1),
              required
                  ? Phrase.of(
                      "the rear's adhesion over the front's, from a braking rate of {} until a wheel locks{}",
                      LockSequence.LOWEST_RATE,
                      velocity > 0
                          ? Phrase.of(", with the downforce at {}", Measure.ROAD_SPEED.of(velocity))
                          : "")
                  : Phrase.of(alike ? "all axles are alike" : "the requirements allow any order"));
      offer(braking, order.map(one -> check.from(one.equation())).orElse(check));
    }
  }

  /**
   * A locked rear wheel does not keep the driver from braking harder, so the front alone decides.
   */
  private void wheelLift() {
    Chassis chassis = vehicle.system().chassis();
    Optional<Check> lifts = Optional.empty();
    for (Braking braking : cases) {
      for (double velocity : vehicle.velocities()) {
        LoadState loading = braking.loading();
        double[] loads = loading.loads(chassis, 0, velocity, 0);
        double front =
            Math.min(
                braking.brakeForces(vehicle.pedalForce())[0],
                chassis.grip() * (loads[0] + loads[1]));
        double slowing = front + chassis.rolling(loading.mass(), 0);
        double transfer = slowing * loading.cgHeight() / chassis.wheelbase();
        Check check =
            Check.atMost(
                    "wheel-lift",
                    "Load taken off the rear",
                    Measure.PERCENT.of(
                        Math.min(loads[0], loads[1]) > 0
                            ? transfer / loads[1]
                            : Double.POSITIVE_INFINITY),
                    OptionalDouble.of(1),
                    Phrase.of(
                        "by the front brakes alone, as far as the pedal force and the grip allow; at 100 % the rear wheels lift"))
                .from(
                    Equation.of("k = F * h / (L * N_r)")
                        .where(
                            "F", "Force of the front brakes and of rolling", slowing, Measure.FORCE)
                        .where(
                            "h",
                            "Height of the centre of gravity",
                            loading.cgHeight(),
                            Measure.LENGTH)
                        .where("L", "Wheelbase", chassis.wheelbase(), Measure.LENGTH)
                        .where(
                            "N_r",
                            "Load on the rear axle without braking",
                            loads[1],
                            Measure.FORCE))
                .in(braking.name());
        worst.accept(
            vehicle.given().isMayLift()
                ? check.notChecked(Phrase.of("the requirements leave it to the rider"))
                : check);
        lifts =
            lifts.or(() -> Optional.of(check).filter(one -> one.status() == Check.Status.FAILED));
      }
    }
    String text = "The wheels of an axle can lift off the road ({}). {}";
    lifts.ifPresent(
        check ->
            out.add(
                (vehicle.given().isMayLift()
                        ? Finding.warning(
                            "wheel-lift",
                            text,
                            check.operatingCase(),
                            "The best stop is the one just short of that.")
                        : Finding.error(
                            "wheel-lift",
                            text,
                            check.operatingCase(),
                            "Lower the centre of gravity, or limit the force of the front brakes."))
                    .at("may-lift")));
  }

  private void travel(PedalTravel travel) {
    Vehicle given = vehicle.given();
    for (Braking braking : vehicle.designCases()) {
      String loading = braking.loading().name();
      worst.accept(
          stroke(
                  "pedal-travel",
                  "Pedal travel",
                  travel.pedal(braking, vehicle.pedalForce()),
                  Optionals.of(given.isSetPedalStroke(), given.getPedalStroke()),
                  "the stroke of the pedal")
              .from(travel.pedalEquation(braking, vehicle.pedalForce()))
              .in(loading));
      if (given.isSetMasterStroke()
          && !travel.byCable()
          && given.getSplit() == Split.TANDEM
          && given.getCircuits() != Circuits.SINGLE) {
        worst.accept(
            stroke(
                    "pedal-travel",
                    "Pedal travel",
                    travel.withACircuitFailed(
                        braking,
                        vehicle.pedalForce(),
                        given.getMasterStroke(),
                        given.getCircuits() == Circuits.DIAGONAL),
                    Optionals.of(given.isSetPedalStroke(), given.getPedalStroke()),
                    "the stroke of the pedal")
                .from(
                    travel.failedEquation(
                        braking,
                        vehicle.pedalForce(),
                        given.getMasterStroke(),
                        given.getCircuits() == Circuits.DIAGONAL))
                .in(loading + ", a circuit failed"));
      }
      if (!travel.byCable()) {
        worst.accept(
            stroke(
                    "master-stroke",
                    "Master cylinder stroke",
                    travel.cylinder(braking, vehicle.pedalForce()),
                    Optionals.of(given.isSetMasterStroke(), given.getMasterStroke()),
                    "the stroke of the master cylinder")
                .from(travel.cylinderEquation(braking, vehicle.pedalForce()))
                .in(loading));
      }
    }
  }

  private Check stroke(
      String name, String label, double used, OptionalDouble available, String limit) {
    Check check =
        Check.atMost(
            name,
            label,
            Measure.LENGTH.of(used),
            available,
            Phrase.of(
                available.isPresent() ? "at the whole pedal force, against {}" : "{} is not given",
                limit));
    if (Double.isNaN(used) && available.isPresent()) {
      out.add(
          Finding.incomplete(
                  "travel-unknown",
                  "{} cannot be checked. Give the travel at the lining in every brake design.",
                  label)
              .at(name.equals("pedal-travel") ? "pedal-stroke" : name));
    }
    return Double.isNaN(used)
        ? check.notChecked(Phrase.of("a brake design gives no travel at the lining"))
        : check;
  }

  private void parking() {
    Vehicle given = vehicle.given();
    if (given.isSetParkingGrade()
        || vehicle.system().axles().stream().anyMatch(axle -> axle.parkingForce() > 0)) {
      for (LoadState loading : vehicle.loadings()) {
        double grade = Parking.steepestGrade(vehicle.system(), loading, 1);
        worst.accept(
            Check.atLeast(
                    "parking-grade",
                    "Parking grade",
                    Measure.PERCENT.of(grade),
                    Optionals.of(given.isSetParkingGrade(), given.getParkingGrade()),
                    Phrase.of(
                        given.isSetParkingGrade()
                            ? "the steepest that brakes and tyres hold, facing up or down, at the lowest static friction"
                            : "no parking grade is required"))
                .from(Parking.equation(loading, grade))
                .in(loading.name()));
      }
    }
  }

  private void hotShare(DriveRun run) {
    Stop.Fade fade = Stop.fade(run.cold(), run.weakest(), vehicle.pedalForce(), vehicle.velocity());
    offer(
        run.weakest(),
        Check.atLeast(
                "hot-share",
                "Hot over cold deceleration",
                fade.share(),
                run.drive().minHotShare(),
                Phrase.of(
                    "at no more than the cold pedal force, against the least share that the duty requires"))
            .from(fade.equation()));
  }

  private void offer(Braking braking, Check check) {
    worst.accept(check.in(braking.name()));
  }
}
