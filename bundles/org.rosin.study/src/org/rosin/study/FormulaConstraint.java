package org.rosin.study;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.units.Measure;
import org.rosin.formula.Comparison;
import org.rosin.formula.Formula;
import org.rosin.formula.Vocabulary;
import org.rosin.optimizer.Problem.Kind;

/** A constraint that the user wrote as a formula. */
record FormulaConstraint(String name, String text, Comparison sides, Measure measure) {
  /** The two sides of an equality may differ by this share. */
  private static final double EQUAL = 1e-6;

  static FormulaConstraint read(int number, String text, Vocabulary vocabulary) {
    Comparison sides = vocabulary.comparison(text);
    Formula named = sides.left().names().isEmpty() ? sides.right() : sides.left();
    return new FormulaConstraint(
        "constraint-" + number, text, sides, vocabulary.measure(named.text()));
  }

  Kind kind() {
    return sides.relation() == Comparison.Relation.EQUAL ? Kind.ZERO : Kind.AT_MOST_ZERO;
  }

  /** Positive where an inequality is broken. */
  double excess(ToDoubleFunction<String> values) {
    double difference = sides.left().evaluate(values) - sides.right().evaluate(values);
    return sides.relation() == Comparison.Relation.AT_LEAST ? -difference : difference;
  }

  /** An equality is held against the nearer edge of a narrow band around its right side. */
  Check check(ToDoubleFunction<String> values) {
    double left = sides.left().evaluate(values);
    double right = sides.right().evaluate(values);
    boolean equality = kind() == Kind.ZERO;
    boolean atLeast = equality ? left < right : sides.relation() == Comparison.Relation.AT_LEAST;
    double band = equality ? EQUAL * Math.abs(right) : 0;
    return new Check(
        name,
        text,
        left,
        atLeast ? Check.Bound.AT_LEAST : Check.Bound.AT_MOST,
        OptionalDouble.of(atLeast ? right - band : right + band),
        measure,
        Phrase.of("a constraint of the study"));
  }
}
