package org.rosin.tests.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosin.design.device.Devices;
import org.rosin.model.input.Descriptions;

/** The manual's commands work, and its links lead somewhere. */
class ManualTest {
  private static final Path DOCS = Path.of("../../docs");
  private static final String PROMPT = "    $ rosin ";
  private static final Pattern FILE = Pattern.compile("crane.*|.*\\.(brake|png)");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
  private static final Pattern LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]*))?\\)");

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(DOCS)) {
      return Stream.concat(
              Stream.of(DOCS.resolveSibling("README.md")),
              files.filter(file -> file.toString().endsWith(".md")))
          .toList();
    }
  }

  /** Below a command stand whole lines of its output, in their order, with "..." for the rest. */
  @ParameterizedTest
  @ValueSource(strings = {"tutorial.md", "heat.md", "optimization.md"})
  void aWorkedExamplePrintsWhatItShows(String page, @TempDir Path folder) throws IOException {
    List<String> lines = Files.readAllLines(DOCS.resolve(page));
    assertTrue(lines.stream().anyMatch(line -> line.startsWith(PROMPT)), page);
    for (int at = 0; at < lines.size(); at++) {
      if (lines.get(at).startsWith(PROMPT)) {
        List<String> shown =
            lines.stream()
                .skip(at + 1)
                .takeWhile(line -> line.startsWith("    ") && !line.startsWith(PROMPT))
                .map(ManualTest::singleSpaced)
                .filter(line -> !line.equals("..."))
                .toList();
        Run run = Run.of(arguments(lines.get(at).substring(PROMPT.length()), folder));
        run.expect(shown.stream().anyMatch(line -> line.startsWith("FAIL")) ? 1 : 0);
        assertPrinted(shown, run.out().replace(folder + File.separator, ""));
      }
    }
  }

  private static void assertPrinted(List<String> shown, String output) {
    List<String> rest = output.lines().map(ManualTest::singleSpaced).toList();
    for (String line : shown) {
      assertTrue(rest.contains(line), line + " is not in: " + output);
      rest = rest.subList(rest.indexOf(line) + 1, rest.size());
    }
  }

  private static String singleSpaced(String line) {
    return line.strip().replaceAll(" +", " ");
  }

  private static Object[] arguments(String line, Path folder) {
    return WORD.matcher(line)
        .results()
        .map(match -> Objects.requireNonNullElse(match.group(1), match.group()))
        .map(word -> FILE.matcher(word).matches() ? folder.resolve(word) : word)
        .toArray();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToAPageAndItsHeading(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(Files.exists(target), link.group());
      if (link.group(2) != null) {
        List<String> anchors =
            Files.readAllLines(target).stream()
                .filter(line -> line.startsWith("#"))
                .map(
                    line ->
                        line.toLowerCase(Locale.ROOT)
                            .replaceAll("^#+ |[^\\p{L}\\d -]", "")
                            .replace(' ', '-'))
                .toList();
        assertTrue(anchors.contains(link.group(2)), link.group());
      }
    }
  }

  @Test
  void theContentsListEveryPageAndEveryDeviceHasOne() throws IOException {
    String contents = Files.readString(DOCS.resolve("README.md"));
    for (Path page : pages()) {
      String name = page.getFileName().toString();
      if (DOCS.equals(page.getParent()) && !name.equals("README.md")) {
        assertTrue(contents.contains("(" + name + ")"), name);
      }
    }
    Devices.kinds()
        .forEach(
            kind ->
                assertTrue(
                    Files.exists(DOCS.resolve("devices/" + Descriptions.name(kind) + ".md")),
                    kind.getName()));
  }
}
