package org.rosin.signal.wavelet;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.signal.SampleSounds;

class WaveletTest {
  private static final Progress NONE = Progress.NONE;

  private static Stream<Wavelet> family(String name, int from, int to) {
    return IntStream.rangeClosed(from, to).mapToObj(order -> Wavelet.named(name + order));
  }

  private static List<Wavelet> exact() {
    Stream<Wavelet> others =
        Stream.of(
                "haar",
                "chroma4",
                "chroma6",
                "bior1.3",
                "bior2.2",
                "bior3.1",
                "bior3.9",
                "pollen:2.5:-0.4",
                "pollen(30 deg, 1)")
            .map(Wavelet::named);
    return Stream.of(
            family("db", 1, 20),
            family("sym", 2, 20),
            family("coif", 1, 5),
            family("spline", 1, 3),
            family("battle-lemarie", 1, 5),
            others)
        .flatMap(family -> family)
        .toList();
  }

  @Test
  void everyWaveletGivesBackAnyLengthInEveryMode() {
    for (Wavelet wavelet : exact()) {
      for (Boundary boundary : Boundary.values()) {
        for (int length : new int[] {1, 2, 7, 151, 1030, 2501}) {
          double[] x = SampleSounds.noise(length, length);
          double tolerance = wavelet.name().startsWith("sym") ? 1e-8 : 1e-10;
          assertArrayEquals(
              x,
              Dwt.of(x, wavelet, boundary, 3, NONE).inverse(NONE),
              tolerance,
              wavelet.name() + " " + boundary + " " + length);
        }
      }
    }
  }

  @Test
  void daubechiesFiltersAreOrthonormalToRounding() {
    for (Wavelet wavelet : family("db", 1, 20).toList()) {
      double[] h = wavelet.synthesisLow();
      double[] correlation = MathArrays.convolve(h, wavelet.analysisLow());
      for (int lag = 0; lag < h.length; lag += 2) {
        assertEquals(lag == 0 ? 1 : 0, correlation[h.length - 1 + lag], 1e-14, wavelet.name());
      }
    }
    assertEquals((1 + Math.sqrt(3)) / Math.sqrt(32), Wavelet.named("db2").synthesisLow()[0], 1e-15);
  }

  /** Dovicchi's equations 14 to 19, evaluated independently. */
  @Test
  void chromaFiltersAreDovicchis() {
    assertArrayEquals(
        new double[] {0.488876832778, 0.834892736580, 0.218229948409, -0.127785955394},
        Wavelet.named("chroma4").synthesisLow(),
        1e-12);
    assertArrayEquals(
        new double[] {
          -0.014561059356,
          0.462110629278,
          0.842457463410,
          0.248802220752,
          -0.120789622868,
          -0.003806068843
        },
        Wavelet.named("chroma6").synthesisLow(),
        1e-12);
  }

  @Test
  void theSincFilterSaysThatItCannotRebuild() {
    Wavelet sinc = Wavelet.named("sinc");
    double[] x = SampleSounds.noise(256, 1);
    assertEquals(Wavelet.Kind.INEXACT, sinc.kind());
    assertTrue(
        MathArrays.distanceInf(x, Dwt.of(x, sinc, Boundary.ZERO, 1, NONE).inverse(NONE)) > 0.01);
    assertTrue(
        assertThrows(InputException.class, () -> Wavelet.named("db21"))
            .getMessage()
            .contains("db1 to db20"));
  }

  @Test
  void aLongTransformFollowsTheDefiningSumAcrossBlocks() {
    Wavelet wavelet = Wavelet.named("db10");
    for (Boundary boundary : Boundary.values()) {
      double[] x = SampleSounds.noise(4111, 5);
      Dwt dwt = Dwt.of(x, wavelet, boundary, 4, NONE);
      for (int level = 1; level <= 4; level++) {
        assertArrayEquals(step(x, wavelet.analysisHigh(), boundary), dwt.detail(level), 1e-11);
        x = step(x, wavelet.analysisLow(), boundary);
      }
    }
  }

  private static double[] step(double[] x, double[] h, Boundary boundary) {
    double[] c = new double[boundary.outputs(x.length, h.length)];
    for (int k = 0; k < c.length; k++) {
      for (int j = 0; j < h.length; j++) {
        int i = 2 * k + boundary.lead(h.length) - j;
        c[k] += h[j] * (i >= 0 && i < x.length ? x[i] : boundary.beyond(x, 0, x.length, i));
      }
    }
    return c;
  }

  @Test
  void bandsAddUpToTheSound() {
    double[] x = SampleSounds.noise(1001, 4);
    for (Boundary boundary : Boundary.values()) {
      Dwt dwt = Dwt.of(x, Wavelet.named("coif1"), boundary, 5, NONE);
      double[] sum = dwt.smooth(NONE);
      for (int level = 1; level <= 5; level++) {
        sum = MathArrays.ebeAdd(sum, dwt.band(level, NONE));
      }
      assertArrayEquals(x, sum, 1e-12);
    }
    assertThrows(
        CancellationException.class,
        () -> Dwt.of(x, Wavelet.named("haar"), Boundary.ZERO, 1, () -> true));
  }

  @Test
  void aRisingToneClimbsThroughThePacketBands() {
    for (int band = 0; band < 16; band++) {
      PacketTree tree =
          PacketTree.of(
              SampleSounds.sine(band + 0.5, 1, 1024, 32).samples(), Wavelet.named("db10"), 4, NONE);
      int strongest =
          IntStream.range(0, 16)
              .boxed()
              .max(Comparator.comparingDouble(b -> MathArrays.safeNorm(tree.band(4, b))))
              .orElseThrow();
      assertEquals(band, strongest);
      assertEquals(band, PacketTree.bandOfNode(PacketTree.nodeOfBand(band)));
    }
  }

  @Test
  void theDyadicTransformMarksAnEdgeAtEveryScale() {
    double[] x = new double[701];
    Arrays.fill(x, 333, 701, 1);
    Dyadic dyadic = Dyadic.quadraticSpline(x, 6, NONE);
    for (int level = 1; level <= 6; level++) {
      double[] detail = dyadic.detail(level);
      int top =
          IntStream.range(0, 701)
              .boxed()
              .max(Comparator.comparingDouble(i -> detail[i]))
              .orElseThrow();
      assertEquals(332.5, top, 1);
      // Twice the peak of the cubic B-spline that the smoothing tends to.
      assertEquals(4.0 / 3, detail[top], Math.pow(4, 1 - level) * 0.67);
    }
    assertEquals(1, dyadic.smooth()[700], 1e-12);
    assertEquals(7, Dyadic.of(new double[7], Wavelet.named("db4"), 8, NONE).detail(8).length);
  }
}
