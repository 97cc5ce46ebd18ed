package org.rosin.ui.form;

import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;

/**
 * Selects the text of a field that is reached by Tab or by its mnemonic, so that typing replaces
 * it. GTK would put the caret before it, and a 2 typed at 150 would give 2150.
 */
public final class SelectOnTab {
  private static final Set<Integer> MOVES =
      Set.of(SWT.TRAVERSE_TAB_NEXT, SWT.TRAVERSE_TAB_PREVIOUS, SWT.TRAVERSE_MNEMONIC);

  private boolean moving;

  private SelectOnTab() {}

  /** For every field of a display. */
  public static void install(Display display) {
    var tabbing = new SelectOnTab();
    display.addFilter(SWT.Traverse, event -> tabbing.moving = MOVES.contains(event.detail));
    display.addFilter(SWT.KeyUp, event -> tabbing.moving = false);
    display.addFilter(SWT.MouseDown, event -> tabbing.moving = false);
    display.addFilter(SWT.FocusIn, tabbing::arrive);
  }

  private void arrive(Event event) {
    if (moving) {
      selectLine(event.widget);
    }
  }

  /**
   * Gives the keyboard to the first field of a dialog that is about to open, ready to be typed
   * over.
   */
  public static void start(Control top) {
    Forms.tree(top)
        .filter(Text.class::isInstance)
        .findFirst()
        .ifPresent(
            field -> {
              field.setFocus();
              selectLine(field);
            });
  }

  /** Notes of several lines are added to, not replaced. */
  private static void selectLine(Widget widget) {
    if (widget instanceof Text field && (field.getStyle() & SWT.SINGLE) != 0) {
      field.selectAll();
    }
  }
}
