package org.rosin.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rosin.design.Samples.BAND;
import static org.rosin.design.Samples.BRAKE;
import static org.rosin.design.Samples.CLUTCH;
import static org.rosin.design.Samples.DRAG;
import static org.rosin.design.Samples.ENGINE;
import static org.rosin.design.Samples.FADE;
import static org.rosin.design.Samples.FLYWHEEL;
import static org.rosin.design.Samples.SHOES;
import static org.rosin.design.Samples.STOP;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rosin.core.Progress;
import org.rosin.core.result.Check;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.design.cases.CaseRuns;
import org.rosin.design.cases.FullApplication;
import org.rosin.design.cases.OperatingCase;
import org.rosin.design.materials.Update;
import org.rosin.model.design.Design;
import org.rosin.model.input.Inputs;
import org.rosin.model.material.Lining;

/** Which operating cases a design gets, and which checks and assumptions go with them. */
class OperatingCasesTest {
  private static List<String> cases(String inputs) {
    return OperatingCase.all(DesignCase.of(Designs.design(inputs))).stream()
        .map(OperatingCase::name)
        .toList();
  }

  private static boolean assumes(String inputs, String words) {
    return Designs.analyse(inputs).assumptions().stream()
        .anyMatch(one -> one.toString().contains(words));
  }

  @Test
  void anEndOfTheFrictionRangeIsACaseOnlyIfItDiffers() {
    String one = BRAKE + "lining.mu-low=0.4 lining.mu-high=0.4 ";
    assertEquals(List.of("design friction"), cases(one));
    assertEquals(List.of("design friction"), cases(one + "lining.mu-static=0.5"));
    assertEquals(
        List.of("design friction", "highest friction"), cases(one + "lining.mu-high=0.41"));
    assertEquals(List.of("design friction", "lowest friction"), cases(one + "lining.mu-low=0.39"));
  }

  @Test
  void theOtherDirectionIsACaseOnlyIfItDiffers() {
    String both = FLYWHEEL + "lining.mu-low=0.4 lining.mu-high=0.4 requirements.reversible=true ";
    assertEquals(List.of("design friction"), cases(SHOES + both));
    assertEquals(
        List.of("design friction", "design friction, in reverse"),
        cases(SHOES + both + "force-ratio=1.1"));
  }

  @Test
  void theDutyWithTheLowestAndTheHighestFrictionGoverns() {
    // One second of drag warms the surface to 53 degC, and six seconds to 153 degC.
    String two =
        BRAKE
            + DRAG
            + "duties.1.steps.1.duration=1 s duties.2.name=Long duties.2.steps.1.action=drag"
            + " duties.2.steps.1.drag-load=force duties.2.steps.1.duration=6 s lining.curve-temperatures=20; 400 ";
    Result fading =
        Designs.analyse(two + "lining.mu-by-temperature=0.4; 0.2 requirements.max-time=9");
    assertEquals(
        "lowest friction, faded in \"Long\"",
        fading.check("slip-time").orElseThrow().operatingCase());
    CaseRuns rising =
        CaseRuns.of(
            DesignCase.of(Designs.design(two + "lining.mu-by-temperature=0.4; 0.6")),
            duty -> true,
            Detail.NUMBERS,
            Progress.NONE);
    assertEquals(
        List.of("design friction", "design friction, risen in \"Long\""),
        rising.applications().stream().map(FullApplication::name).limit(2).toList());
  }

  @Test
  void aCurveMayEndALittleBelowTheHottestSurface() {
    // At the highest friction the drag warms the surface to 20 + 13.3 + 6 * 19.9 = 152.7 degC.
    String flat =
        BRAKE
            + DRAG
            + "duties.1.min-hot-share=60 lining.mu-by-temperature=0.4; 0.4 lining.curve-temperatures=20; ";
    assertFalse(Designs.analyse(flat + "130").hasFinding("requirement-not-checked"));
    assertTrue(Designs.analyse(flat + "125").hasFinding("requirement-not-checked"));
    assertFalse(
        Designs.analyse(flat + "125 duties.1.min-hot-share=")
            .hasFinding("requirement-not-checked"));
  }

