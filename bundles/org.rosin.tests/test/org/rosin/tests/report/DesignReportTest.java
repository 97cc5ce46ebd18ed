package org.rosin.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rosin.core.Progress;
import org.rosin.core.result.Check;
import org.rosin.core.result.Quantity;
import org.rosin.core.units.UnitSystem;
import org.rosin.design.template.Template;
import org.rosin.model.design.Design;
import org.rosin.model.input.Input;
import org.rosin.model.io.Resolver;
import org.rosin.report.Blocks;
import org.rosin.report.ReportFormat;
import org.rosin.report.Reports;
import org.rosin.report.Spreadsheet;
import org.rosin.report.content.Cell;
import org.rosin.report.content.Report;
import org.rosin.report.content.Section;
import org.rosin.report.render.Paper;
import org.rosin.table.Sheet;

class DesignReportTest {
  private static final String NAME = "Φρένο İğneşı Тормоз";
  private static final String MARKUP = "<script>alert(1)</script> <b>&amp; </style> {{x}}";

  @TempDir private static Path folder;
  private static Report report;
  private static PDDocument pdf;
  private static List<String> pages;

  @BeforeAll
  static void write() throws IOException {
    Design design =
        Rendered.design(
            Template.named("drum-brake"),
            "name=" + NAME,
            "notes=" + MARKUP + "\n制动器 😀 end",
            "machine.parts.1.name=<i>制</i>",
            "machine.loads.1.name==1+1",
            "force=500 N");
    report = report(design, UnitSystem.SI);
    pdf = Rendered.pdf(report, Paper.A4);
    pages = Rendered.pages(pdf);
  }

  private static Report report(Design design, UnitSystem units) {
    return Reports.document(
        design, Resolver.onDisk(folder.resolve("a.brake")), Rendered.options(units), Progress.NONE);
  }

  @Test
  void theFirstPageHasTitleBlockVerdictAndFailedChecksAndTheOthersFollow() {
    String first = pages.get(0);
    for (String part : List.of(NAME, "2030-04-05", "Checked", "Approved", "FAIL ", "FAILED")) {
      assertTrue(first.contains(part), part);
    }
    for (Check check : report.values().get(0).result().checks()) {
      String row = check.label() + " " + check.valueText(UnitSystem.SI);
      assertTrue(
          (check.status() == Check.Status.FAILED ? first : first + pages.get(1)).contains(row),
          row);
    }
  }

  @Test
  void pagesAreNumberedAndTheContentsPointToThem() {
    for (int i = 0; i < pages.size(); i++) {
      assertTrue(pages.get(i).contains("Page " + (i + 1) + " of " + pages.size()));
    }
    List<Section> sections = report.chapters().get(0).sections();
    for (int i = 0; i < sections.size(); i++) {
      String heading = (i + 1) + " " + sections.get(i).title();
      Matcher entry = Pattern.compile(heading + "[ .]{4,}(\\d+)").matcher(String.join(" ", pages));
      assertTrue(entry.find(), heading);
      String page = pages.get(Integer.parseInt(entry.group(1)) - 1);
      assertTrue(Pattern.compile(heading + "(?![ .]{4})").matcher(page).find(), heading);
    }
  }

  @Test
  void everyFontIsEmbeddedAndFiguresAreTextAndLines() throws IOException {
    int forms = 0;
    for (PDPage page : pdf.getPages()) {
      assertEmbedded(page.getResources());
      for (COSName name : page.getResources().getXObjectNames()) {
        var form = assertInstanceOf(PDFormXObject.class, page.getResources().getXObject(name));
        assertTrue(form.getResources().getFontNames().iterator().hasNext());
        assertEmbedded(form.getResources());
        forms++;
      }
    }
    assertEquals(Rendered.html(report).select("svg").size(), forms);
    assertTrue(forms >= 4);
  }

  private static void assertEmbedded(PDResources resources) throws IOException {
    for (COSName name : resources.getFontNames()) {
      assertTrue(resources.getFont(name).isEmbedded(), resources.getFont(name).getName());
    }
  }

