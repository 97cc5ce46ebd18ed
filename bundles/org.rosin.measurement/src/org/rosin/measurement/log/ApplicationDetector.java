package org.rosin.measurement.log;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rosin.model.trial.Trial;

/**
 * Finds the applications: the rows in which the device is applied and slips. It uses thresholds on
 * the force and the speed, with hysteresis so that noise does not split an application.
 */
final class ApplicationDetector {
  // A threshold is so many deviations of the noise, but within these shares of the channel's peak.
  private static final double NOISE_DEVIATIONS = 4;
  private static final double LEAST = 0.015;
  private static final double MOST = 0.15;

  private static final int FEWEST_ROWS = 3;

  /** A pause of the logger up to this long, in s, may lie within one application. */
  private static final double BRIDGED = 5;

  private final Log log;
  private final double[] speed;
  private final double[] effort;
  private final double standstill;
  private final double threshold;

  private ApplicationDetector(Log log, double[] effort, Trial trial) {
    this.log = log;
    this.effort = effort;
    speed = log.values(Channel.SPEED);
    standstill = aboveNoise(speed);
    double peak = RobustStatistics.peak(effort, 1);
    // A sensor's offset, or the drag of a released device.
    double rest =
        RobustStatistics.quantile(
            RobustStatistics.some(0, effort.length).mapToDouble(row -> effort[row]), 0.2);
    threshold =
        trial.isSetApplicationThreshold()
            ? trial.getApplicationThreshold() * peak
            : aboveNoise(effort) + (rest > 0 && rest < MOST * peak ? rest : 0);
  }

  static ApplicationDetector of(Log log, Trial trial) {
    return new ApplicationDetector(
        log,
        log.first(List.of(Channel.FORCE, Channel.PRESSURE, Channel.TORQUE))
            .map(log::values)
            .orElseGet(() -> new double[log.rows()]),
        trial);
  }

  static double aboveNoise(double[] values) {
    double peak = RobustStatistics.peak(values, 1);
    return Math.max(
        LEAST * peak,
        Math.min(
            MOST * peak, NOISE_DEVIATIONS * RobustStatistics.scatter(values, 0, values.length)));
  }

  /** Whether the log fails to tell if the device is applied. */
  boolean isMissing(int row) {
    return Double.isNaN(effort[row] + speed[row]);
  }

  private boolean slips(int row) {
    return effort[row] > threshold && speed[row] > standstill;
  }

  List<RowRange> applications() {
    var found = new ArrayList<RowRange>();
    int from = -1;
    int last = -1;
    for (int row = 0; row < speed.length; row++) {
      if (slips(row)) {
        if (from < 0 || !continues(last, row)) {
          keep(from, last + 1, found);
          from = row;
        }
        last = row;
      }
    }
    keep(from, last + 1, found);
    return found;
  }

  private boolean continues(int last, int row) {
    boolean faster = speed[row] > 1.1 * speed[last] + 2 * standstill;
    if (row == last + 1) {
      return !log.gapBefore(row) || (log.interval(row) <= BRIDGED && !faster);
    }
    // Noise about a threshold, or empty cells, but no release.
    return !faster
        && log.time()[row] - log.time()[last] <= BRIDGED
        && IntStream.range(last + 1, row)
            .noneMatch(
                between -> effort[between] < threshold / 2 || speed[between] < standstill / 4);
  }

  private void keep(int from, int to, List<RowRange> found) {
    boolean clear =
        from >= 0
            && to - from >= FEWEST_ROWS
            && IntStream.range(from, to)
                    .filter(row -> effort[row] > 1.25 * threshold && speed[row] > 2 * standstill)
                    .count()
                >= 2;
    if (clear) {
      found.add(new RowRange(from, to));
    }
  }

  /** The part of an application in which the effort has built up, and is not yet released. */
  RowRange steady(RowRange whole) {
    double level =
        0.9
            * RobustStatistics.quantile(
                RobustStatistics.some(whole.from(), whole.to()).mapToDouble(row -> effort[row]),
                0.3);
    int from = whole.from();
    int to = whole.to();
    while (to - from > 1 && !(effort[from] >= level)) {
      from++;
    }
    while (to - from > 1 && !(effort[to - 1] >= level)) {
      to--;
    }
    // Channels are not sampled at quite the same moment, which shows at a step.
    return to - from >= 8 ? new RowRange(from + 1, to - 1) : new RowRange(from, to);
  }
}
