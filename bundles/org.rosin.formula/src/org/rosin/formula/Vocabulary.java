package org.rosin.formula;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.rosin.core.InputException;
import org.rosin.core.Spelling;
import org.rosin.core.units.Measure;
import org.rosin.core.units.Numbers;
import org.rosin.core.units.Unit;
import org.rosin.core.units.UnitSystem;
import org.rosin.formula.Expression.Binary;
import org.rosin.formula.Expression.Call;
import org.rosin.formula.Expression.Literal;
import org.rosin.formula.Expression.Name;
import org.rosin.formula.Expression.Negation;
import org.rosin.formula.Expression.Operator;

/**
 * Parses formulas of named quantities, with units: {@code outer-radius - inner-radius >= 20 mm}. A
 * hyphen is part of a name if that gives a known name, and otherwise a minus sign. Dimensions are
 * checked, and the returned formulas are in coherent SI, with temperatures in degC. For a bad
 * formula every method throws an {@link InputException} that names no input.
 */
public final class Vocabulary {
  private final Map<String, Measure> measures;

  public Vocabulary(Map<String, Measure> measures) {
    this.measures = new LinkedHashMap<>(measures);
  }

  public Formula formula(String text) {
    Formula typed = read(text);
    dimension(typed.root());
    return new Formula(typed.text(), inSi(typed.root(), false));
  }

  /** The kind of the formula's value; a plain number, in SI, when no measure has its dimension. */
  public Measure measure(String text) {
    Expression root = read(text).root();
    Exponents dimension = dimension(root);
    Optional<Measure> shared = sharedMeasure(root);
    if (dimension.matches(Exponents.TEMPERATURE)) {
      return temperatureCount(root) == 1 ? Measure.TEMPERATURE : Measure.TEMPERATURE_DIFFERENCE;
    }
    return shared.or(dimension::measure).orElse(Measure.NUMBER);
  }

  public Comparison comparison(String text) {
    Comparison typed = Comparison.split(text, this::read);
    Expression left = typed.left().root();
    Expression right = typed.right().root();
    Expression leftInSi = sideInSi(left, right);
    Expression rightInSi = sideInSi(right, left);
    return new Comparison(
        new Formula(typed.left().text(), leftInSi),
        typed.relation(),
        new Formula(typed.right().text(), rightInSi));
  }

  private Formula read(String text) {
    return new Formula(text.strip(), FormulaReader.read(text, measures.keySet()));
  }

  /**
   * Converts one side of a comparison to SI. If a number is compared with a name, the name's
   * measure decides what its unit means.
   */
  private Expression sideInSi(Expression side, Expression other) {
    Optional<Literal> number = signedLiteral(side);
    if (number.isPresent() && other instanceof Name name && !name.name().equals(Formula.PI)) {
      return new Literal(valueAs(number.get(), name.name()));
    }
    if (!(side instanceof Name) || signedLiteral(other).isEmpty()) {
      commonDimension(side, other, "compared with");
    }
    return inSi(side, temperatureCount(other) - temperatureCount(side) == 1);
  }

  private double valueAs(Literal number, String name) {
    Measure measure = measureOf(name);
    String shown = measure.asciiUnit(UnitSystem.SI);
    if (!number.unit().isEmpty()) {
      return measure.from(number.unit()).toSi(number.value());
    }
    if (number.value() != 0 && !shown.isEmpty()) {
      String figures = Numbers.format(number.value(), Numbers.EXACT_FIGURES);
      throw new InputException(
          "",
          "{} is {}, so {} needs a unit: {} {}.",
          name,
          measure.noun(),
          figures,
          figures,
          shown);
    }
    return number.value();
  }

  private static Optional<Literal> signedLiteral(Expression node) {
    if (node instanceof Negation negation && negation.operand() instanceof Literal literal) {
      return Optional.of(new Literal(-literal.value(), literal.unit()));
    }
    return node instanceof Literal literal ? Optional.of(literal) : Optional.empty();
  }

  private Measure measureOf(String name) {
    Measure measure = name.equals(Formula.PI) ? Measure.NUMBER : measures.get(name);
    if (measure == null) {
      throw new InputException(
          "",
          "{} is not an input or a result. {}",
          FormulaReader.quoted(name),
          Spelling.advice(name, measures.keySet()));
    }
    return measure;
  }

  /** The measure of a name, or of a sum, minimum or maximum that begins with a name. */
  private Optional<Measure> sharedMeasure(Expression node) {
    if (node instanceof Negation negation) {
      return sharedMeasure(negation.operand());
    }
    if (node instanceof Binary binary && isSum(binary)) {
      return sharedMeasure(binary.left()).or(() -> sharedMeasure(binary.right()));
    }
    if (node instanceof Call call && call.function().isMinOrMax()) {
      return sharedMeasure(call.arguments().get(0));
    }
    return node instanceof Name name ? Optional.of(measureOf(name.name())) : Optional.empty();
  }

