package org.rosin.signal.audio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.result.Finding;
import org.rosin.signal.Decibels;
import org.rosin.signal.SampleSounds;
import org.rosin.signal.Signal;
import org.rosin.signal.fourier.Peak;
import org.rosin.signal.fourier.Spectrum;
import org.rosin.signal.fourier.Stft;
import org.rosin.signal.fourier.Window;

class AudioFileTest {
  @TempDir Path folder;

  private static Recording read(Path file) {
    return AudioFile.read(file, Selection.ALL, Progress.NONE);
  }

  private Recording read(byte[] bytes) throws IOException {
    return read(Files.write(folder.resolve("sound.bin"), bytes));
  }

  private static List<String> codes(Recording recording) {
    return recording.info().findings().stream().map(Finding::code).toList();
  }

  private byte[] wav(double[] samples) throws IOException {
    WavFile.write(folder.resolve("a.wav"), new Signal(samples, 8000), WavFile.Depth.INTEGER_16);
    return Files.readAllBytes(folder.resolve("a.wav"));
  }

  private static byte[] with(byte[] bytes, int at, int value) {
    return ByteBuffer.wrap(bytes.clone()).order(ByteOrder.LITTLE_ENDIAN).putInt(at, value).array();
  }

  @Test
  void publicTestFilesMatchTheirIndex() throws IOException {
    Path index = SampleSounds.reference("formats/index.csv");
    List<String> lines = Files.readAllLines(index);
    assertEquals(40, lines.size());
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Recording recording = read(index.resolveSibling(cells[0]));
      AudioInfo info = recording.info();
      assertArrayEquals(
          Arrays.stream(cells, 3, 8).mapToDouble(Double::parseDouble).toArray(),
          new double[] {info.rate(), info.channels(), info.frames(), info.peak(), info.rms()},
          2e-9,
          cells[0]);
      assertEquals(
          cells[0].contains("early-eof") ? List.of("truncated") : List.of(),
          codes(recording),
          cells[0]);
    }
  }

  @Test
  void whatIsWrittenIsReadByChannelAndSpan() {
    double[] left = SampleSounds.noise(40_001, 1);
    double[] right = SampleSounds.noise(40_001, 2);
    Path file = folder.resolve("a.wav");
    for (WavFile.Depth depth : WavFile.Depth.values()) {
      WavFile.write(file, List.of(left, right, right), 8000, depth);
      double step = depth == WavFile.Depth.INTEGER_16 ? 0x1p-15 : 0x1p-23;
      Signal part = AudioFile.read(file, new Selection(1, 4.5, 1), Progress.NONE).signal();
      assertArrayEquals(Arrays.copyOfRange(left, 8000, 36000), part.samples(), step);
      assertEquals(1, part.start());
      assertEquals(
          (left[40_000] + 2 * right[40_000]) / 3, read(file).signal().samples()[40_000], step);
    }
    assertEquals(
        "channel",
        assertThrows(
                InputException.class,
                () -> AudioFile.read(file, new Selection(0, 1, 4), Progress.NONE))
            .input());
    assertEquals(
        "from",
        assertThrows(
                InputException.class,
                () -> AudioFile.read(file, new Selection(6, 7, 0), Progress.NONE))
            .input());
  }

  @Test
  void anInterruptedRecordingIsReadAsFarAsItGoes() throws IOException {
    byte[] whole = wav(SampleSounds.noise(1000, 3));
    for (int size : new int[] {0, -1, 0x7FFFFFFF, 2002}) {
      Recording recording = read(with(whole, 40, size));
      assertEquals(1000, recording.info().frames());
      assertEquals(List.of("truncated"), codes(recording));
    }
    assertEquals(250, read(Arrays.copyOf(whole, 545)).info().frames());
    assertEquals(List.of("trailing-bytes"), codes(read(with(whole, 40, 600))));
    assertEquals(1000, read(with(wav(new double[1000]), 40, 0)).info().frames());
  }

  @Test
  void anOddChunkIsSkippedWithOrWithoutItsPadByte() throws IOException {
    byte[] plain = wav(new double[] {0.5, -0.25});
    for (String chunk : List.of("note\3\0\0\0abc\0", "note\3\0\0\0abc")) {
      var bytes = new ByteArrayOutputStream();
      bytes.write(plain, 0, 36);
      bytes.write(chunk.getBytes(StandardCharsets.US_ASCII));
      bytes.write(plain, 36, plain.length - 36);
      assertArrayEquals(new double[] {0.5, -0.25}, read(bytes.toByteArray()).signal().samples());
    }
  }

  @Test
  void aFilePastTheLimitIsRefusedUnread() throws IOException {
    Path file = Files.write(folder.resolve("long.wav"), with(wav(new double[2]), 40, -1));
    try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(1_500_000_000);
    }
    String message =
        assertThrows(InputException.class, () -> AudioFile.measure(file, Selection.ALL, () -> true))
            .getMessage();
    assertTrue(message.contains("700000000 frames"), message);
  }

  @Test
  void undefinedSamplesAreSilencedAndCounted() {
    WavFile.write(
        folder.resolve("a.wav"),
        new Signal(new double[] {Double.NaN, 2}, 8000),
        WavFile.Depth.FLOAT_32);
    Recording recording = read(folder.resolve("a.wav"));
    assertArrayEquals(new double[] {0, 2}, recording.signal().samples());
    assertEquals(List.of("invalid-samples"), codes(recording));
  }

  /** See test-files/README.md for how the files were made. */
  @Test
  void compressedTonesKeepTheirLengthTimingAndChannels() throws IOException {
    for (String name : List.of("tones.flac", "tones.ogg", "tones.mp3")) {
      Path file = Path.of("test-files", name);
      for (int channel = 1; channel <= 2; channel++) {
        Recording recording = AudioFile.read(file, new Selection(0, 9, channel), Progress.NONE);
        double frequency = channel == 1 ? 440 : 1000;
        double[] tone =
            IntStream.range(0, 11025)
                .mapToDouble(i -> 0.5 * Math.sin(2 * Math.PI * frequency * i / 44100))
                .toArray();
        assertEquals(11025, recording.info().frames(), name);
        double snr = Decibels.snr(new Signal(tone, 44100), recording.signal());
        assertTrue(snr > (name.endsWith("flac") ? 130 : 25), name + ": " + snr);
        assertEquals(List.of(), codes(recording), name);
      }
    }
  }

  @Test
  void eachChannelOfSurroundVorbisHoldsItsOwnTone() {
    // Vorbis orders the channels left, centre, right, rear left, rear right, low frequency.
    double[] tones = {300, 700, 500, 900, 1100, 80};
    double[] decodedByLibvorbis = {0.355422, 0.355253, 0.355412, 0.355818, 0.355156, 0.432470};
    for (int channel = 1; channel <= 6; channel++) {
      Signal signal =
          AudioFile.read(
                  Path.of("test-files/surround.ogg"), new Selection(0, 9, channel), Progress.NONE)
              .signal();
      Spectrum spectrum = new Stft(Window.HANN, 8192, 32768, true).at(signal, 5500);
      Peak peak = Peak.highest(spectrum.magnitudes(), spectrum.spacing(), 0, 22050);
      assertEquals(tones[channel - 1], peak.frequency(), 1);
      assertEquals(decodedByLibvorbis[channel - 1], Math.sqrt(signal.energy() / 11025), 1e-5);
    }
  }

  @Test
  void damageGivesAFindingOrAClearRefusalAndNeverACrash() throws IOException {
    var random = new Random(1);
    var files = new ArrayList<>(List.of(wav(SampleSounds.noise(500, 1))));
    for (String name : List.of("tones.flac", "tones.ogg", "tones.mp3", "tones.aiff")) {
      files.add(Files.readAllBytes(Path.of("test-files", name)));
    }
    for (byte[] whole : files) {
      for (int trial = 0; trial < 60; trial++) {
        boolean cut = trial % 3 == 0;
        byte[] bytes = Arrays.copyOf(whole, cut ? random.nextInt(whole.length) : whole.length);
        for (int i = 0; !cut && i < 3; i++) {
          bytes[random.nextInt(trial % 3 == 1 ? 64 : bytes.length)] = (byte) random.nextInt();
        }
        try {
          Recording recording = read(bytes);
          assertTrue(Double.isFinite(recording.info().rms()));
          assertTrue(!cut || codes(recording).contains("truncated"));
        } catch (InputException e) {
          assertTrue(e.input().endsWith("sound.bin"), e.getMessage());
        }
      }
    }
  }
}
