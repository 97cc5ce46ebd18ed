package org.rosin.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.result.Check;
import org.rosin.core.result.Quantity;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.design.DesignCase;
import org.rosin.design.DesignEdits;
import org.rosin.model.design.Design;
import org.rosin.model.input.Input;
import org.rosin.model.input.Inputs;
import org.rosin.model.study.Study;

/** A design as it is built, with inputs that scatter within the tolerances of a study. */
final class BuiltDevice {
  /** Up to so many tolerances every corner is tried; that is 32 analyses. */
  private static final int MOST_EXHAUSTIVE = 5;

  private final Design design;
  private final List<Spread> spreads;
  private final Function<Design, DesignCase> reader;
  private final Trials trials;
  private final ResultBuilder assumptions = Result.builder();

  /**
   * Reads the study's tolerances.
   *
   * @throws InputException if the design or a range is bad, or there is no range
   */
  BuiltDevice(Design stated, Study study) {
    if (study.getTolerances().isEmpty()) {
      throw new InputException("tolerance", "needs an input with its range, such as force=5%.");
    }
    design = Studies.withoutStudies(stated);
    fixForce(study);
    spreads = study.getTolerances().stream().map(row -> Spread.read(row, design)).toList();
    List<Input> inputs = spreads.stream().map(Spread::input).toList();
    boolean batches =
        DesignEdits.isLined(design) && inputs.stream().anyMatch(input -> input.name().equals("mu"));
    if (batches) {
      assumptions.assume(
          "The sampled friction takes the place of the lining's range in every check.");
    }
    reader = batches ? DesignCase::ofBatch : DesignCase::of;
    trials = new Trials(design, inputs, reader);
  }

  /**
   * A built device has its force, and its torque follows. So a given torque, power or lining
   * pressure becomes a force, unless it has a range of its own.
   */
  private void fixForce(Study study) {
    Set<String> ranged =
        study.getTolerances().stream()
            .map(row -> Studies.text(row.getInput()).toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    Optional<Quantity> force = DesignCase.of(design).rating().explain().quantity("force");
    for (Input input : Inputs.of(design.getDevice())) {
      boolean replaces =
          input.name().equals("force")
              && input.alternatives().stream().anyMatch(given -> follows(given, ranged));
      if (replaces && force.isPresent()) {
        input.set(force.get().value());
        assumptions.assume(
            "The device is set to the force {}, and its torque follows from that.",
            force.get().amount());
      }
    }
  }

  private static boolean follows(Input given, Set<String> ranged) {
    boolean actuates =
        given.name().equals("force")
            || (given.name().equals("line-pressure") && !ranged.contains("force"));
    return given.isSet() && !actuates && !ranged.contains(given.name());
  }

  List<Spread> spreads() {
    return spreads;
  }

  Result assumptions() {
    return assumptions.build();
  }

  Trial nominal(Progress progress) {
    return Trials.analyse(reader.apply(design), progress);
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
