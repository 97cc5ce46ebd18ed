package org.rosin.cli.document;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.rosin.cli.common.InputHelp;
import org.rosin.cli.common.Json;
import org.rosin.cli.common.Output;
import org.rosin.cli.common.Subcommand;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.document.Document;
import org.rosin.model.input.Input;
import org.rosin.model.input.Inputs;
import org.rosin.model.io.Documents;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rosin show}. */
@Command(description = "Prints every input of a document as name=value.")
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
public final class ShowCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A design, or any other document.")
  private Path file;

  @Option(
      names = "--describe",
      description = "List all inputs, the empty ones too, with their units and valid ranges.")
  private boolean describe;

  @Mixin private Output output;

  @Override
  public Integer call() {
    List<Input> inputs = Inputs.all(Documents.load(file, Document.class));
    if (describe) {
      out().print(InputHelp.of(inputs));
      return PASSED;
    }
    List<Input> given =
        inputs.stream()
            .filter(input -> input.isSet() || (input.hasValue() && input.applies()))
            .toList();
    if (output.json) {
      printJson(given);
    } else {
      given.forEach(
          input ->
              out().println(input.name() + "=" + input.text(output.units).replaceAll("\\R", " ")));
    }
    return PASSED;
  }

  private void printJson(List<Input> inputs) {
    ResultBuilder numbers = Result.builder();
    var texts = new JsonObject();
    for (Input input : inputs) {
      texts.addProperty(input.name(), input.text(UnitSystem.SI));
      if (!Double.isNaN(input.number())) {
        numbers.put(input.name(), input.title(), input.number(), input.spec().measure());
      }
    }
    JsonObject json = Json.of(numbers.build());
    json.add("inputs", texts);
    Json.print(json, out());
  }
}
