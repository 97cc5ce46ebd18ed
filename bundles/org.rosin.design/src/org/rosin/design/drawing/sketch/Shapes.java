package org.rosin.design.drawing.sketch;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Outlines. Arcs and sectors are about the origin unless a centre is given. */
public final class Shapes {
  private static final double STEP = Math.toRadians(4);

  private Shapes() {}

  public static Path2D line(Vec... points) {
    return line(List.of(points));
  }

  public static Path2D line(List<Vec> points) {
    var path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    path.moveTo(points.get(0).x(), points.get(0).y());
    points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
    return path;
  }

  public static Shape polygon(Vec... corners) {
    return polygon(List.of(corners));
  }

  public static Shape polygon(List<Vec> corners) {
    Path2D path = line(corners);
    path.closePath();
    return path;
  }

  public static Shape box(double x1, double y1, double x2, double y2) {
    return polygon(new Vec(x1, y1), new Vec(x2, y1), new Vec(x2, y2), new Vec(x1, y2));
  }

  public static Shape circle(Vec centre, double radius) {
    return new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
  }

  /** Points from one angle to another, at a radius that may depend on the angle. */
  public static List<Vec> arc(Vec centre, DoubleUnaryOperator radius, double from, double to) {
    int steps = (int) Math.max(2, Math.ceil(Math.abs(to - from) / STEP));
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> from + (to - from) * i / steps)
        .mapToObj(angle -> centre.plus(Vec.polar(radius.applyAsDouble(angle), angle)))
        .toList();
  }

  public static List<Vec> arc(double radius, double from, double to) {
    return arc(Vec.ORIGIN, angle -> radius, from, to);
  }

  public static Shape ring(double inner, double outer) {
    var path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    // The hole runs the other way round, since a clip in SVG loses the winding rule.
    path.append(
        circle(Vec.ORIGIN, inner).getPathIterator(AffineTransform.getScaleInstance(1, -1)), false);
    path.append(circle(Vec.ORIGIN, outer), false);
    return path;
  }

  /** A whole turn or more is a ring. */
  public static Shape sector(double inner, double outer, double from, double to) {
    return Math.abs(to - from) >= 2 * Math.PI - 1e-9
        ? ring(inner, outer)
        : between(arc(inner, from, to), arc(outer, from, to));
  }

  /** The area between two lines that run the same way. */
  public static Shape between(List<Vec> one, List<Vec> other) {
    var corners = new ArrayList<>(other);
    Collections.reverse(corners);
    corners.addAll(one);
    return polygon(corners);
  }

  /** An arrowhead with its point at the tip. */
  public static Shape head(Vec tip, Vec direction, double length) {
    Vec base = tip.plus(direction, -length);
    Vec side = direction.normal();
    return polygon(tip, base.plus(side, length * 0.27), base.plus(side, -length * 0.27));
  }
}
