package org.rosin.signal.wavelet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.LaguerreSolver;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.rosin.signal.fourier.Fft;
import org.rosin.signal.fourier.Spectrum;

/**
 * The minimum-phase orthogonal filters of Daubechies (1988; "Ten Lectures on Wavelets"), by
 * spectral factorization.
 */
final class Daubechies {

  /** The FFT size. It must be at least the 40 taps of the longest filter. */
  private static final int GRID = 64;

  private Daubechies() {}

  /** The coefficient of y^k in the polynomial P, for which |H|^2 = 2 cos^2N(w/2) P(sin^2(w/2)). */
  static double coefficient(int moments, int k) {
    return CombinatoricsUtils.binomialCoefficientDouble(moments - 1 + k, k);
  }

  /**
   * The synthesis low pass of 2N taps. Multiplying the factors out would lose digits, so their
   * product is taken around the unit circle and transformed back.
   */
  static double[] filter(int moments) {
    if (moments == 1) {
      return Filters.binomial(1);
    }
    List<Complex> zeros = zeros(moments);
    double[] real = new double[GRID / 2 + 1];
    double[] imaginary = new double[GRID / 2 + 1];
    for (int k = 0; k < real.length; k++) {
      Complex delay = ComplexUtils.polar2Complex(1, -2 * Math.PI * k / GRID);
      Complex response = new Complex(Math.sqrt(2));
      for (Complex zero : zeros) {
        response =
            response
                .multiply(Complex.ONE.subtract(zero.multiply(delay)))
                .divide(Complex.ONE.subtract(zero));
      }
      real[k] = response.getReal();
      imaginary[k] = response.getImaginary();
    }
    return Arrays.copyOf(new Fft(GRID).inverse(new Spectrum(real, imaginary, 1)), 2 * moments);
  }

  private static List<Complex> zeros(int moments) {
    // In u = 4y the roots lie near the unit circle, where they are found best.
    double[] polynomial = new double[moments];
    Arrays.setAll(polynomial, k -> Math.scalb(coefficient(moments, k), -2 * k));
    var zeros = new ArrayList<>(Collections.nCopies(moments, new Complex(-1)));
    for (Complex rough : new LaguerreSolver(1e-13).solveAllComplex(polynomial, 0)) {
      Complex mean = Complex.ONE.subtract(polish(polynomial, polish(polynomial, rough)).divide(2));
      Complex zero = mean.add(mean.multiply(mean).subtract(1).sqrt());
      zeros.add(zero.abs() < 1 ? zero : zero.reciprocal());
    }
    return zeros;
  }

  /** One step of Newton's method, with the polynomial's value in extended precision. */
  private static Complex polish(double[] polynomial, Complex root) {
    var x = new BigDecimal(root.getReal());
    var y = new BigDecimal(root.getImaginary());
    BigDecimal real = BigDecimal.ZERO;
    BigDecimal imaginary = BigDecimal.ZERO;
    Complex value = Complex.ZERO;
    Complex slope = Complex.ZERO;
    for (int k = polynomial.length - 1; k >= 0; k--) {
      slope = slope.multiply(root).add(value);
      BigDecimal next = real.multiply(x).subtract(imaginary.multiply(y));
      imaginary = real.multiply(y).add(imaginary.multiply(x), MathContext.DECIMAL128);
      real = next.add(new BigDecimal(polynomial[k]), MathContext.DECIMAL128);
      value = new Complex(real.doubleValue(), imaginary.doubleValue());
    }
    return root.subtract(value.divide(slope));
  }
}
