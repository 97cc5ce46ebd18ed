package org.rosin.signal;

/**
 * Converts to decibels. Levels are limited to ±300 dB, beyond which doubles hold only rounding
 * noise.
 */
public final class Decibels {
  private static final double FURTHEST = 300;

  private Decibels() {}

  /** The level of an amplitude relative to full scale. */
  public static double of(double amplitude) {
    return Math.max(-FURTHEST, 20 * Math.log10(amplitude));
  }

  /** The level of one energy relative to another; NaN if both are zero. */
  public static double ratio(double energy, double reference) {
    return Math.max(-FURTHEST, Math.min(FURTHEST, 10 * Math.log10(energy / reference)));
  }

  /** The signal-to-noise ratio of an approximation. */
  public static double snr(Signal original, Signal rebuilt) {
    return ratio(original.energy(), original.minus(rebuilt).energy());
  }
}
