package org.rosin.instrument.guitar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.result.Finding;
import org.rosin.core.units.Measure;
import org.rosin.core.units.Numbers;
import org.rosin.model.instrument.Calibration;
import org.rosin.model.instrument.Guitar;
import org.rosin.model.instrument.GuitarString;
import org.rosin.model.instrument.InstrumentFactory;
import org.rosin.model.instrument.LossFilter;
import org.rosin.model.instrument.StringPartial;
import org.rosin.model.instrument.Tracker;
import org.rosin.model.io.FileReferences;
import org.rosin.signal.Note;
import org.rosin.signal.Resampler;
import org.rosin.signal.Signal;
import org.rosin.signal.audio.AudioFile;
import org.rosin.signal.audio.Recording;
import org.rosin.signal.audio.Selection;
import org.rosin.signal.partials.Partials;
import org.rosin.signal.pitch.Pitch;
import org.rosin.signal.pitch.PitchSearch;
import org.rosin.signal.pitch.SilenceTrimming;

/**
 * Calibrates one string of a waveguide guitar, and its body, from a recording of one plucked note,
 * after Shabana's thesis. It detects the pitch, tracks the partials, fits the loop filter to their
 * decay rates, and finds the excitations by inverse filtering.
 */
public final class Calibrator {
  private static final double SHORTEST_SECONDS = 0.1;
  private static final double LONGEST_SECONDS = 10;

  /** The length of the start of the note that is used to detect its pitch, in s. */
  private static final double PITCH_SECONDS = 0.6;

  /** Lower frequencies in a recording are an offset or rumble, in Hz. */
  private static final double RUMBLE = 5;

  private static final int MOST_PARTIALS = 40;

  /** Fewer than for the STFT, because the Kalman filter's work grows with their square. */
  private static final int MOST_KALMAN_PARTIALS = 20;

  /** A note that decays more slowly than this, in dB/s, is probably not plucked. */
  private static final double SUSTAINED = 1;

  private final Guitar guitar;
  private final Request request;
  private final Progress progress;
  private final List<Finding> findings = new ArrayList<>();

  /**
   * What to calibrate from, and how.
   *
   * @param file where the guitar is saved, from which the recording's path is counted
   * @param string counted from 1, or 0 for the one that needs the lowest fret
   * @param note such as A2 or 110Hz, near which the pitch is sought; or empty
   */
  public record Request(
      Path recording,
      Selection selection,
      Path file,
      int string,
      String note,
      Tracker tracker,
      LossFilter lossFilter) {}

  /**
   * A calibrated guitar, whose score is the recorded note.
   *
   * @param string the one that was calibrated, counted from 0
   */
  public record Outcome(Guitar guitar, int string, List<Finding> findings) {}

  private Calibrator(Guitar guitar, Request request, Progress progress) {
    this.guitar = guitar;
    this.request = request;
    this.progress = progress;
  }

  /** Calibrates a copy of the guitar; its other strings stay as they are. */
  public static Outcome calibrate(Guitar guitar, Request request, Progress progress) {
    Recording recording = AudioFile.read(request.recording(), request.selection(), progress);
    var calibrator = new Calibrator(EcoreUtil.copy(guitar), request, progress);
    calibrator.findings.addAll(recording.info().findings());
    return calibrator.run(recording.signal());
  }

  private Outcome run(Signal recorded) {
    if (!guitar.isSetRate() && guitar.getStrings().stream().noneMatch(Guitars::isCalibrated)) {
      guitar.setRate(
          Math.max(Guitars.LOWEST_RATE, Math.min(Guitars.HIGHEST_RATE, recorded.rate())));
    }
    Guitar checked = EcoreUtil.copy(guitar);
    checked.setScore(guitar.getStrings().isEmpty() ? "-" : guitar.getStrings().get(0).getTuning());
    Guitars.require(checked);

    Signal note = note(firstPluck(recorded), guitar.getRate());
    double rough = pitch(note.slice(0, note.index(note.start() + PITCH_SECONDS)));
    boolean kalman = request.tracker() == Tracker.KALMAN;
    Partials partials =
        Partials.of(
            note,
            rough,
            kalman ? MOST_KALMAN_PARTIALS : MOST_PARTIALS,
            true,
            kalman ? Partials.Method.KALMAN_SMOOTHED : Partials.Method.STFT,
            progress);
    List<MeasuredPartial> measured = MeasuredPartial.of(partials.tracks());
    if (measured.isEmpty()) {
      throw refusal(
          "no partial stays above the noise long enough to measure its decay. Give a longer or cleaner recording of one note.");
    }
    double pitch = Numbers.round(MeasuredPartial.pitch(measured), 7);
    Guitars.checkPitch(guitar, pitch, request.recording().toString());
    var fit = new LossFit(measured, pitch, note.rate(), progress);
    LoopFilter filter =
        request.lossFilter() == LossFilter.ONE_POLE ? fit.onePole() : fit.perPartial();
    progress.checkCancelled();
    if (measured.stream().mapToDouble(MeasuredPartial::decay).max().orElseThrow() < SUSTAINED) {
      findings.add(
          Finding.warning(
              "no-decay", "The note hardly fades, so it is unlikely to be a plucked string."));
    }
    int index = string(pitch);
    GuitarString string = guitar.getStrings().get(index);
    store(string, filter, measured);
    StringLoop loop = StringLoop.tuned(filter, note.rate() / pitch);
    Excitations excitations = new InverseFilter(guitar, index).of(note, loop, partials.body());
    string.setCalibration(calibration(note, pitch, excitations));
    guitar.setScore(Guitars.noteOf(guitar, index));
    return new Outcome(guitar, index, List.copyOf(findings));
  }

