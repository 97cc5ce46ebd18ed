package org.rosin.design;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rosin.design.Samples.BRAKE;
import static org.rosin.design.Samples.CAR;
import static org.rosin.design.Samples.CLUTCH;
import static org.rosin.design.Samples.DRAG;
import static org.rosin.design.Samples.ENGINE;
import static org.rosin.design.Samples.FADE;
import static org.rosin.design.Samples.HOIST;
import static org.rosin.design.Samples.JAWS;
import static org.rosin.design.Samples.OIL;
import static org.rosin.design.Samples.START;
import static org.rosin.design.Samples.STOP;
import static org.rosin.design.Samples.WEARS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.rosin.core.result.Result;

/** The assumptions of an analysis, and the bases of its checks. */
class StatementsTest {
  /** A design, a text that it shows, and a change after which the text is gone. */
  private record Statement(String design, String words, String change) {}

  static final List<Statement> STATEMENTS =
      List.of(
          new Statement(
              CLUTCH + "requirements.min-drive-speed=500",
              "the driver is taken to hold its speed",
              ENGINE),
          new Statement(
              BRAKE + STOP + "duties.1.min-hot-share=60",
              "no curve of friction against temperature",
              FADE),
          new Statement(BRAKE, "fade is not checked, because", FADE),
          new Statement(BRAKE, "wear rate is unknown", WEARS),
          new Statement(BRAKE + "cooling.method=air", "in still air", OIL),
          new Statement(BRAKE + OIL, "The oil flows all the time", "cooling.method=air"),
          new Statement(BRAKE, "its mass is left out", "lining.density=2000"),
          new Statement(BRAKE, "static friction is unknown", "lining.mu-static=0.3"),
          new Statement(
              BRAKE + "rotor.poisson-ratio=", "its upper bound, 0.5", "rotor.poisson-ratio=0.3"),
          new Statement(BRAKE, "names no duty", STOP),
          new Statement(
              BRAKE,
              "all heat goes into the metal",
              "lining.density=2000 lining.conductivity=1 lining.specific-heat=900"),
          new Statement(BRAKE + "faces=4", "Every plate of the pack", "faces=2"),
          new Statement(
              BRAKE + FADE,
              "the curves are scaled",
              "lining.curve-temperatures= lining.mu-by-temperature="),
          new Statement(BRAKE, "Radiation is left out", "rotor.emissivity=0.5"),
          new Statement(
              BRAKE + "law=uniform-pressure", "The hottest radius is checked", "law=uniform-wear"),
          new Statement(
              BRAKE + WEARS + STOP, "whole thickness of the lining", "duties.1.wear-allowance=1"),
          new Statement(
              BRAKE + WEARS + STOP + "duties.1.wear-allowance=0.00005",
              "against the wear allowance",
              "duties.1.wear-allowance="),
          new Statement(BRAKE, "against the tensile strength", "rotor.tensile-strength="),
          new Statement(
              BRAKE + "rotor.tensile-strength=",
              "against the yield strength of Test steel over",
              "rotor.yield-strength="),
          new Statement(
              BRAKE + "requirements.min-rotor-thickness=3",
              "against the least thickness required",
              "requirements.min-rotor-thickness="),
          new Statement(
              BRAKE + "rotor.modulus=", "modulus or expansion is unknown", "rotor.modulus=200 GPa"),
          new Statement(
              BRAKE + "requirements.required-torque=",
              "no torque is required yet",
              "requirements.max-time=9"),
          new Statement(
              BRAKE + DRAG + "duties.1.occasional=true lining.continuous-temperature=",
              "continuous temperature is unknown",
              "lining.continuous-temperature=200"),
          new Statement(
              BRAKE + "lining=Wound yarn facing",
              "is a guide for the mean power",
              "lining.allowable-power=0.31 W/mm^2"),
          new Statement(
              HOIST + FADE,
              "the load at rest times the holding factor",
              "requirements.holding-factor=1"),
          new Statement(
              HOIST + "requirements.max-speed=900",
              "the gain during the delay",
              START + "machine.velocity="),
          new Statement(CAR, "assumed because none is given", "machine.loads.1.grip=0.9"),
          new Statement(
              CAR + "machine.loads.1.drag-area=1 m^2",
              "The air is still",
              "machine.loads.1.drag-area=0"),
          new Statement(
              HOIST + "machine.loads.1.kind=vehicle machine.loads.1.drag-area=1 m^2",
              "The air is still",
              "machine.loads.1.kind=hoist"),
          new Statement(
              CLUTCH + ENGINE,
              "that the clutch carries",
              "machine.torques.1.torque=0 machine.torques.2.torque=0"));

  private static boolean states(String design, String words) {
    Result result = Designs.analyse(design);
    return (result.assumptions() + " " + result.checks()).contains(words);
  }

  @ParameterizedTest(name = "{index}")
  @FieldSource("STATEMENTS")
  void aStatementIsMadeOnlyWhereItHolds(Statement one) {
    assertTrue(states(one.design(), one.words()), one.words());
    assertFalse(states(one.design() + " " + one.change(), one.words()), one.words());
  }

  @Test
  void jawsAreCheckedAtTheirRatedTorque() {
    assertTrue(states(JAWS, "the rated torque against"));
  }
}
