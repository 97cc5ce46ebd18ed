package org.rosin.ui.run;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.rosin.ui.Messages;
import org.rosin.ui.Skin;
import org.rosin.ui.form.Forms;

/** The progress of a runner with a Cancel button; blank while nothing runs. */
public final class ProgressStrip extends Composite {
  private static final int STEPS = 1000;
  private static final int REFRESH_MS = 100;

  private final BackgroundRunner runner;
  private final ProgressBar bar;
  private final Label task;
  private final Runnable tick = this::refresh;

  public ProgressStrip(Composite parent, BackgroundRunner runner) {
    super(parent, SWT.NONE);
    this.runner = runner;
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 0).applyTo(this);
    Forms.fillWidth(this);
    bar = new ProgressBar(this, SWT.SMOOTH);
    bar.setMaximum(STEPS);
    task = Forms.fillWidth(new Label(this, SWT.NONE));
    task.setForeground(Skin.muted());
    Forms.button(this, "Cancel", "cancel", runner::cancel);
    runner.onChange(this, tick);
    refresh();
  }

  private void refresh() {
    if (isDisposed()) {
      return;
    }
    setVisible(runner.running());
    if (runner.running()) {
      bar.setSelection((int) (STEPS * runner.fraction()));
      task.setText(Messages.literal(runner.task()));
      getDisplay().timerExec(REFRESH_MS, tick);
    }
  }
}
