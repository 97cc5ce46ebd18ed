package org.rosin.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rosin.core.Phrase;
import org.rosin.core.Progress;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.LineChart;
import org.rosin.core.result.Check;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.units.Measure;
import org.rosin.core.units.UnitSystem;
import org.rosin.design.DesignCase;
import org.rosin.design.drawing.Drawings;
import org.rosin.design.template.Template;
import org.rosin.graphics.Figure;
import org.rosin.model.input.Inputs;
import org.rosin.model.io.Resolver;
import org.rosin.model.kind.DocumentKind;
import org.rosin.model.kind.DocumentKinds;
import org.rosin.model.kind.DocumentTemplate;
import org.rosin.report.Blocks;
import org.rosin.report.FrontPage;
import org.rosin.report.ReportOptions;
import org.rosin.report.Reports;
import org.rosin.report.content.Block;
import org.rosin.report.content.Extent;
import org.rosin.report.content.Report;
import org.rosin.report.content.Tone;
import org.rosin.report.render.Paper;

class SummaryTest {
  private static final ReportOptions SUMMARY = Rendered.options(UnitSystem.US).with(Extent.SUMMARY);

  @TempDir private Path folder;

  private static List<String> pages(Report report) throws IOException {
    try (PDDocument pdf = Rendered.pdf(report, Paper.LETTER)) {
      return Rendered.pages(pdf);
    }
  }

  static Stream<Arguments> templates() {
    return DocumentKinds.all().stream()
        .filter(kind -> kind.role() == DocumentKind.Role.CHECKED)
        .flatMap(
            kind ->
                kind.templates().stream()
                    .map(one -> Arguments.of(one.id() + "." + kind.endings().get(0), one)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("templates")
  void eachPlannedPageOfATemplateIsOnePrintedPage(String name, DocumentTemplate template)
      throws IOException {
    Path file = folder.resolve(name.contains("clutch") ? template.id() + ".clutch" : name);
    template.createFile(file);
    Report report = Reports.of(file, SUMMARY, Progress.NONE);
    List<String> pages = pages(report);
    assertEquals(report.chapters().get(0).summary().size(), pages.size());
    assertTrue(pages.size() <= 2);
    for (String part : List.of("Approved", "Figure 1.", "Open questions", "Governing case")) {
      assertTrue(pages.get(0).contains(part), part);
    }
  }

  @Test
  void failedChecksAndUrgentFindingsLeadAndNoCheckIsLost() throws IOException {
    var many = Result.builder();
    for (int i = 0; i < 150; i++) {
      many.add(
          Check.atMost(
              "c" + i,
              "Item" + i + "x",
              Measure.NUMBER.of(i),
              OptionalDouble.of(148.5),
              Phrase.of("")));
    }
    IntStream.range(0, 30)
        .forEach(i -> many.add(Finding.warning("other", "A long warning. ".repeat(12) + i)));
    many.add(Finding.info("hard-stop", "The stop is hard."));
    Figure drawing = Drawings.device(DesignCase.of(Template.named("drum-brake").create()));
    FrontPage front =
        FrontPage.of("Many", "Drum", drawing, many.build(), List.of(), new Blocks(UnitSystem.SI));
    List<String> pages = pages(Rendered.of(UnitSystem.SI, front.pages()));
    assertEquals(2, pages.size());
    assertTrue(
        pages.get(0).matches(".*The stop is hard.*Item149x .*FAILED.*Item148x .*"), pages.get(0));
    long printed = Pattern.compile("Item\\d+x").matcher(String.join(" ", pages)).results().count();
    assertTrue(pages.get(1).contains((150 - printed) + " more checks (passed)"), pages.get(1));
    String rest =
        Rendered.html(Rendered.of(UnitSystem.SI, front.rest()))
            .select("h4:containsOwn(More checks) + table")
            .text();
    String all = String.join(" ", pages) + rest;
    IntStream.range(0, 150).forEach(i -> assertTrue(all.contains("Item" + i + "x"), "Item" + i));
  }

  @Test
  void checksOverleafAreCountedByTheirOutcome() throws IOException {
    var many = Result.builder();
    for (int i = 0; i < 100; i++) {
      many.add(
          Check.atMost(
              "c" + i, "Item", Measure.NUMBER.of(9), OptionalDouble.of(10), Phrase.of("")));
    }
    many.add(
        Check.atMost("open", "Open", Measure.NUMBER.of(1), OptionalDouble.empty(), Phrase.of("")));
    Figure drawing = Drawings.device(DesignCase.of(Template.named("drum-brake").create()));
    FrontPage front =
        FrontPage.of("Many", "Drum", drawing, many.build(), List.of(), new Blocks(UnitSystem.SI));
    List<Block> first = ((Block.Page) front.pages().get(0)).blocks();
    var line = (Block.Paragraph) first.get(first.size() - 1);
    assertTrue(line.text().matches(".*\\(\\d+ passed, 1 not checked\\)\\."), line.text());
    assertEquals(Tone.STRONG, line.tone());
  }

  @Test
  void flatChartsAndIdleDefaultsAreLeftOut() {
    var blocks = new Blocks(UnitSystem.SI);
    var axis = new Axis("Value", Measure.NUMBER);
    var charts = Result.builder();
    for (double end : new double[] {5, 6}) {
      var curve = new LineChart.Curve("", new double[] {0, 1}, new double[] {5, end});
      charts.add(LineChart.of("to-" + (int) end, "To " + (int) end, axis, axis, List.of(curve)));
    }
    assertEquals(
        List.of("To 6"),
        blocks.exhibits(charts.build()).stream()
            .map(block -> ((Block.Illustration) block).caption())
            .toList());
    String inputs = blocks.inputs(Inputs.all(Template.named("drum-brake").create())).toString();
    assertFalse(inputs.contains("Counterweight"), inputs);
    assertTrue(inputs.contains("Burst factor"), inputs);
  }

  @Test
  void aDraftIsAnalysedOnce() {
    Function<Progress, Report> draft =
        Reports.draft(
            Template.named("jaw-clutch").create(),
            Resolver.onDisk(folder.resolve("a.clutch")),
            SUMMARY);
    assertSame(
        draft.apply(Progress.NONE).chapters().get(0), draft.apply(Progress.NONE).chapters().get(0));
  }
}
