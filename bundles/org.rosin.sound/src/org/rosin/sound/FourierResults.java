package org.rosin.sound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.chart.LineChart;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Series;
import org.rosin.core.units.Measure;
import org.rosin.core.units.Numbers;
import org.rosin.model.sound.FourierAnalysis;
import org.rosin.model.sound.SpectrogramAnalysis;
import org.rosin.model.sound.SpectrumAnalysis;
import org.rosin.model.sound.Taper;
import org.rosin.model.sound.WaterfallAnalysis;
import org.rosin.signal.Decibels;
import org.rosin.signal.Memory;
import org.rosin.signal.Signal;
import org.rosin.signal.TimeFrequency;
import org.rosin.signal.fourier.Peak;
import org.rosin.signal.fourier.Spectrum;
import org.rosin.signal.fourier.Stft;
import org.rosin.signal.fourier.Window;

/** The spectrum, the spectrogram and the waterfall. */
final class FourierResults {

  /** The longest default window, in samples: about 6 s at 44.1 kHz. Longer sounds are averaged. */
  private static final int DEFAULT_LONGEST = 1 << 18;

  private static final int LARGEST_FFT = 1 << 25;

  /** Above this number of cells, the default hop reduces the overlap to save memory. */
  private static final long CELL_BUDGET = 1L << 26;

  private static final int WATERFALL_POINTS = 800;
  private static final double WATERFALL_RANGE = 60;

  private FourierResults() {}

