package org.rosin.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosin.core.Progress;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Result;
import org.rosin.core.units.Measure;
import org.rosin.core.units.UnitSystem;
import org.rosin.design.DesignChoices;
import org.rosin.design.DesignEdits;
import org.rosin.design.template.Template;
import org.rosin.model.design.Design;
import org.rosin.model.document.Document;
import org.rosin.model.io.Documents;
import org.rosin.model.io.Resolver;
import org.rosin.model.kind.DocumentKinds;
import org.rosin.study.advice.Advice;
import org.rosin.study.advice.Adviser;
import org.rosin.study.advice.Choices;
import org.rosin.study.advice.Explanation;
import org.rosin.study.advice.Remedy;

class AdviseCommandTest {
  private static final Pattern FORBIDDEN =
      Pattern.compile(
          "(.*\\.)?((requirements|machine|duties|lining|rotor|cooling)\\..*|mu|speed|allowable.*|.*efficiency|pedal-force|grip|max-distance|velocity|mass)");

  @TempDir private Path folder;

  private Path made(String template, String ending, String... changes) {
    Path file = folder.resolve(template + "." + ending);
    Run.of("new", template, file).expect(0);
    Document document = Documents.load(file, Document.class);
    // Without duties an analysis is many times quicker.
    document.eUnset(document.eClass().getEStructuralFeature("duties"));
    Documents.save(document, file);
    Stream.of(changes).forEach(change -> Run.of("set", file, change));
    return file;
  }

  private static Advice advise(Path file, double reserve) {
    return Adviser.advise(
        Documents.load(file, Document.class),
        Resolver.onDisk(file),
        reserve,
        UnitSystem.SI,
        sofar -> {},
        Progress.NONE);
  }

  /** Each remedy comes early, keeps to the white list, and passes when it is typed in. */
  private static void assertSound(Path file, Advice advice) {
    assertTrue(advice.remedies().stream().mapToInt(Remedy::analyses).min().orElseThrow() <= 300);
    for (Remedy remedy : advice.remedies()) {
      remedy
          .changes()
          .forEach(
              change -> assertFalse(FORBIDDEN.matcher(change.name()).matches(), change.name()));
      Run.of(
              Stream.concat(
                      Stream.of("analyze", file, "--strict"),
                      remedy.changes().stream().map(change -> change.name() + "=" + change.text()))
                  .toArray())
          .expect(0);
    }
  }

  @Test
  void theWidthIsTheLeastRoundOneThatKeepsTheReserve() {
    Path file = made("drum-brake", "brake", "lining.allowable-pressure=0.5MPa");
    // Pressure is inverse to the width: 60 mm x 0.5526 MPa / (0.95 x 0.5 MPa) = 69.8 mm.
    Advice advice = advise(file, 0.05);
    int number =
        advice.remedies().stream()
            .map(remedy -> remedy.title().toString())
            .toList()
            .indexOf("Increase the lining width from 60 mm to 70 mm.");
    assertTrue(advice.remedies().get(number).sideEffects().toString().contains("Mass: "));
    assertSound(file, advice);
  }

  @Test
  void thePickedAdviceIsSaved() {
    Path file = made("jaw-clutch", "clutch", "torque=300Nm");
    Run.of("analyze", file).expect(1);
    assertEquals(
        "fail",
        Run.of("advise", file, "--pick", 1, "--apply", "--json")
            .expect(0)
            .json()
            .get("present-verdict")
            .getAsString());
    Run.of("analyze", file, "--strict").expect(0);
    assertEquals(List.of("passes"), Run.of("advise", file, "--json").expect(0).findings());
  }

  @Test
  void twoInputsChangeWhereOneWillNotDo() {
    Path file = made("drum-brake", "brake", "lining-thickness=0.8mm", "force=1400N");
    Advice advice = advise(file, 0);
    assertEquals(2, advice.remedies().get(0).changes().size());
    assertSound(file, advice);
  }

  @Test
  void aBrakeThatNeverStopsIsMended() {
    Path file = made("drum-brake", "brake", "force=700N");
    Advice advice = advise(file, 0);
    assertSound(file, advice);
    // The arm would have to be more than twice as long, and the drum ends at 120 mm + 144 mm.
    assertTrue(
        advice.remedies().stream()
            .noneMatch(remedy -> remedy.title().toString().matches("Increase the force arm[^,]*")));
  }

  @Test
  void aBandThatLocksItselfGetsAShorterArm() {
    Advice advice = advise(made("band-brake", "brake", "tight-arm=33"), 0);
    assertTrue(
        advice.remedies().stream()
            .anyMatch(remedy -> remedy.title().toString().startsWith("Reduce the tight arm")),
        advice.remedies()::toString);
  }

