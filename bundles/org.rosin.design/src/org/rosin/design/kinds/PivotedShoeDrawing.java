package org.rosin.design.kinds;

import java.util.function.DoubleUnaryOperator;
import org.rosin.design.drawing.DeviceDrawing;
import org.rosin.design.drawing.DrumViews;
import org.rosin.design.drawing.Subject;
import org.rosin.design.drawing.sketch.DrawingSheet;
import org.rosin.design.drawing.sketch.Ink;
import org.rosin.design.drawing.sketch.Shapes;
import org.rosin.design.drawing.sketch.Vec;
import org.rosin.design.drawing.sketch.View;
import org.rosin.mechanics.ResultKeys;
import org.rosin.mechanics.device.PivotedShoeStatics;
import org.rosin.mechanics.device.SymmetricLining;

/** Symmetric shoes spaced evenly round a drum, each pressed on through its pivot. */
record PivotedShoeDrawing(PivotedShoeStatics statics, Subject subject) implements DeviceDrawing {
  @Override
  public void draw(DrawingSheet sheet) {
    SymmetricLining lining = statics.lining();
    var drum = new DrumViews(sheet, subject, lining.radius(), false);
    View view = drum.view();
    double half = lining.wrap() / 2;
    double pivot = view.scaled(statics.pivotDistance());
    double boss = Math.max(drum.shoeBack(), pivot + 7);
    for (int n = 0; n < statics.shoes(); n++) {
      double middle = 2 * Math.PI * n / statics.shoes();
      double edge = (drum.liningBack() + drum.shoeBack()) / 2;
      DoubleUnaryOperator back =
          angle -> edge + (boss - edge) * Math.cos((angle - middle) / half * Math.PI / 2);
      view.area(
          Ink.PART,
          Shapes.between(
              Shapes.arc(drum.liningBack(), middle - half, middle + half),
              Shapes.arc(Vec.ORIGIN, back, middle - half, middle + half)));
      boolean labelled = n == statics.shoes() / 2;
      drum.symmetricLining(
          subject.pressure(labelled ? "Peak" : "", ResultKeys.MAX_PRESSURE),
          middle,
          lining.wrap(),
          1);
      view.pin(Vec.polar(pivot, middle));
      view.push(
          subject.force("force", labelled ? "Force" : "", ResultKeys.FORCE),
          Vec.polar(boss, middle),
          Vec.polar(-1, middle));
    }
    view.angle("wrap", "Wrap", Vec.ORIGIN, -half, half, 0.25 * drum.radius(), drum.radius());
    view.length("", "Pivot distance", Vec.ORIGIN, new Vec(pivot, 0), Vec.DOWN, boss + 6);
    drum.dimensionRadius(Math.PI * 0.56);
    double gap = statics.shoes() > 2 ? Math.PI / statics.shoes() : Math.PI / 2;
    view.rotation(boss + 6, gap, true, subject.value(ResultKeys.TORQUE));
    drum.section(lining.width(), Double.NaN);
  }
}
