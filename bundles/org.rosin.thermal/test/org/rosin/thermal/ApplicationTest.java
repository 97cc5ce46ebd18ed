package org.rosin.thermal;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.rosin.core.Progress;
import org.rosin.mechanics.PiecewiseLinear;
import org.rosin.mechanics.device.BandStatics;
import org.rosin.mechanics.drive.Adhesion;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.mechanics.drive.Load;
import org.rosin.mechanics.drive.Shaft;

/** The figures of single applications, and their troubles, against closed forms. */
class ApplicationTest {
  private static final Action STOP = new Action.Press(100, 0, 1);
  private static final double CAPACITY = 7200 * 460 * 0.01 * Rigs.SWEPT;

  private final Rigs rigs = new Rigs();

  private static PiecewiseLinear line(double from, double first, double to, double last) {
    return new PiecewiseLinear(new double[] {from, to}, new double[] {first, last});
  }

  private static Optional<Shaft> shaft(double inertia, Load... loads) {
    return Optional.of(new Shaft("shaft", inertia, List.of(loads), List.of()));
  }

  private void brake(double weight, double delay, double rise, Adhesion... friction) {
    rigs.train =
        new DriveTrain(
            shaft(50, new Load.Weight(weight)),
            Optional.empty(),
            100,
            delay,
            rise,
            OptionalDouble.empty(),
            List.of(friction));
  }

  private void clutch(Optional<Shaft> driver, double load) {
    var resistance = new Load.Tabulated(PiecewiseLinear.constant(load), false);
    rigs.train = new DriveTrain(driver, shaft(10, resistance), 100, 0, 0, OptionalDouble.empty());
  }

  private Application once(Action action) {
    DutyResult outcome = rigs.run(Rigs.once(action));
    assertEquals(List.of(), outcome.failures());
    assertTrue(outcome.finished());
    return outcome.applications().get(0);
  }

  private DutyFailure failure(Action action, DutyFailure.Kind kind, boolean goesOn) {
    DutyResult outcome = rigs.run(Rigs.once(action));
    assertEquals(List.of(kind), outcome.failures().stream().map(DutyFailure::kind).toList());
    assertEquals(goesOn, outcome.finished());
    return outcome.failures().get(0);
  }

  @Test
  void aHoistGainsSpeedInTheDelayAndThenSlowsEvenly() {
    brake(150, 2, 0);
    var snub = new Action.Press(100, 26, 0.8);
    Application one = once(snub);
    // It gains 3 rad/s^2 for 2 s, and then loses 5 rad/s^2 for 16 s.
    assertEquals(18, one.time(), 1e-8);
    assertEquals(16, one.rubbingTime(), 1e-8);
    assertEquals(2 * 103 + 16 * 66, one.angle(), 1e-6);
    assertEquals(400 * 16 * 66, one.energy(), 1e-3);
    assertEquals(400 * 106, one.peakPower(), 1e-6);
    assertEquals(400, one.meanTorque(), 1e-8);
    assertEquals(1, one.metalShare(), 1e-9);
    assertEquals(0.4, one.friction().mean(), 1e-12);
    assertEquals(0.8, one.motion().actuationFraction(), 1e-12);
    assertEquals(106, one.motion().speed(), 1e-8);
    assertEquals(106, one.motion().slipSpeed(), 1e-8);
    assertEquals(26, one.motion().lowestSpeed(), 1e-7);
    assertEquals(5, one.motion().deceleration(), 1e-9);
    Extremes worst = rigs.run(Rigs.once(snub)).worst();
    assertEquals(400 * 66, worst.meanPower(), 1e-4);
    assertEquals(one.energy(), worst.energy());
    assertEquals(one.angle(), worst.angle());
    assertEquals(one.motion(), worst.motion());
  }

  @Test
  void theSpeedPeaksWhereTheRisingTorqueMeetsTheLoad() {
    brake(150, 1, 2);
    Application one = once(STOP);
    assertEquals(100 + 3 * (1 + 0.6 / 2), one.motion().speed(), 1e-8);
    assertEquals((50 * 100 + 500 * 2) / 350.0, one.time(), 1e-8);
  }

