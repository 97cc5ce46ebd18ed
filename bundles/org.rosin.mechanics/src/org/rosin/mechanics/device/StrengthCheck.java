package org.rosin.mechanics.device;

import java.util.OptionalDouble;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.units.Amount;

/**
 * A stress or force against one of the device's own allowables.
 *
 * @param input the one to give if the check has no limit
 */
public record StrengthCheck(Check check, String input) {
  static StrengthCheck atMost(
      String name, String label, Amount value, OptionalDouble limit, String input, Phrase basis) {
    return new StrengthCheck(Check.atMost(name, label, value, limit, basis), input);
  }
}