  @Test
  void aDeviceThatSelfLocksStillListsEveryStatedRequirement() {
    Result locked =
        Designs.analyse(
            BAND
                + FLYWHEEL
                + STOP
                + FADE
                + "tight-arm=40 requirements.max-time=9 duties.1.min-hot-share=60 duties.1.required-life=1000");
    for (String name : List.of("slip-time", "hot-share", "lining-life", "hot-self-locking")) {
      assertEquals(Check.Status.NOT_CHECKED, locked.check(name).orElseThrow().status(), name);
    }
    assertEquals("Stop time", locked.check("slip-time").orElseThrow().label());
    assertTrue(Designs.analyse(BRAKE + STOP + FADE).check("hot-self-locking").isEmpty());
  }

  @Test
  void aClutchThatNeverLocksStillListsItsSlipTimeAndItsDriver() {
    Result stalled =
        Designs.analyse(CLUTCH + ENGINE + "machine.torques.1.torque=800 requirements.max-time=9");
    assertEquals("Slip time", stalled.check("slip-time").orElseThrow().label());
    assertTrue(stalled.check("min-drive-speed").isPresent());
  }

  @Test
  void aMissingDelayAndAColdStartAreStated() {
    assertTrue(assumes(BRAKE, "No delay is given"));
    assertFalse(assumes(BRAKE + "machine.delay=0", "No delay is given"));
    assertFalse(assumes(CLUTCH, "No delay is given"));
    assertTrue(assumes(BRAKE + STOP, "starts at the ambient temperature"));
    assertFalse(assumes(BRAKE, "starts at the ambient temperature"));
  }

  @Test
  void aLowDesignFrictionKeepsTheHighEndOfTheLiningsRange() {
    assertEquals(0.5, DesignCase.of(Designs.design(BRAKE + "mu=0.32")).friction().high(), 1e-12);
    assertEquals(
        0.5 * 0.2 / 0.4, DesignCase.of(Designs.design(BRAKE + "mu=0.2")).friction().high(), 1e-12);
  }

  @Test
  void aLibraryUpdateMovesTheDesignFrictionOnlyIfThatWasTheNominalOne() {
    for (double mu : new double[] {0.4, 0.35}) {
      Design design = Designs.design(BRAKE + "mu=" + mu);
      Lining newer = Designs.design(BRAKE + "lining.mu-nominal=0.45").getLining();
      DesignEdits.update(design, new Update(newer, List.of()));
      assertEquals(0.45, design.getLining().getMuNominal());
      assertEquals(mu == 0.4 ? 0.45 : mu, Inputs.find(design, "mu").number());
    }
  }

  @Test
  void aLoadThatNeverStopsIsNotToldOfAgainForTheMachinesOwnApplication() {
    List<String> inputs =
        Designs.analyse(Samples.HOIST + STOP + "force=1450").findings().stream()
            .filter(finding -> finding.code().equals("never-stops"))
            .map(Finding::input)
            .toList();
    assertEquals(List.of("", "duties.1.steps.1.actuation"), inputs);
  }

  @Test
  void theRotorAlsoSpinsWhileItCools() {
    Result result =
        Designs.analyse(
            BRAKE
                + STOP
                + "duties.1.steps.1.start-speed=200 rad/s duties.1.steps.1.period=60 duties.1.steps.1.idle-speed=150");
    assertEquals(300, result.value("peak-speed"), 1e-9);
    // rho omega^2 ((3 + nu) r_o^2 + (1 - nu) r_i^2) / 4
    assertEquals(
        8000 * 300.0 * 300 * (3.3 * 0.04 + 0.7 * 0.01) / 4, result.value("hoop-stress"), 1);
  }
}
