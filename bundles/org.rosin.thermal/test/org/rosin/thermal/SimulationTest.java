package org.rosin.thermal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosin.core.Progress;
import org.rosin.mechanics.PiecewiseLinear;
import org.rosin.mechanics.device.CentrifugalStatics;
import org.rosin.mechanics.device.SymmetricLining;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.mechanics.drive.Load;
import org.rosin.mechanics.drive.Shaft;
import org.rosin.mechanics.drive.Slip;

class SimulationTest {
  private static final Action STOP = new Action.Press(100, 0, 1);

  private final Rigs rigs = new Rigs();

  private void realistic() {
    rigs.fadingTo(0.25).lining = Optional.of(Rigs.PAD);
    rigs.conductance = 12;
    rigs.emissivity = 0.1;
  }

  private static DutyFailure.Kind failure(DutyResult outcome) {
    assertEquals(1, outcome.failures().size(), outcome.failures()::toString);
    return outcome.failures().get(0).kind();
  }

  @Test
  void allKineticEnergyIsStoredOrLost() {
    realistic();
    rigs.train =
        new DriveTrain(
            rigs.train.drivingSide(), Optional.empty(), 100, 0.2, 0.7, OptionalDouble.empty());
    DutyResult fade = rigs.run(Rigs.counted(Rigs.every(45, 15, new Action.Press(100, 50, 1))));
    assertEquals(15 * 25 * (100 * 100 - 50 * 50), fade.energy(), 1e-9 * fade.energy());
    assertEquals(0, fade.balanceError(), 1e-9);
    assertEquals(15 * 45, fade.duration(), 1e-9);
    assertTrue(fade.worst().dutyFade() > 0.1);
  }

  @Test
  void aClutchBetweenTwoInertiasLosesTheClassicalEnergy() {
    realistic();
    rigs.train =
        new DriveTrain(
            Optional.of(new Shaft("input", 30, List.of(), List.of())),
            Optional.of(new Shaft("output", 10, List.of(), List.of())),
            100,
            0,
            0.3,
            OptionalDouble.empty());
    DutyTrace trace = DutyTrace.of(rigs.rig(), Rigs.once(STOP), Progress.NONE);
    assertEquals(0.5 * 30 * 10 / 40 * 100 * 100, trace.outcome().energy(), 1e-4);
    assertEquals(75, trace.samples().get(trace.samples().size() - 1).drivenSpeed(), 1e-7);
  }

  @Test
  void aCentrifugalClutchOnALightMotorAgreesWithTheAdaptiveIntegration() {
    var motor =
        new Load.Tabulated(
            new PiecewiseLinear(new double[] {140, 157}, new double[] {90, 0}), true);
    var fan = new Load.Tabulated(PiecewiseLinear.constant(20), false);
    rigs.train =
        new DriveTrain(
            Optional.of(new Shaft("input", 0.01, List.of(motor), List.of())),
            Optional.of(new Shaft("output", 2, List.of(fan), List.of())),
            157,
            0,
            0,
            OptionalDouble.empty());
    rigs.statics =
        new CentrifugalStatics(new SymmetricLining(0.14, 0.06, 1.2), 4, 1, 0.11, 1400, 157);
    Slip exact =
        Slip.of(rigs.train, speed -> 4 * Rigs.MU * 0.14 * Math.max(0, 0.11 * speed * speed - 1400));
    DutyResult outcome = rigs.run(Rigs.once(new Action.Press(157, 0, 1)));
    assertEquals(exact.time(), outcome.worst().time(), 0.002 * exact.time());
    assertEquals(exact.energy(), outcome.energy(), 0.002 * exact.energy());
  }

  @Test
  void constantDecelerationKeepsItsTimeWhileAHeldForceFades() {
    realistic();
    List<Application> kept =
        rigs.run(Rigs.counted(Rigs.every(45, 10, new Action.Decelerate(100, 50, 1, 5, false))))
            .applications();
    List<Application> held =
        rigs.run(Rigs.counted(Rigs.every(45, 10, new Action.Decelerate(100, 50, 1, 5, true))))
            .applications();
    assertEquals(10, kept.get(9).time(), 1e-8);
    assertEquals(10, held.get(0).time(), 1e-8);
    assertEquals(
        10 * held.get(0).friction().mean() / held.get(9).friction().mean(),
        held.get(9).time(),
        0.005);
    assertTrue(held.get(9).time() > 11);
  }

