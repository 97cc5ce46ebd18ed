package org.rosin.formula;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rosin.core.InputException;
import org.rosin.core.units.Unit;
import org.rosin.formula.Expression.Literal;
import org.scijava.parsington.ExpressionParser;
import org.scijava.parsington.ParseOperation;

/**
 * Dijkstra's shunting-yard algorithm as Parsington implements it, with Rosin's numbers, units and
 * names as tokens.
 */
final class Tokenizer extends ParseOperation {
  static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");

  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern JOINED_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_.-]*");
  private static final Pattern UNIT = Pattern.compile("[\\p{L}°%][\\p{L}\\d°%*/^() -]{0,40}");
  private static final Pattern UNIT_WORD = Pattern.compile("\\p{L}+");

  /** The names that may hold hyphens and dots; null in a plain formula, which has no units. */
  private final @Nullable Set<String> known;

  Tokenizer(ExpressionParser parser, String text, @Nullable Set<String> known) {
    super(parser, text);
    this.known = known;
  }

  /** The index of the character at which reading stopped. */
  int place() {
    return pos.get();
  }

  boolean expectsOperand() {
    return !infix;
  }

  @Override
  protected @Nullable String parseStatementSeparator() {
    return null;
  }

  @Override
  protected @Nullable Object parseLiteral() {
    Matcher number = at(NUMBER, pos.get());
    if (infix || !number.lookingAt()) {
      return null;
    }
    double value = Double.parseDouble(number.group());
    if (Double.isInfinite(value)) {
      throw new InputException("", "{} is too large.", FormulaReader.quoted(number.group()));
    }
    pos.set(number.end());
    parseWhitespace();
    return new Literal(value, known == null ? "" : parseUnit());
  }

  @Override
  protected int parseIdentifier() {
    Matcher plain = at(PLAIN_NAME, pos.get());
    if (infix || !plain.lookingAt()) {
      return 0;
    }
    if (known == null) {
      return plain.group().length();
    }
    int length = knownNameAt(pos.get());
    if (length > 0 || plain.group().equals(Formula.PI)) {
      return Math.max(length, plain.group().length());
    }
    // An unknown name is taken whole, so that the error can offer the nearest known one.
    Matcher joined = at(JOINED_NAME, pos.get());
    return joined.lookingAt() ? joined.group().length() : 0;
  }

  /** The length of the longest known name that starts here and ends where a word does. */
  private int knownNameAt(int start) {
    Matcher joined = at(JOINED_NAME, start);
    if (known == null || !joined.lookingAt()) {
      return 0;
    }
    String run = joined.group();
    for (int end = run.length(); end > 0; end = run.lastIndexOf('-', end - 1)) {
      if (known.contains(run.substring(0, end))) {
        return end;
      }
    }
    return 0;
  }

  /** Reads the longest text that is a unit and includes no name or function. */
  private String parseUnit() {
    Matcher run = at(UNIT, pos.get());
    if (!run.lookingAt()) {
      return "";
    }
    int end = run.end();
    Matcher word = UNIT_WORD.matcher(expression).region(run.start(), end);
    while (word.find()) {
      boolean call = expression.startsWith("(", word.end());
      if (word.start() > run.start() && (call || knownNameAt(word.start()) > 0)) {
        end = word.start();
        break;
      }
    }
    for (; end > run.start(); end--) {
      String unit = expression.substring(run.start(), end);
      if (endsToken(end) && isUnit(unit)) {
        pos.set(end);
        return unit;
      }
    }
    throw new InputException(
        "",
        "{} after a number is not a known unit. To multiply, write *.",
        FormulaReader.quoted(run.group().split("[ */^()]", -1)[0]));
  }

  private boolean endsToken(int end) {
    char next = end < expression.length() ? expression.charAt(end) : ' ';
    return !Character.isLetterOrDigit(next) && next != '.' && expression.charAt(end - 1) != ' ';
  }

  private static boolean isUnit(String text) {
    // In a formula "mm-2" and "mm - 2" subtract; a negative power is written mm^-2.
    if (text.matches(".*(?:[^^(]-[\\d ]| -).*")) {
      return false;
    }
    try {
      return Unit.parse(text).factor() > 0;
    } catch (InputException e) {
      return false;
    }
  }

  private Matcher at(Pattern pattern, int start) {
    return pattern.matcher(expression).region(start, expression.length());
  }
}
