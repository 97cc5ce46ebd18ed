package org.rosin.ui.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.rosin.project.ProjectFolder;
import org.rosin.project.Version;
import org.rosin.ui.HelpTopic;
import org.rosin.ui.Messages;
import org.rosin.ui.Skin;
import org.rosin.ui.Workspace;
import org.rosin.ui.form.Forms;
import org.rosin.ui.run.BackgroundRunner;

/** The versions of the open project, newest first. */
@SuppressWarnings("NullAway.Init") // The widgets are made in createPartControl.
public final class VersionsView extends ViewPart implements HelpTopic {
  private static final Listing NONE =
      new Listing(Optional.empty(), List.of(), "Versions are kept in a project.");

  private static final int PADDING = 14;
  private static final int BAR_ROOM = 4;
  private static final int WIDE = 400;
  private static final int LONGEST_DETAIL = 60;

  private Listing listing = NONE;
  private boolean wide;
  private Table table;
  private Label state;
  private Label details;
  private Button compare;
  private Button more;
  private BackgroundRunner reader;

  private record Listing(Optional<ProjectFolder> project, List<Version> newestFirst, String state) {
    static Listing of(ProjectFolder project) {
      var versions = new ArrayList<>(project.history().versions());
      Collections.reverse(versions);
      String state =
          versions.isEmpty()
              ? "No version has been saved yet."
              : project
                  .history()
                  .current()
                  .map(version -> "The files are version " + version.number() + ".")
                  .orElse("There are unversioned changes.");
      return new Listing(Optional.of(project), versions, state);
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite body = Forms.grid(parent, 1);
    GridLayoutFactory.fillDefaults().margins(6, 6).spacing(0, 4).applyTo(body);
    state = Forms.id(Forms.note(body, NONE.state), "versions-state");
    table =
        Forms.id(
            Forms.fill(new Table(body, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL)), "versions");
    table.setHeaderVisible(true);
    List.of("No.", "Comment", "Date", "Author")
        .forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
    table.addListener(SWT.Resize, event -> fitColumns());
    // GTK also asks for rows while they are being removed.
    table.addListener(
        SWT.SetData,
        event -> {
          if (event.index >= 0 && event.index < listing.newestFirst.size()) {
            fill((TableItem) event.item, listing.newestFirst.get(event.index));
          }
        });
    table.addListener(SWT.Selection, event -> showSelection());
    table.addListener(SWT.DefaultSelection, event -> compare());
    table.setMenu(createMenu());
    details = Forms.id(Forms.note(body, ""), "version-details");
    Composite buttons = Forms.grid(body, 3);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(4, 0).applyTo(buttons);
    Forms.fillWidth(
        Forms.button(
            buttons,
            "Save…",
            "save-version",
            () -> Messages.attempt("No version was saved", VersionActions::save)));
    compare = Forms.button(buttons, "Compare", "compare-versions", this::compare);
    compare.setToolTipText(
        "Compare the selected version with the present, or two selected versions");
    more = Forms.button(buttons, "▾", "version-menu", () -> table.getMenu().setVisible(true));
    more.setToolTipText("Restore, or name as a release");
    reader = new BackgroundRunner(body, "Reading the versions");
    Workspace.onFilesChange(body, this::read);
    showSelection();
    read();
  }

  /** The comment takes the room that is left. A narrow view has the day alone, and no author. */
  private void fitColumns() {
    int room = table.getClientArea().width - BAR_ROOM;
    wide = room > WIDE;
    var gc = new GC(table);
    int number = gc.stringExtent("No.").x + PADDING;
    int date = gc.stringExtent(wide ? "0000-00-00 00:00" : "0000-00-00").x + PADDING;
    gc.dispose();
    int author = wide ? room / 5 : 0;
    int[] widths = {number, Math.max(PADDING, room - number - date - author), date, author};
    for (int i = 0; i < widths.length; i++) {
      table.getColumn(i).setWidth(widths[i]);
    }
    table.clearAll();
  }

  private void fill(TableItem item, Version version) {
    String comment =
        (version.release().isEmpty() ? "" : version.release() + ": ") + version.summary();
    item.setText(
        new String[] {
          String.valueOf(version.number()),
          fitted(comment),
          wide ? version.dateText() : version.dateText().replaceFirst(" .*", ""),
          version.author()
        });
    item.setFont(version.release().isEmpty() ? null : Skin.bold());
  }

  private String fitted(String comment) {
    var gc = new GC(table);
    int length = Math.min(comment.length(), WIDE);
    while (length > 1
        && gc.stringExtent(cut(comment, length)).x > table.getColumn(1).getWidth() - PADDING / 2) {
      length--;
    }
    gc.dispose();
    return cut(comment, length);
  }

  private static String cut(String text, int length) {
    return text.length() > length ? text.substring(0, length) + "…" : text;
  }

  private Menu createMenu() {
    var menu = new Menu(table);
    addItem(menu, "&Compare", (project, version) -> compare());
    addItem(menu, "&Name as Release…", VersionActions::release);
    addItem(
        menu,
        "Restore &All Files…",
        (project, version) -> VersionActions.restore(project, version, Optional.empty()));
    addItem(menu, "Restore &One File…", VersionActions::restoreOne);
    menu.addListener(
        SWT.Show,
        event ->
            Arrays.stream(menu.getItems())
                .forEach(
                    item ->
                        item.setEnabled(
                            selection().size() == 1
                                || (menu.indexOf(item) == 0 && compare.isEnabled()))));
    return menu;
  }

  private void addItem(Menu menu, String text, BiConsumer<ProjectFolder, Version> action) {
    var item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(
        SWT.Selection,
        event -> listing.project.ifPresent(project -> action.accept(project, selection().get(0))));
  }

  private void read() {
    Optional<ProjectFolder> project = Projects.current();
    reader.run(
        progress -> project.map(Listing::of).orElse(NONE),
        this::show,
        fault -> show(new Listing(project, List.of(), "⚠ " + Messages.text(fault))));
  }

  private void show(Listing now) {
    Listing before = listing;
    listing = now;
    Forms.say(state, now.state);
    if (!now.newestFirst.equals(before.newestFirst)) {
      table.setItemCount(now.newestFirst.size());
      table.clearAll();
      if (now.newestFirst.size() != before.newestFirst.size()) {
        table.setSelection(0);
      }
    }
    showSelection();
  }

  /** Oldest first. */
  private List<Version> selection() {
    return Arrays.stream(table.getSelectionIndices())
        .mapToObj(listing.newestFirst::get)
        .sorted(Comparator.comparingInt(Version::number))
        .toList();
  }

  private void showSelection() {
    List<Version> selected = selection();
    compare.setEnabled(selected.size() == 1 || selected.size() == 2);
    more.setEnabled(selected.size() == 1);
    Forms.say(
        details,
        selected.size() == 1
            ? cut(selected.get(0).summary(), LONGEST_DETAIL)
                + "\n"
                + selected.get(0).dateText()
                + ", "
                + selected.get(0).author()
                + "\nContent "
                + Version.brief(selected.get(0).content())
            : "");
    table.setToolTipText(selected.size() == 1 ? Messages.literal(selected.get(0).summary()) : "");
  }

  private void compare() {
    List<Version> selected = selection();
    if (compare.isEnabled()) {
      listing.project.ifPresent(
          project ->
              ChangesView.open(project, selected.get(0), selected.stream().skip(1).findFirst()));
    }
  }

  @Override
  public String helpPage() {
    return "projects.md";
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }
}
