package org.rosin.table;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rosin.core.InputException;
import org.rosin.core.units.Unit;

/**
 * A column's heading, taken apart.
 *
 * @param unit as written, or empty if there is none; "1" where the file says that there is none
 */
record Heading(String label, String unit) {
  private static final Pattern BRACKETED =
      Pattern.compile("(.*?)[\\h_]*(?:\\[([^\\[\\]]*)]|\\(((?:[^()]|\\([^()]*\\))*)\\))");
  private static final Pattern SEPARATED =
      Pattern.compile("(.+?)(?:\\h+in\\h+|\\h+/\\h*|,\\h*)(.+)");

  /**
   * Without brackets or a separator, only unambiguous symbols count as units. For example, F may
   * mean "front".
   */
  private static final Pattern TRAILING =
      Pattern.compile(
          "(.+?)[\\h_/]+(s|ms|sec|k?N|lbf|k?N[·*.]?m|rpm|RPM|1/min|rad/s|bar|psi|[kM]?Pa|(?:deg|°)\\h?[CF]|C|km/?h|kph|mph|m/s|mm|kg|kW|kJ|Hz|%)");

  /** Units as they end the name of a variable: omega_rad_s. The label is group 1. */
  private static final List<Map.Entry<Pattern, String>> UNIT_SUFFIXES =
      List.of(
          suffix(".+?", "rad_?(?:p|per_)?s", "rad/s"),
          suffix(".+?", "m_(?:per_)?s|mps", "m/s"),
          suffix(".+?", "km_?p?h", "km/h"),
          suffix(".+?", "lbf?[_ -]?ft|ft[_ -]?lb[fs]?", "lbf*ft"),
          suffix(".+?", "lbf?[_ -]?in|in[_ -]?lb[fs]?", "lbf*in"),
          suffix(".*torque.*?", "n_?m", "N*m"),
          suffix(".*force.*?", "n", "N"),
          suffix(".*force.*?", "kn", "kN"),
          suffix(".*pressure.*?", "kpa", "kPa"),
          suffix(".*angle.*?", "deg", "deg"),
          suffix(".*angle.*?", "rad", "rad"),
          suffix(".*temp.*?", "(?:deg_?)?c", "degC"),
          suffix(".*temp.*?", "k", "K"));

  private static final Pattern NO_UNIT = Pattern.compile("[-–—1]|(?i)none|dimensionless");
  private static final Pattern CLOCK_FORM =
      Pattern.compile("(?i)[hms]+(in)?(:[ms]+(in)?)+([.,][0f]+)?");
  private static final int LONGEST = 200;

  /** Reads a heading, and the cell below it in a row of units. */
  static Heading of(String cell, String unitCell) {
    String text = cell.replaceAll("[\\s\\h]+", " ").replaceFirst("^# ", "");
    Heading own = text.length() > LONGEST ? new Heading(Cells.brief(text), "") : split(text);
    String below = unbracketed(unitCell);
    if (below.isEmpty()) {
      return own;
    }
    Heading both = new Heading(own.label, below).tidy();
    if (own.unit.isEmpty() || own.unit.equals("1") || own.unit.equals(both.unit)) {
      return both;
    }
    boolean agree =
        both.unit.equals("1")
            || (isUnit(own.unit)
                && isUnit(below)
                && Unit.parse(own.unit).equals(Unit.parse(below)));
    // The two units conflict. The result is not a valid unit, so the user must state one.
    return agree ? own : new Heading(own.label, own.unit + " or " + below);
  }

  private static Heading split(String text) {
    Matcher bracketed = BRACKETED.matcher(text);
    if (bracketed.matches()) {
      boolean square = bracketed.group(2) != null;
      String unit = bracketed.group(square ? 2 : 3).strip();
      // "Temperature (1)" numbers a sensor.
      if (square || (looksLikeUnit(unit) && !unit.equals("1"))) {
        return new Heading(bracketed.group(1), unit).tidy();
      }
    }
    for (Map.Entry<Pattern, String> unit : UNIT_SUFFIXES) {
      Matcher parts = unit.getKey().matcher(text);
      if (parts.matches()) {
        return new Heading(parts.group(1), unit.getValue());
      }
    }
    for (Pattern form : List.of(SEPARATED, TRAILING)) {
      Matcher parts = form.matcher(text);
      if (parts.matches() && isUnit(parts.group(2)) && !parts.group(2).matches("1|min")) {
        return new Heading(parts.group(1), parts.group(2));
      }
    }
    return text.matches("(?i)rpm") ? new Heading(text, "rpm") : new Heading(text, "");
  }

  private static Map.Entry<Pattern, String> suffix(String label, String ending, String unit) {
    return Map.entry(Pattern.compile("(?i)(" + label + ")_(?:" + ending + ")"), unit);
  }

  private Heading tidy() {
    return NO_UNIT.matcher(unit).matches() ? new Heading(label, "1") : this;
  }

  /** Whether a cell could stand in a row of units. */
  static boolean isUnitCell(String cell) {
    return !unbracketed(cell).equals(cell) || looksLikeUnit(cell);
  }

  private static String unbracketed(String cell) {
    return cell.matches("\\[.*]|\\(.*\\)") ? cell.substring(1, cell.length() - 1).strip() : cell;
  }

  private static boolean looksLikeUnit(String text) {
    return NO_UNIT.matcher(text).matches() || CLOCK_FORM.matcher(text).matches() || isUnit(text);
  }

  static boolean isUnit(String text) {
    try {
      Unit.parse(text);
      return !text.isBlank();
    } catch (InputException unknown) {
      return false;
    }
  }
}
