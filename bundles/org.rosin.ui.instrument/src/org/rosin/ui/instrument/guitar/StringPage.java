package org.rosin.ui.instrument.guitar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.rosin.core.Progress;
import org.rosin.instrument.guitar.Guitars;
import org.rosin.instrument.guitar.Resynthesis;
import org.rosin.model.instrument.Calibration;
import org.rosin.model.instrument.Guitar;
import org.rosin.model.instrument.GuitarString;
import org.rosin.model.instrument.Instrument;
import org.rosin.model.instrument.InstrumentPackage;
import org.rosin.model.io.Resolver;
import org.rosin.ui.Debouncer;
import org.rosin.ui.editor.EditorPage;
import org.rosin.ui.form.Editing;
import org.rosin.ui.form.Forms;
import org.rosin.ui.form.InputForm;
import org.rosin.ui.form.RowTable;
import org.rosin.ui.instrument.InstrumentEditor;

/** One string and the body: their parameters, beside the model's note and the recorded one. */
@SuppressWarnings("NullAway.Init") // The widgets are made when the page is first shown.
final class StringPage implements EditorPage {
  private final InstrumentEditor editor;
  private final Guitar guitar;
  private Combo choice;
  private Label source;
  private Preview<Resynthesis> preview;
  private final List<Runnable> forms = new ArrayList<>();
  private List<String> excitations;

  /** The string that is shown, from 0. */
  private int index;

  StringPage(InstrumentEditor editor) {
    this.editor = editor;
    guitar = (Guitar) editor.document();
    excitations = excitations();
    index = editor.editing().problems().isEmpty() ? Guitars.firstPlayed(guitar) : 0;
  }

  @Override
  public String id() {
    return "string";
  }

  @Override
  public String title() {
    return "String";
  }

  @Override
  public void create(Composite body) {
    // This listener is added first, so that the forms and the preview see the string that it
    // selects.
    editor.editing().onChange(body, this::follow);
    SashForm page = Forms.split(body, SWT.HORIZONTAL);
    createInputs(Forms.scrolled(page));
    preview =
        new Preview<>(
            page,
            editor,
            this::resynthesis,
            Resynthesis::result,
            "Measured partials",
            this::export);
    preview.addSound("▶ Recorded", "play-recorded", Resynthesis::recorded);
    preview.addSound("▶ Synthesized", "play-synthesized", note -> Optional.of(note.synthesized()));
    follow();
    preview.refresh();
  }

  private void createInputs(Composite column) {
    Editing<Instrument> editing = editor.editing();
    Composite row = Forms.grid(column, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(0, 0, 2, 0).applyTo(row);
    choice = Forms.choice(row, "string", List.of());
    choice.addListener(SWT.Selection, event -> choose(choice.getSelectionIndex()));
    Forms.button(
        row,
        "&Calibrate…",
        "calibrate",
        () -> new CalibrateDialog(editor.file(), index + 1).open());
    source = Forms.id(Forms.note(column, ""), "string-source");
    forms.add(new InputForm(column, editing, this::string)::refresh);
    new RowTable(column, editing, editing::root, InstrumentPackage.eINSTANCE.getGuitar_Resonators())
        .newRows(() -> Guitars.standard().getResonators().get(0));
    var dips =
        new RowTable(
            column,
            editing,
            this::string,
            InstrumentPackage.eINSTANCE.getGuitarString_Partials(),
            spec -> List.of("number", "dip").contains(spec.name()));
    forms.add(dips::refresh);
    forms.add(
        new InputForm(
                column,
                editing,
                () -> calibration().orElse(null),
                spec -> spec.name().equals("recording"),
                true)
            ::refresh);
  }

  @Override
  public void shown() {
    preview.refresh();
  }

  private @Nullable GuitarString string() {
    return index < guitar.getStrings().size() ? guitar.getStrings().get(index) : null;
  }

  private Optional<Calibration> calibration() {
    return Optional.ofNullable(string()).map(GuitarString::getCalibration);
  }

  private void choose(int chosen) {
    Debouncer.flushAll();
    index = chosen;
    follow();
    forms.forEach(Runnable::run);
    preview.refresh();
  }

  private List<String> excitations() {
    return guitar.getStrings().stream()
        .map(string -> Guitars.isCalibrated(string) ? string.getCalibration().getExcitations() : "")
        .toList();
  }

  /** Lists the strings, and turns to one that has just been calibrated. */
  private void follow() {
    List<String> now = excitations();
    index =
        IntStream.range(0, now.size())
            .filter(i -> !now.get(i).isEmpty() && !excitations.contains(now.get(i)))
            .findFirst()
            .orElse(Math.max(0, Math.min(index, now.size() - 1)));
    excitations = now;
    choice.setItems(
        IntStream.range(0, now.size())
            .mapToObj(
                i ->
                    "String "
                        + (i + 1)
                        + ": "
                        + Objects.toString(guitar.getStrings().get(i).getTuning(), "?")
                        + (now.get(i).isEmpty() ? "" : ", calibrated"))
            .toArray(String[]::new));
    choice.select(index);
    Forms.say(
        source,
        calibration()
            .map(StringPage::describe)
            .orElse("Use Calibrate to fit this string to a recorded note."));
  }

  private static String describe(Calibration from) {
    return "Calibrated from "
        + Objects.toString(from.getRecording(), "a recording")
        + " ("
        + from.getTracker()
        + " tracker, "
        + from.getLossFilter()
        + " filter).";
  }

  private Function<Progress, Resynthesis> resynthesis() {
    Guitar copy = EcoreUtil.copy(guitar);
    int string = index;
    Path file = editor.file();
    return progress -> Resynthesis.of(copy, string, Resolver.onDisk(file), progress);
  }

  private void export() {
    ExportDialog.ask(editor, copy -> copy.setScore(Guitars.noteOf(copy, index)));
  }
}
