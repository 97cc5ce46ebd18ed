package org.rosin.sound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.LineChart;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Series;
import org.rosin.core.result.Table;
import org.rosin.core.units.Measure;
import org.rosin.model.sound.NoiseAnalysis;
import org.rosin.signal.Signal;
import org.rosin.signal.TimeFrequency;
import org.rosin.signal.fourier.Fft;
import org.rosin.signal.fourier.Stft;
import org.rosin.signal.fourier.Window;
import org.rosin.signal.squeal.Squeal;
import org.rosin.signal.squeal.SquealDetector;
import org.rosin.signal.squeal.SquealSearch;

/** The squeals of a recording, listed and marked on its spectrogram. */
public final class NoiseResults {
  private static final double SPECTROGRAM_SECONDS = 0.02;

  /**
   * The margin of a mark on each side, as a fraction of the frequency, so that the tone stays
   * visible.
   */
  private static final double MARK_MARGIN = 0.03;

  /** A sample this close to full scale counts as clipped; the largest 16-bit sample is 0.99997. */
  private static final double CLIPPED = 0.9999;

  /** An unclipped full-scale sine spends about 1 % of its time above {@link #CLIPPED}. */
  private static final double MOST_CLIPPED_SHARE = 0.02;

  private NoiseResults() {}

  /** Finds the squeals, in order of their start. */
  public static List<Squeal> find(NoiseAnalysis settings, Signal signal, Progress progress) {
    return SquealDetector.find(signal, search(settings, signal), progress);
  }

  /** In dB(A) with a calibration, and otherwise in dB against a full-scale sine. */
  public static double level(NoiseAnalysis settings, Squeal squeal) {
    return settings.isSetCalibration()
        ? squeal.weightedLevel(settings.getCalibration())
        : squeal.level();
  }

  /** The label for the value of {@link #level}. */
  public static String levelLabel(NoiseAnalysis settings) {
    return settings.isSetCalibration() ? "A-weighted level" : "Level re full scale";
  }

  private static SquealSearch search(NoiseAnalysis settings, Signal signal) {
    if (settings.getMinFrequency() >= signal.rate() / 2) {
      throw new InputException(
          "min-frequency",
          "must be below {}, half the sampling rate of this recording.",
          Measure.FREQUENCY.of(signal.rate() / 2));
    }
    return new SquealSearch(
        settings.getMinFrequency(),
        settings.getMaxFrequency(),
        settings.getMinDuration(),
        settings.getProminence(),
        settings.isKeepSteady());
  }

  static SoundOutcome noise(NoiseAnalysis settings, Signal signal, Progress progress) {
    var detector = new SquealDetector(signal, search(settings, signal), progress);
    List<Squeal> squeals = detector.squeals();
    ResultBuilder out = Result.builder().put("events", "Squeals", squeals.size(), Measure.COUNT);
    squeals.stream()
        .max(Comparator.comparingDouble(squeal -> level(settings, squeal)))
        .ifPresent(
            loudest ->
                out.put(
                        "loudest-frequency",
                        "Frequency of the loudest squeal",
                        loudest.frequency(),
                        Measure.FREQUENCY)
                    .put(
                        "loudest-level",
                        "Its " + (settings.isSetCalibration() ? "A-weighted level" : "level"),
                        level(settings, loudest),
                        Measure.LEVEL));
    out.add(series("start", "Start", Measure.TIME, squeals, Squeal::start))
        .add(series("duration", "Duration", Measure.TIME, squeals, Squeal::duration))
        .add(series("frequency", "Frequency", Measure.FREQUENCY, squeals, Squeal::frequency))
        .add(
            series(
                "level",
                levelLabel(settings),
                Measure.LEVEL,
                squeals,
                squeal -> level(settings, squeal)))
        .add(series("prominence", "Prominence", Measure.LEVEL, squeals, Squeal::prominence));
    if (!squeals.isEmpty()) {
      out.add(table(settings, squeals)).add(levelChart(settings, squeals));
    }
    warn(settings, signal, squeals, out);
    explain(settings, detector.steadyTones(), out);
    return SoundOutcome.of(out.build())
        .withView(spectrogram(signal, progress))
        .withEvents(squeals.stream().map(squeal -> event(settings, squeal)).toList());
  }

  private static Series series(
      String name,
      String label,
      Measure measure,
      List<Squeal> squeals,
      ToDoubleFunction<Squeal> value) {
    return new Series(
        "event-" + name, label, measure, squeals.stream().mapToDouble(value).toArray());
  }

  private static String levelText(NoiseAnalysis settings, Squeal squeal) {
    return String.format(
        Locale.ROOT,
        "%.1f %s",
        level(settings, squeal),
        settings.isSetCalibration() ? "dB(A)" : "dB");
  }

