package org.rosin.ui.design.optimize;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.model.document.Document;
import org.rosin.model.study.Study;
import org.rosin.ui.Debouncer;
import org.rosin.ui.Skin;
import org.rosin.ui.Units;
import org.rosin.ui.chart.ChartCanvas;
import org.rosin.ui.chart.FigureCanvas;
import org.rosin.ui.form.Forms;
import org.rosin.ui.form.InputErrors;
import org.rosin.ui.run.BackgroundRunner;
import org.rosin.ui.run.ProgressStrip;

/**
 * A tab that runs one task of the chosen study off the UI thread, and knows whether what it shows
 * is still true of the design.
 *
 * @param <R> the outcome of a run
 */
abstract class TaskTab<R> {
  final StudySelector choice;
  final Composite body;
  final BackgroundRunner runner;

  /** Holds the button that runs the task; a tab adds one of its own. */
  final Composite buttons;

  private final StudyTask task;
  private final Button run;
  private final Label status;
  private final String invitation;
  private List<String> source = List.of();
  private String fault = "";
  private @Nullable R outcome;

  TaskTab(Composite body, StudySelector choice, StudyTask task, String verb, String invitation) {
    this.body = body;
    this.choice = choice;
    this.task = task;
    this.invitation = invitation;
    runner = new BackgroundRunner(body, "The study");
    Composite bar = Forms.grid(body, 2);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(12, 12, 6, 0)
        .spacing(12, 4)
        .applyTo(bar);
    buttons = Forms.grid(bar, 2);
    GridDataFactory.swtDefaults().applyTo(buttons);
    run = Forms.button(buttons, verb, id("run"), this::start);
    new ProgressStrip(bar, runner);
    status = Forms.id(Forms.note(bar, ""), id("status"));
  }

  /** The work of one run, on a copy of the design that nothing else reads. */
  abstract Function<Progress, R> prepare(Document design, Study study);

  /** Shows a new outcome. */
  abstract void show(R shown);

  /** Enables the controls, and greys what is out of date. */
  abstract void update(boolean stale);

  /** The designs that the outcome offers: applying one does not put the outcome out of date. */
  List<Document> offers(R shown) {
    return List.of();
  }

  /** Starts to follow the design; called once the tab's controls exist. */
  final void open() {
    choice.onChange(
        body,
        () -> {
          fault = "";
          refresh();
        });
    runner.onChange(body, this::refresh);
    refresh();
  }

  final String id(String control) {
    return task.name().toLowerCase(Locale.ROOT).replace('_', '-') + ":" + control;
  }

  final Optional<R> outcome() {
    return Optional.ofNullable(outcome);
  }

  /** Whether the design as it stands is this one, as far as the task can tell. */
  final boolean isPresent(Document design) {
    return choice.fingerprint(design, task).equals(choice.fingerprint(choice.design(), task));
  }

  private void start() {
    Debouncer.flushAll();
    fault = "";
    if (!choice.editing().problems().isEmpty()) {
      failed(choice.editing().problems().get(0));
      return;
    }
    Document design;
    try {
      design = choice.snapshot();
    } catch (InputException unreadable) {
      failed(unreadable);
      return;
    }
    List<String> read = choice.fingerprint(design, task);
    runner.run(
        prepare(design, choice.studyIn(design)),
        done -> {
          outcome = done;
          source = read;
          show(done);
          refresh();
        },
        this::failed);
  }

  private void failed(InputException cause) {
    fault = "✕ " + InputErrors.titled(choice.design(), cause);
    refresh();
  }

  final void refresh() {
    R shown = outcome;
    boolean stale =
        shown != null
            && (choice.editing().unreadFault().isPresent()
                || (!source.equals(choice.fingerprint(choice.design(), task))
                    && offers(shown).stream().noneMatch(this::isPresent)));
    String state = stale ? "Out of date: the design or the study has changed since this run." : "";
    status.setForeground(fault.isEmpty() ? stale ? Skin.warning() : Skin.muted() : Skin.bad());
    Forms.say(status, fault.isEmpty() ? shown == null ? invitation : state : fault);
    run.setEnabled(choice.study() != null && !runner.running());
    update(stale || runner.running());
    body.requestLayout();
  }

  /** A chart that follows the unit system. */
  static ChartCanvas chart(Composite parent, String id) {
    return followUnits(Forms.id(new ChartCanvas(parent), id));
  }

  static <C extends FigureCanvas> C followUnits(C canvas) {
    canvas.setUnits(Units.current());
    Units.onChange(canvas, () -> canvas.setUnits(Units.current()));
    return canvas;
  }

  static void height(Control control, int height) {
    GridDataFactory.fillDefaults().grab(true, false).hint(40, height).applyTo(control);
  }

  void draw(FigureCanvas canvas, Document design) {
    try {
      canvas.setFigure(choice.figure(design));
    } catch (InputException e) {
      canvas.setMessage(InputErrors.titled(design, e));
    }
  }
}
