package org.rosin.signal.constantq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.signal.SampleSounds;
import org.rosin.signal.Signal;
import org.rosin.signal.TimeFrequency;
import org.rosin.signal.fourier.Window;

class ConstantQTest {
  private static final Progress NONE = Progress.NONE;

  @Test
  void aSineOnABinReadsItsAmplitudeInEveryOctave() {
    Bins bins = Bins.of(55, 12, 73);
    for (int bin = 0; bin < 73; bin += 12) {
      Signal sine = SampleSounds.sine(bins.frequency(bin), 0.25, 22050, 22050);
      double[] means =
          ConstantQ.meanMagnitudes(sine, bins, ConstantQ.multirate(sine, bins, 441, NONE));
      assertEquals(0.25, means[bin], 1e-4);
    }
  }

  @Test
  void theFastTransformAgreesWithTheDirectSumAtAnyHop() {
    double[] x = SampleSounds.noise(6000, 1);
    x[3000] = 30;
    var signal = new Signal(x, 8000);
    List<Bins> all =
        List.of(
            Bins.of(60, 24, 200),
            Bins.of(200, 60, 300),
            Bins.of(31, 1, 9),
            Bins.of(50, 3, 30),
            Bins.morlet(40, 8, 80, 6),
            new Bins(100, 12, 80, 17, 700, Window.HANN));
    for (Bins wanted : all) {
      for (int hop : new int[] {97, 441, 512, 100_000}) {
        Bins bins = wanted.fitted(8000);
        double difference =
            difference(
                ConstantQ.direct(signal, bins, hop, NONE),
                ConstantQ.multirate(signal, bins, hop, NONE));
        assertTrue(difference < 2e-3, bins + ", hop " + hop + ": " + difference);
      }
    }
  }

  @Test
  void aLongSoundHasNoSeamsBetweenTasks() {
    var signal = new Signal(SampleSounds.noise(700_000, 2), 8000);
    Bins bins = Bins.of(100, 6, 30);
    assertEquals(
        0,
        difference(
            ConstantQ.direct(signal, bins, 333, NONE),
            ConstantQ.multirate(signal, bins, 333, NONE)),
        2e-3);
  }

  @Test
  void anImpulsePeaksAtOneTimeInEveryOctaveWithNoStripes() {
    double[] x = new double[44100];
    x[50 * 441] = 1;
    Bins bins = Bins.of(65.4, 24, 300).fitted(44100);
    TimeFrequency result = ConstantQ.multirate(new Signal(x, 44100), bins, 441, NONE);
    for (int bin = 0; bin < bins.count(); bin++) {
      float[] row = result.magnitudes()[bin];
      assertTrue(row[50] > row[49] && row[50] > row[51]);
      // A Hann window of N samples sums to N / 2.
      assertEquals(1, row[50] * bins.duration(bin) * 44100 / 4, 1e-3);
    }
  }

  @Test
  void sevenSamplesAreTransformedByEveryMethod() {
    var signal = new Signal(SampleSounds.noise(7, 3), 22050);
    Bins bins = Bins.of(130, 12, 60);
    TimeFrequency direct = ConstantQ.direct(signal, bins, 1, NONE);
    assertEquals(0, difference(direct, ConstantQ.multirate(signal, bins, 1, NONE)), 2e-3);
    assertEquals(
        0,
        difference(direct, new SparseKernel(bins, 22050, 0, NONE).transform(signal, 1, NONE)),
        1e-6);
  }

  /** Gursel's table 2.1: 60 semitones, Q = 17. Its digits do not reproduce; its trend does. */
  @Test
  void aHigherCutOffSavesProductsAndCostsAccuracy() {
    var bins = new Bins(184, 12, 60, 17, Double.POSITIVE_INFINITY, Window.HAMMING);
    SparseKernel before = new SparseKernel(bins, 12000, 0, NONE);
    assertEquals(60L * (before.fftSize() / 2 + 1), before.products());
    assertEquals(0, before.error(), 1e-12);
    for (double cutOff : new double[] {0.03, 0.1, 0.25}) {
      var kernel = new SparseKernel(bins, 12000, cutOff, NONE);
      assertTrue(kernel.products() < before.products() && kernel.error() > before.error());
      before = kernel;
    }
  }

  /** Brown's table II. */
  @Test
  void windowsAreThoseOfBrown() {
    var bins = new Bins(174.614, 24, 156, 34, 1568, Window.HAMMING);
    assertEquals(6231, bins.duration(0) * 32000, 2);
    assertEquals(2 * 34 / 1568.0, bins.duration(76), 1e-6);
    assertEquals(34 / bins.frequency(75), bins.duration(75), 1e-12);
  }

  @Test
  void binsPastHalfTheRateAreRefusedWithTheCountThatFits() {
    var signal = new Signal(new double[100], 8000);
    String message =
        assertThrows(
                InputException.class,
                () -> ConstantQ.multirate(signal, Bins.of(32.703, 12, 96), 512, NONE))
            .getMessage();
    // B7, bin 84 of these, is at 3951 Hz and 235 Hz wide.
    assertTrue(message.contains("At most 83 fit"), message);
    assertThrows(
        CancellationException.class,
        () -> ConstantQ.multirate(signal, Bins.of(100, 12, 12), 1, () -> true));
  }

  /** The largest difference, as a share of the largest magnitude. */
  private static double difference(TimeFrequency reference, TimeFrequency other) {
    double most = 0;
    double difference = 0;
    for (int frame = 0; frame < reference.times().length; frame++) {
      most = Math.max(most, Arrays.stream(reference.frame(frame)).max().orElseThrow());
      difference =
          Math.max(difference, MathArrays.distanceInf(reference.frame(frame), other.frame(frame)));
    }
    return difference / most;
  }
}
