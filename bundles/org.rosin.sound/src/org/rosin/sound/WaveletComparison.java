package org.rosin.sound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.Progress;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.LineChart;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Series;
import org.rosin.core.result.Table;
import org.rosin.core.units.Measure;
import org.rosin.core.units.Numbers;
import org.rosin.model.sound.ComparisonAnalysis;
import org.rosin.signal.Decibels;
import org.rosin.signal.Signal;
import org.rosin.signal.fourier.Fft;
import org.rosin.signal.fourier.Peak;
import org.rosin.signal.fourier.Stft;
import org.rosin.signal.fourier.Window;
import org.rosin.signal.pitch.Pitch;
import org.rosin.signal.wavelet.Boundary;
import org.rosin.signal.wavelet.Dwt;
import org.rosin.signal.wavelet.Wavelet;

/**
 * Dovicchi's comparison of wavelets. A note is rebuilt from the DWT approximation alone, for an
 * increasing number of levels, and its RMS error and harmonics are measured.
 */
final class WaveletComparison {
  private static final int PADDING = 8;

  private final Signal part;
  private final Stft stft;
  private final double spacing;
  private final List<Peak> harmonics = new ArrayList<>();

  private WaveletComparison(Signal part, double fundamental, int count) {
    this.part = part;
    int size = Fft.powerOfTwo(PADDING * part.length());
    stft = new Stft(Window.HANN, part.length(), size, true);
    spacing = part.rate() / size;
    double[] magnitudes = magnitudes(part);
    for (int n = 1; n <= count && n * fundamental < part.rate() / 2; n++) {
      harmonics.add(
          Peak.highest(magnitudes, spacing, (n - 0.25) * fundamental, (n + 0.25) * fundamental));
    }
  }

  static SoundOutcome of(ComparisonAnalysis settings, Signal signal, Progress progress) {
    Signal part = signal.slice(0, Math.min(signal.length(), settings.getSamples()));
    if (part.energy() == 0) {
      throw new InputException(
          "from",
          "the {} samples from here on are silent. Select a part that holds a note.",
          part.length());
    }
    double fundamental =
        settings.isSetFundamental() ? settings.getFundamental() : fundamental(signal, progress);
    ResultBuilder out =
        Result.builder()
            .put("samples", "Samples", part.length(), Measure.COUNT)
            .put("fundamental", "Fundamental", fundamental, Measure.FREQUENCY)
            .assume(
                "The sound is rebuilt from the low-pass part alone. The error is the RMS of the difference divided by the RMS of the sound. The sound is mirrored at its ends.");
    new WaveletComparison(part, fundamental, settings.getHarmonics())
        .compare(wavelets(settings), settings.getSteps(), out, progress);
    return SoundOutcome.of(out.build());
  }

  private static List<Wavelet> wavelets(ComparisonAnalysis settings) {
    String list = settings.getWavelets();
    try {
      // A comma separates names too, unless it may belong to Pollen's angles.
      String[] names =
          list.replaceFirst(";\\s*$", "").split(list.contains("pollen") ? ";" : "[;,]", -1);
      return Arrays.stream(names).map(String::strip).distinct().map(Wavelet::named).toList();
    } catch (InputException e) {
      throw e.about("wavelets");
    }
  }

  /**
   * Estimates the pitch from the first second, because the compared part may hold only the attack.
   */
  private static double fundamental(Signal signal, Progress progress) {
    Pitch pitch = Pitch.of(signal.slice(0, signal.index(signal.start() + 1)), progress);
    if (!pitch.pitched()) {
      throw new InputException(
          "fundamental", "cannot be estimated, as the sound has no clear pitch. Give it.");
    }
    return pitch.frequency();
  }

  private double[] magnitudes(Signal sound) {
    return stft.at(sound, sound.length() / 2).magnitudes();
  }

  /** The magnitudes at the frequencies of the original's harmonics. */
  private double[] atHarmonics(Signal sound) {
    double[] magnitudes = magnitudes(sound);
    return harmonics.stream()
        .mapToDouble(peak -> magnitudes[(int) Math.round(peak.frequency() / spacing)])
        .toArray();
  }

  private void compare(List<Wavelet> wavelets, int steps, ResultBuilder out, Progress progress) {
    double[] numbers = IntStream.rangeClosed(1, steps).asDoubleStream().toArray();
    double[] original = atHarmonics(part);
    out.add(new Series("step", "Step", Measure.COUNT, numbers))
        .add(
            new Series(
                "harmonic-frequency",
                "Harmonic",
                Measure.FREQUENCY,
                harmonics.stream().mapToDouble(Peak::frequency).toArray()))
        .add(new Series("harmonics-original", "Original", Measure.NUMBER, original));
    var curves = new ArrayList<LineChart.Curve>();
    var errorRows = new ArrayList<List<Phrase>>();
    var harmonicRows = new ArrayList<>(List.of(row("original", levels(original))));
    for (Wavelet wavelet : wavelets) {
      WaveletResults.warnIfInexact(wavelet, out);
      double[] errors = new double[steps];
      for (int step = 1; step <= steps; step++) {
        Signal rebuilt =
            part.with(
                Dwt.of(part.samples(), wavelet, Boundary.SYMMETRIC, step, progress)
                    .smooth(progress));
        errors[step - 1] = Math.sqrt(part.minus(rebuilt).energy() / part.energy());
        double[] kept = atHarmonics(rebuilt);
        String label = wavelet.name() + ", step " + step;
        out.add(
            new Series("harmonics-" + wavelet.name() + "-" + step, label, Measure.NUMBER, kept));
        harmonicRows.add(row(label, levels(kept)));
      }
      out.add(
          new Series(
              "error-" + wavelet.name(), "Error of " + wavelet.name(), Measure.PERCENT, errors));
      curves.add(
          new LineChart.Curve(wavelet.name(), numbers, errors, LineChart.Style.LINE_AND_POINTS));
      errorRows.add(
          row(
              wavelet.name(),
              Arrays.stream(errors).mapToObj(error -> Numbers.format(100 * error, 2))));
    }
    out.add(
            new Table(
                "errors",
                "Error after each step (%)",
                headings(IntStream.rangeClosed(1, steps).mapToObj(String::valueOf)),
                errorRows))
        .add(
            new Table(
                "harmonics",
                "Levels of the harmonics (dB)",
                headings(
                    harmonics.stream()
                        .map(peak -> Measure.FREQUENCY.of(peak.frequency()).toString())),
                harmonicRows))
        .add(
            LineChart.of(
                "errors",
                "Error after each step",
                new Axis("Steps", Measure.COUNT),
                new Axis("Error", Measure.PERCENT, true),
                curves));
  }

  private static Stream<String> levels(double[] magnitudes) {
    return Arrays.stream(magnitudes)
        .mapToObj(magnitude -> String.format(Locale.ROOT, "%.1f", Decibels.of(magnitude)));
  }

  private static List<Phrase> row(String label, Stream<?> cells) {
    return Table.row(Stream.concat(Stream.of(label), cells).toArray());
  }

  private static List<String> headings(Stream<String> others) {
    return Stream.concat(Stream.of("Wavelet"), others).toList();
  }
}
