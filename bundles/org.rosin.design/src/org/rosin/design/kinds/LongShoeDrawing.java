package org.rosin.design.kinds;

import java.util.ArrayList;
import java.util.List;
import org.rosin.design.drawing.DeviceDrawing;
import org.rosin.design.drawing.DrumViews;
import org.rosin.design.drawing.Subject;
import org.rosin.design.drawing.sketch.DrawingSheet;
import org.rosin.design.drawing.sketch.Ink;
import org.rosin.design.drawing.sketch.Shapes;
import org.rosin.design.drawing.sketch.Vec;
import org.rosin.design.drawing.sketch.View;
import org.rosin.mechanics.ResultKeys;
import org.rosin.mechanics.device.HingedLining;
import org.rosin.mechanics.device.LongShoeStatics;

/**
 * Hinged long shoes. Shoe 1 is at the right with its hinge below. Shoe 2 is its mirror image if it
 * has the other sense, and otherwise the same shoe half a turn on.
 */
record LongShoeDrawing(LongShoeStatics statics, Subject subject) implements DeviceDrawing {
  /**
   * Where a shoe lies.
   *
   * @param hinge the direction from the drum centre to its hinge
   * @param hand 1 if heel to toe is anticlockwise, else -1
   */
  private record Seat(double hinge, int hand) {
    double angle(double fromHinge) {
      return hinge + hand * fromHinge;
    }

    Vec at(double radius, double fromHinge) {
      return Vec.polar(radius, angle(fromHinge));
    }
  }

  @Override
  public void draw(DrawingSheet sheet) {
    HingedLining lining = statics.lining();
    var drum = new DrumViews(sheet, subject, lining.radius(), statics.internal());
    List<LongShoeStatics.Shoe> shoes = statics.shoes();
    // Tilting the hinge line by the force angle levels the forces, as far as the toes have room.
    double tilt = Math.max(0, Math.min(statics.forceAngle(), (Math.PI - lining.toe()) * 0.7));
    var first = new Seat(-Math.PI / 2 + tilt, 1);
    boolean mirrored = shoes.size() == 2 && shoes.get(0).leading() != shoes.get(1).leading();
    Seat second = mirrored ? new Seat(-Math.PI / 2 - tilt, -1) : new Seat(first.hinge + Math.PI, 1);
    List<Seat> seats = List.of(first, second).subList(0, shoes.size());
    for (int n = 1; n <= seats.size(); n++) {
      shoe(drum, seats.get(n - 1), n);
    }
    for (int n = 1; n <= seats.size(); n++) {
      actuation(drum, seats.get(n - 1), n);
    }
    dimensions(drum, first);
    // A leading shoe has the drum run from toe to heel inside, and from heel to toe outside.
    boolean clockwise = shoes.get(0).leading() == statics.internal();
    if (statics.internal()) {
      drum.rotation(mirrored || shoes.size() == 1 ? Math.PI / 2 : second.hinge, clockwise);
    } else {
      drum.view()
          .rotation(
              drum.clear() * 0.8, Math.PI * 0.62, clockwise, subject.value(ResultKeys.TORQUE));
    }
    drum.section(lining.width(), Double.NaN);
  }

  private void shoe(DrumViews drum, Seat seat, int n) {
    HingedLining lining = statics.lining();
    View view = drum.view();
    double heel = seat.angle(lining.heel());
    double toe = seat.angle(lining.toe());
    double web = (drum.liningBack() + drum.shoeBack()) / 2;
    Vec hinge = seat.at(view.scaled(lining.hinge()), 0);
    double bend = Math.min(lining.heel(), 0.3);
    var arm = new ArrayList<>(List.of(hinge));
    arm.addAll(Shapes.arc(web, seat.angle(bend), heel));
    view.line(Ink.BAR, Shapes.line(arm));
    view.line(Ink.BAR, Shapes.line(seat.at(web, lining.toe()), loadedPoint(drum, seat, n)));
    view.area(Ink.PART, Shapes.sector(drum.liningBack(), drum.shoeBack(), heel, toe));
    drum.lining(heel, toe);
    double share =
        subject.value(ResultKeys.MAX_PRESSURE.ofPart(n)) / subject.value(ResultKeys.MAX_PRESSURE);
    String sense = statics.shoes().get(n - 1).leading() ? "Leading" : "Trailing";
    drum.pressure(
        subject.pressure(
            statics.shoes().size() == 1 ? sense : sense + " " + n,
            ResultKeys.MAX_PRESSURE.ofPart(n)),
        heel,
        toe,
        along ->
            share
                * Math.sin(lining.heel() + along * (lining.toe() - lining.heel()))
                / Math.sin(lining.peakAngle()));
    if (statics.internal()) {
      view.pin(hinge);
    } else {
      view.hinge(hinge, seat.at(1, 0));
    }
  }

