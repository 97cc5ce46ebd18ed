package org.rosin.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EClass;
import org.rosin.core.result.Result;
import org.rosin.model.document.Document;
import org.rosin.model.input.Inputs;
import org.rosin.model.trial.Trial;
import org.rosin.model.trial.TrialPackage;
import org.rosin.report.Blocks;
import org.rosin.report.ChapterWriter;
import org.rosin.report.content.Block;
import org.rosin.report.content.Chapter;
import org.rosin.report.content.ReportVerdict;
import org.rosin.report.content.Section;
import org.rosin.report.content.Tone;
import org.rosin.report.content.Values;

/** The chapter on a test log: its applications, the fit, the replay, judder and squeal. */
public final class TrialChapter implements ChapterWriter {
  @Override
  public EClass model() {
    return TrialPackage.Literals.TRIAL;
  }

  @Override
  public String reportTitle() {
    return "Test report";
  }

  @Override
  public Chapter write(Document document, Request request) {
    var trial = (Trial) document;
    Blocks blocks = request.blocks();
    TrialAnalysis analysis = TrialAnalysis.of(trial, request.files(), request.progress().silent());
    var sections = new ArrayList<Section>();
    sections.add(
        Section.of(
            "Log",
            trial.isSetNotes()
                ? List.of(new Block.Paragraph(trial.getNotes(), Tone.PLAIN))
                : List.of(),
            // The table of the columns in use says more than their inputs.
            blocks.inputs(
                Inputs.all(trial).stream()
                    .filter(
                        input ->
                            input.isSet()
                                && !Set.of("Trial", "Columns").contains(input.spec().group()))
                    .toList()),
            blocks.results(analysis.log()),
            blocks.assumptions(analysis.log())));
    BiConsumer<String, Result> section =
        (title, part) -> {
          if (!part.quantities().isEmpty() || !part.tables().isEmpty()) {
            sections.add(Section.of(title, blocks.results(part), blocks.assumptions(part)));
          }
        };
    section.accept("Applications", analysis.applications());
    section.accept("Fit", analysis.fitted());
    section.accept("Replay", analysis.replay());
    section.accept("Judder", analysis.judder());
    section.accept("Squeal", analysis.noise());
    Result result = analysis.withFigures();
    String title = request.title(trial);
    return new Chapter(
        title,
        "Trial · " + request.name(),
        new ReportVerdict(Tone.PLAIN, "ANALYSED", "a test log, with no limit to check"),
        blocks.summary(result, List.of()),
        sections,
        new Values(title, Inputs.all(trial), result));
  }
}