  @Test
  void frictionFollowsSpeedAndPressure() {
    var bySpeed = new PiecewiseLinear(new double[] {0, 25}, new double[] {0.4, 0.2});
    var byPressure = new PiecewiseLinear(new double[] {0, 1e6}, new double[] {0.4, 0.2});
    rigs.friction =
        new FrictionLaw(0.4, Optional.empty(), Optional.of(bySpeed), Optional.of(byPressure));
    // The torque is T (1 - w / 400) times the pressure's factor, so the time is a logarithm.
    double factor = 1 - 0.5 * 5000 / (Rigs.SWEPT / 2) / 1e6;
    double time = -400 * 50 / (Rigs.TORQUE * factor) * Math.log(0.75);
    assertEquals(time, rigs.run(Rigs.once(STOP)).worst().time(), 1e-4 * time);
  }

  @Test
  void theSteadyCycleIsWhereALongRunEnds() {
    realistic();
    var steady = new Schedule(List.of(Rigs.every(60, 1, STOP)), OptionalInt.empty(), 20);
    DutyResult run = rigs.run(Rigs.counted(Rigs.every(60, 400, STOP)));
    assertEquals(run.worst().surface(), rigs.run(steady).worst().surface(), 1e-4);
    assertEquals(250_000, rigs.run(steady).energy(), 1e-3);
  }

  /** A deep wall under short cycles has many slow modes. The heat shed must equal the heat made. */
  @Test
  void aVeryThickRotorStillFindsItsSteadyCycle() {
    rigs.lining = Optional.of(Rigs.PAD);
    rigs.conductance = 100;
    rigs.depth = 0.5;
    DutyResult outcome =
        rigs.run(new Schedule(List.of(Rigs.every(12, 1, STOP)), OptionalInt.empty(), 20));
    double power = 250_000.0 / 12;
    double bulk =
        20 + power / 100 + power / Rigs.SWEPT * 0.5 / 2 / rigs.rig().pair().metal().conductivity();
    assertEquals(List.of(), outcome.failures());
    assertEquals(bulk, outcome.worst().bulk(), 0.005 * bulk);
  }

  /** The load alone slows the shaft enough until 60 rad/s; the brake comes in within a step. */
  @Test
  void energyIsKeptWhereAGentleStopStartsOnTheLoadAlone() {
    var drag =
        new Load.Tabulated(
            new PiecewiseLinear(new double[] {0, 100}, new double[] {0, 250}), false);
    rigs.train =
        new DriveTrain(
            Optional.of(new Shaft("brake", 50, List.of(drag), List.of())),
            Optional.empty(),
            100,
            0,
            0,
            OptionalDouble.empty());
    for (double speed = 70; speed < 100; speed += 3) {
      DutyResult outcome = rigs.run(Rigs.once(new Action.Decelerate(speed, 0, 1, 3, false)));
      assertEquals(0, outcome.balanceError(), 1e-9);
      // The integral of (150 - 2.5 w) w / 3 over w from 0 to 60.
      assertEquals(30_000, outcome.energy(), 0.01 * 30_000);
    }
  }

  @Test
  @Tag("slow")
  void oddProportionsNeedNoFinerMesh() {
    var random = new Random(1);
    DoubleBinaryOperator between = (low, high) -> low * Math.pow(high / low, random.nextDouble());
    for (int i = 0; i < 40; i++) {
      realistic();
      rigs.depth = between.applyAsDouble(0.001, 0.2);
      rigs.actuation = between.applyAsDouble(1000, 100_000);
      rigs.conductance = between.applyAsDouble(1, 300);
      rigs.train =
          new DriveTrain(
              rigs.train.drivingSide(),
              Optional.empty(),
              100,
              0,
              between.applyAsDouble(0.01, 10),
              OptionalDouble.empty());
      var drag = new Action.Drag(5, 0, 1, OptionalDouble.of(50), between.applyAsDouble(1, 1000));
      var duty =
          new Schedule(
              List.of(
                  Rigs.every(between.applyAsDouble(10, 3000), 2, STOP), Schedule.Step.once(drag)),
              OptionalInt.of(2),
              20);
      Extremes fine =
          new Simulation(rigs.rig(), duty, SimulationObserver.NONE, 4, Progress.NONE).run().worst();
      Extremes usual = rigs.run(duty).worst();
      assertEquals(fine.surface(), usual.surface(), 0.005 * (fine.surface() - 20));
      assertEquals(fine.bulk(), usual.bulk(), 0.005 * (fine.bulk() - 20));
    }
  }

