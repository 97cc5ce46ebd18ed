package org.rosin.signal.onset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosin.core.Progress;
import org.rosin.signal.SampleSounds;
import org.rosin.signal.Signal;
import org.rosin.signal.StruckTone;
import org.rosin.signal.wavelet.Boundary;
import org.rosin.signal.wavelet.Dwt;
import org.rosin.signal.wavelet.Wavelet;

class OnsetTest {
  @ParameterizedTest
  @ValueSource(doubles = {20, 40, 300})
  void theStartIsWithin15MsAcrossTheKeyboard(double noise) {
    for (int key = 21; key <= 108; key += 3) {
      StruckTone tone = StruckTone.random(key, 0.5, noise, key + (long) noise);
      Onset onset = Onset.of(tone.signal()).orElseThrow();
      assertEquals(tone.lead(), onset.start(), 0.015, tone.toString());
      assertEquals(
          tone.attack(), onset.duration(), 0.02 + 1.5 * onset.resolution(), tone.toString());
      assertFalse(onset.trimmed(), tone.toString());
    }
  }

  /** One kilohertz from 0.3 s on, rising in a straight line and then fading. */
  private static Signal tone(double attack, DoubleUnaryOperator added) {
    double[] samples = new double[44100];
    Arrays.setAll(
        samples,
        i -> {
          double t = i / 44100.0 - 0.3;
          double height = t < attack ? Math.max(0, t / attack) : Math.exp(-6 * (t - attack));
          return 0.5 * height * Math.sin(2000 * Math.PI * t) + added.applyAsDouble(i / 44100.0);
        });
    return new Signal(samples, 44100);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.005, 0.02, 0.06, 0.15})
  void theDurationIsTheRiseTime(double attack) {
    assertEquals(
        attack, Onset.of(tone(attack, t -> 0)).orElseThrow().duration(), 0.003 + 0.03 * attack);
  }

  @Test
  void humAnOffsetAndAClickAreNoOnset() {
    DoubleUnaryOperator dirt =
        t -> 0.2 + 0.02 * Math.sin(100 * Math.PI * t) + (Math.abs(t - 0.1) < 2e-4 ? 0.7 : 0);
    Onset onset = Onset.of(tone(0.02, dirt)).orElseThrow();
    assertEquals(0.3, onset.start(), 0.005);
    assertEquals(0.32, onset.peak(), 0.012);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void rumbleDoesNotBringTheStartForward(long seed) {
    // Noise below 35 Hz, 26 dB under the tone.
    double[] rumble = SampleSounds.noise(44100, seed);
    for (int i = 1; i < rumble.length; i++) {
      rumble[i] += 0.995 * rumble[i - 1];
    }
    Signal sound = tone(0.01, t -> 0.003 * rumble[(int) Math.round(44100 * t)]);
    assertEquals(0.3, Onset.of(sound).orElseThrow().start(), 0.015);
  }

  @Test
  void aCutStartIsToldAndSilenceHasNoOnset() {
    Signal whole = tone(0.02, t -> 0);
    Onset cut = Onset.of(whole.slice(whole.index(0.305), whole.length())).orElseThrow();
    assertTrue(cut.trimmed());
    assertEquals(0.305, cut.start(), 0.001);
    assertEquals(Optional.empty(), Onset.of(new Signal(new double[500], 8000)));
  }

  @Test
  void theEnvelopeIsTheCoifletApproximationAveragedOverItsShifts() {
    double[] energy = SampleSounds.noise(512, 1);
    double mean = 0;
    for (int shift = 0; shift < 8; shift++) {
      double[] shifted = Arrays.copyOfRange(energy, shift, energy.length);
      mean +=
          Dwt.of(shifted, Wavelet.named("coif1"), Boundary.ZERO, 3, Progress.NONE)
                  .smooth(Progress.NONE)[200 - shift]
              / 8;
    }
    assertEquals(mean, new Envelopes(energy, 3).at(3)[200], 1e-12);
  }
}
