package org.rosin.study;

import org.rosin.core.Progress;

/** The progress of one of several equal parts of a task. */
record PartialProgress(Progress whole, int part, int parts) implements Progress {
  @Override
  public boolean cancelled() {
    return whole.cancelled();
  }

  @Override
  public void report(double fraction, String task) {
    whole.report((part + fraction) / parts, task);
  }
}
