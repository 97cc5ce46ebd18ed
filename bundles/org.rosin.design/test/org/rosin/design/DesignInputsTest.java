package org.rosin.design;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.tan;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rosin.design.Samples.BAND;
import static org.rosin.design.Samples.BRAKE;
import static org.rosin.design.Samples.BRAKE_ENERGY;
import static org.rosin.design.Samples.CAPACITY;
import static org.rosin.design.Samples.CAR;
import static org.rosin.design.Samples.CLUTCH;
import static org.rosin.design.Samples.DISC;
import static org.rosin.design.Samples.DRAG;
import static org.rosin.design.Samples.FADE;
import static org.rosin.design.Samples.FLYWHEEL;
import static org.rosin.design.Samples.HOIST;
import static org.rosin.design.Samples.JAWS;
import static org.rosin.design.Samples.LINED;
import static org.rosin.design.Samples.PRESSURE;
import static org.rosin.design.Samples.SHOES;
import static org.rosin.design.Samples.STOP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.Table;
import org.rosin.design.duty.DutyAnalysis;
import org.rosin.design.duty.DutyEdits;
import org.rosin.design.duty.DutyPreset;
import org.rosin.design.machine.ShaftNames;
import org.rosin.design.template.Template;
import org.rosin.model.design.Design;
import org.rosin.model.input.Assignment;

/** How inputs become a design: each kind of device, presets, materials, and what is refused. */
class DesignInputsTest {
  private static final String STEP = "duties.1.steps.1.";

  private record Refusal(String design, String input, String words) {}

  static final List<Refusal> REFUSALS =
      List.of(
          new Refusal(
              BRAKE + "requirements.max-distance=1", "requirements.max-distance", "moving load"),
          new Refusal(
              BRAKE + "requirements.min-deceleration=1",
              "requirements.min-deceleration",
              "moving load"),
          new Refusal(
              CAR + "machine.service=clutch requirements.max-deceleration=1",
              "requirements.max-deceleration",
              "needs a brake"),
          new Refusal(
              BRAKE + "requirements.min-drive-speed=1",
              "requirements.min-drive-speed",
              "for a clutch"),
          new Refusal(
              BRAKE + "duties.1.min-hot-deceleration=1",
              "duties.1.min-hot-deceleration",
              "moving load"),
          new Refusal(
              BRAKE + "machine.speed= machine.velocity=1", "machine.velocity", "moving load"),
          new Refusal(
              BRAKE + "machine.parts.1.shaft=axle", "machine.parts.1.shaft", "no shaft \"axle\""),
          new Refusal(HOIST + "machine.stages.1.name=Brake", "machine.stages.1.name", "already"),
          new Refusal(CLUTCH + "machine.torques.1.shaft=input", "machine.service", "no inertia"),
          new Refusal(
              CLUTCH
                  + "machine.stages.1.name=motor machine.stages.1.shaft=input machine.stages.1.ratio=2 machine.torques.1.shaft=motor",
              "machine.service",
              "no inertia"),
          new Refusal(BRAKE + "cooling.film-at-speed=0.0005", "cooling.film-at-speed", "at rest"),
          new Refusal(BAND + FLYWHEEL + "slack-arm=0", "slack-arm", "needs a lever"),
          new Refusal(BAND + FLYWHEEL + "force-arm=0", "force-arm", "needs a lever"),
          new Refusal(
              CLUTCH + STOP + STEP + "control=time " + STEP + "stop-time=1",
              STEP + "control",
              "constant force"),
          new Refusal(
              BRAKE + DRAG + STEP + "drag-load=grade " + STEP + "drag-grade=5",
              STEP + "drag-load",
              "needs a vehicle"),
          new Refusal(BRAKE + DRAG + STEP + "end-speed=5", STEP + "end-speed", "constant speed"),
          new Refusal(CAR + STOP + STEP + "end-velocity=20 m/s", STEP + "end-velocity", "72 km/h"),
          new Refusal(
              BRAKE + STOP + STEP + "repeats=1001 duties.1.cycles=1000",
              "duties.1.cycles",
              "1001000"),
          new Refusal(
              BRAKE + STOP + STEP + "repeats=10001 " + STEP + "period=9 duties.1.until-steady=true",
              "duties.1.until-steady",
              "at most 10000"),
          new Refusal(
              BRAKE + FADE + "lining.mu-by-temperature=0.4; 0.3", "lining.mu-by-temperature", ""),
          new Refusal(BRAKE + "force=", "force", ""));

  @TempDir private Path folder;

  private static double torque(String design) {
    return Designs.analyse(design + FLYWHEEL).value("torque");
  }

  private static String refused(String inputs) {
    return assertThrows(InputException.class, () -> Designs.design(inputs)).input();
  }

