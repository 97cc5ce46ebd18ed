package org.rosin.instrument.guitar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.rosin.core.Progress;
import org.rosin.core.result.Result;
import org.rosin.model.document.Document;
import org.rosin.model.input.Input;
import org.rosin.model.input.Inputs;
import org.rosin.model.instrument.Calibration;
import org.rosin.model.instrument.Guitar;
import org.rosin.model.instrument.InstrumentPackage;
import org.rosin.report.Blocks;
import org.rosin.report.ChapterWriter;
import org.rosin.report.content.Block;
import org.rosin.report.content.Chapter;
import org.rosin.report.content.ReportVerdict;
import org.rosin.report.content.Section;
import org.rosin.report.content.Tone;
import org.rosin.report.content.Values;

/**
 * The chapter on a guitar: its inputs, each calibrated string beside its recording, and its score.
 */
public final class GuitarChapter implements ChapterWriter {
  @Override
  public EClass model() {
    return InstrumentPackage.Literals.GUITAR;
  }

  @Override
  public Chapter write(Document document, Request request) {
    var guitar = (Guitar) document;
    Blocks blocks = request.blocks();
    Progress progress = request.progress().silent();
    Result score = Performance.of(guitar, progress).result();
    List<Input> inputs = Inputs.all(guitar);
    var sections = new ArrayList<Section>();
    sections.add(
        Section.of(
            "Model",
            guitar.isSetNotes()
                ? List.of(new Block.Paragraph(guitar.getNotes(), Tone.PLAIN))
                : List.of(),
            blocks.inputs(
                Inputs.of(guitar).stream()
                    .filter(input -> !input.spec().group().equals("Instrument"))
                    .toList()),
            blocks.rows(InstrumentPackage.eINSTANCE.getGuitar_Strings(), inputs),
            blocks.rows(InstrumentPackage.eINSTANCE.getGuitar_Resonators(), inputs)));
    GuitarAnalysis analysis = GuitarAnalysis.of(guitar, request.files(), progress);
    for (Map.Entry<Integer, Result> entry : analysis.strings().entrySet()) {
      int index = entry.getKey();
      Result string = entry.getValue();
      Calibration source = guitar.getStrings().get(index).getCalibration();
      sections.add(
          Section.of(
              "String " + (index + 1),
              source == null ? List.of() : blocks.inputs(Inputs.of(source)),
              blocks.findings(string),
              blocks.results(string),
              blocks.assumptions(string)));
    }
    sections.add(Section.of("Score", blocks.findings(score), blocks.exhibits(score)));
    String title = request.title(guitar);
    String state =
        "a guitar model, with "
            + GuitarAnalysis.calibrated(guitar).size()
            + " of "
            + guitar.getStrings().size()
            + " strings calibrated";
    return new Chapter(
        title,
        "Guitar · " + request.name(),
        new ReportVerdict(Tone.PLAIN, "ANALYSED", state),
        List.of(),
        sections,
        new Values(title, inputs, analysis.all()));
  }
}
