package org.rosin.ui.sound;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rosin.core.InputException;
import org.rosin.graphics.Span;
import org.rosin.model.sound.Sound;
import org.rosin.signal.Signal;
import org.rosin.signal.audio.Selection;
import org.rosin.signal.fourier.Spectrum;
import org.rosin.sound.SoundCharts;
import org.rosin.sound.Sounds;
import org.rosin.ui.Messages;
import org.rosin.ui.Workspace;
import org.rosin.ui.form.Editing;
import org.rosin.ui.form.Forms;
import org.rosin.ui.form.InputForm;
import org.rosin.ui.run.BackgroundRunner;

/** The settings, beside the waveform, the analyses, and the spectrum at the cursor. */
final class SoundPage {
  static final int PANES = 2;

  private final SoundEditor editor;
  private final Timeline timeline = new Timeline();
  private final List<AnalysisPane> panes = new ArrayList<>();

  private final BackgroundRunner loader;

  private final Label summary;
  private final Label readOut;
  private final TimeChart waveform;
  private final TimeSlider slider;
  private final SashForm views;
  private final TimeChart spectrum;
  private final Button original;
  private final Button rebuilt;
  private final Button residual;
  private Optional<LoadedRecording> loaded = Optional.empty();

  /** The file, its time of change and the selection that were last asked for. */
  private List<Object> requested = List.of();

  private boolean ready;

  SoundPage(Composite body, SoundEditor editor) {
    this.editor = editor;
    loader = new BackgroundRunner(body, "Reading");
    SashForm columns = Forms.split(body, SWT.HORIZONTAL);
    summary = settings(Forms.scrolled(columns));
    Composite right = Forms.grid(columns, 1);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(right);
    columns.setWeights(32, 68);

    Composite bar = Forms.grid(right, 1);
    GridLayoutFactory.fillDefaults().margins(6, 3).applyTo(bar);
    var player = new PlayBar(bar);
    original = player.add("▶ Original", "play-original", () -> loaded.map(LoadedRecording::part));
    rebuilt = player.add("▶ Rebuilt", "play-rebuilt", () -> first(AnalysisPane::rebuilt));
    residual = player.add("▶ Residual", "play-residual", () -> first(AnalysisPane::residual));
    player.onPosition(timeline::setCursor);

    SashForm rows = Forms.split(right, SWT.VERTICAL);
    readOut = Forms.id(Forms.fillWidth(Forms.label(right, "")), "read-out");
    ((GridData) readOut.getLayoutData()).horizontalIndent = 8;
    Composite top = Forms.grid(rows, 1);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(top);
    waveform = new TimeChart(top, "waveform", timeline, readOut::setText);
    waveform.canvas().setTitled(false);
    waveform.canvas().onSelection(this::select);
    slider = new TimeSlider(top, timeline);
    views = Forms.split(rows, SWT.HORIZONTAL);
    SashForm bottom = Forms.split(rows, SWT.HORIZONTAL);
    rows.setWeights(24, 48, 28);
    spectrum = new TimeChart(Forms.grid(bottom, 1), "spectrum", timeline, readOut::setText);
    Composite column = Forms.scrolled(bottom);
    bottom.setWeights(40, 60);
    for (int number = 1; number <= PANES; number++) {
      panes.add(
          new AnalysisPane(views, column, number, timeline, readOut::setText, this::enablePlaying));
    }
    timeline.onCursor(this::showSpectrum);
    editor.editing().onChange(body, this::update);
    Workspace.onFilesChange(body, this::update);
    update();
  }

  /** Fills the column of settings, and returns the note that describes the recording. */
  private Label settings(Composite column) {
    Editing<Sound> editing = editor.editing();
    Forms.heading(column, "Recording");
    Label note = Forms.id(Forms.note(column, ""), "summary");
    new InputForm(column, editing, editing::root, spec -> spec.group().equals("Selection"), false);
    for (int index = 0; index < PANES; index++) {
      new AnalysisChoice(column, editing, index);
    }
    Forms.heading(column, "Document");
    new InputForm(column, editing, editing::root, spec -> !spec.group().equals("Selection"), false);
    Forms.button(
        column,
        "Export the selection…",
        "export-selection",
        () ->
            loaded.ifPresent(
                sound -> Export.sound(column, "selection.wav", sound.part(), sound.file())));
    return note;
  }

