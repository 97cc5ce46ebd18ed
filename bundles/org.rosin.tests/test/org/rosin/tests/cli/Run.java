package org.rosin.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.rosin.cli.RosinCommand;
import org.rosin.design.template.Template;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
  static Run of(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    String[] args = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = RosinCommand.run(new PrintWriter(out), new PrintWriter(err), args);
    return new Run(status, out.toString(), err.toString());
  }

  /** A new design file from a template. */
  static Path design(Path folder, String template) {
    Path file = folder.resolve(template + "." + Template.named(template).extension());
    of("new", template, file).expect(0);
    return file;
  }

  Run expect(int expected) {
    assertEquals(expected, status, err + out);
    return this;
  }

  /** Expects bad input, with a message that holds each of the parts and no stack trace. */
  void refused(String... parts) {
    expect(2);
    assertEquals("", out);
    assertFalse(err.contains("Exception") || err.contains("\tat "), err);
    for (String part : parts) {
      assertTrue(err.contains(part), () -> "\"" + part + "\" is not in: " + err);
    }
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  double value(String result) {
    JsonObject entry = json().getAsJsonObject("results").getAsJsonObject(result);
    assertNotNull(entry, () -> result + " is not in: " + out);
    return entry.get("value").getAsDouble();
  }

  List<String> findings() {
    return json().getAsJsonArray("findings").asList().stream()
        .map(f -> f.getAsJsonObject().get("code").getAsString())
        .toList();
  }
}
