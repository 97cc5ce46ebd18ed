package org.rosin.measurement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosin.core.Phrase;
import org.rosin.core.result.Series;
import org.rosin.core.result.Table;

/** Series of one length as a table for people. */
final class SeriesTable {
  private static final int MOST_ROWS = 100;

  private SeriesTable() {}

  static boolean isKnown(Series series) {
    return Arrays.stream(series.values()).anyMatch(Double::isFinite);
  }

  /**
   * The rows are numbered. A series with no value is left out, and so are the rows past a limit.
   */
  static Table of(String name, String title, List<Series> series) {
    List<Series> known = series.stream().filter(SeriesTable::isKnown).toList();
    int count = series.get(0).values().length;
    List<List<Phrase>> rows =
        IntStream.range(0, Math.min(MOST_ROWS, count))
            .mapToObj(
                row ->
                    Table.row(
                        Stream.concat(
                                Stream.of(row + 1), known.stream().map(column -> cell(column, row)))
                            .toArray()))
            .toList();
    return new Table(
        name,
        count > MOST_ROWS ? title + ": the first " + MOST_ROWS + " of " + count : title,
        Stream.concat(Stream.of("No."), known.stream().map(Series::label)).toList(),
        rows);
  }

  private static Object cell(Series column, int row) {
    double value = column.values()[row];
    return Double.isFinite(value) ? column.measure().of(value) : "";
  }
}
