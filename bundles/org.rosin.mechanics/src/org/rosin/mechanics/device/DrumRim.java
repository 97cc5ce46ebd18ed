package org.rosin.mechanics.device;

import java.util.Optional;
import org.rosin.core.InputException;
import org.rosin.core.units.Measure;

/**
 * The rim of a drum as wide as its lining.
 *
 * @param arc the angle that all linings cover together
 */
public record DrumRim(boolean linedInside, double radius, double width, double arc) {
  public Body body(Walls walls) {
    if (!linedInside && walls.metal() > radius) {
      throw new InputException(
          "rotor-thickness", "must be at most the drum radius, {}.", Measure.LENGTH.of(radius));
    }
    if (linedInside && walls.lining() >= radius) {
      throw new InputException(
          "lining-thickness", "must be less than the drum radius, {}.", Measure.LENGTH.of(radius));
    }
    double inner = linedInside ? radius : radius - walls.metal();
    double outside = radius + (linedInside ? walls.metal() : walls.lining());
    double liningRadius = radius + (linedInside ? -0.5 : 0.5) * walls.lining();
    return Body.ring(
        inner,
        inner + walls.metal(),
        width,
        arc * liningRadius * walls.lining() * width,
        Math.PI * outside * outside * width);
  }

  public Optional<Contact> contact(Walls walls) {
    double swept = 2 * Math.PI * radius * width;
    return Optional.of(
        new Contact(
            linedInside ? Contact.Form.DRUM_LINED_INSIDE : Contact.Form.DRUM_LINED_OUTSIDE,
            1,
            radius,
            radius,
            width,
            swept,
            arc * radius * width,
            body(walls).metalVolume() / swept,
            walls.lining(),
            false));
  }

  /** Refuses linings that would overlap. */
  static void requireRoom(String input, int shoes, double wrap) {
    if (shoes * wrap > 2 * Math.PI * (1 + 1e-9)) {
      throw new InputException(
          input,
          "{} of {} each do not fit in a circle. It must be at most {}.",
          shoes,
          Measure.ANGLE.of(wrap),
          Measure.ANGLE.of(2 * Math.PI / shoes));
    }
  }
}
