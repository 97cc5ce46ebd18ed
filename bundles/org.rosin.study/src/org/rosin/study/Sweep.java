package org.rosin.study;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.Progress;
import org.rosin.core.Spelling;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.Chart;
import org.rosin.core.chart.HeatMap;
import org.rosin.core.chart.LineChart;
import org.rosin.core.chart.LineChart.Curve;
import org.rosin.core.chart.LineChart.Panel;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.ResultKey;
import org.rosin.core.result.Series;
import org.rosin.core.result.Table;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.core.units.Numbers;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.document.Document;
import org.rosin.model.input.Input;
import org.rosin.model.input.InputSpec;
import org.rosin.model.input.Validation;
import org.rosin.model.io.Resolver;
import org.rosin.model.study.SweepAxis;
import org.rosin.table.Sheet;

/** A design analysed on a grid of values of some inputs. The last input changes fastest. */
public final class Sweep {
  /** The name of the chart, and of the table that {@link #listing} gives. */
  public static final String CHART = "sweep";

  public static final ResultKey POINTS = new ResultKey("points", Measure.COUNT);
  public static final ResultKey PASSING_POINTS = new ResultKey("passing-points", Measure.COUNT);

  private static final int MOST_POINTS = 250_000;

  /** The chart of one input shows the margins of so many checks, those that come lowest. */
  private static final int MARGINS_CHARTED = 5;

  /** Margins are charted up to this, so that the part near zero can be read. */
  private static final double WIDEST_MARGIN = 1;

  private final List<ResultKey> preferred;
  private final List<Series> axes;
  private final List<Series> outputs;
  private final List<String> failures;
  private final List<Boolean> complete;

  private Sweep(List<ResultKey> preferred, List<Series> axes, List<SweepPoints.Row> rows) {
    this.preferred = preferred;
    this.axes = axes;
    outputs = SweepPoints.series(rows);
    complete = rows.stream().map(SweepPoints.Row::complete).toList();
    failures = rows.stream().map(SweepPoints.Row::failure).toList();
  }

  /**
   * Runs a sweep. A point whose inputs do not go together is kept, with no results.
   *
   * @throws InputException if the design or an axis is bad, or there are over 250,000 points
   * @throws java.util.concurrent.CancellationException on a cancel
   */
  public static Sweep of(
      Document design, Resolver files, List<SweepAxis> rows, int threads, Progress progress) {
    if (rows.isEmpty()) {
      throw new InputException("sweep", "needs an input to sweep, with its range.");
    }
    double count = rows.stream().mapToDouble(SweepAxis::getCount).reduce(1, (a, b) -> a * b);
    if (count > MOST_POINTS) {
      throw new InputException(
          "sweep", "{} points are too many; the most is {}.", count, MOST_POINTS);
    }
    Validation.require(design);
    DesignEvaluator.analyse(design, files, progress);
    List<Input> inputs =
        rows.stream()
            .map(
                row ->
                    Studies.field(
                        row,
                        "input",
                        () -> Studies.candidate(design, Studies.text(row.getInput()))))
            .toList();
    List<Series> axes =
        IntStream.range(0, rows.size()).mapToObj(i -> axis(rows.get(i), inputs.get(i))).toList();
    var trials = new DesignEvaluator(design, inputs, DesignEvaluator.analyser(files));
    var points = new SweepPoints();
    return new Sweep(
        StudySupport.of(design).compared(),
        axes,
        ParallelBatch.run(
            (int) count,
            threads,
            "Sweeping",
            progress,
            i -> points.pack(trials.at(point(axes, i), progress))));
  }

  private static Series axis(SweepAxis row, Input input) {
    InputRange span = InputRange.read(row, input, row.getLower(), row.getUpper());
    double[] values = Studies.field(row, "count", () -> values(input, span, row.getCount()));
    return new Series(input.name(), input.title(), input.spec().measure(), values);
  }

