package org.rosin.graphics;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rosin.core.chart.LineChart.Curve;

/** The lines over a panel: the caption of its vertical axis, then the legend. */
final class PanelHeader {
  private static final double SAMPLE = 22;
  private static final double GAP = 12;

  private final String caption;
  private final List<Curve> curves;
  private final List<Rectangle2D> boxes = new ArrayList<>();
  private final double height;

  /**
   * Lays out the legend in at most {@code rows} rows. Entries that do not fit appear only in the
   * menu.
   */
  PanelHeader(String caption, List<Curve> curves, double width, int rows) {
    this.caption = Text.PLAIN.fit(caption, width - 2 * ChartFigure.MARGIN);
    boolean redundant = curves.size() == 1 && caption.startsWith(curves.get(0).label());
    this.curves = redundant ? List.of() : curves;
    double x = ChartFigure.MARGIN + Text.PLAIN.width(this.caption) + GAP;
    int row = 0;
    for (Curve curve : this.curves) {
      double wide =
          Math.min(SAMPLE + 5 + Text.PLAIN.width(curve.label()), width - 2 * ChartFigure.MARGIN);
      if (x + wide > width - ChartFigure.MARGIN) {
        if (row + 1 == rows) {
          break;
        }
        row++;
        x = ChartFigure.MARGIN;
      }
      boxes.add(new Rectangle2D.Double(x, row * Text.LINE, wide, Text.LINE));
      x += wide + GAP;
    }
    height = caption.isEmpty() && boxes.isEmpty() ? 0 : (row + 1) * Text.LINE + 6;
  }

  double height() {
    return height;
  }

  /** Draws above a panel's top, and returns where each entry went. */
  List<ChartLayout.Entry> draw(
      Graphics2D graphics, double bottom, Theme theme, Set<String> hidden) {
    double top = bottom - height;
    Text.PLAIN.draw(graphics, caption, ChartFigure.MARGIN, top, theme.ink());
    List<Pen> pens = Pen.of(curves, theme);
    List<ChartLayout.Entry> entries = new ArrayList<>();
    for (int i = 0; i < boxes.size(); i++) {
      Rectangle2D box = (Rectangle2D) boxes.get(i).clone();
      box.setRect(box.getX(), top + box.getY(), box.getWidth(), box.getHeight());
      String label = curves.get(i).label();
      boolean off = hidden.contains(label);
      graphics.setColor(theme.tint(pens.get(i).colour(), off ? 0.3 : 1));
      pens.get(i).sample(graphics, box.getX() + SAMPLE / 2, box.getCenterY(), SAMPLE);
      String fitted = Text.PLAIN.fit(label, box.getWidth() - SAMPLE - 4);
      double left = box.getX() + SAMPLE + 4;
      Text.PLAIN.draw(
          graphics, fitted, left, box.getY(), theme.tint(theme.ink(), off ? 0.45 : 0.85));
      if (off) {
        graphics.fill(new Rectangle2D.Double(left, box.getCenterY(), box.getMaxX() - left, 1));
      }
      entries.add(new ChartLayout.Entry(label, box));
    }
    return entries;
  }
}