  @Test
  void usersTextStaysTextInThePdfInAnyScript() {
    String all = String.join(" ", pages);
    assertTrue(all.contains(MARKUP), all);
    assertTrue(all.contains("制动器"), all);
  }

  @Test
  void theHtmlIsSelfContainedAndUsersTextStaysText() {
    Document html = Rendered.html(report);
    assertEquals(NAME, html.title());
    assertTrue(html.text().contains(MARKUP + " 制动器 😀 end"));
    assertTrue(html.select("script, link, iframe, object, svg i, p b").isEmpty());
    for (Element element : html.select("[href], [src]")) {
      String address = element.attr("href") + element.attr("src");
      assertTrue(address.startsWith("data:") || html.select(address).size() == 1, address);
    }
    assertFalse(Pattern.compile("url\\((?!data:|#)").matcher(html.outerHtml()).find());
    assertTrue(html.head().data().contains("data:font/ttf;base64,"));
  }

  @Test
  void theWorkbookHasNumbersAndNoFormula() throws IOException {
    Path file = folder.resolve("a.xlsx");
    ReportFormat.write(
        report(Template.named("disc-clutch").create(), UnitSystem.US),
        Paper.A4,
        file,
        Progress.NONE);
    Sheet results =
        new Spreadsheet(
                report(
                    Rendered.design(Template.named("disc-clutch"), "outer-radius=5 in"),
                    UnitSystem.US))
            .sheets().stream()
                .filter(sheet -> sheet.name().equals("Inputs"))
                .findFirst()
                .orElseThrow();
    List<?> radius =
        results.rows().stream()
            .filter(row -> row.get(1).equals("outer-radius"))
            .findFirst()
            .orElseThrow();
    assertEquals("in", radius.get(2));
    assertEquals(5, (Double) radius.get(3), 1e-12);

    ReportFormat.write(report, Paper.A4, file, Progress.NONE);
    var xml = new StringBuilder();
    try (var zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        xml.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    assertTrue(xml.indexOf("=1+1") > 0);
    assertFalse(Pattern.compile("<f[ >]").matcher(xml).find());
  }

  @Test
  void tableHeadingsRepeatAndNoRowIsLostOnLetterPaper() throws IOException {
    List<List<Cell>> rows =
        IntStream.range(0, 150).mapToObj(i -> Cell.row("row" + i + "x", "w".repeat(i))).toList();
    Report table = Rendered.of(UnitSystem.US, Blocks.grid("", List.of("Repeated", "Text"), rows));
    try (PDDocument letter = Rendered.pdf(table, Paper.LETTER)) {
      assertEquals(8.5 * 72, letter.getPage(0).getMediaBox().getWidth(), 0.1);
      assertEquals(11 * 72, letter.getPage(0).getMediaBox().getHeight(), 0.1);
      List<String> texts = Rendered.pages(letter);
      assertTrue(texts.size() > 2);
      assertTrue(texts.stream().allMatch(page -> page.contains("Repeated Text")));
      String all = String.join(" ", texts);
      rows.forEach(row -> assertTrue(all.contains(row.get(0).text())));
      assertEquals(149 * 150 / 2, all.replaceAll("row|with|[^w]", "").length());
    }
    assertEquals(210 / 25.4 * 72, pdf.getPage(0).getMediaBox().getWidth(), 0.1);
  }

  @ParameterizedTest
  @MethodSource("org.rosin.design.template.Template#all")
  void everyInputAndResultOfEveryTemplateIsPrinted(Template template) {
    Report us = report(template.create(), UnitSystem.US);
    String text = Rendered.html(us).text();
    for (Input input : us.values().get(0).inputs()) {
      assertTrue(
          !Blocks.playsAPart(input) || text.contains(input.display(UnitSystem.US)), input.name());
    }
    for (Quantity quantity : us.values().get(0).result().quantities()) {
      assertTrue(
          text.contains(quantity.label() + " " + quantity.amount().in(UnitSystem.US)),
          quantity.name());
    }
    assertTrue(us.outcome().passed());
  }
}
