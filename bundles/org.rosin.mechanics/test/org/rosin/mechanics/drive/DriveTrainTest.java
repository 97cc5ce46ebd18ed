package org.rosin.mechanics.drive;

import static java.lang.Math.atan;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.rosin.core.InputException;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Series;
import org.rosin.mechanics.Peaks;
import org.rosin.mechanics.PiecewiseLinear;

/** Grip, loads at rest, the locked clutch, and what is told of a slip. */
class DriveTrainTest {
  /** The points are pairs of speed and torque. */
  private static Load table(boolean drives, double... points) {
    double[] speeds = new double[points.length / 2];
    double[] torques = new double[points.length / 2];
    for (int i = 0; i < speeds.length; i++) {
      speeds[i] = points[2 * i];
      torques[i] = points[2 * i + 1];
    }
    return new Load.Tabulated(new PiecewiseLinear(speeds, torques), drives);
  }

  private static Shaft shaft(double inertia, Load... loads) {
    return new Shaft("shaft", inertia, List.of(loads), List.of());
  }

  private static Shaft geared(double reduction, Shaft further) {
    return new Shaft("motor", 0, List.of(), List.of(new Shaft.Gear(reduction, 0.8, further)));
  }

  private static DriveTrain brake(Shaft shaft, double delay, double rise, Adhesion... grip) {
    return new DriveTrain(
        Optional.of(shaft),
        Optional.empty(),
        100,
        delay,
        rise,
        OptionalDouble.empty(),
        List.of(grip));
  }

  private static DriveTrain clutch(Shaft driver, Shaft load) {
    return new DriveTrain(
        Optional.ofNullable(driver), Optional.of(load), 100, 0, 0, OptionalDouble.empty());
  }

  private static Result told(DriveTrain train, double torque) {
    ResultBuilder out = Result.builder();
    Slip slip = Slip.of(train, speed -> torque);
    SlipResults.explain(train, slip, out);
    if (slip.locked()) {
      SlipResults.chart(train, slip, out);
    }
    return out.build();
  }

  private static void assertError(Result result, String code, String ending) {
    Finding finding = result.findings().get(0);
    assertEquals(code, finding.code());
    assertEquals(Finding.Severity.ERROR, finding.severity());
    assertTrue(finding.message().toString().endsWith(ending), finding::toString);
    assertEquals(List.of(), result.quantities());
  }

  @Test
  void theLowestGripLimitsTheTorque() {
    DriveTrain train =
        brake(
            shaft(10, new Load.Weight(30)),
            0,
            0,
            new Adhesion(1, 50, 0),
            new Adhesion(1, 20, 0.002));
    assertEquals(30 + 10 * 25, train.transmitted(50, 1000), 1e-9);
    assertEquals(100, train.transmitted(50, 100));
    assertEquals(
        atan(100 * sqrt(0.002 / 20)) / sqrt(20 * 0.002),
        Slip.of(train, speed -> 1000).time(),
        1e-7);
  }

  @Test
  void weightAndMotorsTurnAShaftAtRestWithNoLossCounted() {
    Shaft drum =
        shaft(
            1,
            new Load.Weight(400),
            new Load.AirDrag(3),
            table(false, 0, 70),
            table(true, 0, 100, 9, 0));
    assertEquals(50, geared(10, drum).torqueAtRest(), 1e-12);
    assertEquals(-12, new Load.AirDrag(3).resistance(-2));
  }

  @Test
  void theSteadyTorqueIsThatOfTheWorstSpeedOnTheWay() {
    assertEquals(32, brake(geared(10, shaft(1, new Load.Weight(400))), 0, 0).steadyTorque(), 1e-9);
    assertEquals(0, brake(shaft(1, new Load.Weight(-400)), 0, 0).steadyTorque());
    // One spike lies between the samples of a search, and the higher one beyond the speed.
    Load spikes = table(false, 5.1, 10, 5.11, 400, 5.12, 10, 11, 10, 12, 900);
    assertEquals(50, clutch(null, geared(10, shaft(1, spikes))).steadyTorque(), 1e-6);
  }

