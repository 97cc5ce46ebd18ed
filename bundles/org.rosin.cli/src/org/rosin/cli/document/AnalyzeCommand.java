package org.rosin.cli.document;

import org.rosin.cli.common.DocumentArguments;
import org.rosin.cli.common.Output;
import org.rosin.cli.common.Subcommand;
import org.rosin.core.Progress;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Result;
import org.rosin.model.document.Document;
import org.rosin.model.kind.DocumentKind;
import org.rosin.model.kind.DocumentKinds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code rosin analyze}. */
@Command(description = "Analyses a document: results, checks with margins, and findings.")
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
public final class AnalyzeCommand extends Subcommand {
  @Mixin private DocumentArguments source;
  @Mixin private Output output;

  @Override
  public Integer call() {
    Document document = source.load(Document.class);
    DocumentKind kind = DocumentKinds.of(document);
    Progress progress = progress();
    Result analysis = kind.analyse(document, source.files(), Detail.FULL, progress);
    return output.print(
        analysis.withFindings(kind.review(document, analysis, source.files(), progress)), out());
  }
}
