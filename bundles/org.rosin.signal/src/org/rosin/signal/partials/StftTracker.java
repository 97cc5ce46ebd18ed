package org.rosin.signal.partials;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.rosin.core.Progress;
import org.rosin.signal.Memory;
import org.rosin.signal.Signal;
import org.rosin.signal.fourier.Fft;
import org.rosin.signal.fourier.Peak;
import org.rosin.signal.fourier.Spectrum;
import org.rosin.signal.fourier.Stft;
import org.rosin.signal.fourier.Window;
import org.rosin.signal.pitch.NoiseFloor;

/**
 * Tracks sinusoids by peak picking and frame-to-frame matching, after McAulay and Quatieri (1986),
 * "Speech analysis/synthesis based on a sinusoidal representation". It uses zero-phase, zero-padded
 * spectra with a Blackman window and a hop of a quarter of the window.
 */
public final class StftTracker {
  /** Side lobes of the window lie 58 dB below their peak; weaker peaks of a frame are dropped. */
  private static final double FRAME_RANGE = Math.pow(10, -55 / 20.0);

  /** Shorter tracks are usually noise. */
  private static final int FEWEST_FRAMES = 3;

  private final Signal signal;
  private final int size;
  private final int hop;
  private final int frames;
  private final Stft stft;

  /**
   * Uses a window of about {@code size} samples, which resolves sinusoids that are 4 rate / size
   * apart.
   */
  public StftTracker(Signal signal, int size) {
    this.signal = signal;
    this.size = size | 1;
    hop = hop(size);
    frames = Tracks.frames(signal, hop);
    stft = new Stft(Window.BLACKMAN, this.size, Fft.powerOfTwo(2 * this.size), true);
  }

  static int hop(int size) {
    return Math.max(1, size / 4);
  }

  /**
   * Follows every peak that stands clear of the noise. A peak continues the nearest track of the
   * frame before, the strongest first, or starts a new one. Tracks come in order of their start.
   *
   * @param most peaks in a frame
   * @param drift how far a track may move from one frame to the next, in Hz
   */
  public Tracks free(int most, double drift, Progress progress) {
    return free(
        most, frequency -> drift, (centre, magnitudes) -> clearOfNoise(magnitudes), progress);
  }

  /** The magnitude that a peak must exceed in each bin of the frame around a sample. */
  public interface Threshold {
    double[] at(int centre, double[] magnitudes);
  }

  /** The same, with a drift that depends on frequency and a noise threshold given by the caller. */
  public Tracks free(int most, DoubleUnaryOperator drift, Threshold threshold, Progress progress) {
    Memory.require(64.0 * most * frames);
    var all = new ArrayList<OpenTrack>();
    var alive = new ArrayList<OpenTrack>();
    for (int frame = 0; frame < frames; frame++) {
      var continued = new ArrayList<OpenTrack>();
      for (FramePeak point : peaks(spectrum(frame, progress), frame, threshold, most)) {
        double reach = drift.applyAsDouble(point.frequency());
        OpenTrack track =
            alive.stream()
                .filter(candidate -> candidate.distance(point) <= reach)
                .min(Comparator.comparingDouble(candidate -> candidate.distance(point)))
                .orElse(new OpenTrack(frame, new ArrayList<>()));
        if (track.points().isEmpty()) {
          all.add(track);
        }
        alive.removeIf(other -> other.points() == track.points());
        track.points().add(point);
        continued.add(track);
      }
      alive = continued;
    }
    return new Tracks(
        signal,
        hop,
        size,
        all.stream()
            .filter(track -> track.points().size() >= FEWEST_FRAMES)
            .map(OpenTrack::done)
            .toList());
  }

