package org.rosin.design.kinds;

import java.util.stream.IntStream;
import org.rosin.core.units.Measure;
import org.rosin.design.drawing.DeviceDrawing;
import org.rosin.design.drawing.DrumViews;
import org.rosin.design.drawing.Subject;
import org.rosin.design.drawing.sketch.Caption;
import org.rosin.design.drawing.sketch.DrawingSheet;
import org.rosin.design.drawing.sketch.Ink;
import org.rosin.design.drawing.sketch.Shapes;
import org.rosin.design.drawing.sketch.Vec;
import org.rosin.design.drawing.sketch.View;
import org.rosin.mechanics.ResultKeys;
import org.rosin.mechanics.device.CentrifugalStatics;
import org.rosin.mechanics.device.SymmetricLining;

/** Guided shoes inside a drum, each held back by a spring. */
record CentrifugalDrawing(CentrifugalStatics statics, Subject subject) implements DeviceDrawing {
  private static final int COILS = 7;

  @Override
  public void draw(DrawingSheet sheet) {
    SymmetricLining lining = statics.lining();
    var drum = new DrumViews(sheet, subject, lining.radius(), true);
    View view = drum.view();
    double half = lining.wrap() / 2;
    double mass = view.scaled(statics.massRadius());
    double inner = Math.min(drum.shoeBack(), Math.max(0.7 * mass, 2 * mass - drum.liningBack()));
    double hub = 0.25 * inner;
    for (int n = 0; n < statics.shoes(); n++) {
      double middle = 2 * Math.PI * n / statics.shoes();
      view.area(Ink.PART, Shapes.sector(inner, drum.liningBack(), middle - half, middle + half));
      drum.symmetricLining(
          subject.pressure(n == statics.shoes() / 2 ? "Peak" : "", ResultKeys.MAX_PRESSURE),
          middle,
          lining.wrap(),
          1);
      spring(view, middle, hub, inner);
      view.pin(Vec.polar(mass, middle));
    }
    view.area(Ink.FACE, Shapes.circle(Vec.ORIGIN, hub));
    var centre = new Vec(mass, 0);
    view.pull(
        subject.force("", "Shoe force", ResultKeys.FORCE), new Vec(drum.clear(), 0), Vec.RIGHT);
    view.length("mass-radius", "Mass radius", Vec.ORIGIN, centre, Vec.DOWN, drum.clear() + 8);
    view.angle("wrap", "Wrap", Vec.ORIGIN, -half, half, drum.clear() + 8, drum.radius());
    double between = Math.PI / statics.shoes();
    double last = 2 * between * Math.floorDiv(statics.shoes(), 2);
    view.radius(
        "radius", "Radius", drum.radius(), last + between * 0.999, drum.clear() - drum.radius());
    Caption spring = Caption.of("spring-force", "Spring", Measure.FORCE.of(statics.springForce()));
    view.note(spring, new Vec((hub + inner) / 2, 4), Vec.UP);
    view.note(Caption.of("shoe-mass", "Shoe", Measure.MASS.of(statics.shoeMass())), centre, Vec.UP);
    view.rotation(drum.clear() + 6, Math.PI * 0.72, true, subject.value(ResultKeys.TORQUE));
    drum.section(lining.width(), Double.NaN);
  }

  private void spring(View view, double angle, double from, double to) {
    Vec along = Vec.polar(1, angle);
    double swing = Math.min((to - from) / 12, from * Math.PI / statics.shoes());
    view.line(
        Ink.WIRE,
        Shapes.line(
            IntStream.rangeClosed(0, COILS + 3)
                .mapToObj(
                    i ->
                        along
                            .times(from + (to - from) * i / (COILS + 3))
                            .plus(
                                along.normal(),
                                i < 2 || i > COILS + 1 ? 0 : i % 2 * 2 * swing - swing))
                .toList()));
  }
}
