package org.rosin.measurement.fit;

import java.util.ArrayList;
import java.util.List;
import org.rosin.core.Phrase;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.LineChart;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Series;
import org.rosin.core.result.Table;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.core.units.Numbers;
import org.rosin.design.materials.CurveVariable;
import org.rosin.measurement.log.Channel;
import org.rosin.measurement.log.Log;
import org.rosin.measurement.log.SplitLog;
import org.rosin.thermal.Rig;

/**
 * A fitted friction as results.
 *
 * @param thermometer the channel of its temperatures
 * @param order what the times of its points are
 */
record FrictionResults(FrictionFit fit, Channel thermometer, Axis order, Rig rig) {
  /** A point of a curve is too uncertain to rely on beyond this share. */
  private static final double UNCERTAIN = 0.05;

  /** Why there is no fit. */
  static Result none(SplitLog split) {
    Log log = split.log();
    String reason =
        !log.has(Channel.FORCE)
            ? "it gives no force"
            : !log.has(Channel.TORQUE)
                ? "it has no torque"
                : split.applications().isEmpty()
                    ? "it has no application"
                    : "too few of its steady, unclipped rows give a friction from 0.001 to 2. Check the units, and that the design is the one that was tested";
    return none(reason);
  }

  static Result none(String reason) {
    return Result.builder()
        .add(
            Finding.warning(
                "friction-undetermined", "The log cannot determine the friction: {}.", reason))
        .build();
  }

  Result figures() {
    ResultBuilder out = Result.builder();
    EstimateResults.put(out, "mu", "Mean friction", fit.nominal(), Measure.NUMBER);
    out.put("lowest-mu", "Lowest friction", fit.range().getMin(), Measure.NUMBER)
        .put("highest-mu", "Highest friction", fit.range().getMax(), Measure.NUMBER)
        .put(
            "friction-prediction-error",
            "Error of the friction in unseen applications, rms",
            fit.predictionError(),
            Measure.NUMBER)
        .put(
            "friction-residual",
            "Residual of the friction, rms",
            EstimateResults.rms(fit.residuals()),
            Measure.NUMBER);
    for (CurveVariable variable : CurveVariable.values()) {
      List<FrictionFit.Knot> curve = fit.curve(variable);
      if (!curve.isEmpty()) {
        out.add(
            new Series(
                "curve-" + variable.word(),
                label(variable),
                variable.measure(),
                curve.stream().mapToDouble(FrictionFit.Knot::x).toArray()));
        EstimateResults.add(
            out,
            "mu-by-" + variable.word(),
            "Friction",
            curve.stream().map(FrictionFit.Knot::mu).toList(),
            Measure.NUMBER);
      }
    }
    return out.add(new Series("friction-residual-time", order.label(), order.measure(), times()))
        .add(
            new Series(
                "friction-residuals",
                "Friction, measured minus fitted",
                Measure.NUMBER,
                fit.residuals()))
        .build();
  }

  private double[] times() {
    return fit.points().stream().mapToDouble(FrictionPoint::time).toArray();
  }

  private String label(CurveVariable variable) {
    return switch (variable) {
      case TEMPERATURE ->
          fit.shape().surface() ? "Computed surface temperature" : thermometer.label();
      case SPEED -> variable.label();
      case PRESSURE -> "Mean lining pressure";
    };
  }

  Result result() {
    var rows = new ArrayList<List<Phrase>>();
    rows.add(Table.row("Mean over the log", fit.nominal().show(Measure.NUMBER)));
    ResultBuilder out = Result.builder();
    for (CurveVariable variable : CurveVariable.values()) {
      fit.curve(variable)
          .forEach(
              knot ->
                  rows.add(
                      Table.row(
                          Phrase.of("{} {}", label(variable), variable.measure().of(knot.x())),
                          knot.mu().show(Measure.NUMBER))));
      judge(variable, out);
      if (!Double.isNaN(fit.usual(variable))) {
        out.add(chart(variable));
      }
    }
    rows.add(
        Table.row(
            Phrase.of("Residual of {} points, rms", fit.points().size()),
            Numbers.format(EstimateResults.rms(fit.residuals()), 2)));
    rows.add(
        Table.row(
            "Error in applications left out of the fit, rms",
            Numbers.format(fit.predictionError(), 2)));
    explain(out);
    return out.add(new Table("friction-fit", "Fitted friction", List.of("Where", "Friction"), rows))
        .add(
            EstimateResults.residuals(
                "friction-residuals",
                "Residuals of the friction",
                order,
                new Axis("Friction", Measure.NUMBER),
                times(),
                fit.residuals()))
        .build();
  }

