package org.rosin.graphics;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.BarChart;
import org.rosin.core.chart.Chart;
import org.rosin.core.chart.HeatMap;
import org.rosin.core.chart.LineChart;
import org.rosin.core.chart.LineChart.Curve;
import org.rosin.core.chart.LineChart.Limit;
import org.rosin.core.chart.LineChart.Panel;
import org.rosin.core.chart.LineChart.Style;
import org.rosin.core.units.Measure;
import org.rosin.core.units.UnitSystem;

/** Charts whose values are known exactly. */
final class SampleCharts {
  static final Axis TIME = new Axis("Time", Measure.TIME);
  static final Axis HEAT = new Axis("Temperature", Measure.TEMPERATURE);
  static final Look SI = Look.light(UnitSystem.SI);

  private SampleCharts() {}

  static double[] values(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  static LineChart line(double[] x, double[] y) {
    return LineChart.of("line", "Line", TIME, HEAT, List.of(new Curve("Surface", x, y)));
  }

  /** Over 10 s the surface rises by 20 K/s and the bulk by 10 K/s, and the torque is marked. */
  static LineChart stacked() {
    double[] time = values(11, i -> i);
    return new LineChart(
        "stop",
        "A stop",
        TIME,
        List.of(
            new Panel(
                HEAT,
                List.of(
                    new Curve("Surface", time, values(11, i -> 20.0 * i)),
                    new Curve("Bulk", time, values(11, i -> 10.0 * i))),
                List.of(new Limit("Lining limit", 250), new Limit("Metal limit", 252))),
            new Panel(
                new Axis("Torque", Measure.TORQUE),
                List.of(
                    new Curve("Tests", new double[] {2, 8}, new double[] {300, 100}, Style.POINTS)),
                List.of(new Limit("Lock-up", 9, true)))));
  }

  /** Cell centres are whole seconds and millimetres from 0. */
  static HeatMap map(double[][] values, boolean[][] hatched) {
    return new HeatMap(
        "map",
        "Map",
        TIME,
        new Axis("Radius", Measure.LENGTH),
        HEAT,
        values(values[0].length, i -> i),
        values(values.length, i -> i / 1000.0),
        values,
        hatched,
        0,
        100);
  }

  static BarChart bars() {
    return new BarChart(
        "bars",
        "Bars",
        HEAT,
        List.of(new BarChart.Bar("Woven", 0, 200), new BarChart.Bar("Sintered", 300, 600)));
  }

  /** A chart painted at 600 by 400. */
  record Painted(BufferedImage image, ChartLayout layout) {
    static Painted of(Chart chart, ChartView view, Look look) {
      List<ChartLayout> layouts = new ArrayList<>();
      Figure figure = (g, w, h, l) -> layouts.add(new ChartFigure(chart, view).draw(g, w, h, l));
      return new Painted(Pictures.image(figure, 600, 400, 1, look), layouts.get(0));
    }

    static Painted of(Chart chart) {
      return of(chart, ChartView.WHOLE, SI);
    }

    /** The colour at a place in the first panel. */
    int at(double x, double y) {
      return image.getRGB((int) layout.x().position(x), (int) layout.ys().get(0).position(y))
          & 0xFFFFFF;
    }

    /** Whether the first curve's blue shows within two pixels of a place. */
    boolean blueNear(double x, double y) {
      int left = (int) layout.x().position(x) - 2;
      int top = (int) layout.ys().get(0).position(y) - 2;
      return IntStream.of(image.getRGB(left, top, 5, 5, null, 0, 5))
          .anyMatch(rgb -> (rgb & 0xFF) - (rgb >> 16 & 0xFF) > 50);
    }
  }
}
