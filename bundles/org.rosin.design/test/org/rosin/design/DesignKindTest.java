package org.rosin.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rosin.design.Samples.BRAKE;
import static org.rosin.design.Samples.STOP;
import static org.rosin.design.Samples.WET;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rosin.core.InputException;
import org.rosin.core.result.Quantity;
import org.rosin.core.result.Result;
import org.rosin.mechanics.ResultKeys;
import org.rosin.model.design.Design;
import org.rosin.model.input.Assignment;
import org.rosin.model.input.Input;
import org.rosin.model.io.Documents;
import org.rosin.model.kind.DocumentKind;
import org.rosin.model.kind.DocumentKinds;

/** A design as the platform sees it: stored, upgraded, edited and explained. */
class DesignKindTest {
  private final DocumentKind kind = DocumentKinds.ofFile(Path.of("a.clutch")).orElseThrow();

  @Test
  void aRuleOfFormat1GetsItsCriteriaAndNoOtherDutyDoes() {
    Design design = Designs.design(BRAKE + STOP + "duties.2.name=UN R13 Type I, M1");
    String old =
        new String(Documents.bytes(design), StandardCharsets.UTF_8)
            .replaceFirst("format=\"\\d+\"", "format=\"1\"");
    Design read = Documents.read(old.getBytes(StandardCharsets.UTF_8), "a.brake", Design.class);
    assertFalse(read.getDuties().get(0).isSetMinHotShare());
    assertEquals(0.6, read.getDuties().get(1).getMinHotShare());
    assertEquals(4.64, read.getDuties().get(1).getMinHotDeceleration());
  }

  @Test
  void anEditTellsWhatItSetAndWhatIsWrong() {
    Design design = Designs.design(BRAKE);
    List<Input> set =
        kind.assign(design, List.of(new Assignment("outer-radius", "50")), Path.of("a.brake"));
    assertEquals(List.of("outer-radius"), set.stream().map(Input::name).toList());
    assertEquals(
        List.of("inner-radius"),
        kind.problems(design).stream().map(InputException::input).toList());
  }

  @Test
  void aDesignHasAVerdictTemplatesAndItsPages() {
    Design design = Designs.design(BRAKE);
    assertTrue(DocumentKinds.isChecked(Path.of("A.BRAKE")));
    assertTrue(kind.templates().stream().anyMatch(template -> template.id().equals("drum-brake")));
    assertEquals("devices/disc.md", kind.helpPage(design, "design"));
    assertEquals("heat.md", kind.helpPage(design, "duty"));
    assertEquals(
        List.of("energy-balance-error"),
        Designs.analyse(design).quantities().stream()
            .filter(kind::isDiagnostic)
            .map(Quantity::name)
            .toList());
  }

  @Test
  void aGivenPressureGivesItsTorque() {
    // Uniform wear: F = 2 pi p r_i (r_o - r_i), and T = 2 mu F (r_o + r_i) / 2.
    assertEquals(
        2 * 0.4 * 2 * Math.PI * 1e5 * 0.01 * 0.15,
        Designs.analyse(BRAKE + "force= max-pressure=0.1").value(ResultKeys.TORQUE),
        1e-9);
  }

  @Test
  void aCurveIsScaledWithTheDesignFriction() {
    Result result =
        Designs.analyse(
            BRAKE + "mu=0.2 lining.curve-temperatures=0; 900 lining.mu-by-temperature=0.4; 0.4");
    assertEquals(0.3 * 0.2 / 0.4, result.value("lowest-friction"), 1e-12);
  }

  @Test
  void aTypedFilmOnAWetLiningIsStatedToBeOil() {
    assertTrue(
        Designs.analyse(BRAKE + WET + "cooling.film-coefficient=500")
            .assumptions()
            .toString()
            .contains("stands for that oil"));
    assertFalse(
        Designs.analyse(BRAKE + "cooling.film-coefficient=500")
            .assumptions()
            .toString()
            .contains("stands for that oil"));
  }
}
