package org.rosin.design.kinds;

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
import org.rosin.mechanics.device.BandStatics;

/**
 * A band over the top of a drum that turns clockwise, which makes the left end the tight one. Where
 * no pivot near the drum has both arms at right angles to the ends, as at half a turn of wrap, the
 * lever is drawn apart as a free body.
 */
record BandDrawing(BandStatics statics, Subject subject) implements DeviceDrawing {
  @Override
  public void draw(DrawingSheet sheet) {
    var drum = new DrumViews(sheet, subject, statics.radius(), false);
    View view = drum.view();
    double tight = Math.PI / 2 + statics.wrap() / 2;
    double slack = Math.PI / 2 - statics.wrap() / 2;
    lining(drum, tight, slack);
    Vec tightOut = Vec.polar(1, tight);
    Vec slackOut = Vec.polar(1, slack);
    Vec tightEnd = tightOut.times(drum.liningBack());
    Vec slackEnd = slackOut.times(drum.liningBack());
    Vec tightWay = tightOut.normal();
    Vec slackWay = slackOut.normal().times(-1);
    double tightArm = view.scaled(statics.lever().tightArm());
    double slackArm = view.scaled(statics.lever().slackArm());
    double band = drum.liningBack();
    // The point that lies its arm's length inside each end's line.
    var pivot =
        new Vec(
            (tightArm - slackArm) / (2 * slackOut.x()),
            (2 * band - tightArm - slackArm) / (2 * slackOut.y()));
    if (pivot.y() < 0
        && pivot.length() > 1.05 * band
        && pivot.length() < 3 * band
        && Math.min(pivot.dot(tightWay), pivot.dot(slackWay)) > 0.3 * band) {
      Vec tightPin = pivot.plus(tightOut, tightArm);
      Vec slackPin = pivot.plus(slackOut, slackArm);
      view.line(Ink.WIRE, Shapes.line(tightEnd, tightPin));
      view.line(Ink.WIRE, Shapes.line(slackEnd, slackPin));
      // The handle is level, or dips as far as it must to pass under the drum.
      double passing = pivot.angle() + Math.acos(Math.min(1, 1.08 * band / pivot.length()));
      lever(view, pivot, tightPin, slackPin, Vec.polar(1, Math.min(passing, -Math.PI / 2)));
      view.pull(tightTension(), tightEnd.towards(tightPin, 0.15).plus(tightOut, 6), tightWay);
      view.pull(slackTension(), slackEnd.towards(slackPin, 0.15).plus(slackOut, 6), slackWay);
      arm(view, "slack-arm", "Slack arm", pivot, slackPin, slackWay);
      arm(view, "tight-arm", "Tight arm", pivot, tightPin, tightWay);
    } else {
      view.line(Ink.WIRE, Shapes.line(tightEnd, tightEnd.plus(tightWay, 0.3 * band)));
      view.line(Ink.WIRE, Shapes.line(slackEnd, slackEnd.plus(slackWay, 0.3 * band)));
      view.pull(tightTension(), tightEnd.plus(tightWay, 0.3 * band), tightWay);
      view.pull(slackTension(), slackEnd.plus(slackWay, 0.3 * band), slackWay);
      freeLever(
          view, new Vec(tightArm > 0 ? tightArm - band : -band, -1.15 * band - 2 * View.ARROW));
    }
    drum.dimensionRadius(-Math.PI * 0.6);
    drum.rotation(Math.PI * 0.22, true);
    drum.section(statics.width(), statics.strip().thickness());
  }

  private void lining(DrumViews drum, double tight, double slack) {
    View view = drum.view();
    double turn = Math.min(statics.wrap(), 2 * Math.PI);
    if (statics.blocks() == 0) {
      drum.lining(tight, slack);
    } else {
      double block = statics.wrap() / statics.blocks();
      for (int i = 0; i < statics.blocks() && i * block < turn; i++) {
        drum.lining(tight - i * block - block * 0.04, tight - (i + 1) * block + block * 0.04);
      }
      double from = tight - Math.floorDiv(statics.blocks() * 3, 8) * block;
      view.angle(
          "block-angle",
          "Block",
          Vec.ORIGIN,
          from,
          from - block,
          drum.liningBack() + 12,
          drum.radius());
    }
    view.line(Ink.WIRE, Shapes.line(Shapes.arc(drum.liningBack(), tight, tight - turn)));
    double tensionRatio = statics.tensionRatio(subject.rating().mu());
    drum.pressure(
        subject.pressure("Peak", ResultKeys.MAX_PRESSURE),
        tight,
        tight - turn,
        along -> Math.pow(tensionRatio, along * turn / statics.wrap()));
    String input = statics.blocks() == 0 ? "wrap" : "blocks";
    view.angle(input, "Wrap", Vec.ORIGIN, tight, slack, 0.2 * drum.radius(), drum.radius());
  }

  private void freeLever(View view, Vec pivot) {
    Vec tightPin = pivot.plus(Vec.LEFT, view.scaled(statics.lever().tightArm()));
    Vec slackPin = pivot.plus(Vec.RIGHT, view.scaled(statics.lever().slackArm()));
    lever(view, pivot, tightPin, slackPin, Vec.DOWN);
    view.pull(tightTension(), tightPin, Vec.UP);
    view.pull(slackTension(), slackPin, Vec.UP);
    arm(view, "tight-arm", "Tight arm", pivot, tightPin, Vec.UP);
    arm(view, "slack-arm", "Slack arm", pivot, slackPin, Vec.DOWN);
  }

  /** The force turns the lever clockwise, against the slack end. */
  private void lever(View view, Vec pivot, Vec tightPin, Vec slackPin, Vec down) {
    Vec handle = pivot.plus(down.normal(), view.scaled(statics.lever().forceArm()));
    view.line(Ink.BAR, Shapes.line(tightPin, pivot, slackPin));
    view.line(Ink.BAR, Shapes.line(pivot, handle));
    view.hinge(pivot, Vec.DOWN);
    view.pin(tightPin);
    view.pin(slackPin);
    view.push(subject.force("force", "Force", ResultKeys.FORCE), handle.plus(down, -2), down);
    double lowest = Math.max(tightPin.dot(down), slackPin.dot(down));
    double level = Math.max(pivot.dot(down) + 52, lowest + 22);
    view.length("force-arm", "Force arm", pivot, handle, down, level);
  }

  private static void arm(View view, String input, String name, Vec pivot, Vec pin, Vec side) {
    view.length(input, name, pivot, pin, side, pivot.dot(side) + 19);
  }

  private Caption tightTension() {
    return subject.force("tight-tension", "Tight", ResultKeys.TIGHT_TENSION);
  }

  private Caption slackTension() {
    return subject.force("", "Slack", ResultKeys.SLACK_TENSION);
  }
}
