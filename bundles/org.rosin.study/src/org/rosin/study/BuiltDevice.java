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

/** A design as it is built, with inputs that scatter within the tolerances of a study. */
final class BuiltDevice {
  /** Up to so many tolerances every corner is tried; that is 32 analyses. */
  private static final int MOST_EXHAUSTIVE = 5;

  private final Document design;
  private final List<Spread> spreads;
  private final StudySupport.Analyser analyser;
  private final Trials trials;
  private final ResultBuilder assumptions = Result.builder();

  /**
   * Reads the study's tolerances.
   *
   * @throws InputException if the design or a range is bad, or there is no range
   */
  BuiltDevice(Document stated, Study study, Resolver files) {
    if (study.getTolerances().isEmpty()) {
      throw new InputException("tolerance", "needs an input with its range, such as force=5%.");
    }
    design = Studies.withoutStudies(stated);
    List<String> scattering =
        study.getTolerances().stream().map(row -> Spread.input(row, design).name()).toList();
    analyser =
        StudySupport.of(design)
            .asBuilt(design, scattering, assumptions)
            .orElse(Trials.analyser(files));
    spreads = study.getTolerances().stream().map(row -> Spread.read(row, design)).toList();
    trials = new Trials(design, spreads.stream().map(Spread::input).toList(), analyser);
  }

  List<Spread> spreads() {
    return spreads;
  }

  Result assumptions() {
    return assumptions.build();
  }

  Trial nominal(Progress progress) {
    return new Trial(analyser.analyse(design, progress));
  }

  Trial at(double[] values, Progress progress) {
    return trials.at(values, progress);
  }

  /**
   * The device at the corners of its tolerances. With many tolerances, each check is tried at the
   * one corner to which its slopes point.
   */
  List<Trial> corners(Progress progress) {
    int count = spreads.size();
    Stream<List<Double>> corners =
        count <= MOST_EXHAUSTIVE
            ? IntStream.range(0, 1 << count).mapToObj(bits -> point(i -> (bits >> i) & 1))
            : worstCorners(progress);
    return corners.distinct().map(point -> at(point, progress)).toList();
  }

  private Stream<List<Double>> worstCorners(Progress progress) {
    Trial middle = at(point(i -> 0.5), progress);
    List<Trial> raised =
        IntStream.range(0, spreads.size())
            .mapToObj(one -> at(point(i -> i == one ? 1 : 0.5), progress))
            .toList();
    Stream<List<Double>> bySlope =
        middle.limited().stream()
            .map(Check::name)
            .map(check -> point(i -> raised.get(i).margin(check) >= middle.margin(check) ? 0 : 1));
    return Stream.concat(Stream.of(point(i -> 0.5)), bySlope);
  }

  /** The values at a share of each tolerance, from 0 at its lower end to 1 at its upper. */
  private List<Double> point(IntToDoubleFunction share) {
    return IntStream.range(0, spreads.size())
        .mapToObj(i -> spreads.get(i).span().at(share.applyAsDouble(i)))
        .toList();
  }

  private Trial at(List<Double> point, Progress progress) {
    return at(point.stream().mapToDouble(Double::doubleValue).toArray(), progress);
  }
}