  @Test
  void theGradientIsTheHighestDuringTheStop() {
    var exact = new ExactSlab(Rigs.IRON, 0.01, 50_000 / Rigs.SWEPT, 10, true);
    double highest = 0;
    for (double time = 0.1; time < 10; time += 0.02) {
      highest = Math.max(highest, exact.surface(time) - exact.mean(time));
    }
    assertEquals(highest, once(STOP).heat().gradient(), 0.005 * highest);
  }

  @Test
  void aClutchSlowsItsDriverAndTurnsItsLoad() {
    clutch(shaft(50), 100);
    Application one = once(STOP);
    // The driver loses 10 rad/s^2 and the load gains 40.
    assertEquals(2, one.time(), 1e-9);
    assertEquals(80, one.angle(), 1e-7);
    assertEquals(80, one.motion().lowestSpeed(), 1e-7);
    assertEquals(500 * 100, one.energy(), 1e-4);
  }

  @Test
  void aLoadThatTheClutchCannotTurnStallsTheDriverOrSlipsWithoutEnd() {
    clutch(shaft(50), 501);
    failure(STOP, DutyFailure.Kind.DRIVER_STALLS, false);
    clutch(Optional.empty(), 501);
    DutyFailure endless = failure(STOP, DutyFailure.Kind.ENDLESS_SLIP, false);
    assertEquals(500, endless.torque(), 1e-9);
    assertEquals(1, endless.application());
    clutch(Optional.empty(), 490);
    assertEquals(100, once(STOP).time(), 1e-7);
  }

  @Test
  void aRunawayEndsSoonAfterItHasGainedHalfItsSpeed() {
    brake(1000, 0, 0);
    failure(STOP, DutyFailure.Kind.ENDLESS_SLIP, false);
    assertEquals(155, rigs.run(Rigs.once(STOP)).worst().motion().speed(), 5);
    // One that gains slowly is given up after half a minute.
    brake(501, 10, 10);
    assertEquals(62, rigs.run(Rigs.once(STOP)).duration(), 12);
  }

  @Test
  void aDecelerationIsLostToTheActuationOrToTheGrip() {
    brake(100, 0, 0);
    Application held = once(new Action.Decelerate(100, 20, 0.5, 2, false));
    assertEquals(200, held.meanTorque(), 1e-8);
    assertEquals(0.4, held.motion().actuationFraction(), 1e-12);
    assertEquals(40, held.time(), 1e-7);
    once(new Action.Decelerate(100, 20, 0.5, 3, false));
    failure(
        new Action.Decelerate(100, 20, 0.5, 3.01, false), DutyFailure.Kind.DECELERATION_LOST, true);
    brake(100, 0, 0, new Adhesion(1, 2, 0));
    failure(
        new Action.Decelerate(100, 20, 1, 2.01, false), DutyFailure.Kind.DECELERATION_LOST, true);
    assertEquals(50, once(STOP).time(), 1e-7);
  }

  @Test
  void laterStopsKeepTheForceOfTheFirstThroughDelayAndBuildUp() {
    brake(0, 0.5, 3);
    for (double end : new double[] {20, 99}) {
      List<Application> stops =
          rigs.run(Rigs.counted(Rigs.every(60, 2, new Action.Decelerate(100, end, 0.9, 4, true))))
              .applications();
      assertEquals(end == 20 ? 0.5 + 1.5 + 20 : 0.5 + sqrt(1.5), stops.get(0).time(), 1e-7);
      assertEquals(stops.get(0).time(), stops.get(1).time(), 1e-7);
    }
  }

