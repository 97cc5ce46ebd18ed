package org.rosin.cli.common;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rosin.core.result.Check;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.Table;
import org.rosin.core.result.Verdict;
import org.rosin.core.units.UnitSystem;

/** A result as readable tables, ending in its verdict. */
record ResultText(UnitSystem units, PrintWriter out) {
  void print(Result result) {
    var blocks = new ArrayList<String>();
    blocks.add(
        Columns.of(
            result.quantities().stream()
                .map(q -> List.of(q.label(), q.amount().in(units), q.name()))
                .toList()));
    result.tables().forEach(table -> blocks.add(table(table)));
    if (!result.assumptions().isEmpty()) {
      blocks.add(
          "Assumptions\n" + lines(result.assumptions().stream().map(a -> "- " + a.in(units))));
    }
    if (!result.checks().isEmpty()) {
      Stream<List<String>> heading =
          Stream.of(
              List.of(
                  "Check",
                  "Value",
                  "Limit",
                  "Margin",
                  "",
                  result.checks().stream().allMatch(check -> check.operatingCase().isEmpty())
                      ? ""
                      : "Governing case"));
      blocks.add(
          Columns.of(Stream.concat(heading, result.checks().stream().map(this::row)).toList()));
    }
    blocks.add(lines(result.findings().stream().map(this::line)));
    if (!result.checks().isEmpty()) {
      Verdict verdict = Verdict.of(result);
      blocks.add(verdict.word() + "  " + verdict.reason().in(units) + "\n");
    }
    blocks.removeIf(String::isEmpty);
    out.print(String.join("\n", blocks));
  }

  String table(Table table) {
    Stream<List<String>> rows =
        table.rows().stream().map(row -> row.stream().map(cell -> cell.in(units)).toList());
    return table.title()
        + "\n"
        + Columns.of(Stream.concat(Stream.of(table.headings()), rows).toList());
  }

  private List<String> row(Check check) {
    String value = check.valueText(units);
    if (check.limit().isEmpty()) {
      boolean hasReason = Double.isNaN(check.value()) || check.withheldLimit().isPresent();
      return List.of(
          check.label(),
          value,
          check.limitText(units),
          "",
          "not checked",
          hasReason ? check.basis().in(units) : check.operatingCase());
    }
    return List.of(
        check.label(),
        value,
        check.limitText(units),
        Verdict.percent(check.margin().getAsDouble()),
        check.status() == Check.Status.PASSED ? "passed" : "FAILED",
        check.operatingCase());
  }

  private String line(Finding finding) {
    return (finding.essential() ? "incomplete" : finding.severity().name().toLowerCase(Locale.ROOT))
        + " ["
        + finding.code()
        + "] "
        + finding.message().in(units)
        + (finding.essential() && !finding.input().isEmpty()
            ? " The input is " + finding.input() + "."
            : "");
  }

  private static String lines(Stream<String> lines) {
    return lines.map(line -> line + "\n").collect(Collectors.joining());
  }
}
