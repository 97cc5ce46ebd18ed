package org.rosin.instrument.guitar;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.rosin.model.instrument.Resonator;
import org.rosin.signal.partials.Resonance;

/**
 * The second-order band-pass filter b0 (1 - 1 / z^2) / (1 + a1 / z + a2 / z^2), from the bilinear
 * transform (Orfanidis, "Introduction to Signal Processing"). It serves as a body resonator.
 * Subtracted from 1, it is a dip (a shallow notch) of the loop filter.
 */
record BandPass(double b0, double a1, double a2) {
  static final BandPass NONE = new BandPass(0, 0, 0);

  /**
   * A filter with a centre frequency and a bandwidth in rad per sample, and a gain at the centre.
   */
  static BandPass of(double centre, double width, double gain) {
    double b = 1 / (1 + Math.tan(width / 2));
    return new BandPass(gain * (1 - b), -2 * b * Math.cos(centre), 2 * b - 1);
  }

  static BandPass of(Resonator resonator, double rate) {
    return of(
        2 * Math.PI * resonator.getFrequency() / rate,
        2 * Math.PI * resonator.getBandwidth() / rate,
        1);
  }

  /** The response, given 1 / z. */
  Complex at(Complex delay) {
    return numerator(delay).divide(delay.multiply(a2).add(a1).multiply(delay).add(1));
  }

  private Complex numerator(Complex delay) {
    return Complex.ONE.subtract(delay.multiply(delay)).multiply(b0);
  }

  /** Adds the filter's response to an input to {@code out}, until the response has decayed. */
  void ring(double[] input, double[] out, int start) {
    double last = 0;
    double before = 0;
    for (int n = 0; start + n < out.length; n++) {
      double now = (n < input.length ? input[n] : 0) - a1 * last - a2 * before;
      out[start + n] += b0 * (now - before);
      before = last;
      last = now;
      if (n >= input.length && b0 * (Math.abs(last) + Math.abs(before)) < StringLoop.SILENT) {
        break;
      }
    }
  }

  /**
   * The input that gives a resonance, by inverse filtering. The zeros at 0 Hz and at half the rate
   * have no stable inverse, so the numerator is taken at the resonance's own frequency. The input
   * ends once the resonance has built up, for the filter then rings on by itself.
   */
  double[] excitation(Resonance resonance, double rate) {
    Complex delay =
        new Complex(Math.PI * resonance.bandwidth(), -2 * Math.PI * resonance.frequency())
            .divide(rate)
            .exp();
    Complex zeros = numerator(delay);
    double[] inner = new double[(int) (rate / resonance.frequency()) + 6];
    for (int n = 2; n < inner.length; n++) {
      double time = resonance.start() + (n - 2) / rate;
      inner[n] =
          resonance.amplitudeAt(time)
              / zeros.abs()
              * Math.cos(resonance.phaseAt(time) - zeros.getArgument());
    }
    return IntStream.range(2, inner.length)
        .mapToDouble(n -> inner[n] + a1 * inner[n - 1] + a2 * inner[n - 2])
        .toArray();
  }
}
