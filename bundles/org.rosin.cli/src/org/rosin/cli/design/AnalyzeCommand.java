package org.rosin.cli.design;

import org.rosin.cli.common.DesignFile;
import org.rosin.cli.common.Output;
import org.rosin.cli.common.Subcommand;
import org.rosin.core.Progress;
import org.rosin.core.result.Result;
import org.rosin.design.DesignAnalysis;
import org.rosin.model.design.Design;
import org.rosin.study.DesignReview;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code rosin analyze}. */
@Command(description = "Analyses a design: results, checks with margins, and findings.")
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
public final class AnalyzeCommand extends Subcommand {
  @Mixin private DesignFile design;
  @Mixin private Output output;

  @Override
  public Integer call() {
    Design loaded = design.load();
    Progress progress = progress();
    Result analysis = DesignAnalysis.of(loaded, progress).all();
    return output.print(
        DesignReview.added(analysis, DesignReview.of(loaded, analysis, design.file, progress)),
        out());
  }
}
