package org.rosin.ui.instrument.guitar;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.rosin.instrument.guitar.Guitars;
import org.rosin.instrument.guitar.Performance;
import org.rosin.model.instrument.Guitar;
import org.rosin.signal.audio.WavFile;
import org.rosin.ui.Debouncer;
import org.rosin.ui.Messages;
import org.rosin.ui.Workspace;
import org.rosin.ui.form.Forms;
import org.rosin.ui.instrument.InstrumentEditor;
import org.rosin.ui.instrument.TaskDialog;

/** Writes a guitar's sound as WAV, with the choices of {@code rosin guitar play}. */
@SuppressWarnings("NullAway.Init") // The widgets are made when the dialog opens.
final class ExportDialog extends TaskDialog {
  private final Guitar guitar;
  private final Path file;
  private Text target;
  private Text seconds;
  private Combo depth;

  /** The file chosen in the system's dialog, which has already asked whether to replace it. */
  private Optional<Path> chosen = Optional.empty();

  private ExportDialog(Guitar guitar, Path file) {
    super("Export Sound", "Export");
    this.guitar = guitar;
    this.file = file;
  }

  /** Exports a copy of an editor's guitar, once {@code score} has set what it plays. */
  static void ask(InstrumentEditor editor, Consumer<Guitar> score) {
    Debouncer.flushAll();
    if (!editor.editing().problems().isEmpty()) {
      Messages.error("There is no sound to export", editor.editing().problems().get(0));
      return;
    }
    var copy = (Guitar) editor.editing().snapshot();
    score.accept(copy);
    new ExportDialog(copy, editor.file()).open();
  }

  @Override
  protected void createFields(Composite area) {
    Path proposed = beside(file, "-synthesized.wav");
    target =
        fileField(
            area,
            "File",
            "export-file",
            () -> {
              chosen =
                  Workspace.chooseToSave(
                      "Export Sound", String.valueOf(proposed.getFileName()), "*.wav");
              return chosen;
            });
    show(target, proposed);
    seconds = textField(area, "Length, in s", "export-seconds", "until 3 s after the last note");
    depth =
        Forms.choice(
            row(area, "Samples"), "export-depth", List.of("16-bit integers", "32-bit floats"));
    depth.select(0);
  }

  @Override
  protected void start() {
    Path wav = file(target, "file");
    Guitars.checkExport(wav, guitar, file);
    if (Files.exists(wav)
        && !chosen.equals(Optional.of(wav))
        && Messages.ask(
                "Export Sound", wav.getFileName() + " exists. Replace it?", "Cancel", "Replace")
            != 1) {
      return;
    }
    String length = seconds.getText();
    WavFile.Depth samples =
        depth.getSelectionIndex() == 0 ? WavFile.Depth.INTEGER_16 : WavFile.Depth.FLOAT_32;
    run(
        progress -> {
          Performance played = Performance.of(guitar, length, progress);
          WavFile.write(wav, played.sound(), samples);
          return played.result().hasFinding("scaled-down");
        },
        scaled -> {
          Messages.status(
              wav.getFileName()
                  + (scaled ? " was written, scaled down so as not to clip." : " was written."));
          Workspace.filesChanged();
        });
  }
}
