package org.rosin.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rosin.core.result.Check;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Result;
import org.rosin.design.template.Template;
import org.rosin.model.design.Design;
import org.rosin.model.design.DesignFactory;
import org.rosin.model.input.Assignment;

/** The checks of whole designs, against hand calculation. */
class DesignChecksTest {
  private static final String COMMON =
      "rotor-thickness=10 lining-thickness=5 rotor.name=steel rotor.density=8000 rotor.specific-heat=500 rotor.conductivity=50"
          + " lining.name=test lining.mu-low=0.3 lining.mu-nominal=0.4 lining.mu-high=0.5 lining.allowable-pressure=1"
          + " requirements.service-factor=1.5 machine.service=brake mu=0.4";
  private static final String DISC =
      "device=disc inner-radius=100 outer-radius=200 faces=2 force=5000";
  private static final String BAND =
      "device=band radius=200 width=50 wrap=180 force=100 force-arm=500 slack-arm=100";
  private static final String HOIST =
      "machine.velocity=0.5 machine.stages.1.name=drum machine.stages.1.ratio=20 machine.stages.1.efficiency=90"
          + " machine.loads.1.kind=hoist machine.loads.1.shaft=Drum machine.loads.1.mass=2000 machine.loads.1.radius=200";
  private static final double WEIGHT = 2000 * 9.80665 * 0.01;
  private static final double DISC_INERTIA = 8000 * Math.PI / 2 * (0.0016 - 0.0001) * 0.01;

  private static Design design(String... groups) {
    Design design = DesignFactory.eINSTANCE.createDesign();
    DesignEdits.apply(
        design,
        Arrays.stream((String.join(" ", groups) + " " + COMMON).split(" "))
            .map(Assignment::parse)
            .toList());
    return design;
  }

  private static Result analyse(Design design) {
    return DesignAnalysis.withoutDuty(DesignCase.of(design), Detail.FULL).all();
  }

  private static void assertCheck(Result result, String name, double value, double limit) {
    Check check = result.check(name).orElseThrow();
    assertEquals(value, check.value(), 1e-7 * value, name);
    assertEquals(limit, check.limit().orElseThrow(), 1e-7 * limit, name);
  }

  @Test
  void aHoistIsSizedFromItsLoadAndSpeed() {
    Result result =
        analyse(design(DISC, HOIST, "requirements.max-time=0.5", "lining.mu-static=0.45"));
    double inertia = DISC_INERTIA + 0.9 * 2000 * 0.01 * 0.01;
    assertEquals(50, result.value("start-speed"), 1e-9);
    assertCheck(result, "torque", 2 * 0.3 * 5000 * 0.15, 1.5 * (0.9 * WEIGHT + inertia * 50 / 0.5));
    assertCheck(result, "holding-torque", 2 * 0.45 * 5000 * 0.15, 1.5 * WEIGHT);
    assertCheck(result, "slip-time", inertia * 50 / (450 - 0.9 * WEIGHT), 0.5);
    assertCheck(result, "lining-pressure", 5000 / (2 * Math.PI * 0.1 * 0.1), 1e6);
    assertEquals(0.25 * inertia * 50 / (600 - 0.9 * WEIGHT), result.value("distance"), 1e-9);
    assertEquals(10, result.value("sliding-speed"), 1e-9);
    assertEquals(Check.Status.NOT_CHECKED, result.check("pv").orElseThrow().status());
  }

  @Test
  void aVehicleOnAGradeIsHelpedByItsRollingResistance() {
    Result result =
        analyse(
            design(
                DISC,
                "machine.velocity=20 machine.loads.1.kind=vehicle machine.loads.1.mass=1000 machine.loads.1.radius=300",
                "machine.loads.1.share=25 machine.loads.1.grade=75 machine.loads.1.rolling-resistance=0.1 requirements.min-deceleration=2",
                "machine.loads.1.grip=1.2"));
    // A grade of 75 % is the 3-4-5 triangle.
    double weight = 250 * 9.80665 * 0.3;
    assertEquals(weight * 0.6, result.value("holding-load"), 1e-9);
    assertEquals(
        weight * (0.6 - 0.08) + (DISC_INERTIA + 250 * 0.09) * 2 / 0.3,
        result.value("required-torque"),
        1e-5);
  }

  @Test
  void aLoadThatTheLowestFrictionCannotStopIsAnError() {
    Result result = analyse(design(DISC.replace("5000", "1800"), HOIST));
    assertTrue(result.hasFinding("never-stops"));
    assertFalse(result.passed());
  }

  @Test
  void pressureIsCheckedAtTheHighestFrictionAndTorqueInTheWorseDirection() {
    Result result =
        analyse(
            design(
                BAND,
                "machine.speed=100 requirements.required-torque=10 requirements.reversible=true"));
    assertCheck(result, "lining-pressure", 500 * Math.exp(0.5 * Math.PI) / (0.05 * 0.2), 1e6);
    assertCheck(result, "torque", 500 * (1 - Math.exp(-0.3 * Math.PI)) * 0.2, 15);
  }

  @Test
  void aRaisedLoadIsHeldInTheOtherDirection() {
    Result result = analyse(design(BAND, HOIST, "machine.loads.1.lowering=false"));
    assertTrue(result.hasFinding("load-rising"));
    assertFalse(analyse(design(BAND, HOIST)).hasFinding("load-rising"));
    assertCheck(result, "holding-torque", 500 * (1 - Math.exp(-0.3 * Math.PI)) * 0.2, 1.5 * WEIGHT);
  }

  @Test
  void selfLockingAtTheHighestFrictionFailsTheDesign() {
    // It locks from ln(100 / 25) / pi = 0.441.
    Result result = analyse(design(BAND, "tight-arm=25 machine.speed=100"));
    assertEquals(Math.log(4) / Math.PI, result.value("locking-mu"), 1e-9);
    assertTrue(result.hasFinding("self-locking"));
    assertEquals(Check.Status.FAILED, result.check("self-locking").orElseThrow().status());
    assertTrue(result.quantities().stream().allMatch(quantity -> quantity.value() >= 0));
  }

  @Test
  void aCentrifugalClutchIsCheckedAtTheSpeedOfItsMachine() {
    Design design = Template.named("centrifugal-clutch").create();
    assertFalse(analyse(design).hasFinding("speed-differs"));
    DesignEdits.apply(design, List.of(Assignment.parse("machine.speed=200rad/s")));
    Result result = analyse(design);
    assertTrue(result.hasFinding("speed-differs"));
    assertEquals(4 * 0.3 * (0.11 * 200 * 200 - 1400) * 0.14, result.value("torque-low"), 1e-9);
  }

  @Test
  void aConeMustRelease() {
    Result result =
        analyse(
            design(
                "device=cone inner-radius=100 outer-radius=120 half-angle=20 force=100 machine.speed=100"));
    assertCheck(result, "release", Math.toRadians(20), Math.atan(0.5));
    assertFalse(result.passed());
  }

  @Test
  void aRingHasTheInertiaOfItsDimensions() {
    Result result =
        analyse(
            design(
                DISC,
                "machine.speed=100 machine.parts.1.shape=ring machine.parts.1.diameter=400",
                "machine.parts.1.bore=200 machine.parts.1.length=10 machine.parts.1.density=8000"));
    assertEquals(2 * DISC_INERTIA, result.value("equivalent-inertia"), 1e-12);
  }
}
