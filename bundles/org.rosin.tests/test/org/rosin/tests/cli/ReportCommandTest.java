package org.rosin.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  @TempDir private Path folder;

  @Test
  void aFailedCheckExitsOneWithTheReportWritten() throws IOException {
    Path design = Run.design(folder, "jaw-clutch");
    Path report = folder.resolve("r.HTML");
    Run.of("report", design, "--out", report, "--no-studies").expect(0);
    assertTrue(Files.readString(report).contains(">PASS<"));

    Run.of("set", design, "jaw-height=0.1 mm");
    Run run =
        Run.of("report", design, "--out", report, "--units", "us", "--json", "--no-studies")
            .expect(1);
    assertTrue(Files.readString(report).contains(">FAIL<"));
    assertTrue(Files.readString(report).contains("lbf·ft"));
    assertEquals(Run.of("analyze", design, "--json").value("torque"), run.value("torque"));
  }

  @Test
  void badInputIsRefusedAndAnOldReportKept() throws IOException {
    Path design = Run.design(folder, "jaw-clutch");
    Path report = Files.writeString(folder.resolve("r.pdf"), "old");
    Run.of("report", design, "--out", folder.resolve("r.docx")).refused("r.docx", ".pdf");
    Run.of("report", design, "--out", folder.resolve("no/r.xlsx"), "--no-studies")
        .refused("r.xlsx");
    Run.of("report", folder, "--out", report).refused("not a project");
    Files.writeString(design, "<design");
    Run.of("report", design, "--out", report).refused("jaw-clutch.clutch");
    assertEquals("old", Files.readString(report));
  }

  @Test
  void theDemoWritesItsReportAndKeepsAUsersChanges() throws IOException {
    Path example = folder.resolve("an example");
    Run.of("project", "new", example, "--example").expect(0);
    Path hoist = example.resolve("hoist-variant.brake");
    try (DirectoryStream<Path> documents =
        Files.newDirectoryStream(example, "*.{brake,clutch,trial,sound,instrument}")) {
      for (Path document : documents) {
        if (!document.equals(hoist)) {
          Files.delete(document);
        }
      }
    }
    Run.of("set", hoist, "name=Mine").expect(0);
    byte[] mine = Files.readAllBytes(hoist);

    assertTrue(Run.of("demo", example, "--no-window").expect(0).out().startsWith("Mine  PASS"));
    assertArrayEquals(mine, Files.readAllBytes(hoist));
    assertFalse(Files.exists(example.resolve("hoist-brake.brake")));
    byte[] pdf = Files.readAllBytes(example.resolve("demo-report.pdf"));
    assertEquals("%PDF-", new String(pdf, 0, 5, StandardCharsets.US_ASCII));
  }

  @Test
  void theDemoRefusesAFolderWithAFileOfItsNames() throws IOException {
    Path mine = Files.writeString(folder.resolve("hoist-brake.brake"), "mine");
    Run.of("demo", folder, "--no-window").refused("hoist-brake.brake", "exists");
    assertEquals("mine", Files.readString(mine));
    assertFalse(Files.exists(folder.resolve("rosin.project")));
  }

  @Test
  void compareShowsWhatDiffers() throws IOException {
    Path first = Run.design(folder, "disc-clutch");
    Path second = Files.copy(first, folder.resolve("second.clutch"));
    Run.of("set", second, "faces=1");
    Path page = folder.resolve("c.html");

    String text = Run.of("compare", first, second, "--out", page).expect(1).out();
    assertTrue(text.contains("Rubbing faces") && !text.contains("Outer radius"), text);
    assertTrue(Files.readString(page).contains("<svg"));
    assertEquals(
        "[\"faces\"]",
        Run.of("compare", first, second, "--json").json().get("differing-inputs").toString());
    Run.of("compare", first).expect(2);
  }
}
