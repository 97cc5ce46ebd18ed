package org.rosin.table;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.Stream;
import org.rosin.core.result.Series;
import org.rosin.core.units.Measure;
import org.rosin.core.units.UnitSystem;

/**
 * A table to be written. A cell that is a {@link Number} is written as one, or left empty if it is
 * not finite; any other is written as its text, and never as a formula.
 *
 * @param name the name of its tab in a workbook
 * @param headings the first row, or empty for none
 * @param rows not copied, so a long table may make its rows on demand
 */
public record Sheet(String name, List<String> headings, List<? extends List<?>> rows) {
  /** A sheet with one column per series, in the units shown. Series may differ in length. */
  public static Sheet of(String name, List<Series> columns, UnitSystem units) {
    int length = columns.stream().mapToInt(column -> column.values().length).max().orElse(0);
    List<List<Double>> rows =
        new AbstractList<>() {
          @Override
          public int size() {
            return length;
          }

          @Override
          public List<Double> get(int row) {
            return columns.stream().map(column -> shown(column, row, units)).toList();
          }
        };
    return new Sheet(
        name, columns.stream().map(c -> heading(c.label(), c.measure(), units)).toList(), rows);
  }

  /** "Torque (N*m)": a heading whose unit {@link Tables} reads back. */
  public static String heading(String label, Measure measure, UnitSystem units) {
    String unit = measure.asciiUnit(units);
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  private static double shown(Series column, int row, UnitSystem units) {
    double[] values = column.values();
    return row < values.length ? column.measure().toShown(values[row], units) : Double.NaN;
  }

  /** The headings, if any, and then the rows. */
  Stream<? extends List<?>> lines() {
    return headings.isEmpty() ? rows.stream() : Stream.concat(Stream.of(headings), rows.stream());
  }
}
