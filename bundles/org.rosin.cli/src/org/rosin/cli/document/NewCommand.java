package org.rosin.cli.document;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosin.cli.common.Columns;
import org.rosin.cli.common.Subcommand;
import org.rosin.core.InputException;
import org.rosin.core.Spelling;
import org.rosin.model.kind.DocumentKinds;
import org.rosin.model.kind.DocumentTemplate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rosin new}. */
@Command(description = "Creates a design from a template.")
public final class NewCommand extends Subcommand {
  @Parameters(index = "0", arity = "0..1", paramLabel = "TEMPLATE", description = "See --list.")
  private @Nullable String template;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "A new *.brake or *.clutch file.")
  private @Nullable Path file;

  @Option(names = "--list", description = "Name the templates.")
  private boolean list;

  @Override
  public Integer call() {
    List<DocumentTemplate> all =
        DocumentKinds.all().stream()
            .<DocumentTemplate>flatMap(kind -> kind.templates().stream())
            .toList();
    if (list) {
      out().print(Columns.of(all.stream().map(t -> List.of(t.id(), t.summary())).toList()));
      return PASSED;
    }
    if (template == null || file == null) {
      throw new InputException(
          "new", "give a template and a file, as in: rosin new drum-brake hoist.brake");
    }
    List<String> ids = all.stream().map(DocumentTemplate::id).toList();
    if (!ids.contains(template)) {
      throw new InputException(template, "no such template. {}", Spelling.advice(template, ids));
    }
    all.get(ids.indexOf(template)).createFile(file);
    return PASSED;
  }
}
