package org.rosin.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rosin.model.input.Assignment;

/** Runs the worked examples that docs/validation.md sums up. */
class WorkedExamplesTest {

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

    for (String text : results.split(" ", -1)) {
      Assignment result = Assignment.parse(text);
      double expected = Double.parseDouble(result.value());
      double actual = run.value(result.name());
      assertEquals(
          expected,
          actual,
          tolerance * Math.abs(expected),
          name + " (" + source + ", " + provenance + "): " + result.name());
    }
  }
}
