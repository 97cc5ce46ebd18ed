package org.rosin.ui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.rosin.core.chart.Chart;
import org.rosin.core.chart.HeatMap;
import org.rosin.core.chart.LineChart;
import org.rosin.core.units.Measure;
import org.rosin.graphics.ChartFigure;
import org.rosin.graphics.ChartLayout;
import org.rosin.graphics.ChartView;
import org.rosin.graphics.Mark;
import org.rosin.graphics.Picked;
import org.rosin.graphics.Scale;
import org.rosin.graphics.Span;

/** Shows a chart with zoom, pan, a cursor and export. Values are in coherent SI. */
public final class ChartCanvas extends FigureCanvas {
  private final List<DoubleConsumer> cursorListeners = new ArrayList<>();
  private final List<Consumer<Optional<Span>>> rangeListeners = new ArrayList<>();
  private final List<Consumer<Optional<Span>>> selectionListeners = new ArrayList<>();
  private final List<Consumer<Picked>> pickListeners = new ArrayList<>();
  private final CursorOverlay overlay = new CursorOverlay(this);
  private ChartView view = ChartView.WHOLE;
  private Optional<ChartLayout> layout = Optional.empty();
  private Optional<Span> selection = Optional.empty();
  private double cursor = Double.NaN;

  public ChartCanvas(Composite parent) {
    super(parent);
    ChartMouse.attach(this, overlay);
    ChartKeys.attach(this, overlay);
  }

  /** Gives charts one cursor and one horizontal range. */
  public static void link(ChartCanvas... charts) {
    for (ChartCanvas leader : charts) {
      for (ChartCanvas follower : charts) {
        if (leader != follower) {
          leader.onCursor(follower::setCursorX);
          leader.onXRange(follower::setXRange);
        }
      }
    }
  }

  /** Shows a chart. One of the same name as the last keeps the zoom and the hidden curves. */
  public void setChart(Chart chart) {
    if (chart().filter(last -> !last.name().equals(chart.name())).isPresent()) {
      view = ChartView.WHOLE.withTitle(view.titled()).withMarks(view.marks());
    }
    setFigure(new ChartFigure(chart, view));
  }

  public Optional<Chart> chart() {
    return figure().filter(ChartFigure.class::isInstance).map(f -> ((ChartFigure) f).chart());
  }

  public ChartView view() {
    return view;
  }

  /** Where the picture on the screen has its parts. */
  public Optional<ChartLayout> chartLayout() {
    return layout.filter(last -> chart().isPresent());
  }

  public void setTitled(boolean titled) {
    setView(view.withTitle(titled));
  }

  public void setMarks(List<Mark> marks) {
    setView(view.withMarks(marks));
  }

  /** Empty shows all. Like every setter, it calls no listener. */
  public void setXRange(Optional<Span> range) {
    setView(view.withX(range));
  }

  /** NaN takes the cursor away. */
  public void setCursorX(double x) {
    cursor = x;
    redraw();
  }

  public double cursorX() {
    return cursor;
  }

  public void setSelection(Optional<Span> selected) {
    selection = selected;
    redraw();
  }

  public Optional<Span> selection() {
    return selection;
  }

  /** Hears of the user's moving the cursor. It stays where the pointer leaves it. */
  public void onCursor(DoubleConsumer listener) {
    cursorListeners.add(listener);
  }

  /** Hears of the user's zooming or panning. */
  public void onXRange(Consumer<Optional<Span>> listener) {
    rangeListeners.add(listener);
  }

  /** Lets a drag select a stretch of the horizontal axis; box zoom then takes Ctrl. */
  public void onSelection(Consumer<Optional<Span>> listener) {
    selectionListeners.add(listener);
  }

  /** Hears of a click, or Enter, on a point, cell or bar. */
  public void onPick(Consumer<Picked> listener) {
    pickListeners.add(listener);
  }

  @Override
  void painted(Optional<ChartLayout> painted) {
    layout = painted;
  }

  @Override
  void paintOver(GC gc) {
    chartLayout().ifPresent(shown -> overlay.paint(gc, shown));
  }

  /** The horizontal scale of the present view, which the picture may not have caught up with. */
  Scale across(ChartLayout shown) {
    return shown.x().over(view.x().orElseGet(shown.figure()::wholeX));
  }

  Scale up(ChartLayout shown, int panel) {
    Scale drawn = shown.ys().get(panel);
    return drawn.over(view.ys().getOrDefault(panel, drawn.span()));
  }

  /** Magnifies about a place; once all is in view again, the zoom is reset. */
  void zoom(ChartLayout shown, double x, double y, double factor) {
    Span next = across(shown).zoomed(x, factor);
    Scale whole = shown.x().over(shown.figure().wholeX());
    double length = whole.position(next.to()) - whole.position(next.from());
    if (factor < 1 && length >= (whole.end() - whole.start()) * 0.999) {
      navigate(view.unzoomed());
    } else if (shown.figure().chart() instanceof HeatMap map && map.x().measure() != Measure.TIME) {
      // A spectrogram keeps its frequencies, or seconds of a long recording would show a sliver.
      navigate(view.withX(Optional.of(next)).withY(0, up(shown, 0).zoomed(y, factor)));
    } else {
      navigate(view.withX(Optional.of(next)));
    }
  }

  /** The labels of the curves, which can be switched on and off. */
  List<String> curves() {
    return chart().orElse(null) instanceof LineChart lines
        ? lines.panels().stream()
            .flatMap(panel -> panel.curves().stream())
            .map(LineChart.Curve::label)
            .distinct()
            .toList()
        : List.of();
  }

  /** The cursor goes with the pointer, unless something else follows it. */
  void leave() {
    setCursorX(cursorListeners.isEmpty() ? Double.NaN : cursor);
  }

  void navigate(ChartView next) {
    boolean moved = !next.x().equals(view.x());
    setView(next);
    if (moved) {
      rangeListeners.forEach(listener -> listener.accept(next.x()));
    }
  }

  void moveCursor(double x) {
    setCursorX(x);
    cursorListeners.forEach(listener -> listener.accept(x));
  }

  boolean selects() {
    return !selectionListeners.isEmpty();
  }

  void select(Optional<Span> selected) {
    if (selects() && !selected.equals(selection)) {
      setSelection(selected);
      selectionListeners.forEach(listener -> listener.accept(selected));
    }
  }

  void pick(Picked picked) {
    pickListeners.forEach(listener -> listener.accept(picked));
  }

  private void setView(ChartView next) {
    if (!next.equals(view)) {
      view = next;
      chart().ifPresent(chart -> setFigure(new ChartFigure(chart, next)));
    }
  }
}
