package org.rosin.graphics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.rosin.core.chart.HeatMap;
import org.rosin.core.units.UnitSystem;
import org.rosin.graphics.SampleCharts.Painted;
import org.rosin.table.Sheet;

class ReadingsTest {
  private static List<String> texts(ChartLayout layout, double x, double down) {
    return new Readings(layout).at(x, down, Theme.LIGHT).stream().map(Readings.Line::text).toList();
  }

  @Test
  void linesAreInterpolatedInTheUnitsShown() {
    ChartLayout layout =
        Painted.of(
                SampleCharts.stacked(), ChartView.WHOLE.toggled("Bulk"), Look.light(UnitSystem.US))
            .layout();
    // 50 degC.
    assertEquals(List.of("Time: 2.5 s", "Surface: 122 °F"), texts(layout, 2.5, Double.NaN));
  }

  @Test
  void aMarkedPointIsPickedFromNearbyOnly() {
    ChartLayout layout = Painted.of(SampleCharts.stacked()).layout();
    double across = layout.x().position(8);
    double down = layout.ys().get(1).position(100);
    var readings = new Readings(layout);
    assertEquals(Optional.of(new Picked(1, 0, 1, 8, 100)), readings.pick(across + 4, down - 4));
    assertEquals(Optional.empty(), readings.pick(across - 40, down));
    assertEquals(
        List.of("Time: 8 s", "Surface: 160 °C", "Bulk: 80 °C", "Tests: 100 N·m"),
        texts(layout, 8.05, down));
    assertEquals(4, readings.next(3.2, true).orElseThrow().x());
    assertEquals(Optional.empty(), readings.next(0, false));
  }

  @Test
  void cellsAndBarsAreRead() {
    ChartLayout map =
        Painted.of(SampleCharts.map(new double[][] {{1, 2}, {3, 4}}, new boolean[0][])).layout();
    assertEquals(
        List.of("Time: 0 s", "Radius: 1 mm", "Temperature: 3 °C"),
        texts(map, 0.2, map.ys().get(0).position(0.0009)));
    ChartLayout bars = Painted.of(SampleCharts.bars()).layout();
    assertEquals(
        List.of("Sintered: 300 to 600 °C"), texts(bars, 400, bars.ys().get(0).position(-1)));
  }

  @Test
  void theDataOfEachKindOfChartBecomesATable() {
    Sheet curves = ChartData.of(SampleCharts.stacked(), UnitSystem.SI);
    assertEquals(
        List.of(
            "Time (s)",
            "Temperature, Surface (degC)",
            "Temperature, Bulk (degC)",
            "Time (s)",
            "Torque, Tests (N*m)"),
        curves.headings());
    assertEquals(List.of(1.0, 20.0, 10.0, 8.0, 100.0), curves.rows().get(1));
    HeatMap map =
        SampleCharts.map(
            new double[][] {{1, 2}, {3, 4}}, new boolean[][] {{false, false}, {true, false}});
    assertEquals(List.of(0.0, 1.0, 3.0, 1.0), ChartData.of(map, UnitSystem.SI).rows().get(2));
    assertEquals(
        List.of("Sintered", 300.0, 600.0),
        ChartData.of(SampleCharts.bars(), UnitSystem.SI).rows().get(1));
  }
}
