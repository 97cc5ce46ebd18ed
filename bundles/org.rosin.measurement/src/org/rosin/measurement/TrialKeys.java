package org.rosin.measurement;

import org.rosin.core.result.ResultKey;
import org.rosin.core.units.Measure;

/** The results of a trial that other code reads. */
public final class TrialKeys {
  public static final ResultKey ROWS = new ResultKey("rows", Measure.COUNT);
  public static final ResultKey APPLICATIONS = new ResultKey("applications", Measure.COUNT);

  private TrialKeys() {}
}
