package org.rosin.signal.partials;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.rosin.signal.Signal;
import org.rosin.signal.fourier.Fft;
import org.rosin.signal.fourier.Stft;
import org.rosin.signal.fourier.Window;
import org.rosin.signal.pitch.NoiseFloor;

/**
 * The decay of a partial, from a line fitted to its energy decay curve (backward integration;
 * Schroeder, 1965). The decay must be roughly exponential.
 *
 * @param rate in dB/s; positive when it fades
 * @param from where the fit starts, in s
 * @param to where it ends, in s
 */
public record Decay(double rate, double from, double to) {
  /** The fit ends when the partial has fallen by this many dB. */
  private static final double RANGE = 40;

  /**
   * The fit also ends when the amplitude falls to this multiple of the noise, below which noise
   * flattens the curve.
   */
  private static final double ABOVE_NOISE = 4;

  /** Frames overlap by three quarters, so fewer give no reliable slope. */
  private static final int FEWEST_FRAMES = 6;

  /**
   * The decay of each track, or none where too little of it stands above the noise.
   *
   * @param from the time before which the attack disturbs, in s
   */
  public static List<Optional<Decay>> of(Tracks tracks, double from) {
    Signal signal = tracks.signal();
    int size = Math.max(2, signal.length());
    int padded = Fft.powerOfTwo(size);
    double[] floor =
        NoiseFloor.of(
            new Stft(Window.BLACKMAN, size, padded, true).at(signal, size / 2).magnitudes(),
            (double) padded / size);
    // The noise in a frame grows with the square root of the frame's bandwidth.
    double scale = Math.sqrt((double) size / tracks.window());
    return tracks.tracks().stream()
        .map(
            track -> {
              int bin =
                  (int)
                      Math.max(
                          0,
                          Math.min(floor.length - 1, track.frequency() * padded / signal.rate()));
              return of(tracks, track, from, scale * floor[bin]);
            })
        .toList();
  }

  private static Optional<Decay> of(Tracks tracks, Track track, double from, double noise) {
    double[] times = tracks.times(track);
    double[] amplitudes = track.amplitudes();
    double overhang = tracks.window() / 2.0 / tracks.signal().rate();
    int[] inside =
        IntStream.range(0, times.length)
            .filter(
                i ->
                    times[i] >= Math.max(from, tracks.signal().start() + overhang)
                        && times[i] <= tracks.signal().end() - overhang)
            .toArray();
    if (inside.length < FEWEST_FRAMES) {
      return Optional.empty();
    }
    int first = inside[0];
    double peak = Arrays.stream(inside).mapToDouble(i -> amplitudes[i]).max().orElse(0);
    double least = Math.max(ABOVE_NOISE * noise, peak * Math.pow(10, -RANGE / 20));
    // The fit ends where frames above the limit most outnumber those below it. The null of a
    // beat or a late click then does not move the end.
    int end = first;
    int balance = 0;
    int best = 0;
    for (int i : inside) {
      balance += amplitudes[i] > least ? 1 : -1;
      if (balance > best) {
        best = balance;
        end = i + 1;
      }
    }
    if (end - first < FEWEST_FRAMES) {
      return Optional.empty();
    }
    double[] power =
        Arrays.stream(amplitudes, first, end)
            .map(a -> Math.max(a * a - noise * noise, least * least / 100))
            .toArray();
    double perFrame = slope(power);
    return Optional.of(
        new Decay(
            10 / Math.log(10) * perFrame / (times[1] - times[0]), times[first], times[end - 1]));
  }

  /**
   * The decrease per frame of the logarithm of Schroeder's backward integral. The energy after the
   * last frame is extrapolated from a line through the log power; without it, the curve would fall
   * steeply at its end.
   */
  private static double slope(double[] power) {
    SimpleRegression direct = logLine(power);
    if (direct.getSlope() >= 0) {
      return -direct.getSlope();
    }
    double energy = Math.exp(direct.predict(power.length)) / -Math.expm1(direct.getSlope());
    double[] curve = new double[power.length];
    for (int i = power.length - 1; i >= 0; i--) {
      energy += power[i];
      curve[i] = energy;
    }
    return -logLine(curve).getSlope();
  }

  private static SimpleRegression logLine(double[] values) {
    var line = new SimpleRegression();
    for (int i = 0; i < values.length; i++) {
      line.addData(i, Math.log(values[i]));
    }
    return line;
  }
}
