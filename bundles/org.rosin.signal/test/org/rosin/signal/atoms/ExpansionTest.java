package org.rosin.signal.atoms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rosin.core.Progress;
import org.rosin.signal.SampleSounds;
import org.rosin.signal.Signal;
import org.rosin.signal.audio.AudioFile;
import org.rosin.signal.audio.Selection;
import org.rosin.signal.fourier.Window;
import org.rosin.signal.wavelet.PacketTree;
import org.rosin.signal.wavelet.Wavelet;

class ExpansionTest {
  private static final Progress NONE = Progress.NONE;
  private static final Wavelet DB4 = Wavelet.named("db4");

  @Test
  void allAtomsOfABestBasisGiveBackAnyLengthAndItsEnergy() {
    for (int length : new int[] {1, 7, 151, 1000}) {
      var signal = new Signal(SampleSounds.noise(length, length), 8000);
      int depth = Expansion.deepest(length);
      for (Expansion expansion :
          List.of(
              Expansion.packets(signal, DB4, depth, 5000, NONE),
              Expansion.cosines(signal, Math.max(0, depth - 3), 5000, NONE))) {
        assertArrayEquals(signal.samples(), expansion.rebuild(5000, NONE).samples(), 1e-12);
        assertEquals(
            signal.energy(),
            expansion.atoms().stream().mapToDouble(a -> a.coefficient() * a.coefficient()).sum(),
            1e-9);
      }
    }
  }

  @Test
  void theBestBasisOfOneAtomIsThatAtom() {
    var noise = new Signal(SampleSounds.noise(512, 1), 8000);
    var atom = new Atom(3, 300, 2);
    Signal packet = Expansion.packets(noise, DB4, 5, 1, NONE).synthesize(List.of(atom), NONE);
    Signal cosine = Expansion.cosines(noise, 5, 1, NONE).synthesize(List.of(atom), NONE);
    for (Expansion found :
        List.of(
            Expansion.packets(packet, DB4, 5, 1, NONE), Expansion.cosines(cosine, 5, 1, NONE))) {
      assertEquals(300, found.atoms().get(0).index());
      assertEquals(2, found.atoms().get(0).coefficient(), 1e-12);
      assertEquals(0, found.entropy(), 1e-12);
    }
  }

  @Test
  void theLargestTileLiesOnAToneBurst() {
    double[] x = SampleSounds.sine(1100, 1, 8192, 8000).samples();
    Arrays.setAll(x, i -> x[i] * Window.HANN.at((i - 5000) / 200.0));
    var burst = new Signal(x, 8000, 10);
    Wavelet db10 = Wavelet.named("db10");
    for (Expansion found :
        List.of(
            Expansion.packets(burst, db10, 8, 9, NONE),
            Expansion.cosines(burst, 6, 9, NONE),
            Expansion.pursuit(burst, db10, 8, 9, NONE))) {
      Tile tile = found.tile(found.atoms().get(0));
      assertEquals(10.625, (tile.start() + tile.end()) / 2, 0.016);
      assertEquals(1100, (tile.low() + tile.high()) / 2, 80);
    }
  }

  @Test
  void pursuitChoosesAsIfItRecomputedTheWholeTree() {
    for (String name : List.of("haar", "db3", "db10")) {
      Wavelet wavelet = Wavelet.named(name);
      var signal = new Signal(SampleSounds.noise(768, 7), 8000);
      Expansion pursuit = Expansion.pursuit(signal, wavelet, 7, 40, NONE);
      for (int m = 0; m < 40; m++) {
        PacketTree tree =
            PacketTree.of(signal.minus(pursuit.rebuild(m, NONE)).samples(), wavelet, 7, NONE);
        double largest =
            tree.levels().stream()
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
        assertEquals(
            largest, Math.abs(pursuit.atoms().get(m).coefficient()), 1e-11, name + " " + m);
      }
    }
  }

  /** Computed with PyWavelets: db10, depth 12, the 1000 largest of the first 32768 samples. */
  @Test
  void pianoNotesAreRebuiltAsWellAsByPyWavelets() {
    Map.of("B0", 19.2, "F1", 19.3, "C4", 30.3)
        .forEach(
            (note, snr) -> {
              Path file = SampleSounds.reference("recordings/piano-grand/" + note + ".wav");
              Signal signal = AudioFile.read(file, Selection.ALL, NONE).signal().slice(0, 32768);
              assertEquals(
                  snr,
                  Expansion.packets(signal, Wavelet.named("db10"), 12, 1000, NONE).snr(1000, NONE),
                  0.05);
            });
  }
}
