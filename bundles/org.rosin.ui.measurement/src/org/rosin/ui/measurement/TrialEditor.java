package org.rosin.ui.measurement;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.jspecify.annotations.Nullable;
import org.rosin.core.Phrase;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.measurement.TrialFiles;
import org.rosin.measurement.TrialKeys;
import org.rosin.model.input.Inputs;
import org.rosin.model.trial.Trial;
import org.rosin.ui.Skin;
import org.rosin.ui.Units;
import org.rosin.ui.Workspace;
import org.rosin.ui.editor.DocumentEditor;
import org.rosin.ui.editor.EditorPage;
import org.rosin.ui.form.Forms;
import org.rosin.ui.form.InputErrors;
import org.rosin.ui.form.InputForm;
import org.rosin.ui.report.ReportPage;
import org.rosin.ui.result.VerdictBar;

/** Edits a trial, and shows its analysis as the mapping changes. */
public final class TrialEditor extends DocumentEditor<Trial> {
  private @Nullable LiveTrial live;

  public TrialEditor() {
    super(Trial.class);
  }

  LiveTrial live() {
    return Objects.requireNonNull(live);
  }

  @Override
  protected List<EditorPage> createEditorPages() {
    return List.of(
        EditorPage.of("columns", "Columns", body -> new ColumnsPage(body, this)),
        EditorPage.of("applications", "Applications", body -> TrialPages.applications(body, this)),
        EditorPage.of("fit", "Fit and replay", body -> TrialPages.fit(body, this)),
        EditorPage.of("noise", "Squeal and judder", body -> TrialPages.noise(body, this)),
        new ReportPage(this));
  }

  @Override
  public void setFocus() {
    super.setFocus();
    // The design may have been edited in its own tab.
    live().refresh();
  }

  @Override
  protected void createHeader(Composite header) {
    live = new LiveTrial(header, this);
    Composite row = Forms.grid(header, 3);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(16, 0).applyTo(row);
    Label title = Forms.label(row, "");
    title.setFont(Skin.title());
    var state = new VerdictBar(row);
    var link = Forms.id(new Link(row, SWT.NONE), "verdict:input");
    link.setText("<a>Go to input</a>");
    link.setLinkForeground(Skin.accent());
    link.addListener(
        SWT.Selection, event -> live().latest().fault().ifPresent(fault -> reveal(fault.input())));
    Runnable refresh =
        () -> {
          Forms.say(title, document().isSetName() ? document().getName().strip() : getPartName());
          showState(state);
          Forms.show(
              link,
              live()
                  .latest()
                  .fault()
                  .filter(
                      fault ->
                          Inputs.all(document()).stream()
                              .anyMatch(input -> input.name().equals(fault.input())))
                  .isPresent());
        };
    live().onChange(row, refresh);
    Units.onChange(row, refresh);
  }

  private void showState(VerdictBar bar) {
    LiveTrial.Outcome latest = live().latest();
    if (live().stale()) {
      bar.showWorking();
    } else if (latest.fault().isPresent()) {
      bar.show("⚠ NO RESULT", Skin.warning(), InputErrors.titled(document(), latest.fault().get()));
    } else {
      Result all = latest.analysis().orElseThrow().all();
      bar.show(
          "✓ ANALYSED",
          Skin.good(),
          Phrase.of(
                  "rows: {}, applications: {}, warnings: {}",
                  all.value(TrialKeys.ROWS),
                  all.value(TrialKeys.APPLICATIONS),
                  all.findings().stream()
                      .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                      .count())
              .in(Units.current()));
    }
  }

  /** Asks for the log, the design or the recording. */
  void choose(String input, String title, String patterns) {
    Workspace.chooseToOpen(title, patterns, "*")
        .ifPresent(
            chosen ->
                editing().change(title, () -> TrialFiles.refer(document(), input, chosen, file())));
  }

  /** The fields of some groups of inputs. */
  void form(Composite parent, String... groups) {
    new InputForm(
        parent, editing(), this::document, spec -> List.of(groups).contains(spec.group()), true);
  }
}
