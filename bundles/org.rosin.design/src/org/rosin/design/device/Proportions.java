package org.rosin.design.device;

import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.mechanics.device.Contact;
import org.rosin.study.advice.Choices;

/**
 * Warnings about a device that computes well but would hardly be built. The figures are Rosin's
 * own.
 */
final class Proportions {
  /** A caliper's piston over the radial height of its pad. */
  private static final double WIDEST_PISTON = 1.5;

  /** A lining on a drum over the drum's diameter. */
  private static final double WIDEST_LINING = 0.75;

  private Proportions() {}

  static void write(DesignCase design, ResultBuilder out) {
    design.contact().ifPresent(contact -> write(design, contact, out));
  }

  private static void write(DesignCase design, Contact contact, ResultBuilder out) {
    boolean drum =
        contact.form() == Contact.Form.DRUM_LINED_INSIDE
            || contact.form() == Contact.Form.DRUM_LINED_OUTSIDE;
    double diameter = 2 * contact.outerRadius();
    double piston = design.rating().pistonDiameter().orElse(0);
    if (drum && contact.width() > WIDEST_LINING * diameter) {
      out.add(
          Finding.warning(
                  Choices.OUT_OF_PROPORTION,
                  "The lining is {} wide on a drum of {} diameter. Such a drum bends, so the pressure is not even across the width.",
                  Measure.LENGTH.of(contact.width()),
                  Measure.LENGTH.of(diameter))
              .at("width"));
    }
    if (!drum && contact.coverage() < 0.5 && piston > WIDEST_PISTON * contact.width()) {
      out.add(
          Finding.warning(
                  Choices.OUT_OF_PROPORTION,
                  "A piston of {} presses on a pad that is only {} high. If the diameter stands for several pistons, give their number.",
                  Measure.LENGTH.of(piston),
                  Measure.LENGTH.of(contact.width()))
              .at("piston-diameter"));
    }
  }
}
