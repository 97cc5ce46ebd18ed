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

  private DesignKeys() {}
}
