package org.rosin.measurement;

import java.util.List;
import java.util.Optional;
import org.rosin.core.Progress;
import org.rosin.core.result.Finding;
import org.rosin.model.io.Resolver;
import org.rosin.model.sound.NoiseAnalysis;
import org.rosin.model.sound.Sound;
import org.rosin.model.sound.SoundFactory;
import org.rosin.model.trial.Trial;
import org.rosin.model.trial.TrialPackage;
import org.rosin.signal.Signal;
import org.rosin.signal.audio.Recording;
import org.rosin.signal.squeal.Squeal;
import org.rosin.sound.NoiseResults;
import org.rosin.sound.Sounds;

/**
 * The squeal in a trial's recording.
 *
 * @param from the part of the recording that was searched, in s
 * @param findings from reading the recording
 */
public record Squeals(
    NoiseAnalysis analysis,
    List<Squeal> events,
    double from,
    double to,
    List<Finding> findings,
    Optional<DiscModes> disc) {
  public Squeals(NoiseAnalysis analysis, List<Squeal> events, double from, double to) {
    this(analysis, events, from, to, List.of(), Optional.empty());
  }

  /** Empty if the trial names no recording. A sound document gives its selection and settings. */
  public static Optional<Squeals> of(Trial trial, Resolver files, Progress progress) {
    return files
        .target(trial, TrialPackage.Literals.TRIAL__RECORDING)
        .map(
            named -> {
              Sound sound = TrialSounds.load(named, files);
              NoiseAnalysis analysis =
                  TrialSounds.settings(sound, NoiseAnalysis.class)
                      .orElseGet(SoundFactory.eINSTANCE::createNoiseAnalysis);
              if (trial.isSetCalibration()) {
                analysis.setCalibration(trial.getCalibration());
              }
              Recording recording = Sounds.read(sound, files.at(named), progress);
              Signal signal = recording.signal();
              return new Squeals(
                  analysis,
                  NoiseResults.find(analysis, signal, progress),
                  signal.start(),
                  signal.end(),
                  recording.info().findings(),
                  DiscModes.of(trial, files, progress));
            });
  }
}