  private void judge(CurveVariable variable, ResultBuilder out) {
    String code = "friction-" + variable.word() + "-undetermined";
    List<FrictionFit.Knot> curve = fit.curve(variable);
    if (variable == CurveVariable.TEMPERATURE && !fit.determines(variable)) {
      out.add(
          Finding.warning(
              code,
              "The log cannot determine friction against temperature: {}. Any fade may be mistaken for an effect of speed or pressure.",
              Double.isNaN(fit.usual(variable))
                  ? "it has no temperature"
                  : Phrase.of(
                      "it has too few points, or they span less than {}",
                      Measure.TEMPERATURE_DIFFERENCE.of(FrictionFitter.LEAST_RANGE))));
    } else if (!fit.determines(variable)) {
      out.add(
          Finding.info(
              code,
              "The log cannot determine friction against {}: that takes three applications or more, and {} at one temperature.",
              variable.word(),
              variable == CurveVariable.SPEED
                  ? "different speeds"
                  : "different forces and torques"));
    } else if (variable == CurveVariable.TEMPERATURE
        ? fit.shape().temperatures().size() == 1
        : curve.isEmpty()) {
      out.add(
          Finding.info(
              "no-" + variable.word() + "-effect",
              "The log shows no effect of {} on the friction that holds from one application to the next.",
              variable.word()));
    }
    curve.stream()
        .filter(knot -> knot.mu().relative() > UNCERTAIN)
        .findFirst()
        .ifPresent(
            knot ->
                out.add(
                    Finding.warning(
                        "friction-uncertain",
                        "The log barely determines the friction at {}: {}.",
                        variable.measure().of(knot.x()),
                        knot.mu().show(Measure.NUMBER))));
  }

  private void explain(ResultBuilder out) {
    double ratio = fit.nominal().value() / rig.friction().design();
    if (ratio > 1.6 || ratio < 1 / 1.6) {
      out.add(
          Finding.warning(
              "friction-unlike-design",
              "The friction is {} times the design's. Check the units, that force and torque are those of one device, and that the design is the one that was tested.",
              Numbers.format(ratio, 2)));
    }
    if (!fit.isPlausible()) {
      out.add(
          Finding.warning(
              "friction-implausible",
              "No lining has a mean friction above {}, so this one is not applied.",
              FrictionFit.MOST_PLAUSIBLE));
    }
    if (fit.outliers() > 0) {
      out.add(
          Finding.info(
              "friction-outliers", "Points of friction left out as outliers: {}.", fit.outliers()));
    }
    if (!fit.shape().factors().isEmpty()) {
      out.assume(
          "Friction against temperature holds at {} and {}; speed and pressure act as factors on it.",
          Measure.SLIDING_SPEED.of(fit.usual(CurveVariable.SPEED)),
          Measure.PRESSURE.of(fit.usual(CurveVariable.PRESSURE)));
    }
    if (!fit.determines(CurveVariable.TEMPERATURE)) {
      return;
    }
    out.add(
        Finding.warning(
            "friction-range",
            "The log says nothing of the friction above {}. A design that runs hotter keeps the last value, or the shape of its earlier curve; a real lining may fade further.",
            Measure.TEMPERATURE.of(
                Math.ceil(fit.values(CurveVariable.TEMPERATURE).max().orElseThrow()))));
    Amount excess =
        Measure.TEMPERATURE_DIFFERENCE.of(
            fit.points().stream().mapToDouble(FrictionPoint::excess).max().orElseThrow());
    if (fit.shape().surface()) {
      out.assume(
          "The surface is the measured temperature plus up to {}, computed from the power. To leave that out, fit the friction against the measured temperature.",
          excess);
    } else if (thermometer != Channel.SURFACE_TEMPERATURE
        && excess.value() > 0
        && fit.shape().temperatures().size() > 1) {
      out.assume(
          "The curve is against the measured temperature. A simulation looks it up at the surface temperature, which in this log is up to {} above the rotor's mean temperature. It will therefore predict fade too early.",
          excess);
    }
  }

  /** The points are as measured, so they scatter with the other variables as well. */
  private LineChart chart(CurveVariable variable) {
    var curves = new ArrayList<LineChart.Curve>();
    curves.add(
        new LineChart.Curve(
            "Measured",
            fit.values(variable).toArray(),
            fit.points().stream().mapToDouble(FrictionPoint::mu).toArray(),
            LineChart.Style.POINTS));
    List<FrictionFit.Knot> curve = fit.curve(variable);
    if (!curve.isEmpty()) {
      double[] x = curve.stream().mapToDouble(FrictionFit.Knot::x).toArray();
      curves.add(
          new LineChart.Curve(
              "Fitted", x, curve.stream().mapToDouble(knot -> knot.mu().value()).toArray()));
    }
    return LineChart.of(
        "friction-" + variable.word(),
        "Friction against " + variable.word(),
        new Axis(label(variable), variable.measure()),
        new Axis("Friction", Measure.NUMBER),
        curves);
  }
}
