package org.rosin.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosin.design.template.Template;
import org.rosin.model.machine.LoadKind;
import org.rosin.ui.Workspace;
import org.rosin.ui.chart.FigureCanvas;
import org.rosin.ui.design.DesignEditor;
import org.rosin.ui.editor.OpenDocuments;
import org.rosin.ui.form.Forms;

/** The screen never disagrees with the verdict. */
class AgreementTest {
  @TempDir Path folder;

  @AfterEach
  void reset() {
    Ui.reset();
  }

  private DesignEditor open(String page) {
    DesignEditor editor = Ui.openTemplate(folder, Template.named("drum-brake"));
    editor.showPage(page);
    Ui.settle();
    return editor;
  }

  @Test
  void aChoiceInAnOpenListCountsAsTheListCloses() {
    DesignEditor editor = open("machine");
    editor.reveal("machine.loads.1.kind");
    var list =
        (CCombo)
            Forms.tree(Ui.find("loads", Table.class))
                .filter(CCombo.class::isInstance)
                .findFirst()
                .orElseThrow();
    LoadKind before = editor.document().getMachine().getLoads().get(0).getKind();
    list.setListVisible(true);
    list.select((list.getSelectionIndex() + 1) % list.getItemCount());
    list.notifyListeners(SWT.Selection, new Event());
    list.setListVisible(false);
    Ui.waitUntil(
        "the choice", () -> editor.document().getMachine().getLoads().get(0).getKind() != before);
  }

  @Test
  void unreadTextKeepsItsMarkAndWithholdsTheVerdict() {
    DesignEditor editor = open("machine");
    Ui.typeCell("stages", "machine.stages.1.ratio", "40 to one?");
    Ui.typeCell("stages", "machine.stages.1.efficiency", "94");
    Ui.click("parts:add");
    Ui.click("parts:remove");
    Ui.screenshot("unread-cell");
    TableItem row = Ui.find("stages", Table.class).getItem(0);
    assertTrue(IntStream.range(0, 6).mapToObj(row::getText).anyMatch("✕ 40 to one?"::equals));
    assertEquals("machine.stages.1.ratio", editor.analysis().fault().orElseThrow().input());

    Ui.type("machine.loads.1.falls", "two");
    Ui.typeCell("stages", "machine.stages.1.ratio", "40");
    assertEquals("two", Ui.text("machine.loads.1.falls"));
    assertEquals("machine.loads.1.falls", editor.analysis().fault().orElseThrow().input());

    Ui.find("loads", Table.class).select(0);
    Ui.click("loads:remove");
    assertTrue(editor.editing().problem("machine.loads.1.falls").isEmpty(), "It goes with its row");
  }

  @Test
  void unreadTextGivesNoCandidateNoReportAndNoVersion() {
    DesignEditor editor = open("machine");
    Ui.typeCell("loads", "machine.loads.1.mass", "40 tons?");
    editor.showPage("candidates");
    Ui.settle();
    assertTrue(
        Ui.text("candidates:status").startsWith("✕ Moving load 1: mass"),
        Ui.text("candidates:status"));
    assertFalse(Ui.find("candidates:apply", Button.class).isEnabled());
    editor.showPage("report");
    Ui.settle();
    assertEquals("", Ui.text("report-contents"));
    assertEquals(Set.of(editor.file()), OpenDocuments.unsaved());
    assertTrue(
        Ui.answer("OK", () -> assertFalse(Workspace.saveAll())).contains("Moving load 1: mass"));
  }

  @Test
  void aPageKeepsItsPlaceAndNoInputTakesTheKeyboard() {
    DesignEditor editor = open("design");
    var column =
        (ScrolledComposite) Ui.find("device", Combo.class).getParent().getParent().getParent();
    column.setOrigin(0, 120);
    for (String page : List.of("machine", "duty", "optimize", "design")) {
      editor.showPage(page);
      editor.setFocus();
      Ui.settle();
      Control focused = Display.getCurrent().getFocusControl();
      assertFalse(focused instanceof Combo || focused instanceof Text, page);
    }
    assertEquals(120, column.getOrigin().y);
  }

  @Test
  void noPictureOutlastsWhatItShows() {
    DesignEditor editor = open("machine");
    FigureCanvas schematic = Ui.find("schematic", FigureCanvas.class);
    assertTrue(schematic.figure().isPresent());
    Ui.typeCell("loads", "machine.loads.1.mass", "");
    assertTrue(schematic.figure().isEmpty());
    editor.editing().undo();

    editor.showPage("design");
    CTabFolder views = Ui.find("design:views", CTabFolder.class);
    BooleanSupplier hasTab =
        () -> Arrays.stream(views.getItems()).anyMatch(tab -> tab.getText().contains("Actuator"));
    assertEquals(editor.document().getActuator() != null, hasTab.getAsBoolean());
    Ui.click(hasTab.getAsBoolean() ? "actuator:remove" : "actuator:add");
    assertEquals(editor.document().getActuator() != null, hasTab.getAsBoolean());
  }
}
