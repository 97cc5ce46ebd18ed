package org.rosin.ui.sound;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Control;
import org.rosin.core.units.UnitSystem;
import org.rosin.signal.Signal;
import org.rosin.sound.SoundOutcome;
import org.rosin.sound.Sounds;
import org.rosin.table.Sheet;
import org.rosin.table.Sheets;
import org.rosin.ui.Messages;
import org.rosin.ui.Units;
import org.rosin.ui.Workspace;
import org.rosin.ui.run.BackgroundRunner;

/** Writes what an analysis gave, to a file that the user names. */
final class Export {
  private Export() {}

  static void ask(Control owner, SoundOutcome outcome, LoadedRecording source) {
    int choice =
        outcome.rebuilt().isEmpty()
            ? 0
            : Messages.ask(
                "Export",
                "What do you want to export?",
                "Data table",
                "Rebuilt sound",
                "Residual",
                "Cancel");
    if (choice == 0) {
      UnitSystem units = Units.current();
      Workspace.chooseToSave("Export Data", "analysis.csv", "*.csv", "*.xlsx")
          .ifPresent(
              file ->
                  write(
                      owner,
                      file,
                      () -> Sheets.write(file, Sheet.of("Sound", outcome.columns(), units))));
    } else if (choice == 1) {
      outcome.rebuilt().ifPresent(sound -> sound(owner, "rebuilt.wav", sound, source.file()));
    } else if (choice == 2) {
      outcome
          .residual(source.part())
          .ifPresent(sound -> sound(owner, "residual.wav", sound, source.file()));
    }
  }

  static void sound(Control owner, String name, Signal sound, Path recording) {
    Workspace.chooseToSave("Export Sound", name, "*.wav")
        .ifPresent(file -> write(owner, file, () -> Sounds.export(sound, file, recording)));
  }

  private static void write(Control owner, Path file, Runnable writing) {
    new BackgroundRunner(owner, "The export")
        .run(
            progress -> {
              writing.run();
              return file;
            },
            written -> {
              Messages.status(written.getFileName() + " was written.");
              Workspace.filesChanged();
            });
  }
}
