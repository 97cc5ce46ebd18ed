package org.rosin.core.result;

import org.rosin.core.units.Measure;

/**
 * Names a quantity of a {@link Result}, for the code that writes it and the code that reads it.
 *
 * @param name the command-line and JSON name, such as {@code max-pressure}
 */
public record ResultKey(String name, Measure measure) {
  /** The same quantity for one of several parts, such as {@code max-pressure-2} for shoe 2. */
  public ResultKey ofPart(int number) {
    return new ResultKey(name + "-" + number, measure);
  }

  /** Whether a quantity is the one that this key names. */
  public boolean matches(Quantity quantity) {
    return quantity.name().equals(name) && quantity.measure() == measure;
  }
}
