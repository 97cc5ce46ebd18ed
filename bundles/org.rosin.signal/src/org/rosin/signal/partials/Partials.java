package org.rosin.signal.partials;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.rosin.core.Progress;
import org.rosin.signal.Signal;

/**
 * The sinusoids of one note.
 *
 * @param tracks its partials in order, and then the body resonances with the number 0
 */
public record Partials(Tracks tracks, List<Resonance> body) {
  /**
   * The window length in periods. With a Blackman window, the main lobes of neighbouring partials
   * then do not overlap.
   */
  private static final double PERIODS = 6;

  private static final double SHORTEST_SECONDS = 0.02;

  /** How the partials are followed. */
  public enum Method {
    STFT,
    KALMAN,
    KALMAN_SMOOTHED
  }

  public Partials {
    body = List.copyOf(body);
  }

  /**
   * Follows the lowest partials that stand clear of the noise.
   *
   * @param pitch in Hz
   * @param withBody whether to look for two body resonances under the note
   */
  public static Partials of(
      Signal signal, double pitch, int most, boolean withBody, Method method, Progress progress) {
    int size = (int) (signal.rate() * Math.max(PERIODS / pitch, SHORTEST_SECONDS));
    List<Resonance> body = withBody ? BodySearch.of(signal, pitch) : List.of();
    int hop = StftTracker.hop(size);
    var ringing =
        new Tracks(signal, hop, size, body.stream().map(mode -> mode.track(signal, hop)).toList());
    Signal string = signal.minus(ringing.sinusoids(progress));
    Tracks series =
        new StftTracker(string, size)
            .guided(ExpectedPartial.of(string, pitch, most, progress), pitch, progress);
    var all =
        new Tracks(
            signal,
            hop,
            series.window(),
            Stream.concat(series.tracks().stream(), ringing.tracks().stream()).toList());
    return new Partials(refined(all, method, progress), body);
  }

  /**
   * Follows the sinusoids of a sound that need not be a note. The Kalman filter takes the strongest
   * of those that the STFT finds.
   */
  public static Partials free(Signal signal, int size, int most, Method method, Progress progress) {
    Tracks found = new StftTracker(signal, size).free(most, 2 * signal.rate() / size, progress);
    if (method == Method.STFT) {
      return new Partials(found, List.of());
    }
    int frames = Tracks.frames(signal, found.hop());
    List<Track> strongest =
        found.tracks().stream()
            .sorted(Comparator.comparingDouble(Track::energy).reversed())
            .limit(most)
            .map(track -> track.spanning(frames))
            .toList();
    return new Partials(
        refined(new Tracks(signal, found.hop(), found.window(), strongest), method, progress),
        List.of());
  }

  private static Tracks refined(Tracks coarse, Method method, Progress progress) {
    return method == Method.STFT || coarse.tracks().isEmpty() || coarse.signal().length() < 2
        ? coarse
        : new KalmanTracker(coarse, progress).run(method == Method.KALMAN_SMOOTHED, progress);
  }
}