  @ParameterizedTest(name = "{index}")
  @FieldSource("REFUSALS")
  void aFaultIsNamedAtItsInput(Refusal one) {
    InputException fault = DesignCase.problems(Designs.design(one.design())).get(0);
    assertEquals(one.input(), fault.input());
    assertTrue(fault.getMessage().contains(one.words()), fault::getMessage);
    assertThrows(InputException.class, () -> Designs.analyse(one.design()));
  }

  @Test
  void eachWayToStateADeviceGivesItsTorque() {
    assertEquals(
        0.12 * 1e6 * 2 * PI * 0.0004,
        torque(DISC + "force= line-pressure=1 piston-diameter=40 pistons=2"),
        1e-6);
    assertEquals(300, torque(DISC + "force= power=15 kW speed=50 rad/s"), 1e-6);
    assertEquals(
        2 * 0.4 * 1000 * 0.8 / PI,
        torque(LINED + "device=pivoted-shoe shoes=2 radius=200 width=50 wrap=180 force=1000"),
        1e-6);
    assertEquals(
        0.4 * 4 / PI * 0.2 * 500 / (0.2 - 0.04 * 4 / PI),
        torque(
            LINED
                + "device=short-shoe shoe=leading radius=200 width=50 wrap=180 force=1000 force-arm=500 normal-arm=200 friction-arm=100"),
        1e-6);
    double wedge = 0.4 * tan(PI / 12);
    assertEquals(
        100 * (pow((1 + wedge) / (1 - wedge), 6) - 1),
        torque(BAND + "wrap= blocks=6 block-angle=30"),
        1e-6);
    assertEquals(
        0.16 * (320 / (0.08 * PI - 0.16) + 100 / (0.08 * PI + 0.16)),
        torque(SHOES + "force-arm-2=100"),
        1e-6);
    assertEquals(0.32 * 320 / (0.08 * PI - 0.16), torque(SHOES + "sharing=equal-pressure"), 1e-6);
  }

  @Test
  void aNewKindOfDeviceKeepsTheInputsInCommon() {
    String inputs = "template=disc-clutch device=cone half-angle=30";
    assertEquals(6 * 0.45 * 2400 * 0.0775 / 0.5, Designs.analyse(inputs).value("torque"), 1e-6);
    assertEquals("device", refused("device=brush"));
    assertEquals("lining", refused(JAWS + "lining=Cork"));
    assertEquals("rotor", refused(BRAKE + "rotor=Unobtainium"));
    assertEquals("hoist", refused("template=hoist"));
  }

  @Test
  void aBatchHasOneFrictionAndKeepsTheStaticOne() {
    String known = BRAKE + "lining.mu-static=0.35 ";
    assertEquals(
        new FrictionRange(0.45, 0.45, 0.45, 0.35, 0.35),
        DesignCase.ofBatch(Designs.design(known + "mu=0.45")).friction());
    assertEquals(
        0.175,
        DesignCase.ofBatch(Designs.design(known + "mu=0.15")).friction().holdingLow(),
        1e-12);
    FrictionRange scaled = DesignCase.of(Designs.design(known + "mu=0.8")).friction();
    assertArrayEquals(
        new double[] {0.6, 1, 0.7, 0.7},
        new double[] {scaled.low(), scaled.high(), scaled.holdingLow(), scaled.holdingHigh()},
        1e-12);
  }

  @Test
  void aCopyWithNoLimitsTakesThoseOfTheLibrary() {
    Result result =
        Designs.analyse(
            BRAKE
                + "rotor.name=Grey cast iron, grade 250 rotor.tensile-strength= rotor.max-temperature=");
    assertEquals(125e6, result.check("hoop-stress").orElseThrow().limit().orElseThrow(), 1);
    assertEquals(610, result.check("metal-temperature").orElseThrow().limit().orElseThrow(), 1e-9);
  }

  @Test
  void aLibraryThatDiffersFromTheCopySaysWhetherTheDesignWouldFail() {
    Path file = folder.resolve("a.brake");
    Design design = Template.named("pivoted-brake").create();
    assertEquals(List.of(), MaterialFindings.againstLibrary(design, file));
    // The copies take the name of a library entry with other values.
    design.getRotor().setName("Steel 1045, normalized");
    design.getLining().setName("Felt");
    List<Finding> findings = MaterialFindings.againstLibrary(design, file);
    assertEquals(
        List.of("lining.name", "rotor.name"), findings.stream().map(Finding::input).toList());
    assertTrue(findings.get(0).message().toString().contains("this design FAILS"));
    assertFalse(findings.get(1).message().toString().contains("FAILS"));
  }

