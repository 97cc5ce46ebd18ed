package org.rosin.core.result;

import java.util.Optional;
import java.util.OptionalDouble;
import org.rosin.core.Phrase;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.core.units.ShownUnit;
import org.rosin.core.units.UnitSystem;

/**
 * A value held against a limit.
 *
 * @param limit empty when no limit is known: the check is then neither passed nor failed
 * @param basis the formula or source of the limit, and the conditions under which the value holds
 * @param operatingCase the name of the operating case that governs; empty where there is only one
 * @param equation gives the value, unless that is an input or has its formula among the results
 * @param withheldLimit a limit that is known, but was not applied for the reason in the basis
 */
public record Check(
    String name,
    String label,
    double value,
    Bound bound,
    OptionalDouble limit,
    Measure measure,
    Phrase basis,
    String operatingCase,
    Optional<Equation> equation,
    OptionalDouble withheldLimit) {
  /** Rounding noise at the limit does not fail a design that was sized exactly to it. */
  private static final double NOISE = 1e-9;

  public Check(
      String name,
      String label,
      double value,
      Bound bound,
      OptionalDouble limit,
      Measure measure,
      Phrase basis) {
    this(name, label, value, bound, limit, measure, basis, "");
  }

  public Check(
      String name,
      String label,
      double value,
      Bound bound,
      OptionalDouble limit,
      Measure measure,
      Phrase basis,
      String operatingCase) {
    this(
        name,
        label,
        value,
        bound,
        limit,
        measure,
        basis,
        operatingCase,
        Optional.empty(),
        OptionalDouble.empty());
  }

  /** The side of the limit on which the value must lie. */
  public enum Bound {
    AT_MOST,
    AT_LEAST
  }

  /** The outcome. */
  public enum Status {
    PASSED,
    FAILED,
    NOT_CHECKED
  }

  public static Check atMost(
      String name, String label, Amount value, OptionalDouble limit, Phrase basis) {
    return new Check(name, label, value.value(), Bound.AT_MOST, limit, value.measure(), basis);
  }

  public static Check atLeast(
      String name, String label, Amount value, OptionalDouble limit, Phrase basis) {
    return new Check(name, label, value.value(), Bound.AT_LEAST, limit, value.measure(), basis);
  }

  /** The same check, made in an operating case. */
  public Check in(String caseName) {
    return new Check(
        name, label, value, bound, limit, measure, basis, caseName, equation, withheldLimit);
  }

  /** The same check under another name. */
  public Check named(String newName, String newLabel) {
    return new Check(
        newName,
        newLabel,
        value,
        bound,
        limit,
        measure,
        basis,
        operatingCase,
        equation,
        withheldLimit);
  }

  /** The same check, with the equation that gives its value. */
  public Check from(Equation formula) {
    return new Check(
        name,
        label,
        value,
        bound,
        limit,
        measure,
        basis,
        operatingCase,
        Optional.of(formula),
        withheldLimit);
  }

  /** The same check without its limit, and so neither passed nor failed, for this reason. */
  public Check notChecked(Phrase reason) {
    return new Check(
        name,
        label,
        value,
        bound,
        OptionalDouble.empty(),
        measure,
        reason,
        operatingCase,
        equation,
        limit.isPresent() ? limit : withheldLimit);
  }

  /**
   * The distance to the limit as a share of the limit, negative on the wrong side. Against a limit
   * of zero it is the distance itself.
   */
  public OptionalDouble margin() {
    if (limit.isEmpty()) {
      return limit;
    }
    double edge = limit.getAsDouble();
    double room = bound == Bound.AT_MOST ? edge - value : value - edge;
    return OptionalDouble.of(edge == 0 ? room : room / Math.abs(edge));
  }

  /** One unit for the value and the limit, so that the two compare at a glance. */
  public ShownUnit shownUnit(UnitSystem units) {
    double edge = limit.orElse(withheldLimit.orElse(0));
    return ShownUnit.of(measure, units, edge == 0 || !Double.isFinite(edge) ? value : edge);
  }

  /** The limit as people read it, such as "≤ 1.2 MPa". It is empty if there is no value either. */
  public String limitText(UnitSystem units) {
    OptionalDouble known = limit.isPresent() ? limit : withheldLimit;
    if (known.isEmpty()) {
      return Double.isNaN(value) ? "" : "none known";
    }
    return (bound == Bound.AT_MOST ? "≤ " : "≥ ") + shownUnit(units).text(known.getAsDouble());
  }

  /** The value in the unit of the limit, unless it would need an exponent there. */
  public String valueText(UnitSystem units) {
    String text = shownUnit(units).text(value);
    return text.matches("\\S*\\de.*") ? measure.of(value).in(units) : text;
  }

  /** An undefined value fails. */
  public Status status() {
    if (limit.isEmpty()) {
      return Status.NOT_CHECKED;
    }
    return margin().getAsDouble() >= -NOISE ? Status.PASSED : Status.FAILED;
  }
}
