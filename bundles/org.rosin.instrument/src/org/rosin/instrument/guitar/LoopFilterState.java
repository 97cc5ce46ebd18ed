package org.rosin.instrument.guitar;

import java.util.Arrays;
import java.util.List;

/** The state of the filters of a {@link StringLoop}, which process blocks of samples. */
final class LoopFilterState {
  /** Dips are processed four at a time, so that the processor can overlap their recursions. */
  private static final int BATCH = 4;

  /** Keeps a silent filter out of the subnormal numbers, which are slow. */
  private static final double BIAS = 1e-30;

  private final StringLoop loop;
  private final Notch[] dips;
  private final double gain;
  private final double[] dipStates;
  private double lowPassState;
  private double allPassState;
  private final double[] dispersionStates;

  /** One less a band-pass, without its factor 1 - b0, which the loop's gain takes. */
  private record Notch(double b1, double b2, double a1, double a2) {
    static Notch of(BandPass band) {
      double direct = 1 - band.b0();
      return new Notch(band.a1() / direct, (band.a2() + band.b0()) / direct, band.a1(), band.a2());
    }
  }

  LoopFilterState(StringLoop loop) {
    this.loop = loop;
    List<BandPass> given = loop.dips();
    dips = new Notch[(given.size() + BATCH - 1) / BATCH * BATCH];
    Arrays.setAll(dips, i -> Notch.of(i < given.size() ? given.get(i) : BandPass.NONE));
    gain =
        given.stream()
            .mapToDouble(dip -> 1 - dip.b0())
            .reduce(loop.filter().gain(), (a, b) -> a * b);
    dipStates = new double[2 * dips.length];
    dispersionStates = new double[loop.dispersion().sections()];
  }

  void filter(double[] block) {
    double a = loop.filter().pole();
    double b = gain * (1 + a);
    double c = loop.allPass();
    double x1 = lowPassState;
    double y1 = allPassState;
    for (int i = 0; i < block.length; i++) {
      double x = (b * block[i] + BIAS) - a * x1;
      y1 = (c * x + x1) - c * y1;
      x1 = x;
      block[i] = y1;
    }
    lowPassState = x1;
    allPassState = y1;
    loop.dispersion().filter(block, dispersionStates);
    for (int first = 0; first < dips.length; first += BATCH) {
      dip(block, first);
    }
  }

  /** In the transposed direct form II, which has the shortest path from input to output. */
  private void dip(double[] block, int first) {
    Notch p = dips[first];
    Notch q = dips[first + 1];
    Notch r = dips[first + 2];
    Notch s = dips[first + 3];
    int at = 2 * first;
    double p1 = dipStates[at];
    double p2 = dipStates[at + 1];
    double q1 = dipStates[at + 2];
    double q2 = dipStates[at + 3];
    double r1 = dipStates[at + 4];
    double r2 = dipStates[at + 5];
    double s1 = dipStates[at + 6];
    double s2 = dipStates[at + 7];
    for (int i = 0; i < block.length; i++) {
      double x = block[i];
      double one = x + p1;
      p1 = (p.b1 * x + p2) - p.a1 * one;
      p2 = p.b2 * x - p.a2 * one;
      double two = one + q1;
      q1 = (q.b1 * one + q2) - q.a1 * two;
      q2 = q.b2 * one - q.a2 * two;
      double three = two + r1;
      r1 = (r.b1 * two + r2) - r.a1 * three;
      r2 = r.b2 * two - r.a2 * three;
      double four = three + s1;
      s1 = (s.b1 * three + s2) - s.a1 * four;
      s2 = s.b2 * three - s.a2 * four;
      block[i] = four;
    }
    dipStates[at] = p1;
    dipStates[at + 1] = p2;
    dipStates[at + 2] = q1;
    dipStates[at + 3] = q2;
    dipStates[at + 4] = r1;
    dipStates[at + 5] = r2;
    dipStates[at + 6] = s1;
    dipStates[at + 7] = s2;
  }
}
