package org.rosin.ui;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Debounces an action: it runs once the user has paused in typing. */
public final class Debouncer {
  private static final int PAUSE_MS = 250;
  private static final Set<Debouncer> WAITING = new LinkedHashSet<>();

  private final Display display;
  private final Runnable action;
  private final Runnable timer = this::flush;

  public Debouncer(Widget owner, Runnable action) {
    this.display = owner.getDisplay();
    this.action = action;
    owner.addDisposeListener(event -> WAITING.remove(this));
  }

  /** Runs every waiting action now, as before a save. */
  public static void flushAll() {
    List.copyOf(WAITING).forEach(Debouncer::flush);
  }

  /** Runs an action again and again, for as long as its owner lives. */
  public static void repeat(Widget owner, int periodMs, Runnable action) {
    owner
        .getDisplay()
        .timerExec(
            periodMs,
            () -> {
              if (!owner.isDisposed()) {
                repeat(owner, periodMs, action);
                action.run();
              }
            });
  }

  public void restart() {
    WAITING.add(this);
    display.timerExec(PAUSE_MS, timer);
  }

  /** Waits with no timer, until a flush. */
  public void hold() {
    WAITING.add(this);
  }

  public void cancel() {
    WAITING.remove(this);
  }

  public boolean waiting() {
    return WAITING.contains(this);
  }

  /** Runs the action now, if it is waiting. */
  public void flush() {
    if (WAITING.remove(this)) {
      action.run();
    }
  }
}
