package org.rosin.ui.design.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.rosin.project.ProjectFolder;
import org.rosin.report.ReportFormat;
import org.rosin.report.ReportOptions;
import org.rosin.report.Reports;
import org.rosin.report.compare.SideBySide;
import org.rosin.ui.HelpTopic;
import org.rosin.ui.Messages;
import org.rosin.ui.Units;
import org.rosin.ui.Workspace;
import org.rosin.ui.form.Forms;
import org.rosin.ui.report.ReportExport;
import org.rosin.ui.run.BackgroundRunner;

/** Several of the project's designs side by side, as they are saved. */
public final class CompareView extends ViewPart implements HelpTopic {
  public static final String ID = "org.rosin.ui.design.compare";

  private @Nullable Content content;

  @Override
  public void createPartControl(Composite parent) {
    content = new Content(parent);
  }

  @Override
  public String helpPage() {
    return "reports.md";
  }

  @Override
  public void setFocus() {
    if (content != null) {
      content.list.setFocus();
    }
  }

  /** Ticks the designs among these files. Fewer than two are made up with others of the project. */
  public void compare(List<Path> files) {
    if (content != null) {
      content.tick(files);
    }
  }

  private static List<Path> designs() {
    return Workspace.project().map(folder -> new ProjectFolder(folder).designs()).orElse(List.of());
  }

  private static final class Content {
    private static final int SIDE_WIDTH = 250;

    /** In the order of ticking, since changes count from the first. */
    private final List<Path> ticked = new ArrayList<>();

    private final BackgroundRunner runner;
    private final Table list;
    private final Button differences;
    private final Button export;
    private final Label note;
    private final ComparisonTabs tabs;
    private @Nullable SideBySide comparison;

    Content(Composite parent) {
      runner = new BackgroundRunner(parent, "The comparison");
      Composite panes = Forms.grid(parent, 2);
      Composite side = Forms.grid(panes, 1);
      GridLayoutFactory.fillDefaults().extendedMargins(12, 4, 4, 10).applyTo(side);
      GridDataFactory.fillDefaults().grab(false, true).hint(SIDE_WIDTH, 100).applyTo(side);
      Forms.heading(side, "Designs");
      list = Forms.id(Forms.fill(new Table(side, SWT.CHECK | SWT.BORDER)), "compare-designs");
      note = Forms.id(Forms.note(side, ""), "compare-note");
      differences = Forms.id(new Button(side, SWT.CHECK), "compare-differences");
      differences.setText("Only what differs");
      differences.setSelection(true);
      export = Forms.button(side, "Export…", "compare-export", this::export);

      tabs = new ComparisonTabs(panes);

      list.addListener(
          SWT.Selection,
          event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
              toggle((Path) item.getData(), item.getChecked());
            }
          });
      differences.addListener(SWT.Selection, event -> display());
      Units.onChange(parent, this::display);
      Workspace.onFilesChange(parent, this::refresh);
      tick(List.of());
    }

    private void toggle(Path file, boolean on) {
      ticked.remove(file);
      if (on) {
        ticked.add(file);
      }
      analyse();
    }

    void tick(List<Path> files) {
      List<Path> all = designs();
      List<Path> wanted = files.stream().filter(all::contains).toList();
      List<Path> chosen =
          Stream.of(wanted, ticked, all)
              .flatMap(List::stream)
              .distinct()
              .limit(Math.max(2, wanted.isEmpty() ? ticked.size() : wanted.size()))
              .toList();
      ticked.clear();
      ticked.addAll(chosen);
      refresh();
    }

    private void refresh() {
      List<Path> all = designs();
      ticked.retainAll(all);
      list.removeAll();
      for (Path file : all) {
        var item = new TableItem(list, SWT.NONE);
        item.setText(Workspace.project().orElseThrow().relativize(file).toString());
        item.setData(file);
        item.setChecked(ticked.contains(file));
      }
      analyse();
    }

    private void analyse() {
      if (ticked.size() < 2 || ticked.size() > SideBySide.MOST) {
        runner.cancel();
        clear("Tick 2 to " + SideBySide.MOST + " designs of the project.");
        return;
      }
      List<Path> files = List.copyOf(ticked);
      tabs.setStale();
      runner.run(
          progress -> SideBySide.of(files, progress),
          done -> {
            comparison = done;
            display();
          },
          fault -> clear(Messages.text(fault)));
    }

    private void clear(String reason) {
      comparison = null;
      export.setEnabled(false);
      Forms.say(note, "");
      tabs.showMessage(reason);
    }

    private void display() {
      if (comparison != null) {
        export.setEnabled(true);
        Forms.say(
            note,
            "Shown as saved. Changes are relative to "
                + comparison.names().get(0)
                + ", which was ticked first.");
        note.getParent().layout();
        tabs.show(comparison, differences.getSelection());
      }
    }

    private void export() {
      SideBySide shown = Objects.requireNonNull(comparison);
      var options = new ReportOptions(Optional.of(Units.current()), false);
      ReportExport.ask(
          "Export Comparison",
          "comparison",
          List.of(ReportFormat.values()),
          progress -> Reports.comparison(shown, options));
    }
  }
}