  @Test
  void aDragIsNoStop() {
    var drag = new Action.Drag(100, 40, 1, OptionalDouble.of(200), 10);
    DutyResult outcome = rigs.run(Rigs.once(drag));
    Extremes worst = outcome.worst();
    assertEquals(200 * 60 * 10, outcome.energy(), 1e-6);
    assertEquals(List.of(0.0, 0.0, 0.0), List.of(worst.energy(), worst.time(), worst.angle()));
    assertEquals(60, worst.motion().slipSpeed(), 1e-9);
    assertEquals(20 + 120_000 / CAPACITY, worst.bulk(), 1e-6);
    once(new Action.Drag(100, 0, 1, OptionalDouble.of(500), 1));
    failure(
        new Action.Drag(100, 0, 1, OptionalDouble.of(501), 1), DutyFailure.Kind.TORQUE_LOST, false);
  }

  @Test
  void aDragWithNoTorqueNeverRubs() {
    Schedule idle = Rigs.once(new Action.Drag(100, 0, 1, OptionalDouble.of(0), 10));
    DutyResult outcome = rigs.run(idle);
    Application one = outcome.applications().get(0);
    assertEquals(new Application.Friction(0.4, 0.4, 0.4, 0.4), one.friction());
    assertEquals(
        List.of(0.0, 0.0, 1.0), List.of(one.rubbingTime(), one.meanTorque(), one.metalShare()));
    assertEquals(0, outcome.worst().meanPower());
    assertEquals(0, outcome.balanceError());
  }

  /** The friction is 0.4 (1 - s / 4) at the share s, so 350 N m take the root of a quadratic. */
  @Test
  void aHeldTorqueFindsItsShareOnThePressureCurve() {
    PiecewiseLinear curve = line(0, 0.4, 5000 / (Rigs.SWEPT / 2), 0.3);
    rigs.friction = new FrictionLaw(0.4, Optional.empty(), Optional.empty(), Optional.of(curve));
    assertEquals(
        2 - 2 * sqrt(0.6),
        once(new Action.Drag(100, 0, 0.9, OptionalDouble.of(200), 1)).motion().actuationFraction(),
        1e-7);
  }

  @Test
  void aBatchScalesEveryCurve() {
    var curve = Optional.of(line(0, 0.4, 100, 0.2));
    FrictionLaw batch = new FrictionLaw(0.4, curve, curve, curve).scaledTo(0.3);
    assertEquals(0.3 * 0.5 * 0.75 * 0.9, batch.at(100, 50, 20), 1e-12);
    Optional<PiecewiseLinear> none = Optional.empty();
    assertTrue(FrictionLaw.constant(0.4).isConstant());
    assertFalse(new FrictionLaw(0.4, curve, none, none).isConstant());
    assertFalse(new FrictionLaw(0.4, none, curve, none).isConstant());
    assertFalse(new FrictionLaw(0.4, none, none, curve).isConstant());
  }

  /** In a lump the friction is linear in the heat taken up. */
  @Test
  void fadeIsMeasuredWithinAStopAndAgainstTheFirst() {
    rigs.fadingTo(0.2).metal = new Solid(1e7, 7200, 460);
    double loss = 0.2 * 250_000 / CAPACITY / 500;
    DutyResult outcome = rigs.run(Rigs.counted(Rigs.every(60, 2, STOP)));
    Application first = outcome.applications().get(0);
    Application second = outcome.applications().get(1);
    assertEquals(loss / 0.4, first.friction().fade(), 1e-5);
    assertEquals(loss / (0.4 - loss), outcome.worst().inStopFade(), 1e-5);
    assertEquals(1 - first.time() / second.time(), outcome.worst().dutyFade(), 1e-6);
    assertEquals(0.4 - 2 * loss, outcome.worst().lowestMu(), 1e-5);
    assertEquals(0.4, outcome.worst().highestMu(), 1e-9);
  }

  /** It locks from a friction of ln(5) / pi = 0.512. */
  private void band() {
    rigs.statics =
        new BandStatics(
            0.2,
            0.05,
            PI,
            0,
            new BandStatics.Lever(0.5, 0.1, 0.02),
            new BandStatics.Strip(0.001, OptionalDouble.empty()));
    rigs.actuation = 50;
  }

