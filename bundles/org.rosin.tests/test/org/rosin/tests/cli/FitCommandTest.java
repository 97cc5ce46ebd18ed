package org.rosin.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosin.example.ExampleTrial;

class FitCommandTest {
  private static Path example(Path folder) {
    ExampleTrial.write(folder);
    return folder.resolve(ExampleTrial.LOG);
  }

  /** The fit must undo the statics of each kind of device. */
  @Test
  void aLogAtAnotherFrictionIsFittedOnEveryTemplate(@TempDir Path folder) throws IOException {
    for (String template :
        List.of(
            "disc-clutch",
            "cone-clutch",
            "centrifugal-clutch",
            "caliper-brake",
            "drum-brake",
            "block-brake",
            "band-brake")) {
      Path design = Run.design(folder, template);
      double force =
          Run.of("analyze", design, "--json")
              .value(template.equals("drum-brake") ? "force-1" : "force");
      double torque = Run.of("analyze", design, "mu=0.21", "--json").value("torque");
      Path log =
          Files.writeString(
              folder.resolve("log.csv"),
              IntStream.range(0, 50)
                  .mapToObj(row -> row + ",100," + force + "," + torque)
                  .collect(
                      Collectors.joining(
                          "\n", "Time (s),Speed (rpm),Force (N),Torque (Nm)\n", "")));
      assertEquals(
          0.21,
          Run.of("fit", design, log, "--json", "--apply").expect(0).value("mu"),
          1e-6,
          template);
      assertEquals(
          torque, Run.of("analyze", design, "--json").value("torque"), 1e-6 * torque, template);
    }
  }

  @Test
  void theFitIsSavedOnlyWhenAskedFor(@TempDir Path folder) throws IOException {
    Path log = example(folder);
    Path design = folder.resolve(ExampleTrial.DESIGN);
    String before = Files.readString(design);
    Path materials = folder.resolve("own.materials");
    Run.of(
            "fit",
            design,
            log,
            "--material",
            materials,
            "--name",
            "Pad B",
            "--plot",
            folder.resolve("fit.svg"),
            "--out",
            folder.resolve("stops.csv"))
        .expect(0);
    assertEquals(before, Files.readString(design));
    assertEquals(11, Files.readAllLines(folder.resolve("stops.csv")).size());
    assertTrue(Files.readString(materials).contains(ExampleTrial.LOG));
    Run.of("set", design, "lining=Pad B").expect(0);
    assertTrue(
        Run.of("fit", design, log, "--apply", "--json")
            .expect(0)
            .findings()
            .contains("fit-applied"));
    assertTrue(Run.of("show", design).out().contains("cooling.method=typed"));
  }

  @Test
  void aMappingIsSavedAndReused(@TempDir Path folder) throws IOException {
    Path log = example(folder);
    Path design = folder.resolve(ExampleTrial.DESIGN);
    double mu = Run.of("fit", design, log, "--json").value("mu");
    Path bare =
        Files.writeString(
            folder.resolve("bare.csv"),
            Files.readString(log).replace("Speed (rpm)", "n").replace("Torque (N*m)", "Torque"));
    Run.of("fit", design, bare).refused("speed-column", "--column speed=");
    Run.of("fit", design, bare, "--column", "sped=n").refused("not a channel");
    Path trial = Files.createDirectory(folder.resolve("tests")).resolve("bare.trial");
    Run.of(
            "trial",
            bare,
            "--design",
            design,
            "--column",
            "speed=n",
            "--unit",
            "speed=rpm",
            "--unit",
            "D=Nm",
            "--save",
            trial)
        .expect(0);
    assertTrue(Run.of("show", trial).out().contains("log=../bare.csv"));
    assertEquals(mu, Run.of("fit", design, trial, "--json").value("mu"));
    assertEquals(mu, Run.of("fit", design, bare, "--mapping", trial, "--json").value("mu"));
    Run.of("trial", bare, "--save", trial).refused("exists already");
    Run.of("trial", log, "--out", log).refused("the log itself");
    Run.of("fit", Run.design(folder, "jaw-clutch"), log).refused("does not slip");
  }

  @Test
  void aLogThatDeterminesNothingFailsAndChangesNothing(@TempDir Path folder) throws IOException {
    Path design = Run.design(folder, "drum-brake");
    String before = Files.readString(design);
    Path log =
        Files.writeString(
            folder.resolve("idle.csv"),
            IntStream.range(0, 50)
                .mapToObj(row -> row + ",100,0,20")
                .collect(
                    Collectors.joining("\n", "Time (s),Speed (rpm),Torque (Nm),Temp (C)\n", "")));
    assertTrue(
        Run.of("fit", design, log, "--apply", "--json")
            .expect(1)
            .findings()
            .containsAll(List.of("no-applications", "cooling-undetermined", "nothing-fitted")));
    assertEquals(before, Files.readString(design));
  }

  @Test
  void theExamplesSquealAndJudderAreFoundAndReported(@TempDir Path folder) throws IOException {
    example(folder);
    Path trial = folder.resolve("simulated-fade-test.trial");
    Run run = Run.of("trial", trial, "--json").expect(0);
    assertEquals(3, run.value("events"));
    assertEquals(2 / 3.0, run.value("noisy-share"), 1e-9);
    assertEquals(1, run.value("judder-order"));
    assertEquals(0.03, run.value("judder-share"), 0.002);
    Path report = folder.resolve("test.html");
    Run.of("report", trial, "--out", report).expect(0);
    String html = Files.readString(report);
    for (String part :
        List.of(
            "Nothing here was measured",
            "Fitted cooling",
            "Order spectrum",
            "Level against frequency")) {
      assertTrue(html.contains(part), part);
    }
  }
}
