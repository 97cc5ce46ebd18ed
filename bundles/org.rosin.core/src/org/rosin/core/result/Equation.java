package org.rosin.core.result;

import java.util.ArrayList;
import java.util.List;
import org.rosin.core.units.Measure;

/**
 * The last step to the value of a {@link Check}. It is cheap to make, since every operating case
 * has one; {@link #derive} reads it for the case that governs.
 *
 * @param text "symbol = formula", with a formula as in {@link Derivation}
 * @param terms each named by its symbol
 */
public record Equation(String text, List<Quantity> terms) {

  public Equation {
    terms = List.copyOf(terms);
  }

  public static Equation of(String text) {
    return new Equation(text, List.of());
  }

  /** Gives a symbol its meaning and its value. */
  public Equation where(String symbol, String label, double value, Measure measure) {
    var all = new ArrayList<>(terms);
    all.add(new Quantity(symbol, label, value, measure));
    return new Equation(text, all);
  }

  /** A result that holds the quantity and this formula for it. */
  public Result derive(Quantity quantity) {
    var sheet = new Worksheet(Result.builder());
    terms.forEach(term -> sheet.let(term.name(), term.label(), term.value(), term.measure()));
    return sheet
        .put(quantity.name(), quantity.label(), quantity.value(), quantity.measure(), text)
        .out()
        .build();
  }
}