  private static double[] values(Input input, InputRange span, int count) {
    if ((count == 1) != (span.from() == span.to())) {
      throw new InputException(
          input.name(), "a range needs two different ends and at least 2 points.");
    }
    double[] values =
        IntStream.range(0, count)
            .mapToDouble(i -> Numbers.round(span.at(i / Math.max(1.0, count - 1)), 14))
            .toArray();
    if (input.spec().kind() == InputSpec.Kind.WHOLE
        && Arrays.stream(values).anyMatch(v -> v != Math.rint(v))) {
      throw new InputException(
          input.name(),
          "is a whole number, and {} points would fall between. Take {}.",
          count,
          Math.abs(span.to() - span.from()) + 1);
    }
    values[0] = span.from();
    values[count - 1] = span.to();
    return values;
  }

  private static double[] point(List<Series> axes, int index) {
    double[] x = new double[axes.size()];
    int rest = index;
    for (int a = x.length - 1; a >= 0; a--) {
      double[] values = axes.get(a).values();
      x[a] = values[rest % values.length];
      rest /= values.length;
    }
    return x;
  }

  /** The results that a chart can show. */
  public List<Series> results() {
    return outputs.stream().filter(column -> !isMargin(column)).toList();
  }

  private static boolean isMargin(Series column) {
    return column.name().startsWith(SweepPoints.MARGIN);
  }

  /** The swept inputs, the results, each check's margin, and {@code passed} as 1 or 0. */
  public List<Series> columns() {
    var columns = new ArrayList<Series>();
    for (Series axis : axes) {
      int a = columns.size();
      double[] values =
          IntStream.range(0, failures.size()).mapToDouble(i -> point(axes, i)[a]).toArray();
      columns.add(new Series(axis.name(), axis.label(), axis.measure(), values));
    }
    outputs.stream()
        .filter(column -> axes.stream().noneMatch(axis -> axis.name().equals(column.name())))
        .sorted(Comparator.comparing(Sweep::isMargin))
        .forEach(columns::add);
    double[] passed = failures.stream().mapToDouble(failure -> failure.isEmpty() ? 1 : 0).toArray();
    columns.add(new Series("passed", "Passed", Measure.COUNT, passed));
    return columns;
  }

  /** The columns under their names, and a last one that says what fails. */
  public Sheet sheet(UnitSystem units) {
    List<Series> named =
        columns().stream()
            .map(c -> new Series(c.name(), c.name(), c.measure(), c.values()))
            .toList();
    Sheet numbers = Sheet.of("Sweep", named, units);
    List<List<?>> rows =
        new AbstractList<>() {
          @Override
          public int size() {
            return failures.size();
          }

          @Override
          public List<?> get(int row) {
            return Stream.concat(numbers.rows().get(row).stream(), Stream.of(failures.get(row)))
                .toList();
          }
        };
    return new Sheet(
        "Sweep", Stream.concat(numbers.headings().stream(), Stream.of("fails")).toList(), rows);
  }

  /**
   * The counts and the columns; for one or two inputs also the chart {@code sweep}.
   *
   * @param charted the name of the result in the chart; if empty, the main one
   * @throws InputException if no point has a result of that name
   */
  public Result result(String charted) {
    long passed = failures.stream().filter(String::isEmpty).count();
    ResultBuilder out =
        Result.builder()
            .put(POINTS, "Points", failures.size())
            .put(PASSING_POINTS, "Points that pass every check", passed);
    columns().forEach(out::add);
    if (passed == 0) {
      out.add(
          Finding.warning(
              "none-passes", "No point passes. The first fails on: {}.", failures.get(0)));
    }
    long incomplete =
        IntStream.range(0, failures.size())
            .filter(i -> failures.get(i).isEmpty() && !complete.get(i))
            .count();
    if (incomplete > 0) {
      out.add(
          Finding.incomplete(
              "points-incomplete",
              "Of the points that fail no check, {} are INCOMPLETE. Analyse one of them to see what to supply.",
              incomplete));
    }
    charted(charted)
        .filter(c -> axes.size() <= 2)
        .map(c -> axes.size() == 1 ? lines(c) : map(c))
        .ifPresent(out::add);
    return out.build();
  }

