package org.rosin.mechanics;

import org.rosin.core.result.ResultKey;
import org.rosin.core.units.Measure;

/** The results of statics and motion that other code reads. */
public final class ResultKeys {
  public static final ResultKey FORCE = new ResultKey("force", Measure.FORCE);
  public static final ResultKey TORQUE = new ResultKey("torque", Measure.TORQUE);
  public static final ResultKey MAX_PRESSURE = new ResultKey("max-pressure", Measure.PRESSURE);
  public static final ResultKey TIGHT_TENSION = new ResultKey("tight-tension", Measure.FORCE);
  public static final ResultKey SLACK_TENSION = new ResultKey("slack-tension", Measure.FORCE);
  public static final ResultKey TANGENTIAL_FORCE = new ResultKey("tangential-force", Measure.FORCE);
  public static final ResultKey HOLDING_FORCE = new ResultKey("holding-force", Measure.FORCE);
  public static final ResultKey BEARING_STRESS = new ResultKey("bearing-stress", Measure.PRESSURE);
  public static final ResultKey SLIP_TIME = new ResultKey("slip-time", Measure.TIME);
  public static final ResultKey ENERGY = new ResultKey("energy", Measure.ENERGY);
  public static final ResultKey PEAK_POWER = new ResultKey("peak-power", Measure.POWER);
  public static final ResultKey EFFECTIVE_INERTIA =
      new ResultKey("effective-inertia", Measure.INERTIA);

  private ResultKeys() {}
}
