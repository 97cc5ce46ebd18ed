package org.rosin.design.kinds;

import org.rosin.design.drawing.DeviceDrawing;
import org.rosin.design.drawing.Subject;
import org.rosin.design.drawing.sketch.DrawingSheet;
import org.rosin.design.drawing.sketch.Ink;
import org.rosin.design.drawing.sketch.Shapes;
import org.rosin.design.drawing.sketch.Vec;
import org.rosin.design.drawing.sketch.View;
import org.rosin.mechanics.ResultKeys;
import org.rosin.mechanics.device.DiscStatics;
import org.rosin.mechanics.device.Pad;
import org.rosin.mechanics.device.Walls;

/** A disc, pack or caliper: its face, and a cut through the track with the outer radius up. */
record DiscDrawing(DiscStatics statics, Subject subject) implements DeviceDrawing {
  private static final int MOST_FACES = 12;

  /** The plates that carry the linings are no input; this is their share of a disc's thickness. */
  private static final double CARRIER = 0.25;

  @Override
  public void draw(DrawingSheet sheet) {
    Pad pad = statics.pad();
    Walls walls = subject.walls();
    PadFace.draw(sheet.view(""), pad, subject);
    int faces = Math.min(MOST_FACES, statics.faces());
    double bore = subject.rating().pistonDiameter().orElse(0);
    double length = Math.ceil(faces / 2.0) * walls.metal() * (1 + CARRIER) + faces * walls.lining();
    double size = Math.max(Math.max(pad.outer() - pad.inner(), bore), 1.15 * length);
    String count = faces < statics.faces() ? faces + " of " + statics.faces() : "" + faces;
    View view =
        sheet.detail(count + (faces == 1 ? " face" : " faces"), 1.1 * pad.outer() / size, true);
    double track = view.scaled(pad.outer() - pad.inner());
    double end = stack(view, faces, track);
    dimensions(view, track);
    var loaded = new Vec(-view.scaled(walls.metal() * CARRIER), track / 2);
    view.push(
        subject.force("force", "Force", ResultKeys.FORCE),
        Pistons.draw(view, subject, loaded),
        Vec.RIGHT);
    double height = Math.max(0.25 * track, 0.12 * end);
    view.pressure(
        subject.pressure("Peak", ResultKeys.MAX_PRESSURE),
        along -> new Vec(end + height / 5, along * track),
        along -> new Vec(height * PadFace.pressure(pad, along), 0));
  }

  /** Draws the plates rightwards from the back of the first lining, and returns where they end. */
  private double stack(View view, int faces, double track) {
    double metal = view.scaled(subject.walls().metal());
    double lining = view.scaled(subject.walls().lining());
    double carrier = metal * CARRIER;
    double lug = 0.14 * track;
    double x = -carrier;
    for (int plate = 0; plate <= faces; plate++) {
      if (plate % 2 == 0) {
        view.area(Ink.PART, Shapes.box(x, 0, x + carrier, track + lug));
        x += carrier;
      } else {
        disc(view, x, -lug, track);
        x += metal;
      }
      if (plate < faces) {
        view.area(Ink.LINING, Shapes.box(x, 0, x + lining, track));
        x += lining;
      }
    }
    return x;
  }

  private void disc(View view, double left, double bottom, double top) {
    double metal = view.scaled(subject.walls().metal());
    double cheek = (metal - view.scaled(subject.walls().ventGap())) / 2;
    if (subject.walls().ventGap() > 0) {
      view.area(Ink.FACE, Shapes.box(left, 0, left + metal, top));
      view.area(Ink.SECTION, Shapes.box(left, bottom, left + cheek, top));
      view.area(Ink.SECTION, Shapes.box(left + metal - cheek, 0, left + metal, top));
    } else {
      view.area(Ink.SECTION, Shapes.box(left, bottom, left + metal, top));
    }
  }

  private void dimensions(View view, double track) {
    double metal = view.scaled(subject.walls().metal());
    double lining = view.scaled(subject.walls().lining());
    double gap = view.scaled(subject.walls().ventGap());
    double clear = 0.14 * track + 12;
    var top = new Vec(lining, track);
    view.length("rotor-thickness", "Disc", top, top.plus(Vec.RIGHT, metal), Vec.UP, track + clear);
    view.length("lining-thickness", "Lining", Vec.ORIGIN, new Vec(lining, 0), Vec.DOWN, clear);
    if (gap > 0) {
      var vent = new Vec(lining + (metal - gap) / 2, 0);
      view.length("vent-gap", "Vent gap", vent, vent.plus(Vec.RIGHT, gap), Vec.DOWN, clear + 36);
    }
  }
}