  private Exponents dimension(Expression node) {
    if (node instanceof Literal literal) {
      return Exponents.of(Unit.parse(literal.unit()).dimension());
    }
    if (node instanceof Name name) {
      return Exponents.of(measureOf(name.name()).dimension());
    }
    if (node instanceof Negation negation) {
      return dimension(negation.operand());
    }
    if (node instanceof Call call) {
      return dimensionOfCall(call);
    }
    var binary = (Binary) node;
    return switch (binary.operator()) {
      case ADD -> commonDimension(binary.right(), binary.left(), "added to");
      case SUBTRACT -> commonDimension(binary.right(), binary.left(), "subtracted from");
      case MULTIPLY -> dimension(binary.left()).times(dimension(binary.right()), 1);
      case DIVIDE -> dimension(binary.left()).times(dimension(binary.right()), -1);
      case POWER -> dimensionOfPower(binary);
    };
  }

  private Exponents dimensionOfCall(Call call) {
    Exponents first = dimension(call.arguments().get(0));
    switch (call.function()) {
      case SQRT -> first = Exponents.NONE.times(first, 0.5);
      case ABS, MIN, MAX -> {
        boolean onlyZeros = isZero(call.arguments().get(0));
        for (Expression other : call.arguments().subList(1, call.arguments().size())) {
          if (!isZero(other)) {
            first = onlyZeros ? dimension(other) : same(dimension(other), first, "compared with");
            onlyZeros = false;
          }
        }
      }
      default -> requirePlain(first, "the argument of " + call.function().symbol());
    }
    return first;
  }

  private Exponents dimensionOfPower(Binary power) {
    Exponents base = dimension(power.left());
    requirePlain(dimension(power.right()), "an exponent");
    if (base.matches(Exponents.NONE)) {
      return base;
    }
    var exponent = new Formula("", inSi(power.right(), false));
    if (!exponent.names().isEmpty()) {
      throw new InputException("", "{} can be raised only to a fixed power.", base.noun());
    }
    return Exponents.NONE.times(base, exponent.evaluate(name -> Double.NaN));
  }

  private static void requirePlain(Exponents dimension, String role) {
    if (!dimension.matches(Exponents.NONE)) {
      throw new InputException("", "{} must be a plain number, not {}.", role, dimension.noun());
    }
  }

  /** The dimension that two operands must share. A zero without a unit matches any dimension. */
  private Exponents commonDimension(Expression a, Expression b, String verb) {
    if (isZero(a) || isZero(b)) {
      return dimension(isZero(a) ? b : a);
    }
    return same(dimension(a), dimension(b), verb);
  }

  private static Exponents same(Exponents a, Exponents b, String verb) {
    if (!a.matches(b)) {
      throw new InputException(
          "",
          "{} cannot be {} {}. Give each number its unit, as in 20 mm.",
          a.noun(),
          verb,
          b.noun());
    }
    return a;
  }

  private static boolean isZero(Expression node) {
    return node instanceof Literal literal && literal.value() == 0 && literal.unit().isEmpty();
  }

  private static boolean isSum(Binary binary) {
    return binary.operator() == Operator.ADD || binary.operator() == Operator.SUBTRACT;
  }

  /** The net count of named temperatures in a sum: 1 in a temperature, 0 in a difference. */
  private int temperatureCount(Expression node) {
    if (node instanceof Binary binary && isSum(binary)) {
      int sign = binary.operator() == Operator.ADD ? 1 : -1;
      return temperatureCount(binary.left()) + sign * temperatureCount(binary.right());
    }
    if (node instanceof Call call && call.function().isMinOrMax()) {
      return call.arguments().stream().mapToInt(this::temperatureCount).max().orElse(0);
    }
    return node instanceof Name name && measureOf(name.name()) == Measure.TEMPERATURE ? 1 : 0;
  }

  /**
   * The tree with its numbers converted to SI.
   *
   * @param reading whether the first number is a temperature, not a temperature difference
   */
  private Expression inSi(Expression node, boolean reading) {
    Optional<Literal> number = signedLiteral(node);
    if (number.isPresent()) {
      Unit unit = Unit.parse(number.get().unit());
      return new Literal((number.get().value() - (reading ? unit.zero() : 0)) * unit.factor());
    }
    if (node instanceof Negation negation) {
      return new Negation(inSi(negation.operand(), false));
    }
    if (node instanceof Binary binary) {
      return binaryInSi(binary, reading);
    }
    if (node instanceof Call call) {
      boolean readings = call.function().isMinOrMax() && (reading || temperatureCount(call) == 1);
      return new Call(
          call.function(),
          call.arguments().stream()
              .map(a -> inSi(a, readings && temperatureCount(a) == 0))
              .toList());
    }
    return node;
  }

  private Expression binaryInSi(Binary binary, boolean reading) {
    // In "300 degF - peak-temperature" the number can only be a temperature, not a
    // difference.
    boolean fromReading = binary.operator() == Operator.SUBTRACT && temperatureCount(binary) == -1;
    if (binary.operator() == Operator.SUBTRACT
        && temperatureCount(binary.left()) == 1
        && binary.right() instanceof Literal literal
        && Unit.parse(literal.unit()).zero() != 0) {
      throw new InputException(
          "",
          "a number in {} that is subtracted from a temperature may be a temperature or a difference. Write it in"
              + " degC, where the two agree.",
          literal.unit());
    }
    return new Binary(
        binary.operator(),
        inSi(binary.left(), isSum(binary) && (reading || fromReading)),
        inSi(binary.right(), false));
  }
}
