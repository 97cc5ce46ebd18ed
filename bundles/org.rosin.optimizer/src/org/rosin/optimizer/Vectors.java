package org.rosin.optimizer;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Arithmetic on plain arrays, for the inner loops. */
final class Vectors {
  private Vectors() {}

  /** The dot product over the length of {@code a}; {@code b} may be longer. */
  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static double length(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  static double largest(double[] a) {
    double most = 0;
    for (double value : a) {
      most = Math.max(most, Math.abs(value));
    }
    return most;
  }

  /** A new vector, a + factor * b. */
  static double[] plus(double[] a, double factor, double[] b) {
    return of(a.length, i -> a[i] + factor * b[i]);
  }

  static double[] times(double factor, double[] a) {
    return of(a.length, i -> factor * a[i]);
  }

  static double[] of(int length, IntToDoubleFunction element) {
    double[] vector = new double[length];
    Arrays.setAll(vector, element);
    return vector;
  }
}
