package org.rosin.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.chart.Chart;
import org.rosin.core.result.Check;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.Table;
import org.rosin.core.result.Verdict;
import org.rosin.core.units.Measure;
import org.rosin.core.units.UnitSystem;
import org.rosin.graphics.ChartFigure;
import org.rosin.model.input.Descriptions;
import org.rosin.model.input.Input;
import org.rosin.model.input.InputSpec;
import org.rosin.report.content.Block;
import org.rosin.report.content.Block.Fact;
import org.rosin.report.content.Block.Facts;
import org.rosin.report.content.Block.Grid;
import org.rosin.report.content.Cell;
import org.rosin.report.content.Tone;

/** Turns inputs, results and figures into blocks, for a chapter on any kind of document. */
public record Blocks(UnitSystem units) {
  private static final int TALLEST_FIGURE = 760;

  static final List<String> CHECK_HEADINGS =
      List.of("Check", "Value", "Limit", "Margin", "Result", "Governing case");

  /** Findings that no check covers, and that can make a passing brake unsafe. */
  private static final Set<String> URGENT = Set.of("speed-gain", "hard-stop");

  /** The inputs that are in use, under their headings. */
  public List<Block> inputs(List<Input> inputs) {
    var groups = new LinkedHashMap<String, List<Fact>>();
    for (Input input : inputs) {
      if (input.applies() && input.hasValue() && playsAPart(input)) {
        String value = input.display(units) + (input.isSet() ? "" : " (default)");
        groups
            .computeIfAbsent(heading(input), unused -> new ArrayList<>())
            .add(new Fact(input.spec().label(), value));
      }
    }
    return groups.entrySet().stream()
        .<Block>map(group -> new Facts(group.getKey(), group.getValue()))
        .toList();
  }

  /** A default of no, none or zero adds nothing. A time of zero is an assumption, so it counts. */
  public static boolean playsAPart(Input input) {
    if (input.isSet()) {
      return true;
    }
    return input.spec().kind() == InputSpec.Kind.REAL
        ? input.number() != 0 || input.spec().measure() == Measure.TIME
        : !Set.of("no", "None").contains(input.display(UnitSystem.SI));
  }

  /** The inputs that belong to a table of the document, as a grid with the same rows. */
  public List<Block> rows(EReference table, List<Input> inputs) {
    return rows(table, inputs, input -> input.display(units));
  }

  /** The same with another text for each cell. */
  public List<Block> rows(EReference table, List<Input> inputs, Function<Input, String> text) {
    Map<EObject, List<Input>> rows =
        inputs.stream()
            .filter(input -> table.equals(input.owner().eContainmentFeature()))
            .collect(Collectors.groupingBy(Input::owner, LinkedHashMap::new, Collectors.toList()));
    return grid(
        Descriptions.label(table),
        InputSpec.of(table.getEReferenceType()).stream().map(InputSpec::label).toList(),
        rows.values().stream().map(row -> row.stream().map(text).map(Cell::of).toList()).toList());
  }

  public static Block note(String text) {
    return new Block.Paragraph(text, Tone.MUTED);
  }

  /** A fault with the name of its input, in either system of units. */
  public static Phrase reason(InputException fault) {
    return fault.input().isEmpty()
        ? fault.reason()
        : Phrase.of("{}: {}", fault.input(), fault.reason());
  }

  private static String heading(Input input) {
    return input.place().isEmpty() ? input.spec().group() : input.place();
  }

  /**
   * The checks and the findings: what a signer reads first. Errors, open questions and the findings
   * of the review come before the checks, so that they are always on the first page.
   */
  public List<Block> summary(Result result, List<Finding> review) {
    Map<Boolean, List<Finding>> urgent =
        result.findings().stream()
            .collect(Collectors.partitioningBy(finding -> isUrgent(finding, review)));
    return Stream.of(
            findings("To settle before signing", urgent.getOrDefault(true, List.of())),
            checks(result),
            findings("Findings", urgent.getOrDefault(false, List.of())),
            bases(result))
        .flatMap(List::stream)
        .toList();
  }

  static boolean isUrgent(Finding finding, List<Finding> review) {
    return finding.severity() == Finding.Severity.ERROR
        || finding.essential()
        || URGENT.contains(finding.code())
        || review.contains(finding);
  }

  /** Errors, then what makes the verdict incomplete, other urgent findings, and warnings. */
  static List<Finding> openQuestions(Result result, List<Finding> review) {
    return result.findings().stream()
        .filter(one -> isUrgent(one, review) || one.severity() == Finding.Severity.WARNING)
        .sorted(
            Comparator.comparing((Finding one) -> one.severity() != Finding.Severity.ERROR)
                .thenComparing(one -> !one.essential())
                .thenComparing(one -> !isUrgent(one, review)))
        .toList();
  }

