package org.rosin.ui.chart;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Event;
import org.rosin.core.chart.Chart;
import org.rosin.core.chart.LineChart;
import org.rosin.graphics.ChartLayout;
import org.rosin.graphics.Picked;
import org.rosin.graphics.Readings;
import org.rosin.graphics.Scale;
import org.rosin.graphics.Span;

/** What the keyboard does on a chart. */
record ChartKeys(ChartCanvas canvas, CursorOverlay overlay) {
  private static final double ZOOM_STEP = 1.5;
  private static final double PAN_SHARE = 0.1;

  /** The least move of the cursor, so that a dense curve can be crossed. */
  private static final double STEP = 3;

  static void attach(ChartCanvas canvas, CursorOverlay overlay) {
    var keys = new ChartKeys(canvas, overlay);
    canvas.addListener(
        SWT.KeyDown, event -> canvas.chartLayout().ifPresent(layout -> keys.press(layout, event)));
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS
                    && event.detail != SWT.TRAVERSE_RETURN);
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(SWT.FocusOut, event -> overlay.setDown(Double.NaN));
    canvas.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(keys::name));
  }

  private void name(AccessibleEvent event) {
    event.result = canvas.chart().map(Chart::title).orElse("Chart");
  }

  private void press(ChartLayout layout, Event event) {
    event.doit = false;
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> moveHorizontally(layout, -1, event.stateMask);
      case SWT.ARROW_RIGHT -> moveHorizontally(layout, 1, event.stateMask);
      case SWT.ARROW_UP -> moveVertically(layout, -1, event.stateMask);
      case SWT.ARROW_DOWN -> moveVertically(layout, 1, event.stateMask);
      case SWT.HOME -> canvas.navigate(canvas.view().unzoomed());
      case SWT.ESC -> canvas.select(Optional.empty());
      case SWT.CR, SWT.KEYPAD_CR ->
          new Readings(layout).pick(across(layout), down(layout)).ifPresent(canvas::pick);
      default -> event.doit = !typed(layout, event.character);
    }
  }

  private boolean typed(ChartLayout layout, char key) {
    int curve = key - '1';
    if (key == '+' || key == '=' || key == '-') {
      canvas.zoom(layout, across(layout), down(layout), key == '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
    } else if (curve >= 0 && curve < Math.min(9, canvas.curves().size())) {
      canvas.navigate(canvas.view().toggled(canvas.curves().get(curve)));
    } else {
      return false;
    }
    return true;
  }

  /** The cursor's position, or the middle if it is out of view. */
  private double across(ChartLayout layout) {
    Scale x = layout.x();
    return x.span().contains(canvas.cursorX())
        ? x.position(canvas.cursorX())
        : (x.start() + x.end()) / 2;
  }

  private double down(ChartLayout layout) {
    Scale top = layout.ys().get(0);
    return Double.isNaN(overlay.down()) ? (top.start() + top.end()) / 2 : overlay.down();
  }

  private void moveHorizontally(ChartLayout layout, int sense, int modifiers) {
    Scale x = canvas.across(layout);
    if ((modifiers & SWT.MOD1) != 0) {
      Span moved = x.panned(-sense * PAN_SHARE * (x.end() - x.start()));
      canvas.navigate(canvas.view().withX(Optional.of(moved)));
      return;
    }
    double from = across(layout);
    Optional<Picked> next =
        new Readings(layout)
            .next(x.value(from + sense * STEP), sense > 0)
            .filter(point -> x.span().contains(point.x()));
    double height = down(layout);
    if (next.isPresent() && layout.figure().chart() instanceof LineChart) {
      Scale y = layout.ys().get(next.get().panel());
      height = y.span().contains(next.get().y()) ? y.position(next.get().y()) : height;
    }
    double to = next.map(Picked::x).orElse(x.value(from));
    overlay.setDown(height);
    canvas.moveCursor(to);
    if ((modifiers & SWT.SHIFT) != 0) {
      Span held = canvas.selection().orElse(Span.at(x.value(from)));
      canvas.select(Optional.of(new Span(Math.min(held.from(), to), Math.max(held.to(), to))));
    }
  }

  private void moveVertically(ChartLayout layout, int sense, int modifiers) {
    double height = down(layout);
    if ((modifiers & SWT.MOD1) != 0) {
      int panel = layout.panelAt(height).orElse(0);
      Scale y = canvas.up(layout, panel);
      canvas.navigate(
          canvas.view().withY(panel, y.panned(-sense * PAN_SHARE * (y.start() - y.end()))));
      return;
    }
    double lowest = layout.ys().get(layout.ys().size() - 1).start();
    overlay.setDown(
        Math.max(layout.ys().get(0).end(), Math.min(lowest, height + sense * 2 * STEP)));
    canvas.moveCursor(layout.x().value(across(layout)));
  }
}
