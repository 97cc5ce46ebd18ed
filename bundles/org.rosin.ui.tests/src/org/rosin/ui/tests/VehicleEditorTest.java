package org.rosin.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosin.core.result.Check;
import org.rosin.core.result.Result;
import org.rosin.model.input.Assignment;
import org.rosin.model.input.Inputs;
import org.rosin.ui.Workspace;
import org.rosin.ui.design.DesignEditor;
import org.rosin.ui.vehicle.VehicleEditor;
import org.rosin.vehicle.VehicleTemplate;

class VehicleEditorTest {
  @TempDir private Path folder;

  @AfterEach
  void reset() {
    Ui.reset();
  }

  private VehicleEditor open(int template) {
    Path file = folder.resolve("my.vehicle");
    VehicleTemplate.ALL.get(template).createFile(file);
    return Ui.open(file, VehicleEditor.class);
  }

  private static Result result(VehicleEditor editor) {
    Ui.settle();
    return editor.result().orElseThrow();
  }

  @Test
  void aVehicleFollowsWhatIsTypedIntoItsBrake() throws IOException {
    VehicleEditor editor = open(0);
    double before = result(editor).value("front-torque");
    assertTrue(result(editor).passed());
    Ui.screenshot("vehicle");
    editor.showPage("duty");
    Ui.screenshot("vehicle-duty");
    DesignEditor brake = Ui.open(folder.resolve("my-front.brake"), DesignEditor.class);
    Ui.type("piston-diameter", "28.5 mm");
    assertEquals(before / 4, result(editor).value("front-torque"), 1e-9);
    assertEquals(Check.Status.FAILED, result(editor).check("lock-order").orElseThrow().status());
    Ui.type("outer-radius", "15o");
    Ui.settle();
    assertTrue(editor.result().isEmpty(), "unread text in a brake withholds the vehicle's verdict");
    Workspace.page().closeEditor(brake, false);
    assertEquals(before, result(editor).value("front-torque"), 1e-9);
    Files.delete(folder.resolve("my-rear.brake"));
    Workspace.filesChanged();
    Ui.settle();
    assertTrue(editor.result().isEmpty());
    assertTrue(Ui.text("verdict:reason").contains("my-rear.brake"), Ui.text("verdict:reason"));
  }

  private static void waitForMark(String mark) {
    Tree tree = Ui.find("navigator", Tree.class);
    Ui.waitUntil(
        "the mark \"" + mark + "\"",
        () ->
            Arrays.stream(tree.getItems())
                .flatMap(group -> Arrays.stream(group.getItems()))
                .anyMatch(item -> item.getText().equals(mark + "my.vehicle")));
  }

  @Test
  void theMarkOfAVehicleFollowsItsBrake() {
    open(2);
    Workspace.setProject(folder);
    waitForMark("✓ ");
    DesignEditor brake = Ui.open(folder.resolve("my-front.brake"), DesignEditor.class);
    Ui.type("rotor-thickness", "0.1");
    waitForMark("");
    Workspace.page().saveEditor(brake, false);
    waitForMark("✕ ");
  }

  @Test
  void theReportFollowsABrakeThatIsEditedAndClosedUnsaved() {
    VehicleEditor editor = open(2);
    editor.showPage("report");
    Ui.waitUntil("the report", () -> !Ui.text("report-contents").isEmpty());
    DesignEditor brake = Ui.open(folder.resolve("my-front.brake"), DesignEditor.class);
    Ui.type("outer-radius", "-1");
    Workspace.page().activate(editor);
    Ui.waitUntil("the refusal", () -> Ui.text("report-contents").isEmpty());
    Workspace.page().closeEditor(brake, false);
    Ui.waitUntil("the report on the saved brake", () -> !Ui.text("report-contents").isEmpty());
  }

  @Test
  void anOptimumGoesIntoTheVehicleAndItsBrake() {
    VehicleEditor editor = open(1);
    editor
        .editing()
        .change(
            "Study",
            () -> {
              editor.document().getDuties().clear();
              Assignment.apply(
                  editor.document(),
                  Stream.of(
                          "bias=40",
                          "studies.1.starts=1",
                          "studies.1.variables.1.input=bias",
                          "studies.1.variables.1.lower=40",
                          "studies.1.variables.1.upper=75",
                          "studies.1.variables.2.input=axles.2.design.rotor-thickness",
                          "studies.1.variables.2.lower=3",
                          "studies.1.variables.2.upper=4")
                      .map(Assignment::parse)
                      .toList());
            });
    assertFalse(result(editor).passed());
    editor.showPage("optimize");
    Ui.click("optimum:run");
    Ui.screenshot("vehicle-optimum");
    Ui.click("optimum:apply");
    assertTrue(result(editor).passed());
    DesignEditor brake = Ui.open(folder.resolve("my-rear.brake"), DesignEditor.class);
    assertEquals(0.003, Inputs.find(brake.document(), "rotor-thickness").number(), 1e-6);
    brake.editing().undo();
    assertEquals(0.004, Inputs.find(brake.document(), "rotor-thickness").number(), 1e-9);
  }
}