  private List<Block> checks(Result result) {
    boolean cases = result.checks().stream().anyMatch(check -> !check.operatingCase().isEmpty());
    int columns = cases ? 6 : 5;
    return grid(
        "Checks",
        CHECK_HEADINGS.subList(0, columns),
        result.checks().stream().map(check -> row(check).subList(0, columns)).toList());
  }

  List<Cell> row(Check check) {
    return List.of(
        Cell.of(check.label()),
        Cell.of(check.valueText(units)),
        Cell.of(check.limitText(units)),
        Cell.of(check.limit().isPresent() ? Verdict.percent(check.margin().getAsDouble()) : ""),
        status(check),
        new Cell(Double.isNaN(check.value()) ? "" : check.operatingCase(), Tone.MUTED));
  }

  /** Apart from the checks, so that those fit on the first page however many there are. */
  List<Block> bases(Result result) {
    return grid(
        "Basis of the checks",
        List.of("Check", "Basis"),
        result.checks().stream()
            .map(
                check ->
                    List.of(Cell.of(check.label()), new Cell(check.basis().in(units), Tone.MUTED)))
            .toList());
  }

  public static Cell status(Check check) {
    return switch (check.status()) {
      case PASSED -> new Cell("passed", Tone.GOOD);
      case FAILED -> new Cell("FAILED", Tone.BAD);
      case NOT_CHECKED -> new Cell("not checked", Tone.WARNING);
    };
  }

  public List<Block> findings(Result result) {
    return findings("Findings", result.findings());
  }

  /** A table of findings, the most severe first. */
  public List<Block> findings(String caption, List<Finding> findings) {
    return grid(
        caption,
        List.of("Severity", "Finding"),
        findings.stream()
            .sorted(Comparator.comparing(Finding::severity).reversed())
            .map(this::row)
            .toList());
  }

  List<Cell> row(Finding finding) {
    return List.of(severity(finding), Cell.of(finding.message().in(units)));
  }

  private static Cell severity(Finding finding) {
    return switch (finding.severity()) {
      case ERROR -> new Cell("ERROR", Tone.BAD);
      case WARNING -> new Cell(finding.essential() ? "INCOMPLETE" : "warning", Tone.WARNING);
      case INFO -> new Cell("note", Tone.MUTED);
    };
  }

  public List<Block> assumptions(Result result) {
    return result.assumptions().isEmpty()
        ? List.of()
        : List.of(new Block.Bullets(result.assumptions().stream().map(a -> a.in(units)).toList()));
  }

  /** How to read the checks and formulas of any chapter. */
  public static List<Block> conventions() {
    return List.of(
        new Block.Heading("Conventions"),
        new Block.Bullets(
            List.of(
                "A margin is the distance from the value to its limit, as a fraction of the limit; it is negative when the check fails. A check with no known limit is neither passed nor failed.",
                "Each check is made in every operating case: at the lowest and the highest friction, with fade, in each direction that is asked for, and over every duty. The worst case governs. INCOMPLETE means that nothing fails, but an essential question is open.",
                "An input that is not listed has a default of no, none or zero. A curve that stays constant is not drawn.",
                "Numbers go into the formulas in coherent units, so no conversion factor is needed. Set the calculator to radians.",
                "Results are rounded to four figures. A number in a formula has more where the result needs them.")));
  }

  /** The formulas, quantities, tables and charts. */
  public List<Block> results(Result result) {
    var blocks = new ArrayList<Block>();
    if (!result.derivations().isEmpty()) {
      blocks.add(Calculations.of(result, units));
    }
    if (!result.quantities().isEmpty()) {
      blocks.add(
          new Facts(
              "Results",
              result.quantities().stream()
                  .map(quantity -> new Fact(quantity.label(), quantity.amount().in(units)))
                  .toList()));
    }
    blocks.addAll(exhibits(result));
    return blocks;
  }

  /** The tables and charts. */
  public List<Block> exhibits(Result result) {
    var blocks = new ArrayList<Block>();
    var seen = new HashSet<List<?>>();
    result.tables().stream()
        .filter(table -> seen.add(List.of(table.title(), table.rows())))
        .forEach(table -> blocks.addAll(table(table)));
    result
        .charts()
        .forEach(chart -> Abridged.chart(chart).map(Blocks::chart).ifPresent(blocks::add));
    return blocks;
  }

  private List<Block> table(Table table) {
    return grid(
        table.title(),
        table.headings(),
        table.rows().stream()
            .map(row -> row.stream().map(cell -> Cell.of(cell.in(units))).toList())
            .toList());
  }

  public static Block chart(Chart chart) {
    ChartFigure figure = ChartFigure.of(chart).untitled();
    return new Block.Illustration(
        chart.title(), figure, Math.min(TALLEST_FIGURE, figure.preferredHeight()));
  }

  /** Nothing, if there are no rows. */
  public static List<Block> grid(String caption, List<String> headings, List<List<Cell>> rows) {
    return rows.isEmpty() ? List.of() : List.of(new Grid(caption, headings, rows, false));
  }
}
