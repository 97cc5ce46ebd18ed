package org.rosin.design;

import org.rosin.core.result.ResultKey;
import org.rosin.core.units.Measure;
import org.rosin.mechanics.ResultKeys;

/** The results of a design that other code reads, besides those of {@link ResultKeys}. */
public final class DesignKeys {
  public static final ResultKey MASS = new ResultKey("mass", Measure.MASS);
  public static final ResultKey VOLUME = new ResultKey("volume", Measure.VOLUME);
  public static final ResultKey REQUIRED_TORQUE = new ResultKey("required-torque", Measure.TORQUE);
  public static final ResultKey START_SPEED = new ResultKey("start-speed", Measure.ANGULAR_SPEED);
  public static final ResultKey DISTANCE = new ResultKey("distance", Measure.DISTANCE);
  public static final ResultKey PEAK_DECELERATION =
      new ResultKey("peak-deceleration", Measure.ACCELERATION);
  public static final ResultKey DECELERATION = new ResultKey("deceleration", Measure.ACCELERATION);
  public static final ResultKey PEAK_SURFACE_TEMPERATURE =
      new ResultKey("peak-surface-temperature", Measure.TEMPERATURE);
  public static final ResultKey PEAK_BULK_TEMPERATURE =
      new ResultKey("peak-bulk-temperature", Measure.TEMPERATURE);
  public static final ResultKey PERMISSIBLE_RATE =
      new ResultKey("permissible-rate", Measure.HOURLY_RATE);
  public static final ResultKey LINING_LIFE = new ResultKey("lining-life", Measure.NUMBER);
  public static final ResultKey ENERGY_BALANCE_ERROR =
      new ResultKey("energy-balance-error", Measure.NUMBER);

  public static final ResultKey EQUIVALENT_INERTIA =
      new ResultKey("equivalent-inertia", Measure.INERTIA);
  public static final ResultKey LOAD_TORQUE = new ResultKey("load-torque", Measure.TORQUE);
  public static final ResultKey HOLDING_LOAD = new ResultKey("holding-load", Measure.TORQUE);
  public static final ResultKey REVOLUTIONS = new ResultKey("revolutions", Measure.NUMBER);

  // The names of a duty's charts.
  public static final String HEAT_CHART = "heat";
  public static final String FRICTION_CHART = "friction-torque";
  public static final String HOTTEST_APPLICATION_CHART = "hottest-application";
  public static final String APPLICATIONS_CHART = "applications";
  public static final String DISC_SURFACE_CHART = "disc-surface";

  private DesignKeys() {}
}
