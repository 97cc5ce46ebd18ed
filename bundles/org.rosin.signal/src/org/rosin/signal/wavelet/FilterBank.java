package org.rosin.signal.wavelet;

import java.util.Arrays;
import org.rosin.core.Progress;
import org.rosin.signal.kernel.Kernel;
import org.rosin.signal.kernel.Kernels;
import org.rosin.signal.kernel.Taps;

/**
 * One analysis or synthesis step of a two-channel filter bank, in polyphase form. Even and odd
 * samples are separated block by block, so that the kernel reads contiguous memory. It holds
 * buffers, so each thread needs its own.
 */
final class FilterBank {

  /** Outputs per pass, few enough for the buffers to stay in the cache. */
  private static final int BLOCK = 512;

  private final Boundary boundary;
  private final Progress progress;
  private final Kernel kernel;
  private final int taps;
  private final int lead;

  /** Where the second of the two rows in {@link #rows} starts. */
  private final int second;

  private final Taps analysis;
  private final Taps synthesis;
  private final double[] rows;
  private final double[] line;
  private final double[] tail;

  /** Prepares for steps that will process about {@code samples} samples in total. */
  FilterBank(Wavelet wavelet, Boundary boundary, long samples, Progress progress) {
    this.boundary = boundary;
    this.progress = progress;
    taps = wavelet.taps();
    kernel = Kernels.forProducts(samples * taps);
    lead = boundary.lead(taps);
    second = BLOCK + taps / 2;
    rows = new double[2 * second];
    line = new double[2 * second];
    tail = new double[taps + 1];
    int[] offsets = new int[taps];
    Arrays.setAll(offsets, j -> (taps - 1 - j) % 2 * second + (taps - 1 - j) / 2);
    analysis = new Taps(wavelet.analysisLow(), wavelet.analysisHigh(), offsets);
    double[] even = new double[taps];
    double[] odd = new double[taps];
    for (int j = 0; j < taps; j++) {
      double[] filter = j % 2 == 0 ? wavelet.synthesisHigh() : wavelet.synthesisLow();
      even[j] = filter[j & ~1];
      odd[j] = filter[j | 1];
    }
    synthesis = new Taps(even, odd, offsets);
  }

  /** Splits {@code length} samples in two. The low half may overwrite the start of the input. */
  void split(double[] x, int from, int length, double[] low, int lowAt, double[] high, int highAt) {
    int outputs = boundary.outputs(length, taps);
    for (int i = length; i <= 2 * (outputs - 1) + lead; i++) {
      tail[i - length] = boundary.beyond(x, from, length, i);
    }
    for (int k = 0; k < outputs; k += BLOCK) {
      progress.checkCancelled();
      int count = Math.min(BLOCK, outputs - k);
      int first = 2 * k + lead - (taps - 1);
      int pairs = count + taps / 2 - 1;
      if (first >= 0 && first + 2 * pairs <= length) {
        kernel.deinterleave(x, from + first, pairs, rows, second);
      } else {
        extend(x, from, length, first, first + 2 * pairs);
        kernel.deinterleave(line, 0, pairs, rows, second);
      }
      kernel.filterPair(analysis, rows, 0, low, lowAt + k, high, highAt + k, count);
    }
  }

  private void extend(double[] x, int from, int length, int first, int end) {
    for (int i = first; i < 0; i++) {
      line[i - first] = boundary.beyond(x, from, length, i);
    }
    int inside = Math.max(0, first);
    System.arraycopy(x, from + inside, line, inside - first, Math.min(end, length) - inside);
    if (end > length) {
      System.arraycopy(tail, 0, line, length - first, end - length);
    }
  }

  /** The {@code length} samples that were split into these halves. */
  double[] merge(double[] low, double[] high, int length) {
    double[] x = new double[length];
    int shift = taps - 1 - lead;
    int end = (length - 1 + shift) / 2 + 1;
    for (int pair = shift / 2; pair < end; pair += BLOCK) {
      progress.checkCancelled();
      int count = Math.min(BLOCK, end - pair);
      copyAround(low, pair - taps / 2 + 1, count + taps / 2 - 1, 0);
      copyAround(high, pair - taps / 2 + 1, count + taps / 2 - 1, second);
      kernel.filterPair(synthesis, rows, 0, line, 0, line, second, count);
      int first = 2 * pair - shift;
      for (int i = Math.max(0, -first); i < Math.min(2 * count, length - first); i++) {
        x[first + i] = line[(i & 1) * second + (i >> 1)];
      }
    }
    return x;
  }

  /** Only periodization reads beyond the ends of a half. */
  private void copyAround(double[] half, int from, int count, int at) {
    int done = 0;
    while (done < count) {
      int place = Math.floorMod(from + done, half.length);
      int run = Math.min(count - done, half.length - place);
      System.arraycopy(half, place, rows, at + done, run);
      done += run;
    }
  }
}
