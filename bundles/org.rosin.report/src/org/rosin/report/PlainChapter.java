package org.rosin.report;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rosin.core.Progress;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.model.document.Document;
import org.rosin.model.input.Descriptions;
import org.rosin.model.input.Input;
import org.rosin.model.input.Inputs;
import org.rosin.model.kind.DocumentKind;
import org.rosin.report.content.Chapter;
import org.rosin.report.content.ReportVerdict;
import org.rosin.report.content.Section;
import org.rosin.report.content.Tone;
import org.rosin.report.content.Values;

/** The chapter on a kind of document that has no writer of its own. */
record PlainChapter(DocumentKind kind) implements ChapterWriter {
  @Override
  public EClass model() {
    return kind.model();
  }

  @Override
  public Chapter write(Document document, Request request) {
    Blocks blocks = request.blocks();
    Progress progress = request.progress().silent();
    Result analysis = kind.analyse(document, request.files(), Detail.FULL, progress);
    List<Finding> review = kind.review(document, analysis, request.files(), progress);
    Result result = analysis.withFindings(review);
    List<Input> inputs = Inputs.all(document);
    String title = request.title(document);
    return new Chapter(
        title,
        Descriptions.label(model()) + " · " + request.name(),
        result.checks().isEmpty() && result.passed()
            ? new ReportVerdict(Tone.PLAIN, "ANALYSED", "there is no limit to check")
            : ReportVerdict.of(result, blocks.units()),
        blocks.summary(result, review),
        List.of(
            Section.of("Inputs", blocks.inputs(inputs)),
            Section.of("Assumptions", blocks.assumptions(result)),
            Section.of("Results", blocks.results(result))),
        new Values(title, inputs, result),
        review);
  }
}
