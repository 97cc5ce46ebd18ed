package org.rosin.thermal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A duty: its steps, run in order.
 *
 * @param cycles how often the steps are run; empty for as often as it takes to become periodic
 * @param hotTemperature the time that the bulk spends above it is summed in {@link
 *     DutyResult#hotTime}, with the cooling after the last step
 */
public record Schedule(
    List<Step> steps, OptionalInt cycles, double initialTemperature, double hotTemperature) {
  public Schedule(List<Step> steps, OptionalInt cycles, double initialTemperature) {
    this(steps, cycles, initialTemperature, Double.POSITIVE_INFINITY);
  }

  public Schedule {
    steps = List.copyOf(steps);
  }

  /**
   * An action, and the cooling around it.
   *
   * @param period the device cools after each repeat until this long after its start
   * @param startTemperature the device cools before each repeat until its bulk is no hotter
   * @param idleSpeed of the metal while it cools
   */
  public record Step(
      Action action,
      int repeats,
      OptionalDouble period,
      OptionalDouble startTemperature,
      double idleSpeed) {

    public static Step once(Action action) {
      return new Step(action, 1, OptionalDouble.empty(), OptionalDouble.empty(), 0);
    }
  }

  /** The actions that are shown: of a steady duty, those of the first and the steady cycle. */
  public long length() {
    return steps.stream().mapToLong(Step::repeats).sum() * cycles.orElse(2);
  }
}
