package org.rosin.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the bundles' manifests to the tables of docs/architecture.md. */
class ArchitectureTest {
  private static final String PREFIX = "org.rosin.";
  private static final Pattern CODE = Pattern.compile("`([a-z0-9.]+)`");

  static List<String> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of(".."))) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
          .map(folder -> folder.getFileName().toString().substring(PREFIX.length()))
          .sorted()
          .toList();
    }
  }

  /** The bundles in the first cell of each row under a heading, with those in its third cell. */
  private static Map<String, List<String>> table(String heading) throws IOException {
    var rows = new TreeMap<String, List<String>>();
    Files.readAllLines(Path.of("../../docs/architecture.md")).stream()
        .dropWhile(line -> !line.equals("## " + heading))
        .skip(1)
        .takeWhile(line -> !line.startsWith("#"))
        .filter(line -> line.startsWith("| `"))
        .map(line -> line.split("\\|", -1))
        .forEach(cells -> rows.put(names(cells[1]).get(0), names(cells[3])));
    return rows;
  }

  private static List<String> names(String cell) {
    return CODE.matcher(cell).results().map(match -> match.group(1)).toList();
  }

  private static Stream<String> allowed(String bundle, Map<String, List<String>> table) {
    return table.get(bundle).stream()
        .flatMap(base -> Stream.concat(Stream.of(base), allowed(base, table)));
  }

  private static List<String> clauses(String bundle, String header) throws IOException {
    try (InputStream in =
        Files.newInputStream(Path.of("..", PREFIX + bundle, "META-INF/MANIFEST.MF"))) {
      String value = new Manifest(in).getMainAttributes().getValue(header);
      return value == null ? List.of() : List.of(value.replaceAll("\"[^\"]*\"", "").split(","));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "model",
        "project",
        "report",
        "cli",
        "ui",
        "ui.help",
        "ui.project",
        "ui.report",
        "study"
      })
  void thePlatformKnowsNoBrakeAndNoSound(String bundle) throws IOException {
    Set<String> features =
        Set.of("mechanics", "thermal", "signal", "design", "sound", "instrument", "measurement");
    assertEquals(List.of(), allowed(bundle, table("Bundles")).filter(features::contains).toList());
  }

  @Test
  void everyBundleIsDescribed() throws IOException {
    assertEquals(bundles(), List.copyOf(table("Bundles").keySet()));
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void aBundleRequiresOnlyWhatItBuildsOn(String bundle) throws IOException {
    Set<String> allowed = allowed(bundle, table("Bundles")).collect(Collectors.toSet());
    for (String clause : clauses(bundle, "Require-Bundle")) {
      String name = clause.split(";", -1)[0];
      if (name.startsWith(PREFIX)) {
        assertTrue(allowed.contains(name.substring(PREFIX.length())), name);
      } else if (!bundle.startsWith("ui")) {
        assertFalse(
            name.matches("org\\.eclipse\\.(?!emf|jgit).*"),
            name + " is not on the plain class path");
      }
    }
    for (String clause : clauses(bundle, "Import-Package")) {
      assertFalse(
          clause.startsWith(PREFIX) || clause.matches("org\\.eclipse\\.(?!emf|jgit).*"), clause);
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void onlyTheStableBundlesExportToEveryone(String bundle) throws IOException {
    List<String> open =
        clauses(bundle, "Export-Package").stream()
            .filter(clause -> !clause.contains("x-internal"))
            .toList();
    assertEquals(
        table("What stays the same").containsKey(bundle), !open.isEmpty(), open.toString());
  }
}
