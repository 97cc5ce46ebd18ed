package org.rosin.signal.inharmonicity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.rosin.core.Progress;
import org.rosin.signal.Signal;
import org.rosin.signal.fourier.Fft;
import org.rosin.signal.fourier.Peak;
import org.rosin.signal.fourier.Stft;
import org.rosin.signal.fourier.Window;
import org.rosin.signal.pitch.NoiseFloor;

/**
 * A spectral peak that is significantly above the noise floor.
 *
 * @param frequency in Hz
 * @param snr its magnitude divided by that of the surrounding noise
 * @param resolution the reciprocal of the length of the window in which it was found, in Hz
 */
record SpectralPeak(double frequency, double amplitude, double snr, double resolution) {
  /** Rayleigh-distributed noise exceeds this ratio to its median in about one bin of 30 million. */
  static final double LEAST_SNR = 5;

  /** The shortest window. A shorter one would catch briefer partials, but resolve them poorly. */
  private static final double SHORTEST_SECONDS = 0.05;

  /** The ratio between successive window lengths. A smaller one needs more transforms. */
  private static final double SHORTENING = 2.5;

  /** Limits the time of the search for a series. */
  private static final int MOST_PEAKS = 160;

  /** Anything 100 dB below the highest peak is taken as rounding noise. */
  private static final double RANGE = 1e-5;

  /** Peaks within 5 cents are the strings of one key. */
  private static final double UNISON = 0.003;

  private static final double LOWEST_HERTZ = 15;

  /**
   * The peaks of a note, in order of frequency. Windows of several lengths are used, all starting
   * with the note, because high partials decay much faster than low ones.
   */
  static List<SpectralPeak> of(Signal note, Progress progress) {
    var found = new ArrayList<SpectralPeak>();
    double shortest = Math.max(16, Math.min(note.length(), SHORTEST_SECONDS * note.rate()));
    for (int size = note.length(); size >= shortest; size = (int) (size / SHORTENING)) {
      progress.checkCancelled();
      // Side lobes are removed within each window, where they have decayed as much as their
      // peak.
      found.addAll(unmasked(within(note, size)));
    }
    List<SpectralPeak> kept = unmasked(found);
    kept.replaceAll(
        line ->
            found.stream()
                .filter(line::isRefinedBy)
                .min(Comparator.comparingDouble(SpectralPeak::error))
                .orElse(line));
    kept.sort(Comparator.comparingDouble(SpectralPeak::frequency));
    return kept;
  }

  /** The peaks with the highest SNR, without duplicates and side lobes. */
  private static List<SpectralPeak> unmasked(List<SpectralPeak> found) {
    found.sort(Comparator.comparingDouble(SpectralPeak::snr).reversed());
    var kept = new ArrayList<SpectralPeak>();
    for (SpectralPeak line : found) {
      if (kept.size() < MOST_PEAKS && kept.stream().noneMatch(other -> other.masks(line))) {
        kept.add(line);
      }
    }
    return kept;
  }

  private static List<SpectralPeak> within(Signal note, int size) {
    int padded = Fft.powerOfTwo(2 * size);
    double[] magnitudes =
        new Stft(Window.HANN, size, padded, false).at(note, size / 2).magnitudes();
    double[] floor = NoiseFloor.of(magnitudes, (double) padded / size);
    double least = RANGE * Arrays.stream(magnitudes).max().orElse(0);
    double spacing = note.rate() / padded;
    double resolution = note.rate() / size;
    var lines = new ArrayList<SpectralPeak>();
    for (int bin = (int) Math.ceil(Math.max(LOWEST_HERTZ, 4 * resolution) / spacing);
        bin < magnitudes.length - 1;
        bin++) {
      double snr = magnitudes[bin] / Math.max(floor[bin], least);
      if (snr > LEAST_SNR
          && magnitudes[bin] > magnitudes[bin - 1]
          && magnitudes[bin] >= magnitudes[bin + 1]) {
        Peak peak = Peak.at(magnitudes, bin, spacing);
        lines.add(new SpectralPeak(peak.frequency(), peak.amplitude(), snr, resolution));
      }
    }
    return lines;
  }

  /**
   * Whether a weaker peak is a duplicate or a side lobe of this one. The side lobes of a Hann
   * window fall with the cube of the distance.
   */
  private boolean masks(SpectralPeak other) {
    double distance = Math.abs(frequency - other.frequency);
    double lobes = distance / Math.max(resolution, other.resolution);
    return distance < UNISON * frequency
        || lobes < 2
        || other.amplitude * lobes * lobes * lobes < amplitude;
  }

  /**
   * A longer window gives a more precise frequency, if the partial has nearly the same SNR in it.
   */
  private boolean isRefinedBy(SpectralPeak other) {
    return other.snr > snr / 2 && Math.abs(other.frequency - frequency) <= 2 * error();
  }

  /** The standard deviation that noise gives to its frequency, in Hz. */
  double error() {
    return resolution / snr;
  }

  /**
   * The weight of this peak in the score of a series. The fourth root lets weak partials count,
   * though less than loud ones.
   */
  double weight() {
    return Math.log(2 * snr / LEAST_SNR) * Math.pow(amplitude, 0.25);
  }
}
