package org.rosin.graphics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.BarChart;
import org.rosin.core.chart.Chart;
import org.rosin.core.chart.LineChart;
import org.rosin.core.chart.LineChart.Curve;
import org.rosin.core.units.Measure;
import org.rosin.core.units.UnitSystem;
import org.rosin.graphics.SampleCharts.Painted;

class ChartFigureTest {
  private static final int YELLOW = 0xFDE725;
  private static final int VIOLET = 0x440154;

  private static List<String> labels(Axis axis, UnitSystem units, Span span, double length) {
    return Ticks.of(new Scale(axis, units, span, 0, length)).stream()
        .map(Ticks.Tick::label)
        .toList();
  }

  @Test
  void logarithmicTicksStepByOneTwoFive() {
    var axis = new Axis("Frequency", Measure.FREQUENCY, true);
    assertEquals(
        List.of("20", "50", "100", "200", "500", "1000", "2000"),
        labels(axis, UnitSystem.SI, new Span(20, 2000), 600));
    assertEquals(
        List.of("1", "100", "10000", "1000000"),
        labels(axis, UnitSystem.SI, new Span(1, 1e6), 200));
    assertEquals(
        List.of("440", "441", "442"), labels(axis, UnitSystem.SI, new Span(440, 442), 160));
  }

  @Test
  void ticksAreRoundInTheUnitShown() {
    // 0 to 100 degC is 32 to 212 degF.
    assertEquals(
        List.of("50", "100", "150", "200"),
        labels(SampleCharts.HEAT, UnitSystem.US, new Span(0, 100), 300));
    var count = new Axis("Stop", Measure.COUNT);
    assertEquals(List.of("1", "2", "3"), labels(count, UnitSystem.SI, new Span(1, 3), 900));
  }

  @Test
  void aNamedTickGivesWayToAnEarlierOne() {
    var notes =
        new Axis(
            "Note",
            Measure.FREQUENCY,
            true,
            List.of(new Axis.Tick(440, "A4"), new Axis.Tick(220, "A3"), new Axis.Tick(466, "A♯4")));
    assertEquals(List.of("A3", "A4"), labels(notes, UnitSystem.SI, new Span(100, 1000), 300));
  }

  @Test
  void curvesLieWhereTheScalesSayInEitherUnitSystem() {
    for (UnitSystem units : UnitSystem.values()) {
      Painted painted = Painted.of(SampleCharts.stacked(), ChartView.WHOLE, Look.light(units));
      assertTrue(painted.blueNear(5, 100));
      assertFalse(painted.blueNear(5, 130));
      assertTrue(painted.layout().ys().get(0).span().contains(252), "the limits are in view");
    }
    assertFalse(
        Painted.of(SampleCharts.stacked(), ChartView.WHOLE.toggled("Surface"), SampleCharts.SI)
            .blueNear(5, 100));
  }

  @Test
  void aSpikeOfOneSampleSurvivesThinning() {
    double[] x = SampleCharts.values(100_000, i -> i);
    double[] y = SampleCharts.values(100_000, i -> i == 61_803 ? 100 : 0);
    Painted painted = Painted.of(SampleCharts.line(x, y));
    assertTrue(painted.blueNear(61_803, 95));
    assertTrue(Curves.outline(new Curve("", x, y), painted.layout().x()).length <= 4 * 600);
  }

  @Test
  void aWaveformFillsItsEnvelope() {
    double[] y = SampleCharts.values(100_000, i -> Math.sin(i) * (100 - i / 1000.0));
    Painted painted = Painted.of(SampleCharts.line(SampleCharts.values(100_000, i -> i), y));
    assertEquals(Theme.LIGHT.series(0).getRGB() & 0xFFFFFF, painted.at(50_000, 45));
    assertTrue(painted.blueNear(50_000, -49));
    assertFalse(painted.blueNear(50_000, 55));
  }

  @Test
  void aGapIsNotBridged() {
    double[] y = {0, 10, Double.NaN, 30, 40};
    Painted painted = Painted.of(SampleCharts.line(SampleCharts.values(5, i -> i), y));
    assertTrue(painted.blueNear(0.5, 5) && painted.blueNear(3.5, 35));
    assertFalse(painted.blueNear(2, 20));
  }

