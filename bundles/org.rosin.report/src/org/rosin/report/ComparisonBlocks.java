package org.rosin.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rosin.core.result.Verdict;
import org.rosin.core.units.UnitSystem;
import org.rosin.report.compare.SideBySide;
import org.rosin.report.content.Block;
import org.rosin.report.content.Cell;
import org.rosin.report.content.Section;
import org.rosin.report.content.Tone;

/** A comparison of designs as the blocks of a report. */
record ComparisonBlocks(SideBySide comparison, UnitSystem units) {
  List<Block> summary() {
    var rows = new ArrayList<>(List.of(comparison.verdicts(units)));
    rows.addAll(comparison.checks(units));
    return grid("Checks", "Check", rows);
  }

  List<Block> margins() {
    return grid("Checks and their margins", "Check", comparison.margins());
  }

  List<Section> sections() {
    Map<Boolean, List<SideBySide.Row>> inputs =
        comparison.inputs(units).stream()
            .collect(Collectors.partitioningBy(SideBySide.Row::differs));
    return Stream.of(
            Section.of(
                "Inputs that differ", grid("", "Input", inputs.getOrDefault(true, List.of()))),
            Section.of("Results", grid("", "Result", comparison.results(units))),
            new Section("Charts", comparison.charts().stream().map(Blocks::chart).toList()),
            Section.of(
                "Inputs in common",
                Blocks.grid(
                    "",
                    List.of("Input", "Value"),
                    inputs.getOrDefault(false, List.of()).stream()
                        .map(row -> Cell.row(row.label(), row.cells().get(0).text()))
                        .toList())))
        .filter(section -> !section.blocks().isEmpty())
        .toList();
  }

  private List<Block> grid(String caption, String corner, List<SideBySide.Row> rows) {
    List<String> headings = Stream.concat(Stream.of(corner), comparison.names().stream()).toList();
    List<List<Cell>> cells = rows.stream().map(ComparisonBlocks::cells).toList();
    return rows.isEmpty() ? List.of() : List.of(new Block.Grid(caption, headings, cells, true));
  }

  private static List<Cell> cells(SideBySide.Row row) {
    return Stream.concat(
            Stream.of(Cell.of(row.label())),
            row.cells().stream()
                .map(
                    value ->
                        new Cell(
                            value.text().isEmpty() ? "–" : value.text(),
                            value.standing() == Verdict.Kind.PASS
                                ? Tone.PLAIN
                                : Tone.of(value.standing()))))
        .toList();
  }
}
