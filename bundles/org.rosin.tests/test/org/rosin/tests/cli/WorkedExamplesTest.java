package org.rosin.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rosin.core.units.Numbers;
import org.rosin.model.input.Assignment;

/** Runs the worked examples, and writes the table that releng/validation puts into the manual. */
class WorkedExamplesTest {
  private static final List<String> TABLE = new ArrayList<>();

  static Stream<Arguments> examples() throws IOException {
    return Files.readAllLines(Path.of("test-files/worked-examples.csv")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> Arguments.of((Object[]) line.split(" \\| ", -1)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void agreesWithItsSource(
      String name,
      String command,
      String results,
      double tolerance,
      String source,
      String provenance) {
    Run run = Run.of((Object[]) ("calc " + command + " --json").split(" ", -1)).expect(0);
    String heading = command.split(" ", -1)[0] + " | " + source + " | " + provenance;
    for (String text : results.split(" ", -1)) {
      Assignment result = Assignment.parse(text);
      double expected = Double.parseDouble(result.value());
      double actual = run.value(result.name());
      assertEquals(expected, actual, tolerance * Math.abs(expected), name + ": " + result.name());
      String unit =
          run.json()
              .getAsJsonObject("results")
              .getAsJsonObject(result.name())
              .get("unit")
              .getAsString();
      TABLE.add(
          String.format(
              Locale.ROOT,
              "| %s | `%s` | %s | %s | `%s` | %.3f %% |",
              heading,
              result.name(),
              Numbers.format(expected, 6),
              Numbers.format(actual, 6),
              unit,
              100 * Math.abs(actual / expected - 1)));
      heading = " | | ";
    }
  }

  @AfterAll
  static void writeTable() throws IOException {
    Files.createDirectories(Path.of("target"));
    Files.write(Path.of("target/worked-examples.md"), TABLE);
  }
}
