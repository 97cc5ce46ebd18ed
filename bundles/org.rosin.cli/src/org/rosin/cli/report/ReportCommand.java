package org.rosin.cli.report;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rosin.cli.common.Columns;
import org.rosin.cli.common.Json;
import org.rosin.cli.common.StrictOption;
import org.rosin.cli.common.Subcommand;
import org.rosin.core.Progress;
import org.rosin.core.result.Result;
import org.rosin.core.units.UnitSystem;
import org.rosin.report.ReportFormat;
import org.rosin.report.ReportOptions;
import org.rosin.report.Reports;
import org.rosin.report.content.Chapter;
import org.rosin.report.content.Extent;
import org.rosin.report.content.Report;
import org.rosin.report.content.ReportVerdict;
import org.rosin.report.render.Paper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rosin report}. */
@Command(
    description =
        "Writes the report on a design, a trial, a sound, an instrument or a whole project.")
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
public final class ReportCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE|PROJECT",
      description = "A design, trial, sound or instrument, or a project's folder.")
  private Path target;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "REPORT.pdf|.html|.xlsx",
      description = "Where to write it. An existing file is replaced.")
  private Path file;

  @Option(names = "--paper", paramLabel = "a4|letter", description = "Default: a4.")
  private Paper paper = Paper.A4;

  @Option(names = "--units", paramLabel = "si|us", description = "Default: the project's, or si.")
  private @Nullable UnitSystem units;

  @Option(names = "--no-studies", description = "Do not run the saved studies.")
  private boolean noStudies;

  @Option(names = "--summary", description = "Write only the summary, of two pages at most.")
  private boolean summary;

  @Option(names = "--json", description = "Print the results as one JSON object as well.")
  private boolean json;

  @Mixin private StrictOption strict;

  @Override
  public Integer call() {
    ReportFormat.of(file).preload();
    Progress progress = progress();
    Report report =
        Reports.of(
            target,
            new ReportOptions(Optional.ofNullable(units), !noStudies)
                .with(summary ? Extent.SUMMARY : Extent.FULL),
            progress);
    ReportFormat.write(report, paper, file, progress);
    if (json) {
      Json.print(json(report), out());
    } else {
      printVerdicts(report, file, out());
    }
    return strict.status(report.outcome().verdict());
  }

  public static void printVerdicts(Report report, Path file, PrintWriter out) {
    out.print(
        Columns.of(
            report.chapters().stream()
                .map(c -> List.of(c.title(), c.outcome().word(), c.outcome().reason()))
                .toList()));
    out.println("Wrote " + file);
  }

  private JsonObject json(Report report) {
    JsonObject all =
        Json.of(
            report.summary().isEmpty() ? report.chapters().get(0).values().result() : Result.EMPTY);
    Json.addVerdict(all, report.outcome().verdict());
    all.addProperty("report", file.toString());
    all.add("documents", Json.array(report.chapters().stream().map(ReportCommand::json)));
    return all;
  }

  private static JsonObject json(Chapter chapter) {
    ReportVerdict outcome = chapter.outcome();
    var entry = new JsonObject();
    entry.addProperty("name", chapter.title());
    Json.addVerdict(entry, outcome.verdict());
    entry.addProperty("reason", outcome.reason());
    return entry;
  }
}
