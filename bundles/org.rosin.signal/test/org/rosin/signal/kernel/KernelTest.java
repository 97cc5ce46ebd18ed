package org.rosin.signal.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rosin.signal.SampleSounds;

class KernelTest {
  @Test
  void theVectorKernelLoadsAndGivesTheBitsOfTheScalarOne() {
    Kernel vector = Kernels.fastest();
    assertInstanceOf(VectorKernel.class, vector);
    var random = new Random(1);
    double[] x = SampleSounds.noise(700, 2);
    for (int count = 0; count < 140; count++) {
      int taps = 1 + random.nextInt(40);
      var pair =
          new Taps(
              SampleSounds.noise(taps, count),
              SampleSounds.noise(taps, -count - 1),
              random.ints(taps, -100, 400).toArray());
      double[][] outputs = new double[2][500];
      List<Kernel> kernels = List.of(ScalarKernel.INSTANCE, vector);
      for (int i = 0; i < 2; i++) {
        kernels.get(i).filterPair(pair, x, 101, outputs[i], 3, outputs[i], 150, count);
        kernels.get(i).filter(pair.first(), pair.offsets(), x, 107, outputs[i], 301, count);
      }
      assertArrayEquals(outputs[0], outputs[1]);
      double[][] dealt = new double[2][300];
      for (int i = 0; i < 2; i++) {
        kernels.get(i).deinterleave(x, 5, count, dealt[i], 150);
      }
      assertArrayEquals(dealt[0], dealt[1]);
    }
  }
}
