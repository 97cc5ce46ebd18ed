package org.rosin.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosin.design.template.Template;
import org.rosin.model.design.Design;
import org.rosin.ui.Workspace;
import org.rosin.ui.design.DesignEditor;
import org.rosin.ui.result.TextGrid;
import org.rosin.ui.vehicle.VehicleEditor;
import org.rosin.vehicle.VehicleTemplate;

class AdviceTest {
  @TempDir private Path folder;

  @AfterEach
  void reset() {
    Ui.reset();
  }

  /** Without duties an analysis is many times quicker. */
  private DesignEditor openDrum() {
    DesignEditor editor = Ui.openTemplate(folder, Template.named("drum-brake"));
    editor.editing().change("No duties", () -> editor.document().getDuties().clear());
    Ui.settle();
    return editor;
  }

  private static void enter(String id) {
    var key = new Event();
    key.keyCode = SWT.CR;
    Ui.find(id, TextGrid.class).notifyListeners(SWT.KeyDown, key);
  }

  @Test
  void aFailedCheckExplainsItselfAndTheAdviceIsOneUndoStep() {
    DesignEditor editor = openDrum();
    Ui.type("width", "40");
    Design before = editor.editing().snapshot();
    Ui.screenshot("advice-failing");
    Ui.inDialog(
        () -> enter("checks"),
        dialog -> {
          Ui.settle();
          Ui.screenshot("advice-explained");
          assertTrue(Ui.text("explain:check").contains("Governing case\thighest friction"));
          assertTrue(Ui.text("explain:value").contains("40 mm"));
          int height = Ui.find("explain:value", Control.class).computeSize(5000, SWT.DEFAULT).y;
          assertTrue(height >= 12 * Ui.text("explain:value").lines().count(), "each line has room");
          assertTrue(Ui.text("explain:influences").contains("Lining width\t40 mm\t42 mm"));
          Ui.press(dialog, "Show Advice");
        });
    Ui.screenshot("advice");
    // 60 mm x 0.5526 MPa / 0.7 MPa = 47.4 mm
    assertTrue(
        Ui.text("advice:list").contains("\tIncrease the lining width from 40 mm to 48 mm."),
        Ui.text("advice:list"));
    assertTrue(EcoreUtil.equals(before, editor.document()));
    Ui.click("advice:apply");
    assertEquals("✓ PASS", Ui.text("verdict"));
    assertTrue(Ui.text("advice:status").contains("no change is needed"));
    assertFalse(Ui.find("advice:apply", Button.class).isEnabled());
    editor.showPage("design");
    editor.editing().undo();
    assertTrue(EcoreUtil.equals(before, editor.document()));
  }

  @Test
  void aVehicleTakesAdviceToo() {
    Path file = folder.resolve("a.vehicle");
    VehicleTemplate.ALL.stream()
        .filter(template -> template.id().equals("bicycle"))
        .findFirst()
        .orElseThrow()
        .createFile(file);
    Workspace.setProject(folder);
    VehicleEditor editor = Ui.open(file, VehicleEditor.class);
    editor.editing().change("No duties", () -> editor.document().getDuties().clear());
    editor.editing().change("Ratio", () -> editor.document().setPedalRatio(2));
    Ui.settle();
    assertFalse(editor.result().orElseThrow().passed());
    editor.showPage("advice");
    // The first advice can be taken while the search goes on.
    Button apply = Ui.find("advice:apply", Button.class);
    Ui.waitUntil("the first advice", apply::isEnabled);
    Ui.click("advice:apply");
    assertTrue(editor.result().orElseThrow().passed());
  }

  @Test
  void aLiningIsChosenFromATableAndItsCurveIsTyped() {
    DesignEditor editor = openDrum();
    Ui.inDialog(
        () -> Ui.click("lining-table"),
        dialog -> {
          Ui.settle();
          Ui.screenshot("linings");
          Ui.type("linings:search", "resin-based");
          assertEquals("PASS", Ui.find("linings", Table.class).getItem(0).getText(0));
          Ui.press(dialog, "OK");
        });
    assertEquals("Resin-based pad", editor.document().getLining().getName());
    Ui.click("lining-details");
    Ui.inDialog(
        () -> Ui.click("edit-curve"),
        dialog -> {
          Ui.type("curve-table:x1", "300");
          Ui.type("curve-table:mu1", "0,3");
          Ui.type("curve-table:x2", "212 degF");
          Ui.type("curve-table:mu2", "3");
          assertTrue(Ui.text("curve-table:message").contains("Row 2"));
          Ui.type("curve-table:mu2", "0.4");
          Ui.screenshot("curve-table");
          Ui.press(dialog, "OK");
        });
    assertEquals(100, editor.document().getLining().getCurveTemperatures().get(0), 1e-9);
    assertEquals(List.of(0.4, 0.3), editor.document().getLining().getMuByTemperature());
    editor.editing().undo();
    assertTrue(editor.document().getLining().getMuByTemperature().isEmpty());
    editor.showPage("optimize");
    Ui.choose("study:method", "CSD (steepest descent)");
    Ui.screenshot("method");
  }

  @Test
  void aFormulaIsSolvedByEitherMethod() throws PartInitException {
    IViewPart view = Workspace.page().showView("org.rosin.ui.design.calculators");
    Ui.choose("calculator", "Optimize a formula");
    for (String method : List.of("SQP (usual)", "CSD (steepest descent)")) {
      Ui.choose("formula:method", method);
      Ui.click("formula:run");
      // The greatest x y on x + 2 y = 8 is 4 x 2.
      assertEquals(
          8, Double.parseDouble(Ui.text("values").replaceAll("(?s).*objective\t", "")), 1e-4);
    }
    Ui.screenshot("solve");
    Ui.type("formula:objective", "x*z");
    assertTrue(Ui.text("formula:status").startsWith("✕ Formula"), Ui.text("formula:status"));
    Workspace.page().hideView(view);
  }
}
