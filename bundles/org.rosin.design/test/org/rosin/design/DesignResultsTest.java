package org.rosin.design;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.sin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rosin.design.Samples.AREA;
import static org.rosin.design.Samples.BAND;
import static org.rosin.design.Samples.BRAKE;
import static org.rosin.design.Samples.BRAKE_ENERGY;
import static org.rosin.design.Samples.BRAKE_INERTIA;
import static org.rosin.design.Samples.CAPACITY;
import static org.rosin.design.Samples.CAR;
import static org.rosin.design.Samples.CENTRIFUGAL;
import static org.rosin.design.Samples.CLUTCH;
import static org.rosin.design.Samples.CLUTCH_INERTIA;
import static org.rosin.design.Samples.DRAG;
import static org.rosin.design.Samples.ENGINE;
import static org.rosin.design.Samples.ENGINE_CURVE;
import static org.rosin.design.Samples.FADE;
import static org.rosin.design.Samples.FLYWHEEL;
import static org.rosin.design.Samples.G;
import static org.rosin.design.Samples.HOIST;
import static org.rosin.design.Samples.HOIST_INERTIA;
import static org.rosin.design.Samples.JAWS;
import static org.rosin.design.Samples.LOAD;
import static org.rosin.design.Samples.OIL;
import static org.rosin.design.Samples.PRESSURE;
import static org.rosin.design.Samples.PULL;
import static org.rosin.design.Samples.SHOES;
import static org.rosin.design.Samples.START;
import static org.rosin.design.Samples.STOP;
import static org.rosin.design.Samples.WEARS;
import static org.rosin.design.Samples.WEAR_RATE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rosin.core.result.Check;
import org.rosin.core.result.Derivation;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.Verdict;
import org.rosin.formula.Formula;

/** The results that stand beside the checks, against hand calculation. */
class DesignResultsTest {
  private static final String STEP = " duties.1.steps.1.";
  private static final String ALWAYS =
      "torque rotor-thickness lining-thickness lining-pressure sliding-speed pv hoop-stress ";
  private static final String HEAT =
      "surface-temperature bulk-temperature metal-temperature power-per-area energy-per-area thermal-stress hot-torque wear";

