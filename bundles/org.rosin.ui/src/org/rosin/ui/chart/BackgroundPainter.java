package org.rosin.ui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.rosin.graphics.ChartFigure;
import org.rosin.graphics.ChartLayout;
import org.rosin.graphics.Figure;
import org.rosin.graphics.Look;
import org.rosin.graphics.Text;

/**
 * Keeps a canvas's picture. Figures are drawn off the UI thread, one at a time, and the last
 * picture stays up meanwhile; whatever was asked for in between is skipped.
 */
final class BackgroundPainter {
  private static final Executor BACKGROUND =
      Executors.newSingleThreadExecutor(
          work -> {
            var thread = new Thread(work, "Figures");
            thread.setDaemon(true);
            return thread;
          });

  private final Canvas canvas;
  private final Consumer<Optional<ChartLayout>> painted;
  private @Nullable Image image;
  private @Nullable Request shown;
  private boolean busy;
  private int zoom = 100;

  /** Figures are compared by identity, since a chart may be large. */
  private record Request(Figure figure, Point size, int zoom, Look look) {
    boolean sameAs(@Nullable Request other) {
      return other != null
          && figure == other.figure
          && size.equals(other.size)
          && zoom == other.zoom
          && look.equals(other.look);
    }
  }

  BackgroundPainter(Canvas canvas, Consumer<Optional<ChartLayout>> painted) {
    this.canvas = canvas;
    this.painted = painted;
    canvas.addDisposeListener(event -> clear());
  }

  /** Puts up the last picture, and orders a new one if it is out of date. */
  void paint(GC gc, Figure figure, Look look) {
    if (image != null) {
      gc.drawImage(image, 0, 0);
    }
    var request = new Request(figure, canvas.getSize(), zoom, look);
    if (!busy && !request.sameAs(shown)) {
      busy = true;
      Display display = canvas.getDisplay();
      BACKGROUND.execute(() -> draw(request, display));
    }
  }

  boolean shows(Figure figure, Look look) {
    return new Request(figure, canvas.getSize(), zoom, look).sameAs(shown);
  }

  void clear() {
    if (image != null) {
      image.dispose();
    }
    image = null;
    shown = null;
  }

  private void draw(Request request, Display display) {
    List<ChartLayout> layout = new ArrayList<>();
    Figure guarded =
        (graphics, width, height, look) -> {
          try {
            if (request.figure instanceof ChartFigure chart) {
              layout.add(chart.draw(graphics, width, height, look));
            } else {
              request.figure.paint(graphics, width, height, look);
            }
          } catch (RuntimeException e) {
            ILog.of(BackgroundPainter.class).error("A figure could not be drawn", e);
            Text.PLAIN.draw(graphics, "This could not be drawn.", 8, 8, look.theme().alert());
          }
        };
    ImageData data =
        Images.data(guarded, request.size.x, request.size.y, request.zoom, request.look);
    try {
      display.asyncExec(() -> show(request, data, layout.stream().findFirst()));
    } catch (SWTException e) {
      if (!display.isDisposed()) {
        throw e;
      }
    }
  }

  private void show(Request request, ImageData data, Optional<ChartLayout> layout) {
    busy = false;
    if (canvas.isDisposed()) {
      return;
    }
    clear();
    image =
        new Image(canvas.getDisplay(), (ImageDataProvider) asked -> scaled(request, data, asked));
    shown = request;
    painted.accept(layout);
    canvas.redraw();
  }

  /** SWT tells the zoom only by asking for it. The next picture is drawn for the finest. */
  private ImageData scaled(Request request, ImageData data, int asked) {
    zoom = Math.max(zoom, asked);
    return asked == request.zoom
        ? data
        : data.scaledTo(
            Math.max(1, Math.round(request.size.x * asked / 100f)),
            Math.max(1, Math.round(request.size.y * asked / 100f)));
  }
}
