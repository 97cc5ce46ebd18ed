package org.rosin.design.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosin.core.Phrase;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.LineChart;
import org.rosin.core.result.Quantity;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Table;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.design.FrictionRange;
import org.rosin.mechanics.ResultKeys;
import org.rosin.mechanics.device.Rating;
import org.rosin.mechanics.device.Statics;

/**
 * Shows how a device's torque depends on the friction coefficient and the direction of rotation.
 */
final class FrictionSensitivity {
  private static final int POINTS = 80;

  /** The shoe factor grows without bound towards self-locking; the chart stops short of that. */
  private static final double NEARLY_LOCKED = 0.9;

  private static final String LOCKS = "self-locks";

  private FrictionSensitivity() {}

  static void describe(DesignCase design, ResultBuilder out) {
    Statics statics = design.statics();
    FrictionRange friction = design.friction();
    if (!statics.shoeFactors(friction.nominal()).isEmpty()) {
      out.add(shoeFactors(statics, friction));
    }
    if (design.rating().selfLocks()) {
      return;
    }
    double actuation = design.actuation();
    out.add(
        sideBySide(
            "friction-range",
            "Over the friction range, at the same actuation",
            List.of("Lowest", "Nominal", "Highest"),
            DoubleStream.of(friction.low(), friction.nominal(), friction.high())
                .mapToObj(mu -> at(statics, mu, actuation))
                .toList()));
    statics
        .reversed()
        .ifPresent(
            reversed ->
                out.add(
                    sideBySide(
                        "directions",
                        "Both directions of rotation, at the same actuation",
                        List.of("Forwards", "In reverse"),
                        List.of(
                            at(statics, friction.nominal(), actuation),
                            at(reversed, friction.nominal(), actuation)))));
  }

  private static Result at(Statics statics, double mu, double actuation) {
    ResultBuilder out = Result.builder().put("mu", "Friction coefficient", mu, Measure.NUMBER);
    if (!statics.selfLocks(mu)) {
      statics.explain(new Worksheet(out), mu, actuation);
    }
    statics
        .selfEnergising(mu)
        .ifPresent(
            share ->
                out.put("locking-margin", "Margin to self-locking", 1 - share, Measure.PERCENT));
    return out.build();
  }

  /** A row for friction, torque, and every quantity that differs between the columns. */
  private static Table sideBySide(
      String name, String title, List<String> headings, List<Result> columns) {
    var labels = new LinkedHashMap<String, String>(Map.of("mu", "Friction coefficient"));
    labels.put(ResultKeys.TORQUE.name(), "Torque");
    columns.forEach(
        column -> column.quantities().forEach(q -> labels.putIfAbsent(q.name(), q.label())));
    var rows = new ArrayList<List<Phrase>>();
    labels.forEach(
        (key, label) -> {
          List<Object> cells =
              columns.stream()
                  .map(
                      column ->
                          column
                              .quantity(key)
                              .<Object>map(Quantity::amount)
                              .orElse(column.quantity(ResultKeys.TORQUE).isEmpty() ? LOCKS : "-"))
                  .toList();
          boolean differs = cells.stream().map(Object::toString).distinct().count() > 1;
          if (differs || key.equals("mu") || key.equals(ResultKeys.TORQUE.name())) {
            rows.add(Table.row(Stream.concat(Stream.of(label), cells.stream()).toArray()));
          }
        });
    return new Table(name, title, Stream.concat(Stream.of(""), headings.stream()).toList(), rows);
  }

  private static LineChart shoeFactors(Statics statics, FrictionRange friction) {
    double top = Math.max(0.6, 1.25 * friction.high());
    double[] mus = IntStream.rangeClosed(0, POINTS).mapToDouble(i -> top * i / POINTS).toArray();
    var curves = new ArrayList<LineChart.Curve>(curves(statics, mus, "", LineChart.Style.LINE));
    List<LineChart.Curve> backwards =
        statics
            .reversed()
            .map(reversed -> curves(reversed, mus, " in reverse", LineChart.Style.DASHED))
            .orElse(List.of());
    // Like shoes only change places in reverse, and their curves would hide each other.
    if (!backwards.stream()
        .allMatch(back -> curves.stream().anyMatch(forth -> Arrays.equals(forth.y(), back.y())))) {
      curves.addAll(backwards);
    }
    var marks =
        new ArrayList<LineChart.Limit>(
            List.of(new LineChart.Limit("design", friction.nominal(), true)));
    Rating.lockingFriction(statics).stream()
        .filter(mu -> mu <= top)
        .forEach(mu -> marks.add(new LineChart.Limit(LOCKS, mu, true)));
    return new LineChart(
        "shoe-factor",
        "Shoe factor against friction",
        new Axis("Friction coefficient", Measure.NUMBER),
        List.of(
            new LineChart.Panel(
                new Axis("Friction force / actuating force", Measure.NUMBER), curves, marks)));
  }

  private static List<LineChart.Curve> curves(
      Statics statics, double[] mus, String suffix, LineChart.Style style) {
    int shoes = statics.shoeFactors(0).size();
    return IntStream.range(0, shoes)
        .mapToObj(
            shoe ->
                new LineChart.Curve(
                    (shoes == 1 ? "Factor" : "Shoe " + (shoe + 1)) + suffix,
                    mus,
                    Arrays.stream(mus)
                        .map(
                            mu ->
                                statics.selfEnergising(mu).orElse(0) > NEARLY_LOCKED
                                    ? Double.NaN
                                    : statics.shoeFactors(mu).get(shoe))
                        .toArray(),
                    style))
        .toList();
  }
}
