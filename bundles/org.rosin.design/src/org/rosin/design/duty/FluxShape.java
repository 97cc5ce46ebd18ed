package org.rosin.design.duty;

import java.util.function.DoubleUnaryOperator;
import org.rosin.mechanics.Peaks;
import org.rosin.mechanics.device.Contact;
import org.rosin.mechanics.device.Pad;
import org.rosin.thermal.Rig;

/** The radial distribution of the heat flux on a track, averaged around the circumference. */
record FluxShape(Contact contact, boolean roundPad) implements DoubleUnaryOperator {

  /** The intervals of the midpoint rule for the mean flux under a round pad. */
  private static final int RINGS = 64;

  static FluxShape of(Rig rig) {
    return new FluxShape(
        rig.pair().contact(), rig.statics().discPad().filter(Pad::round).isPresent());
  }

  /** Pressure times radius times the arc of lining there, up to a factor. */
  @Override
  public double applyAsDouble(double radius) {
    double flux = contact.uniformWear() ? 1 : radius;
    if (!roundPad) {
      return flux;
    }
    double centre = (contact.outerRadius() + contact.innerRadius()) / 2;
    double product = contact.outerRadius() * contact.innerRadius();
    return flux * Math.acos(Math.min(1, (radius * radius + product) / (2 * radius * centre)));
  }

  /** The highest flux over the mean one. */
  double concentration() {
    double inner = contact.innerRadius();
    double outer = contact.outerRadius();
    if (!roundPad) {
      return contact.uniformWear()
          ? 1
          : 1.5 * outer * (outer + inner) / (outer * outer + outer * inner + inner * inner);
    }
    double heat = 0;
    for (int i = 0; i < RINGS; i++) {
      double radius = inner + (outer - inner) * (i + 0.5) / RINGS;
      heat += applyAsDouble(radius) * radius / RINGS;
    }
    return Peaks.highest(this, inner + 1e-6 * (outer - inner), outer) * (outer + inner) / 2 / heat;
  }
}
