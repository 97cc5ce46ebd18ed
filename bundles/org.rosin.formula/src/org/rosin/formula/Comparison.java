package org.rosin.formula;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rosin.core.InputException;

/** Two formulas and the relation that must hold between them. */
public record Comparison(Formula left, Relation relation, Formula right) {
  private static final Pattern SIGN = Pattern.compile("[<>=!≤≥≠]+");

  /** The relation of the left side to the right. */
  public enum Relation {
    AT_MOST,
    AT_LEAST,
    EQUAL
  }

  /**
   * Reads {@code A <= B}, {@code A >= B} or {@code A = B}.
   *
   * @throws InputException with the cause, naming no input
   */
  public static Comparison parse(String text) {
    return split(text, Formula::parse);
  }

  static Comparison split(String text, Function<String, Formula> side) {
    FormulaReader.requireShort(text);
    Matcher sign = SIGN.matcher(text);
    if (!sign.find()) {
      throw new InputException(
          "", "{} compares nothing. Write A <= B, A >= B or A = B.", FormulaReader.quoted(text));
    }
    String left = text.substring(0, sign.start());
    String right = text.substring(sign.end());
    Relation relation =
        switch (sign.group()) {
          case "<=", "=<", "≤" -> Relation.AT_MOST;
          case ">=", "=>", "≥" -> Relation.AT_LEAST;
          case "=", "==" -> Relation.EQUAL;
          default ->
              throw new InputException(
                  "",
                  "{} cannot be a constraint, since an optimum may lie on the limit. Use <=, >= or =.",
                  FormulaReader.quoted(sign.group()));
        };
    if (sign.find()) {
      throw new InputException(
          "",
          "{} holds more than one comparison. Write each as a constraint of its own.",
          FormulaReader.quoted(text));
    }
    if (left.isBlank() || right.isBlank()) {
      throw new InputException(
          "", "{} needs a formula on each side of the sign.", FormulaReader.quoted(text));
    }
    return new Comparison(side.apply(left), relation, side.apply(right));
  }
}
