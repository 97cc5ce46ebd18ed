package org.rosin.design.drawing.sketch;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.rosin.graphics.Look;
import org.rosin.graphics.Text;

/** A finished drawing, with y down. */
public record Page(double width, double height, List<Part> parts, List<Placed> labels) {
  /** A caption in its place. */
  public record Placed(Caption caption, Ink ink, Rectangle2D box) {}

  /** Paints it magnified by a factor, in the middle of a room. */
  public void paint(
      Graphics2D target, double roomWidth, double roomHeight, double zoom, Look look) {
    Graphics2D graphics = Text.smooth(target);
    try {
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      graphics.translate((roomWidth - width * zoom) / 2, (roomHeight - height * zoom) / 2);
      graphics.scale(zoom, zoom);
      parts.forEach(part -> part.paint(graphics, look));
      labels.forEach(label -> label.caption.paint(graphics, label.box, label.ink, look));
    } finally {
      graphics.dispose();
    }
  }
}
