package org.rosin.ui.sound;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.Chart;
import org.rosin.core.chart.HeatMap;
import org.rosin.core.chart.LineChart;
import org.rosin.core.units.Measure;
import org.rosin.graphics.Span;
import org.rosin.sound.TimeView;
import org.rosin.ui.chart.ChartCanvas;
import org.rosin.ui.form.Forms;
import org.rosin.ui.run.BackgroundRunner;

/**
 * A chart that follows the timeline if its horizontal axis is time. While the view moves it is
 * redrawn from the current data, and finer detail is computed in the background.
 */
final class TimeChart {
  private final ChartCanvas canvas;
  private final Timeline timeline;
  private final BackgroundRunner runner;
  private Optional<TimeView> view = Optional.empty();
  private Optional<Span> detailed = Optional.empty();
  private boolean linked;

  /**
   * The last wheel event, kept until the pointer moves, so that the read-out follows the zooming
   * picture.
   */
  private Optional<Event> wheel = Optional.empty();

  /** Creates the canvas. {@code readOut} receives a description of the point under the pointer. */
  TimeChart(Composite parent, String id, Timeline timeline, Consumer<String> readOut) {
    this.timeline = timeline;
    canvas = Forms.id(Forms.fill(new ChartCanvas(parent)), id);
    runner = new BackgroundRunner(canvas, "Drawing");
    canvas.onXRange(range -> ifLinked(() -> timeline.setRange(range)));
    canvas.onCursor(time -> ifLinked(() -> timeline.setCursor(time)));
    timeline.onCursor(time -> ifLinked(() -> canvas.setCursorX(time)));
    timeline.onRange(() -> ifLinked(this::follow));
    canvas.addListener(SWT.MouseMove, event -> readAt(event).ifPresent(readOut));
    canvas.addListener(SWT.MouseWheel, event -> wheel = Optional.of(event));
    for (int type : List.of(SWT.MouseMove, SWT.MouseExit, SWT.KeyDown)) {
      canvas.addListener(type, event -> wheel = Optional.empty());
    }
    canvas.addListener(SWT.Paint, event -> wheel.flatMap(this::readAt).ifPresent(readOut));
  }

  private Optional<String> readAt(Event pointer) {
    return canvas.chartLayout().flatMap(layout -> ReadOut.at(layout, pointer.x, pointer.y));
  }

  private void ifLinked(Runnable action) {
    if (linked) {
      action.run();
    }
  }

  ChartCanvas canvas() {
    return canvas;
  }

  /** Shows a chart, which is the whole picture of the view if there is one. */
  void show(Chart chart, Optional<TimeView> zoomable) {
    runner.cancel();
    view = zoomable;
    detailed = Optional.empty();
    linked =
        chart instanceof HeatMap map
            ? overTime(map.x())
            : chart instanceof LineChart lines && overTime(lines.x());
    canvas.setChart(chart);
    canvas.setStale(false);
    ifLinked(this::follow);
  }

  private static boolean overTime(Axis axis) {
    return axis.measure() == Measure.TIME;
  }

  void say(String message) {
    runner.cancel();
    view = Optional.empty();
    linked = false;
    canvas.setMessage(message);
  }

  private void follow() {
    Optional<Span> range = timeline.range();
    canvas.setXRange(range);
    if (view.isEmpty() || runner.running() || hasDetailFor(range)) {
      return;
    }
    TimeView source = view.get();
    Span span = range.orElse(Span.ALL);
    runner.run(
        progress -> source.around(span.from(), span.to()),
        chart -> {
          detailed = range;
          canvas.setChart(chart);
          follow();
        });
  }

  /** Whether the current detail is fine enough for a span, and extends well beyond it. */
  private boolean hasDetailFor(Optional<Span> wanted) {
    if (wanted.isEmpty() || detailed.isEmpty()) {
      return wanted.equals(detailed);
    }
    Span has = detailed.get();
    Span needs = wanted.get();
    double width = has.to() - has.from();
    return needs.to() - needs.from() >= 0.75 * width
        && needs.from() >= has.from() - width / 4
        && needs.to() <= has.to() + width / 4;
  }
}
