package org.rosin.sound.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosin.cli.common.Json;
import org.rosin.cli.common.Output;
import org.rosin.cli.common.Plot;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.io.AtomicFile;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.signal.Signal;
import org.rosin.signal.audio.Playback;
import org.rosin.signal.audio.WavFile;
import org.rosin.sound.SoundOutcome;
import org.rosin.sound.Sounds;
import org.rosin.table.Sheet;
import org.rosin.table.Sheets;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where the outcome of a sound command goes. */
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
final class SoundOutput {
  @Mixin private Plot plot;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the data as .csv, .xlsx or .json, or the rebuilt sound as .wav.")
  private @Nullable Path data;

  @Option(
      names = "--residual",
      paramLabel = "FILE.wav",
      description = "Write the original minus the rebuilt sound.")
  private @Nullable Path residual;

  @Option(names = "--play", paramLabel = "original|rebuilt|residual", description = "Play a sound.")
  private @Nullable Played play;

  @Mixin private Output output;

  private enum Played {
    ORIGINAL,
    REBUILT,
    RESIDUAL
  }

  /** Refuses names that cannot be written, before the work is done. */
  void checkNames(Path recording) {
    plot.check();
    if (data != null && !Sheets.isTable(data) && !endsIn(data, ".json") && !endsIn(data, ".wav")) {
      throw new InputException(data.toString(), "the name must end in .csv, .xlsx, .json or .wav.");
    }
    if (data != null && endsIn(data, ".wav")) {
      Sounds.checkExport(data, recording);
    }
    if (residual != null) {
      Sounds.checkExport(residual, recording);
    }
  }

  private static boolean endsIn(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  boolean needsSamples() {
    return plot.wanted() || Stream.of(data, residual, play).anyMatch(Objects::nonNull);
  }

  int print(Result result, PrintWriter out) {
    return output.print(result, out);
  }

  /** Writes, plays and prints what was asked for, and returns the exit status. */
  int write(SoundOutcome outcome, Signal original, PrintWriter out, Progress progress) {
    plot.draw(outcome.result(), outcome.marks(), output.units);
    if (data != null) {
      writeData(outcome, data);
    }
    if (residual != null) {
      WavFile.write(
          residual,
          outcome.residual(original).orElseThrow(() -> rebuildsNothing("residual")),
          WavFile.Depth.FLOAT_32);
    }
    ResultBuilder result = Result.builder().add(outcome.result());
    if (play != null) {
      Optional<Signal> chosen =
          play == Played.ORIGINAL
              ? Optional.of(original)
              : play == Played.REBUILT ? outcome.rebuilt() : outcome.residual(original);
      Signal sound = chosen.orElseThrow(() -> rebuildsNothing("play"));
      try {
        Playback.play(sound, progress);
      } catch (InputException e) {
        result.add(Finding.warning("no-audio-device", "{}", e.reason()));
      }
    }
    return print(result.build(), out);
  }

  private void writeData(SoundOutcome outcome, Path file) {
    if (endsIn(file, ".wav")) {
      WavFile.write(
          file,
          outcome.rebuilt().orElseThrow(() -> rebuildsNothing("out")),
          WavFile.Depth.FLOAT_32);
    } else if (endsIn(file, ".json")) {
      ResultBuilder all = Result.builder();
      outcome.result().quantities().forEach(all::add);
      outcome.data().get().forEach(all::add);
      AtomicFile.write(file, (Json.of(all.build()) + "\n").getBytes(StandardCharsets.UTF_8));
    } else {
      Sheets.write(file, Sheet.of("Sound", outcome.columns(), output.units));
    }
  }

  private static InputException rebuildsNothing(String option) {
    return new InputException(
        option,
        "this analysis rebuilds no sound. Those that do include dwt, packets, cosines and pursuit.");
  }
}
