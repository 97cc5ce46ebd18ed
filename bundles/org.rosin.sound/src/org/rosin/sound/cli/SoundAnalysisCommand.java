package org.rosin.sound.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.rosin.core.Progress;
import org.rosin.model.sound.Analysis;
import org.rosin.signal.audio.AudioFile;
import org.rosin.signal.audio.Recording;
import org.rosin.signal.audio.Selection;
import org.rosin.sound.Analyses;
import org.rosin.sound.SoundOutcome;

/** A sound command that runs one kind of analysis. */
final class SoundAnalysisCommand extends SoundSubcommand {
  private final EClass kind;

  SoundAnalysisCommand(EClass kind) {
    this.kind = kind;
  }

  @Override
  Optional<EClass> kind() {
    return Optional.of(kind);
  }

  @Override
  int run(Path file, Selection selection, Optional<Analysis> analysis, Runnable save) {
    Progress progress = progress();
    Recording recording = AudioFile.read(file, selection, progress);
    SoundOutcome outcome =
        Analyses.run(analysis.orElseThrow(), recording.signal(), progress)
            .withFindings(recording.info().findings());
    save.run();
    return output.write(outcome, recording.signal(), out(), progress);
  }
}
