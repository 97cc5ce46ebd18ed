package org.rosin.signal.pitch;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.rosin.signal.Signal;
import org.rosin.signal.fourier.Fft;
import org.rosin.signal.fourier.Spectrum;
import org.rosin.signal.fourier.Window;

/**
 * The autocorrelation pitch detector of Boersma (1993), without its path search. The
 * autocorrelation of a Hann-windowed frame is divided by that of the window, and its maxima are
 * refined by parabolic interpolation. The frame is four periods of the lowest pitch long.
 */
final class AutocorrelationDetector implements Detector {
  /**
   * The oversampling of the lags. A parabola cannot follow a peak that is only two samples wide.
   */
  private static final int OVERSAMPLING = 4;

  /**
   * The period is the first maximum that reaches this fraction of the highest. A lower value risks
   * the octave above; a higher one, the octave below.
   */
  private static final double PEAK_THRESHOLD = 0.93;

  /** The voicing threshold: a frame with a lower correlation has no pitch. */
  private static final double LEAST_CORRELATION = 0.6;

  private final Signal signal;
  private final PitchSearch search;
  private final double[] window;
  private final int size;
  private final Fft forward;
  private final Fft backward;
  private final double[] taper;

  AutocorrelationDetector(Signal signal, PitchSearch search) {
    this.signal = signal;
    this.search = search;
    window = Window.HANN.samples(Detector.size(signal, 4, search.lowest()));
    size = Fft.powerOfTwo(window.length * 3 / 2);
    forward = new Fft(size);
    backward = new Fft(OVERSAMPLING * size);
    taper = correlation(window);
  }

  @Override
  public PitchEstimate at(int centre) {
    double[] frame = Detector.frame(signal, centre, window.length);
    double[] lags = correlation(MathArrays.ebeMultiply(frame, window));
    Arrays.setAll(lags, lag -> lags[lag] / taper[lag]);
    double rate = OVERSAMPLING * signal.rate();
    int longest = (int) Math.min(rate / search.lowest(), OVERSAMPLING * window.length / 2.5);
    // A period's maximum comes after the correlation has fallen through zero.
    int first = 1;
    while (first < longest && lags[first] > 0) {
      first++;
    }
    int[] maxima =
        IntStream.range(first, longest)
            .filter(lag -> Detector.isMaximum(lags, lag) && lag >= rate / search.highest())
            .toArray();
    double best =
        Arrays.stream(maxima).mapToDouble(lag -> Detector.height(lags, lag)).max().orElse(0);
    if (best < LEAST_CORRELATION) {
      return PitchEstimate.NONE;
    }
    int period =
        Arrays.stream(maxima)
            .filter(lag -> Detector.height(lags, lag) >= PEAK_THRESHOLD * best)
            .findFirst()
            .orElseThrow();
    return new PitchEstimate(
        rate / Detector.vertex(lags, period), Math.min(1, Detector.height(lags, period)));
  }

  /** Scaled to 1 at lag 0. */
  private double[] correlation(double[] samples) {
    Spectrum spectrum = forward.forward(samples, 1);
    double[] power = new double[OVERSAMPLING * size / 2 + 1];
    for (int bin = 0; bin < spectrum.bins(); bin++) {
      power[bin] = spectrum.magnitude(bin) * spectrum.magnitude(bin);
    }
    double[] lags = backward.inverse(new Spectrum(power, new double[power.length], 1));
    return MathArrays.scale(1 / lags[0], Arrays.copyOf(lags, OVERSAMPLING * window.length / 2));
  }
}
