package org.rosin.graphics;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.DefaultXYDataset;
import org.rosin.core.chart.LineChart.Curve;
import org.rosin.core.chart.LineChart.Style;

/** Draws a panel's curves, each reduced to the points that affect the picture. */
final class Curves {
  /**
   * A line whose vertical travel exceeds this many panel widths is drawn as a filled area or a
   * hairline, like a waveform.
   */
  private static final double DENSE = 40;

  private static final BasicStroke HAIRLINE =
      new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);

  private Curves() {}

  static void draw(
      Graphics2D graphics, PanelPlot panelPlot, List<Curve> curves, Set<String> hidden) {
    var data = new DefaultXYDataset();
    var renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDrawOutlines(false);
    XYPlot plot = panelPlot.plot();
    List<Pen> pens = Pen.of(curves, panelPlot.theme());
    for (int i = 0; i < curves.size(); i++) {
      Curve curve = curves.get(i);
      if (hidden.contains(curve.label())) {
        continue;
      }
      Pen pen = pens.get(i);
      int[] kept =
          curve.style() == Style.POINTS ? thinned(curve, panelPlot) : outline(curve, panelPlot.x());
      double[][] points = {
        coordinates(curve.x(), kept, panelPlot.x()), coordinates(curve.y(), kept, panelPlot.y())
      };
      boolean line = curve.style() != Style.POINTS;
      boolean dense = line && travel(points[1], panelPlot.y()) > DENSE * panelPlot.x().length();
      if (dense && isSolid(points, panelPlot.x())) {
        renderer.addAnnotation(envelope(points, panelPlot, pen), Layer.BACKGROUND);
        continue;
      }
      int series = data.getSeriesCount();
      data.addSeries(series, points);
      renderer.setSeriesPaint(series, pen.colour());
      renderer.setSeriesStroke(series, dense ? HAIRLINE : pen.stroke());
      renderer.setSeriesShape(series, pen.point());
      renderer.setSeriesLinesVisible(series, line);
      boolean roomy = !line || kept.length * 3 < panelPlot.x().length();
      renderer.setSeriesShapesVisible(
          series, kept.length == 1 || (Pen.hasPoints(curve.style()) && roomy));
    }
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setRenderer(renderer);
    plot.setDataset(data);
    panelPlot.draw(graphics, plot);
  }

  /** Whether x never decreases, there are no gaps, and each pixel column has several points. */
  private static boolean isSolid(double[][] points, Scale x) {
    return points[0].length > 3 * x.length()
        && IntStream.range(1, points[0].length).allMatch(i -> points[0][i] >= points[0][i - 1])
        && DoubleStream.of(points[1]).allMatch(Double::isFinite);
  }

  /** The area between the highest and the lowest point of each column. */
  private static XYPolygonAnnotation envelope(double[][] points, PanelPlot panelPlot, Pen pen) {
    Scale x = panelPlot.x();
    // Half a line's width, so that silence shows too.
    double pad = (panelPlot.y().high() - panelPlot.y().low()) / panelPlot.y().length() / 2;
    Deque<double[]> corners = new ArrayDeque<>();
    int next = 0;
    while (next < points[0].length) {
      double at = points[0][next];
      var column = new DoubleSummaryStatistics();
      do {
        column.accept(points[1][next++]);
      } while (next < points[0].length
          && Math.floor(x.place(points[0][next])) == Math.floor(x.place(at)));
      corners.addFirst(new double[] {at, column.getMin() - pad});
      corners.addLast(new double[] {at, column.getMax() + pad});
    }
    return new XYPolygonAnnotation(
        corners.stream().flatMapToDouble(DoubleStream::of).toArray(), null, null, pen.colour());
  }

  /**
   * M4 aggregation (Jugel and others, 2014): the first, lowest, highest and last point of each run
   * within one pixel column.
   */
  static int[] outline(Curve curve, Scale scale) {
    double[] y = curve.y();
    var kept = new BitSet(y.length);
    int first = 0;
    while (first < y.length) {
      double column = column(curve, first, scale);
      int lowest = first;
      int highest = first;
      int next = first + 1;
      while (next < y.length && column(curve, next, scale) == column) {
        lowest = y[next] < y[lowest] ? next : lowest;
        highest = y[next] > y[highest] ? next : highest;
        next++;
      }
      kept.set(first);
      kept.set(lowest);
      kept.set(highest);
      kept.set(next - 1);
      first = next;
    }
    return kept.stream().toArray();
  }

  /** All points beyond one end share a column, and gaps share one of their own. */
  private static double column(Curve curve, int index, Scale scale) {
    double position = scale.position(curve.x()[index]);
    if (!Double.isFinite(position + curve.y()[index])) {
      return Double.NEGATIVE_INFINITY;
    }
    return Math.floor(Math.max(scale.start() - 1, Math.min(scale.end() + 1, position)));
  }

  /** Thins a scatter plot to one point per cell of 2 by 2 units. */
  private static int[] thinned(Curve curve, PanelPlot panelPlot) {
    Rectangle2D area = panelPlot.area();
    var taken = new BitSet();
    IntStream.Builder kept = IntStream.builder();
    for (int i = 0; i < curve.x().length; i++) {
      double x = panelPlot.x().position(curve.x()[i]) - area.getX() + 1;
      double y = panelPlot.y().position(curve.y()[i]) - area.getY() + 1;
      if (x >= 0 && y >= 0 && x < area.getWidth() + 2 && y < area.getHeight() + 2) {
        int spot = (int) (y / 2) * (int) area.getWidth() + (int) (x / 2);
        if (!taken.get(spot)) {
          taken.set(spot);
          kept.add(i);
        }
      }
    }
    return kept.build().toArray();
  }

  private static double[] coordinates(double[] values, int[] kept, Scale scale) {
    return IntStream.of(kept)
        .mapToDouble(i -> scale.coordinate(values[i]))
        .map(coordinate -> Double.isFinite(coordinate) ? coordinate : Double.NaN)
        .toArray();
  }

  private static double travel(double[] coordinates, Scale scale) {
    return IntStream.range(1, coordinates.length)
        .mapToDouble(
            i ->
                Math.abs(
                    scale.clamp(scale.place(coordinates[i]))
                        - scale.clamp(scale.place(coordinates[i - 1]))))
        .filter(Double::isFinite)
        .sum();
  }
}
