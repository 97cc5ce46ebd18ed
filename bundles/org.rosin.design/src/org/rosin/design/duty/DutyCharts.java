package org.rosin.design.duty;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.LineChart;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Series;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.design.DesignKeys;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.thermal.DutyTrace;
import org.rosin.thermal.Extremes;

/** The course of a duty, as series and as charts on one time axis. */
final class DutyCharts {
  private static final Axis TIME = new Axis("Time", Measure.TIME);

  /** In K. A case that is hotter by less would only hide the curve at the design friction. */
  private static final double VISIBLE_DIFFERENCE = 2;

  /** Of the height of the chart. Closer limits leave no room for a label between them. */
  private static final double CLOSE_LIMITS = 0.15;

  private final DutyTrace trace;
  private final ResultBuilder out;
  private final double[] time;

  private DutyCharts(DutyTrace trace, ToDoubleFunction<DutyTrace.Sample> clock, ResultBuilder out) {
    this.trace = trace;
    this.out = out;
    time = withGaps(clock, false);
  }

  /** Charts a run; the same duty in the hottest of all {@code runs} is added as dashed curves. */
  static void write(DesignCase design, DutyRun shown, List<DutyRun> runs, ResultBuilder out) {
    PlannedDuty duty = shown.duty();
    DutyTrace trace = shown.trace().orElseThrow();
    if (trace.samples().isEmpty()) {
      return;
    }
    var charts = new DutyCharts(trace, DutyTrace.Sample::time, out);
    String title = duty.chartedPart();
    var timeAxis =
        duty.schedule().cycles().isEmpty()
            ? new Axis("Time: the first cycle, then the steady one", Measure.TIME)
            : TIME;
    out.add(new Series("time", "Time", Measure.TIME, trace.column(DutyTrace.Sample::time)));
    out.add(
        new LineChart(
            DesignKeys.HEAT_CHART,
            "Speed and temperature: " + title,
            timeAxis,
            List.of(
                charts.speeds(design.train()),
                charts.temperatures(limits(design, shown), hottestCase(shown, runs)))));
    out.add(
        new LineChart(
            DesignKeys.FRICTION_CHART,
            "Torque and friction: " + title,
            timeAxis,
            charts.friction(design)));
    DutyTrace hottest = trace.hottestAction();
    if (hottest.samples().size() < trace.samples().size()) {
      // Its series are a part of those above, so they are dropped.
      var one = new DutyCharts(hottest, DutyTrace.Sample::elapsed, Result.builder());
      List<LineChart.Panel> panels =
          List.of(one.speeds(design.train()), one.temperatures(List.of(), List.of()), one.torque());
      out.add(
          new LineChart(
              DesignKeys.HOTTEST_APPLICATION_CHART,
              "Hottest application: " + duty.name(),
              TIME,
              panels));
    }
  }

