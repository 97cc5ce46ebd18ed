package org.rosin.signal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** The Vector API, with four vectors of outputs held in registers while the taps go by. */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int STRIDE = 4 * LANES;

  private static final VectorMask<Double> ODD_LANES = VectorMask.fromLong(SPECIES, 0xAAAA_AAAAL);
  private static final VectorShuffle<Double> EVEN_LANES_FIRST =
      VectorShuffle.fromOp(SPECIES, lane -> 2 * lane % LANES + 2 * lane / LANES);

  private VectorKernel() {}

  /** This kernel, unless the processor has no vectors and the API would only imitate them. */
  static Kernel ifFaster() {
    return LANES > 1 ? new VectorKernel() : ScalarKernel.INSTANCE;
  }

  @Override
  public void filter(
      double[] weights, int[] offsets, double[] x, int from, double[] out, int at, int count) {
    if (count < STRIDE) {
      ScalarKernel.INSTANCE.filter(weights, offsets, x, from, out, at, count);
      return;
    }
    for (int next = 0; next < count; next += STRIDE) {
      // The last stride steps back over outputs that are done, so that none is left over.
      int k = Math.min(next, count - STRIDE);
      stride(weights, offsets, x, from + k, out, at + k);
    }
  }

  @Override
  public void filterPair(
      Taps taps,
      double[] x,
      int from,
      double[] first,
      int firstAt,
      double[] second,
      int secondAt,
      int count) {
    if (count < STRIDE) {
      ScalarKernel.INSTANCE.filterPair(taps, x, from, first, firstAt, second, secondAt, count);
      return;
    }
    for (int next = 0; next < count; next += STRIDE) {
      int k = Math.min(next, count - STRIDE);
      stridePair(taps, x, from + k, first, firstAt + k, second, secondAt + k);
    }
  }

  @Override
  public void deinterleave(double[] x, int from, int pairs, double[] out, int second) {
    if (pairs < STRIDE) {
      ScalarKernel.INSTANCE.deinterleave(x, from, pairs, out, second);
      return;
    }
    for (int next = 0; next < pairs; next += LANES) {
      int k = Math.min(next, pairs - LANES);
      everyOther(x, from + 2 * k, out, k);
      everyOther(x, from + 2 * k + 1, out, second + k);
    }
  }

  /** Two loads that overlap by one lane hold the wanted samples in their even and odd lanes. */
  private static void everyOther(double[] x, int from, double[] out, int at) {
    DoubleVector.fromArray(SPECIES, x, from)
        .blend(DoubleVector.fromArray(SPECIES, x, from + LANES - 1), ODD_LANES)
        .rearrange(EVEN_LANES_FIRST)
        .intoArray(out, at);
  }

  private static void stride(
      double[] weights, int[] offsets, double[] x, int from, double[] out, int at) {
    DoubleVector a = DoubleVector.zero(SPECIES);
    DoubleVector b = a;
    DoubleVector c = a;
    DoubleVector d = a;
    for (int j = 0; j < weights.length; j++) {
      int i = from + offsets[j];
      DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[j]);
      a = a.add(weight.mul(DoubleVector.fromArray(SPECIES, x, i)));
      b = b.add(weight.mul(DoubleVector.fromArray(SPECIES, x, i + LANES)));
      c = c.add(weight.mul(DoubleVector.fromArray(SPECIES, x, i + 2 * LANES)));
      d = d.add(weight.mul(DoubleVector.fromArray(SPECIES, x, i + 3 * LANES)));
    }
    a.intoArray(out, at);
    b.intoArray(out, at + LANES);
    c.intoArray(out, at + 2 * LANES);
    d.intoArray(out, at + 3 * LANES);
  }

  private static void stridePair(
      Taps taps, double[] x, int from, double[] first, int firstAt, double[] second, int secondAt) {
    double[] firstWeights = taps.first();
    double[] secondWeights = taps.second();
    int[] offsets = taps.offsets();
    DoubleVector a0 = DoubleVector.zero(SPECIES);
    DoubleVector a1 = a0;
    DoubleVector a2 = a0;
    DoubleVector a3 = a0;
    DoubleVector b0 = a0;
    DoubleVector b1 = a0;
    DoubleVector b2 = a0;
    DoubleVector b3 = a0;
    for (int j = 0; j < offsets.length; j++) {
      int i = from + offsets[j];
      DoubleVector a = DoubleVector.broadcast(SPECIES, firstWeights[j]);
      DoubleVector b = DoubleVector.broadcast(SPECIES, secondWeights[j]);
      DoubleVector x0 = DoubleVector.fromArray(SPECIES, x, i);
      DoubleVector x1 = DoubleVector.fromArray(SPECIES, x, i + LANES);
      DoubleVector x2 = DoubleVector.fromArray(SPECIES, x, i + 2 * LANES);
      DoubleVector x3 = DoubleVector.fromArray(SPECIES, x, i + 3 * LANES);
      a0 = a0.add(a.mul(x0));
      a1 = a1.add(a.mul(x1));
      a2 = a2.add(a.mul(x2));
      a3 = a3.add(a.mul(x3));
      b0 = b0.add(b.mul(x0));
      b1 = b1.add(b.mul(x1));
      b2 = b2.add(b.mul(x2));
      b3 = b3.add(b.mul(x3));
    }
    a0.intoArray(first, firstAt);
    a1.intoArray(first, firstAt + LANES);
    a2.intoArray(first, firstAt + 2 * LANES);
    a3.intoArray(first, firstAt + 3 * LANES);
    b0.intoArray(second, secondAt);
    b1.intoArray(second, secondAt + LANES);
    b2.intoArray(second, secondAt + 2 * LANES);
    b3.intoArray(second, secondAt + 3 * LANES);
  }
}
