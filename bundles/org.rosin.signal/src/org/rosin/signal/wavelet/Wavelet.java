package org.rosin.signal.wavelet;

import java.util.Arrays;

/**
 * The four filters of a wavelet, of one even length, in the order and with the signs of PyWavelets.
 * The arrays are shared, so nobody may change them.
 */
public record Wavelet(
    String name,
    Kind kind,
    double[] analysisLow,
    double[] analysisHigh,
    double[] synthesisLow,
    double[] synthesisHigh) {
  /** What the filters guarantee. */
  public enum Kind {
    /** Reconstruction is perfect, and the coefficients have the energy of the sound. */
    ORTHOGONAL,
    /** Reconstruction is perfect, with the dual filters. */
    BIORTHOGONAL,
    /** Reconstruction is not perfect. */
    INEXACT
  }

  /**
   * A wavelet by a name such as haar, db10, coif1, sym8, spline2, bior2.2, battle-lemarie, sinc,
   * chroma4 or pollen:1.06:0.
   *
   * @throws InputException listing the names, for any other
   */
  public static Wavelet named(String name) {
    return Families.named(name);
  }

  /** The orthogonal wavelet of six taps with Pollen's two angles, in rad. */
  public static Wavelet pollen(double alpha, double beta) {
    return mirrored("pollen:" + alpha + ":" + beta, Kind.ORTHOGONAL, Filters.pollen(alpha, beta));
  }

  /** A wavelet whose analysis filters are its synthesis filters reversed. */
  static Wavelet mirrored(String name, Kind kind, double[] synthesisLow) {
    double[] reversed = new double[synthesisLow.length];
    Arrays.setAll(reversed, j -> synthesisLow[reversed.length - 1 - j]);
    return of(name, kind, reversed, synthesisLow);
  }

  static Wavelet of(String name, Kind kind, double[] analysisLow, double[] synthesisLow) {
    double[] analysisHigh = new double[analysisLow.length];
    double[] synthesisHigh = new double[analysisLow.length];
    Arrays.setAll(analysisHigh, j -> j % 2 == 0 ? -synthesisLow[j] : synthesisLow[j]);
    Arrays.setAll(synthesisHigh, j -> j % 2 == 0 ? analysisLow[j] : -analysisLow[j]);
    return new Wavelet(name, kind, analysisLow, analysisHigh, synthesisLow, synthesisHigh);
  }

  public int taps() {
    return analysisLow.length;
  }

  /** The input sample on which the energy of output 0 of one step is centred. */
  public double centre(boolean high, Boundary boundary) {
    return boundary.lead(taps()) - delay(high ? analysisHigh : analysisLow);
  }

  /** The tap on which a filter's energy is centred. */
  static double delay(double[] filter) {
    double moment = 0;
    double energy = 0;
    for (int j = 0; j < filter.length; j++) {
      moment += j * filter[j] * filter[j];
      energy += filter[j] * filter[j];
    }
    return moment / energy;
  }
}
