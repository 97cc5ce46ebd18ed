package org.rosin.design.kinds;

import java.util.List;
import org.rosin.design.drawing.DeviceDrawing;
import org.rosin.design.drawing.Subject;
import org.rosin.design.drawing.sketch.DrawingSheet;
import org.rosin.design.drawing.sketch.Ink;
import org.rosin.design.drawing.sketch.Shapes;
import org.rosin.design.drawing.sketch.Vec;
import org.rosin.design.drawing.sketch.View;
import org.rosin.mechanics.ResultKeys;
import org.rosin.mechanics.device.JawStatics;

/** The jaws of one half seen along the axis, and both halves unrolled at the mean radius. */
record JawDrawing(JawStatics statics, Subject subject) implements DeviceDrawing {
  @Override
  public void draw(DrawingSheet sheet) {
    // Only the loaded jaws are an input: the ring is drawn with as many as leave equal gaps.
    int jaws =
        Math.max(statics.loadedJaws(), (int) Math.min(90, Math.PI / statics.jawAngle() + 1e-9));
    face(sheet.view(""), jaws);
    unrolled(sheet, jaws);
  }

  private void face(View view, int jaws) {
    double inner = view.scaled(statics.inner());
    double outer = view.scaled(statics.outer());
    double arc = statics.jawAngle();
    double first = Math.PI / 2 - arc / 2;
    view.area(Ink.FACE, Shapes.ring(inner, outer));
    for (int n = 0; n < jaws; n++) {
      double from = first + 2 * Math.PI * n / jaws;
      view.area(Ink.SECTION, Shapes.sector(inner, outer, from, from + arc));
    }
    double mean = (inner + outer) / 2;
    for (int n = 0; n < statics.loadedJaws(); n++) {
      // This half drives clockwise, so the other presses on the flanks that lead.
      double flank = first + 2 * Math.PI * n / jaws;
      Vec ahead = Vec.polar(-Math.min(0.1 * outer, 0.4 * arc * mean), flank).normal();
      view.pressure(
          subject.pressure(n == 0 ? "Bearing" : "", ResultKeys.BEARING_STRESS),
          along -> Vec.polar(inner + along * (outer - inner), flank),
          along -> ahead);
    }
    view.axes(outer + 5);
    Vec against = Vec.polar(1, first).normal();
    view.push(
        subject.force("force", "Force, all jaws", ResultKeys.TANGENTIAL_FORCE),
        Vec.polar(mean, first),
        against);
    view.radius("inner-radius", "Inner radius", inner, Math.PI * 1.25, outer - inner + 10);
    view.radius("outer-radius", "Outer radius", outer, Math.PI * 1.75, 10);
    view.angle("jaw-angle", "Jaw", Vec.ORIGIN, first, first + arc, outer + 12, outer);
    view.rotation(outer + 10, -Math.PI / 2, true, subject.value(ResultKeys.TORQUE));
  }

  private void unrolled(DrawingSheet sheet, int jaws) {
    double slope = statics.height() * Math.tan(statics.flankAngle());
    double root = Math.max(statics.jawAngle() * statics.meanRadius(), 2 * slope);
    double pitch = Math.max(2 * Math.PI * statics.meanRadius() / jaws, root);
    double size = Math.max(1.5 * pitch, 1.3 * (2 * subject.walls().metal() + statics.height()));
    View view = sheet.detail("Unrolled", 1.9 * statics.outer() / size, true);
    double high = view.scaled(statics.height());
    double hub = view.scaled(subject.walls().metal());
    double rise = view.scaled(slope);
    double start = view.scaled(pitch) / 4;
    double end = start + view.scaled(root);
    double top = end + start;
    List<Vec> joint =
        List.of(
            Vec.ORIGIN,
            new Vec(0, start),
            new Vec(high, start + rise),
            new Vec(high, end - rise),
            new Vec(0, end),
            new Vec(0, top));
    double right = high + hub;
    view.area(Ink.SECTION, Shapes.between(joint, List.of(new Vec(-hub, 0), new Vec(-hub, top))));
    view.area(Ink.PART, Shapes.between(joint, List.of(new Vec(right, 0), new Vec(right, top))));
    view.length("jaw-height", "Jaw height", joint.get(5), joint.get(3), Vec.UP, top + 14);
    view.length("hub-length", "Hub", new Vec(-hub, 0), Vec.ORIGIN, Vec.DOWN, 14);
    double flank = statics.flankAngle();
    double reach = flank < Math.PI / 4 ? (right + 14) / Math.cos(flank) : Math.max(30, high);
    view.angle("flank-angle", "Flank", joint.get(1), 0, flank, reach, 0);
    if (subject.value(ResultKeys.HOLDING_FORCE) > 0) {
      view.push(
          subject.force("spring-force", "Holding", ResultKeys.HOLDING_FORCE),
          new Vec(right, 0.75 * top),
          Vec.LEFT);
    }
  }
}
