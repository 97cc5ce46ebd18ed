package org.rosin.design.kinds;

import org.rosin.design.drawing.Subject;
import org.rosin.design.drawing.sketch.Ink;
import org.rosin.design.drawing.sketch.Shapes;
import org.rosin.design.drawing.sketch.Vec;
import org.rosin.design.drawing.sketch.View;

/** The piston of a disc or cone, where one is given. */
final class Pistons {
  private Pistons() {}

  /** Draws one that pushes rightwards on a point, and returns where the force then acts. */
  static Vec draw(View view, Subject subject, Vec loaded) {
    double bore = view.scaled(subject.rating().pistonDiameter().orElse(0));
    if (bore == 0) {
      return loaded;
    }
    Vec back = loaded.plus(Vec.LEFT, 0.14 * bore);
    Vec low = back.plus(Vec.DOWN, bore / 2);
    Vec high = back.plus(Vec.UP, bore / 2);
    view.area(Ink.PART, Shapes.box(low.x(), low.y(), loaded.x(), high.y()));
    int count = subject.rating().pistons();
    String name = count == 1 ? "Piston" : count + " pistons";
    view.length("piston-diameter", name, low, high, Vec.LEFT, 12 - back.x());
    return back;
  }
}
