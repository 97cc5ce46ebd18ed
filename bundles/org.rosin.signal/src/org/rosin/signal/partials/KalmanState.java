package org.rosin.signal.partials;

import org.apache.commons.math3.util.MathArrays;

/**
 * The mean and covariance of K sinusoids: K amplitudes, then K phases, then K departures from the
 * mean frequencies. The measurement is the sum of A cos(phase), so its derivative by a frequency is
 * zero.
 */
final class KalmanState {
  private final double[] mean;
  private final double[][] covariance;
  private final double[] omegas;
  private final double retention;
  private final int count;

  /**
   * What the smoother needs from one measurement.
   *
   * @param slopes the derivatives of the measurement with respect to the amplitudes and phases
   * @param gain the Kalman gain; {@link #backward} replaces it by the adjoint of the next step
   * @param scaledInnovation the innovation divided by its variance
   */
  record Update(double[] slopes, double[] gain, double scaledInnovation) {}

  /**
   * Starts from uncorrelated states.
   *
   * @param omegas the mean frequencies, in rad per step
   * @param retention the fraction of a frequency deviation that remains after one step
   */
  KalmanState(double[] mean, double[] variances, double[] omegas, double retention) {
    this.mean = mean;
    this.omegas = omegas;
    this.retention = retention;
    count = omegas.length;
    covariance = new double[mean.length][mean.length];
    for (int i = 0; i < mean.length; i++) {
      covariance[i][i] = variances[i];
    }
  }

  double[] mean() {
    return mean;
  }

  Update measure(double sample, double noise) {
    double[] slopes = new double[2 * count];
    double innovation = sample;
    for (int k = 0; k < count; k++) {
      slopes[k] = Math.cos(mean[count + k]);
      slopes[count + k] = -mean[k] * Math.sin(mean[count + k]);
      innovation -= mean[k] * slopes[k];
    }
    double[] gain = new double[mean.length];
    for (int i = 0; i < slopes.length; i++) {
      add(gain, slopes[i], covariance[i]);
    }
    double variance = noise + Math.max(0, dot(slopes, gain));
    // P - u u' with u = P H' / sqrt(S) stays symmetric to the last bit.
    double root = 1 / Math.sqrt(variance);
    MathArrays.scaleInPlace(root, gain);
    for (int i = 0; i < mean.length; i++) {
      add(covariance[i], -gain[i], gain);
    }
    MathArrays.scaleInPlace(root, gain);
    add(mean, innovation, gain);
    return new Update(slopes, gain, innovation / variance);
  }

  /** For a step past the end of the sound. */
  Update unmeasured() {
    return new Update(new double[2 * count], new double[mean.length], 0);
  }

  /** The prediction step: P becomes F P F' + Q, where F adds each frequency to its phase. */
  void advance(double[] process) {
    move(mean);
    for (int k = count; k < 2 * count; k++) {
      add(covariance[k], 1, covariance[count + k]);
      MathArrays.scaleInPlace(retention, covariance[count + k]);
    }
    for (int i = 0; i < mean.length; i++) {
      double[] row = covariance[i];
      for (int k = count; k < 2 * count; k++) {
        row[k] += row[count + k];
        row[count + k] *= retention;
      }
      row[i] += process[i];
    }
  }

  /** Applies the state transition to a state vector. */
  void move(double[] state) {
    for (int k = 0; k < count; k++) {
      double phase = state[count + k] + omegas[k] + state[2 * count + k];
      state[count + k] = phase > Math.PI ? phase - 2 * Math.PI : phase;
      state[2 * count + k] *= retention;
    }
  }

  /** Takes the adjoint from the next step back to this one: r = H' e / S + (I - K H)' F' r. */
  void backward(Update update, double[] adjoint) {
    double[] next = adjoint.clone();
    for (int k = count; k < 2 * count; k++) {
      adjoint[count + k] = retention * adjoint[count + k] + adjoint[k];
    }
    double weight = update.scaledInnovation() - dot(update.gain(), adjoint);
    for (int i = 0; i < 2 * count; i++) {
      adjoint[i] += weight * update.slopes()[i];
    }
    System.arraycopy(next, 0, update.gain(), 0, next.length);
  }

  private static void add(double[] sum, double factor, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }

  /** The dot product over the length of the first array. */
  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
