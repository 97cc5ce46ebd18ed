package org.rosin.duoservo;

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

/** The primary shoe is at the right and the link below, so the drum turns clockwise. */
record DuoServoDrawing(DuoServoStatics statics, Subject subject) implements DeviceDrawing {
  /** How near to the upright axis a shoe ends, as a share of the drum radius. */
  private static final double SHOE_END = 0.25;

  @Override
  public void draw(DrawingSheet sheet) {
    var drum = new DrumViews(sheet, subject, statics.radius(), true);
    View view = drum.view();
    double end = SHOE_END * drum.radius();
    double link = -view.scaled(statics.linkDistance());
    double cylinder = view.scaled(statics.forceDistance());
    double anchor = view.scaled(statics.anchorDistance());
    shoe(drum, 1, statics.primaryWrap(), new Vec(end, cylinder), new Vec(end, link));
    shoe(drum, 2, statics.secondaryWrap(), new Vec(-end, cylinder), new Vec(-end, link));
    view.line(Ink.BAR, Shapes.line(new Vec(-end, link), new Vec(end, link)));
    view.pin(new Vec(-end, link));
    view.pin(new Vec(end, link));
    view.line(Ink.BAR, Shapes.line(new Vec(-end, cylinder), new Vec(0, anchor)));
    view.hinge(new Vec(0, anchor), Vec.UP);
    view.push(
        subject.force("force", "Force", ResultKeys.FORCE),
        new Vec(end, cylinder),
        Vec.RIGHT,
        Vec.DOWN);
    view.push(subject.force("force", "", ResultKeys.FORCE), new Vec(-end, cylinder), Vec.LEFT);
    double level = drum.clear() + 12;
    view.length("force-distance", "Cylinder", Vec.ORIGIN, new Vec(end, cylinder), Vec.RIGHT, level);
    view.length("link-distance", "Link", Vec.ORIGIN, new Vec(end, link), Vec.RIGHT, level);
    view.length("anchor-distance", "Anchor", Vec.ORIGIN, new Vec(0, anchor), Vec.LEFT, level);
    drum.dimensionRadius(Math.PI * 1.4);
    drum.rotation(Math.PI / 2, true);
    drum.section(statics.width(), Double.NaN);
  }

  private void shoe(DrumViews drum, int n, double wrap, Vec top, Vec bottom) {
    View view = drum.view();
    double middle = n == 1 ? 0 : Math.PI;
    double from = middle - wrap / 2;
    double to = middle + wrap / 2;
    double web = (drum.liningBack() + drum.shoeBack()) / 2;
    view.line(Ink.BAR, Shapes.line(Vec.polar(web, n == 1 ? to : from), top));
    view.line(Ink.BAR, Shapes.line(Vec.polar(web, n == 1 ? from : to), bottom));
    view.area(Ink.PART, Shapes.sector(drum.liningBack(), drum.shoeBack(), from, to));
    drum.lining(from, to);
    ResultKey peak = ResultKeys.MAX_PRESSURE.ofPart(n);
    double share = subject.value(peak) / subject.value(ResultKeys.MAX_PRESSURE);
    FloatingLining lining = FloatingLining.of(wrap, subject.rating().mu());
    // The drawing's angles run against the drum.
    drum.pressure(
        subject.pressure(n == 1 ? "Primary" : "Secondary", peak),
        from,
        to,
        along -> share * lining.pressureShare((0.5 - along) * wrap));
    view.angle(
        n == 1 ? "primary-wrap" : "secondary-wrap",
        "Wrap",
        Vec.ORIGIN,
        from,
        to,
        0.45 * drum.radius(),
        drum.radius());
  }
}
