package org.rosin.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Designs that must not pass, each for its own reason, and sound ones that must. */
class VerdictCasesTest {
  private static final Path SHARED = Path.of("../../../shared/cases");

  @TempDir private Path folder;

  @ParameterizedTest(name = "{0}")
  @FieldSource("org.rosin.tests.cli.VerdictCase#ALL")
  void aCaseBuiltFromATemplateHasItsVerdict(VerdictCase one) {
    judge(one, CaseDesigns.create(folder, one.design()));
  }

  /** The shared designs are in file format 1. */
  @TestFactory
  Stream<DynamicTest> aSharedCaseHasItsVerdict() throws IOException {
    Path list = SHARED.resolve("verdicts.json");
    assumeTrue(Files.exists(list), "Skipped, because ../shared/cases/verdicts.json is absent.");
    return JsonParser.parseString(Files.readString(list)).getAsJsonArray().asList().stream()
        .map(entry -> read(entry.getAsJsonObject()))
        .map(
            one ->
                DynamicTest.dynamicTest(
                    one.id(),
                    () -> {
                      Path file = folder.resolve(one.id() + "-" + one.design());
                      Files.write(
                          file,
                          Files.readAllBytes(SHARED.resolve("designs").resolve(one.design())));
                      judge(one, file);
                    }));
  }

  private static VerdictCase read(JsonObject entry) {
    String id = entry.get("id").getAsString();
    String cause =
        VerdictCase.ALL.stream()
            .filter(one -> one.id().equals(id))
            .map(VerdictCase::cause)
            .findFirst()
            .orElse("");
    return new VerdictCase(
        id,
        entry.get("design").getAsString(),
        entry.get("expect").getAsString(),
        entry.has("finding") ? entry.get("finding").getAsString() : cause,
        entry.getAsJsonArray("commands").asList().stream().map(JsonElement::getAsString).toList());
  }

  private static void judge(VerdictCase one, Path file) {
    one.commands().forEach(command -> CaseDesigns.change(file, command));
    Run run = Run.of("analyze", file, "--json");
    String verdict = run.json().get("verdict").getAsString();
    assertEquals(verdict.equals("fail") ? 1 : 0, run.status(), one.id());
    List<String> causes = causes(run);
    switch (one.expect()) {
      case "no-finding" -> assertFalse(causes.contains(one.cause()), one + ": " + causes);
      case "not-pass" -> assertNotEquals("pass", verdict, one.id());
      default -> assertEquals(one.expect(), verdict, one + ": " + causes);
    }
    if (!one.expect().equals("no-finding") && !one.cause().isEmpty()) {
      assertTrue(causes.contains(one.cause()), one + ": " + causes);
    }
  }

  /** The findings and the failed checks. */
  private static List<String> causes(Run run) {
    var causes = new ArrayList<>(run.findings());
    for (JsonElement element : run.json().getAsJsonArray("checks")) {
      JsonObject check = element.getAsJsonObject();
      JsonElement passed = check.get("passed");
      if (passed != null && !passed.isJsonNull() && !passed.getAsBoolean()) {
        causes.add(check.get("name").getAsString());
      }
    }
    return causes;
  }
}