  @Test
  void aBandsTorqueIsNotInProportionToItsFriction() {
    band();
    PiecewiseLinear flat = line(0, 0.3, 1, 0.3);
    rigs.friction = new FrictionLaw(0.4, Optional.of(flat), Optional.empty(), Optional.empty());
    double ratio = exp(0.3 * PI);
    assertEquals(25 * (ratio - 1) / (0.1 - 0.02 * ratio) * 0.2, once(STOP).meanTorque(), 1e-8);
  }

  @Test
  void aBandLocksOnceHeatRaisesItsFriction() {
    band();
    rigs.fadingTo(2);
    DutyFailure failure = failure(STOP, DutyFailure.Kind.SELF_LOCKS, false);
    assertTrue(failure.mu() > 0.511);
    failure(
        new Action.Drag(100, 0, 1, OptionalDouble.empty(), 100),
        DutyFailure.Kind.SELF_LOCKS,
        false);
  }

  /** The first cycle stays below 60 °C, and the steady one above 200 °C. */
  @Test
  void aSteadyDutyMeetsTheFrictionOfEveryTemperatureOnItsWay() {
    band();
    rigs.conductance = 2;
    var gentle = new Action.Drag(10, 0, 1, OptionalDouble.of(100), 10);
    var duty = new Schedule(List.of(Rigs.every(20, 1, gentle)), OptionalInt.empty(), 20);
    for (double mu : new double[] {0.3, 0.6}) {
      var curve =
          new PiecewiseLinear(
              new double[] {0, 20, 100, 100.5, 101, 900, 1000},
              new double[] {0.1, 0.4, 0.4, mu, 0.4, 0.4, 0.9});
      rigs.friction = new FrictionLaw(0.4, Optional.of(curve), Optional.empty(), Optional.empty());
      DutyResult outcome = rigs.run(duty);
      for (Extremes worst : List.of(outcome.worst(), outcome.byStep().get(0))) {
        assertEquals(Math.min(mu, 0.4), worst.lowestMu(), 1e-12);
        assertEquals(Math.max(mu, 0.4), worst.highestMu(), 1e-12);
      }
      assertEquals(mu < 0.5, outcome.finished());
    }
  }

  @Test
  void aStepInTheFrictionCurveCannotBeResolved() {
    PiecewiseLinear step = line(50, 0.4, 50.000001, 0.2);
    rigs.friction = new FrictionLaw(0.4, Optional.of(step), Optional.empty(), Optional.empty());
    assertEquals(50, failure(STOP, DutyFailure.Kind.UNRESOLVED, false).temperature(), 0.1);
  }

  /** On a steep curve the surface is held where the friction falls away. */
  @Test
  void aSteepFrictionCurveIsFollowed() {
    PiecewiseLinear steep = line(50, 0.4, 51, 0.004);
    rigs.friction = new FrictionLaw(0.4, Optional.of(steep), Optional.empty(), Optional.empty());
    Schedule drag = Rigs.once(new Action.Drag(100, 0, 1, OptionalDouble.empty(), 5));
    DutyTrace trace = DutyTrace.of(rigs.rig(), drag, Progress.NONE);
    assertEquals(50.7, trace.outcome().worst().surface(), 0.3);
    assertEquals(0, trace.outcome().balanceError(), 1e-8);
    assertTrue(trace.samples().size() < 20, () -> trace.samples().size() + " samples");
  }

  /** The light load is carried along where its torque meets the clutch's: at 50 rad/s. */
  @Test
  void aVeryLightLoadFollowsItsOwnCurve() {
    var fan = new Load.Tabulated(line(0, 0, 100, 1000), false);
    rigs.train = new DriveTrain(shaft(50), shaft(1e-3, fan), 100, 0, 0, OptionalDouble.empty());
    DutyTrace trace = DutyTrace.of(rigs.rig(), Rigs.once(STOP), Progress.NONE);
    assertEquals(5, trace.outcome().worst().time(), 1e-3);
    assertEquals(500 * 25 * 5, trace.outcome().energy(), 50);
    assertTrue(trace.samples().size() < 80, () -> trace.samples().size() + " samples");
  }
}