  static Window window(Taper taper) {
    return Window.valueOf(taper.getLiteral().toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  private static Stft plan(
      FourierAnalysis settings, int size, boolean zeroPhase, Signal signal, ResultBuilder out) {
    if ((long) size * settings.getPadding() > LARGEST_FFT) {
      throw new InputException(
          "padding",
          "makes the FFT longer than the limit of {} samples. It must be at most {}.",
          LARGEST_FFT,
          LARGEST_FFT / size);
    }
    int fftSize = size * settings.getPadding();
    out.put("window-duration", "Window duration", size / signal.rate(), Measure.TIME)
        .put("bin-spacing", "Bin spacing", signal.rate() / fftSize, Measure.FREQUENCY)
        .assume("A sine at the centre of a bin gives its amplitude; 0 dB is full scale.");
    if (size > signal.length()) {
      out.add(
          Finding.info(
                  "short-sound",
                  "The window of {} samples is longer than the sound of {}. It is padded with zeros, so the levels are too low.",
                  size,
                  signal.length())
              .at("size"));
    }
    return new Stft(window(settings.getWindow()), size, fftSize, zeroPhase);
  }

  static SoundOutcome spectrum(SpectrumAnalysis settings, Signal signal, Progress progress) {
    int size =
        settings.isSetSize() ? settings.getSize() : Math.min(signal.length(), DEFAULT_LONGEST);
    ResultBuilder out = Result.builder();
    Stft stft = plan(settings, size, settings.isZeroPhase(), signal, out);
    progress.checkCancelled();
    Spectrum first = stft.at(signal, size / 2);
    boolean single = size >= signal.length();
    double[] magnitudes = single ? first.magnitudes() : stft.average(signal, progress);
    describe(first.frequencies(), "magnitude", magnitudes, out);
    if (single) {
      out.add(
          new Series(
              "phase",
              "Phase",
              Measure.ANGLE,
              IntStream.range(0, first.bins()).mapToDouble(first::phase).toArray()));
    } else {
      out.assume(
          "Magnitudes are root-mean-square over windows that overlap by half, so they have no phase.");
    }
    out.add(
        SoundCharts.spectrum(
            "spectrum", "Spectrum", SoundCharts.LOG_FREQUENCY, first.frequencies(), magnitudes));
    return SoundOutcome.of(out.build());
  }

  private static void describe(
      double[] frequencies, String name, double[] magnitudes, ResultBuilder out) {
    double spacing = frequencies.length > 1 ? frequencies[1] : 1;
    Peak peak = Peak.highest(magnitudes, spacing, 0, Double.POSITIVE_INFINITY);
    out.put("peak-frequency", "Strongest frequency", peak.frequency(), Measure.FREQUENCY)
        .put("peak-magnitude", "Peak magnitude", peak.amplitude(), Measure.NUMBER)
        .put("peak-level", "Peak level", Decibels.of(peak.amplitude()), Measure.LEVEL)
        .add(new Series("frequency", "Frequency", Measure.FREQUENCY, frequencies))
        .add(new Series(name, "Magnitude", Measure.NUMBER, magnitudes));
  }

  static SoundOutcome spectrogram(SpectrogramAnalysis settings, Signal signal, Progress progress) {
    int size = settings.getSize();
    ResultBuilder out = Result.builder();
    Stft stft = plan(settings, size, true, signal, out);
    int hop =
        settings.isSetHop() ? settings.getHop() : defaultHop(signal, size, settings.getPadding());
    TimeFrequency transform = stft.magnitudes(signal, hop, progress);
    out.put("hop", "Hop", hop, Measure.COUNT)
        .put("frames", "Frames", transform.times().length, Measure.COUNT);
    describe(transform.frequencies(), "mean-magnitude", means(transform), out);
    return SoundOutcome.of(out.build())
        .withView(
            SoundCharts.levels("spectrogram", "Spectrogram", SoundCharts.FREQUENCY, transform))
        .withData(() -> columns(transform));
  }

  static int defaultHop(Signal signal, int size, int padding) {
    long cellsPerOverlap = (long) signal.length() * padding / 2;
    int overlap = (int) Math.max(1, Math.min(4, CELL_BUDGET / Math.max(1, cellsPerOverlap)));
    return Math.max(1, size / overlap);
  }

  private static double[] means(TimeFrequency transform) {
    double[] means = new double[transform.frequencies().length];
    for (int bin = 0; bin < means.length; bin++) {
      double sum = 0;
      for (float magnitude : transform.magnitudes()[bin]) {
        sum += magnitude;
      }
      means[bin] = sum / transform.times().length;
    }
    return means;
  }

  /** The times, and a column of magnitudes for each bin. */
  static List<Series> columns(TimeFrequency transform) {
    Memory.require(
        (double) transform.times().length
            * transform.frequencies().length
            * (Double.BYTES + Float.BYTES));
    var columns =
        new ArrayList<>(List.of(new Series("time", "Time", Measure.TIME, transform.times())));
    for (int bin = 0; bin < transform.frequencies().length; bin++) {
      float[] row = transform.magnitudes()[bin];
      String label = "Magnitude at " + Numbers.format(transform.frequencies()[bin], 7) + " Hz";
      columns.add(
          new Series(
              "bin-" + bin,
              label,
              Measure.NUMBER,
              IntStream.range(0, row.length).mapToDouble(i -> row[i]).toArray()));
    }
    return columns;
  }

  static SoundOutcome waterfall(WaterfallAnalysis settings, Signal signal, Progress progress) {
    ResultBuilder out = Result.builder();
    Stft stft = plan(settings, settings.getSize(), true, signal, out);
    int hop = (signal.length() - 1) / settings.getSlices() + 1;
    TimeFrequency transform = stft.magnitudes(signal, hop, progress);
    describe(transform.frequencies(), "mean-magnitude", means(transform), out);
    out.assume(
        "The baseline of each spectrum is at its time. A height of three time steps stands for {}.",
        Measure.LEVEL.of(WATERFALL_RANGE));
    out.add(ridges(transform, hop / signal.rate()));
    return SoundOutcome.of(out.build()).withData(() -> columns(transform));
  }

  /**
   * A ridge-line plot with hidden lines removed by the floating horizon method. Each spectrum's
   * baseline is at its time.
   */
  private static LineChart ridges(TimeFrequency transform, double step) {
    double[] frequencies = transform.frequencies();
    int last = frequencies.length - 1;
    int[] edges =
        IntStream.rangeClosed(0, WATERFALL_POINTS)
            .map(i -> (int) Math.round(Math.pow(last + 1, (double) i / WATERFALL_POINTS)))
            .distinct()
            .toArray();
    int frames = transform.times().length;
    double top =
        Decibels.of(
            IntStream.range(0, frames)
                .mapToObj(transform::frame)
                .flatMapToDouble(Arrays::stream)
                .max()
                .orElse(0));
    double[] horizon = new double[edges.length - 1];
    Arrays.fill(horizon, Double.NEGATIVE_INFINITY);
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (int frame = 0; frame < frames; frame++) {
      double[] magnitudes = transform.frame(frame);
      for (int i = 0; i < horizon.length; i++) {
        double level =
            Decibels.of(Arrays.stream(magnitudes, edges[i], edges[i + 1]).max().orElse(0));
        double height =
            top == Decibels.of(0) ? 0 : Math.max(0, 1 + (level - top) / WATERFALL_RANGE);
        // A hidden part is drawn on the horizon, where it adds nothing visible.
        horizon[i] = Math.max(horizon[i], transform.times()[frame] + 3 * step * height);
        x.add((frequencies[edges[i]] + frequencies[edges[i + 1] - 1]) / 2);
        y.add(horizon[i]);
      }
      x.add(frequencies[last]);
      y.add(Double.NaN);
    }
    var curve =
        new LineChart.Curve(SoundCharts.TIME.label(), x.build().toArray(), y.build().toArray());
    return LineChart.of(
        "waterfall", "Waterfall", SoundCharts.LOG_FREQUENCY, SoundCharts.TIME, List.of(curve));
  }
}
