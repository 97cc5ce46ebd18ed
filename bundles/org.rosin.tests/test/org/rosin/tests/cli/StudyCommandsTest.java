package org.rosin.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosin.core.units.Measure;
import org.rosin.table.DataTable;
import org.rosin.table.Tables;

class StudyCommandsTest {
  @TempDir private Path folder;

  private Path jaws() {
    return Run.design(folder, "jaw-clutch");
  }

  @Test
  void theAppliedOptimumIsWhatWasReportedAndPasses() throws IOException {
    Path file = jaws();
    String before = Files.readString(file);
    Run dry = Run.of("optimize", file, "--json").expect(0);
    assertEquals(before, Files.readString(file));
    assertTrue(dry.value("objective") < dry.value("objective-before"));
    Run.of("optimize", file, "--apply", "--plot", folder.resolve("c.svg")).expect(0);
    assertEquals(dry.value("volume"), Run.of("analyze", file, "--json").expect(0).value("volume"));
    assertTrue(Files.readString(folder.resolve("c.svg")).contains("Convergence"));
  }

  @Test
  void nothingIsSavedWithoutAFeasibleDesign() throws IOException {
    Path file = jaws();
    String before = Files.readString(file);
    Run run =
        Run.of("optimize", file, "--subject-to", "mass <= 1 g", "--apply", "--json").expect(1);
    assertTrue(run.findings().contains("infeasible") && run.err().contains("nothing was saved"));
    assertEquals(before, Files.readString(file));
  }

  @Test
  void aDesignOfTheFrontCanBeApplied() {
    Path file = jaws();
    Object[] front = {
      "optimize",
      file,
      "--vary",
      "torque=480..900N*m",
      "--vary",
      "outer-radius=45..60mm",
      "--vary",
      "spring-force=1..3kN",
      "--pareto"
    };
    Run.of(Stream.concat(Stream.of(front), Stream.of("--apply")).toArray()).refused("--pick");
    Run run =
        Run.of(
                Stream.concat(Stream.of(front), Stream.of("--apply", "--pick", 3, "--json"))
                    .toArray())
            .expect(0);
    assertEquals(
        series(run, "second-objective").get(2),
        Run.of("analyze", file, "--json").expect(0).value("torque"));
  }

  private static List<Double> series(Run run, String name) {
    return run
        .json()
        .getAsJsonObject("series")
        .getAsJsonObject(name)
        .getAsJsonArray("values")
        .asList()
        .stream()
        .map(JsonElement::getAsDouble)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sweep.csv", "sweep.xlsx"})
  void aSweepIsWrittenAsATableThatReadsBack(String name) {
    Path table = folder.resolve(name);
    Run.of("sweep", jaws(), "outer-radius=2..3in:3", "jaw-height=10..12:2", "--out", table)
        .expect(0);
    DataTable read = Tables.read(table);
    assertArrayEquals(
        new double[] {0.0508, 0.0508, 0.0635, 0.0635, 0.0762, 0.0762},
        read.columns().get(0).in(Measure.LENGTH),
        1e-12);
    assertArrayEquals(new double[] {10, 12, 10, 12, 10, 12}, read.columns().get(1).numbers(), 1e-9);
  }

  @Test
  void theToleranceStudyTakesItsRangesFromTheArguments() {
    Path file = jaws();
    assertEquals(
        1, Run.of("tolerance", file, "jaw-height=0.01mm", "--json").expect(0).value("probability"));
    assertTrue(
        Run.of("tolerance", file, "jaw-height=1..12mm", "--json").expect(1).value("probability")
            < 1);
  }

  @ParameterizedTest
  @CsvSource({
    "sweep, outer-radius=40..60, COUNT",
    "sweep, outer-radius=50, is not a range",
    "sweep, outer-radius=40..60:0, COUNT",
    "sweep, outer-radius=40..60:900000, too many",
    "sweep, outer-radius=-5..60:3, out of range",
    "sweep, outer-radius=40kg..60kg:3, not the unit of a length",
    "sweep, outer-raduis=40..60:3, Did you mean outer-radius",
    "sweep, loaded-jaws=1..2:3, whole number",
    "optimize, --vary=outer-radius=60..40, below the lower",
    "optimize, --vary=rotor.name=1..2, cannot be varied",
    "optimize, --vary=outer-radius=41..49:10, no multiple",
    "optimize, --subject-to=mass<=3, needs a unit",
    "optimize, --minimize=weight, not an input or a result",
    "optimize, --study=7, no such study",
    "optimize, --pick=1, go together",
    "tolerance, jaw-height=200%, out of range",
    "tolerance, --samples=1, at least 10"
  })
  void badInputIsNamed(String command, String argument, String cause) {
    Run.of(command, jaws(), argument).refused(cause);
  }
}
