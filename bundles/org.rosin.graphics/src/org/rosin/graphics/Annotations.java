package org.rosin.graphics;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosin.core.chart.BarChart;
import org.rosin.core.chart.LineChart;

/** Draws limits, marks and bars in a panel, with labels that keep clear of each other. */
final class Annotations {
  private static final BasicStroke LIMIT =
      new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {5, 4}, 0);
  private static final double RING = 7;

  private final Graphics2D graphics;
  private final PanelPlot panelPlot;
  private final Theme theme;
  private final Rectangle2D area;
  private final List<Rectangle2D> taken = new ArrayList<>();

  Annotations(Graphics2D graphics, PanelPlot panelPlot) {
    this.graphics = graphics;
    this.panelPlot = panelPlot;
    theme = panelPlot.theme();
    area = panelPlot.area();
  }

  void limit(LineChart.Limit limit) {
    Scale scale = limit.onHorizontalAxis() ? panelPlot.x() : panelPlot.y();
    double at = scale.position(limit.value());
    if (!(Math.abs(scale.clamp(at) - at) < 0.5)) {
      return;
    }
    Line2D line =
        limit.onHorizontalAxis()
            ? new Line2D.Double(at, area.getMinY(), at, area.getMaxY())
            : new Line2D.Double(area.getMinX(), at, area.getMaxX(), at);
    graphics.setColor(theme.alert());
    graphics.setStroke(LIMIT);
    graphics.draw(line);
    label(limit.label(), line.getBounds2D(), theme.alert());
  }

  void mark(Mark mark, boolean labelled) {
    Rectangle2D box = box(mark.x(), mark.y());
    if (box == null) {
      return;
    }
    Shape shape = box;
    if (mark.x().from() == mark.x().to() && mark.y().from() == mark.y().to()) {
      shape = new Ellipse2D.Double(box.getX() - RING, box.getY() - RING, 2 * RING, 2 * RING);
    }
    graphics.setColor(theme.paper());
    graphics.setStroke(new BasicStroke(3));
    graphics.draw(shape);
    graphics.setColor(theme.alert());
    graphics.setStroke(new BasicStroke(1.4f));
    graphics.draw(shape);
    if (labelled) {
      label(mark.label(), shape.getBounds2D(), theme.alert());
    }
  }

  void bar(BarChart.Bar bar, int index) {
    Rectangle2D box = box(new Span(bar.from(), bar.to()), new Span(-index - 0.32, -index + 0.32));
    if (box == null) {
      return;
    }
    double half = Math.min(box.getHeight() / 2, 12);
    box.setRect(box.getX(), box.getCenterY() - half, Math.max(2, box.getWidth()), 2 * half);
    graphics.setColor(theme.tint(theme.accent(), 0.75));
    graphics.fill(box);
    String text = Readings.bar(bar, panelPlot.x());
    double width = Text.PLAIN.width(text);
    double top = box.getCenterY() - Text.LINE / 2;
    if (box.getHeight() < Text.SIZE * 0.64) {
      return;
    }
    if (box.getMaxX() + width + 6 < area.getMaxX()) {
      Text.PLAIN.draw(graphics, text, box.getMaxX() + 4, top, theme.ink());
    } else if (box.getHeight() >= Text.SIZE && box.getWidth() > width + 8) {
      Text.PLAIN.draw(graphics, text, box.getMaxX() - width - 4, top, theme.paper());
    } else if (box.getMinX() - width - 6 > area.getMinX()) {
      Text.PLAIN.draw(graphics, text, box.getMinX() - width - 4, top, theme.ink());
    }
  }

  /** The part of a rectangle that is in view, if any. */
  private @Nullable Rectangle2D box(Span x, Span y) {
    Span across = visible(x, panelPlot.x());
    Span up = visible(y, panelPlot.y());
    return across == null || up == null
        ? null
        : new Rectangle2D.Double(
            across.from(), up.from(), across.to() - across.from(), up.to() - up.from());
  }

  private static @Nullable Span visible(Span span, Scale scale) {
    double from = Math.max(span.from(), scale.span().from());
    double to = Math.min(span.to(), scale.span().to());
    return from <= to ? new Span(scale.position(from), scale.position(to)) : null;
  }

  /**
   * Draws a label at the first free place beside its target. If there is none, the label is left
   * out.
   */
  private void label(String label, Rectangle2D target, Color colour) {
    if (label.isEmpty()) {
      return;
    }
    String text = Text.PLAIN.fit(label, area.getWidth() - 10);
    double width = Text.PLAIN.width(text) + 4;
    for (Point2D place : places(target, width)) {
      var box = new Rectangle2D.Double(place.getX(), place.getY(), width, Text.LINE);
      if (area.contains(box) && taken.stream().noneMatch(box::intersects)) {
        taken.add(box);
        graphics.setColor(theme.veil());
        graphics.fill(box);
        Text.PLAIN.draw(graphics, text, box.x + 2, box.y, colour);
        return;
      }
    }
  }

  private static List<Point2D> places(Rectangle2D target, double width) {
    List<Point2D> places = new ArrayList<>();
    for (double x = target.getMaxX() - width - 2; x >= target.getMinX(); x -= 12) {
      places.add(new Point2D.Double(x, target.getMinY() - Text.LINE - 1));
      places.add(new Point2D.Double(x, target.getMinY() + 2));
    }
    for (double y = target.getMinY() + 2; y <= target.getMaxY() + 2; y += Text.LINE) {
      places.add(new Point2D.Double(target.getMaxX() + 3, y));
      places.add(new Point2D.Double(target.getMinX() - width - 3, y));
    }
    places.add(new Point2D.Double(target.getMaxX() + 3, target.getMinY() - Text.LINE));
    places.add(new Point2D.Double(target.getMinX() - width - 3, target.getMinY() - Text.LINE));
    return places;
  }
}
