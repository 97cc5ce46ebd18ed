package org.rosin.signal.squeal;

import java.util.Arrays;
import java.util.List;
import org.rosin.core.Progress;
import org.rosin.signal.fourier.Peak;
import org.rosin.signal.kernel.Workers;

/**
 * The spectrum of stationary sound, such as the whine of a gearbox, for each minute. Each bin is
 * its median over time, limited to a multiple of a low quantile.
 */
final class StationarySpectrum {

  /** Much longer than a squeal, but short enough to follow changes of the machinery. */
  private static final double SECTION_SECONDS = 60;

  /**
   * Power is averaged over this many windows, so that the low quantile is not a chance null of the
   * noise.
   */
  private static final int WINDOWS_IN_BLOCK = 4;

  /**
   * The low quantile. A tone is stationary only if it is absent for less than this fraction of the
   * time.
   */
  private static final double QUIET_SHARE = 0.05;

  /** How far the usual magnitude of a steady tone may lie above that of its quiet moments. */
  private static final double FLUCTUATION = 2.5;

  /** A tone with more than this share of the band's power is the subject of the recording. */
  private static final double DOMINANT_SHARE = 0.4;

  /** The relative fluctuation of frequency that is allowed for a dominant tone. */
  private static final double FREQUENCY_SPREAD = 0.03;

  private final SquealSpectra frames;
  private final SquealSearch search;
  private final double[][] sections;

  StationarySpectrum(SquealSpectra frames, SquealSearch search, Progress progress) {
    this.frames = frames;
    this.search = search;
    sections = new double[(int) (frames.signal().duration() / SECTION_SECONDS) + 1][frames.bins()];
    if (!search.keepSteady()) {
      Workers.run(
          sections.length, "Background", progress, () -> section -> measure(section, progress));
    }
  }

  /** The magnitudes that hold around a sample. */
  double[] at(int sample) {
    long section = (long) sample * sections.length / Math.max(1, frames.signal().length());
    return sections[(int) Math.min(sections.length - 1, section)];
  }

  List<double[]> sections() {
    return List.of(sections);
  }

  private void measure(int section, Progress progress) {
    int length = frames.signal().length() / sections.length;
    int blocks = length / (WINDOWS_IN_BLOCK * frames.size());
    if (blocks == 0) {
      return;
    }
    double[][] powers = new double[frames.bins()][blocks];
    for (int window = 0; window < blocks * WINDOWS_IN_BLOCK; window++) {
      progress.checkCancelled();
      double[] magnitudes =
          frames.magnitudes(section * length + window * frames.size() + frames.size() / 2);
      for (int bin = 0; bin < magnitudes.length; bin++) {
        powers[bin][window / WINDOWS_IN_BLOCK] +=
            magnitudes[bin] * magnitudes[bin] / WINDOWS_IN_BLOCK;
      }
    }
    double[] steady = sections[section];
    for (int bin = 0; bin < steady.length; bin++) {
      Arrays.sort(powers[bin]);
      double quiet = Math.sqrt(powers[bin][(int) (QUIET_SHARE * blocks)]);
      steady[bin] = Math.min(Math.sqrt(powers[bin][blocks / 2]), FLUCTUATION * quiet);
    }
    excludeDominant(steady);
  }

  /**
   * Removes a dominant tone from the background, so that squeal is still found in a recording that
   * is cut to its length.
   */
  private void excludeDominant(double[] steady) {
    double frequency =
        Peak.highest(steady, frames.spacing(), search.lowest(), search.highest()).frequency();
    double reach = SquealSpectra.LOBE + FREQUENCY_SPREAD * frequency;
    double from = frequency - reach;
    double to = frequency + reach;
    double band =
        frames.power(steady, Math.min(from, search.lowest()), Math.max(to, search.highest()));
    if (frames.power(steady, from, to) > DOMINANT_SHARE * band) {
      Arrays.fill(steady, frames.bin(from), frames.bin(to) + 1, 0);
    }
  }
}
