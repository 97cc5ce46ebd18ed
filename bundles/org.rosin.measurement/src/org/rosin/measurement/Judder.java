package org.rosin.measurement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.MathUtils;
import org.rosin.core.Progress;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.LineChart;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Series;
import org.rosin.core.units.Measure;
import org.rosin.measurement.log.Channel;
import org.rosin.measurement.log.Log;
import org.rosin.measurement.log.RobustStatistics;
import org.rosin.measurement.log.RowRange;
import org.rosin.measurement.log.SplitLog;

/**
 * Order analysis of the measured torque: its amplitude against cycles per turn of the rotor.
 *
 * <p>This is Welch's method in the angle domain: blocks overlap by half, are detrended and
 * Hann-windowed, and their power spectra are averaged. The Fourier sum is taken directly at the
 * uneven angles of the rows, so there is no resampling. It needs four turns under a steady force.
 */
final class Judder {
  /** Under a Hann window, four turns keep neighbouring whole orders apart. */
  private static final double BLOCK = 4 * 2 * Math.PI;

  /** Twice the resolution of a block, so that a peak between two orders is located well. */
  private static final int BINS_PER_ORDER = 8;

  private static final int FIRST_BIN = BINS_PER_ORDER / 2;
  private static final int HIGHEST_ORDER = 24;

  /** The Nyquist limit of 2, with a margin for uneven sampling. */
  private static final double SAMPLES_PER_CYCLE = 2.5;

  /** Limits the run time on a long log, whose blocks are then sampled evenly. */
  private static final int MOST_BLOCKS = 400;

  /** An order counts as judder at this multiple of the noise floor (the 30th percentile). */
  private static final double PROMINENT = 4;

  private final double[] torque;
  private final double[] angle;
  private final double[] power = new double[HIGHEST_ORDER * BINS_PER_ORDER + 1];
  private final int[] counts = new int[power.length];
  private final DoubleSummaryStatistics means = new DoubleSummaryStatistics();

  private Judder(Log log) {
    torque = log.values(Channel.TORQUE);
    angle = angles(log);
  }

  static Result of(SplitLog split, Progress progress) {
    Log log = split.log();
    if (!log.torqueMeasured()) {
      return Result.builder()
          .add(Finding.info("judder-undetermined", "Judder needs a measured torque."))
          .build();
    }
    var judder = new Judder(log);
    List<RowRange> blocks =
        split.applications().stream()
            .flatMap(application -> judder.blocks(application.steady()).stream())
            .toList();
    for (int i = 0; i < blocks.size(); i += 1 + blocks.size() / MOST_BLOCKS) {
      progress.checkCancelled();
      judder.add(blocks.get(i));
    }
    return judder.result(log.has(Channel.ANGLE));
  }

  /**
   * The unwrapped angle: the integral of the speed, corrected by an angle column if there is one.
   */
  private static double[] angles(Log log) {
    double[] time = log.time();
    double[] speed = log.values(Channel.SPEED);
    double[] steps = new double[time.length];
    Arrays.setAll(
        steps,
        row -> row == 0 ? 0 : (speed[row] + speed[row - 1]) / 2 * (time[row] - time[row - 1]));
    if (log.has(Channel.ANGLE)) {
      double[] read = log.values(Channel.ANGLE);
      double sense =
          IntStream.range(1, time.length)
                      .mapToDouble(
                          row -> Math.sin(read[row] - read[row - 1]) * Math.sin(steps[row]))
                      .filter(Double::isFinite)
                      .sum()
                  < 0
              ? -1
              : 1;
      for (int row = 1; row < time.length; row++) {
        double exact = MathUtils.normalizeAngle(sense * (read[row] - read[row - 1]), steps[row]);
        steps[row] = Double.isNaN(exact) ? steps[row] : exact;
      }
    }
    Arrays.setAll(
        steps,
        row -> (row == 0 ? 0 : steps[row - 1]) + (Double.isNaN(steps[row]) ? 0 : steps[row]));
    return steps;
  }

  /** Blocks that overlap by half, and are sampled finely enough for the first order. */
  private List<RowRange> blocks(RowRange rows) {
    var blocks = new ArrayList<RowRange>();
    int from = rows.from();
    for (int last = from; last < rows.to(); last++) {
      if (angle[last] - angle[from] >= BLOCK) {
        var block = new RowRange(from, last + 1);
        if (resolved(block) >= 1
            && IntStream.rangeClosed(from, last).noneMatch(row -> Double.isNaN(torque[row]))) {
          blocks.add(block);
        }
        double half = angle[from] + BLOCK / 2;
        while (angle[from] < half) {
          from++;
        }
      }
    }
    return blocks;
  }

