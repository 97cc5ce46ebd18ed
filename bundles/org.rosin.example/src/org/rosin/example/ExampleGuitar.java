package org.rosin.example;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.rosin.core.Progress;
import org.rosin.instrument.guitar.Calibrator;
import org.rosin.instrument.guitar.Guitars;
import org.rosin.instrument.guitar.Synthesizer;
import org.rosin.model.instrument.Guitar;
import org.rosin.model.instrument.GuitarString;
import org.rosin.model.instrument.InstrumentFactory;
import org.rosin.model.instrument.LossFilter;
import org.rosin.model.instrument.StringPartial;
import org.rosin.model.instrument.Tracker;
import org.rosin.model.io.Documents;
import org.rosin.model.sound.Sound;
import org.rosin.model.sound.SoundFactory;
import org.rosin.signal.Signal;
import org.rosin.signal.audio.Selection;
import org.rosin.signal.audio.WavFile;
import org.rosin.sound.Sounds;

/**
 * The example's guitar: a synthesized note in place of a recording, and a model calibrated from it.
 */
final class ExampleGuitar {
  private static final String NOTE = "synthesized-pluck.wav";
  private static final String SOUND = "synthesized-pluck.sound";
  private static final String GUITAR = "guitar.instrument";

  static final List<String> FILES = List.of(NOTE, SOUND, GUITAR);

  /** In Hz. It is half the usual rate, so that the example is made quickly. */
  private static final double RATE = 22_050;

  private static final double SECONDS = 1.5;

  /** The standard deviation of the noise that stands for a microphone's. */
  private static final double NOISE = 1e-4;

  private ExampleGuitar() {}

  static void write(Path folder) {
    Path note = folder.resolve(NOTE);
    WavFile.write(note, note(), WavFile.Depth.INTEGER_16);
    Documents.save(sound(note, folder.resolve(SOUND)), folder.resolve(SOUND));
    var request =
        new Calibrator.Request(
            note,
            Selection.ALL,
            folder.resolve(GUITAR),
            0,
            "",
            Tracker.STFT,
            LossFilter.PER_PARTIAL);
    Guitar guitar = Calibrator.calibrate(Guitars.standard(), request, Progress.NONE).guitar();
    guitar.setName("Guitar");
    guitar.setNotes(
        "String 4 is calibrated from a note that Rosin synthesized, not from a real guitar.");
    guitar.setScore("D3 A3 D4 F#4 xx0232");
    guitar.setInterval(0.3);
    Documents.save(guitar, folder.resolve(GUITAR));
  }

  /** An open D with two polarizations and with partials that decay unevenly, as real ones do. */
  private static Signal note() {
    Guitar source = Guitars.standard();
    source.setRate(RATE);
    source.setScore("D3");
    source.setPlucking(true);
    source.setPosition(0.14);
    source.setPolarizations(true);
    GuitarString string = source.getStrings().get(3);
    string.setGain(0.988);
    string.setPole(-0.12);
    double[] dips = {0.02, 0.12, 0, 0.05, 0.15};
    for (int i = 0; i < dips.length; i++) {
      StringPartial partial = InstrumentFactory.eINSTANCE.createStringPartial();
      partial.setNumber(i + 1);
      partial.setDip(dips[i]);
      string.getPartials().add(partial);
    }
    Signal clean = new Synthesizer(source).play(SECONDS, Progress.NONE);
    var random = new Random(1);
    return clean.with(
        Arrays.stream(clean.samples()).map(x -> 2 * x + NOISE * random.nextGaussian()).toArray());
  }

  private static Sound sound(Path note, Path file) {
    Sound sound = Sounds.create(note, file);
    sound.setName("Guitar note, synthesized");
    sound.setNotes("Synthesized by Rosin's guitar model. It is not a recording.");
    sound.getAnalyses().add(SoundFactory.eINSTANCE.createConstantQAnalysis());
    return sound;
  }
}
