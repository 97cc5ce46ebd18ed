package org.rosin.measurement;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rosin.core.Phrase;
import org.rosin.core.Progress;
import org.rosin.core.chart.LineChart;
import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Series;
import org.rosin.core.units.Measure;
import org.rosin.model.io.Resolver;
import org.rosin.model.sound.ModeAnalysis;
import org.rosin.model.sound.Sound;
import org.rosin.model.sound.SoundFactory;
import org.rosin.model.trial.Trial;
import org.rosin.model.trial.TrialPackage;
import org.rosin.signal.audio.Recording;
import org.rosin.signal.modes.Mode;
import org.rosin.signal.squeal.Squeal;
import org.rosin.sound.Sounds;
import org.rosin.sound.TapModes;

/**
 * The modes of the tapped disc, beside the squeals of a trial.
 *
 * @param findings on the recording of the tap
 */
public record DiscModes(List<Mode> modes, List<Finding> findings) {
  /**
   * A squeal lies on a mode if it is within this share of its frequency. It is Rosin's own
   * allowance for the pads, which stiffen the disc, and for heat, which softens it.
   */
  private static final double ON_MODE = 0.03;

  public DiscModes {
    modes = List.copyOf(modes);
    findings = List.copyOf(findings);
  }

  /** Empty if the trial names no tap. A sound document gives its selection and settings. */
  static Optional<DiscModes> of(Trial trial, Resolver files, Progress progress) {
    return files
        .target(trial, TrialPackage.Literals.TRIAL__TAP)
        .map(
            named -> {
              Sound sound = TrialSounds.load(named, files);
              ModeAnalysis settings =
                  TrialSounds.settings(sound, ModeAnalysis.class)
                      .orElseGet(SoundFactory.eINSTANCE::createModeAnalysis);
              Recording recording = Sounds.read(sound, files.at(named), progress);
              TapModes tap = TapModes.of(settings, recording.signal(), progress);
              return new DiscModes(
                  tap.modes(),
                  Stream.concat(recording.info().findings().stream(), tap.findings().stream())
                      .map(
                          finding ->
                              new Finding(
                                  finding.code(),
                                  finding.severity(),
                                  Phrase.of("The tap: {}", finding.message()),
                                  "tap"))
                      .toList());
            });
  }

  /** The frequency of the mode on which a squeal lies, in Hz, or NaN. */
  double under(Squeal squeal) {
    ToDoubleFunction<Double> distance = mode -> Math.abs(squeal.frequency() / mode - 1);
    return modes.stream()
        .map(Mode::frequency)
        .filter(mode -> distance.applyAsDouble(mode) <= ON_MODE)
        .min(Comparator.comparingDouble(distance))
        .orElse(Double.NaN);
  }

  void describe(List<Squeal> squeals, ResultBuilder out) {
    findings.forEach(out::add);
    if (modes.isEmpty()) {
      return;
    }
    List<Double> excited = squeals.stream().map(this::under).filter(Double::isFinite).toList();
    out.put("squeals-on-mode", "Squeals on a mode of the disc", excited.size(), Measure.COUNT)
        .add(
            new Series(
                "mode-frequency",
                "Mode of the disc",
                Measure.FREQUENCY,
                modes.stream().mapToDouble(Mode::frequency).toArray()))
        .add(
            new Series(
                "mode-q", "Q", Measure.NUMBER, modes.stream().mapToDouble(Mode::q).toArray()))
        .assume(
            "A squeal lies on a mode of the tapped disc if their frequencies are within {}. Modes of the pads and the caliper are not known.",
            Measure.PERCENT.of(ON_MODE));
    if (!excited.isEmpty()) {
      out.add(
          Finding.info(
              "squeal-on-mode",
              "Squeals lie on these modes of the tapped disc: {}.",
              excited.stream()
                  .distinct()
                  .sorted()
                  .map(mode -> Measure.FREQUENCY.of(mode).toString())
                  .collect(Collectors.joining(", "))));
    }
  }

  /** The modes as lines on a chart over frequency, if a squeal lies on them. */
  List<LineChart.Limit> lines(List<Squeal> squeals) {
    return squeals.stream()
        .map(this::under)
        .filter(Double::isFinite)
        .distinct()
        .map(mode -> new LineChart.Limit("Mode at " + Measure.FREQUENCY.of(mode), mode, true))
        .toList();
  }
}
