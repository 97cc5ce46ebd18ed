package org.rosin.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosin.core.units.UnitSystem;
import org.rosin.design.template.Template;
import org.rosin.example.ExampleTrial;
import org.rosin.model.duty.CoolingMethod;
import org.rosin.model.io.Documents;
import org.rosin.model.material.Library;
import org.rosin.model.material.Lining;
import org.rosin.ui.Units;
import org.rosin.ui.Workspace;
import org.rosin.ui.design.DesignEditor;
import org.rosin.ui.measurement.TrialEditor;
import org.rosin.ui.result.TextGrid;

/** A vehicle's disc brake goes through a fade test in US units, and takes up the fit of a log. */
class FadeTestScenarioTest {
  @AfterEach
  void close() {
    Ui.reset();
  }

  private static TrialEditor importLog(Path log) throws CommandException {
    IWorkbenchWindow window = Workspace.page().getWorkbenchWindow();
    Command command =
        window.getService(ICommandService.class).getCommand("org.rosin.ui.measurement.import");
    window
        .getService(IHandlerService.class)
        .executeCommand(
            ParameterizedCommand.generateCommand(command, Map.of("file", log.toString())), null);
    Ui.settle();
    return (TrialEditor) Workspace.page().getActiveEditor();
  }

  private static void show(TrialEditor editor, String page) {
    editor.showPage(page);
    Ui.settle();
    Ui.screenshot("trial-" + page);
  }

  private static void view(String tabs, int tab) {
    Ui.find(tabs, CTabFolder.class).setSelection(tab);
    Ui.screenshot("trial-" + tabs.replace(':', '-') + tab);
  }

  @Test
  void aLogIsImportedFittedAndApplied(@TempDir Path project, @TempDir Path bench)
      throws CommandException {
    ExampleTrial.write(bench);
    Units.set(UnitSystem.US);
    DesignEditor design = Ui.openTemplate(project, Template.named("caliper-brake"));
    design.showPage("duty");
    Ui.choose("duty:preset", "UN R13 Type I, M1");
    String peak = Ui.text("key:peak-bulk-temperature");
    assertTrue(peak.endsWith("°F"), peak);
    byte[] before = Documents.bytes(design.document());

    TrialEditor trial = importLog(bench.resolve(ExampleTrial.LOG));
    assertTrue(Files.exists(project.resolve(ExampleTrial.LOG)));
    assertEquals("Line pressure", trial.document().getPressureColumn());
    assertTrue(Ui.text("trial:preview").contains("Rotor temperature"));
    show(trial, "columns");
    show(trial, "applications");
    assertTrue(Ui.find("applications", TextGrid.class).text().contains("ft/s²"));
    show(trial, "fit");
    assertTrue(Ui.text("friction-fit").contains("°F"));
    view("fit:charts", 1);
    view("fit:charts", 2);

    Ui.click("fit:apply");
    assertSame(design, Workspace.page().getActiveEditor());
    Ui.screenshot("trial-applied");
    assertNotEquals(peak, Ui.text("key:peak-bulk-temperature"));
    assertEquals(CoolingMethod.TYPED, design.document().getCooling().getMethod());
    // The simulated pad fades from 0.47 to 0.36.
    assertTrue(
        design.analysis().latest().orElseThrow().analysis().duty().value("duty-fade") > 0.05);

    design.editing().undo();
    Ui.settle();
    assertArrayEquals(before, Documents.bytes(design.document()));
    assertEquals(peak, Ui.text("key:peak-bulk-temperature"));
  }

  @Test
  void aMissingUnitIsAskedForAndTheFitBecomesAMaterial(@TempDir Path project) throws IOException {
    ExampleTrial.write(project);
    Path log = project.resolve(ExampleTrial.LOG);
    Files.writeString(log, Files.readString(log).replace("Torque (N*m)", "Torque"));
    Workspace.setProject(project);
    TrialEditor trial = Ui.open(project.resolve("simulated-fade-test.trial"), TrialEditor.class);
    assertTrue(Ui.text("verdict:reason").contains("no unit"), Ui.text("verdict:reason"));
    Ui.screenshot("trial-no-unit");
    Ui.type("torque-unit", "Nm");
    assertEquals("✓ ANALYSED", Ui.text("verdict"));
    Ui.choose("temperature-column", "Not used");
    show(trial, "fit");
    assertTrue(Ui.text("findings").contains("cannot determine the cooling"));
    trial.editing().undo();
    show(trial, "noise");
    assertTrue(Ui.text("events").contains("Line pressure"));
    view("noise:charts", 2);

    trial.showPage("fit");
    Ui.answer("OK", () -> Ui.click("fit:material"));
    Lining saved =
        Documents.load(project.resolve("measured.materials"), Library.class).getLinings().get(0);
    assertTrue(
        saved.getSource().stream().anyMatch(source -> source.getTitle().equals(ExampleTrial.LOG)));
  }
}
