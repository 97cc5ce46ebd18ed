package org.rosin.mechanics.device;

import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;

/**
 * A lining that is pressed radially on to a drum. Its pressure is proportional to the cosine of the
 * angle from its middle, as for the pivoted shoe in Shigley's Mechanical Engineering Design. An
 * unknown width or wrap is NaN.
 */
public record SymmetricLining(double radius, double width, double wrap) {
  /** Torque over normal force, radius and friction coefficient: 1 for a short block. */
  public double gain() {
    return Double.isNaN(wrap) ? 1 : 4 * Math.sin(wrap / 2) / (wrap + Math.sin(wrap));
  }

  /** Normal force over peak pressure. */
  public double bearingArea() {
    return width * radius * (wrap + Math.sin(wrap)) / 2;
  }

  /** Defines r, b and w. */
  Worksheet define(Worksheet sheet) {
    return sheet
        .let("r", "Drum radius", radius, Measure.LENGTH)
        .let("b", "Lining width", width, Measure.LENGTH)
        .let("w", "Wrap angle", wrap, Measure.ANGLE);
  }

  /** Writes the peak pressure, where it is known, under the normal force with this symbol. */
  void explainPressure(Worksheet sheet, String suffix, String label, String symbol, double force) {
    if (!Double.isNaN(bearingArea())) {
      sheet
          .put(
              "max-pressure" + suffix,
              label,
              force / bearingArea(),
              Measure.PRESSURE,
              "p_max" + suffix.replace("-", "") + " = 2 * " + symbol + " / (b * r * (w + sin(w)))")
          .out()
          .assume(
              "The pressure peaks in the middle of a lining and falls with the cosine of the angle. The peak is reported, not the mean on the projected area.");
    }
  }

  DrumRim rim(boolean linedInside, int shoes) {
    return new DrumRim(linedInside, radius, width, shoes * wrap);
  }
}
