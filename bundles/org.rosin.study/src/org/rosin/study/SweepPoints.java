package org.rosin.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.rosin.core.result.Check;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Quantity;
import org.rosin.core.result.Series;
import org.rosin.core.units.Measure;

/** The analyses of a sweep, packed so that a long one fits into memory. */
final class SweepPoints {
  /** A column of the sweep's table. */
  record Column(String name, String label, Measure measure) {}

  /**
   * One analysis.
   *
   * @param failure the names of the failed checks and the codes of the errors; empty if it passed
   */
  record Row(List<Column> columns, double[] values, String failure, boolean complete) {}

  static final String MARGIN = "margin-";

  /** Nearly all rows have the same columns, and share one list of them. */
  private final Map<List<Column>, List<Column>> layouts = new ConcurrentHashMap<>();

  Row pack(DesignEvaluation trial) {
    var columns = new ArrayList<Column>();
    var values = DoubleStream.builder();
    var failures = new StringJoiner("; ");
    for (Quantity quantity : trial.result().quantities()) {
      columns.add(new Column(quantity.name(), quantity.label(), quantity.measure()));
      values.add(quantity.value());
    }
    for (Check check : trial.checksWithLimit()) {
      columns.add(new Column(MARGIN + check.name(), check.label(), Measure.PERCENT));
      values.add(check.margin().orElseThrow());
      if (check.status() == Check.Status.FAILED) {
        failures.add(check.name());
      }
    }
    trial
        .errors()
        .forEach(
            e -> failures.add(e.input().isEmpty() ? e.code() : e.code() + " (" + e.input() + ")"));
    List<Column> shared = layouts.computeIfAbsent(columns, same -> same);
    return new Row(
        shared,
        values.build().toArray(),
        failures.toString().intern(),
        trial.result().findings().stream().noneMatch(Finding::essential));
  }

  /** One series for each column that any row has, with NaN where a row lacks it. */
  static List<Series> series(List<Row> rows) {
    var byName = new LinkedHashMap<String, Series>();
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      for (int c = 0; c < row.values.length; c++) {
        Column column = row.columns.get(c);
        byName.computeIfAbsent(column.name, name -> empty(column, rows.size())).values()[r] =
            row.values[c];
      }
    }
    return List.copyOf(byName.values());
  }

  private static Series empty(Column column, int length) {
    double[] values = new double[length];
    Arrays.fill(values, Double.NaN);
    return new Series(column.name, column.label, column.measure, values);
  }
}
