package org.rosin.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rosin.design.Samples.BRAKE;
import static org.rosin.design.Samples.CAR;
import static org.rosin.design.Samples.CLUTCH;
import static org.rosin.design.Samples.DRAG;
import static org.rosin.design.Samples.G;
import static org.rosin.design.Samples.HOIST;
import static org.rosin.design.Samples.STOP;

import org.junit.jupiter.api.Test;
import org.rosin.core.result.Check;
import org.rosin.core.result.Result;

/** Designs whose weak point lies outside the case in which they are stated. */
class UnsignableDesignsTest {
  private static Check check(String inputs, String name) {
    return Designs.analyse(inputs).check(name).orElseThrow();
  }

  @Test
  void aClutchMustHoldALoadThatOverrunsIt() {
    Check locked =
        check(
            CLUTCH
                + "machine.loads.1.kind=hoist machine.loads.1.lowering=true machine.loads.1.mass=600 machine.loads.1.radius=100",
            "locked-torque");
    assertEquals(1.5 * (600 * G * 0.1 - 50), locked.limit().orElseThrow(), 1e-6);
    assertEquals(Check.Status.FAILED, locked.status());
  }

  @Test
  void aHoistThatIsStatedAsRaisingRunsItsDutiesDownwardsToo() {
    String duty = HOIST + STOP + "duties.1.steps.1.repeats=40 ";
    assertEquals(
        check(duty, "bulk-temperature").value(),
        check(duty + "machine.loads.1.lowering=false", "bulk-temperature").value(),
        1e-9);
  }

  @Test
  void aHighRatedSpeedDoesNotHideThePeakOfTheDriver() {
    // The shoes give 720 N m at 200 rad/s, so they lock below that. The driver gives 200 N m there.
    double carried = 50 + 6 * (200 - 50) / 26.0;
    Check locked =
        check(
            Samples.CENTRIFUGAL + Samples.START + Samples.ENGINE_CURVE + "speed=245 rad/s",
            "locked-torque");
    assertTrue(locked.limit().orElseThrow() > 1.5 * carried, locked::toString);
  }

  @Test
  void onlyAFasterStepAtFullForceIsComparedWithTheRequiredDistance() {
    // At the lowest friction, 80 m are enough from 26.8 m/s.
    String car = CAR + STOP + "requirements.max-distance=80 duties.1.steps.1.";
    assertFalse(
        Designs.analyse(car + "start-velocity=26 m/s").hasFinding("step-exceeds-requirement"));
    assertFalse(Designs.analyse(car + "actuation=30").hasFinding("step-exceeds-requirement"));
  }

  @Test
  void aTrivialGradeDoesNotJudgeTheTorque() {
    String car = CAR + "requirements.required-torque= ";
    assertTrue(Designs.analyse(car + "machine.loads.1.grade=0.01").hasFinding("torque-not-judged"));
    assertFalse(Designs.analyse(car + "machine.loads.1.grade=10").hasFinding("torque-not-judged"));
  }

  @Test
  void fadeIsNotCheckedWithoutDataForItsTemperature() {
    // The drag warms the surface to more than 150 degC.
    String flat = BRAKE + DRAG + "lining.mu-by-temperature=0.4; 0.4 lining.curve-temperatures=20; ";
    assertEquals(Check.Status.PASSED, check(flat + "400", "hot-torque").status());
    assertEquals(Check.Status.NOT_CHECKED, check(flat + "55", "hot-torque").status());
    Result bySpeed =
        Designs.analyse(BRAKE + DRAG + "lining.curve-speeds=0; 30 lining.mu-by-speed=0.4; 0.4");
    assertEquals(Check.Status.NOT_CHECKED, bySpeed.check("hot-torque").orElseThrow().status());
    assertTrue(Double.isNaN(bySpeed.value("duty-fade")));
  }

  @Test
  void describingTheCoolingAfterARareEventChangesNothing() {
    String event =
        BRAKE
            + DRAG
            + "duties.1.occasional=true lining.continuous-temperature=100 cooling.film-coefficient=10 ";
    double described =
        check(event + "duties.1.steps.2.action=cool duties.1.steps.2.duration=3600", "hot-time")
            .value();
    assertTrue(described > 100);
    assertEquals(described, check(event, "hot-time").value(), 0.01 * described);
  }
}
