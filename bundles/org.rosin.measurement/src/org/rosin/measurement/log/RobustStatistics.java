package org.rosin.measurement.log;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Robust statistics of measured values, which a few spikes do not disturb. NaN marks a gap. */
public final class RobustStatistics {
  private static final int MOST_SAMPLES = 2000;

  /** The upper quartile of the size of a second difference of white noise, in its deviations. */
  private static final double QUARTILE = 1.1503 * Math.sqrt(6);

  private RobustStatistics() {}

  /** The value below which this share lies; NaN if there is none. */
  public static double quantile(DoubleStream values, double share) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  public static double median(DoubleStream values) {
    return quantile(values, 0.5);
  }

  /** An even sample of the rows from one up to another, so that the work is bounded. */
  static IntStream some(int from, int to) {
    int stride = 1 + Math.max(0, to - from) / MOST_SAMPLES;
    return IntStream.iterate(from, row -> row < to, row -> row + stride);
  }

  /**
   * The standard deviation of white noise, estimated from the upper quartile of the absolute second
   * differences, which removes any linear trend. It is 0 if there are too few samples.
   */
  public static double scatter(double[] values, int from, int to) {
    double quartile =
        quantile(
            some(from + 1, to - 1)
                .mapToDouble(i -> Math.abs(values[i - 1] - 2 * values[i] + values[i + 1])),
            0.75);
    return Double.isNaN(quartile) ? 0 : quartile / QUARTILE;
  }

  /** The highest level that three samples in a row reach in the direction of {@code sign}. */
  static double peak(double[] values, int sign) {
    double peak = 0;
    for (int i = 2; i < values.length; i++) {
      double held =
          Math.min(sign * values[i], Math.min(sign * values[i - 1], sign * values[i - 2]));
      peak = held > peak ? held : peak;
    }
    return peak;
  }

  /** The straight line through some rows, in the time since {@code origin}. */
  static SimpleRegression line(double[] time, double[] values, int from, int to, double origin) {
    var line = new SimpleRegression();
    for (int row = from; row < to; row++) {
      if (!Double.isNaN(values[row])) {
        line.addData(time[row] - origin, values[row]);
      }
    }
    return line;
  }
}
