package org.rosin.instrument.piano;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.rosin.signal.Decibels;
import org.rosin.signal.Signal;
import org.rosin.signal.fourier.Spectrum;
import org.rosin.signal.fourier.Stft;
import org.rosin.signal.fourier.Window;
import org.rosin.signal.inharmonicity.Inharmonicity;
import org.rosin.signal.inharmonicity.Partial;

/**
 * The decay rate of a note: a least-squares line through the total level of its partials over time,
 * with the noise between them subtracted.
 */
final class NoteDecay {
  /** In dB. Below this a piano's aftersound, which fades more slowly, takes over. */
  static final double RANGE = 20;

  /** The window length in periods, which leaves room to measure the noise between partials. */
  private static final double PERIODS = 8;

  private static final double SHORTEST_SECONDS = 0.03;
  private static final int FEWEST_FRAMES = 4;

  /** Half the main lobe of the Hann window, in bins of the twice-padded transform. */
  private static final int LOBE = 4;

  private NoteDecay() {}

  /**
   * In dB/s, positive when it fades; none if the sound, which starts with the note, is too short.
   */
  static OptionalDouble of(Signal note, Inharmonicity fit) {
    double fundamental = fit.string().fundamental();
    int size = (int) (note.rate() * Math.max(SHORTEST_SECONDS, PERIODS / fundamental));
    var stft = new Stft(Window.HANN, size, 2 * size, false);
    int hop = Math.max(1, size / 4);
    double[] levels =
        IntStream.iterate(
                size / 2, centre -> centre + size / 2 < note.length(), centre -> centre + hop)
            .mapToDouble(centre -> level(stft.at(note, centre), fit.partials(), fundamental))
            .toArray();
    int loudest =
        IntStream.range(0, levels.length).reduce(0, (a, b) -> levels[b] > levels[a] ? b : a);
    // The last frame above the limit ends the fit, so that the null of a beat does not.
    int last =
        IntStream.range(loudest, levels.length)
            .filter(i -> levels[i] >= levels[loudest] - RANGE)
            .max()
            .orElse(0);
    var line = new SimpleRegression();
    for (int i = loudest; i <= last && i < levels.length; i++) {
      line.addData(i * hop / note.rate(), Math.max(levels[i], levels[loudest] - 2 * RANGE));
    }
    return line.getN() < FEWEST_FRAMES
        ? OptionalDouble.empty()
        : OptionalDouble.of(-line.getSlope());
  }

  private static double level(Spectrum spectrum, List<Partial> partials, double fundamental) {
    double power = 0;
    for (Partial partial : partials) {
      power +=
          power(spectrum, partial.frequency())
              - power(spectrum, partial.frequency() - fundamental / 2);
    }
    return Decibels.of(Math.sqrt(Math.max(0, power)));
  }

  private static double power(Spectrum spectrum, double frequency) {
    int centre = (int) Math.round(frequency / spectrum.spacing());
    return IntStream.range(Math.max(0, centre - LOBE + 1), Math.min(spectrum.bins(), centre + LOBE))
        .mapToDouble(bin -> Math.pow(spectrum.magnitude(bin), 2))
        .sum();
  }
}
