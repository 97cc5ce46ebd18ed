package org.rosin.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosin.design.template.Template;

class DesignCommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.rosin.design.template.Template#all")
  void everyTemplatePassesAndShowsInputsThatCanBeSetAgain(Template template) {
    Path file = Run.design(folder, template.id());
    Run before = Run.of("analyze", file, "--json").expect(0);
    for (String units : List.of("si", "us")) {
      Stream<String> lines = Run.of("show", file, "--units", units).expect(0).out().lines();
      Run.of(Stream.concat(Stream.of("set", file), lines).toArray()).expect(0);
      Run after = Run.of("analyze", file, "--json").expect(0);
      for (String result : List.of("torque", "mass", "volume", "required-torque")) {
        assertEquals(before.value(result), after.value(result), 1e-8 * before.value(result));
      }
    }
  }

  @Test
  void setSavesAndAnOverrideDoesNot() throws IOException {
    Path file = Run.design(folder, "disc-clutch");
    Run.of(
            "set",
            file,
            "inner-radius=2 in",
            "outer-radius=100",
            "faces=4",
            "mu=0,3",
            "max-pressure=200 kPa")
        .expect(0);
    String saved = Files.readString(file);
    double torque = 4 * Math.PI * 0.3 * 2e5 * 0.0508 * (0.01 - 0.0508 * 0.0508);
    assertEquals(torque, Run.of("analyze", file, "--json").value("torque"), 1e-9);
    assertEquals(1, Run.of("analyze", file, "torque=1", "--json").expect(1).value("torque"), 1e-12);
    assertEquals(saved, Files.readString(file));
  }

  @Test
  void aRefusedChangeLeavesTheFileAlone() throws IOException {
    Path file = Run.design(folder, "disc-clutch");
    String saved = Files.readString(file);
    Run.of("set", file, "faces=8", "inner-radius=2 m").refused("inner-radius", "outer-radius");
    Run.of("set", file, "outer-radus=100").refused("Did you mean outer-radius?");
    Run.of("set", file, "machine.parts.1.shaft=wheel")
        .refused("machine.parts.1.shaft", "input, output");
    Run.of("set", file, "machine.parts.9.inertia=1").refused("machine.parts.9.inertia");
    Run.of("new", "drum-brake", file).refused("exists");
    assertEquals(saved, Files.readString(file));
  }

  @Test
  void rowsAreAddedAndRemoved() {
    Path file = Run.design(folder, "drum-brake");
    double before = Run.of("analyze", file, "--json").value("equivalent-inertia");
    Run.of("set", file, "machine.parts.3.shape=typed", "machine.parts.3.inertia=0.25").expect(0);
    assertEquals(
        before + 0.25, Run.of("analyze", file, "--json").value("equivalent-inertia"), 1e-12);
    Run.of("set", file, "--remove", "machine.parts.3").expect(0);
    assertEquals(before, Run.of("analyze", file, "--json").value("equivalent-inertia"), 1e-12);
  }

  @Test
  void aDamagedFileIsNamedWithItsLine() throws IOException {
    Path file = Run.design(folder, "drum-brake");
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    int at =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).contains("<width>"))
            .findFirst()
            .orElseThrow();
    lines.set(at, "<width>wide</width>");
    Files.write(file, lines);
    Run.of("set", file, "radius=200").refused(file.toString(), "line " + (at + 1), "width");
    assertEquals(lines, Files.readAllLines(file));
  }

  @Test
  void solvesForARadiusAndSavesIt() {
    Path file = Run.design(folder, "disc-clutch");
    Run.of("set", file, "inner-radius=60", "faces=6", "mu=0.3", "force=2400").expect(0);
    Run solved =
        Run.of("solve-for", file, "outer-radius", "torque=400 Nm", "--apply", "--json").expect(0);
    assertEquals(2 * 400 / (6 * 0.3 * 2400) - 0.06, solved.value("outer-radius"), 1e-10);
    assertEquals(400, Run.of("analyze", file, "--json").value("torque"), 1e-6);
    // 400 N m takes 6 faces, so 500 N m takes 7.5.
    assertEquals(
        8, Run.of("solve-for", file, "faces", "torque=500", "--json").expect(0).value("faces"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {200, 241.83})
  void findsBothRootsEvenNearThePeak(double torque) {
    // T = pi mu p r (R^2 - r^2) peaks at 241.84 N m, at r = R / sqrt(3).
    Run run = solveDisc("torque=" + torque).expect(0);
    assertEquals(List.of("several-roots"), run.findings());
    for (String root : List.of("inner-radius", "inner-radius-root-2")) {
      double r = run.value(root);
      assertEquals(torque, Math.PI * 0.2e6 * r * (0.01 - r * r), 1e-6);
    }
    assertTrue(
        run.value("inner-radius") < 0.1 / Math.sqrt(3)
            && run.value("inner-radius-root-2") > 0.1 / Math.sqrt(3));
  }

  @Test
  void saysWhenThereIsNoRoot() {
    Run run = solveDisc("torque=250").expect(1);
    assertEquals(List.of("no-root"), run.findings());
    assertTrue(run.out().contains("241.8"), run.out());
    assertTrue(solveDisc("max-pressure=2").expect(1).out().contains("does not change"));
    solveDisc("tork=2").refused("tork", "torque");
    Run.of("solve-for", "disc", "inner-radius", "torque=1", "outer-radius=100", "force=1")
        .refused("mu: is missing");
  }

  private static Run solveDisc(String target) {
    return Run.of(
        "solve-for",
        "disc",
        "inner-radius",
        target,
        "outer-radius=100",
        "mu=0.2",
        "max-pressure=1",
        "--json");
  }
}
