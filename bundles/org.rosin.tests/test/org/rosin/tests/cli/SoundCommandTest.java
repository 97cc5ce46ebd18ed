package org.rosin.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosin.core.Progress;
import org.rosin.signal.Signal;
import org.rosin.signal.audio.AudioFile;
import org.rosin.signal.audio.Selection;
import org.rosin.signal.audio.WavFile;
import org.rosin.signal.wavelet.PacketTree;
import org.rosin.signal.wavelet.Wavelet;

class SoundCommandTest {
  @TempDir Path folder;

  private Path wav(String name, double[] samples, double rate) {
    WavFile.write(folder.resolve(name), new Signal(samples, rate), WavFile.Depth.FLOAT_64);
    return folder.resolve(name);
  }

  /** A4 with an amplitude of 0.25, for a second. */
  private Path tone() {
    return wav(
        "tone.wav",
        IntStream.range(0, 8000)
            .mapToDouble(i -> 0.25 * Math.sin(2 * Math.PI * 440 * i / 8000))
            .toArray(),
        8000);
  }

  private static double[] numbers(JsonElement array) {
    return array.getAsJsonArray().asList().stream().mapToDouble(JsonElement::getAsDouble).toArray();
  }

  private static double[] series(JsonObject output, String name) {
    return numbers(output.getAsJsonObject("series").getAsJsonObject(name).get("values"));
  }

