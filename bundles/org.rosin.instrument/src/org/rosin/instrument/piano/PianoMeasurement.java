package org.rosin.instrument.piano;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.Progress;
import org.rosin.core.result.Finding;
import org.rosin.core.units.Numbers;
import org.rosin.model.io.FileReferences;
import org.rosin.model.io.Folders;
import org.rosin.model.piano.Key;
import org.rosin.model.piano.Piano;
import org.rosin.model.piano.PianoFactory;
import org.rosin.model.piano.Skipped;
import org.rosin.signal.Note;
import org.rosin.signal.audio.AudioFile;
import org.rosin.signal.inharmonicity.Inharmonicity;
import org.rosin.signal.inharmonicity.StiffString;
import org.rosin.sound.InharmonicityResults;

/** The measurement of a piano's keys from a folder of recorded notes. */
public final class PianoMeasurement {
  /** A note's name within a file's: "Mf C#4.wav", "piano_Bb2v8.flac". */
  private static final Pattern NAMED = Pattern.compile("(?<![A-Za-z])[A-Ga-g][#♯sb♭]?\\d(?!\\d)");

  private static final int MOST_FILES = 2000;
  private static final int FIGURES = 6;
  private static final int MOST_REASONS = 3;

  private final SortedMap<Integer, Measured> keys = new TreeMap<>();
  private final SortedMap<String, String> skipped = new TreeMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private final DoubleUnaryOperator atStandardPitch;

  private record Measured(
      Path file,
      Note note,
      double start,
      double duration,
      Inharmonicity fit,
      OptionalDouble decay) {
    /** The uncertainty of B; infinite if B was not measured. */
    double uncertainty() {
      return fit.measured() ? fit.uncertainty() : Double.POSITIVE_INFINITY;
    }
  }

  private PianoMeasurement(Piano piano) {
    atStandardPitch = frequency -> Pianos.atStandardPitch(piano, frequency);
  }

