package org.rosin.instrument.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosin.cli.common.Output;
import org.rosin.cli.common.Plot;
import org.rosin.cli.common.Subcommand;
import org.rosin.core.Progress;
import org.rosin.instrument.guitar.Guitars;
import org.rosin.instrument.guitar.Performance;
import org.rosin.model.input.Assignment;
import org.rosin.model.instrument.Guitar;
import org.rosin.model.io.Documents;
import org.rosin.signal.audio.Playback;
import org.rosin.signal.audio.WavFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "play",
    sortOptions = false,
    description = "Plays a guitar's score, which after a calibration is the recorded note.")
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
final class GuitarPlayCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE.instrument", description = "A guitar.")
  private Path file;

  @Parameters(
      index = "1..*",
      paramLabel = "name=value",
      description = "Inputs to override, such as sympathy=yes; they are not saved.")
  private List<String> overrides = new ArrayList<>();

  @Option(
      names = {"--score", "--note"},
      paramLabel = "NOTES",
      description =
          "A note (E2, 247Hz, G3@4), a chord (C3+E3+G3, x32010), or a list of them with spaces between.")
  private @Nullable String score;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "The length of the sound. Default: until 3 s after the last note.")
  private String seconds = "";

  @Option(
      names = "--out",
      paramLabel = "SOUND.wav",
      description = "Write the sound, instead of sending it to the audio device.")
  private @Nullable Path wav;

  @Option(names = "--float", description = "Write 32-bit floats instead of 16-bit integers.")
  private boolean floats;

  @Mixin private Plot plot;
  @Mixin private Output output;

  @Override
  public Integer call() {
    plot.check();
    Guitar guitar = Documents.load(file, Guitar.class);
    Assignment.apply(guitar, assignments(overrides));
    if (score != null) {
      guitar.setScore(score);
    }
    if (wav != null) {
      Guitars.checkExport(wav, guitar, file);
    }
    Progress progress = progress();
    Performance played = Performance.of(guitar, seconds, progress);
    plot.draw(played.result(), List.of(), output.units);
    if (wav == null) {
      Playback.play(played.sound(), progress);
    } else {
      WavFile.write(
          wav, played.sound(), floats ? WavFile.Depth.FLOAT_32 : WavFile.Depth.INTEGER_16);
    }
    return output.print(played.result(), out());
  }
}
