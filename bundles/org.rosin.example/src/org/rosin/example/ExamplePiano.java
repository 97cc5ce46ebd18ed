package org.rosin.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.rosin.core.Progress;
import org.rosin.core.io.FileErrors;
import org.rosin.instrument.piano.PianoMeasurement;
import org.rosin.model.io.Documents;
import org.rosin.model.piano.Key;
import org.rosin.model.piano.Piano;
import org.rosin.model.piano.PianoFactory;
import org.rosin.signal.Note;
import org.rosin.signal.Signal;
import org.rosin.signal.audio.WavFile;
import org.rosin.signal.inharmonicity.StiffString;

/**
 * The example's piano: notes synthesized from made-up strings, and the model measured from them.
 */
final class ExamplePiano {
  private static final String NOTES = "piano";
  private static final String PIANO = "piano.instrument";
  static final List<String> FILES = List.of(NOTES, PIANO);

  /** In Hz and s: low and short, so that the example stays small and is made quickly. */
  private static final double RATE = 16_000;

  private static final double SECONDS = 0.8;
  private static final double LEAD_SECONDS = 0.08;

  /** The standard deviation of the noise that stands for a microphone's. */
  private static final double NOISE = 1e-4;

  private static final int MOST_PARTIALS = 24;

  /** A steel string in SI, with the cents by which its key is tuned above equal temperament. */
  private record Wire(String note, double length, double diameter, double tension, double cents) {}

  /** The two lowest are wound, so their diameters are those of the cores. */
  private static final List<Wire> WIRES =
      List.of(
          new Wire("A1", 1.35, 1.2e-3, 1000, -7), new Wire("A2", 1.1, 1e-3, 800, -3),
          new Wire("A3", 0.74, 1.025e-3, 690, -1), new Wire("A4", 0.39, 0.975e-3, 690, 0),
          new Wire("A5", 0.205, 0.925e-3, 690, 5), new Wire("A6", 0.108, 0.875e-3, 690, 14));

  private ExamplePiano() {}

  static void write(Path folder) {
    Path notes = folder.resolve(NOTES);
    try {
      Files.createDirectories(notes);
    } catch (IOException e) {
      throw FileErrors.of(notes, "cannot be created", e);
    }
    Piano piano = PianoFactory.eINSTANCE.createPiano();
    piano.setName("Piano");
    piano.setNotes(
        "Measured from notes that Rosin synthesized, not from a real piano. The string data are made up, and the notes were computed from them.");
    for (Wire wire : WIRES) {
      Key key = PianoFactory.eINSTANCE.createKey();
      key.setNote(wire.note());
      key.setLength(wire.length());
      key.setDiameter(wire.diameter());
      key.setTension(wire.tension());
      piano.getKeys().add(key);
      WavFile.write(
          notes.resolve(wire.note() + "-synthesized.wav"),
          note(wire, key.getModulus()),
          WavFile.Depth.INTEGER_16);
    }
    PianoMeasurement.of(notes, piano, Progress.NONE).applyTo(piano, folder.resolve(PIANO));
    Documents.save(piano, folder.resolve(PIANO));
  }

  /**
   * Struck near an eighth of its length. Higher notes rise faster, and higher partials fade faster.
   */
  private static Signal note(Wire wire, double modulus) {
    double b = StiffString.inharmonicityOf(wire.length(), wire.diameter(), wire.tension(), modulus);
    double pitch =
        Note.parse(wire.note()).orElseThrow().frequency() * Math.pow(2, wire.cents() / 1200);
    var string = new StiffString(pitch / Math.sqrt(1 + b), b);
    double attack = 0.4 / Math.sqrt(pitch);
    var random = new Random(1);
    double[] samples = new double[(int) (SECONDS * RATE)];
    Arrays.setAll(samples, i -> NOISE * random.nextGaussian());
    int first = (int) (LEAD_SECONDS * RATE);
    for (int n = 1; n <= MOST_PARTIALS && string.partial(n) < 0.45 * RATE; n++) {
      double amplitude = 0.4 * Math.sin(Math.PI * n / 8.3) / n;
      double loss = Math.exp(-0.1 * Math.sqrt(string.partial(n)) / RATE);
      double turn = 2 * Math.PI * string.partial(n) / RATE;
      for (int i = 0; first + i < samples.length; i++) {
        amplitude *= loss;
        samples[first + i] +=
            amplitude * Math.min(1, i / RATE / attack) * Math.sin(turn * i + n * n);
      }
    }
    return new Signal(samples, RATE);
  }
}
