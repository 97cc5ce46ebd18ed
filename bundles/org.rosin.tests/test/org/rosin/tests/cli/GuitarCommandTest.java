package org.rosin.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosin.signal.Signal;
import org.rosin.signal.audio.WavFile;

class GuitarCommandTest {
  @TempDir Path folder;

  /** A second of a damped 246 Hz tone, whose partial n falls by 10 n dB/s. */
  private Path recording() {
    double[] samples = new double[16000];
    Arrays.setAll(
        samples,
        i ->
            IntStream.rangeClosed(1, 4)
                .mapToDouble(
                    n ->
                        0.3
                            / n
                            * Math.pow(10, -0.5 * n * i / 16000)
                            * Math.sin(2 * Math.PI * 246 * n * i / 16000))
                .sum());
    Path file = folder.resolve("note.wav");
    WavFile.write(file, new Signal(samples, 16000), WavFile.Depth.INTEGER_16);
    return file;
  }

  private static double series(Run run, String name, int index) {
    return run.json()
        .getAsJsonObject("series")
        .getAsJsonObject(name)
        .getAsJsonArray("values")
        .get(index)
        .getAsDouble();
  }

  private Path standard() {
    Path guitar = folder.resolve("g.instrument");
    Run.of("guitar", "new", guitar).expect(0);
    return guitar;
  }

  @Test
  void aCalibratedGuitarPlaysTheNoteWithoutItsRecording() throws IOException {
    Path guitar = folder.resolve("g.instrument");
    Path played = folder.resolve("played.wav");
    Run calibrated =
        Run.of("guitar", "calibrate", recording(), "--out", guitar, "--tracker", "kalman", "--json")
            .expect(0);
    assertEquals(2, calibrated.value("string"));
    Files.delete(folder.resolve("note.wav"));
    Run.of("guitar", "play", guitar, "--seconds", "1,5", "--out", played).expect(0);
    assertEquals(24000, Run.of("sound", "info", played, "--json").value("frames"));
    Run partials = Run.of("sound", "partials", played, "--json").expect(0);
    assertEquals(246, partials.value("pitch"), 0.1);
    assertEquals(30, series(partials, "partial-decay", 2), 1);
    assertTrue(partials.value("residual-variance") < 0.01 * partials.value("sinusoidal-variance"));
    Run faster =
        Run.of("guitar", "compare", guitar, "strings.2.decay-scale=200%", "--json").expect(0);
    assertEquals(20, series(faster, "model-decay", 0), 1);
    assertTrue(faster.findings().contains("no-recording"));
  }

  @Test
  void pitchGivesTheNoteOrSaysThatThereIsNone() {
    Run found = Run.of("sound", "pitch", recording(), "--json").expect(0);
    assertEquals(59, found.value("note"));
    assertEquals(1200 * Math.log(246 / 246.942) / Math.log(2), found.value("cents"), 0.3);
    Path silence = folder.resolve("silence.wav");
    WavFile.write(silence, new Signal(new double[8000], 8000), WavFile.Depth.INTEGER_16);
    assertEquals(
        List.of("unpitched"), Run.of("sound", "pitch", silence, "--json").expect(0).findings());
  }

  @Test
  void aChordThatWouldClipIsScaledDown() {
    Run run =
        Run.of(
                "guitar",
                "play",
                standard(),
                "strum=0",
                "--score",
                "022100",
                "--out",
                folder.resolve("e.wav"),
                "--json")
            .expect(0);
    assertEquals(List.of("scaled-down"), run.findings());
    assertEquals(
        0.99, Run.of("sound", "info", folder.resolve("e.wav"), "--json").value("peak"), 1e-4);
  }

  @Test
  void badInputIsNamedAndNothingIsLost() throws IOException {
    Path guitar = standard();
    Path note = recording();
    Path wav = folder.resolve("out.wav");
    Run.of("guitar", "calibrate", note, "--out", guitar).expect(0);
    byte[] before = Files.readAllBytes(guitar);
    Run.of("guitar", "new", guitar).refused("exists already");
    Run.of("guitar", "calibrate", note, "--out", note).refused(".instrument");
    Run.of("guitar", "calibrate", note, "--out", guitar, "--tracker", "ear")
        .refused("tracker", "kalman");
    Run.of("guitar", "calibrate", note, "--out", guitar, "--string", "7")
        .refused("string", "1 to 6");
    Run.of("guitar", "calibrate", note, "--out", guitar, "--to", "0.05").refused("too short");
    Run.of("guitar", "play", guitar, "--out", note).refused("is the recording");
    Run.of("guitar", "play", guitar, "--out", wav, "--seconds", "1e9").refused("seconds", "600");
    Run.of("guitar", "play", guitar, "--out", wav, "strings.1.gain=1").refused("gain");
    assertArrayEquals(before, Files.readAllBytes(guitar));
    assertFalse(Files.exists(wav));
  }

  @Test
  void aGuitarHasAReport() throws IOException {
    Path guitar = folder.resolve("g.instrument");
    Path report = folder.resolve("g.html");
    Run.of("guitar", "calibrate", recording(), "--out", guitar).expect(0);
    Run.of("report", guitar, "--out", report).expect(0);
    String html = Files.readString(report);
    for (String text :
        List.of("1 of 6 strings calibrated", "String 2", "246 Hz", "Loop filter", "note.wav")) {
      assertTrue(html.contains(text), text);
    }
  }
}