  /** The highest order that its widest step resolves. */
  private double resolved(RowRange block) {
    double widest =
        IntStream.range(block.from() + 1, block.to())
            .mapToDouble(row -> angle[row] - angle[row - 1])
            .max()
            .orElseThrow();
    return 2 * Math.PI / (SAMPLES_PER_CYCLE * widest);
  }

  private void add(RowRange block) {
    var trend = new SimpleRegression();
    IntStream.range(block.from(), block.to())
        .forEach(row -> trend.addData(angle[row] - angle[block.from()], torque[row]));
    int bins = (int) Math.min(power.length, 1 + BINS_PER_ORDER * resolved(block));
    double[] real = new double[bins];
    double[] imaginary = new double[bins];
    double weights = 0;
    for (int row = block.from() + 1; row < block.to() - 1; row++) {
      double turned = angle[row] - angle[block.from()];
      double weight =
          Math.pow(Math.sin(Math.PI * turned / BLOCK), 2) * (angle[row + 1] - angle[row - 1]);
      weights += weight;
      double cos = Math.cos(turned / BINS_PER_ORDER);
      double sin = Math.sin(turned / BINS_PER_ORDER);
      double re = weight * (torque[row] - trend.predict(turned));
      double im = 0;
      for (int bin = 0; bin < bins; bin++) {
        real[bin] += re;
        imaginary[bin] += im;
        double next = re * cos - im * sin;
        im = re * sin + im * cos;
        re = next;
      }
    }
    for (int bin = 0; bin < bins; bin++) {
      power[bin] += Math.pow(2 * Math.hypot(real[bin], imaginary[bin]) / weights, 2);
      counts[bin]++;
    }
    means.accept(trend.predict(BLOCK / 2));
  }

  private Result result(boolean angleMeasured) {
    ResultBuilder out = Result.builder();
    if (means.getCount() == 0) {
      return out.add(
              Finding.info(
                  "judder-undetermined",
                  "The log cannot show judder: it needs four turns under a steady force, with at least three rows per turn."))
          .build();
    }
    // The orders that only the last slow turns resolve would be mostly noise.
    int[] bins =
        IntStream.range(FIRST_BIN, power.length)
            .filter(bin -> counts[bin] > 0 && counts[bin] >= means.getCount() / 10.0)
            .toArray();
    double[] orders =
        Arrays.stream(bins).mapToDouble(bin -> (double) bin / BINS_PER_ORDER).toArray();
    double[] amplitudes =
        Arrays.stream(bins).mapToDouble(bin -> Math.sqrt(power[bin] / counts[bin])).toArray();
    int top = new ArrayRealVector(amplitudes).getMaxIndex();
    out.put("judder-order", "Strongest order", orders[top], Measure.NUMBER)
        .put("judder-amplitude", "Amplitude of that order", amplitudes[top], Measure.TORQUE)
        .put(
            "judder-share",
            "Amplitude relative to the mean torque",
            amplitudes[top] / means.getAverage(),
            Measure.PERCENT);
    if (amplitudes[top]
        <= Math.max(
            1e-4 * means.getAverage(),
            PROMINENT * RobustStatistics.quantile(Arrays.stream(amplitudes), 0.3))) {
      out.add(
          Finding.info(
              "no-judder",
              "No order up to {} stands out from the noise of the torque.",
              orders[orders.length - 1]));
    }
    return out.add(new Series("order", "Order", Measure.NUMBER, orders))
        .add(new Series("order-amplitude", "Amplitude", Measure.TORQUE, amplitudes))
        .add(
            LineChart.of(
                "judder",
                "Order spectrum of the torque",
                new Axis("Order (cycles in one turn)", Measure.NUMBER),
                new Axis("Amplitude", Measure.TORQUE),
                List.of(new LineChart.Curve("Torque", orders, amplitudes))))
        .assume(
            "The amplitude of an order is half of its peak-to-peak value, averaged (rms) over {} blocks of four turns. The angle is {}. Orders above the last one shown can appear in the spectrum as aliases.",
            means.getCount(),
            angleMeasured ? "the measured one" : "the integral of the speed")
        .build();
  }
}
