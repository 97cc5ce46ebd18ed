package org.rosin.signal.squeal;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.rosin.core.Progress;
import org.rosin.signal.fourier.Peak;

/** The root-mean-square magnitude that each bin of a frame would have without a squeal. */
final class Background {
  /**
   * The half-width of the running median, in cells of half a main lobe. A tone then covers a
   * minority of the cells.
   */
  private static final int REACH = 7;

  /** A tone 35 dB below the A-weighted total is ignored, however quiet its band is. */
  private static final double FAINTEST = 0.018;

  private final SquealSpectra frames;
  private final StationarySpectrum steady;
  private final double[] weights;
  private final double leastProminence;

  Background(SquealSpectra frames, SquealSearch search, Progress progress) {
    this.frames = frames;
    steady = new StationarySpectrum(frames, search, progress);
    weights =
        IntStream.range(0, frames.bins())
            .mapToDouble(bin -> Squeal.weight(bin * frames.spacing()))
            .toArray();
    leastProminence = Math.pow(10, search.prominence() / 20);
  }

  /**
   * For each bin, the higher of two estimates: from neighbouring frequencies in this frame, and
   * from this frequency at other times.
   */
  double[] at(int centre, double[] magnitudes) {
    double[] floor = neighbours(magnitudes);
    double[] usual = steady.at(centre);
    for (int bin = 0; bin < floor.length; bin++) {
      floor[bin] = Math.max(floor[bin], usual[bin]);
    }
    return floor;
  }

  /** The least amplitude that matters in a frame. */
  double faintest(double[] magnitudes) {
    double[] weighted = new double[magnitudes.length];
    for (int bin = 0; bin < weighted.length; bin++) {
      weighted[bin] = weights[bin] * magnitudes[bin];
    }
    return FAINTEST * Math.sqrt(frames.power(weighted, 0, Double.POSITIVE_INFINITY));
  }

  /** The frequencies of the prominent tones that were taken for background, rising, in Hz. */
  List<Double> steadyTones() {
    var tones = new TreeSet<Double>();
    for (double[] usual : steady.sections()) {
      double[] floor = neighbours(usual);
      double faintest = faintest(usual);
      for (int bin = 1; bin < usual.length - 1; bin++) {
        double frequency = Peak.at(usual, bin, frames.spacing()).frequency();
        if (usual[bin] > Math.max(usual[bin - 1], usual[bin + 1])
            && usual[bin] > Math.max(faintest, leastProminence * floor[bin])
            && tones
                .subSet(frequency - SquealSpectra.LOBE, frequency + SquealSpectra.LOBE)
                .isEmpty()) {
          tones.add(frequency);
        }
      }
    }
    return List.copyOf(tones);
  }

  /** Exchanges one of some sorted values, and keeps them sorted. */
  private static void replace(double[] sorted, double old, double value) {
    int at = Arrays.binarySearch(sorted, old);
    for (; at > 0 && sorted[at - 1] > value; at--) {
      sorted[at] = sorted[at - 1];
    }
    for (; at + 1 < sorted.length && sorted[at + 1] < value; at++) {
      sorted[at] = sorted[at + 1];
    }
    sorted[at] = value;
  }

  /** A running median of the power in cells. It removes peaks but keeps slopes and edges. */
  private double[] neighbours(double[] magnitudes) {
    int width = Math.max(1, frames.bin(SquealSpectra.LOBE));
    double[] cells = new double[(magnitudes.length - 1) / width + 1];
    for (int cell = 0; cell < cells.length; cell++) {
      int end = Math.min(magnitudes.length, (cell + 1) * width);
      for (int bin = cell * width; bin < end; bin++) {
        cells[cell] += magnitudes[bin] * magnitudes[bin];
      }
      cells[cell] /= end - cell * width;
    }
    double[] floor = new double[magnitudes.length];
    double[] near = Arrays.copyOf(cells, Math.min(cells.length, 2 * REACH + 1));
    Arrays.sort(near);
    for (int cell = 0; cell < cells.length; cell++) {
      if (cell > REACH && cell + REACH < cells.length) {
        replace(near, cells[cell - REACH - 1], cells[cell + REACH]);
      }
      Arrays.fill(
          floor,
          cell * width,
          Math.min(floor.length, (cell + 1) * width),
          Math.sqrt(near[near.length / 2]));
    }
    return floor;
  }
}
