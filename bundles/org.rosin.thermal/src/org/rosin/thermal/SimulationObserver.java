package org.rosin.thermal;

/** Receives the time steps of a simulation. It must not change the state. */
interface SimulationObserver {
  SimulationObserver NONE = new SimulationObserver() {};

  /** Watching starts, or goes on after a stretch that was left out. */
  default void resume(Wall wall, double meshTime) {}

  /** A phase starts, at this time since the start of the duty. */
  default void start(double clock, SimulationState state) {}

  /** A step has ended at this time. */
  default void step(
      double clock,
      FilmConductances films,
      SimulationState start,
      SimulationState stage,
      SimulationState end) {}

  /** Watching stops for a while. */
  default void pause(Wall wall) {}
}