  @Test
  void aStandardBrakeKeepsStandardSizes() {
    Choices choices =
        DesignChoices.of(Template.named("thruster-brake").create(), "", folder.resolve("a.brake"));
    Map<String, List<Double>> stock =
        choices.inputs().stream()
            .collect(Collectors.toMap(free -> free.input().name(), Choices.Free::stock));
    assertEquals(List.of(0.1, 0.125, 0.1575, 0.2, 0.25, 0.315, 0.355), stock.get("radius"));
    assertEquals(
        List.of(220.0, 300.0, 500.0, 800.0, 1250.0, 2000.0, 3000.0),
        stock.get("actuator.release-force"));
    assertEquals(List.of(), choices.sizes());
  }

  @Test
  void adviceTakesNoPartThatIsOutOfProportion() {
    Path file = made("drum-brake", "brake", "width=200", "lining.allowable-pressure=0.14MPa");
    // The pressure needs 60 mm x 0.5526 MPa / 0.14 MPa = 237 mm, and 75 % of the drum are 225 mm.
    assertTrue(
        Run.of("analyze", file, "width=240", "--json")
            .expect(0)
            .findings()
            .contains("out-of-proportion"));
    Advice advice = advise(file, 0);
    assertFalse(advice.remedies().isEmpty());
    advice
        .remedies()
        .forEach(
            remedy ->
                assertFalse(
                    remedy.analysis().hasFinding("out-of-proportion"), remedy.title()::toString));
  }

  @Test
  void everyKindOfDeviceAndActuatorHasAWhiteList() {
    for (Template template : Template.all()) {
      Design design = template.create();
      List<String> names =
          DesignChoices.of(design, "", folder.resolve("a.brake")).inputs().stream()
              .map(free -> free.input().name())
              .toList();
      assertEquals(DesignEdits.hasRotor(design), !names.isEmpty(), template.id());
      names.forEach(name -> assertFalse(FORBIDDEN.matcher(name).matches(), name));
    }
  }

  @Test
  void aVehicleIsMendedAtItsPedalOrItsBrakes() {
    Path file = made("bicycle", "vehicle", "pedal-ratio=2");
    Run.of("analyze", file).expect(1);
    Advice advice = advise(file, 0);
    assertSound(file, advice);
    assertTrue(
        advice.remedies().stream()
            .anyMatch(remedy -> remedy.changes().get(0).name().equals("pedal-ratio")));
  }

  @Test
  void whenNothingHelpsItSaysWhyAndSavesNothing() throws IOException {
    Path file = made("rated-brake", "brake", "torque=1Nm");
    byte[] before = Files.readAllBytes(file);
    assertTrue(
        Run.of("advise", file, "--pick", 1, "--apply")
            .expect(1)
            .out()
            .contains("choose another from a catalogue"));
    assertArrayEquals(before, Files.readAllBytes(file));
    Run.of("advise", file, "--apply").refused("--pick");
    Run.of("advise", file, "--reserve", "120%").refused("--reserve");
    Run.of("advise", file, "--explain", "tork").refused("no such check", "torque");
  }

  @Test
  void aCheckIsWorkedInItsGoverningCase() {
    String text =
        Run.of("advise", made("drum-brake", "brake"), "--explain", "lining-pressure")
            .expect(0)
            .out();
    assertTrue(
        text.contains("Governing case: highest friction") && text.contains("allowable pressure of"),
        text);
    assertTrue(
        text.matches("(?s).*= 1750 N × 230 mm [^\\n]* 0\\.4 × [^\\n]*\\s+= 0.5526 MPa.*"), text);
    // 0.5526 MPa / 1.05
    assertTrue(
        text.lines().anyMatch(line -> line.matches("Lining width +60 mm +63 mm +0.5263 MPa.*yes")),
        text);
  }

  @Test
  void aCheckOfAVehiclesBrakeHasItsFormula() {
    Path file = made("bicycle", "vehicle");
    Document vehicle = Documents.load(file, Document.class);
    Resolver files = Resolver.onDisk(file);
    Result analysis = DocumentKinds.of(vehicle).analyse(vehicle, files, Detail.FULL, Progress.NONE);
    Explanation explanation =
        Explanation.of(vehicle, files, analysis, "front-lining-pressure", UnitSystem.SI);
    assertTrue(
        explanation
            .sections()
            .get(1)
            .rows()
            .get(0)
            .get(1)
            .toString()
            .endsWith("= " + Measure.PRESSURE.of(explanation.check().value())));
  }
}