  private static Table table(NoiseAnalysis settings, List<Squeal> squeals) {
    return new Table(
        "squeals",
        "Squeals",
        List.of("Start", "Duration", "Frequency", "Level", "Prominence"),
        squeals.stream()
            .map(
                squeal ->
                    Table.row(
                        String.format(Locale.ROOT, "%.3f s", squeal.start()),
                        String.format(Locale.ROOT, "%.3f s", squeal.duration()),
                        Math.round(squeal.frequency()) + " Hz",
                        levelText(settings, squeal),
                        Math.round(squeal.prominence()) + " dB"))
            .toList());
  }

  private static LineChart levelChart(NoiseAnalysis settings, List<Squeal> squeals) {
    var points =
        new LineChart.Curve(
            "Squeals",
            squeals.stream().mapToDouble(Squeal::frequency).toArray(),
            squeals.stream().mapToDouble(squeal -> level(settings, squeal)).toArray(),
            LineChart.Style.POINTS);
    return LineChart.of(
        "squeal-levels",
        "Level against frequency",
        SoundCharts.FREQUENCY,
        new Axis(levelLabel(settings), Measure.LEVEL),
        List.of(points));
  }

  private static SoundEvent event(NoiseAnalysis settings, Squeal squeal) {
    double margin = 150 + MARK_MARGIN * squeal.frequency();
    return new SoundEvent(
        Math.round(squeal.frequency()) + " Hz, " + levelText(settings, squeal),
        squeal.start(),
        squeal.end(),
        squeal.lowest() - margin,
        squeal.highest() + margin);
  }

  private static TimeView spectrogram(Signal signal, Progress progress) {
    int size = Fft.powerOfTwo((int) Math.max(2, SPECTROGRAM_SECONDS * signal.rate()));
    TimeFrequency transform =
        new Stft(Window.HANN, size, size, true)
            .magnitudes(signal, FourierResults.defaultHop(signal, size, 1), progress);
    return SoundCharts.levels(
        "spectrogram", "Squeals on the spectrogram", SoundCharts.FREQUENCY, transform);
  }

  private static void warn(
      NoiseAnalysis settings, Signal signal, List<Squeal> squeals, ResultBuilder out) {
    if (settings.getMaxFrequency() > signal.rate() / 2) {
      out.add(
          Finding.warning(
              "narrow-band",
              "The recording holds nothing above {}, half its sampling rate. A higher squeal cannot be found.",
              Measure.FREQUENCY.of(signal.rate() / 2)));
    }
    if (signal.duration() < settings.getMinDuration()) {
      out.add(
          Finding.warning(
              "short-sound",
              "The sound lasts {}, which is less than the shortest squeal.",
              Measure.TIME.of(signal.duration())));
    }
    if (squeals.stream().anyMatch(squeal -> isClipped(signal, squeal))) {
      out.add(
          Finding.warning(
              "clipped",
              "The recording reaches full scale during a squeal, so its level may be too low."));
    }
    if (squeals.stream()
        .anyMatch(
            squeal ->
                squeal.start() < signal.start() + SPECTROGRAM_SECONDS
                    || squeal.end() > signal.end() - SPECTROGRAM_SECONDS)) {
      out.add(
          Finding.info(
              "cut-off",
              "A squeal touches the start or the end of the sound, so it may have lasted longer."));
    }
  }

  private static boolean isClipped(Signal signal, Squeal squeal) {
    int from = signal.index(squeal.start());
    int to = signal.index(squeal.end());
    return Arrays.stream(signal.samples(), from, to)
            .map(Math::abs)
            .filter(sample -> sample >= CLIPPED && sample <= 1)
            .count()
        > MOST_CLIPPED_SHARE * (to - from);
  }

  private static void explain(NoiseAnalysis settings, List<Double> steady, ResultBuilder out) {
    if (!steady.isEmpty()) {
      out.add(
          Finding.info(
                  "steady-tones",
                  "These tones sound all the time and are treated as machine noise: {} Hz. Choose \"Keep steady tones\" (--keep-steady) to list them as squeals.",
                  steady.stream()
                      .map(frequency -> String.valueOf(Math.round(frequency)))
                      .collect(Collectors.joining(", ")))
              .at("keep-steady"));
    }
    out.assume(
        "A squeal is a tone of {} to {} that is {} above the background for {} or more, and that comes and goes or dominates the band. Whether it comes from the brake is not known.",
        Measure.FREQUENCY.of(settings.getMinFrequency()),
        Measure.FREQUENCY.of(settings.getMaxFrequency()),
        Measure.LEVEL.of(settings.getProminence()),
        Measure.TIME.of(settings.getMinDuration()));
    if (settings.isSetCalibration()) {
      out.assume(
          "A level is the mean of the tone's strongest partial over its duration, in dB(A). A full-scale sine stands for a sound pressure level of {}.",
          Measure.LEVEL.of(settings.getCalibration()));
    } else {
      out.assume(
          "A level is the mean of the tone's strongest partial over its duration; 0 dB is a full-scale sine. Give a calibration for dB(A).");
    }
  }
}
