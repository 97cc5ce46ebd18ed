package org.rosin.design.drawing;

import java.util.function.DoubleUnaryOperator;
import org.rosin.design.drawing.sketch.Caption;
import org.rosin.design.drawing.sketch.DrawingSheet;
import org.rosin.design.drawing.sketch.Ink;
import org.rosin.design.drawing.sketch.Shapes;
import org.rosin.design.drawing.sketch.Vec;
import org.rosin.design.drawing.sketch.View;
import org.rosin.mechanics.ResultKeys;
import org.rosin.mechanics.device.Walls;

/** What the drawings of all drums share. Lengths are in the units of the view. */
public final class DrumViews {
  private final DrawingSheet sheet;
  private final Subject subject;
  private final boolean linedInside;
  private final double metres;
  private final View view;
  private final double radius;

  /** Starts the end view with the drum's rim. */
  public DrumViews(DrawingSheet sheet, Subject subject, double metres, boolean linedInside) {
    this.sheet = sheet;
    this.subject = subject;
    this.linedInside = linedInside;
    this.metres = metres;
    view = sheet.view("");
    radius = view.scaled(metres);
    view.area(Ink.SECTION, Shapes.ring(radius, rimBack()));
    view.axes(Math.max(4, radius * 0.07));
  }

  public View view() {
    return view;
  }

  public double radius() {
    return radius;
  }

  /** The radius of the lining's back. */
  public double liningBack() {
    return radius + side() * view.scaled(subject.walls().lining());
  }

  /** The radius of the back of a shoe that carries the lining. */
  public double shoeBack() {
    return Math.max(0, liningBack() + side() * radius * 0.09);
  }

  /** The radius that clears the rim and its pressure diagrams. */
  public double clear() {
    return Math.max(0, rimBack() - side() * pressureHeight());
  }

  public void lining(double from, double to) {
    view.area(Ink.LINING, Shapes.sector(radius, liningBack(), from, to));
  }

  /**
   * A pressure diagram on the far side of the rim.
   *
   * @param share the pressure over the device's peak, from 0 to 1 of the way along the lining
   */
  public void pressure(Caption peak, double from, double to, DoubleUnaryOperator share) {
    view.pressure(
        peak,
        along -> Vec.polar(rimBack(), from + along * (to - from)),
        along ->
            Vec.polar(
                -side() * pressureHeight() * share.applyAsDouble(along),
                from + along * (to - from)));
  }

  /** A lining about an angle, whose pressure falls with the cosine from its middle. */
  public void symmetricLining(Caption peak, double middle, double wrap, double share) {
    double from = middle - wrap / 2;
    lining(from, from + wrap);
    pressure(peak, from, from + wrap, along -> share * Math.cos((along - 0.5) * wrap));
  }

  public void dimensionRadius(double angle) {
    view.radius("radius", "Radius", radius, angle, 0);
  }

  /** An arrow near the rim, on the side that the shoes leave free. */
  public void rotation(double middle, boolean clockwise) {
    double at = linedInside ? rimBack() + 9 : radius + view.scaled(subject.walls().lining()) + 12;
    view.rotation(at, middle, clockwise, subject.value(ResultKeys.TORQUE));
  }

  /**
   * Adds a cut through rim and lining, with the axis upright and at the left.
   *
   * @param band the thickness of a band behind the lining, or NaN
   */
  public void section(double width, double band) {
    Walls walls = subject.walls();
    double steel = Double.isNaN(band) ? 0 : band;
    double size = Math.max(width, walls.metal() + walls.lining() + steel);
    View cut = sheet.detail("Rim", 0.9 * metres / size, false);
    double wide = cut.scaled(width);
    double rim = -side() * cut.scaled(walls.metal());
    double lining = side() * cut.scaled(walls.lining());
    double back = lining + cut.scaled(steel);
    cut.area(Ink.SECTION, Shapes.box(0, 0, rim, wide));
    cut.area(Ink.LINING, Shapes.box(0, 0, lining, wide));
    double right = Math.max(rim, back);
    cut.length("width", "Width", new Vec(right, 0), new Vec(right, wide), Vec.RIGHT, right + 12);
    cut.length("rotor-thickness", "Rim", new Vec(0, wide), new Vec(rim, wide), Vec.UP, wide + 10);
    cut.length("lining-thickness", "Lining", Vec.ORIGIN, new Vec(lining, 0), Vec.DOWN, 10);
    if (steel > 0) {
      cut.area(Ink.PART, Shapes.box(lining, 0, back, wide));
      cut.thickness(
          "band-thickness",
          "Band",
          new Vec(back, wide / 2),
          Vec.LEFT,
          back - lining,
          lining - rim + 8);
    }
  }

  /** 1 if the lining lies outside the rubbing surface, else -1. */
  private double side() {
    return linedInside ? -1 : 1;
  }

  private double rimBack() {
    return radius - side() * view.scaled(subject.walls().metal());
  }

  private double pressureHeight() {
    return linedInside ? 0.2 * radius : Math.max(0.04 * radius, 0.22 * rimBack());
  }
}
