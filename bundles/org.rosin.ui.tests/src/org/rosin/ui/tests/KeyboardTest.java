package org.rosin.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import java.util.HashMap;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosin.design.template.Template;
import org.rosin.ui.Workspace;

/** What a user without a mouse depends on. */
class KeyboardTest {
  /** The test harness brings Eclipse's IDE bundle, which adds these. The product has neither. */
  private static final String OF_THE_HARNESS = "Restart|Open Projects from File System.*";

  @TempDir Path folder;

  @AfterEach
  void reset() {
    Ui.reset();
  }

  @Test
  void noTwoItemsOfAMenuShareAMnemonic() {
    assertDistinctMnemonics(Workspace.page().getWorkbenchWindow().getShell().getMenuBar());
  }

  private static void assertDistinctMnemonics(Menu menu) {
    var taken = new HashMap<Character, String>();
    for (MenuItem item : menu.getItems()) {
      char key = Character.toLowerCase(LegacyActionTools.extractMnemonic(item.getText()));
      boolean ours = !item.getText().replace("&", "").matches(OF_THE_HARNESS);
      if (ours && key != LegacyActionTools.MNEMONIC_NONE) {
        assertNull(taken.put(key, item.getText()), item.getText());
      }
      Menu below = item.getMenu();
      if (below != null) {
        below.notifyListeners(SWT.Show, new Event());
        assertDistinctMnemonics(below);
        below.notifyListeners(SWT.Hide, new Event());
      }
    }
  }

  @Test
  void theArrowKeysChooseATemplateAndTabSelectsItsName() {
    Workspace.setProject(folder);
    Ui.inDialog(
        () -> Ui.command("org.rosin.ui.design.new"),
        dialog -> {
          Button first = Ui.find("new:" + Template.all().get(0).id(), Button.class);
          traverse(first, SWT.ARROW_RIGHT, SWT.TRAVERSE_ARROW_NEXT);
          traverse(first, SWT.TAB, SWT.TRAVERSE_TAB_NEXT);
          Text name = Ui.find("new:name", Text.class);
          name.notifyListeners(SWT.FocusIn, new Event());
          assertEquals(Template.all().get(1).title(), name.getSelectionText());
        });
  }

  private static void traverse(Control from, int key, int detail) {
    var event = new Event();
    event.keyCode = key;
    event.detail = detail;
    from.notifyListeners(SWT.Traverse, event);
  }

  @Test
  void closeTakesAViewAmongTheEditors() throws PartInitException {
    String id = "org.rosin.ui.project.changes";
    Workspace.page().showView(id);
    Ui.command("org.eclipse.ui.file.close");
    assertNull(Workspace.page().findView(id));
  }
}
