package org.rosin.design.kinds;

import org.rosin.design.drawing.DeviceDrawing;
import org.rosin.design.drawing.Subject;
import org.rosin.design.drawing.sketch.DrawingSheet;
import org.rosin.design.drawing.sketch.Ink;
import org.rosin.design.drawing.sketch.Shapes;
import org.rosin.design.drawing.sketch.Vec;
import org.rosin.design.drawing.sketch.View;
import org.rosin.mechanics.ResultKeys;
import org.rosin.mechanics.device.ConeStatics;
import org.rosin.mechanics.device.Pad;

/** A cone that is pushed rightwards into its cup: its face, and a cut along the axis. */
record ConeDrawing(ConeStatics statics, Subject subject) implements DeviceDrawing {
  @Override
  public void draw(DrawingSheet sheet) {
    Pad pad = statics.pad();
    View view = sheet.view(statics.faces() == 1 ? "" : "1 of " + statics.faces() + " cones");
    double outer = view.scaled(pad.outer());
    double inner = view.scaled(pad.inner());
    double length = (outer - inner) / Math.tan(statics.halfAngle());
    double web = 0.06 * outer;
    double shaft = Math.min(0.13 * outer, 0.6 * inner);
    double cupWeb = length + 1.6 * web;
    for (int side : new int[] {1, -1}) {
      half(view, side, length, shaft);
    }
    view.area(Ink.PART, Shapes.box(-0.3 * outer, -shaft, length / 2, shaft));
    view.area(Ink.FACE, Shapes.box(cupWeb, -shaft, cupWeb + 0.35 * outer, shaft));
    view.line(Ink.CENTRE, Shapes.line(new Vec(-0.3 * outer, 0), new Vec(cupWeb + 0.42 * outer, 0)));
    view.push(
        subject.force("force", "Force", ResultKeys.FORCE),
        Pistons.draw(view, subject, new Vec(-0.3 * outer, 0)),
        Vec.RIGHT);
    annotate(view, new Vec(0, outer), new Vec(length, inner));
    PadFace.draw(sheet.detail("Face", 0.7 * Math.max(1, length / outer / 4), false), pad, subject);
  }

  /** Away from the axis, at right angles to the rubbing surface of the upper or lower half. */
  private Vec normal(int side) {
    return new Vec(Math.sin(statics.halfAngle()), side * Math.cos(statics.halfAngle()));
  }

  private void half(View view, int side, double length, double shaft) {
    double outer = view.scaled(statics.pad().outer());
    double metal = view.scaled(subject.walls().metal());
    double lining = view.scaled(subject.walls().lining());
    double web = 0.06 * outer;
    var wide = new Vec(0, side * outer);
    var narrow = new Vec(length, side * view.scaled(statics.pad().inner()));
    Vec normal = normal(side);
    double cupWeb = length + 1.6 * web;
    Vec root = narrow.plus(normal, metal);
    view.area(
        Ink.FACE,
        Shapes.polygon(
            narrow,
            root,
            new Vec(Math.max(root.x(), cupWeb + web), root.y()),
            new Vec(cupWeb + web, 0),
            new Vec(cupWeb, 0),
            new Vec(cupWeb, narrow.y())));
    view.area(Ink.SECTION, wall(wide, narrow, normal, 0, metal));
    Vec middle = wide.towards(narrow, 0.5).plus(normal, -lining - web / 2);
    view.area(
        Ink.PART, Shapes.box(middle.x() - web / 2, side * shaft, middle.x() + web / 2, middle.y()));
    view.area(Ink.PART, wall(wide, narrow, normal, -lining - web, -lining));
    view.area(Ink.LINING, wall(wide, narrow, normal, -lining, 0));
  }

  private static java.awt.Shape wall(Vec wide, Vec narrow, Vec normal, double from, double to) {
    return Shapes.polygon(
        wide.plus(normal, from),
        narrow.plus(normal, from),
        narrow.plus(normal, to),
        wide.plus(normal, to));
  }

  private void annotate(View view, Vec wide, Vec narrow) {
    double metal = view.scaled(subject.walls().metal());
    double lining = view.scaled(subject.walls().lining());
    view.pressure(
        subject.pressure("Peak", ResultKeys.MAX_PRESSURE),
        along -> narrow.towards(wide, along).plus(normal(1), metal),
        along -> normal(1).times(0.17 * wide.y() * PadFace.pressure(statics.pad(), along)));
    view.angle("half-angle", "Half-angle", wide, Math.PI - statics.halfAngle(), Math.PI, 42, 0);
    var lowWide = new Vec(wide.x(), -wide.y());
    var lowNarrow = new Vec(narrow.x(), -narrow.y());
    Vec normal = normal(-1);
    view.thickness("rotor-thickness", "Cup", lowWide.towards(lowNarrow, 0.7), normal, metal, 12);
    Vec beyond = normal.normal().times(-1);
    view.length(
        "lining-thickness",
        "Lining",
        lowWide,
        lowWide.plus(normal, -lining),
        beyond,
        lowWide.dot(beyond) + 14);
  }
}
