package org.rosin.core.result;

import java.util.HashMap;
import java.util.Map;
import org.rosin.core.units.Measure;

/** Writes results with their formulas. A result's symbol may be used in later formulas. */
public final class Worksheet {
  private final ResultBuilder out;
  private final Map<String, Quantity> symbols = new HashMap<>();

  public Worksheet(ResultBuilder out) {
    this.out = out;
  }

  public ResultBuilder out() {
    return out;
  }

  /** Gives a symbol its meaning and its value. */
  public Worksheet let(String symbol, String label, double value, Measure measure) {
    symbols.put(symbol, new Quantity(symbol, label, value, measure));
    return this;
  }

  /**
   * Adds a result.
   *
   * @param equation its symbol alone, or "symbol = formula" as in {@link Derivation}
   */
  public Worksheet put(String name, String label, double value, Measure measure, String equation) {
    out.put(name, label, value, measure);
    String[] sides = equation.split(" = ", 2);
    if (sides.length == 2) {
      out.add(new Derivation(name, sides[0], sides[1], symbols));
    }
    return let(sides[0], label, value, measure);
  }

  /** The same for a result that other code reads. */
  public Worksheet put(ResultKey key, String label, double value, String equation) {
    return put(key.name(), label, value, key.measure(), equation);
  }
}
