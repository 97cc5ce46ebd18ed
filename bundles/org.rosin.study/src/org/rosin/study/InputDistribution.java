package org.rosin.study;

import java.util.Optional;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.rosin.core.InputException;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.document.Document;
import org.rosin.model.input.Input;
import org.rosin.model.input.InputSpec;
import org.rosin.model.study.Scatter;
import org.rosin.model.study.Tolerance;

/**
 * The distribution of one input in a tolerance study: uniform, or normal and truncated at three
 * standard deviations. It is sampled by its inverse distribution function.
 */
record InputDistribution(Input input, InputRange span, Scatter scatter) {
  private static final double SIGMAS = 3;
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  static Input input(Tolerance row, Document design) {
    return Studies.field(
        row, "input", () -> Studies.candidate(design, Studies.text(row.getInput())));
  }

  static InputDistribution read(Tolerance row, Document design) {
    Input input = input(row, design);
    String text = Studies.text(row.getRange());
    Optional<InputRange> own =
        text.isEmpty() ? StudySupport.of(design).ownRange(design, input) : Optional.empty();
    return new InputDistribution(
        input,
        own.orElseGet(() -> Studies.field(row, "range", () -> span(input, text))),
        row.getScatter());
  }

  private static InputRange span(Input input, String text) {
    if (input.spec().kind() == InputSpec.Kind.WHOLE) {
      throw new InputException(input.name(), "is a whole number, which does not scatter.");
    }
    if (text.contains("..")) {
      RangeText ends = RangeText.parse(text);
      double from = InputRange.value(input, ends.from());
      double to = InputRange.value(input, ends.to());
      return new InputRange(Math.min(from, to), Math.max(from, to));
    }
    if (!input.hasValue() || text.isEmpty()) {
      throw new InputException(
          input.name(),
          input.hasValue()
              ? "needs a range, such as 5 % or FROM..TO."
              : "has no value to scatter about. Give both ends, as FROM..TO.");
    }
    String amount = text.replaceFirst("^(±|\\+/?-)", "");
    double value = input.number();
    boolean relative = amount.endsWith("%") && input.spec().measure() != Measure.PERCENT;
    double half =
        Math.abs(
            relative
                ? value * Amount.parse(amount, Measure.PERCENT, UnitSystem.SI).value()
                : InputRange.difference(input, amount));
    return new InputRange(
        InputRange.valid(input, value - half), InputRange.valid(input, value + half));
  }

  /** The value below which this share of all parts lies. */
  double quantile(double share) {
    if (scatter == Scatter.UNIFORM) {
      return span.at(share);
    }
    double tail = NORMAL.cumulativeProbability(-SIGMAS);
    return span.at(
        0.5 + NORMAL.inverseCumulativeProbability(tail + share * (1 - 2 * tail)) / (2 * SIGMAS));
  }
}
