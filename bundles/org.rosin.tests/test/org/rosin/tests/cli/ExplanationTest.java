package org.rosin.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rosin.core.Phrase;
import org.rosin.core.Progress;
import org.rosin.core.result.Check;
import org.rosin.core.result.Derivation;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Quantity;
import org.rosin.core.result.Result;
import org.rosin.core.result.Table;
import org.rosin.core.units.UnitSystem;
import org.rosin.design.template.Template;
import org.rosin.formula.Formula;
import org.rosin.model.document.Document;
import org.rosin.model.io.Documents;
import org.rosin.model.io.Resolver;
import org.rosin.model.kind.DocumentKind;
import org.rosin.model.kind.DocumentKinds;
import org.rosin.model.kind.DocumentTemplate;
import org.rosin.study.advice.Explanation;

/** What a click on a check shows, for every template. */
class ExplanationTest {
  /** Inputs, counts, and what is read from a search or a simulation with no further step. */
  private static final Pattern WITHOUT_FORMULA =
      Pattern.compile(
          ".*(thickness|hinge-position|rotor-diameter|shoe-ends|release|actuator-stroke|spring-deflection|hot-time)"
              + "|top-speed|stored-work|total-work|work-per-hour|duty-(pedal-force|adhesion)"
              + "|rule-(proof-pressure|lock-all|circuits|least-pedal-force|braked-wheels|adhesion)"
              + "|(jaw-clutch|rated-brake) torque|formula-car front-hot-torque|duo-servo-brake .*self-locking");

  /** A name of the command line, such as "requirements.max-time" or "pedal-force". */
  private static final Pattern INPUT_NAME =
      Pattern.compile(
          "[a-z]\\.(?!brake)[a-z]|\\b(min|max|mu)-|-(force|stroke|diameter|grade|speed|pressure)\\b");

  @TempDir private Path folder;

  static Stream<Arguments> templates() {
    return DocumentKinds.all().stream()
        .filter(kind -> kind.role() == DocumentKind.Role.CHECKED)
        .flatMap(
            kind ->
                kind.templates().stream()
                    .map(one -> Arguments.of(one.id(), kind.endings().get(0), one)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("templates")
  void everyComputedCheckHasAFormulaAndSpeaksInWords(
      String id, String ending, DocumentTemplate template) {
    Path file =
        folder.resolve("a." + (template instanceof Template design ? design.extension() : ending));
    template.createFile(file);
    Document document = Documents.load(file, Document.class);
    Resolver files = Resolver.onDisk(file);
    Result analysis =
        DocumentKinds.of(document).analyse(document, files, Detail.FULL, Progress.NONE);
    for (Check check : analysis.checks()) {
      if (check
          .equation()
          .filter(one -> one.terms().stream().allMatch(term -> Double.isFinite(term.value())))
          .isPresent()) {
        assertGivesItsValue(check);
      } else if (check.limit().isPresent()
          && check.value() != 0
          && Stream.of(check.name(), id + " " + check.name())
              .noneMatch(WITHOUT_FORMULA.asMatchPredicate())) {
        assertEquals(
            "value",
            Explanation.of(document, files, analysis, check.name(), UnitSystem.SI)
                .sections()
                .stream()
                .skip(1)
                .map(Table::name)
                .findFirst()
                .orElse(""),
            check.name());
      }
    }
    Stream.of(
            analysis.checks().stream().map(Check::basis),
            analysis.findings().stream().map(Finding::message),
            analysis.assumptions().stream())
        .flatMap(Function.identity())
        .map(Phrase::toString)
        .forEach(text -> assertFalse(INPUT_NAME.matcher(text).find(), text));
  }

  @Test
  void aLimitThatCouldNotBeAppliedIsStillPrinted() {
    Path file = Run.design(folder, "drum-brake");
    String text =
        Run.of("analyze", file, "force=700N", "lining.allowable-pressure=2MPa").expect(1).out();
    assertTrue(
        text.lines()
            .anyMatch(
                line ->
                    line.matches(
                        "Lining pressure .* ≤ 2 MPa +not checked +the slip does not end.*")),
        text);
  }

  /**
   * At the lowest friction the brake has 414 N m, and the load 13 t x 9.807 x 0.2 m x 0.92 / 50 =
   * 469 N m.
   */
  @Test
  void aLoadThatRunsAwayHasNoFiniteDistance() {
    String text =
        Run.of(
                "analyze",
                Run.design(folder, "drum-brake"),
                "machine.loads.1.mass=13t",
                "requirements.max-distance=2")
            .expect(1)
            .out();
    assertTrue(
        text.lines().anyMatch(line -> line.matches("Stopping distance +∞ m +≤ 2 m .*FAILED.*")),
        text);
    assertTrue(
        text.lines().anyMatch(line -> line.matches("Longest distance in any case +∞ m.*")), text);
  }

  /** 954.93 rpm are 100 rad/s. */
  @Test
  void theNumbersOfAFormulaNeedNoConversion() {
    String text =
        Run.of("advise", Run.design(folder, "drum-brake"), "--explain", "distance", "--units", "us")
            .expect(0)
            .out();
    assertTrue(text.matches("(?s).*= \\([\\d.]+ lbf·in·s² × 100 rad/s \\+ \\d+ lbf·in × .*"), text);
  }

  @Test
  void aPistonThatOverhangsItsPadAndARotorThatOutweighsItsMachineAreNamed() {
    Path caliper = Run.design(folder, "caliper-brake");
    assertFalse(Run.of("analyze", caliper, "--json").findings().contains("out-of-proportion"));
    assertTrue(
        Run.of("analyze", caliper, "piston-diameter=100").out().contains("A piston of 100 mm"));
    assertTrue(
        Run.of("analyze", Run.design(folder, "drum-brake"), "machine.parts.1.inertia=0.01")
            .out()
            .contains("more inertia"));
  }

  private static void assertGivesItsValue(Check check) {
    Derivation step =
        check
            .equation()
            .orElseThrow()
            .derive(new Quantity("x", "", check.value(), check.measure()))
            .derivations()
            .get(0);
    double value =
        Formula.parse(step.formula()).evaluate(symbol -> step.terms().get(symbol).value());
    assertEquals(check.value(), value, 1e-9 * Math.abs(check.value()), check.name());
  }
}
