package org.rosin.ui.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.rosin.core.units.UnitSystem;
import org.rosin.project.Change;
import org.rosin.project.FileChange;
import org.rosin.project.History;
import org.rosin.project.ProjectFolder;
import org.rosin.project.Version;
import org.rosin.ui.Debouncer;
import org.rosin.ui.Messages;
import org.rosin.ui.Skin;
import org.rosin.ui.Units;
import org.rosin.ui.Workspace;
import org.rosin.ui.editor.OpenDocuments;
import org.rosin.ui.form.Forms;
import org.rosin.ui.result.GridCell;
import org.rosin.ui.result.TextGrid;
import org.rosin.ui.run.BackgroundRunner;

/** Two versions, or one and the present, compared in engineering terms. */
@SuppressWarnings("NullAway.Init") // The widgets are made in createPartControl.
public final class ChangesView extends ViewPart {
  private static final String ID = "org.rosin.ui.project.changes";

  private Label title;
  private Label note;
  private TextGrid sheet;
  private BackgroundRunner runner;
  private Runnable refresh = () -> {};

  static void open(ProjectFolder project, Version from, Optional<Version> to) {
    try {
      if (to.isPresent() || Workspace.saveAll()) {
        var view = (ChangesView) Workspace.page().showView(ID);
        view.refresh = () -> view.compare(project, from, to);
        view.refresh.run();
      }
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite column = Forms.scrolled(Forms.grid(parent, 1));
    title = Forms.note(column, "Changes");
    title.setFont(Skin.title());
    title.setForeground(Skin.text());
    note =
        Forms.id(
            Forms.note(
                column, "Select one or two versions in the Versions view, and press Compare."),
            "changes-note");
    Label unsaved = Forms.id(Forms.note(column, ""), "changes-unsaved");
    var follow =
        new Debouncer(
            column,
            () ->
                Forms.say(
                    unsaved,
                    OpenDocuments.unsaved().isEmpty()
                        ? ""
                        : "⚠ Unsaved edits are not compared. Save them to see their effect."));
    OpenDocuments.onChange(column, follow::restart);
    Workspace.onFilesChange(column, follow::restart);
    sheet = Forms.id(new TextGrid(column, TextGrid.EVEN), "changes");
    runner = new BackgroundRunner(column, "Comparing");
    Units.onChange(column, () -> refresh.run());
    Workspace.onFilesChange(column, () -> refresh.run());
    Workspace.onProjectChange(column, () -> Workspace.page().hideView(this));
  }

  private void compare(ProjectFolder project, Version from, Optional<Version> to) {
    UnitSystem units = Units.current();
    History history = project.history();
    String after = to.map(Version::title).orElse("Present");
    Forms.say(title, from.title() + " → " + after);
    Forms.say(note, "Comparing…");
    sheet.setStale(true);
    runner.run(
        progress ->
            to.map(version -> history.compare(from, version, units, progress))
                .orElseGet(() -> history.compare(from, units, progress)),
        changes -> {
          Forms.say(
              note,
              changes.isEmpty()
                  ? "Nothing differs."
                  : Stream.concat(Stream.of(from), to.stream())
                      .map(ChangesView::describe)
                      .collect(Collectors.joining("\n")));
          sheet.setRows(
              changes.stream().flatMap(file -> rows(file, from.title(), after).stream()).toList());
          sheet.setStale(false);
        },
        fault -> Forms.say(note, "⚠ " + Messages.text(fault)));
  }

  private static String describe(Version version) {
    return version.title()
        + ", "
        + version.dateText()
        + ", "
        + version.author()
        + ": "
        + version.comment();
  }

  private static List<TextGrid.Row> rows(FileChange file, String before, String after) {
    var rows = new ArrayList<TextGrid.Row>();
    rows.add(
        TextGrid.Row.of(
            GridCell.of(file.name()).strong(),
            GridCell.of(file.kind().word()).muted(),
            GridCell.of(file.note()).muted()));
    file.groups()
        .forEach(
            (heading, changes) -> {
              rows.add(
                  new TextGrid.Row(
                      Stream.of(heading, before, after)
                          .map(text -> GridCell.of(text).in(Skin.accent()).strong())
                          .toList(),
                      "",
                      null));
              for (Change change : changes) {
                rows.add(
                    TextGrid.Row.of(
                        GridCell.of(change.label()),
                        value(change.before()),
                        value(change.after())));
              }
            });
    return rows;
  }

  private static GridCell value(String text) {
    return text.isEmpty()
        ? GridCell.of("(none)").muted()
        : GridCell.of(text).in(text.startsWith("FAIL") ? Skin.bad() : Skin.text());
  }

  @Override
  public void setFocus() {
    sheet.setFocus();
  }
}