  private Optional<Series> charted(String name) {
    Map<String, Series> known = new LinkedHashMap<>();
    results().forEach(column -> known.put(column.name(), column));
    if (name.isEmpty()) {
      return Stream.concat(preferred.stream().map(ResultKey::name), known.keySet().stream())
          .flatMap(main -> Stream.ofNullable(known.get(main)))
          .findFirst();
    }
    if (!known.containsKey(name)) {
      throw new InputException(name, "no such result. {}", Spelling.advice(name, known.keySet()));
    }
    return Optional.of(known.get(name));
  }

  /** A row for each point: the swept inputs, the charted result, and whether it passes. */
  public Table listing(String charted) {
    var columns = new ArrayList<>(columns().subList(0, axes.size()));
    charted(charted)
        .filter(shown -> axes.stream().noneMatch(axis -> axis.name().equals(shown.name())))
        .ifPresent(columns::add);
    var rows = new ArrayList<List<Phrase>>();
    for (String failure : failures) {
      Stream<Amount> cells = columns.stream().map(c -> c.measure().of(c.values()[rows.size()]));
      rows.add(
          Table.row(
              Stream.concat(
                      cells,
                      Stream.of(
                          !failure.isEmpty()
                              ? "FAILED"
                              : complete.get(rows.size()) ? "passed" : "incomplete"))
                  .toArray()));
    }
    return new Table(
        CHART,
        "Sweep",
        Stream.concat(columns.stream().map(Series::label), Stream.of("")).toList(),
        rows);
  }

  private static Axis axisOf(Series series) {
    return new Axis(series.label(), series.measure());
  }

  private Chart lines(Series shown) {
    double[] x = axes.get(0).values();
    double[] passing =
        IntStream.range(0, x.length)
            .mapToDouble(i -> failures.get(i).isEmpty() ? shown.values()[i] : Double.NaN)
            .toArray();
    List<Curve> margins =
        outputs.stream()
            .filter(Sweep::isMargin)
            .sorted(Comparator.comparingDouble(column -> finite(column).getMin()))
            .limit(MARGINS_CHARTED)
            .map(
                column ->
                    new Curve(
                        column.label(),
                        x,
                        Arrays.stream(column.values())
                            .map(m -> Math.abs(m) > WIDEST_MARGIN ? Double.NaN : m)
                            .toArray()))
            .toList();
    List<Curve> curves =
        List.of(
            new Curve(shown.label(), x, shown.values()),
            new Curve("Passes every check", x, passing, LineChart.Style.POINTS));
    return new LineChart(
        CHART,
        "Sweep",
        axisOf(axes.get(0)),
        List.of(
            new Panel(axisOf(shown), curves, List.of()),
            new Panel(
                new Axis("Lowest margins", Measure.PERCENT),
                margins,
                List.of(new LineChart.Limit("Limit", 0)))));
  }

  private static DoubleSummaryStatistics finite(Series column) {
    return Arrays.stream(column.values()).filter(Double::isFinite).summaryStatistics();
  }

  private Chart map(Series shown) {
    double[] xs = axes.get(0).values();
    double[] ys = axes.get(1).values();
    double[][] values = new double[ys.length][xs.length];
    boolean[][] hatched = new boolean[ys.length][xs.length];
    for (int i = 0; i < failures.size(); i++) {
      int column = ascending(xs, i / ys.length);
      int row = ascending(ys, i % ys.length);
      values[row][column] = shown.values()[i];
      hatched[row][column] = !failures.get(i).isEmpty();
    }
    return new HeatMap(
        CHART,
        "Sweep; hatched designs fail a check",
        axisOf(axes.get(0)),
        axisOf(axes.get(1)),
        axisOf(shown),
        Arrays.stream(xs).sorted().toArray(),
        Arrays.stream(ys).sorted().toArray(),
        values,
        hatched,
        finite(shown).getMin(),
        finite(shown).getMax());
  }

  /** The place of a value once its axis is in rising order. */
  private static int ascending(double[] axis, int index) {
    return axis[0] <= axis[axis.length - 1] ? index : axis.length - 1 - index;
  }
}
