package org.rosin.ui.chart;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.rosin.core.chart.BarChart;
import org.rosin.core.chart.Chart;
import org.rosin.core.chart.HeatMap;
import org.rosin.core.chart.LineChart;
import org.rosin.graphics.ChartLayout;
import org.rosin.graphics.Readings;
import org.rosin.graphics.Scale;
import org.rosin.graphics.Span;
import org.rosin.graphics.Theme;

/** What is painted over a chart without drawing it again: selection, zoom box, cursor, read-out. */
final class CursorOverlay {
  private static final int PADDING = 5;
  private static final int KEY = 12;

  private final ChartCanvas canvas;
  private double down = Double.NaN;
  private Optional<Rectangle> box = Optional.empty();

  CursorOverlay(ChartCanvas canvas) {
    this.canvas = canvas;
  }

  /** The height of the pointer, or of the keyboard's place; NaN while there is no read-out. */
  double down() {
    return down;
  }

  void setDown(double height) {
    down = height;
    canvas.redraw();
  }

  void setBox(Optional<Rectangle> dragged) {
    box = dragged;
    canvas.redraw();
  }

  void paint(GC gc, ChartLayout layout) {
    Theme theme = canvas.look().theme();
    gc.setAntialias(SWT.ON);
    canvas.selection().ifPresent(selected -> paintSelection(gc, layout, selected, theme));
    box.ifPresent(dragged -> shade(gc, dragged, theme));
    double x = layout.x().position(canvas.cursorX());
    if (x >= layout.x().start() - 0.5 && x <= layout.x().end() + 0.5 && box.isEmpty()) {
      paintCursor(gc, layout, (int) Math.round(x), theme);
    }
    if (canvas.isFocusControl()) {
      gc.setForeground(Images.colour(theme.tint(theme.accent(), 0.6)));
      gc.drawRectangle(0, 0, canvas.getSize().x - 1, canvas.getSize().y - 1);
    }
  }

  private static void paintSelection(GC gc, ChartLayout layout, Span selected, Theme theme) {
    Scale x = layout.x();
    double from = Math.max(selected.from(), x.span().from());
    double to = Math.min(selected.to(), x.span().to());
    if (from <= to) {
      int left = (int) x.position(from);
      for (Scale y : layout.ys()) {
        int height = (int) (y.start() - y.end());
        shade(gc, new Rectangle(left, (int) y.end(), (int) x.position(to) - left, height), theme);
      }
    }
  }

  private static void shade(GC gc, Rectangle area, Theme theme) {
    gc.setBackground(Images.colour(theme.accent()));
    gc.setForeground(Images.colour(theme.accent()));
    gc.setAlpha(50);
    gc.fillRectangle(area);
    gc.setAlpha(255);
    gc.drawRectangle(area);
  }

  private void paintCursor(GC gc, ChartLayout layout, int x, Theme theme) {
    Chart chart = layout.figure().chart();
    boolean map = chart instanceof HeatMap;
    gc.setForeground(Images.colour(map ? java.awt.Color.WHITE : theme.muted()));
    if (!(chart instanceof BarChart)) {
      layout.ys().forEach(y -> gc.drawLine(x, (int) y.end(), x, (int) y.start()));
    }
    if (Double.isNaN(down)) {
      return;
    }
    if (!(chart instanceof LineChart)) {
      gc.drawLine(x - 6, (int) down, x + 6, (int) down);
    }
    List<Readings.Line> lines = new Readings(layout).at(canvas.cursorX(), down, theme);
    for (Readings.Line line : lines) {
      gc.setBackground(Images.colour(line.colour()));
      line.spot().ifPresent(at -> gc.fillOval((int) at.getX() - 3, (int) at.getY() - 3, 8, 8));
    }
    if (!lines.isEmpty()) {
      paintReadOut(gc, lines, x, theme);
    }
  }

  private void paintReadOut(GC gc, List<Readings.Line> lines, int cursor, Theme theme) {
    int leading = gc.getFontMetrics().getHeight();
    int widest = lines.stream().mapToInt(line -> gc.stringExtent(line.text()).x).max().orElse(0);
    int indent = lines.stream().anyMatch(line -> line.spot().isPresent()) ? KEY : 0;
    int width = widest + indent + 2 * PADDING;
    int height = lines.size() * leading + 2 * PADDING;
    Point room = canvas.getSize();
    int left = Math.max(0, cursor + 14 + width < room.x ? cursor + 14 : cursor - 14 - width);
    int top = Math.max(0, Math.min((int) down + 14, room.y - height - 1));
    gc.setBackground(Images.colour(theme.paper()));
    gc.setAlpha(235);
    gc.fillRectangle(left, top, width, height);
    gc.setAlpha(255);
    gc.setForeground(Images.colour(theme.muted()));
    gc.drawRectangle(left, top, width, height);
    gc.setForeground(Images.colour(theme.ink()));
    int y = top + PADDING;
    for (Readings.Line line : lines) {
      if (line.spot().isPresent()) {
        gc.setBackground(Images.colour(line.colour()));
        gc.fillOval(left + PADDING, y + leading / 2 - 4, 8, 8);
      }
      gc.drawString(line.text(), left + PADDING + indent, y, true);
      y += leading;
    }
  }
}
