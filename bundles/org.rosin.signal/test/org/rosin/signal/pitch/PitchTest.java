package org.rosin.signal.pitch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rosin.core.Progress;
import org.rosin.signal.Note;
import org.rosin.signal.SampleSounds;
import org.rosin.signal.Signal;
import org.rosin.signal.audio.AudioFile;
import org.rosin.signal.audio.Selection;

class PitchTest {
  private static final double[] RATES = {22050, 44100, 48000, 96000};

  /**
   * Partials from the first given to the 20th, falling as 1 / n, of a string with a stiffness B.
   */
  private static Signal tone(double pitch, int first, double stiffness, double decay, double rate) {
    double[] samples = new double[(int) (0.5 * rate)];
    for (int n = first; n <= 20; n++) {
      double omega =
          2 * Math.PI * n * pitch * Math.sqrt((1 + stiffness * n * n) / (1 + stiffness)) / rate;
      for (int i = 0; i < samples.length && omega < 3; i++) {
        samples[i] += 0.3 / n * Math.exp(-decay * n * i / rate) * Math.sin(omega * i);
      }
    }
    return new Signal(samples, rate);
  }

  private static Pitch by(PitchSearch.Method method, Signal sound) {
    return Pitch.of(sound, PitchSearch.DEFAULT.by(method), Progress.NONE);
  }

  private static double cents(double frequency, double reference) {
    return 1200 * Math.log(frequency / reference) / Math.log(2);
  }

  @Test
  void everyMethodAndWaveletFindsAHarmonicTone() {
    for (double pitch : new double[] {82.4, 330.4, 1250}) {
      Signal sound = tone(pitch, 1, 0, 0.3, 22050);
      for (PitchSearch.Method method : PitchSearch.Method.values()) {
        assertEquals(0, cents(by(method, sound).frequency(), pitch), 5, method + " at " + pitch);
      }
      for (PitchSearch.Basis basis : PitchSearch.Basis.values()) {
        var search = new PitchSearch(PitchSearch.Method.WAVELET, 60, 2000, basis);
        assertEquals(
            0,
            cents(Pitch.of(sound, search, Progress.NONE).frequency(), pitch),
            5,
            basis + " at " + pitch);
      }
    }
  }

  @Test
  void theDefaultFindsStiffStringsFromA0ToC8UnderHammerNoise() {
    var random = new Random(1);
    for (int number = 21; number <= 108; number += number < 100 ? 8 : 7) {
      double pitch = new Note(number).frequency();
      double rate = RATES[number < 90 ? random.nextInt(RATES.length) : 1];
      double[] samples =
          tone(pitch, 1, Math.max(2e-4, 3e-4 * Math.pow(pitch / 262, 1.5)), pitch / 500, rate)
              .samples();
      double thump = 0;
      for (int i = 0; i < samples.length; i++) {
        thump = 0.9 * thump + random.nextGaussian();
        samples[i] += 0.1 * thump * Math.exp(-i / rate / 0.02) + 0.002 * random.nextGaussian();
      }
      Pitch found = by(PitchSearch.Method.BEST, new Signal(samples, rate));
      assertEquals(0, cents(found.frequency(), pitch), 5, "note " + number);
      assertTrue(found.confidence() >= Pitch.CERTAIN, "note " + number);
    }
  }

  @Test
  void aMissingFundamentalIsFound() {
    Signal sound = tone(196, 3, 0, 0, 22050);
    assertEquals(196, by(PitchSearch.Method.BEST, sound).frequency(), 0.2);
    assertEquals(196, by(PitchSearch.Method.PATTERN, sound).frequency(), 1);
  }

  @Test
  void noiseSilenceAndAClickAreUnpitched() {
    double[] brown = SampleSounds.noise(16000, 2);
    Arrays.parallelPrefix(brown, Double::sum);
    double[] offset = new double[16000];
    Arrays.fill(offset, 0.3);
    double[] click = new double[16000];
    click[5000] = 1;
    for (double[] samples :
        List.of(
            SampleSounds.noise(16000, 1),
            brown,
            new double[16000],
            offset,
            click,
            new double[] {0.5})) {
      for (PitchSearch.Method method : PitchSearch.Method.values()) {
        assertFalse(by(method, new Signal(samples, 16000)).pitched(), method.name());
      }
    }
  }

  @Test
  void theTrackFollowsAGlide() {
    double[] samples = new double[16000];
    // The frequency is 400 + 100 t.
    Arrays.setAll(samples, i -> Math.sin(2 * Math.PI * (400 + 50.0 * i / 16000) * i / 16000));
    Pitch pitch = by(PitchSearch.Method.BEST, new Signal(samples, 16000));
    for (int frame = 5; frame < 45; frame++) {
      assertEquals(400 + 100 * pitch.times()[frame], pitch.frequencies()[frame], 1);
    }
  }

  @Test
  void atLeast87OfThe88RecordedNotesAreWithin50Cents() throws IOException {
    Path index = SampleSounds.reference("recordings/index.csv");
    List<String[]> notes =
        Files.readAllLines(index).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .filter(row -> !row[3].isEmpty())
            .toList();
    List<String> missed =
        notes.parallelStream()
            .filter(
                row -> {
                  Signal sound =
                      AudioFile.read(index.resolveSibling(row[0]), Selection.ALL, Progress.NONE)
                          .signal();
                  return !(Math.abs(
                          cents(
                              Pitch.of(sound, Progress.NONE).frequency(),
                              Double.parseDouble(row[3])))
                      <= 50);
                })
            .map(row -> row[0])
            .toList();
    assertEquals(88, notes.size());
    assertTrue(missed.size() <= 1, missed::toString);
  }
}
