package org.rosin.design.drawing.sketch;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.rosin.core.units.UnitSystem;

/**
 * Places the labels of a drawing greedily, one after the other. Each takes the cheapest of a set of
 * candidate positions around its anchors, and never overlaps another label. A distant label gets a
 * leader line. The costs are Rosin's own.
 */
final class LabelPlacer {
  private static final double[] GAPS = {Label.NEAR, 7, 12, 18, 26, 36, 48, 64, 84, 110, 150, 200};
  private static final int DIRECTIONS = 16;
  private static final double LEADER_FROM = 8;

  /** Costs, in units of distance: of a covered square unit, and of a leader that meets a label. */
  private static final double COVERING_COST = 4;

  private static final double CROSSING_COST = 150;

  /** The cost of taking the place that a later label wants. */
  private static final double DISPLACING_COST = 30;

  private final Rectangle2D room;
  private final int columns;
  private final int[] inkSums;
  private final List<Page.Placed> placed = new ArrayList<>();
  private final List<Line2D> leaders = new ArrayList<>();

  /** Where the labels that are still to come would rather stand. */
  private final Deque<Rectangle2D> pending = new ArrayDeque<>();

  private record Place(Rectangle2D box, Optional<Line2D> leader, double cost) {}

  private LabelPlacer(Rectangle2D room, List<Part> parts) {
    this.room = room;
    columns = (int) Math.ceil(room.getMaxX()) + 1;
    inkSums = inkSums(parts, columns, (int) Math.ceil(room.getMaxY()) + 1);
  }

  /** Places the labels in a room, and adds their leaders to the parts. */
  static List<Page.Placed> place(
      List<Label> labels, List<Part> parts, Rectangle2D room, UnitSystem units) {
    var lettering = new LabelPlacer(room, parts);
    labels.forEach(label -> lettering.pending.add(label.wanted(units)));
    for (Label label : labels) {
      lettering.pending.remove();
      Place place = lettering.best(label, label.caption().size(units));
      lettering.placed.add(new Page.Placed(label.caption(), label.ink(), place.box));
      place.leader.ifPresent(
          leader -> {
            lettering.leaders.add(leader);
            String input = label.caption().input();
            var foot = new Vec(leader.getX1(), leader.getY1());
            parts.add(Part.line(leader, Ink.DIMENSION, input));
            parts.add(Part.area(Shapes.circle(foot, 1.2), Ink.DIMENSION, input));
          });
    }
    return lettering.placed;
  }

  private Place best(Label label, Vec size) {
    Vec first = label.anchors().get(0);
    var best =
        new Place(
            Label.box(first, label.direction(), Label.NEAR, size),
            Optional.empty(),
            Double.POSITIVE_INFINITY);
    for (double gap : GAPS) {
      for (int anchor = 0; anchor < label.anchors().size(); anchor++) {
        for (int turn = 0; turn < DIRECTIONS; turn++) {
          double away = 2 * Math.PI * turn / DIRECTIONS;
          Vec direction = Vec.polar(1, label.direction().angle() + away);
          double cost = gap + 3 * Math.signum(anchor) + 3 * Math.min(away, 2 * Math.PI - away);
          if (cost < best.cost) {
            Place place = weigh(label.anchors().get(anchor), direction, gap, size, cost);
            best = place.cost < best.cost ? place : best;
          }
        }
      }
    }
    return best;
  }

  private Place weigh(Vec anchor, Vec direction, double gap, Vec size, double base) {
    Rectangle2D box = Label.box(anchor, direction, gap, size);
    var padded = new Rectangle2D.Double(box.getX() - 2, box.getY() - 1, size.x() + 4, size.y() + 2);
    if (!room.contains(box) || placed.stream().anyMatch(other -> other.box().intersects(padded))) {
      return new Place(box, Optional.empty(), Double.POSITIVE_INFINITY);
    }
    Vec end = anchor.plus(direction, gap);
    Optional<Line2D> leader =
        Optional.<Line2D>of(new Line2D.Double(anchor.x(), anchor.y(), end.x(), end.y()))
            .filter(line -> gap > LEADER_FROM);
    long crossings =
        leaders.stream().filter(line -> line.intersects(box)).count()
            + placed.stream()
                .filter(p -> leader.filter(l -> l.intersects(p.box())).isPresent())
                .count();
    long displaced = pending.stream().filter(padded::intersects).count();
    return new Place(
        box,
        leader,
        base + COVERING_COST * ink(box) + CROSSING_COST * crossings + DISPLACING_COST * displaced);
  }

  private double ink(Rectangle2D box) {
    int left = (int) box.getMinX();
    int right = (int) box.getMaxX();
    int top = (int) box.getMinY() * columns;
    int bottom = (int) box.getMaxY() * columns;
    return (inkSums[bottom + right]
            - inkSums[bottom + left]
            - inkSums[top + right]
            + inkSums[top + left])
        / 255.0;
  }

  /** A summed-area table of how much each spot would disturb a label. */
  private static int[] inkSums(List<Part> parts, int columns, int rows) {
    var image = new BufferedImage(columns, rows, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D graphics = image.createGraphics();
    for (Part part : parts) {
      if (!Double.isNaN(part.shade())) {
        boolean pale =
            part.ink() == Ink.FACE
                || part.ink() == Ink.HOLE
                || (part.ink() == Ink.PRESSURE && !part.outlined());
        graphics.setColor(pale ? Color.BLACK : Color.GRAY);
        graphics.fill(part.shape());
      }
      graphics.setColor(part.ink() == Ink.CENTRE ? Color.GRAY : Color.WHITE);
      graphics.setStroke(new BasicStroke(part.ink().stroke(false).getLineWidth()));
      graphics.draw(part.shape());
    }
    graphics.dispose();
    byte[] ink = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    int[] sums = new int[ink.length];
    for (int y = 0; y < rows; y++) {
      int inRow = 0;
      for (int i = y * columns; i < (y + 1) * columns; i++) {
        inRow += ink[i] & 0xFF;
        sums[i] = inRow + (y == 0 ? 0 : sums[i - columns]);
      }
    }
    return sums;
  }
}
