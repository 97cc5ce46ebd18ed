package org.rosin.study;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.rosin.core.InputException;
import org.rosin.core.result.Result;
import org.rosin.core.units.Measure;
import org.rosin.model.document.Document;
import org.rosin.model.input.Input;
import org.rosin.model.input.InputSpec;
import org.rosin.model.study.StudyVariable;
import org.rosin.optimizer.Variable;

/** A design variable: an input that a study optimizes, with its bounds. */
record DesignVariable(Input input, Variable variable) {

  /** The relative distance within which a value counts as lying on a bound. */
  private static final double ON_BOUND = 1e-5;

  /**
   * Reads a row of a study.
   *
   * @param present the design's own analysis, for the value of an input that follows from another
   */
  static DesignVariable read(StudyVariable row, Document design, Result present) {
    Input input =
        Studies.field(row, "input", () -> Studies.candidate(design, Studies.text(row.getInput())));
    InputRange span = InputRange.read(row, input, row.getLower(), row.getUpper());
    double value = input.hasValue() ? input.number() : present.value(input.name());
    double start = Double.isFinite(value) ? value : span.at(0.5);
    Variable between = Studies.field(row, "upper", () -> between(input, start, span));
    return new DesignVariable(
        input,
        Studies.field(row, "step", () -> stepped(input, between, Studies.text(row.getStep()))));
  }

  private static Variable between(Input input, double start, InputRange span) {
    if (span.from() > span.to()) {
      Measure measure = input.spec().measure();
      throw new InputException(
          input.name(),
          "the upper bound {} is below the lower, {}.",
          measure.of(span.to()),
          measure.of(span.from()));
    }
    return Variable.between(start, span.from(), span.to());
  }

  private static Variable stepped(Input input, Variable between, String step) {
    boolean whole = input.spec().kind() == InputSpec.Kind.WHOLE;
    Variable variable;
    if (step.contains(";")) {
      variable = Variable.oneOf(between.start(), sizes(input, between, step));
    } else if (step.isEmpty()) {
      variable = whole ? between.inSteps(1) : between;
    } else {
      double size = InputRange.difference(input, step);
      if (whole && size != Math.rint(size)) {
        throw new InputException(input.name(), "is a whole number, so its step must be one too.");
      }
      variable = between.inSteps(size);
    }
    return whole ? variable.enumerated() : variable;
  }

  /** As in a range, a unit on the last size serves those that have none. */
  private static double[] sizes(Input input, Variable between, String list) {
    List<String> items =
        Pattern.compile(";").splitAsStream(list).filter(s -> !s.isBlank()).toList();
    double[] sizes =
        items.stream()
            .map(item -> RangeText.parse(item + ".. " + items.get(items.size() - 1)).from())
            .mapToDouble(item -> InputRange.value(input, item))
            .filter(size -> size >= between.lower() && size <= between.upper())
            .toArray();
    if (sizes.length == 0) {
      throw new InputException(input.name(), "none of the sizes lies between the bounds.");
    }
    return sizes;
  }

  /** The bound that a value lies on, to within what the last steps of a search may move it. */
  OptionalDouble boundAt(double value) {
    double reach = ON_BOUND * (variable.upper() - variable.lower());
    return DoubleStream.of(variable.lower(), variable.upper())
        .filter(bound -> Math.abs(value - bound) <= Math.min(reach, ON_BOUND * Math.abs(bound)))
        .findFirst();
  }

  Measure measure() {
    return input.spec().measure();
  }
}
