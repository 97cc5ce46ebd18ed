package org.rosin.sound;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rosin.signal.Signal;

/**
 * The time columns into which a picture groups its data. They are narrow in and around the span in
 * view and wide elsewhere, but never narrower than the spacing of the data.
 *
 * @param edges in s, one more than there are columns
 */
record TimeColumns(double[] edges) {
  private static final int IN_VIEW = 1200;
  private static final int ELSEWHERE = 300;

  /**
   * For {@code count} values, {@code step} seconds apart, of which the first is at {@code first}.
   */
  static TimeColumns of(double first, double step, int count, double from, double to) {
    double low = Math.max(0, Math.min(count, (from - first) / step));
    double high = Math.max(low, Math.min(count, (to - first) / step));
    int fine = (int) Math.max(1, Math.ceil((high - low) / IN_VIEW));
    int coarse = Math.max(fine, count / ELSEWHERE);
    double margin = (high - low) / 2 + 2;
    DoubleStream.Builder edges = DoubleStream.builder();
    // Fine columns start on multiples of their width, so that panning does not make them shimmer.
    long fineStart = (long) Math.max(0, low - margin) / fine * fine;
    long at = 0;
    while (at < count) {
      edges.add(first + (at - 0.5) * step);
      at =
          at < fineStart
              ? Math.min(fineStart, at + coarse)
              : at + (at < high + margin ? fine : coarse);
    }
    return new TimeColumns(edges.add(first + (count - 0.5) * step).build().toArray());
  }

  static TimeColumns of(Signal signal, double from, double to) {
    return of(signal.start(), 1 / signal.rate(), signal.length(), from, to);
  }

  int count() {
    return edges.length - 1;
  }

  double[] centres() {
    return IntStream.range(0, count()).mapToDouble(i -> (edges[i] + edges[i + 1]) / 2).toArray();
  }

  /** The column that holds a time, or the nearest. */
  int at(double time) {
    int found = Arrays.binarySearch(edges, time);
    return Math.max(0, Math.min(count() - 1, found >= 0 ? found : -found - 2));
  }

  /** For each edge, the first of some evenly spaced values that lies after it. */
  int[] indices(double first, double step, int count) {
    return Arrays.stream(edges)
        .mapToInt(edge -> (int) Math.max(0, Math.min(count, Math.ceil((edge - first) / step))))
        .toArray();
  }
}
