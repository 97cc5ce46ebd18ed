package org.rosin.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.rosin.core.result.Check;
import org.rosin.core.result.Quantity;
import org.rosin.core.units.Measure;
import org.rosin.formula.Vocabulary;
import org.rosin.model.document.Document;
import org.rosin.model.input.Input;

/**
 * What a study's formulas may name: the design's numeric inputs, its results, and the values of its
 * checks. A result wins over a check of the same name, and both over an input.
 */
final class FormulaScope {
  private final Map<String, Quantity> inputs = new LinkedHashMap<>();
  private final Map<String, Quantity> results = new LinkedHashMap<>();
  private final List<String> varied;
  private final Vocabulary vocabulary;

  /** The results are those that any of the trials has. */
  FormulaScope(Document design, List<Input> variables, List<DesignEvaluation> trials) {
    varied = variables.stream().map(Input::name).toList();
    for (Input input : Studies.candidates(design)) {
      if (input.hasValue() || varied.contains(input.name())) {
        inputs.put(
            input.name(),
            new Quantity(input.name(), input.title(), input.number(), input.spec().measure()));
      }
    }
    trials.forEach(t -> t.result().quantities().forEach(q -> results.putIfAbsent(q.name(), q)));
    trials.stream()
        .flatMap(trial -> trial.result().checks().stream())
        .forEach(
            c ->
                results.putIfAbsent(
                    c.name(), new Quantity(c.name(), c.label(), c.value(), c.measure())));
    var measures = new LinkedHashMap<String, Measure>();
    results.forEach((name, result) -> measures.put(name, result.measure()));
    inputs.forEach((name, input) -> measures.putIfAbsent(name, input.measure()));
    vocabulary = new Vocabulary(measures);
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  /** The label of a formula that is a single name; else the formula. */
  String label(String formula) {
    Quantity named = results.getOrDefault(formula, inputs.get(formula));
    return named == null ? formula : named.label();
  }

  /** The value of each name in a trial at these values of the variables; NaN where it has none. */
  ToDoubleFunction<String> in(DesignEvaluation trial, double[] x) {
    return name -> {
      if (results.containsKey(name)) {
        return trial
            .result()
            .quantity(name)
            .map(Quantity::value)
            .or(() -> trial.result().check(name).map(Check::value))
            .orElse(Double.NaN);
      }
      int index = varied.indexOf(name);
      return index >= 0 ? x[index] : Objects.requireNonNull(inputs.get(name)).value();
    };
  }
}
