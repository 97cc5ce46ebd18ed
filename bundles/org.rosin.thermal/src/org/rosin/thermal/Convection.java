package org.rosin.thermal;

import java.util.OptionalDouble;

/** How a fluid takes heat from the metal. */
public sealed interface Convection {
  /**
   * Still air, moved only by the rotor.
   *
   * @param ventGap the width of the passages of a vented disc
   */
  record Air(double ventGap) implements Convection {}

  /**
   * A film coefficient that grows from its value at rest with a power of the speed.
   *
   * @param atSpeed its value at {@code speed}
   * @param area replaces the areas that follow from the geometry
   */
  record Typed(double atRest, double atSpeed, double speed, double exponent, OptionalDouble area)
      implements Convection {
    /** That of turbulent flow. */
    public static final double USUAL_EXPONENT = 0.8;

    public Typed(double atRest, double atSpeed, double speed, OptionalDouble area) {
      this(atRest, atSpeed, speed, USUAL_EXPONENT, area);
    }
  }

  /**
   * Oil that flows over the rubbing surface.
   *
   * @param conductance the flow's heat capacity rate times the effectiveness, W/K
   */
  record Oil(double conductance) implements Convection {}
}
