package org.rosin.core.units;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rosin.core.InputException;

/** A value in coherent SI with its kind. */
public record Amount(double value, Measure measure) {
  private static final Pattern NUMBER_THEN_UNIT =
      Pattern.compile(
          "([-+−–]?\\h*(?:\\d+\\h+)?\\d+/\\d+(?![\\d.,/])"
              + "|[-+−–]?\\h*[.,]?\\d(?:[\\d.,'’]|\\h(?=\\d{3}(?!\\d)))*(?:[eE][-+−]?\\d+)?)"
              + "\\h*(.*)",
          Pattern.DOTALL);
  private static final int LONGEST = 120;

  /**
   * Reads a number and a unit as people type them, whatever the locale: {@code 150mm}, {@code 6
   * in}, {@code 0,35}, {@code 1.2e3 kPa}, {@code 1 1/2"}.
   *
   * @param units gives the unit of a bare number
   * @throws InputException with the cause and an example of what is valid, naming no input
   */
  public static Amount parse(String text, Measure measure, UnitSystem units) {
    if (text.length() > LONGEST) {
      throw new InputException("", "the value is longer than {} characters.", LONGEST);
    }
    Matcher parts = NUMBER_THEN_UNIT.matcher(text.replaceAll("^[\\h\\s]+|[\\h\\s]+$", ""));
    if (!parts.matches()) {
      throw new InputException("", "\"{}\" is not a number. {}", text, example(measure));
    }
    double number = Numbers.parse(parts.group(1));
    String unit = parts.group(2);
    double value;
    try {
      value = unit.isEmpty() ? measure.fromShown(number, units) : measure.from(unit).toSi(number);
    } catch (InputException e) {
      throw new InputException("", "{} {}", e.reason(), example(measure));
    }
    if (!Double.isFinite(value)) {
      throw new InputException("", "\"{}\" is too large.", text);
    }
    // Rounding drops the binary noise of the conversion, so that 110 mm is stored as 0.11.
    return new Amount(Numbers.round(value, 15), measure);
  }

  private static String example(Measure measure) {
    String si = measure.asciiUnit(UnitSystem.SI);
    String us = measure.asciiUnit(UnitSystem.US);
    if (si.isEmpty()) {
      return "Give " + measure.noun() + ", with no unit.";
    }
    return "Give "
        + measure.noun()
        + ", such as 2 "
        + si
        + (us.equals(si) ? "." : " or 2 " + us + ".");
  }

  /** The number alone, in the unit shown, to four figures. */
  public String number(UnitSystem units) {
    return Numbers.format(measure.toShown(value, units));
  }

  /** Number and typeset unit, to four figures: "528.1 N·m". NaN reads "not known". */
  public String in(UnitSystem units) {
    if (Double.isNaN(value)) {
      return "not known";
    }
    String unit = measure.unit(units);
    return number(units) + (unit.isEmpty() || unit.equals("°") ? "" : " ") + unit;
  }

  /** Number and ASCII unit, with enough figures to be typed back in. */
  public String exact(UnitSystem units) {
    String number = Numbers.format(measure.toShown(value, units), Numbers.EXACT_FIGURES);
    return (number + " " + measure.asciiUnit(units)).strip();
  }

  @Override
  public String toString() {
    return in(UnitSystem.SI);
  }
}
