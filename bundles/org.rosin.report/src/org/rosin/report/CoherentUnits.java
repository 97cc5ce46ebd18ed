package org.rosin.report;

import java.util.Map;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.core.units.Numbers;
import org.rosin.core.units.UnitSystem;

/**
 * Units in which a formula holds with no conversion factor: metre, newton and second, or inch,
 * pound-force and second. Angles are in radians.
 */
public final class CoherentUnits {
  private static final Map<String, String> US =
      Map.ofEntries(
          Map.entry("m", "in"),
          Map.entry("m^2", "in^2"),
          Map.entry("m^3", "in^3"),
          Map.entry("m/s", "in/s"),
          Map.entry("m/s^2", "in/s^2"),
          Map.entry("m^3/s", "in^3/s"),
          Map.entry("kg", "lbf*s^2/in"),
          Map.entry("kg/m^3", "lbf*s^2/in^4"),
          Map.entry("kg*m^2", "lbf*in*s^2"),
          Map.entry("N", "lbf"),
          Map.entry("N*m", "lbf*in"),
          Map.entry("Pa", "psi"),
          Map.entry("J", "in*lbf"),
          Map.entry("W", "in*lbf/s"),
          Map.entry("J/m^2", "lbf/in"),
          Map.entry("W/m^2", "psi*in/s"),
          Map.entry("m^3/J", "in^2/lbf"),
          Map.entry("degC", "degF"),
          Map.entry("K", "degF"),
          Map.entry("1/K", "1/degF"),
          Map.entry("J/K", "in*lbf/degF"),
          Map.entry("W/K", "in*lbf/(s*degF)"),
          Map.entry("J/(kg*K)", "in^2/(s^2*degF)"),
          Map.entry("W/(m*K)", "lbf/(s*degF)"),
          Map.entry("W/(m^2*K)", "lbf/(in*s*degF)"),
          Map.entry("J^2/(m^4*K^2*s)", "lbf^2/(in^2*degF^2*s)"));

  private CoherentUnits() {}

  /** Number and unit, to four figures. */
  public static String text(Amount amount, UnitSystem units) {
    return (Numbers.format(number(amount, units)) + " " + unit(amount.measure(), units)).strip();
  }

  static double number(Amount amount, UnitSystem units) {
    String unit = ascii(amount.measure(), units);
    return unit.equals(amount.measure().coherentUnit())
        ? amount.value()
        : amount.measure().from(unit).fromSi(amount.value());
  }

  /** Typeset; empty for a plain number. */
  static String unit(Measure measure, UnitSystem units) {
    String unit = ascii(measure, units);
    return unit.equals("1") ? "" : Measure.typeset(unit);
  }

  private static String ascii(Measure measure, UnitSystem units) {
    String si = measure.coherentUnit();
    return units == UnitSystem.SI ? si : US.getOrDefault(si, si);
  }
}