  @Test
  void theTorqueBuildsUpAfterTheDelay() {
    DriveTrain train = brake(shaft(2), 1, 4);
    assertEquals(
        List.of(0.0, 0.0, 0.25, 1.0, 1.0),
        List.of(
            train.buildUp(0.5),
            train.buildUp(1),
            train.buildUp(2),
            train.buildUp(5),
            train.buildUp(6)));
    assertEquals(1, brake(shaft(2), 1, 0).buildUp(1));
    Slip slip = Slip.of(train, speed -> 40);
    assertEquals(20, slip.at(3).torque(), 1e-12);
    assertEquals(20 * 90, slip.at(3).power(), 1e-6);
    assertArrayEquals(
        new double[] {0, 1, 4, 5, 8},
        slip.trace(2).stream().mapToDouble(Slip.Instant::time).toArray(),
        1e-8);
  }

  @Test
  void aLoadAtRestDoesNotRunBackwards() {
    DriveTrain train = clutch(null, shaft(2, table(false, 0, 50)));
    assertEquals(0, train.drivenAcceleration(0, 30));
    assertEquals(-10, train.drivenAcceleration(1, 30), 1e-12);
  }

  @Test
  void aLockedClutchCarriesTheLoadAndItsShareOfTheSurplus() {
    Shaft engine = shaft(1, table(true, 50, 100, 150.3, 300, 150.4, 900, 150.5, 300, 250.5, 0));
    var locked = new LockedTrain(clutch(engine, shaft(3, table(false, 0, 60))));
    assertTrue(locked.hasDriver());
    assertEquals(50, locked.driverCurve().getMin());
    assertEquals(60 + 0.75 * 40, locked.torque(20), 1e-9);
    assertEquals(60 + 0.75 * 840, locked.highestTorque(0, 250), 1e-6);
    assertEquals(60 + 0.75 * 90, locked.highestTorque(200.5, 250), 1e-6);
    assertEquals(90, locked.highestTorque(10, 40), 1e-6);
    assertEquals(230.5, locked.topSpeed(), 1e-8);
    assertEquals(200, locked.speedReached(200));
    assertEquals(100, locked.speedReached(80));
    assertEquals(70, locked.settledSpeed(70));
    assertEquals(230.5, locked.settledSpeed(245), 1e-8);
  }

  @Test
  void aLockedTrainStopsAtTheFirstBalanceOnItsWay() {
    Shaft dips = shaft(1, table(true, 120, 100, 120.5, 0, 121, 100, 300, 100));
    assertEquals(
        120.2, new LockedTrain(clutch(dips, shaft(3, table(false, 0, 60)))).topSpeed(), 1e-8);
    Shaft steady = shaft(1, table(true, 0, 64));
    var fan = new LockedTrain(clutch(steady, shaft(3, new Load.AirDrag(0.01))));
    assertEquals(0, fan.driverCurve().getCount());
    assertEquals(80, fan.settledSpeed(95), 1e-8);
    assertEquals(100, fan.speedReached(200));
    Shaft valley = shaft(3, table(false, 30, 70, 30.1, 58, 30.2, 70));
    assertEquals(30.15, new LockedTrain(clutch(steady, valley)).settledSpeed(95), 1e-8);
    assertEquals(
        0, new LockedTrain(clutch(steady, shaft(3, table(false, 0, 65)))).settledSpeed(95));
  }

  @Test
  void aFlywheelOrAHeldSpeedIsNoDriver() {
    Shaft load = shaft(3, table(false, 0, 60));
    var held = new LockedTrain(clutch(null, load));
    assertFalse(held.hasDriver());
    assertEquals(60, held.torque(50));
    assertEquals(100, held.topSpeed());
    var flywheel = new LockedTrain(clutch(shaft(1, table(false, 0, 1, 9, 1)), load));
    assertFalse(flywheel.hasDriver());
    assertEquals(0, flywheel.driverCurve().getCount());
  }

