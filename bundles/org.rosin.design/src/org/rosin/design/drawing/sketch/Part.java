package org.rosin.design.drawing.sketch;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.rosin.graphics.Look;
import org.rosin.graphics.Theme;

/**
 * One line or area.
 *
 * @param shade the share of the ink's colour that fills it; NaN for a line
 * @param input the name of the input that it shows, or empty
 */
public record Part(Shape shape, Ink ink, double shade, boolean outlined, String input) {
  private static final double HATCH_SPACING = 5;

  public static Part line(Shape shape, Ink ink, String input) {
    return new Part(shape, ink, Double.NaN, true, input);
  }

  public static Part area(Shape shape, Ink ink, String input) {
    return new Part(shape, ink, ink.shade(), true, input);
  }

  /** An input that ends in a dot stands for a whole row of a table. */
  static boolean isHighlighted(String input, Look look) {
    return input.endsWith(".")
        ? look.highlight().startsWith(input)
        : !input.isEmpty() && input.equals(look.highlight());
  }

  public Part moved(AffineTransform transform) {
    return new Part(transform.createTransformedShape(shape), ink, shade, outlined, input);
  }

  void paint(Graphics2D graphics, Look look) {
    Theme theme = look.theme();
    boolean highlighted = isHighlighted(input, look);
    Color colour = highlighted ? theme.accent() : ink.colour(theme);
    if (!Double.isNaN(shade)) {
      graphics.setColor(theme.tint(colour, shade));
      graphics.fill(shape);
    }
    if (ink == Ink.SECTION) {
      hatch(graphics, theme.tint(colour, 0.55));
    }
    if (outlined) {
      graphics.setColor(colour);
      graphics.setStroke(ink.stroke(highlighted));
      graphics.draw(shape);
    }
  }

  private void hatch(Graphics2D target, Color colour) {
    Rectangle2D box = shape.getBounds2D();
    var lines = new Path2D.Double();
    for (double x = box.getMinX(); x < box.getMaxX() + box.getHeight(); x += HATCH_SPACING) {
      lines.moveTo(x, box.getMinY());
      lines.lineTo(x - box.getHeight(), box.getMaxY());
    }
    var graphics = (Graphics2D) target.create();
    graphics.clip(shape);
    graphics.setColor(colour);
    graphics.setStroke(new BasicStroke(0.6f));
    graphics.draw(lines);
    graphics.dispose();
  }
}