  @Test
  void aStepWaitsForItsStartTemperature() {
    realistic();
    var waiting = new Schedule.Step(STOP, 4, OptionalDouble.empty(), OptionalDouble.of(60), 0);
    assertEquals(
        60, rigs.run(Rigs.counted(waiting)).applications().get(3).heat().startBulk(), 1e-7);
    var never = new Schedule.Step(STOP, 4, OptionalDouble.empty(), OptionalDouble.of(15), 0);
    DutyResult cold = rigs.run(Rigs.counted(Rigs.every(60, 1, STOP), never));
    assertEquals(DutyFailure.Kind.NEVER_COOLS, failure(cold));
    assertEquals(1, cold.failures().get(0).step());
  }

  @Test
  void aHoistRunsAwayOnceFadeTakesTheTorqueBelowItsLoad() {
    rigs.fadingTo(0.1).train = Rigs.brake(5, 350);
    DutyResult outcome = rigs.run(Rigs.counted(Rigs.every(200, 1000, STOP)));
    assertEquals(DutyFailure.Kind.ENDLESS_SLIP, failure(outcome));
    assertTrue(outcome.failures().get(0).torque() < 350);
    assertTrue(outcome.count() > 1 && outcome.count() < 10);
  }

  @Test
  void aDragEndsWhenItsTorqueIsLost() {
    DutyResult outcome =
        rigs.fadingTo(0.1).run(Rigs.once(new Action.Drag(10, 0, 1, OptionalDouble.of(400), 1e4)));
    assertEquals(DutyFailure.Kind.TORQUE_LOST, failure(outcome));
    // 400 of 500 N m is a friction of 0.32, which the curve reaches at 153 °C.
    assertEquals(153, outcome.failures().get(0).temperature(), 45);
  }

  @Test
  void withoutCoolingNoCycleIsSteady() {
    assertEquals(
        DutyFailure.Kind.NEVER_STEADY,
        failure(rigs.run(new Schedule(List.of(Rigs.every(60, 1, STOP)), OptionalInt.empty(), 20))));
  }

  /** Second differences over a range in which the number of steps changes many times. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Tag("slow")
  void thePeakIsSmoothInTheInputs(boolean steady) {
    realistic();
    var schedule =
        new Schedule(
            List.of(Rigs.every(90, 2, STOP)), steady ? OptionalInt.empty() : OptionalInt.of(2), 20);
    DoubleUnaryOperator peak =
        scale -> {
          rigs.actuation = 5000 * scale;
          rigs.depth = 0.01 * scale;
          return rigs.run(schedule).worst().surface();
        };
    for (double x = 0.8; x < 1.6; x += 0.017) {
      double fine = (peak.applyAsDouble(x + 1e-6) - peak.applyAsDouble(x - 1e-6)) / 2e-6;
      double coarse = (peak.applyAsDouble(x + 5e-3) - peak.applyAsDouble(x - 5e-3)) / 1e-2;
      assertEquals(coarse, fine, 0.001 * peak.applyAsDouble(x) / x);
    }
  }

  @Test
  void aLongDutyKeepsFewSamplesAndItsOwnNumbers() {
    realistic();
    Schedule many = Rigs.counted(Rigs.every(60, 3000, STOP));
    DutyTrace trace = DutyTrace.of(rigs.rig(), many, Progress.NONE);
    assertEquals(rigs.run(many), trace.outcome());
    assertEquals(3000, trace.outcome().count());
    assertEquals(1000, trace.outcome().applications().size());
    assertEquals(
        Simulation.MOST_WATCHED - 1,
        trace.samples().stream().filter(DutyTrace.Sample::resumes).count());
  }

  @Test
  void reportsProgressAndStopsOnACancel() {
    var reported = new ArrayList<Double>();
    Progress impatient =
        new Progress() {
          @Override
          public boolean cancelled() {
            return !reported.isEmpty();
          }

          @Override
          public void report(double fraction, String task) {
            reported.add(fraction);
          }
        };
    assertThrows(
        CancellationException.class,
        () -> Simulation.run(rigs.rig(), Rigs.counted(Rigs.every(60, 1_000_000, STOP)), impatient));
    assertTrue(reported.get(0) < 0.01);
  }
}
