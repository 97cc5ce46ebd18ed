package org.rosin.study;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.result.Check;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.model.document.Document;
import org.rosin.model.io.Resolver;
import org.rosin.model.study.Study;

/** A design as it is manufactured: its inputs scatter within the tolerances of a study. */
final class ToleranceModel {
  /** Up to this many tolerances, all corners are analysed. That takes 32 analyses. */
  private static final int MOST_EXHAUSTIVE = 5;

  private final Document design;
  private final List<InputDistribution> distributions;
  private final StudySupport.Analyser analyser;
  private final DesignEvaluator trials;
  private final ResultBuilder assumptions = Result.builder();

  /**
   * Reads the study's tolerances.
   *
   * @throws InputException if the design or a range is bad, or there is no range
   */
  ToleranceModel(Document stated, Study study, Resolver files) {
    if (study.getTolerances().isEmpty()) {
      throw new InputException("tolerance", "needs an input with its range, such as force=5%.");
    }
    design = Studies.withoutStudies(stated);
    List<String> scattering =
        study.getTolerances().stream()
            .map(row -> InputDistribution.input(row, design).name())
            .toList();
    analyser =
        StudySupport.of(design)
            .asBuilt(design, scattering, assumptions)
            .orElse(DesignEvaluator.analyser(files));
    distributions =
        study.getTolerances().stream().map(row -> InputDistribution.read(row, design)).toList();
    trials =
        new DesignEvaluator(
            design, distributions.stream().map(InputDistribution::input).toList(), analyser);
  }

  List<InputDistribution> distributions() {
    return distributions;
  }

  Result assumptions() {
    return assumptions.build();
  }

  DesignEvaluation nominal(Progress progress) {
    return new DesignEvaluation(analyser.analyse(design, progress));
  }

  DesignEvaluation at(double[] values, Progress progress) {
    return trials.at(values, progress);
  }

  /**
   * The worst-case (vertex) analysis of the tolerances. With many tolerances, each check is
   * analysed only at the corner that its one-at-a-time sensitivities point to. Both ways assume
   * that a margin is monotonic in each input.
   */
  List<DesignEvaluation> corners(Progress progress) {
    int count = distributions.size();
    Stream<List<Double>> corners =
        count <= MOST_EXHAUSTIVE
            ? IntStream.range(0, 1 << count).mapToObj(bits -> point(i -> (bits >> i) & 1))
            : worstCorners(progress);
    return corners.distinct().map(point -> at(point, progress)).toList();
  }

  private Stream<List<Double>> worstCorners(Progress progress) {
    DesignEvaluation middle = at(point(i -> 0.5), progress);
    List<DesignEvaluation> raised =
        IntStream.range(0, distributions.size())
            .mapToObj(one -> at(point(i -> i == one ? 1 : 0.5), progress))
            .toList();
    Stream<List<Double>> bySlope =
        middle.checksWithLimit().stream()
            .map(Check::name)
            .map(check -> point(i -> raised.get(i).margin(check) >= middle.margin(check) ? 0 : 1));
    return Stream.concat(Stream.of(point(i -> 0.5)), bySlope);
  }

  /** The values at a share of each tolerance, from 0 at its lower end to 1 at its upper. */
  private List<Double> point(IntToDoubleFunction share) {
    return IntStream.range(0, distributions.size())
        .mapToObj(i -> distributions.get(i).span().at(share.applyAsDouble(i)))
        .toList();
  }

  private DesignEvaluation at(List<Double> point, Progress progress) {
    return at(point.stream().mapToDouble(Double::doubleValue).toArray(), progress);
  }
}
