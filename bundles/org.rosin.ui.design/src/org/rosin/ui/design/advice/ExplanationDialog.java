package org.rosin.ui.design.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.rosin.core.InputException;
import org.rosin.core.result.Check;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Table;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.document.Document;
import org.rosin.model.io.Resolver;
import org.rosin.model.kind.DocumentKinds;
import org.rosin.study.advice.Explanation;
import org.rosin.study.advice.Influence;
import org.rosin.ui.Debouncer;
import org.rosin.ui.Messages;
import org.rosin.ui.Skin;
import org.rosin.ui.Units;
import org.rosin.ui.design.LinkedEditors;
import org.rosin.ui.editor.DocumentEditor;
import org.rosin.ui.form.Forms;
import org.rosin.ui.form.InputErrors;
import org.rosin.ui.result.GridCell;
import org.rosin.ui.result.TextGrid;
import org.rosin.ui.run.BackgroundRunner;

/** A check's case, limit and formula, and the inputs that move it most. */
public final class ExplanationDialog extends Dialog {
  private static final int ADVISE = IDialogConstants.CLIENT_ID;

  private final DocumentEditor<?> editor;
  private final Check check;

  private ExplanationDialog(DocumentEditor<?> editor, Check check) {
    super(Messages.shell());
    this.editor = editor;
    this.check = check;
  }

  /** Explains a check of the editor's document as it stands. */
  public static void open(DocumentEditor<?> editor, Check check) {
    Debouncer.flushAll();
    new ExplanationDialog(editor, check).open();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return new Point(convertWidthInCharsToPixels(125), convertHeightInCharsToPixels(36));
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(check.label());
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = Forms.fill(Forms.grid(parent, 1));
    Composite column = Forms.scrolled(area);
    Composite sections = Forms.grid(column, 1);
    Label status = Forms.id(Forms.note(column, "Working it out…"), "explain:status");
    var runner = new BackgroundRunner(area, "The explanation");
    Consumer<InputException> refuse =
        fault -> Forms.say(status, "✕ " + InputErrors.titled(editor.document(), fault));
    if (!editor.editing().problems().isEmpty()) {
      refuse.accept(editor.editing().problems().get(0));
      return area;
    }
    Document document = editor.editing().snapshot();
    Resolver files = LinkedEditors.files(editor);
    UnitSystem units = Units.current();
    runner.run(
        progress ->
            Explanation.of(
                document,
                files,
                DocumentKinds.of(document).analyse(document, files, Detail.FULL, progress),
                check.name(),
                units),
        explanation -> {
          explanation.sections().forEach(section -> show(sections, section));
          Forms.say(status, "Looking for the inputs that move it most…");
          runner.run(
              progress -> Influence.on(explanation.check(), document, files, progress),
              influences -> {
                Forms.say(
                    status,
                    influences.isEmpty()
                        ? "No small change of an input moves this check."
                        : "Click an input to go to it.");
                if (!influences.isEmpty()) {
                  show(sections, influences);
                }
              },
              refuse);
        },
        refuse);
    return area;
  }

  private static void show(Composite parent, Table section) {
    grid(parent, section, 1)
        .setRows(
            section.rows().stream()
                .map(
                    row ->
                        TextGrid.Row.of(
                            GridCell.of(row.get(0).in(Units.current())).muted(),
                            GridCell.of(row.get(1).in(Units.current()))))
                .toList());
  }

  private void show(Composite parent, List<Influence> influences) {
    Table table = Influence.table(influences);
    var rows = new ArrayList<TextGrid.Row>();
    rows.add(
        new TextGrid.Row(cells(table.headings()).stream().map(GridCell::muted).toList(), "", null));
    for (int i = 0; i < influences.size(); i++) {
      String name = influences.get(i).input().name();
      List<GridCell> cells =
          cells(table.rows().get(i).stream().map(cell -> cell.in(Units.current())).toList());
      cells.set(0, cells.get(0).in(Skin.accent()));
      rows.add(
          new TextGrid.Row(
              cells,
              name,
              () -> {
                close();
                LinkedEditors.reveal(editor, name);
              }));
    }
    grid(parent, table, 0).setRows(rows);
  }

  private static List<GridCell> cells(List<String> texts) {
    var cells = new ArrayList<>(texts.stream().map(GridCell::number).toList());
    cells.set(0, GridCell.of(texts.get(0)));
    return cells;
  }

  private static TextGrid grid(Composite parent, Table table, int flexible) {
    Forms.heading(parent, table.title());
    return Forms.id(new TextGrid(parent, flexible), "explain:" + table.name());
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, ADVISE, "Show &Advice", false);
    createButton(parent, CANCEL, "Close", true);
  }

  @Override
  protected void buttonPressed(int id) {
    close();
    if (id == ADVISE) {
      editor.showPage(AdvicePage.ID);
    }
  }
}