  @Test
  void aZoomBetweenTwoPointsStillShowsTheirLine() {
    ChartView view =
        ChartView.WHOLE.withX(Optional.of(new Span(4.4999, 4.5001))).withY(0, new Span(89, 91));
    assertTrue(Painted.of(SampleCharts.stacked(), view, SampleCharts.SI).blueNear(4.5, 90));
  }

  @Test
  void curvesDifferByMoreThanColour() {
    var curve = new Curve("", new double[0], new double[0]);
    List<Pen> pens = Pen.of(Collections.nCopies(7, curve), Theme.LIGHT);
    assertEquals(7, pens.stream().map(Pen::stroke).distinct().count());
  }

  @Test
  void aHeatMapShowsValuesGapsAndHatching() {
    double[][] values = {{0, 100}, {Double.NaN, 100}};
    Painted painted =
        Painted.of(SampleCharts.map(values, new boolean[][] {{false, false}, {false, true}}));
    assertEquals(VIOLET, painted.at(0, 0));
    assertEquals(0xFFFFFF, painted.at(0, 0.001));
    IntFunction<Long> coloursInRow =
        row ->
            IntStream.range(0, 50)
                .map(i -> painted.at(0.8 + i / 200.0, row / 1000.0))
                .distinct()
                .count();
    assertEquals(YELLOW, painted.at(1, 0));
    assertEquals(1, coloursInRow.apply(0));
    assertEquals(3, coloursInRow.apply(1));
  }

  @Test
  void aHotCellSmallerThanAPixelShows() {
    var random = new Random(1);
    for (int trial = 0; trial < 5; trial++) {
      double[][] values = new double[1024][2048];
      values[10 + random.nextInt(1000)][10 + random.nextInt(2000)] = 100;
      Painted painted = Painted.of(SampleCharts.map(values, new boolean[0][]));
      int width = (int) painted.layout().x().end();
      assertTrue(
          IntStream.of(painted.image().getRGB(0, 0, width, 400, null, 0, width))
              .anyMatch(rgb -> (rgb & 0xFFFFFF) == YELLOW));
    }
  }

  @Test
  void degenerateChartsGetUsableScales() {
    double[] none = {};
    double[] one = {3};
    double[] odd = {Double.NaN, Double.POSITIVE_INFINITY};
    var log = new Axis("Log", Measure.NUMBER, true);
    double[] negative = {-1, 0};
    for (Chart chart :
        List.of(
            SampleCharts.line(none, none),
            SampleCharts.line(one, one),
            SampleCharts.line(odd, odd),
            SampleCharts.line(new double[] {0, 1e-300}, new double[] {-1e308, 1e308}),
            LineChart.of("", "", log, log, List.of(new Curve("", negative, negative))),
            new LineChart("", "", log, List.of()),
            new BarChart("", "", log, List.of(new BarChart.Bar("", 0, 5))),
            new BarChart("", "", SampleCharts.HEAT, List.of()),
            SampleCharts.map(new double[][] {{1}}, new boolean[0][]))) {
      ChartLayout layout = Painted.of(chart).layout();
      assertTrue(layout.x().span().from() < layout.x().span().to());
      assertTrue(layout.ys().get(0).span().from() < layout.ys().get(0).span().to());
      assertEquals(3, Pictures.image(ChartFigure.of(chart), 3, 3, 1, SampleCharts.SI).getWidth());
    }
  }

  @Test
  void zoomKeepsItsCentreAndStopsBeforeTheFiguresRunOut() {
    var scale = new Scale(SampleCharts.TIME, UnitSystem.SI, new Span(0, 10), 0, 100);
    assertEquals(new Span(1, 6), scale.zoomed(20, 2));
    assertEquals(new Span(-1, 9), scale.panned(10));
    for (int i = 0; i < 200; i++) {
      scale = scale.over(scale.zoomed(50, 2));
    }
    assertEquals(5, scale.span().to(), 1e-7);
    assertTrue(Ticks.of(scale).size() > 0);
  }
}
