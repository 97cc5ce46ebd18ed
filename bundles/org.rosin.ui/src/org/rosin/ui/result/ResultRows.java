package org.rosin.ui.result;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.jspecify.annotations.Nullable;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Quantity;
import org.rosin.core.result.Result;
import org.rosin.core.result.Table;
import org.rosin.core.result.Verdict;
import org.rosin.core.units.Amount;
import org.rosin.core.units.ShownUnit;
import org.rosin.core.units.UnitSystem;
import org.rosin.ui.Skin;
import org.rosin.ui.Units;
import org.rosin.ui.result.TextGrid.Row;

/** The parts of a result as rows of a sheet, in the units shown. */
final class ResultRows {
  private ResultRows() {}

  static List<Row> quantities(List<Quantity> quantities, Result baseline) {
    return quantities.stream().map(q -> quantity(q, baseline)).toList();
  }

  private static Row quantity(Quantity quantity, Result baseline) {
    double value = quantity.value();
    ShownUnit unit = ShownUnit.of(quantity.measure(), Units.current(), value);
    return Row.of(
        GridCell.of(quantity.label()),
        GridCell.number(Double.isNaN(value) ? unit.text(value) : unit.number(value)).strong(),
        GridCell.of(Double.isNaN(value) ? "" : unit.symbol()).muted(),
        GridCell.number(Changes.of(quantity, baseline)).in(Skin.accent()));
  }

  /** Failed checks come first and those without a limit last, so that none that fails is hidden. */
  static List<Row> checks(List<Check> checks, Result baseline, @Nullable Consumer<Check> explain) {
    List<Check.Status> order =
        List.of(Check.Status.FAILED, Check.Status.PASSED, Check.Status.NOT_CHECKED);
    return checks.stream()
        .sorted(Comparator.comparingInt(check -> order.indexOf(check.status())))
        .map(
            check -> {
              Row row = check(check, baseline);
              return explain == null
                  ? row
                  : new Row(row.cells(), row.tip(), () -> explain.accept(check));
            })
        .toList();
  }

  private static Row check(Check check, Result baseline) {
    UnitSystem units = Units.current();
    Amount value = check.measure().of(check.value());
    String tip = check.basis().in(units);
    if (check.status() == Check.Status.NOT_CHECKED) {
      return new Row(
          List.of(
              GridCell.of("?").muted(),
              GridCell.of(check.label())
                  .withAside(Double.isNaN(check.value()) ? "" : check.operatingCase())
                  .muted(),
              GridCell.number(Double.isNaN(check.value()) ? "" : value.in(units)).muted(),
              GridCell.of("not checked").muted()),
          tip,
          null);
    }
    boolean passed = check.status() == Check.Status.PASSED;
    Color colour = passed ? Skin.good() : Skin.bad();
    double margin = check.margin().orElseThrow();
    String limit = check.limitText(units);
    String number = check.shownUnit(units).number(check.value());
    String whole = check.valueText(units);
    return new Row(
        List.of(
            GridCell.of(passed ? "✓" : "✕").in(colour).strong(),
            GridCell.of(check.label())
                .withAside(check.operatingCase())
                .in(passed ? Skin.text() : colour),
            GridCell.number(whole.startsWith(number) ? number : whole),
            GridCell.of(limit).muted(),
            // The earlier margins take the place of the bars, so that the names keep their room.
            baseline.checks().isEmpty()
                ? GridCell.margin(Double.isNaN(margin) ? -1 : margin, colour)
                : GridCell.number(Changes.of(check, baseline)).in(Skin.accent()),
            GridCell.number(Verdict.percent(margin)).in(colour)),
        tip,
        null);
  }

  static List<Row> findings(List<Finding> findings, @Nullable Consumer<String> reveal) {
    return findings.stream()
        .sorted(
            Comparator.comparing(Finding::severity).thenComparing(Finding::essential).reversed())
        .map(
            finding -> {
              GridCell word =
                  switch (finding.severity()) {
                    case ERROR -> GridCell.of("Error").in(Skin.bad());
                    case WARNING ->
                        GridCell.of(finding.essential() ? "Incomplete" : "Warning")
                            .in(Skin.warning());
                    case INFO -> GridCell.of("Note").muted();
                  };
              GridCell message = GridCell.of(finding.message().in(Units.current()));
              return reveal == null || finding.input().isEmpty()
                  ? Row.of(word.strong(), message)
                  : new Row(
                      List.of(word.strong(), message, GridCell.of("Go to input").in(Skin.accent())),
                      "",
                      () -> reveal.accept(finding.input()));
            })
        .toList();
  }

  static List<Row> assumptions(List<Phrase> assumptions) {
    return assumptions.stream()
        .map(phrase -> Row.of(GridCell.of("•").muted(), GridCell.of(phrase.in(Units.current()))))
        .toList();
  }

  static List<Row> table(Table table) {
    Row headings = line(table.headings(), cell -> cell.muted());
    return Stream.concat(
            Stream.of(headings),
            table.rows().stream()
                .map(
                    row ->
                        line(
                            row.stream().map(phrase -> phrase.in(Units.current())).toList(),
                            cell -> cell)))
        .toList();
  }

  private static Row line(List<String> texts, UnaryOperator<GridCell> style) {
    return new Row(
        IntStream.range(0, texts.size())
            .mapToObj(i -> i == 0 ? GridCell.of(texts.get(i)) : GridCell.number(texts.get(i)))
            .map(style)
            .toList(),
        "",
        null);
  }
}
