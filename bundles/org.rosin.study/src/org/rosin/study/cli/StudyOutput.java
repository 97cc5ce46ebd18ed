package org.rosin.study.cli;

import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rosin.cli.common.Output;
import org.rosin.cli.common.Subcommand;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultKey;
import org.rosin.core.units.UnitSystem;
import org.rosin.graphics.ChartFigure;
import org.rosin.graphics.Look;
import org.rosin.graphics.Pictures;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose how a study's result is printed and drawn. */
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
final class StudyOutput {
  private static final int WIDTH = 720;

  @Mixin private Output output;

  @Option(names = "--plot", paramLabel = "PICTURE.png|.svg", description = "Draw the chart.")
  private @Nullable Path picture;

  boolean json() {
    return output.json;
  }

  UnitSystem units() {
    return output.units;
  }

  /** Refuses a bad name before the study is run. */
  void check() {
    if (picture != null) {
      Pictures.requirePicture(picture);
    }
  }

  /**
   * Draws and prints a result, and returns its exit status.
   *
   * @param chartName the chart for --plot
   * @param listed the quantities that a reader needs besides the tables; scripts get all
   */
  int print(Result result, String chartName, Set<ResultKey> listed, Subcommand command) {
    if (picture != null && result.chart(chartName).isEmpty()) {
      command.err().println("rosin: there is no chart to draw.");
    } else if (picture != null) {
      ChartFigure chart = ChartFigure.of(result.chart(chartName).orElseThrow());
      Pictures.write(picture, chart, WIDTH, chart.preferredHeight(), Look.light(units()));
    }
    return output.print(
        new Result(
            result.quantities().stream()
                .filter(q -> json() || listed.stream().anyMatch(key -> key.matches(q)))
                .toList(),
            result.series(),
            result.checks(),
            result.findings(),
            result.assumptions(),
            result.derivations(),
            result.tables(),
            result.charts()),
        command.out());
  }
}
