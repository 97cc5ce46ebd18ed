package org.rosin.table;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.rosin.core.InputException;
import org.rosin.core.units.Numbers;

/**
 * A number parsed from a cell.
 *
 * @param value with {@code mark} taken as the decimal mark
 * @param mark the decimal mark that the text shows or implies, or {@link #NO_MARK}
 * @param ambiguous whether the mark could also be a thousands separator, as in 1,250 and 1.250
 * @param unit what follows the number, or empty
 */
record ParsedNumber(double value, char mark, boolean ambiguous, String unit) {
  static final char NO_MARK = ' ';

  /**
   * An integer of this many digits and its power of ten are exact doubles, so one division rounds
   * correctly.
   */
  private static final int EXACT_DIGITS = 15;

  private static final int LONGEST = 60;
  private static final double[] TENS =
      DoubleStream.iterate(1, ten -> ten * 10).limit(EXACT_DIGITS + 1).toArray();
  private static final Pattern FORMATTED =
      Pattern.compile(
          "'?([-+−–]?)\\h*([.,]?\\d(?:[.,'’]?\\d|\\h(?=\\d{3}(?!\\d)))*+\\.?)([eE][-+−]?\\d+)?\\h*([\\p{L}°º%℃℉].*)?");

  /** Null if the text is no number. */
  static @Nullable ParsedNumber parse(String text) {
    ParsedNumber plain = plain(text);
    return plain != null || text.length() > LONGEST || text.indexOf(':') >= 0
        ? plain
        : formatted(text);
  }

  /**
   * The fast path, without a regular expression, for digits with a sign and one mark. Nearly every
   * cell of a long log has this form.
   */
  private static @Nullable ParsedNumber plain(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int markAt = -1;
    long digits = 0;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
      } else if ((c == '.' || c == ',') && markAt < 0 && i < text.length() - 1) {
        markAt = i;
      } else {
        return null;
      }
    }
    int count = text.length() - start - (markAt < 0 ? 0 : 1);
    if (count == 0 || count > LONGEST) {
      return null;
    }
    return of(text, digits, count, markAt);
  }

  private static ParsedNumber of(String text, long digits, int count, int markAt) {
    int start = text.startsWith("-") ? 1 : 0;
    int decimals = markAt < 0 ? 0 : text.length() - markAt - 1;
    double value =
        count > EXACT_DIGITS
            ? Double.parseDouble(text.replace(',', '.'))
            : (start == 0 ? digits : -digits) / TENS[decimals];
    boolean ambiguous = decimals == 3 && count > 3 && count <= 6 && text.charAt(start) != '0';
    return new ParsedNumber(value, markAt < 0 ? NO_MARK : text.charAt(markAt), ambiguous, "");
  }

  private static @Nullable ParsedNumber formatted(String text) {
    Matcher parts = FORMATTED.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    String unit = Objects.requireNonNullElse(parts.group(4), "");
    String sign = parts.group(1).isEmpty() || parts.group(1).equals("+") ? "" : "-";
    String digits = parts.group(2);
    ParsedNumber number = plain(sign + digits);
    if (number == null) {
      number = grouped(sign + digits);
    }
    if (number == null || (!unit.isEmpty() && !Heading.isUnit(unit))) {
      return null;
    }
    if (parts.group(3) == null) {
      return new ParsedNumber(number.value, number.mark, number.ambiguous, unit);
    }
    double value =
        Double.parseDouble(
            BigDecimal.valueOf(number.value).toPlainString() + parts.group(3).replace('−', '-'));
    return Double.isFinite(value) ? new ParsedNumber(value, number.mark, false, unit) : null;
  }

  private static @Nullable ParsedNumber grouped(String digits) {
    try {
      double value = Numbers.parse(digits);
      int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
      char mark = last < 0 ? NO_MARK : digits.charAt(last);
      // A mark that occurs twice groups thousands, so the other is the decimal one.
      boolean groups = last >= 0 && digits.indexOf(mark) < last;
      return new ParsedNumber(value, groups ? other(mark) : mark, false, "");
    } catch (InputException noNumber) {
      return null;
    }
  }

  static char other(char mark) {
    return mark == '.' ? ',' : '.';
  }
}