  private Signal firstPluck(Signal recorded) {
    int onset = SilenceTrimming.attack(recorded);
    Signal rest = recorded.slice(onset, recorded.index(recorded.time(onset) + LONGEST_SECONDS));
    int end = SilenceTrimming.nextAttack(rest);
    if (end < rest.length()) {
      findings.add(
          Finding.warning(
              "several-notes",
              "Another sound begins at about {}. Only the note before it was used.",
              Measure.TIME.of(Numbers.round(rest.time(end), 3))));
    }
    return rest.slice(0, end);
  }

  /** A part of a recording at the model's rate, without its offset. */
  static Signal note(Signal part, double rate) {
    double[] samples = part.samples().clone();
    double follow = 2 * Math.PI * RUMBLE / part.rate();
    double offset = Arrays.stream(samples).average().orElse(0);
    for (int n = 0; n < samples.length; n++) {
      offset += follow * (samples[n] - offset);
      samples[n] -= offset;
    }
    return Resampler.to(part.with(samples), rate);
  }

  private double pitch(Signal note) {
    if (note.duration() < SHORTEST_SECONDS) {
      throw refusal("the note lasts less than 0.1 s, which is too short to measure its decay.");
    }
    PitchSearch search = PitchSearch.DEFAULT;
    if (!request.note().isBlank()) {
      double given = Fretboard.pitch(request.note(), "note");
      search = search.between(given / 1.1, given * 1.1);
    }
    Pitch pitch = Pitch.of(note, search, progress);
    if (!pitch.pitched()
        || pitch.frequency() < 1.05 * Fretboard.LOWEST
        || pitch.frequency() > Fretboard.HIGHEST / 1.05) {
      throw refusal(
          request.note().isBlank()
              ? "has no pitch. Give a recording of one plucked note."
              : "has no pitch near " + request.note() + ".");
    }
    if (pitch.confidence() < Pitch.CERTAIN) {
      findings.add(
          Finding.warning(
              "uncertain-pitch",
              "The pitch is uncertain. Select a single pluck, or give its note."));
    }
    return pitch.frequency();
  }

  private InputException refusal(String reason) {
    return new InputException(request.recording().toString(), "{}", reason);
  }

  /** The string for a pitch, which is retuned if it cannot reach it. */
  private int string(double pitch) {
    Fretboard board = Fretboard.of(guitar);
    List<Integer> able = board.stringsFor(pitch);
    if (request.string() == 0 && !able.isEmpty()) {
      return able.get(0);
    }
    int index =
        request.string() > 0
            ? Guitars.index(guitar, request.string())
            : Collections.min(
                IntStream.range(0, board.strings()).boxed().toList(),
                Comparator.comparingInt(i -> Math.abs(board.fret(i, pitch))));
    if (!able.contains(index)) {
      Note tuning = Note.nearest(pitch);
      guitar.getStrings().get(index).setTuning(tuning.toString());
      findings.add(
          Finding.warning(
              "retuned",
              "String {} could not reach the note, and is now tuned to {}.",
              index + 1,
              tuning));
    }
    return index;
  }

  private static void store(
      GuitarString string, LoopFilter filter, List<MeasuredPartial> measured) {
    string.unsetDecayScale();
    string.setGain(filter.gain());
    string.setPole(filter.pole());
    string.getPartials().clear();
    for (MeasuredPartial partial : measured) {
      StringPartial row = InstrumentFactory.eINSTANCE.createStringPartial();
      row.setNumber(partial.number());
      row.setFrequency(Numbers.round(partial.frequency(), 6));
      row.setLevel(Numbers.round(partial.level(), 3));
      row.setDecay(Numbers.round(partial.decay(), 3));
      filter.dips().stream()
          .filter(dip -> dip.partial() == partial.number())
          .forEach(dip -> row.setDip(dip.depth()));
      string.getPartials().add(row);
    }
  }

  private Calibration calibration(Signal note, double pitch, Excitations excitations) {
    Calibration calibration = InstrumentFactory.eINSTANCE.createCalibration();
    calibration.setRecording(FileReferences.text(request.recording(), request.file()));
    calibration.setStart(Numbers.round(note.start(), 9));
    calibration.setLength(Numbers.round(note.duration(), 4));
    if (request.selection().channel() != Selection.AVERAGE) {
      calibration.setChannel(request.selection().channel());
    }
    calibration.setPitch(pitch);
    calibration.setTracker(request.tracker());
    calibration.setLossFilter(request.lossFilter());
    calibration.setExcitations(excitations.encoded());
    return calibration;
  }
}
