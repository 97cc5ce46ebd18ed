package org.rosin.design.drawing.sketch;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.rosin.core.units.UnitSystem;
import org.rosin.graphics.Figure;
import org.rosin.graphics.Look;

/**
 * A drawing at the largest scale at which its views and their labels fit.
 *
 * @param views draws on a sheet; it is called for each scale that is tried
 * @param warning a line under the drawing, or empty
 * @param plain without dimensions, forces and labels
 */
public record Sketch(Consumer<DrawingSheet> views, String warning, boolean plain)
    implements Figure {
  /** A smaller room gets a reduced picture of this one, lettering and all. */
  private static final Vec LEAST = new Vec(500, 290);

  private static final Vec LEAST_PLAIN = new Vec(190, 140);
  private static final double MARGIN = 5;

  @Override
  public void paint(Graphics2D graphics, double width, double height, Look look) {
    Vec least = plain ? LEAST_PLAIN : LEAST;
    double zoom = Math.min(1, Math.min(width / least.x(), height / least.y()));
    if (zoom > 0.05) {
      page(width / zoom, height / zoom, look.units()).paint(graphics, width, height, zoom, look);
    }
  }

  public Page page(double width, double height, UnitSystem units) {
    Caption warned = Caption.note("", warning);
    double foot = warning.isEmpty() ? 0 : warned.size(units).y();
    var room =
        new Rectangle2D.Double(MARGIN, MARGIN, width - 2 * MARGIN, height - 2 * MARGIN - foot);
    // Bisection on the logarithm of the scale, in figure units to a metre.
    double fitting = -2;
    double tooLarge = 12;
    while (tooLarge - fitting > 0.002) {
      double middle = (fitting + tooLarge) / 2;
      if (sheet(middle, units).fits(room.width - 2, room.height - 2)) {
        fitting = middle;
      } else {
        tooLarge = middle;
      }
    }
    List<Part> parts = new ArrayList<>();
    List<Label> labels = sheet(fitting, units).arrange(room, parts);
    List<Page.Placed> placed = new ArrayList<>(LabelPlacer.place(labels, parts, room, units));
    if (!warning.isEmpty()) {
      var box = new Rectangle2D.Double(MARGIN, room.getMaxY(), warned.size(units).x(), foot);
      placed.add(new Page.Placed(warned, Ink.FORCE, box));
    }
    return new Page(width, height, parts, placed);
  }

  private DrawingSheet sheet(double logScale, UnitSystem units) {
    var sheet = new DrawingSheet(Math.pow(10, logScale), plain, units);
    views.accept(sheet);
    return sheet;
  }
}
