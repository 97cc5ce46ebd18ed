package org.rosin.signal.pitch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import org.rosin.core.Progress;
import org.rosin.signal.Signal;
import org.rosin.signal.fourier.Fft;
import org.rosin.signal.fourier.Spectrum;
import org.rosin.signal.wavelet.Dyadic;
import org.rosin.signal.wavelet.Wavelet;

/**
 * The wavelet pitch detector of Shabana's thesis, a form of that of Kadambe and Boudreaux-Bartels
 * (1992). The period is the distance between the large maxima of the dyadic wavelet transform,
 * where two neighbouring scales agree on it. The coarsest such pair decides, since the finer ones
 * may follow a single higher partial.
 */
final class WaveletDetector implements Detector {
  /** A maximum counts if it reaches this fraction of the largest one in its segment. */
  private static final double THRESHOLD = 0.8;

  /** A scale below this fraction of the strongest holds only the leakage of its filter. */
  private static final double LEAST_STRENGTH = 0.1;

  /** The voicing threshold: the fraction of the frame in which the maxima must be evenly spaced. */
  private static final double LEAST_REGULAR = 0.75;

  /**
   * The centre and the width of Morlet's band at scale 1, in rad a sample. The usual, narrower band
   * would leave gaps between scales an octave apart.
   */
  private static final double MORLET_OMEGA = 5.3;

  private static final double MORLET_WIDTH = 2.5;

  /**
   * The length of the segments that each have their own threshold, so that a decay hides no maxima.
   */
  private static final double PERIODS_IN_SEGMENT = 1.2;

  private final Signal signal;
  private final PitchSearch search;
  private final int size;
  private final int finest;
  private final int coarsest;

  WaveletDetector(Signal signal, PitchSearch search) {
    this.signal = signal;
    this.search = search;
    size = Detector.size(signal, 5, search.lowest());
    // The scale 2^j answers most to a period of about 1.5 times 2^j samples.
    finest = Math.max(1, Math.getExponent(signal.rate() / search.highest()) - 1);
    coarsest =
        Math.max(
            finest + 1, Math.getExponent(Math.min(signal.rate() / search.lowest(), size / 3.0)));
  }

  @Override
  public PitchEstimate at(int centre) {
    List<double[]> scales = transform(Detector.frame(signal, centre, size));
    double[] strengths = scales.stream().mapToDouble(WaveletDetector::strength).toArray();
    double strongest = Arrays.stream(strengths).max().orElse(0);
    PitchEstimate coarser = PitchEstimate.NONE;
    for (int level = coarsest; level >= finest; level--) {
      PitchEstimate reading = period(scales.get(level - 1));
      if (reading.near(coarser.frequency()) && strengths[level - 1] >= LEAST_STRENGTH * strongest) {
        return reading;
      }
      coarser = reading;
    }
    return PitchEstimate.NONE;
  }

  private List<double[]> transform(double[] frame) {
    return switch (search.wavelet()) {
      case SPLINE -> Dyadic.quadraticSpline(frame, coarsest, Progress.NONE).details();
      case HAAR -> Dyadic.of(frame, Wavelet.named("haar"), coarsest, Progress.NONE).details();
      case DAUBECHIES -> Dyadic.of(frame, Wavelet.named("db2"), coarsest, Progress.NONE).details();
      case MORLET -> morlet(frame);
    };
  }

  /** The real part of Morlet's wavelet at each scale, applied as a Gaussian in frequency. */
  private List<double[]> morlet(double[] frame) {
    var fft = new Fft(Fft.powerOfTwo(frame.length));
    Spectrum spectrum = fft.forward(frame, 2 * Math.PI);
    var scales = new ArrayList<double[]>();
    for (int level = 1; level <= coarsest; level++) {
      double step = spectrum.spacing() * Math.scalb(1.0, level);
      double[] gains = new double[spectrum.bins()];
      for (int bin = 0; bin < gains.length && bin * step < 3 * MORLET_OMEGA; bin++) {
        // The second term gives the wavelet a mean of zero.
        gains[bin] =
            gaussian(bin * step - MORLET_OMEGA) - gaussian(bin * step) * gaussian(MORLET_OMEGA);
      }
      var band =
          new Spectrum(
              MathArrays.ebeMultiply(spectrum.real(), gains),
              MathArrays.ebeMultiply(spectrum.imaginary(), gains),
              spectrum.spacing());
      scales.add(Arrays.copyOf(fft.inverse(band), frame.length));
    }
    return scales;
  }

  private static double gaussian(double omega) {
    return Math.exp(-Math.pow(omega / MORLET_WIDTH, 2) / 2);
  }

  /** The root mean square of the middle half, which the frame's ends do not reach. */
  private static double strength(double[] scale) {
    return Math.sqrt(
        Arrays.stream(scale, scale.length / 4, scale.length * 3 / 4)
            .map(x -> x * x)
            .average()
            .orElse(0));
  }

  private PitchEstimate period(double[] scale) {
    double[] places = maxima(scale);
    if (places.length < 3) {
      return PitchEstimate.NONE;
    }
    double[] gaps = new double[places.length - 1];
    Arrays.setAll(gaps, i -> places[i + 1] - places[i]);
    Arrays.sort(gaps);
    double median = gaps[gaps.length / 2];
    DoubleSummaryStatistics regular =
        Arrays.stream(gaps)
            .filter(gap -> Math.abs(gap - median) < 0.05 * median)
            .summaryStatistics();
    double share = regular.getSum() / (places[places.length - 1] - places[0]);
    double frequency = signal.rate() / regular.getAverage();
    return share >= LEAST_REGULAR && regular.getSum() > size / 3.0 && search.covers(frequency)
        ? new PitchEstimate(frequency, Math.min(1, share))
        : PitchEstimate.NONE;
  }

  private double[] maxima(double[] scale) {
    int margin = Math.max(1, size / 10);
    int segment = Detector.size(signal, PERIODS_IN_SEGMENT, search.lowest());
    int segments = Math.max(1, (size - 2 * margin) / segment);
    DoubleStream.Builder places = DoubleStream.builder();
    for (int k = 0; k < segments; k++) {
      int from = margin + (int) ((long) k * (size - 2 * margin) / segments);
      int to = margin + (int) ((k + 1L) * (size - 2 * margin) / segments);
      double least = THRESHOLD * Arrays.stream(scale, from, to).max().orElse(0);
      for (int i = from; i < to; i++) {
        if (Detector.isMaximum(scale, i) && Detector.height(scale, i) >= least) {
          places.add(Detector.vertex(scale, i));
        }
      }
    }
    return places.build().toArray();
  }
}