  private static JsonObject reference(String name) throws IOException {
    Path file = Path.of("../../../shared/sound/wavelets", name);
    assumeTrue(Files.exists(file), "The reference data " + file + " is absent");
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  @Test
  void theDwtIsThatOfPyWavelets() throws IOException {
    for (String name : List.of("wavedec-1000.json", "wavedec-1024.json")) {
      JsonObject reference = reference(name);
      Path file = wav("signal.wav", numbers(reference.get("signal")), 8000);
      for (JsonElement element : reference.getAsJsonArray("cases")) {
        JsonObject expected = element.getAsJsonObject();
        int levels = expected.get("level").getAsInt();
        JsonObject output =
            Run.of(
                    "sound",
                    "dwt",
                    file,
                    "--json",
                    "--levels",
                    levels,
                    "--wavelet",
                    expected.get("wavelet").getAsString(),
                    "--mode",
                    expected.get("mode").getAsString())
                .expect(0)
                .json();
        for (int i = 0; i <= levels; i++) {
          assertArrayEquals(
              numbers(expected.getAsJsonArray("coefficients").get(i)),
              series(output, i == 0 ? "a" + levels : "d" + (levels + 1 - i)),
              1e-10);
        }
      }
    }
  }

  @Test
  void filtersAndPacketsAreThoseOfPyWavelets() throws IOException {
    for (Map.Entry<String, JsonElement> entry :
        reference("filters.json").getAsJsonObject("filters").entrySet()) {
      Wavelet wavelet = Wavelet.named(entry.getKey());
      Map.of(
              "dec_lo",
              wavelet.analysisLow(),
              "dec_hi",
              wavelet.analysisHigh(),
              "rec_lo",
              wavelet.synthesisLow(),
              "rec_hi",
              wavelet.synthesisHigh())
          .forEach(
              (key, filter) ->
                  assertArrayEquals(
                      numbers(entry.getValue().getAsJsonObject().get(key)), filter, 1e-14));
    }
    JsonObject reference = reference("packet-tree.json");
    PacketTree tree =
        PacketTree.of(numbers(reference.get("signal")), Wavelet.named("db5"), 4, Progress.NONE);
    for (int level = 1; level <= 4; level++) {
      JsonObject expected = reference.getAsJsonArray("levels").get(level - 1).getAsJsonObject();
      for (int band = 0; band < 1 << level; band++) {
        String path = expected.getAsJsonArray("frequency_order").get(band).getAsString();
        assertArrayEquals(
            numbers(expected.getAsJsonObject("nodes").get(path)), tree.band(level, band), 1e-12);
      }
    }
  }

  @Test
  void aToneReadsItsFrequencyAndAmplitude() {
    Run info = Run.of("sound", "info", tone(), "--json", "--from", "250 ms").expect(0);
    assertEquals(6000, info.value("frames"));
    assertEquals(0.25 / Math.sqrt(2), info.value("rms"), 1e-9);
    for (String options :
        List.of(
            "spectrum",
            "spectrum --size 1000 --padding 4",
            "cqt",
            "cqt --method direct --hop 441",
            "cqt --method kernel --min-frequency 0,11kHz --bins 60",
            "scalogram")) {
      Object[] arguments =
          Stream.of(Stream.of("sound"), Stream.of(options.split(" ")), Stream.of(tone(), "--json"))
              .flatMap(s -> s)
              .toArray();
      Run run = Run.of(arguments).expect(0);
      assertEquals(440, run.value("peak-frequency"), 0.01, options);
      assertEquals(0.25, run.value("peak-magnitude"), 1e-3, options);
    }
    assertEquals(440, Run.of("sound", "compare", tone(), "--json").value("fundamental"), 0.5);
  }

  @Test
  void everyTransformTakesOneSampleSevenOrSilence() {
    List<Path> files =
        List.of(
            wav("one.wav", new double[] {0.5}, 8000),
            wav("seven.wav", new double[] {1, 0, -1, 0.5, 0, 0, 0.2}, 22050),
            wav("silent.wav", new double[301], 8000));
    for (String command :
        "info spectrum spectrogram waterfall cqt scalogram dwt dyadic packets cosines pursuit noise"
            .split(" ")) {
      for (Path file : files) {
        assertTrue(
            Run.of("sound", command, file, "--json", "--out", folder.resolve("a.csv"))
                .expect(0)
                .json()
                .has("results"));
      }
    }
    assertEquals(List.of("short-sound"), Run.of("sound", "cqt", files.get(1), "--json").findings());
    assertTrue(
        Run.of("sound", "dwt", files.get(1), "--json", "--wavelet", "sinc")
            .findings()
            .contains("no-reconstruction"));
  }

  @Test
  void theRebuiltSoundAndItsResidualAddUpToTheOriginal() throws IOException {
    Path rebuilt = folder.resolve("rebuilt.wav");
    Path residual = folder.resolve("residual.wav");
    Run run =
        Run.of(
                "sound",
                "packets",
                tone(),
                "--json",
                "--keep",
                20,
                "--from",
                0.5,
                "--samples",
                1001,
                "--out",
                rebuilt,
                "--residual",
                residual,
                "--plot",
                folder.resolve("a.svg"))
            .expect(0);
    Signal original = read(tone()).slice(4000, 5001);
    assertArrayEquals(original.minus(read(rebuilt)).samples(), read(residual).samples(), 1e-7);
    assertEquals(
        10 * Math.log10(original.energy() / read(residual).energy()), run.value("snr"), 1e-4);
    assertTrue(Files.readString(folder.resolve("a.svg")).contains("Wavelet packets, db10"));
  }

  private static Signal read(Path file) {
    return AudioFile.read(file, Selection.ALL, Progress.NONE).signal();
  }

  @Test
  void savedSettingsAreUsedAgainAndReported() throws IOException {
    Path document = folder.resolve("tone.sound");
    Run.of("sound", "dwt", tone(), "--levels", 3, "--to", 0.5, "--save", document).expect(0);
    Run.of("sound", "cqt", document, "--bins", 100, "--save", document).expect(0);
    Run again = Run.of("sound", "dwt", document, "--json").expect(0);
    assertEquals(3, again.value("levels"));
    assertEquals(4000, again.value("length"));
    Run.of("set", document, "analyses.3.hop=5").refused("no such input");
    Run.of("report", document, "--out", folder.resolve("a.html")).expect(0);
    String report = Files.readString(folder.resolve("a.html"));
    assertTrue(
        report.contains("Constant-Q transform")
            && report.contains("Nominal bands")
            && !report.contains(folder.toString()));
    Run.of("sound", "info", wav("other.wav", new double[9], 8000), "--save", document)
        .refused("another recording");
  }

  @Test
  void aSquealIsListedInDecibelsAndReported() throws IOException {
    var random = new Random(1);
    double[] samples = new double[48000];
    Arrays.setAll(
        samples,
        i ->
            0.01 * random.nextGaussian()
                + (i / 12000 == 2 ? 0.1 * Math.sin(2 * Math.PI * 4000 * i / 24000) : 0));
    Path document = folder.resolve("stop.sound");
    Run run =
        Run.of(
                "sound",
                "noise",
                wav("stop.wav", samples, 24000),
                "--json",
                "--from",
                0.5,
                "--calibration",
                "114 dB",
                "--save",
                document)
            .expect(0);
    assertArrayEquals(new double[] {1}, series(run.json(), "event-start"), 0.02);
    assertArrayEquals(new double[] {0.5}, series(run.json(), "event-duration"), 0.02);
    assertArrayEquals(new double[] {4000}, series(run.json(), "event-frequency"), 2);
    // 20 dB below the calibration, and A-weighting adds 1.0 dB at 4 kHz.
    assertArrayEquals(new double[] {95}, series(run.json(), "event-level"), 0.3);
    assertEquals(List.of("narrow-band"), run.findings());
    Run.of("report", document, "--out", folder.resolve("a.html")).expect(0);
    assertTrue(Files.readString(folder.resolve("a.html")).contains("dB(A)"));
    Run quiet = Run.of("sound", "noise", document, "--json", "--to", 0.9).expect(0);
    assertEquals(0, series(quiet.json(), "event-start").length);
    Run.of("sound", "noise", document, "--min-frequency", "13kHz")
        .refused("min-frequency", "12000 Hz");
  }

  @Test
  void badInputIsRefusedByName() throws IOException {
    Run.of("sound", "cqt", tone(), "--bins", 192).refused("bins", "4000 Hz", "At most");
    Run.of("sound", "cqt", tone(), "--hop", 0).refused("hop", "out of range");
    Run.of("sound", "cqt", tone(), "--cut-off", 0.1).refused("cut-off", "--method kernel");
    Run.of("sound", "dwt", tone(), "--mode", "wrap").refused("mode", "periodization");
    Run.of("sound", "dwt", tone(), "--out", tone()).refused("recording itself");
    Run.of("sound", "packets", tone(), "--depth", 20).refused("depth", "at most 13");
    Run.of("sound", "pursuit", tone(), "--wavelet", "spline2").refused("not orthogonal");
    Run.of("sound", "info", tone(), "--from", 2).refused("from", "1 s");
    Run.of("sound", "info", tone(), "--from", 0.5, "--to", 0.2).refused("from", "less than to");
    Run.of("sound", "info", Files.writeString(folder.resolve("text.wav"), "no sound"))
        .refused("text.wav", "FLAC");
    Run.of("sound").refused("cqt");
  }
}
