package org.rosin.signal.constantq;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rosin.signal.kernel.Kernel;

/**
 * A reusable buffer that holds a part of a sound at a decimated rate. The sound is zero outside
 * that part.
 */
final class DecimationBuffer {

  /** Outputs per pass, few enough for the buffers to stay in the cache. */
  private static final int BLOCK = 1024;

  private static final int ODD = BLOCK + 2 * Sinc.REACH;

  /**
   * A half-band low-pass filter in polyphase form: half the even sample, plus half the value
   * interpolated from the odd samples.
   */
  private static final double[] HALF_BAND =
      DoubleStream.concat(DoubleStream.of(1), Arrays.stream(Sinc.weights(0.5)))
          .map(w -> w / 2)
          .toArray();

  private static final int[] OFFSETS =
      IntStream.concat(IntStream.of(Sinc.REACH), IntStream.range(ODD, ODD + 2 * Sinc.REACH))
          .toArray();

  private final double[] line = new double[2 * ODD];
  private final double[] phases = new double[2 * ODD];
  private double[] values;
  private int start;
  private int end;

  /** Holds a whole sound. */
  DecimationBuffer(double[] samples) {
    values = samples;
    end = samples.length;
  }

  /** Copies {@code count} samples from an index on, with zeros outside the buffer. */
  void copy(int from, int count, double[] out) {
    int first = Math.max(from, start);
    int last = Math.min(from + count, end);
    if (last - first < count) {
      Arrays.fill(out, 0, count, 0);
    }
    if (last > first) {
      System.arraycopy(values, first - start, out, first - from, last - first);
    }
  }

  /**
   * Fills this buffer, between two indices, with the source decimated by two. The filter has zero
   * phase.
   */
  void decimate(DecimationBuffer source, int from, int to, Kernel kernel) {
    start = Math.max(from, (source.start >> 1) - Sinc.REACH);
    end = Math.max(start, Math.min(to, (source.end >> 1) + Sinc.REACH + 1));
    if (values.length < end - start) {
      values = new double[to - from];
    }
    for (int at = start; at < end; at += BLOCK) {
      int count = Math.min(BLOCK, end - at);
      int pairs = count + 2 * Sinc.REACH;
      source.copy(2 * (at - Sinc.REACH), 2 * pairs, line);
      kernel.deinterleave(line, 0, pairs, phases, ODD);
      kernel.filter(HALF_BAND, OFFSETS, phases, 0, values, at - start, count);
    }
  }
}
