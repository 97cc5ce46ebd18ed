package org.rosin.study.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Derivation;
import org.rosin.core.result.Quantity;
import org.rosin.core.result.Result;
import org.rosin.core.result.Table;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.core.units.UnitSystem;
import org.rosin.report.CoherentUnits;
import org.rosin.report.GreekLetters;

/**
 * The formulas that lead to one quantity.
 *
 * @param results holds the quantity and the derivations
 * @param condition the case in which they are worked, as a heading
 */
public record Working(Result results, String quantity, Phrase condition) {
  public static final Phrase OF_THE_VALUE = Phrase.of("Formula of the value");
  public static final Phrase IN_GOVERNING_CASE = Phrase.of("Formula, in the governing case");

  private static final int MOST_STEPS = 7;
  private static final Pattern SYMBOL = Pattern.compile("\\b[A-Za-z]\\w*");

  private static final Pattern LETTER = Pattern.compile("\\b[a-z]+");

  /**
   * The formulas of the quantity that has this very size, if there is one. A stress may be
   * negative.
   */
  public static Optional<Working> of(Result results, Amount value, Phrase condition) {
    return results.derivations().stream()
        .flatMap(derivation -> results.quantity(derivation.quantity()).stream())
        .filter(
            quantity ->
                quantity.measure() == value.measure()
                    && Math.abs(Math.abs(quantity.value() / value.value()) - 1) < 1e-9)
        .findFirst()
        .map(quantity -> new Working(results, quantity.name(), condition));
  }

  /** The equation that a check brings with it, if all its numbers are finite. */
  static Optional<Working> of(Check check) {
    var value = new Quantity(check.name(), check.label(), check.value(), check.measure());
    return check
        .equation()
        .filter(
            equation ->
                Double.isFinite(check.value())
                    && equation.terms().stream().allMatch(term -> Double.isFinite(term.value())))
        .map(equation -> new Working(equation.derive(value), check.name(), IN_GOVERNING_CASE));
  }

  /**
   * A row for each step, the last result first: its name, and the formula in symbols and in
   * numbers. A last row says what the other symbols mean.
   */
  List<List<Phrase>> rows(UnitSystem units) {
    var steps =
        new ArrayList<>(
            results.derivations().stream().filter(one -> one.quantity().equals(quantity)).toList());
    for (int i = 0; i < steps.size(); i++) {
      Map<String, Quantity> terms = steps.get(i).terms();
      results.derivations().stream()
          .filter(
              one ->
                  !steps.contains(one)
                      && terms.containsKey(one.symbol())
                      && terms.get(one.symbol()).value() == results.value(one.quantity()))
          .forEachOrdered(steps::add);
    }
    List<Derivation> shown = steps.stream().limit(MOST_STEPS).toList();
    return Stream.concat(shown.stream().map(step -> row(step, units)), Stream.of(legend(shown)))
        .toList();
  }

  private static List<Phrase> legend(List<Derivation> steps) {
    return Table.row(
        "Symbols",
        steps.stream()
            .flatMap(step -> step.terms().entrySet().stream())
            .filter(term -> steps.stream().noneMatch(step -> step.symbol().equals(term.getKey())))
            .map(term -> greek(term.getKey()) + ": " + term.getValue().label())
            .distinct()
            .collect(Collectors.joining("\n")));
  }

  /**
   * Angles are in radians. US units are coherent, since pounds of mass and of force do not cancel.
   */
  private static Object number(Quantity term, UnitSystem units) {
    boolean turns = term.measure() == Measure.ANGLE || term.measure() == Measure.ANGULAR_SPEED;
    return turns || units == UnitSystem.US
        ? CoherentUnits.text(term.amount(), units)
        : term.amount();
  }

  /** The number that the formula gives, and then in the usual unit if that is another. */
  private static Phrase outcome(Quantity result, UnitSystem units) {
    Object worked = number(result, units);
    return worked instanceof String text && !text.equals(result.amount().in(units))
        ? Phrase.of("{} = {}", text, result.amount())
        : Phrase.of("{}", result.amount());
  }

  private static String greek(String formula) {
    return LETTER
        .matcher(formula)
        .replaceAll(name -> name.group().equals("log") ? "ln" : GreekLetters.of(name.group()));
  }

  private List<Phrase> row(Derivation step, UnitSystem units) {
    Quantity result = results.quantity(step.quantity()).orElseThrow();
    String formula = step.formula().replaceAll("\\s*\\*\\s*", " × ");
    var numbers = new ArrayList<Object>();
    String pattern =
        SYMBOL
            .matcher(formula)
            .replaceAll(
                symbol -> {
                  Quantity term = step.terms().get(symbol.group());
                  if (term == null) {
                    return symbol.group();
                  }
                  numbers.add(number(term, units));
                  boolean bound =
                      formula.startsWith("^", symbol.end())
                          || formula.substring(0, symbol.start()).stripTrailing().endsWith("/");
                  return term.value() < 0 || (bound && term.measure() != Measure.NUMBER)
                      ? "({})"
                      : "{}";
                });
    if (step.terms().containsKey(formula)) {
      return Table.row(
          result.label(),
          Phrase.of("{} = {} = {}", greek(step.symbol()), greek(formula), result.amount()));
    }
    return Table.row(
        result.label(),
        Phrase.of(
            "{} = {}\n= {}\n= {}",
            greek(step.symbol()),
            greek(formula),
            new Phrase(greek(pattern), numbers),
            outcome(result, units)));
  }
}
