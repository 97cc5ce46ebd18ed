package org.rosin.sound;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.Progress;
import org.rosin.core.io.FileErrors;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Series;
import org.rosin.core.units.Measure;
import org.rosin.model.input.Validation;
import org.rosin.model.io.Documents;
import org.rosin.model.io.FileReferences;
import org.rosin.model.io.Resolver;
import org.rosin.model.kind.FileGroup;
import org.rosin.model.sound.Sound;
import org.rosin.model.sound.SoundFactory;
import org.rosin.model.sound.SoundPackage;
import org.rosin.signal.Decibels;
import org.rosin.signal.Signal;
import org.rosin.signal.audio.AudioFile;
import org.rosin.signal.audio.AudioInfo;
import org.rosin.signal.audio.Recording;
import org.rosin.signal.audio.Selection;
import org.rosin.signal.audio.WavFile;

/** Ties a sound document to its recording. */
public final class Sounds {
  public static final String EXTENSION = "sound";

  /** Recordings, and the documents that are about them. */
  public static final FileGroup GROUP =
      new FileGroup(
          "Sounds",
          "sound",
          List.of(
              "wav", "flac", "ogg", "mp3", "aif", "aiff", "aifc", "oga", "rf64", "bwf", "wave"));

  private Sounds() {}

  public static boolean isDocument(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
  }

  /**
   * The document of an audio file, which need not exist: a.sound for a.wav, or a.wav.sound if that
   * name may belong to another recording. For a document, it returns the document itself.
   */
  public static Path documentOf(Path file) {
    if (isDocument(file)) {
      return file;
    }
    String name = String.valueOf(file.getFileName());
    Path plain = file.resolveSibling(name.replaceFirst("\\.[^.]*$", "") + "." + EXTENSION);
    return isFreeFor(plain, file) ? plain : file.resolveSibling(name + "." + EXTENSION);
  }

  private static boolean isFreeFor(Path document, Path audio) {
    try {
      if (Files.exists(document)) {
        return recording(Documents.load(document, Sound.class), document)
            .equals(audio.toAbsolutePath().normalize());
      }
    } catch (InputException damaged) {
      return false;
    }
    String stem =
        document.toString().substring(0, document.toString().length() - EXTENSION.length());
    return AudioFile.EXTENSIONS.stream()
        .map(ending -> Path.of(stem + ending))
        .noneMatch(other -> !other.equals(audio) && Files.exists(other));
  }

  /** Writes a sound as 32-bit float WAV, but never over the recording that it came from. */
  public static void export(Signal sound, Path file, Path recording) {
    checkExport(file, recording);
    WavFile.write(file, sound, WavFile.Depth.FLOAT_32);
  }

  /** Throws what {@link #export} would for a name, so that a command can fail before its work. */
  public static void checkExport(Path file, Path recording) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".wav")) {
      throw new InputException(file.toString(), "the name of a sound must end in .wav.");
    }
    try {
      if (Files.exists(file) && Files.exists(recording) && Files.isSameFile(file, recording)) {
        throw new InputException(
            file.toString(), "is the recording itself. Write to another name.");
      }
    } catch (IOException e) {
      throw FileErrors.of(file, "cannot be written", e);
    }
  }

  /** A recording in three short lines. */
  public static String summary(AudioInfo info) {
    return Phrase.of(
            "{}\n{}, {} channel{}, {}\nPeak {}, RMS {}",
            info.format(),
            Measure.FREQUENCY.of(info.rate()),
            info.channels(),
            info.channels() == 1 ? "" : "s",
            Measure.TIME.of(info.frames() / info.rate()),
            Measure.LEVEL.of(Decibels.of(info.peak())),
            Measure.LEVEL.of(Decibels.of(info.rms())))
        .toString();
  }

  /** A document with no analyses yet, for a recording, that is to be saved as {@code file}. */
  public static Sound create(Path recording, Path file) {
    Sound sound = SoundFactory.eINSTANCE.createSound();
    sound.setRecording(FileReferences.text(recording, file));
    return sound;
  }

  /** The audio file of the document that is saved as {@code file}. */
  public static Path recording(Sound sound, Path file) {
    return FileReferences.target(
            sound, SoundPackage.Literals.SOUND__RECORDING, file.toAbsolutePath())
        .orElseThrow(
            () ->
                new InputException(
                    "recording", "is missing. It must be the name of an audio file."));
  }

  /** Reads the selected part of a document's recording. */
  public static Recording read(Sound sound, Resolver files, Progress progress) {
    return AudioFile.read(
        files.source().content(recording(sound, files.file())), selection(sound), progress);
  }

  /** Throws an {@link InputException} if the span or channel is not valid. */
  public static Selection selection(Sound sound) {
    Validation.problems(sound).stream()
        .filter(fault -> List.of("from", "to", "channel").contains(fault.input()))
        .findFirst()
        .ifPresent(
            fault -> {
              throw fault;
            });
    return new Selection(
        sound.getFrom(),
        sound.isSetTo() ? sound.getTo() : Double.POSITIVE_INFINITY,
        sound.isSetChannel() ? sound.getChannel() : Selection.AVERAGE);
  }

  /** The result of {@code rosin sound info}. */
  public static Result describe(AudioInfo info) {
    ResultBuilder out =
        Result.builder()
            .put("rate", "Sampling rate", info.rate(), Measure.FREQUENCY)
            .put("channels", "Channels", info.channels(), Measure.COUNT)
            .put("frames", "Frames", info.frames(), Measure.COUNT)
            .put("duration", "Duration", info.frames() / info.rate(), Measure.TIME)
            .put("peak", "Peak", info.peak(), Measure.NUMBER)
            .put("rms", "RMS", info.rms(), Measure.NUMBER)
            .put("peak-level", "Peak level", Decibels.of(info.peak()), Measure.LEVEL)
            .put("rms-level", "RMS level", Decibels.of(info.rms()), Measure.LEVEL)
            .assume("The format is {}. Full scale is 1, or 0 dB.", info.format());
    info.findings().forEach(out::add);
    return out.build();
  }

  /**
   * The description and waveform of the selected part of a recording. The rebuilt sound is that
   * part itself.
   */
  public static SoundOutcome overview(Recording recording) {
    Signal signal = recording.signal();
    return SoundOutcome.of(describe(recording.info()))
        .withView(SoundCharts.waveform(signal))
        .withRebuilt(signal)
        .withData(
            () ->
                List.of(
                    times(signal),
                    new Series("sample", "Sample", Measure.NUMBER, signal.samples())));
  }

  static Series times(Signal signal) {
    return new Series(
        "time",
        "Time",
        Measure.TIME,
        IntStream.range(0, signal.length()).mapToDouble(signal::time).toArray());
  }
}
