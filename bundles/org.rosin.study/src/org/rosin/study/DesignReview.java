package org.rosin.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.design.MaterialFindings;
import org.rosin.model.design.Design;
import org.rosin.model.study.Study;

/**
 * The warnings about a design that take more than its analysis: a library that has changed, and a
 * tolerance study that fails. They do not change the verdict.
 */
public final class DesignReview {
  private static final String TOLERANCE_FAILS = "tolerance-fails";
  private static final Set<String> CODES = Set.of("library-differs", TOLERANCE_FAILS);

  /** Keeps an analysis quick. A report draws all the samples of a study. */
  private static final int MOST_SAMPLES = 500;

  private DesignReview() {}

  /** Reviews a design that has this result; the user's materials are looked for near its file. */
  public static List<Finding> of(Design design, Result analysis, Path file, Progress progress) {
    var findings = new ArrayList<>(MaterialFindings.againstLibrary(design, file));
    for (Study study : design.getStudies()) {
      if (analysis.passed() && !study.getTolerances().isEmpty()) {
        tolerances(design, study, progress).ifPresent(findings::add);
      }
    }
    return findings;
  }

  /** A result with the findings of a review. */
  public static Result added(Result analysis, List<Finding> findings) {
    ResultBuilder all = Result.builder().add(analysis);
    findings.forEach(all::add);
    return all.build();
  }

  /** Whether a finding belongs on the first page of a report. */
  public static boolean includes(Finding finding) {
    return CODES.contains(finding.code());
  }

  /** Samples are drawn only if a corner of the tolerances fails. */
  private static Optional<Finding> tolerances(Design design, Study study, Progress progress) {
    try {
      var device = new BuiltDevice(design, study);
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
    long samples = Math.round(sampled.value("samples"));
    long failing = Math.round(samples * (1 - sampled.value("probability")));
    return failing == 0
        ? Optional.empty()
        : Optional.of(
            Finding.warning(
                TOLERANCE_FAILS,
                "With the tolerances of the study \"{}\", {} of {} samples fail. Give the design more reserve, or tighten the tolerances.",
                Studies.title(study),
                failing,
                samples));
  }
}