  @Test
  void aPresetOfARuleCarriesItsCriteria() {
    Design design = Designs.design(CAR + FADE);
    DutyEdits.add(design, DutyPreset.named("R13-m1").create());
    DutyEdits.add(design, DutyPreset.perHour("20"));
    assertEquals(60 / 3.6, design.getDuties().get(0).getSteps().get(0).getEndVelocity(), 1e-9);
    assertEquals(0.6, design.getDuties().get(0).getMinHotShare(), 1e-12);
    assertEquals(4.64, design.getDuties().get(0).getMinHotDeceleration(), 1e-12);
    assertEquals("UN R13 Type I, M1", design.getDuties().get(0).getName());
    assertEquals(180, design.getDuties().get(1).getSteps().get(0).getPeriod(), 1e-9);
    assertEquals(1, DutyEdits.find(DesignCase.of(design).duties(), "20 AN HOUR"));
    assertEquals(1, DutyEdits.find(DesignCase.of(design).duties(), "2"));
    assertThrows(InputException.class, () -> DutyEdits.find(DesignCase.of(design).duties(), "9"));
    assertThrows(InputException.class, () -> DutyPreset.named("r14"));
    assertThrows(InputException.class, () -> DutyPreset.perHour("0"));
    assertThrows(
        InputException.class, () -> DutyEdits.add(Designs.design(BRAKE), DutyPreset.AMS.create()));
  }

  @Test
  void oneDutyByItselfHasItsHeatAndItsLoads() {
    DesignCase design =
        DesignCase.of(
            Designs.design(
                BRAKE + STOP + "duties.2.occasional=true duties.2.initial-temperature=90"));
    assertEquals(1, DutyAnalysis.governing(design, Progress.NONE));
    Result rare = DutyAnalysis.ofDuty(design, 1, Progress.NONE);
    assertEquals(
        90 + BRAKE_ENERGY / CAPACITY, rare.check("metal-temperature").orElseThrow().value(), 1e-3);
    assertEquals(PRESSURE, rare.check("lining-pressure").orElseThrow().value(), 1e-3);
    assertTrue(
        rare.check("bulk-temperature").orElseThrow().basis().toString().contains("rare event"));
    assertTrue(rare.hasFinding("constant-friction"));
  }

  @Test
  void aTemplateIsSavedOnceAndOnlyAsADesign() {
    Path file = folder.resolve("a." + Template.named("jaw-clutch").extension());
    Template.named("jaw-clutch").createFile(file);
    assertTrue(Files.exists(folder.resolve("a.clutch")));
    assertThrows(InputException.class, () -> Template.named("jaw-clutch").createFile(file));
    assertThrows(
        InputException.class,
        () -> Template.named("jaw-clutch").createFile(folder.resolve("a.txt")));
    List<Assignment> twice =
        List.of(Assignment.parse("rotor=Aluminium"), Assignment.parse("Rotor=Aluminium"));
    assertThrows(
        InputException.class,
        () -> DesignEdits.apply(Template.named("jaw-clutch").create(), twice));
  }

  @Test
  void aMachineNamesItsShaftsAndHasAtMostThirtyStages() {
    assertEquals(List.of("brake", "drum"), ShaftNames.all(Designs.design(HOIST).getMachine()));
    var stages = new StringBuilder(BRAKE);
    for (int i = 1; i <= 30; i++) {
      stages.append(" machine.stages." + i + ".name=s" + i + " machine.stages." + i + ".ratio=2");
    }
    assertEquals(List.of(), DesignCase.problems(Designs.design(stages.toString())));
    stages.append(" machine.stages.31.name=last machine.stages.31.ratio=2");
    assertEquals(
        "machine.stages.31.name",
        DesignCase.problems(Designs.design(stages.toString())).get(0).input());
  }

  @Test
  void aDutyMayReachItsLimits() {
    for (String duty :
        List.of(STEP + "repeats=1000 duties.1.cycles=1000", "duties.1.wear-allowance=5")) {
      assertEquals(List.of(), DesignCase.problems(Designs.design(BRAKE + STOP + duty)));
    }
    assertEquals(List.of(), DesignCase.problems(Designs.design(BAND + FLYWHEEL + "tight-arm=29")));
    assertEquals(
        "Multi-disc clutch: A dry multi-disc clutch starts a conveyor.",
        Template.named("disc-clutch").title() + ": " + Template.named("disc-clutch").summary());
    assertEquals(
        "Single application: One stop or engagement from the machine's speed.",
        DutyPreset.SINGLE.title() + ": " + DutyPreset.SINGLE.summary());
  }

  @Test
  void aLibraryThatCannotBeReadIsToldOf() throws IOException {
    Files.writeString(folder.resolve("own.materials"), "no XML");
    List<Finding> findings =
        MaterialFindings.againstLibrary(
            Template.named("jaw-clutch").create(), folder.resolve("a.clutch"));
    assertEquals(List.of("library-unreadable"), findings.stream().map(Finding::code).toList());
  }

  @Test
  void aFullAnalysisAddsChartsTablesAndFormulas() {
    Result full = Designs.inFull(HOIST + STOP);
    assertEquals(
        List.of("friction-range", "duties", "applications", "cross-checks"),
        full.tables().stream().map(Table::name).toList());
    assertEquals(
        List.of("motion", "heat", "friction-torque"),
        full.charts().stream().map(chart -> chart.name()).toList());
    assertTrue(full.derivations().stream().anyMatch(one -> one.quantity().equals("slip-time")));
  }
}
