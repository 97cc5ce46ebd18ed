package org.rosin.ui.instrument.guitar;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.result.Result;
import org.rosin.model.instrument.Instrument;
import org.rosin.signal.Signal;
import org.rosin.ui.Skin;
import org.rosin.ui.Workspace;
import org.rosin.ui.form.Editing;
import org.rosin.ui.form.Forms;
import org.rosin.ui.form.InputErrors;
import org.rosin.ui.instrument.InstrumentEditor;
import org.rosin.ui.result.ChartTabs;
import org.rosin.ui.result.ResultView;
import org.rosin.ui.result.ResultView.Part;
import org.rosin.ui.run.BackgroundRunner;
import org.rosin.ui.sound.PlayBar;

/**
 * Play buttons, charts and results of a guitar, which follow its changes while they are in view.
 */
final class Preview<R> {
  private final Editing<Instrument> editing;

  private final Supplier<Function<Progress, R>> work;
  private final Function<R, Result> result;
  private final BackgroundRunner runner;
  private final PlayBar player;
  private final Label fault;
  private final ChartTabs charts;
  private final ResultView figures;
  private final ResultView tables;
  private final Map<Button, Function<R, Optional<Signal>>> sounds = new HashMap<>();
  private Optional<R> current = Optional.empty();

  /**
   * Fills the second pane of a page.
   *
   * @param work called on the UI thread after each change; the function that it returns runs in the
   *     background
   * @param table the title of the tab with the result's table
   */
  Preview(
      SashForm page,
      InstrumentEditor editor,
      Supplier<Function<Progress, R>> work,
      Function<R, Result> result,
      String table,
      Runnable export) {
    this.editing = editor.editing();

    this.work = work;
    this.result = result;
    runner = new BackgroundRunner(page, "Synthesis");
    Composite pane = Forms.grid(page, 1);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
    Composite bar = Forms.grid(pane, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 3).applyTo(bar);
    player = new PlayBar(bar);
    Forms.button(bar, "E&xport WAV…", "export-wav", export);
    fault = Forms.id(Forms.note(bar, ""), "synthesis-fault");
    fault.setForeground(Skin.warning());
    SashForm rows = Forms.split(pane, SWT.VERTICAL);
    charts = new ChartTabs(Forms.id(Forms.tabs(rows), "charts"));
    CTabFolder tabs = Forms.tabs(rows);
    figures =
        new ResultView(
            Forms.scrolled(Forms.tab(tabs, "Results")),
            Part.FINDINGS,
            Part.QUANTITIES,
            Part.ASSUMPTIONS);
    tables = new ResultView(Forms.scrolled(Forms.tab(tabs, table)), Part.TABLES);
    rows.setWeights(64, 36);
    page.setWeights(33, 67);
    Runnable ifInFront =
        () -> {
          if (page.getParent().getVisible()) {
            refresh();
          }
        };
    editing.onChange(page, ifInFront);
    Workspace.onFilesChange(page, ifInFront);
  }

  /** Adds a button that plays a sound, whenever there is one that is up to date. */
  void addSound(String text, String id, Function<R, Optional<Signal>> sound) {
    sounds.put(player.add(text, id, () -> current.flatMap(sound)), sound);
  }

  void refresh() {
    setCurrent(Optional.empty());
    if (editing.problems().isEmpty()) {
      runner.run(work.get(), this::show, this::refuse);
    } else {
      runner.cancel();
      refuse(editing.problems().get(0));
    }
  }

  private void refuse(InputException problem) {
    Forms.say(fault, "⚠ " + InputErrors.titled(editing.root(), problem));
  }

  private void show(R outcome) {
    Result shown = result.apply(outcome);
    Forms.say(fault, "");
    charts.show(shown.charts());
    figures.show(shown);
    tables.show(shown);
    setCurrent(Optional.of(outcome));
  }

  private void setCurrent(Optional<R> outcome) {
    current = outcome;
    charts.setStale(outcome.isEmpty());
    figures.setStale(outcome.isEmpty());
    tables.setStale(outcome.isEmpty());
    sounds.forEach((button, sound) -> button.setEnabled(outcome.flatMap(sound).isPresent()));
  }
}