  private static void assertValues(Result result, Object... namesAndValues) {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      double expected = ((Number) namesAndValues[i + 1]).doubleValue();
      String name = (String) namesAndValues[i];
      assertEquals(
          expected,
          result.value(name),
          Double.isNaN(expected) ? 0 : 1e-4 * Math.abs(expected),
          name);
    }
    for (Derivation one : result.derivations()) {
      double value = result.value(one.quantity());
      double worked = Formula.parse(one.formula()).evaluate(term -> one.terms().get(term).value());
      assertEquals(value, worked, 1e-6 * Math.abs(value), one::toString);
    }
  }

  private static void assertLabels(Result result, String... labels) {
    for (String label : labels) {
      assertTrue(result.quantities().stream().anyMatch(one -> one.label().equals(label)), label);
    }
  }

  private static String checks(Result result) {
    return String.join(" ", result.checks().stream().map(Check::name).toList());
  }

  private static List<String> errors(String design) {
    return Designs.analyse(design).findings().stream()
        .filter(one -> one.severity() == Finding.Severity.ERROR)
        .map(Finding::code)
        .toList();
  }

  @Test
  void aFlywheelsStop() {
    Result result = Designs.analyse(BRAKE + WEARS + "pad-angle=180 lining.density=2000");
    double metal = 0.005 * AREA;
    assertValues(
        result,
        "mass",
        8000 * metal + 1000 * metal,
        "volume",
        1.5 * metal,
        "lining-area",
        AREA / 2,
        "torque-low",
        450,
        "torque-high",
        750,
        "holding-torque",
        450,
        "sliding-speed",
        20,
        "pv",
        20 * PRESSURE,
        "shortest-slip-time",
        BRAKE_INERTIA * 100 / 750,
        "longest-slip-time",
        BRAKE_INERTIA * 100 / 450,
        "revolutions",
        BRAKE_ENERGY / 600 / (2 * PI),
        "heat-flux",
        60_000 / AREA,
        "power-per-area",
        120_000 / AREA,
        "energy-per-area",
        2 * BRAKE_ENERGY / AREA,
        "cooled-area",
        1,
        "lowest-friction",
        0.3,
        "hot-torque",
        450,
        "lining-life",
        0.005 / (2 * WEAR_RATE * BRAKE_ENERGY / AREA),
        "holding-load",
        0,
        "duty-fade",
        Double.NaN,
        "effective-inertia",
        Double.NaN,
        "locked-load",
        Double.NaN,
        "peak-local-temperature",
        Double.NaN);
    assertLabels(
        result,
        "Speed of the brake shaft",
        "Shortest stop from full speed",
        "Longest stop in any case");
    assertEquals(ALWAYS + HEAT, checks(result));
    assertEquals(List.of(), result.charts());
    assertEquals(
        List.of("constant-friction"), result.findings().stream().map(Finding::code).toList());
    assertFalse(result.assumptions().toString().contains("gear stage"));
  }

  @Test
  void aHoistsStop() {
    Result result = Designs.inFull(HOIST);
    double braking = 0.01 * HOIST_INERTIA * 50 * 50 / 2;
    assertValues(
        result,
        "shortest-distance",
        braking / (750 - PULL),
        "longest-distance",
        braking / (450 - PULL),
        "peak-deceleration",
        0.01 * (750 - PULL) / HOIST_INERTIA,
        "effective-inertia",
        HOIST_INERTIA,
        "peak-speed",
        50);
    assertEquals(ALWAYS.replace("torque", "torque holding-torque") + HEAT, checks(result));
    assertTrue(result.assumptions().toString().contains("gear stage"));
    assertEquals(
        1,
        Designs.analyse(HOIST + "force=1450").findings().stream()
            .filter(one -> one.message().toString().contains("runs away"))
            .count());
  }

  @Test
  void aClutchsStart() {
    Result result = Designs.analyse(CLUTCH + ENGINE + OIL + "lining.wet=true");
    assertValues(
        result,
        "locked-load",
        50 + 50 * CLUTCH_INERTIA / (20 + CLUTCH_INERTIA),
        "holding-load",
        Double.NaN,
        "cooled-area",
        Double.NaN);
    assertLabels(
        result,
        "Speed of the clutch input",
        "Shortest engagement at full force",
        "Longest engagement in any case");
    assertEquals(
        ALWAYS.replace("torque", "torque locked-torque") + "min-drive-speed " + HEAT,
        checks(result));
    assertEquals(ALWAYS + HEAT, checks(Designs.analyse(CLUTCH + "machine.torques.1.torque=0")));
    assertEquals(
        "torque hoop-stress bearing-stress root-shear-stress holding-force",
        checks(Designs.analyse(JAWS)));
  }

  @Test
  void aCentrifugalClutchIsRatedAtTheSpeedThatItsDriverReaches() {
    String idling =
        CENTRIFUGAL
            + START
            + ENGINE_CURVE
            + "machine.parts.1.inertia=1 lining.allowable-pressure=2";
    Result result = Designs.analyse(idling);
    double area = 0.06 * 0.15 * (PI / 3 + sin(PI / 3)) / 2;
    assertValues(
        result,
        "torque-low",
        4 * 0.3 * 1250 * 0.15,
        "holding-torque",
        4 * 0.3 * 1250 * 0.15,
        "peak-speed",
        250);
    assertEquals(5250 / area, result.check("lining-pressure").orElseThrow().value(), 1);
  }

  @Test
  void aBandInReverse() {
    Result result = Designs.analyse(BAND + FLYWHEEL);
    assertValues(
        result,
        "torque-reversed",
        100 * (1 - exp(-0.4 * PI)),
        "torque-high",
        100 * (exp(0.5 * PI) - 1));
    assertFalse(checks(result).contains("hot-self-locking"));
  }

  @Test
  void fadeAndThermalStressInADrag() {
    Result result = Designs.analyse(BRAKE + DRAG + FADE + "law=uniform-pressure");
    assertValues(
        result,
        "in-stop-fade",
        0.2,
        "duty-fade",
        0,
        "lowest-friction",
        0.24,
        "longest-slip-time",
        BRAKE_INERTIA * 100 / (2 * 0.24 * 5000 * 2 / 3 * 0.007 / 0.03));
    assertEquals(
        20 + 9.0 / 7 * (result.value("peak-surface-temperature") - 20),
        result.value("peak-local-temperature"),
        1e-6);
  }

  /** By quadrature in Python, the highest flux of this round pad is 1.2981 times the mean. */
  @Test
  void aRoundPadHeatsTheMiddleOfItsTrack() {
    Result result = Designs.analyse(BRAKE + "pad-shape=round");
    assertEquals(
        1.2981,
        (result.value("peak-local-temperature") - 20)
            / (result.value("peak-surface-temperature") - 20),
        0.002);
  }

  /** A lump that starts each stop at the temperature from which the stop just reaches a limit. */
  @Test
  void thePermissibleRateFollowsTheLowerOfTheTwoLimits() {
    String lump =
        BRAKE
            + STOP
            + "rotor.conductivity=2000 cooling.film-coefficient=0.5 duties.1.initial-temperature=30 ";
    double rise = BRAKE_ENERGY / CAPACITY;
    double byBulk = 0.5 / CAPACITY / log(180 / (180 - rise));
    double bySurface = 0.5 / CAPACITY / log(70 / (70 - rise));
    assertValues(Designs.analyse(lump));
    assertEquals(
        byBulk,
        Designs.analyse(lump + "lining.peak-temperature=").value("permissible-rate"),
        0.002 * byBulk);
    Result fresh =
        Designs.analyse(
            lump
                + "law=uniform-pressure lining.peak-temperature=110 lining.continuous-temperature=");
    assertEquals(bySurface, fresh.value("permissible-rate"), 0.002 * bySurface);
    assertValues(Designs.analyse(lump + "lining.continuous-temperature=25"), "permissible-rate", 0);
    assertValues(
        Designs.analyse(lump + "cooling.film-coefficient=500"),
        "permissible-rate",
        450 / (100 * BRAKE_INERTIA));
    assertValues(
        Designs.analyse(lump + "duties.1.occasional=true"), "permissible-rate", Double.NaN);
  }

  @Test
  void eachKindOfStepMakesItsEnergy() {
    String drag = DRAG + STEP + "duration=10" + STEP;
    assertValues(
        Designs.analyse(BRAKE + drag + "drag-load=power" + STEP + "drag-power=9 kW"),
        "duty-energy",
        90_000);
    assertValues(
        Designs.analyse(HOIST + drag + "drag-load=machine" + STEP + "start-velocity=0.2 m/s"),
        "duty-energy",
        PULL * 20 * 10);
    assertValues(
        Designs.analyse(
            CLUTCH
                + "machine.parts.1.inertia=1"
                + drag
                + "drag-load=machine"
                + STEP
                + "end-speed=20 rad/s"),
        "duty-energy",
        50 * 100 * 10);
    assertValues(
        Designs.analyse(
            CLUTCH
                + drag
                + "drag-load=power"
                + STEP
                + "drag-power=9 kW"
                + STEP
                + "end-speed=20 rad/s"),
        "duty-energy",
        90_000);
    assertValues(
        Designs.analyse(
            BRAKE
                + STOP
                + STEP
                + "control=time"
                + STEP
                + "stop-time=8"
                + STEP
                + "end-speed=40 rad/s"),
        "longest-slip-time",
        8);
    assertValues(
        Designs.analyse(BRAKE + STOP + STEP + "idle-speed=100" + STEP + "start-speed=70 rad/s"),
        "peak-speed",
        100);
  }

  @Test
  void aForceThatIsStillRisingAtTheEndOfAStopCountsInFull() {
    Result result = Designs.analyse(BRAKE + STOP + STEP + "actuation=200 machine.rise-time=9");
    assertEquals(2 * PRESSURE, result.check("lining-pressure").orElseThrow().value(), 1e-3);
  }

  @Test
  void aRisenFrictionShortensTheStop() {
    Result result =
        Designs.analyse(
            BRAKE
                + DRAG
                + FADE
                + "lining.mu-by-temperature=0.4; 0.4; 0.48; 0.48 requirements.max-torque=950");
    assertValues(result, "shortest-slip-time", BRAKE_INERTIA * 100 / 900);
    assertEquals(
        "highest friction, risen in \"Drag\"",
        result.check("max-torque").orElseThrow().operatingCase());
  }

  @Test
  void whileACaseHasNoFiguresNoLoadOrHeatCheckPasses() {
    for (String[] one :
        new String[][] {
          {BAND + FLYWHEEL + "tight-arm=21 force=20", "the device self-locks (highest friction)"},
          {HOIST + "force=1950", "the slip does not end (lowest friction)"},
          {
            BRAKE + STOP + STEP + "start-temperature=10",
            "a duty does not finish (design friction, \"Stop\")"
          }
        }) {
      Result result = Designs.analyse(one[0]);
      Check pressure = result.check("lining-pressure").orElseThrow();
      assertEquals(Check.Status.NOT_CHECKED, pressure.status());
      assertEquals(one[1], pressure.basis().toString());
      assertEquals(Check.Status.PASSED, result.check("rotor-thickness").orElseThrow().status());
    }
    Result locked = Designs.analyse(BAND + FLYWHEEL + "tight-arm=29");
    assertEquals("every case", locked.check("band-stress").orElseThrow().operatingCase());
    assertEquals(
        "the device self-locks (design friction)",
        locked.check("torque").orElseThrow().basis().toString());
  }

  @Test
  void aBackstopHoldsARaisedLoadByItself() {
    Result result =
        Designs.analyse(
            SHOES + LOAD + "shoes=trailing hinge-distance=70 machine.loads.1.lowering=false");
    assertTrue(
        result.check("holding-torque").orElseThrow().basis().toString().contains("backstop"));
    assertEquals(
        List.of(),
        errors(SHOES + LOAD + "shoes=trailing hinge-distance=70 machine.loads.1.lowering=false"));
    assertEquals(
        List.of("self-locking"),
        errors(SHOES + FLYWHEEL + "shoes=trailing hinge-distance=70 requirements.reversible=true"));
  }

  @Test
  void aGradeIsTakenBothWaysOnlyIfTheBrakeIs() {
    String uphill =
        CAR + "machine.loads.1.grade=-75 machine.loads.1.rolling-resistance=0.1 force=20000 ";
    assertValues(Designs.analyse(uphill), "required-torque", 100, "holding-load", 60 * G);
    Check both =
        Designs.analyse(uphill + "requirements.reversible=true").check("torque").orElseThrow();
    assertEquals(1.5 * 100 * G * (0.6 - 0.08), both.limit().orElseThrow(), 1e-6);
    Result skid =
        Designs.analyse(
            CAR
                + "machine.loads.1.grade=75 machine.loads.1.grip=0.9 machine.loads.1.drag-area=2 m^2 force=20000");
    assertValues(skid, "peak-deceleration", G * (0.72 - 0.6) + 1.225 * 400 / 1600);
  }

  @Test
  void aHotDecelerationJudgesTheTorque() {
    String design =
        CAR + STOP + FADE + "requirements.required-torque= duties.1.min-hot-deceleration=1";
    assertEquals(Verdict.Kind.PASS, Designs.verdict(Designs.analyse(design)));
  }

  @Test
  void aDutyThatLeavesAFrictionCurveIsToldOf() {
    String speeds = "lining.mu-by-speed=0.4; 0.4 lining.curve-speeds=0; ";
    String pressures = "lining.mu-by-pressure=0.4; 0.4 lining.curve-pressures=";
    // The mean radius slides at 15 m/s, and the mean pressure is 53.05 kPa.
    assertFalse(
        Designs.inFull(BRAKE + FADE + speeds + "15 " + pressures + "0.053; 0.0531")
            .hasFinding("outside-curve"));
    Result outside =
        Designs.inFull(
            BRAKE
                + FADE
                + "lining.curve-temperatures=21; 50; 60; 900 "
                + speeds
                + "14.9 "
                + pressures
                + "0; 0.053");
    assertEquals(
        List.of("lining.mu-by-temperature", "lining.mu-by-speed", "lining.mu-by-pressure"),
        outside.findings().stream()
            .filter(one -> one.code().equals("outside-curve"))
            .map(Finding::input)
            .toList());
  }
}
