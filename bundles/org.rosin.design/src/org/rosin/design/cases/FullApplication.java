package org.rosin.design.cases;

import java.util.Optional;
import org.rosin.core.result.Finding;
import org.rosin.mechanics.drive.Slip;
import org.rosin.mechanics.drive.SlipResults;

/**
 * The machine's own stop or engagement: from its speed, at full actuation and at constant friction.
 *
 * @param name of the operating case, with the duty in which this friction is met
 */
public record FullApplication(String name, OperatingCase within, double mu, Slip slip) {
  static FullApplication of(OperatingCase within, String condition, double mu) {
    double perActuation = within.statics().loading(mu).torque();
    return new FullApplication(
        within.nameWith(condition),
        within,
        mu,
        Slip.of(within.train(), speed -> perActuation * within.actuationAt(speed)));
  }

  /** The error, if the load does not stop or the clutch does not lock. */
  public Optional<Finding> failure() {
    return SlipResults.failure(within.train(), slip, " (" + name + ")");
  }
}
