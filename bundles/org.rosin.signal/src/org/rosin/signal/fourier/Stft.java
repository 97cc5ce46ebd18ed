package org.rosin.signal.fourier;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.rosin.core.Progress;
import org.rosin.signal.Signal;
import org.rosin.signal.TimeFrequency;
import org.rosin.signal.kernel.Workers;

/**
 * The short-time Fourier transform, scaled so that a sine at the centre of a bin gives its
 * amplitude. The sound is taken as zero beyond its ends. Instances are thread-safe.
 */
public final class Stft {
  private static final int FRAMES_PER_TASK = 32;

  private final double[] weights;
  private final int fftSize;
  private final boolean zeroPhase;
  private final Fft fft;

  /**
   * Plans the transform.
   *
   * @param size of the window, in samples
   * @param fftSize the size after padding with zeros
   * @param zeroPhase whether phases refer to the centre of the window, rather than to its start
   */
  public Stft(Window window, int size, int fftSize, boolean zeroPhase) {
    if (size < 1 || fftSize < size) {
      throw new IllegalArgumentException(
          "A window of " + size + " does not fit an FFT of " + fftSize);
    }
    double[] heights = window.samples(size);
    double scale = 2 / Arrays.stream(heights).sum();
    weights = Arrays.stream(heights).map(height -> height * scale).toArray();
    this.fftSize = fftSize;
    this.zeroPhase = zeroPhase;
    fft = new Fft(fftSize);
  }

  /** The spectrum of the window whose centre lies on a sample. */
  public Spectrum at(Signal signal, int centre) {
    double[] samples = signal.samples();
    double[] frame = new double[fftSize];
    int first = centre - weights.length / 2;
    int turn = zeroPhase ? weights.length / 2 : 0;
    int end = Math.min(weights.length, samples.length - first);
    for (int i = Math.max(0, -first); i < end; i++) {
      frame[i < turn ? i - turn + fftSize : i - turn] = weights[i] * samples[first + i];
    }
    Spectrum spectrum = fft.forward(frame, signal.rate());
    // The bins at 0 Hz and at the Nyquist frequency have no negative-frequency partner.
    spectrum.real()[0] /= 2;
    if (fftSize % 2 == 0) {
      spectrum.real()[fftSize / 2] /= 2;
    }
    return spectrum;
  }

  /** The spectrogram, with a frame centred on every {@code hop}-th sample from the first. */
  public TimeFrequency magnitudes(Signal signal, int hop, Progress progress) {
    double[] frequencies = new double[fftSize / 2 + 1];
    Arrays.setAll(frequencies, bin -> bin * signal.rate() / fftSize);
    TimeFrequency result = TimeFrequency.blank(signal, hop, frequencies);
    int frames = result.times().length;
    IntConsumer work =
        task -> {
          int end = Math.min(frames, (task + 1) * FRAMES_PER_TASK);
          for (int frame = task * FRAMES_PER_TASK; frame < end; frame++) {
            Spectrum spectrum = at(signal, frame * hop);
            for (int bin = 0; bin < frequencies.length; bin++) {
              result.magnitudes()[bin][frame] = (float) spectrum.magnitude(bin);
            }
          }
        };
    Workers.run((frames - 1) / FRAMES_PER_TASK + 1, "Spectrogram", progress, () -> work);
    return result;
  }

  /**
   * The root-mean-square magnitudes by Welch's (1967) method, over windows that overlap by at least
   * half and cover the sound.
   */
  public double[] average(Signal signal, Progress progress) {
    int room = Math.max(0, signal.length() - weights.length);
    int steps = (int) Math.ceil(room / Math.ceil(weights.length / 2.0));
    double[] power = new double[fftSize / 2 + 1];
    for (int step = 0; step <= steps; step++) {
      progress.checkCancelled();
      progress.report((double) step / (steps + 1), "Spectrum");
      Spectrum spectrum =
          at(signal, weights.length / 2 + (int) ((long) room * step / Math.max(1, steps)));
      for (int bin = 0; bin < power.length; bin++) {
        power[bin] += Math.pow(spectrum.magnitude(bin), 2);
      }
    }
    return Arrays.stream(power).map(sum -> Math.sqrt(sum / (steps + 1))).toArray();
  }
}
