package org.rosin.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rosin.core.InputException;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.model.design.Design;
import org.rosin.model.input.Input;
import org.rosin.model.study.Study;
import org.rosin.model.study.StudyPackage;
import org.rosin.report.content.Block;
import org.rosin.report.content.Tone;
import org.rosin.study.DesignReview;
import org.rosin.study.Optimization;
import org.rosin.study.RowText;
import org.rosin.study.Studies;
import org.rosin.study.ToleranceStudy;

/**
 * The studies saved in a design. What they find has no part in the design's verdict.
 *
 * @param warnings takes one for each tolerance study that fails
 */
record StudyBlocks(Design design, ChapterWriter.Request request, Consumer<Finding> warnings) {
  private static final StudyPackage MODEL = StudyPackage.eINSTANCE;

  /** The blocks of every study; {@code inputs} are those of all. */
  List<Block> of(List<Input> inputs) {
    var all = new ArrayList<Block>();
    for (Study study : design.getStudies()) {
      all.add(new Block.Heading(Studies.title(study)));
      List<Input> own =
          inputs.stream().filter(input -> EcoreUtil.isAncestor(study, input.owner())).toList();
      all.addAll(optimization(study, own));
      all.addAll(tolerances(study, own));
    }
    if (!all.isEmpty()) {
      all.add(
          0,
          Blocks.note(
              request.studies()
                  ? "A study shows what else is possible. The verdict is on the design as it stands."
                  : "The studies were not run for this report."));
    }
    return all;
  }

  private List<Block> optimization(Study study, List<Input> inputs) {
    if (study.getVariables().isEmpty()) {
      return List.of();
    }
    return Stream.of(
            settings(
                "Optimization",
                inputs,
                "goal",
                "formula",
                "reserve",
                "robust",
                "linings",
                "rotors",
                "starts",
                "seed"),
            rows(MODEL.getStudy_Variables(), inputs),
            rows(MODEL.getStudy_Constraints(), inputs),
            run(
                () ->
                    new Optimization(design, study, request.file())
                        .run(request.progress())
                        .result()))
        .flatMap(List::stream)
        .toList();
  }

  private List<Block> tolerances(Study study, List<Input> inputs) {
    if (study.getTolerances().isEmpty()) {
      return List.of();
    }
    return Stream.of(
            settings("Tolerance study", inputs, "samples", "seed"),
            rows(MODEL.getStudy_Tolerances(), inputs),
            run(
                () -> {
                  Result sampled = ToleranceStudy.of(design, study, request.progress());
                  DesignReview.failure(study, sampled).ifPresent(warnings);
                  return sampled;
                }))
        .flatMap(List::stream)
        .toList();
  }

  private List<Block> settings(String heading, List<Input> inputs, String... names) {
    return List.of(
        new Block.Facts(
            heading,
            inputs.stream()
                .filter(
                    input -> input.owner() instanceof Study && input.applies() && input.hasValue())
                .filter(input -> List.of(names).contains(input.spec().name()))
                .map(
                    input ->
                        new Block.Fact(
                            input.spec().label(), input.display(request.blocks().units())))
                .toList()));
  }

  private List<Block> rows(EReference table, List<Input> inputs) {
    return request
        .blocks()
        .rows(table, inputs, new RowText(design, request.blocks().units())::printed);
  }

  private List<Block> run(Supplier<Result> study) {
    if (!request.studies()) {
      return List.of();
    }
    Blocks blocks = request.blocks();
    try {
      Result result = study.get();
      return Stream.of(blocks.exhibits(result), blocks.findings(result), blocks.assumptions(result))
          .flatMap(List::stream)
          .toList();
    } catch (InputException e) {
      return List.of(
          new Block.Paragraph(
              "The study could not be run. " + Blocks.reason(e).in(blocks.units()), Tone.WARNING));
    }
  }
}