  /**
   * Follows the partials of a note: in each frame, the highest peak within a quarter of the pitch
   * of where each is expected. Every track spans all frames.
   */
  public Tracks guided(List<ExpectedPartial> guides, double pitch, Progress progress) {
    Memory.require(24.0 * guides.size() * frames);
    List<Track> tracks = guides.stream().map(guide -> Track.blank(guide.number(), frames)).toList();
    for (int frame = 0; frame < frames; frame++) {
      Spectrum spectrum = spectrum(frame, progress);
      double[] magnitudes = spectrum.magnitudes();
      for (int k = 0; k < guides.size(); k++) {
        double expected = guides.get(k).frequency();
        int bin =
            highest(
                magnitudes,
                (expected - pitch / 4) / spectrum.spacing(),
                (expected + pitch / 4) / spectrum.spacing());
        FramePeak point =
            bin > 0 ? point(spectrum, magnitudes, bin) : new FramePeak(0, expected, 0);
        tracks.get(k).amplitudes()[frame] = point.amplitude();
        tracks.get(k).frequencies()[frame] = point.frequency();
        tracks.get(k).phases()[frame] = point.phase();
      }
    }
    return new Tracks(signal, hop, size, tracks);
  }

  private Spectrum spectrum(int frame, Progress progress) {
    progress.checkCancelled();
    progress.report((double) frame / frames, "Partials");
    return stft.at(signal, frame * hop);
  }

  /** The bin of the highest local maximum between two places, or 0. */
  private static int highest(double[] magnitudes, double from, double to) {
    int best = 0;
    for (int bin = (int) Math.max(1, from); bin < Math.min(to + 1, magnitudes.length - 1); bin++) {
      if (isPeak(magnitudes, bin) && (best == 0 || magnitudes[bin] > magnitudes[best])) {
        best = bin;
      }
    }
    return best;
  }

  private static boolean isPeak(double[] magnitudes, int bin) {
    return magnitudes[bin] > magnitudes[bin - 1] && magnitudes[bin] >= magnitudes[bin + 1];
  }

  private double[] clearOfNoise(double[] magnitudes) {
    double[] floor = NoiseFloor.of(magnitudes, 2.0 * (magnitudes.length - 1) / size);
    double least = FRAME_RANGE * Arrays.stream(magnitudes).max().orElse(0);
    return Arrays.stream(floor).map(noise -> Math.max(least, NoiseFloor.CLEAR * noise)).toArray();
  }

  private List<FramePeak> peaks(Spectrum spectrum, int frame, Threshold threshold, int most) {
    double[] magnitudes = spectrum.magnitudes();
    double[] least = threshold.at(frame * hop, magnitudes);
    return IntStream.range(1, magnitudes.length - 1)
        .filter(bin -> isPeak(magnitudes, bin) && magnitudes[bin] > least[bin])
        .mapToObj(bin -> point(spectrum, magnitudes, bin))
        .sorted(Comparator.comparingDouble(FramePeak::amplitude).reversed())
        .limit(most)
        .toList();
  }

  /** The phase is interpolated too: a changing amplitude tilts it across the peak. */
  private static FramePeak point(Spectrum spectrum, double[] magnitudes, int bin) {
    Peak peak = Peak.at(magnitudes, bin, spectrum.spacing());
    double shift = peak.frequency() / spectrum.spacing() - bin;
    double phase = spectrum.phase(bin);
    double tilt =
        Math.IEEEremainder(spectrum.phase(shift < 0 ? bin - 1 : bin + 1) - phase, 2 * Math.PI);
    return new FramePeak(peak.amplitude(), peak.frequency(), phase + Math.abs(shift) * tilt);
  }

  private record FramePeak(double amplitude, double frequency, double phase) {}

  private record OpenTrack(int first, List<FramePeak> points) {
    double distance(FramePeak point) {
      return Math.abs(points.get(points.size() - 1).frequency() - point.frequency());
    }

    Track done() {
      return new Track(
          0,
          first,
          points.stream().mapToDouble(FramePeak::amplitude).toArray(),
          points.stream().mapToDouble(FramePeak::frequency).toArray(),
          points.stream().mapToDouble(FramePeak::phase).toArray());
    }
  }
}
