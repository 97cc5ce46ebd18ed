package org.rosin.thermal;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * An interval of time over which the loads are smooth.
 *
 * @param load sets the torque and the accelerations of a state
 * @param origin the time of the last jump in the heat flux; the steps grow geometrically from there
 * @param initialStep the time scale of the first step after the origin
 * @param maxStep limits the steps where the load itself changes with time
 * @param speedRange the change of slip speed to resolve; 0 if the speeds are prescribed
 * @param eventFunction the phase ends when this falls to zero
 * @param abortCondition true once the phase can no longer reach its end, as when the device
 *     self-locks
 */
record Phase(
    Consumer<SimulationState> load,
    double origin,
    double initialStep,
    double maxStep,
    double speedRange,
    ToDoubleFunction<SimulationState> eventFunction,
    Predicate<SimulationState> abortCondition) {

  /** A phase whose load does not change with time. */
  Phase(
      Consumer<SimulationState> load,
      double origin,
      double initialStep,
      double speedRange,
      ToDoubleFunction<SimulationState> eventFunction,
      Predicate<SimulationState> abortCondition) {
    this(
        load,
        origin,
        initialStep,
        Double.POSITIVE_INFINITY,
        speedRange,
        eventFunction,
        abortCondition);
  }

  /** A phase with no event and no abort condition. */
  static Phase timed(Consumer<SimulationState> load, double origin, double initialStep) {
    return new Phase(load, origin, initialStep, 0, state -> 1, state -> false);
  }
}
