package org.rosin.ui.measurement;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.rosin.core.result.Result;
import org.rosin.measurement.TrialAnalysis;
import org.rosin.measurement.TrialFiles;
import org.rosin.signal.audio.AudioFile;
import org.rosin.sound.Sounds;
import org.rosin.ui.Messages;
import org.rosin.ui.Units;
import org.rosin.ui.Workspace;
import org.rosin.ui.chart.ChartCanvas;
import org.rosin.ui.form.Forms;
import org.rosin.ui.result.Canvases;
import org.rosin.ui.result.ResultView;
import org.rosin.ui.result.ResultView.Part;

/** The pages that show parts of a trial's analysis. */
final class TrialPages {
  private static final String NO_FRICTION = "This needs a design, and a log with force and torque.";
  private static final String NO_TEMPERATURE =
      "This needs a design, and a log with force, torque and a temperature.";
  private static final String NO_COOLING = "The cooling is not fitted; the findings say why.";

  private TrialPages() {}

  static void applications(Composite body, TrialEditor editor) {
    SashForm split = Forms.split(body, SWT.VERTICAL);
    CTabFolder tabs = Forms.id(Forms.tabs(split), "applications:charts");
    chart(
        Forms.tab(tabs, "Trend"),
        editor,
        "applications",
        "A trend needs two applications or more.");
    chart(
        Forms.tab(tabs, "Friction against temperature"),
        editor,
        "friction-temperature",
        NO_TEMPERATURE);
    chart(Forms.tab(tabs, "Against speed"), editor, "friction-speed", NO_FRICTION);
    chart(Forms.tab(tabs, "Against pressure"), editor, "friction-pressure", NO_FRICTION);
    Composite lower = Forms.scrolled(split);
    results(
        lower, editor, TrialAnalysis::applications, Part.FINDINGS, Part.TABLES, Part.ASSUMPTIONS);
    Button export =
        Forms.button(
            lower,
            "Export…",
            "trial:export",
            () -> editor.live().latest().analysis().ifPresent(TrialPages::export));
    editor
        .live()
        .onChange(
            export,
            () ->
                export.setEnabled(
                    !editor.live().stale() && editor.live().latest().analysis().isPresent()));
    split.setWeights(55, 45);
  }

  private static void export(TrialAnalysis analysis) {
    Workspace.chooseToSave("Export the Applications", "applications.xlsx", "*.xlsx", "*.csv")
        .ifPresent(
            file ->
                Messages.attempt(
                    "The applications were not exported",
                    () -> analysis.write(file, Units.current())));
  }

  static void fit(Composite body, TrialEditor editor) {
    SashForm split = Forms.split(body, SWT.HORIZONTAL);
    Composite left = Forms.grid(split, 1);
    new FitActions(left, editor);
    Composite column = Forms.scrolled(left);
    results(
        column,
        editor,
        analysis -> Result.builder().add(analysis.fitted()).add(analysis.replay()).build(),
        Part.TABLES,
        Part.FINDINGS,
        Part.ASSUMPTIONS);
    editor.form(column, "Analysis");
    CTabFolder tabs = Forms.id(Forms.tabs(split), "fit:charts");
    chart(
        Forms.tab(tabs, "Replay"),
        editor,
        "replay",
        "Name the design that was tested on the Columns page.");
    Composite friction = Forms.tab(tabs, "Friction");
    chart(friction, editor, "friction-temperature", NO_TEMPERATURE);
    chart(friction, editor, "friction-residuals", "");
    Composite cooling = Forms.tab(tabs, "Cooling");
    chart(cooling, editor, "cooling", NO_COOLING);
    chart(cooling, editor, "temperature-residuals", "");
    split.setWeights(55, 45);
  }

  static void noise(Composite body, TrialEditor editor) {
    SashForm split = Forms.split(body, SWT.HORIZONTAL);
    Composite left = Forms.scrolled(split);
    editor.form(left, "Noise");
    Composite buttons = Forms.grid(left, 2);
    Forms.button(
        buttons,
        "Recording…",
        "trial:recording",
        () ->
            editor.choose(
                "recording",
                "Choose the Recording",
                Stream.concat(AudioFile.EXTENSIONS.stream(), Stream.of(Sounds.EXTENSION))
                    .map(ending -> "*." + ending)
                    .collect(Collectors.joining(";"))));
    Button listen =
        Forms.button(
            buttons,
            "Open in the sound editor",
            "trial:listen",
            () ->
                TrialFiles.path(editor.document(), "recording", editor.file())
                    .ifPresent(Workspace::open));
    editor
        .live()
        .onChange(
            listen,
            () ->
                listen.setEnabled(
                    editor.document().isSetRecording()
                        && editor.live().latest().analysis().isPresent()));
    results(left, editor, TrialAnalysis::noise, Part.QUANTITIES, Part.FINDINGS)
        .heading(Part.QUANTITIES, "Squeal");
    results(left, editor, TrialAnalysis::judder, Part.QUANTITIES, Part.FINDINGS, Part.ASSUMPTIONS)
        .heading(Part.QUANTITIES, "Judder");
    CTabFolder tabs = Forms.id(Forms.tabs(split), "noise:charts");
    SashForm squeal = Forms.split(Forms.tab(tabs, "Squeal"), SWT.VERTICAL);
    chart(Forms.grid(squeal, 1), editor, "squeal", "There is no recording, or no squeal in it.");
    results(Forms.scrolled(squeal), editor, TrialAnalysis::noise, Part.TABLES);
    squeal.setWeights(60, 40);
    chart(
        Forms.tab(tabs, "Noisy applications"),
        editor,
        "noisy-share",
        "This needs a recording of some applications.");
    chart(
        Forms.tab(tabs, "Judder"),
        editor,
        "judder",
        "The log cannot show judder; the findings say why.");
    split.setWeights(31, 69);
  }

  /** The analysis's chart of this name, which is also its widget id; or a sentence in its place. */
  static void chart(Composite parent, TrialEditor editor, String name, String otherwise) {
    ChartCanvas canvas = Canvases.chart(parent, name);
    LiveTrial live = editor.live();
    live.onChange(
        canvas,
        () -> {
          if (!live.stale()) {
            Optional<TrialAnalysis> analysis = live.latest().analysis();
            analysis
                .flatMap(
                    done ->
                        done.all().charts().stream()
                            .filter(chart -> chart.name().equals(name))
                            .findFirst())
                .ifPresentOrElse(
                    canvas::setChart,
                    () ->
                        canvas.setMessage(
                            analysis.isPresent()
                                ? otherwise
                                : "There is no result until the error above is corrected."));
          }
          canvas.setStale(live.stale());
        });
  }

  static ResultView results(
      Composite parent, TrialEditor editor, Function<TrialAnalysis, Result> part, Part... shown) {
    var view = new ResultView(parent, shown);
    view.onReveal(editor::reveal);
    LiveTrial live = editor.live();
    live.onChange(
        view,
        () -> {
          view.show(live.latest().analysis().map(part).orElse(Result.EMPTY));
          view.setStale(live.stale());
        });
    return view;
  }
}
