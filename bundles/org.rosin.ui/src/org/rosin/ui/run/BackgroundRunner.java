package org.rosin.ui.run;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.ui.Listeners;
import org.rosin.ui.Messages;

/**
 * Computes off the UI thread, one run at a time: a new run cancels the one before, whose outcome is
 * dropped. Take the snapshot before calling {@link #run}; the work must not touch a live document.
 */
public final class BackgroundRunner {
  /** The family of the jobs, by which a test waits for them. */
  public static final Object FAMILY = new Object();

  private final Display display;
  private final String name;
  private final Listeners listeners = new Listeners();
  private volatile @Nullable Run current;

  /** A runner that is cancelled when its owner is disposed. */
  public BackgroundRunner(Widget owner, String name) {
    this.display = owner.getDisplay();
    this.name = name;
    owner.addDisposeListener(event -> current = null);
  }

  /** As the other {@code run}, with bad input told in a dialog. */
  public <R> void run(Function<Progress, R> work, Consumer<R> done) {
    run(work, done, fault -> Messages.error(name + " did not finish", fault));
  }

  /** Starts the work. One of the consumers is called on the UI thread, unless it is cancelled. */
  public <R> void run(
      Function<Progress, R> work, Consumer<R> done, Consumer<InputException> failed) {
    var run =
        new Run(
            progress -> {
              R outcome = work.apply(progress);
              return () -> done.accept(outcome);
            },
            failed);
    current = run;
    listeners.fire();
    run.schedule();
  }

  public void cancel() {
    current = null;
    listeners.fire();
  }

  public boolean running() {
    return current != null;
  }

  /** The share of the present run that is done, from 0 to 1. */
  public double fraction() {
    Run run = current;
    return run == null ? 0 : run.fraction;
  }

  /** What is under way. */
  public String task() {
    Run run = current;
    return run == null || run.task.isEmpty() ? name : run.task;
  }

  /** Hears of every start, end and cancel. */
  public void onChange(Widget owner, Runnable listener) {
    listeners.add(owner, listener);
  }

  private final class Run extends Job implements Progress {
    private final Function<Progress, Runnable> work;
    private final Consumer<InputException> failed;
    private volatile double fraction;
    private volatile String task = "";

    Run(Function<Progress, Runnable> work, Consumer<InputException> failed) {
      super(name);
      this.work = work;
      this.failed = failed;
      setSystem(true);
    }

    @Override
    public boolean cancelled() {
      return current != this;
    }

    @Override
    public void report(double share, String what) {
      fraction = share;
      task = what;
    }

    @Override
    public boolean belongsTo(Object family) {
      return family == FAMILY;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      Runnable delivery = compute();
      if (!cancelled() && !display.isDisposed()) {
        display.asyncExec(
            () -> {
              if (!cancelled()) {
                BackgroundRunner.this.cancel();
                delivery.run();
              }
            });
      }
      return Status.OK_STATUS;
    }

    private Runnable compute() {
      try {
        checkCancelled();
        return work.apply(this);
      } catch (CancellationException e) {
        return () -> {};
      } catch (InputException e) {
        return () -> failed.accept(e);
      } catch (OutOfMemoryError e) {
        return () -> failed.accept(new InputException("", "There is not enough memory for this."));
      } catch (RuntimeException e) {
        ILog.of(BackgroundRunner.class).error(name + " failed", e);
        return () ->
            failed.accept(
                new InputException(
                    "", "This is a defect in Rosin, not in the input: {}", e.toString()));
      }
    }
  }
}