  @Test
  void aSlipThatEndsIsToldWithItsFigures() {
    Result stop = told(brake(shaft(2), 0, 0), 40);
    assertEquals(List.of(), stop.findings());
    assertEquals("Stop time", stop.quantity("slip-time").orElseThrow().label());
    assertEquals(4000, stop.value("peak-power"), 1e-6);
    assertEquals(List.of(), stop.assumptions());
    assertEquals(
        List.of("motion-time", "shaft-speed"), stop.series().stream().map(Series::name).toList());
    assertTrue(stop.charts().toString().contains("One stop"));
    assertFalse(stop.charts().toString().contains("null"));
    Result start = told(clutch(null, shaft(2)), 40);
    assertEquals(5, start.value("slip-time"), 1e-9);
    assertEquals(100, start.value("final-speed"), 1e-8);
    assertTrue(start.assumptions().toString().contains("holds its speed"));
    assertEquals(50, start.series().get(2).values()[50], 1e-7);
    assertEquals(250, Slip.of(clutch(null, shaft(2)), speed -> 40).angle(), 1e-6);
    assertEquals(800, Slip.of(clutch(null, shaft(2)), speed -> 40).at(4).power(), 1e-6);
  }

  @Test
  void aSlipThatDoesNotEndIsAnError() {
    Shaft hoist = shaft(2, new Load.Weight(50));
    assertError(told(brake(hoist, 0, 0), 49), "never-stops", "up to 50 N·m.");
    assertError(
        told(brake(hoist, 0, 0, new Adhesion(1, 0, 0)), 90), "never-stops", "for the grade.");
    Shaft load = shaft(2, table(false, 0, 50));
    assertError(told(clutch(null, load), 49), "never-locks", "up to 50 N·m.");
    assertError(told(clutch(shaft(1), load), 49), "never-locks", "up to 50 N·m.");
  }

  /** The search starts from the torque that stops the shaft in a second. */
  @Test
  void theRequiredTorqueIsFoundFarAboveAndFarBelowItsFirstGuess() {
    DriveTrain train = brake(shaft(2, new Load.Weight(50)), 0, 0);
    for (double time : new double[] {1e-4, 0.3, 1, 3, 100, 5000}) {
      assertEquals(
          50 + 200 / time, RequiredTorque.of(train, Slip::time, time).orElseThrow(), 1e-6 / time);
    }
    DriveTrain coasting = brake(shaft(2, table(false, 0, 50)), 0, 0);
    assertEquals(0, RequiredTorque.of(coasting, Slip::time, 4.1).orElseThrow());
  }

  @Test
  void aTableIsLinearBetweenItsPointsAndFlatOutside() {
    PiecewiseLinear line =
        PiecewiseLinear.of("x", List.of(1.0, 3.0, 7.0), "y", List.of(10.0, 20.0, 4.0));
    assertArrayEquals(
        new double[] {10, 10, 15, 20, 16, 4, 4},
        DoubleStream.of(0, 1, 2, 3, 4, 7, 8).map(line).toArray(),
        1e-12);
    assertArrayEquals(new double[] {10, 20, 4}, line.ys());
    assertThrows(
        InputException.class,
        () -> PiecewiseLinear.of("x", List.of(1.0, 1.0), "y", List.of(1.0, 2.0)));
    assertThrows(
        InputException.class, () -> PiecewiseLinear.of("x", List.of(1.0), "y", List.of(1.0, 2.0)));
  }

  @Test
  void aPeakIsFoundBetweenItsSamples() {
    for (double at : new double[] {2.01, 4.47, 4.53, 4.7, 7.99}) {
      assertEquals(5, Peaks.highest(x -> 5 - Math.abs(x - at), 2, 8), 1e-8);
    }
    assertEquals(1, Peaks.highest(x -> x > 7.99 ? 1 : -x, 2, 8));
    assertEquals(9, Peaks.highest(x -> x * x, 3, 3));
  }
}