  /** The values, with one more before each stretch that resumes: NaN, if it is to leave a gap. */
  private double[] withGaps(ToDoubleFunction<DutyTrace.Sample> value, boolean gap) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (DutyTrace.Sample sample : trace.samples()) {
      if (sample.resumes()) {
        values.add(gap ? Double.NaN : value.applyAsDouble(sample));
      }
      values.add(value.applyAsDouble(sample));
    }
    return values.build().toArray();
  }

  private LineChart.Curve curve(
      String name, String label, Measure measure, ToDoubleFunction<DutyTrace.Sample> value) {
    out.add(new Series(name, label, measure, trace.column(value)));
    return new LineChart.Curve(label, time, withGaps(value, true));
  }

  private LineChart.Panel speeds(DriveTrain train) {
    Measure speed = Measure.ANGULAR_SPEED;
    List<LineChart.Curve> curves =
        train.isBrake()
            ? List.of(curve("speed", "Brake shaft", speed, DutyTrace.Sample::drivingSpeed))
            : List.of(
                curve("drive-speed", "Input", speed, DutyTrace.Sample::drivingSpeed),
                curve("load-speed", "Output", speed, DutyTrace.Sample::drivenSpeed));
    return new LineChart.Panel(new Axis("Speed", speed), curves, List.of());
  }

  /** Two lines that lie close together share one label, which says which is which. */
  private static List<LineChart.Limit> limits(DesignCase design, DutyRun shown) {
    HeatData data = design.duties().data();
    double peak = data.peakTemperature().orElse(Double.NaN);
    double continuous = data.continuousTemperature().orElse(Double.NaN);
    double height = Math.max(peak, shown.worst().surface());
    if (peak >= continuous && peak - continuous < CLOSE_LIMITS * height) {
      return List.of(
          new LineChart.Limit("", peak),
          new LineChart.Limit("Continuous limit, with the peak limit above it", continuous));
    }
    return Stream.of(
            new LineChart.Limit("Peak limit", peak),
            new LineChart.Limit("Continuous limit", continuous))
        .filter(limit -> !Double.isNaN(limit.value()))
        .toList();
  }

  /** The temperatures of the same duty in the operating cases that make them highest. */
  private static List<LineChart.Curve> hottestCase(DutyRun shown, List<DutyRun> runs) {
    List<DutyRun> same = runs.stream().filter(run -> run.duty() == shown.duty()).toList();
    var curves = new ArrayList<LineChart.Curve>();
    hotter(
            shown,
            DutyRun.highest(same, Extremes::surface),
            "Surface",
            Extremes::surface,
            DutyTrace.Sample::surface)
        .ifPresent(curves::add);
    hotter(
            shown,
            DutyRun.highest(same, Extremes::bulk),
            "Bulk",
            Extremes::bulk,
            DutyTrace.Sample::bulk)
        .ifPresent(curves::add);
    return curves;
  }

  private static Optional<LineChart.Curve> hotter(
      DutyRun shown,
      DutyRun other,
      String label,
      ToDoubleFunction<Extremes> peak,
      ToDoubleFunction<DutyTrace.Sample> value) {
    if (peak.applyAsDouble(other.worst())
        < peak.applyAsDouble(shown.worst()) + VISIBLE_DIFFERENCE) {
      return Optional.empty();
    }
    var course =
        new DutyCharts(other.trace().orElseThrow(), DutyTrace.Sample::time, Result.builder());
    return Optional.of(
        new LineChart.Curve(
            label + ", " + other.within().name(),
            course.time,
            course.withGaps(value, true),
            LineChart.Style.DASHED));
  }

  private LineChart.Panel temperatures(List<LineChart.Limit> limits, List<LineChart.Curve> others) {
    var curves = new ArrayList<LineChart.Curve>();
    curves.add(
        curve("surface-temperature", "Surface", Measure.TEMPERATURE, DutyTrace.Sample::surface));
    curves.add(curve("bulk-temperature", "Bulk", Measure.TEMPERATURE, DutyTrace.Sample::bulk));
    curves.addAll(others);
    return new LineChart.Panel(new Axis("Temperature", Measure.TEMPERATURE), curves, limits);
  }

  private LineChart.Panel torque() {
    return new LineChart.Panel(
        new Axis("Torque", Measure.TORQUE),
        List.of(
            curve("friction-torque", "Friction torque", Measure.TORQUE, DutyTrace.Sample::torque)),
        List.of());
  }

  private List<LineChart.Panel> friction(DesignCase design) {
    double area = design.contact().orElseThrow().liningArea();
    // A series holds numbers only, so it has 0 where the chart has a gap.
    out.add(
        new Series(
            "friction",
            "Friction",
            Measure.NUMBER,
            trace.column(s -> Double.isNaN(s.mu()) ? 0 : s.mu())));
    return List.of(
        torque(),
        new LineChart.Panel(
            new Axis("Friction", Measure.NUMBER),
            List.of(
                new LineChart.Curve(
                    "Friction coefficient", time, withGaps(DutyTrace.Sample::mu, true))),
            List.of()),
        new LineChart.Panel(
            new Axis("Power", Measure.POWER_PER_AREA),
            List.of(
                curve(
                    "power-per-area",
                    "Power per lining area",
                    Measure.POWER_PER_AREA,
                    s -> s.power() / area)),
            design.duties().data().allowablePower().stream()
                .mapToObj(value -> new LineChart.Limit("Allowable", value))
                .toList()));
  }
}