  /** Along the line of the force, away from the drum centre. */
  private Vec outwards(Seat seat) {
    return seat.at(1, Math.PI / 2 - statics.forceAngle());
  }

  /** The point of the force's line that is nearest the toe, on the shoe's side of the rim. */
  private Vec loadedPoint(DrumViews drum, Seat seat, int n) {
    View view = drum.view();
    Vec outwards = outwards(seat);
    Vec arm = outwards.normal().times(seat.hand);
    Vec hinge = seat.at(view.scaled(statics.lining().hinge()), 0);
    double offset = hinge.dot(arm) + view.scaled(statics.shoes().get(n - 1).forceArm());
    double web = (drum.liningBack() + drum.shoeBack()) / 2;
    double along = seat.at(web, statics.lining().toe()).dot(outwards);
    double rim = Math.sqrt(Math.max(0, web * web - offset * offset));
    if (!statics.internal()) {
      along = Math.max(along, Math.max(rim, 0.25 * web));
    } else if (rim > 0) {
      along = Math.min(along, rim);
    }
    return arm.times(offset).plus(outwards, along);
  }

  private void actuation(DrumViews drum, Seat seat, int n) {
    View view = drum.view();
    Vec outwards = outwards(seat);
    Vec point = loadedPoint(drum, seat, n);
    Vec hinge = seat.at(view.scaled(statics.lining().hinge()), 0);
    String suffix = statics.shoes().size() == 1 ? "" : " " + n;
    Vec direction = statics.internal() ? outwards : outwards.times(-1);
    view.push(
        subject.force(
            n == 1 ? "force" : "force-ratio", "Force" + suffix, ResultKeys.FORCE.ofPart(n)),
        point,
        direction,
        statics.internal() ? outwards.normal().times(-seat.hand) : outwards);
    double level = Math.max(drum.clear(), drum.shoeBack()) + 12;
    level = Math.max(level, Math.max(point.dot(outwards), hinge.dot(outwards)) + 12);
    view.length(
        n == 1 ? "force-arm" : "force-arm-2", "Arm" + suffix, hinge, point, outwards, level);
    if (n == 1) {
      double square = seat.angle(Math.PI / 2);
      double reach = Math.max(View.ARROW, level - point.dot(outwards)) + 10;
      view.angle(
          "force-angle", "Force angle", point, square, square - statics.forceAngle(), reach, 0);
    }
  }

  private void dimensions(DrumViews drum, Seat seat) {
    HingedLining lining = statics.lining();
    View view = drum.view();
    double free = Math.min(drum.shoeBack(), drum.clear());
    double radius = drum.radius();

    double toeArc = Math.max(0.3 * free, 0.2 * radius);
    double heelArc = Math.max(0.62 * free, 0.45 * radius);
    view.angle(
        "heel-angle", "Heel", Vec.ORIGIN, seat.hinge, seat.angle(lining.heel()), heelArc, radius);
    view.angle(
        "toe-angle", "Toe", Vec.ORIGIN, seat.hinge, seat.angle(lining.toe()), toeArc, radius);
    view.radius("hinge-distance", "Hinge", view.scaled(lining.hinge()), seat.hinge, 0);
    drum.dimensionRadius(Math.PI * 1.05);
  }
}
