package org.rosin.design.actuator;

import java.util.Optional;
import java.util.OptionalDouble;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Finding;
import org.rosin.core.units.Measure;

/**
 * The stroke that an actuator uses, and the stroke that it has.
 *
 * @param used NaN if the travel at the lining is not given
 * @param limit names the available stroke, to follow "against"
 */
public record Travel(double used, OptionalDouble available, String limit) {
  public Check check() {
    Check check =
        Check.atMost(
            "actuator-stroke",
            "Actuator stroke",
            Measure.LENGTH.of(used),
            available,
            Phrase.of(available.isPresent() ? "against {}" : "{} is not given", limit));
    return Double.isNaN(used)
        ? check.notChecked(Phrase.of("the travel at the lining is not given"))
        : check;
  }

  /** A stroke that is stated is a requirement, so it must be checked. */
  public Optional<Finding> open() {
    return Double.isNaN(used) && available.isPresent()
        ? Optional.of(
            Finding.incomplete(
                    "travel-unknown",
                    "The stroke cannot be checked, because the travel at the lining is not given.")
                .at("actuator.travel"))
        : Optional.empty();
  }
}
