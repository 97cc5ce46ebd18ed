package org.rosin.signal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;

/** Sounds for tests, and the reference data beside the project. */
public final class SampleSounds {
  private SampleSounds() {}

  public static double[] noise(int length, long seed) {
    return new Random(seed).doubles(length, -1, 1).toArray();
  }

  public static Signal sine(double frequency, double amplitude, int length, double rate) {
    double[] samples = new double[length];
    Arrays.setAll(samples, i -> amplitude * Math.cos(2 * Math.PI * frequency * i / rate + 0.7));
    return new Signal(samples, rate);
  }

  /** Skips the test if the file is not there. */
  public static Path reference(String name) {
    Path file = Path.of("../../../shared/sound", name);
    assumeTrue(Files.exists(file), "The reference data " + file + " is absent");
    return file;
  }
}
