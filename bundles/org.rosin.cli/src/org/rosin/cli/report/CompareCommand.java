package org.rosin.cli.report;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosin.cli.common.Columns;
import org.rosin.cli.common.Json;
import org.rosin.cli.common.Output;
import org.rosin.cli.common.Subcommand;
import org.rosin.core.Progress;
import org.rosin.core.result.Result;
import org.rosin.core.units.UnitSystem;
import org.rosin.report.ReportFormat;
import org.rosin.report.ReportOptions;
import org.rosin.report.Reports;
import org.rosin.report.compare.SideBySide;
import org.rosin.report.render.Paper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rosin compare}. */
@Command(description = "Sets designs side by side: inputs, results and checks.")
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
public final class CompareCommand extends Subcommand {
  private static final int WIDEST_CELL = 48;

  @Parameters(
      arity = "2..*",
      paramLabel = "FILE",
      description = "Two to " + SideBySide.MOST + " designs. Changes are relative to the first.")
  private List<Path> files;

  @Option(names = "--all", description = "Print the rows that do not differ as well.")
  private boolean all;

  @Option(
      names = "--out",
      paramLabel = "FILE.pdf|.html|.xlsx",
      description = "Write the comparison too; PDF and HTML have the overlaid charts.")
  private @Nullable Path file;

  @Option(names = "--paper", paramLabel = "a4|letter", description = "Default: a4.")
  private Paper paper = Paper.A4;

  @Mixin private Output output;

  @Override
  public Integer call() {
    if (file != null) {
      ReportFormat.of(file);
    }
    Progress progress = progress();
    SideBySide comparison = SideBySide.of(files, progress);
    if (file != null) {
      var options = new ReportOptions(Optional.of(output.units), false);
      ReportFormat.write(Reports.comparison(comparison, options), paper, file, progress);
    }
    if (output.json) {
      Json.print(json(comparison), out());
    } else {
      print(comparison, output.units);
    }
    return output.strict.status(comparison.verdict());
  }

  private void print(SideBySide comparison, UnitSystem units) {
    var lines = new ArrayList<List<String>>();
    addRows(lines, "Inputs", comparison, comparison.inputs(units));
    addRows(lines, "Results", comparison, comparison.results(units));
    addRows(lines, "Checks", comparison, comparison.checks(units));
    out().print(Columns.of(lines));
    List<SideBySide.Value> verdicts = comparison.verdicts(units).cells();
    out()
        .print(
            Columns.of(
                IntStream.range(0, verdicts.size())
                    .mapToObj(i -> List.of(comparison.names().get(i), verdicts.get(i).text()))
                    .toList()));
  }

  private void addRows(
      List<List<String>> lines, String title, SideBySide comparison, List<SideBySide.Row> rows) {
    List<SideBySide.Row> shown = rows.stream().filter(row -> all || row.differs()).toList();
    lines.add(Stream.concat(Stream.of(title), comparison.names().stream()).toList());
    for (SideBySide.Row row : shown) {
      lines.add(
          Stream.concat(
                  Stream.of("  " + row.label()), row.cells().stream().map(CompareCommand::cell))
              .toList());
    }
    if (shown.isEmpty()) {
      lines.add(List.of("  none differ"));
    }
    lines.add(List.of());
  }

  private static String cell(SideBySide.Value value) {
    String line = value.text().replaceAll("\\R", " ");
    if (line.codePointCount(0, line.length()) > WIDEST_CELL) {
      return line.substring(0, line.offsetByCodePoints(0, WIDEST_CELL - 1)) + "…";
    }
    return line.isEmpty() ? "-" : line;
  }

  private static JsonObject json(SideBySide comparison) {
    JsonObject json = Json.of(Result.EMPTY);
    Json.addVerdict(json, comparison.verdict());
    json.add("designs", Json.array(comparison.designs().stream().map(CompareCommand::json)));
    json.add(
        "differing-inputs",
        Json.array(
            comparison.inputs(UnitSystem.SI).stream()
                .filter(SideBySide.Row::differs)
                .map(row -> new JsonPrimitive(row.name()))));
    return json;
  }

  private static JsonObject json(SideBySide.Entry design) {
    JsonObject json = Json.of(design.result());
    json.remove("series");
    json.addProperty("name", design.name());
    var inputs = new JsonObject();
    design.inputs().forEach(input -> inputs.addProperty(input.name(), input.text(UnitSystem.SI)));
    json.add("inputs", inputs);
    return json;
  }
}