  private Optional<Signal> first(Function<AnalysisPane, Optional<Signal>> sound) {
    return panes.stream().flatMap(pane -> sound.apply(pane).stream()).findFirst();
  }

  private void enablePlaying() {
    original.setEnabled(ready);
    rebuilt.setEnabled(first(AnalysisPane::rebuilt).isPresent());
    residual.setEnabled(rebuilt.getEnabled());
  }

  /** A drag on the waveform selects; a click selects all again. */
  private void select(Optional<Span> span) {
    Sound sound = editor.document();
    editor
        .editing()
        .change(
            "Select",
            () -> {
              sound.unsetFrom();
              sound.unsetTo();
              span.ifPresent(
                  part -> {
                    sound.setFrom(toMicroseconds(Math.max(0, part.from())));
                    sound.setTo(toMicroseconds(part.to()));
                  });
            });
  }

  private static double toMicroseconds(double time) {
    return Math.rint(time * 1e6) / 1e6;
  }

  private void update() {
    Sound sound = editor.document();

    views.setMaximizedControl(sound.getAnalyses().size() < PANES ? panes.get(0).control() : null);
    try {
      Path file = Sounds.recording(sound, editor.file());
      Selection selection = Sounds.selection(sound);
      List<Object> wanted = List.of(file, LoadedRecording.stamp(file), selection);
      if (!wanted.equals(requested)) {
        requested = wanted;
        load(file, selection);
      } else if (ready) {
        loaded.ifPresent(this::analyse);
      }
    } catch (InputException e) {
      requested = List.of();
      loader.cancel();
      fail(e);
    }
  }

  private void load(Path file, Selection selection) {
    Optional<LoadedRecording> earlier =
        loaded.filter(
            sound -> sound.file().equals(file) && sound.stamp() == LoadedRecording.stamp(file));
    loaded = earlier;
    ready = false;
    panes.forEach(AnalysisPane::setStale);
    if (earlier.isEmpty()) {
      waveform.say("Reading " + file.getFileName() + "…");
      spectrum.say("");
      readOut.setText("");
      Forms.say(summary, "");
    }
    loader.run(
        progress -> LoadedRecording.of(file, selection, earlier, progress), this::show, this::fail);
  }

  private void fail(InputException fault) {
    ready = false;
    if (loaded.isEmpty()) {
      waveform.say("There is no sound to show.");
    }
    panes.forEach(pane -> pane.clear(Messages.text(fault)));
  }

  private void show(LoadedRecording sound) {
    boolean fresh = loaded.filter(earlier -> earlier.whole() == sound.whole()).isEmpty();
    loaded = Optional.of(sound);
    ready = true;
    Signal whole = sound.whole().signal();
    if (fresh) {
      waveform.show(sound.waveform(), Optional.of(SoundCharts.waveform(whole)));
      slider.setDuration(whole.duration());
      Forms.say(summary, Sounds.summary(sound.whole().info()));
    }
    Signal part = sound.part();
    waveform
        .canvas()
        .setSelection(
            part.length() == whole.length()
                ? Optional.empty()
                : Optional.of(new Span(part.start(), part.end())));
    timeline.setCursor(part.start() + part.duration() / 4);
    analyse(sound);
  }

  private void analyse(LoadedRecording sound) {
    for (int i = 0; i < PANES; i++) {
      AnalysisPane pane = panes.get(i);
      AnalysisChoice.at(editor.document(), i)
          .ifPresentOrElse(
              analysis -> pane.analyse(analysis, sound),
              () -> pane.clear("Choose an analysis on the left."));
    }
  }

  private void showSpectrum(double time) {
    loaded.ifPresent(
        sound -> {
          Spectrum found = SoundCharts.spectrumAt(sound.whole().signal(), time);
          String title = "Spectrum at " + ReadOut.seconds(time);
          spectrum.show(
              SoundCharts.spectrum(
                  "cursor-spectrum",
                  title,
                  SoundCharts.LOG_FREQUENCY,
                  found.frequencies(),
                  found.magnitudes()),
              Optional.empty());
          readOut.setText(ReadOut.strongest(time, found));
        });
  }
}
