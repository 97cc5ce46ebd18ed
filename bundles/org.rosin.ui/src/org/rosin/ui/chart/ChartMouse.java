package org.rosin.ui.chart;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.rosin.graphics.ChartLayout;
import org.rosin.graphics.ChartView;
import org.rosin.graphics.Readings;
import org.rosin.graphics.Scale;
import org.rosin.graphics.Span;

/** What the mouse does on a chart. */
final class ChartMouse {
  private static final double WHEEL_STEP = 1.25;

  /** In pixels. A shorter drag is a click, and a thinner box zooms one axis only. */
  private static final int DRAG_THRESHOLD = 6;

  private final ChartCanvas canvas;
  private final CursorOverlay overlay;
  private @Nullable Drag drag;

  private enum Purpose {
    ZOOM,
    PAN,
    SELECT
  }

  /** Where a drag began, and the scales then. */
  private record Drag(Purpose purpose, int x, int y, int panel, Scale across, Scale up) {
    boolean wide(Event event) {
      return Math.abs(event.x - x) > DRAG_THRESHOLD;
    }

    boolean tall(Event event) {
      return Math.abs(event.y - y) > DRAG_THRESHOLD;
    }

    int endX(Event event) {
      return (int) Math.max(across.start(), Math.min(across.end(), event.x));
    }

    int endY(Event event) {
      return (int) Math.max(up.end(), Math.min(up.start(), event.y));
    }
  }

  private ChartMouse(ChartCanvas canvas, CursorOverlay overlay) {
    this.canvas = canvas;
    this.overlay = overlay;
  }

  static void attach(ChartCanvas canvas, CursorOverlay overlay) {
    var mouse = new ChartMouse(canvas, overlay);
    mouse.on(SWT.MouseDown, mouse::press);
    mouse.on(SWT.MouseMove, mouse::move);
    mouse.on(SWT.MouseUp, mouse::release);
    mouse.on(SWT.MouseWheel, mouse::wheel);
    mouse.on(SWT.MouseExit, (layout, event) -> mouse.leave());
    mouse.on(SWT.MouseDoubleClick, mouse::reset);
  }

  private void on(int type, BiConsumer<ChartLayout, Event> handler) {
    canvas.addListener(
        type, event -> canvas.chartLayout().ifPresent(l -> handler.accept(l, event)));
  }

  private void press(ChartLayout layout, Event event) {
    canvas.setFocus();
    if (event.button == 1) {
      layout.entryAt(event.x, event.y).map(canvas.view()::toggled).ifPresent(canvas::navigate);
    }
    if (event.button <= 2 && layout.inPanel(event.x, event.y)) {
      Purpose purpose =
          canvas.selects() && (event.stateMask & SWT.MOD1) == 0 ? Purpose.SELECT : Purpose.ZOOM;
      if (event.button == 2 || (event.stateMask & SWT.SHIFT) != 0) {
        purpose = Purpose.PAN;
      }
      int panel = layout.panelAt(event.y).orElseThrow();
      drag = new Drag(purpose, event.x, event.y, panel, layout.x(), layout.ys().get(panel));
    }
  }

  private void move(ChartLayout layout, Event event) {
    Drag held = drag;
    if (held == null) {
      hover(layout, event);
    } else if (held.purpose == Purpose.PAN) {
      overlay.setDown(Double.NaN);
      ChartView view = canvas.view().withX(Optional.of(held.across.panned(event.x - held.x)));
      // A panel that fits its data keeps doing so.
      boolean free = view.ys().containsKey(held.panel);
      canvas.navigate(free ? view.withY(held.panel, held.up.panned(event.y - held.y)) : view);
    } else if (held.wide(event) || held.tall(event)) {
      overlay.setBox(Optional.of(box(held, event)));
    }
  }

  private void hover(ChartLayout layout, Event event) {
    boolean onEntry = layout.entryAt(event.x, event.y).isPresent();
    canvas.setCursor(onEntry ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    if (layout.inPanel(event.x, event.y)) {
      overlay.setDown(event.y);
      canvas.moveCursor(layout.x().value(event.x));
    } else {
      leave();
    }
  }

  private void leave() {
    overlay.setDown(Double.NaN);
    canvas.leave();
  }

  private static Rectangle box(Drag held, Event event) {
    boolean selecting = held.purpose == Purpose.SELECT;
    Span x =
        held.wide(event) || selecting
            ? new Span(held.x, held.endX(event))
            : new Span(held.across.start(), held.across.end());
    Span y =
        held.tall(event) && !selecting
            ? new Span(held.y, held.endY(event))
            : new Span(held.up.start(), held.up.end());
    return new Rectangle(
        (int) x.from(), (int) y.from(), (int) (x.to() - x.from()), (int) (y.to() - y.from()));
  }

  private void release(ChartLayout layout, Event event) {
    Drag held = drag;
    drag = null;
    overlay.setBox(Optional.empty());
    if (held == null || held.purpose == Purpose.PAN) {
      return;
    }
    Optional<Span> x =
        Optional.of(held.across.between(held.x, held.endX(event))).filter(span -> held.wide(event));
    if (held.purpose == Purpose.SELECT) {
      canvas.select(x);
    } else {
      ChartView view = x.isPresent() ? canvas.view().withX(x) : canvas.view();
      canvas.navigate(
          held.tall(event)
              ? view.withY(held.panel, held.up.between(held.y, held.endY(event)))
              : view);
    }
    if (!held.wide(event) && !held.tall(event)) {
      new Readings(layout).pick(event.x, event.y).ifPresent(canvas::pick);
    }
  }

  private void reset(ChartLayout layout, Event event) {
    if (layout.inPanel(event.x, event.y)) {
      canvas.navigate(canvas.view().unzoomed());
    }
  }

  /** A turn that changes nothing is left to the page, which may scroll. */
  private void wheel(ChartLayout layout, Event event) {
    if (!layout.inPanel(event.x, event.y) || event.count == 0) {
      return;
    }
    ChartView before = canvas.view();
    double factor = event.count > 0 ? WHEEL_STEP : 1 / WHEEL_STEP;
    if ((event.stateMask & SWT.MOD1) != 0) {
      int panel = layout.panelAt(event.y).orElseThrow();
      canvas.navigate(before.withY(panel, canvas.up(layout, panel).zoomed(event.y, factor)));
    } else {
      canvas.zoom(layout, event.x, event.y, factor);
    }
    event.doit = before.equals(canvas.view());
  }
}
