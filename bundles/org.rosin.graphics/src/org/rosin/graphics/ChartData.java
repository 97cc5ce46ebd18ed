package org.rosin.graphics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.BarChart;
import org.rosin.core.chart.Chart;
import org.rosin.core.chart.HeatMap;
import org.rosin.core.chart.LineChart;
import org.rosin.core.chart.LineChart.Curve;
import org.rosin.core.result.Series;
import org.rosin.core.units.Measure;
import org.rosin.core.units.UnitSystem;
import org.rosin.table.Sheet;

/** The numbers behind a chart, as a table in the units shown. */
public final class ChartData {
  private static final String TAB = "Chart";

  private ChartData() {}

  public static Sheet of(Chart chart, UnitSystem units) {
    if (chart instanceof HeatMap map) {
      return cells(map, units);
    }
    return chart instanceof BarChart bars ? bars(bars, units) : curves((LineChart) chart, units);
  }

  /**
   * One column for each curve. A curve whose x values differ from those of the previous curve gets
   * its own x column.
   */
  private static Sheet curves(LineChart chart, UnitSystem units) {
    List<Series> columns = new ArrayList<>();
    double[] abscissae = null;
    for (LineChart.Panel panel : chart.panels()) {
      for (Curve curve : panel.curves()) {
        if (!Arrays.equals(abscissae, curve.x())) {
          abscissae = curve.x();
          columns.add(new Series("", chart.x().label(), chart.x().measure(), abscissae));
        }
        String axis = panel.y().label();
        String label = curve.label().equals(axis) ? axis : axis + ", " + curve.label();
        columns.add(new Series("", label, panel.y().measure(), curve.y()));
      }
    }
    return Sheet.of(TAB, columns, units);
  }

  private static Sheet bars(BarChart chart, UnitSystem units) {
    Axis axis = chart.axis();
    Measure measure = axis.measure();
    return new Sheet(
        TAB,
        List.of(
            "Name",
            Sheet.heading(axis.label() + " from", measure, units),
            Sheet.heading(axis.label() + " to", measure, units)),
        chart.bars().stream()
            .map(
                bar ->
                    List.<Object>of(
                        bar.label(),
                        measure.toShown(bar.from(), units),
                        measure.toShown(bar.to(), units)))
            .toList());
  }

  /** A row for each cell. */
  private static Sheet cells(HeatMap map, UnitSystem units) {
    int across = map.xs().length;
    int count = across * map.ys().length;
    List<Series> columns = new ArrayList<>();
    columns.add(column(map.x(), count, cell -> map.xs()[cell % across]));
    columns.add(column(map.y(), count, cell -> map.ys()[cell / across]));
    columns.add(column(map.colour(), count, cell -> map.values()[cell / across][cell % across]));
    if (map.hatched().length > 0) {
      var hatched = new Axis("Hatched", Measure.COUNT);
      columns.add(
          column(hatched, count, cell -> map.hatched()[cell / across][cell % across] ? 1 : 0));
    }
    return Sheet.of(TAB, columns, units);
  }

  private static Series column(Axis axis, int count, IntToDoubleFunction value) {
    return new Series(
        "", axis.label(), axis.measure(), IntStream.range(0, count).mapToDouble(value).toArray());
  }
}
