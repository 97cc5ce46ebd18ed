package org.rosin.design.kinds;

import java.util.List;
import org.rosin.core.result.ResultKey;
import org.rosin.design.drawing.DeviceDrawing;
import org.rosin.design.drawing.DrumViews;
import org.rosin.design.drawing.Subject;
import org.rosin.design.drawing.sketch.DrawingSheet;
import org.rosin.design.drawing.sketch.Ink;
import org.rosin.design.drawing.sketch.Shapes;
import org.rosin.design.drawing.sketch.Vec;
import org.rosin.design.drawing.sketch.View;
import org.rosin.mechanics.ResultKeys;
import org.rosin.mechanics.device.ShortShoeStatics;
import org.rosin.mechanics.device.SymmetricLining;

/** Blocks on upright levers that are hinged below. Block 1 is at the right. */
record ShortShoeDrawing(ShortShoeStatics statics, Subject subject) implements DeviceDrawing {
  @Override
  public void draw(DrawingSheet sheet) {
    SymmetricLining lining = statics.lining();
    var drum = new DrumViews(sheet, subject, lining.radius(), false);
    View view = drum.view();
    double lever = drum.shoeBack() + 3;
    double foot = -view.scaled(statics.normalArm());
    double top = foot + view.scaled(statics.forceArm());
    double hingeX = drum.radius() - view.scaled(statics.frictionArm());
    for (int n = 1; n <= statics.shoes(); n++) {
      double side = n == 1 ? 1 : -1;
      var hinge = new Vec(side * hingeX, foot);
      view.line(
          Ink.BAR,
          Shapes.line(hinge, new Vec(side * lever, foot), new Vec(side * lever, Math.max(0, top))));
      block(drum, n);
      view.hinge(hinge, Vec.DOWN);
      view.push(
          subject.force("force", n == statics.shoes() ? "Force" : "", ResultKeys.FORCE),
          new Vec(side * (lever + 2), top),
          new Vec(-side, 0));
    }
    var hinge = new Vec(hingeX, foot);
    double level = Math.max(lever, hingeX) + 16;
    view.length("normal-arm", "Normal arm", hinge, new Vec(lever, 0), Vec.RIGHT, level);
    view.length("force-arm", "Force arm", hinge, new Vec(lever, top), Vec.RIGHT, level + 78);
    double below = Math.max(-foot, drum.shoeBack()) + 22;
    view.length("friction-arm", "Friction arm", hinge, new Vec(drum.radius(), 0), Vec.DOWN, below);
    double half = lining.wrap() / 2;
    view.angle("wrap", "Wrap", Vec.ORIGIN, -half, half, 0.3 * drum.radius(), drum.radius());
    drum.dimensionRadius(Math.PI * 1.42);
    // Friction upwards on the right block turns its lever towards the drum.
    drum.rotation(Math.PI / 2, !statics.leading());
    drum.section(lining.width(), Double.NaN);
  }

  private void block(DrumViews drum, int n) {
    double middle = n == 1 ? 0 : Math.PI;
    double wrap = statics.lining().wrap();
    List<Vec> face = Shapes.arc(drum.liningBack(), middle - wrap / 2, middle + wrap / 2);
    double back = Math.cos(middle) * drum.shoeBack();
    drum.view()
        .area(
            Ink.PART,
            Shapes.between(
                face, List.of(new Vec(back, face.get(0).y()), new Vec(back, -face.get(0).y()))));
    ResultKey result =
        statics.shoes() == 1 ? ResultKeys.MAX_PRESSURE : ResultKeys.MAX_PRESSURE.ofPart(n);
    drum.symmetricLining(
        subject.pressure(statics.leads(n) ? "Leading" : "Trailing", result),
        middle,
        wrap,
        subject.value(result) / subject.value(ResultKeys.MAX_PRESSURE));
  }
}
