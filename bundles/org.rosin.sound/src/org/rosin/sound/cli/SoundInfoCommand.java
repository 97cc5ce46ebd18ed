package org.rosin.sound.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.rosin.core.Progress;
import org.rosin.core.result.Result;
import org.rosin.model.sound.Analysis;
import org.rosin.signal.audio.AudioFile;
import org.rosin.signal.audio.Recording;
import org.rosin.signal.audio.Selection;
import org.rosin.sound.Sounds;
import picocli.CommandLine.Command;

@Command(
    description =
        "Shows a recording's rate, channels, frames, peak and RMS, and draws its waveform.")
final class SoundInfoCommand extends SoundSubcommand {
  @Override
  Optional<EClass> kind() {
    return Optional.empty();
  }

  @Override
  int run(Path file, Selection selection, Optional<Analysis> analysis, Runnable save) {
    Progress progress = progress();
    if (!output.needsSamples()) {
      Result result = Sounds.describe(AudioFile.measure(file, selection, progress));
      save.run();
      return output.print(result, out());
    }
    Recording recording = AudioFile.read(file, selection, progress);
    save.run();
    return output.write(Sounds.overview(recording), recording.signal(), out(), progress);
  }
}
