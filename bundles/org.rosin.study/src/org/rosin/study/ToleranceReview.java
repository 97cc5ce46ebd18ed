package org.rosin.study;

import java.util.List;
import java.util.Optional;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.model.document.Document;
import org.rosin.model.io.Resolver;
import org.rosin.model.study.Study;

/** Warns of a saved tolerance study that fails. That does not change the verdict. */
public final class ToleranceReview {

  /** Keeps an analysis quick. A report draws all the samples of a study. */
  private static final int MOST_SAMPLES = 500;

  private ToleranceReview() {}

  /** A warning for each study whose tolerances make a passing document fail. */
  public static List<Finding> of(
      Document design, Result analysis, Resolver files, Progress progress) {
    return Studies.of(design).stream()
        .filter(study -> analysis.passed() && !study.getTolerances().isEmpty())
        .flatMap(study -> tolerances(design, study, files, progress).stream())
        .toList();
  }

  /** Samples are drawn only if a corner of the tolerances fails. */
  private static Optional<Finding> tolerances(
      Document design, Study study, Resolver files, Progress progress) {
    try {
      var device = new ToleranceModel(design, study, files);
      return device.corners(progress).stream().allMatch(corner -> corner.result().passed())
          ? Optional.empty()
          : failure(
              study,
              ToleranceStudy.of(
                  device, Math.min(MOST_SAMPLES, study.getSamples()), study.getSeed(), progress));
    } catch (InputException e) {
      return Optional.of(
          Finding.warning(
                  "tolerance-not-run",
                  "The tolerances of \"{}\" could not be tried. {}: {}",
                  Studies.title(study),
                  e.input(),
                  e.reason())
              .at(e.input()));
    }
  }

  /** The warning for a result of {@link ToleranceStudy} in which samples fail. */
  public static Optional<Finding> failure(Study study, Result sampled) {
    long samples = Math.round(sampled.value(ToleranceStudy.SAMPLES));
    long failing = Math.round(samples * (1 - sampled.value(ToleranceStudy.PROBABILITY)));
    return failing == 0
        ? Optional.empty()
        : Optional.of(
            Finding.warning(
                "tolerance-fails",
                "With the tolerances of the study \"{}\", {} of {} samples fail. Give the design more reserve, or tighten the tolerances.",
                Studies.title(study),
                failing,
                samples));
  }
}
