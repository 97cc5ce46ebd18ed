package org.rosin.mechanics.drive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.rosin.mechanics.PiecewiseLinear;

class SlipTest {
  private static Load constant(double torque, boolean drives) {
    return new Load.Tabulated(PiecewiseLinear.constant(torque), drives);
  }

  private static Shaft shaft(double inertia, Load... loads) {
    return new Shaft("shaft", inertia, List.of(loads), List.of());
  }

  private static DriveTrain brake(Shaft shaft, double speed, double delay, double rise) {
    return new DriveTrain(
        Optional.of(shaft), Optional.empty(), speed, delay, rise, OptionalDouble.of(1));
  }

  @RepeatedTest(30)
  void aFreeClutchKeepsMomentumAndTurnsTheLostEnergyIntoHeat(RepetitionInfo repetition) {
    var random = new SplittableRandom(repetition.getCurrentRepetition());
    double first = random.nextDouble(0.1, 10);
    double second = random.nextDouble(0.1, 10);
    double torque = random.nextDouble(10, 1000);
    var train =
        new DriveTrain(
            Optional.of(shaft(first)),
            Optional.of(shaft(second)),
            150,
            random.nextDouble(),
            random.nextDouble(),
            OptionalDouble.empty());
    Slip slip = Slip.of(train, speed -> torque * (0.5 + speed / 150));
    double common = 150 * first / (first + second);
    double heat = (first * 150 * 150 - (first + second) * common * common) / 2;
    assertEquals(common, slip.finalSpeed(), 1e-7);
    assertEquals(heat, slip.energy(), 1e-7 * heat);
    assertTrue(
        slip.trace(50).stream().allMatch(at -> at.drivingSpeed() >= at.drivenSpeed() - 1e-7));
  }

  @RepeatedTest(30)
  void aHoistBrakeTakesTheKineticAndThePotentialEnergy(RepetitionInfo repetition) {
    var random = new SplittableRandom(repetition.getCurrentRepetition());
    double inertia = random.nextDouble(0.1, 10);
    double weight = random.nextDouble(10, 300);
    double torque = weight * random.nextDouble(1.2, 4);
    double delay = random.nextDouble(0.5);
    double rise = random.nextDouble(0.01, 0.05);
    Slip slip =
        Slip.of(brake(shaft(inertia, new Load.Weight(weight)), 100, delay, rise), speed -> torque);
    assertEquals(
        inertia * 100 * 100 / 2 + weight * slip.angle(), slip.energy(), 1e-8 * slip.energy());
    assertEquals(
        (inertia * 100 + torque * (delay + rise / 2)) / (torque - weight), slip.time(), 1e-8);
    assertEquals(
        100 + weight * (delay + rise * weight / torque / 2) / inertia,
        slip.peak(Slip.Instant::slipSpeed),
        1e-6);
  }

  @Test
  void airDragFollowsTheArcTangent() {
    Slip slip = Slip.of(brake(shaft(50, new Load.AirDrag(0.02)), 90, 0, 0), speed -> 200);
    assertEquals(
        50 / Math.sqrt(200 * 0.02) * Math.atan(90 * Math.sqrt(0.02 / 200)), slip.time(), 1e-7);
    assertEquals(50 / 0.04 * Math.log(1 + 0.02 * 90 * 90 / 200), slip.angle(), 1e-5);
  }

  @Test
  void aLoadThatRisesWithSpeedGivesAnExponentialOrNeverLocks() {
    Shaft fan =
        shaft(
            2,
            new Load.Tabulated(
                new PiecewiseLinear(new double[] {0, 100}, new double[] {0, 80}), false));
    var train =
        new DriveTrain(Optional.empty(), Optional.of(fan), 100, 0, 0, OptionalDouble.empty());
    assertEquals(2 / 0.8 * Math.log(120 / 40.0), Slip.of(train, speed -> 120).time(), 1e-6);
    assertFalse(Slip.of(train, speed -> 79).locked());
    assertEquals(80, train.steadyTorque(), 1e-9);
  }

  @Test
  void gearLossesFollowThePowerFlow() {
    var geared =
        new Shaft(
            "motor",
            1,
            List.of(),
            List.of(new Shaft.Gear(10, 0.8, shaft(200, constant(100, false)))));
    assertEquals(3, geared.equivalentInertia(), 1e-12);
    assertEquals((100 - 10 / 0.8) / (1 + 2 / 0.8), geared.acceleration(50, 100), 1e-12);
    assertEquals((-100 - 10 * 0.8) / (1 + 2 * 0.8), geared.acceleration(50, -100), 1e-12);
    // Braked gently, the load slows faster by itself and is still driven through the gear.
    assertEquals((-1 - 10 / 0.8) / (1 + 2 / 0.8), geared.acceleration(50, -1), 1e-12);
  }

  @Test
  void theRequiredTorqueAllowsForTheDelay() {
    DriveTrain train = brake(shaft(2, new Load.Weight(50)), 100, 0.2, 0);
    // After the delay the shaft has 105 rad/s and has turned 20.5 rad.
    assertEquals(50 + 2 * 105 / 0.8, RequiredTorque.of(train, Slip::time, 1).orElseThrow(), 1e-6);
    assertEquals(
        50 + 105 * 105 / 79.5, RequiredTorque.of(train, Slip::angle, 100).orElseThrow(), 1e-6);
    assertTrue(RequiredTorque.of(train, Slip::time, 0.19).isEmpty());
    assertFalse(Slip.of(train, speed -> 50).locked());
  }
}
