package org.rosin.design.drawing.sketch;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.rosin.core.units.UnitSystem;

/**
 * A caption that has yet to find its place.
 *
 * @param anchors points of the thing that it names, the best first
 * @param direction the side on which it would rather stand
 */
record Label(Caption caption, Ink ink, List<Vec> anchors, Vec direction) {
  static final double NEAR = 3;

  /** A box that lies a gap away from a point, in a direction. */
  static Rectangle2D box(Vec from, Vec direction, double gap, Vec size) {
    var shift = new Vec(size.x() * lean(direction.x()), size.y() * lean(direction.y()));
    Vec corner = from.plus(direction, gap).plus(shift, 0.5).plus(size, -0.5);
    return new Rectangle2D.Double(corner.x(), corner.y(), size.x(), size.y());
  }

  /** In a slanting direction the box turns a corner to the point, else an edge. */
  private static double lean(double component) {
    return Math.max(-1, Math.min(1, 1.5 * component));
  }

  Rectangle2D wanted(UnitSystem units) {
    return box(anchors.get(0), direction, NEAR, caption.size(units));
  }

  /** On the page, whose y is down, when the view's origin is at a place. */
  Label onPage(Vec origin) {
    List<Vec> moved =
        anchors.stream().map(at -> new Vec(origin.x() + at.x(), origin.y() - at.y())).toList();
    return new Label(caption, ink, moved, new Vec(direction.x(), -direction.y()));
  }
}
