package org.rosin.design.cli;

import java.nio.file.Path;
import java.util.List;
import org.rosin.cli.common.Json;
import org.rosin.cli.common.Output;
import org.rosin.cli.common.Subcommand;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.design.DesignEdits;
import org.rosin.design.materials.MaterialLibrary;
import org.rosin.design.materials.Update;
import org.rosin.model.design.Design;
import org.rosin.model.io.Documents;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The commands on a design's copies of its materials. */
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
abstract class MaterialsOfDesign extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A *.brake or *.clutch file.")
  Path file;

  @Mixin Output output;

  List<Update> updates(Design design) {
    MaterialLibrary library = MaterialLibrary.near(file);
    if (!library.problems().isEmpty()) {
      throw library.problems().get(0);
    }
    return DesignEdits.materials(design).stream()
        .flatMap(copy -> Update.of(copy, library).stream())
        .toList();
  }

  Result findings(List<Update> updates, String code, String pattern, String otherwise) {
    ResultBuilder result = Result.builder();
    for (Update update : updates) {
      update
          .differences()
          .forEach(
              difference ->
                  result.add(
                      Finding.info(
                          code,
                          pattern,
                          update.updated().getName(),
                          difference.sentence(output.units))));
    }
    return updates.isEmpty()
        ? result.add(Finding.info("up-to-date", otherwise)).build()
        : result.build();
  }

  @Command(
      name = "check",
      description = "Shows a design's materials with their sources, and where the library differs.")
  static final class Check extends MaterialsOfDesign {
    @Override
    public Integer call() {
      Design design = Documents.load(file, Design.class);
      Result result =
          findings(
              updates(design),
              "library-differs",
              "\"{}\": {}. \"rosin materials update\" copies this into the design.",
              "The library has nothing newer.");
      if (output.json) {
        Json.print(MaterialText.json(DesignEdits.materials(design), result), out());
        return PASSED;
      }
      DesignEdits.materials(design)
          .forEach(copy -> out().println(new MaterialText(output.units).details(copy)));
      return output.print(result, out());
    }
  }

  @Command(
      name = "update",
      description =
          "Updates a design's materials from the library. Values that you set in the design stay.")
  static final class Refresh extends MaterialsOfDesign {
    @Override
    public Integer call() {
      Design design = Documents.load(file, Design.class);
      List<Update> updates = updates(design);
      updates.forEach(update -> DesignEdits.update(design, update));
      if (!updates.isEmpty()) {
        Documents.save(design, file);
      }
      return output.print(
          findings(
              updates,
              "updated",
              "\"{}\": {}",
              "Nothing was changed: the library has nothing newer."),
          out());
    }
  }
}
