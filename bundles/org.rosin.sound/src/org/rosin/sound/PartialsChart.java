package org.rosin.sound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.LineChart;
import org.rosin.core.units.Measure;
import org.rosin.signal.Signal;
import org.rosin.signal.fourier.Fft;
import org.rosin.signal.fourier.Spectrum;
import org.rosin.signal.fourier.Stft;
import org.rosin.signal.fourier.Window;
import org.rosin.signal.inharmonicity.Partial;
import org.rosin.signal.inharmonicity.StiffString;

/**
 * A chart of a string's partials on the spectrum of its note, with their deviation from harmonics
 * below it.
 */
public final class PartialsChart {
  /**
   * The window length in periods: long enough to resolve the partials, but short enough that the
   * high ones have not decayed.
   */
  private static final double PERIODS = 60;

  private static final double SHORTEST_SECONDS = 0.2;

  private PartialsChart() {}

  /** The chart for a sound that starts with its note. */
  public static LineChart of(Signal note, StiffString string, List<Partial> partials) {
    int size =
        (int)
            Math.min(
                note.length(),
                note.rate() * Math.max(SHORTEST_SECONDS, PERIODS / string.fundamental()));
    Spectrum spectrum =
        new Stft(Window.HANN, size, Fft.powerOfTwo(2 * size), false).at(note, size / 2);
    int highest = partials.stream().mapToInt(Partial::number).max().orElse(1);
    int bins =
        (int) Math.min(spectrum.bins(), string.partial(highest + 1) / spectrum.spacing() + 2);
    double[] magnitudes = Arrays.copyOf(spectrum.magnitudes(), bins);
    LineChart.Curve level =
        SoundCharts.spectrum(
                "",
                "",
                SoundCharts.FREQUENCY,
                Arrays.copyOf(spectrum.frequencies(), bins),
                magnitudes)
            .panels()
            .get(0)
            .curves()
            .get(0);
    double[] measured = partials.stream().mapToDouble(Partial::frequency).toArray();
    double[] tops =
        Arrays.stream(measured)
            .map(
                frequency ->
                    level.y()[(int) Math.min(bins - 1, Math.round(frequency / spectrum.spacing()))])
            .toArray();
    double[] stretch =
        partials.stream()
            .mapToDouble(partial -> cents(string, partial.number(), partial.frequency()))
            .toArray();
    double[] numbers = IntStream.rangeClosed(4, 4 * highest).mapToDouble(i -> i / 4.0).toArray();
    return new LineChart(
        "partials",
        "Partials over the spectrum",
        SoundCharts.FREQUENCY,
        List.of(
            new LineChart.Panel(
                SoundCharts.LEVEL,
                List.of(
                    new LineChart.Curve("Spectrum", level.x(), level.y()),
                    new LineChart.Curve("Partials", measured, tops, LineChart.Style.POINTS)),
                List.of()),
            new LineChart.Panel(
                new Axis("Above n f0", Measure.CENTS),
                List.of(
                    new LineChart.Curve(
                        "Stiff string",
                        Arrays.stream(numbers).map(string::partial).toArray(),
                        Arrays.stream(numbers)
                            .map(n -> cents(string, n, string.partial(n)))
                            .toArray()),
                    new LineChart.Curve("Partials", measured, stretch, LineChart.Style.POINTS)),
                List.of())));
  }

  private static double cents(StiffString string, double number, double frequency) {
    return 1200 * Math.log(frequency / (number * string.fundamental())) / Math.log(2);
  }
}
