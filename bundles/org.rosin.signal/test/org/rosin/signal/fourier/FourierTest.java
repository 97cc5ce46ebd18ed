package org.rosin.signal.fourier;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.rosin.core.Progress;
import org.rosin.signal.SampleSounds;
import org.rosin.signal.Signal;
import org.rosin.signal.TimeFrequency;

class FourierTest {
  @Test
  void anyLengthMatchesTheDefinitionAndComesBack() {
    for (int size : new int[] {1, 2, 3, 7, 8, 30, 97, 256, 1009}) {
      double[] x = SampleSounds.noise(size, size);
      var fft = new Fft(size);
      Spectrum spectrum = fft.forward(x, 1);
      for (int k = 0; k <= size / 2; k++) {
        double real = 0;
        double imaginary = 0;
        for (int n = 0; n < size; n++) {
          real += x[n] * Math.cos(2 * Math.PI * k * n / size);
          imaginary -= x[n] * Math.sin(2 * Math.PI * k * n / size);
        }
        assertEquals(real, spectrum.real()[k], 1e-9);
        assertEquals(imaginary, spectrum.imaginary()[k], 1e-9);
      }
      assertArrayEquals(x, fft.inverse(spectrum), 1e-12, "size " + size);
    }
  }

  @Test
  void aSineOnABinReadsItsAmplitudeAndPhaseInEveryWindow() {
    Signal sine = SampleSounds.sine(1000, 0.25, 4000, 8000);
    for (Window window : Window.values()) {
      Spectrum centred = new Stft(window, 512, 2048, true).at(sine, 2001);
      assertEquals(0.25, centred.magnitude(256), 1e-5, window.name());
      assertEquals(0.7 + Math.PI / 4, centred.phase(256), 1e-4, window.name());
    }
    assertEquals(0.7, new Stft(Window.HANN, 500, 1000, false).at(sine, 250).phase(125), 1e-4);
    assertEquals(
        0.25, new Stft(Window.HANN, 512, 512, true).average(sine, Progress.NONE)[64], 1e-9);
  }

  @Test
  void aPeakBetweenBinsIsInterpolated() {
    Spectrum spectrum =
        new Stft(Window.HANN, 1024, 4096, true).at(SampleSounds.sine(441.3, 0.5, 1024, 8000), 512);
    Peak peak = Peak.highest(spectrum.magnitudes(), spectrum.spacing(), 0, 4000);
    assertEquals(441.3, peak.frequency(), 0.01);
    assertEquals(0.5, peak.amplitude(), 1e-4);
  }

  @Test
  void anImpulseShowsInTheFrameCentredOnIt() {
    double[] x = new double[1000];
    x[441] = 1;
    TimeFrequency result =
        new Stft(Window.HANN, 64, 64, true).magnitudes(new Signal(x, 1000, 2), 7, Progress.NONE);
    assertEquals(2.441, result.times()[63], 1e-12);
    assertEquals(2.0 / 32, result.magnitudes()[5][63], 1e-7);
  }
}