  /**
   * Measures each audio file directly in a folder; one that gives no key is noted and passed over.
   * The piano is not changed.
   *
   * @throws InputException if the piano has a fault, or no file gives a key
   */
  public static PianoMeasurement of(Path folder, Piano piano, Progress progress) {
    Pianos.require(piano);
    List<Path> files = recordings(folder);
    var measurement = new PianoMeasurement(piano);
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      progress.checkCancelled();
      progress.report((double) i / files.size(), "Measuring " + name(file));
      try {
        measurement.keep(measurement.measure(file, progress.silent()));
      } catch (InputException fault) {
        measurement.skipped.put(name(file), fault.reason().toString());
      }
    }
    if (measurement.keys.isEmpty()) {
      throw new InputException(
          folder.toString(),
          "none of its audio files holds a note. {}",
          measurement.skipped.entrySet().stream()
              .limit(MOST_REASONS)
              .map(entry -> entry.getKey() + ": " + entry.getValue())
              .collect(Collectors.joining(" ")));
    }
    return measurement;
  }

  private static List<Path> recordings(Path folder) {
    if (Files.isRegularFile(folder)) {
      throw new InputException(
          folder.toString(), "is a file. Give the folder that holds the notes.");
    }
    List<Path> files =
        Folders.entries(folder).stream()
            .filter(file -> AudioFile.EXTENSIONS.contains(Folders.extension(file)))
            .toList();
    if (files.isEmpty()) {
      throw new InputException(
          folder.toString(),
          "holds no WAV, AIFF, FLAC, Ogg Vorbis or MP3 file. Give a folder with one note in each file.");
    }
    if (files.size() > MOST_FILES) {
      throw new InputException(
          folder.toString(),
          "holds {} audio files, and the limit is {}.",
          files.size(),
          MOST_FILES);
    }
    return files;
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** The file's name says which key it is, unless the sound contradicts it. */
  private Measured measure(Path file, Progress progress) {
    RecordedNote recorded = RecordedNote.read(file, progress);
    Optional<Note> named =
        NAMED
            .matcher(name(file))
            .results()
            .flatMap(found -> Note.parse(found.group()).stream())
            .filter(InharmonicityResults::isKey)
            .reduce((first, later) -> later);
    Optional<Inharmonicity> confirmed =
        named
            .flatMap(
                note -> Inharmonicity.of(recorded.sound(), Optional.of(sounding(note)), progress))
            .filter(fit -> fit.rival().isEmpty());
    Inharmonicity fit =
        confirmed
            .or(() -> Inharmonicity.of(recorded.sound(), Optional.empty(), progress))
            .orElseThrow(
                () ->
                    new InputException(
                        file.toString(), "has no partials: it is noise, or too short."));
    var transposed =
        new StiffString(
            atStandardPitch.applyAsDouble(fit.string().fundamental()),
            fit.string().inharmonicity());
    Note note = named.filter(unused -> confirmed.isPresent()).orElse(transposed.note());
    if (!InharmonicityResults.isKey(note)) {
      throw new InputException(
          file.toString(), "has the pitch {}, which is not a key of a piano.", note);
    }
    named
        .filter(other -> !other.equals(note))
        .ifPresent(
            other ->
                findings.add(
                    Finding.warning(
                        "other-note",
                        "{} is named {} but sounds {}. The note that it sounds was used. Middle C is C4.",
                        name(file),
                        other,
                        note)));
    recorded
        .findings()
        .forEach(
            finding ->
                findings.add(
                    new Finding(
                        finding.code(),
                        finding.severity(),
                        Phrase.of("{}: {}", name(file), finding.message()),
                        "")));
    return new Measured(
        file,
        note,
        recorded.onset().start(),
        recorded.onset().duration(),
        fit,
        NoteDecay.of(recorded.sound(), fit));
  }

  /** The note of standard pitch nearest to a key of this piano. */
  private Note sounding(Note key) {
    return Note.nearest(key.frequency() / atStandardPitch.applyAsDouble(1));
  }

  private void keep(Measured found) {
    keys.merge(
        found.note().number(),
        found,
        (one, other) -> {
          boolean better = other.uncertainty() < one.uncertainty();
          skipped.put(
              name((better ? one : other).file()),
              "is " + found.note() + ", for which another file gives a more precise B.");
          return better ? other : one;
        });
  }

  /** The findings about the files that gave a key. */
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /**
   * Enters the keys in a piano that is saved as {@code file}. Its string data and other keys stay.
   */
  public void applyTo(Piano piano, Path file) {
    var rows = new TreeMap<Integer, Key>();
    Pianos.keys(piano).forEach(key -> rows.put(Pianos.note(key).number(), key));
    keys.forEach(
        (number, found) ->
            enter(
                found,
                rows.computeIfAbsent(number, unused -> PianoFactory.eINSTANCE.createKey()),
                file));
    ECollections.setEList(piano.getKeys(), List.copyOf(rows.values()));
    piano.getSkipped().clear();
    skipped.forEach(
        (name, reason) -> {
          Skipped row = PianoFactory.eINSTANCE.createSkipped();
          row.setFile(name);
          row.setReason(reason);
          piano.getSkipped().add(row);
        });
  }

  private static void enter(Measured found, Key key, Path file) {
    key.setNote(Pianos.typed(found.note()));
    key.setRecording(FileReferences.text(found.file(), file));
    key.setFundamental(Numbers.round(found.fit().string().fundamental(), FIGURES));
    key.setOnsetStart(Math.rint(1e4 * found.start()) / 1e4);
    key.setOnsetDuration(Math.rint(1e4 * found.duration()) / 1e4);
    found
        .decay()
        .ifPresentOrElse(rate -> key.setDecay(Math.rint(100 * rate) / 100), key::unsetDecay);
    if (found.fit().measured()) {
      key.setInharmonicity(Numbers.round(found.fit().string().inharmonicity(), 4));
      key.setUncertainty(Numbers.round(found.fit().uncertainty(), 2));
    } else {
      key.unsetInharmonicity();
      key.unsetUncertainty();
    }
  }
}
