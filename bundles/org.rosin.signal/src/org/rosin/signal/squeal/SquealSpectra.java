package org.rosin.signal.squeal;

import org.rosin.signal.Signal;
import org.rosin.signal.fourier.Fft;
import org.rosin.signal.fourier.Stft;
import org.rosin.signal.fourier.Window;

/** The spectra in which squeal is sought. They are those of the partial tracker. */
final class SquealSpectra {
  /**
   * Long enough to lift a tone out of noise, but too short to resolve the harmonics of an engine.
   */
  static final double WINDOW_SECONDS = 0.021;

  /** Half the width of the window's main lobe, in Hz. */
  static final double LOBE = 3 / WINDOW_SECONDS;

  /** The noise bandwidth of Blackman's window, in bins of an unpadded transform. */
  private static final double BANDWIDTH = 1.7268;

  private static final int SMALLEST_WINDOW = 15;

  private final Signal signal;
  private final int size;
  private final int fftSize;
  private final Stft stft;

  SquealSpectra(Signal signal) {
    this.signal = signal;
    size = Math.max(SMALLEST_WINDOW, (int) (WINDOW_SECONDS * signal.rate())) | 1;
    fftSize = Fft.powerOfTwo(2 * size);
    stft = new Stft(Window.BLACKMAN, size, fftSize, true);
  }

  Signal signal() {
    return signal;
  }

  int size() {
    return size;
  }

  int bins() {
    return fftSize / 2 + 1;
  }

  /** Between bins, in Hz. */
  double spacing() {
    return signal.rate() / fftSize;
  }

  int bin(double frequency) {
    return (int) Math.max(0, Math.min(bins() - 1, Math.round(frequency / spacing())));
  }

  double[] magnitudes(int centre) {
    return stft.at(signal, centre).magnitudes();
  }

  /** The squared amplitude of one sine with the power of the bins between two frequencies. */
  double power(double[] magnitudes, double from, double to) {
    double sum = 0;
    int last = bin(to);
    for (int bin = bin(from); bin <= last; bin++) {
      sum += magnitudes[bin] * magnitudes[bin];
    }
    return sum * size / (BANDWIDTH * fftSize);
  }
}
