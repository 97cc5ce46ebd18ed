package org.rosin.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Result;
import org.rosin.core.units.UnitSystem;
import org.rosin.design.DesignAnalysis;
import org.rosin.design.DesignCase;
import org.rosin.design.DesignEdits;
import org.rosin.design.materials.Provenance;
import org.rosin.design.materials.SourcedValue;
import org.rosin.design.template.Template;
import org.rosin.example.Example;
import org.rosin.model.design.Design;
import org.rosin.model.input.Assignment;
import org.rosin.model.io.Documents;
import org.rosin.model.io.Resolver;
import org.rosin.model.project.Project;
import org.rosin.model.project.ProjectFactory;
import org.rosin.project.ProjectFolder;
import org.rosin.project.Version;
import org.rosin.report.ReportOptions;
import org.rosin.report.Reports;
import org.rosin.report.content.Report;
import org.rosin.report.render.Paper;
import org.rosin.study.Optimization;
import org.rosin.study.Studies;

class ProjectReportTest {
  @TempDir private Path folder;
  private ProjectFolder project;
  private Path file;

  @BeforeEach
  void createProject() {
    Project settings = ProjectFactory.eINSTANCE.createProject();
    Assignment.apply(
        settings,
        Stream.of("title=Vinç <1>", "number=J-17", "customer=A & B", "author=Test", "units=us")
            .map(Assignment::parse)
            .toList());
    project = ProjectFolder.create(folder.resolve("my проект"), settings);
    file = project.resolve("feed.clutch");
    Template.named("jaw-clutch").createFile(file);
  }

  private static Report report(Path target) {
    return Reports.of(target, new ReportOptions(Optional.empty(), false), Progress.NONE);
  }

  @Test
  void theTitleBlockTellsWhetherTheReportShowsASavedVersion() {
    assertEquals("UNVERSIONED: no version has been saved", report(file).title().version());
    project.history().release(project.history().save("First").orElseThrow(), "Rev B");
    assertEquals("Version 1 (Rev B), no unversioned changes", report(file).title().version());

    Design edited = Rendered.design(Template.named("jaw-clutch"), "notes=edited");
    String changed = "Version 1 (Rev B) with UNVERSIONED CHANGES";
    assertEquals(
        changed,
        Reports.document(
                edited, Resolver.onDisk(file), Rendered.options(UnitSystem.SI), Progress.NONE)
            .title()
            .version());
    Documents.save(edited, file);
    assertEquals(changed, report(project.folder()).title().version());
  }

  @Test
  void theProjectGivesItsDetailsUnitsAndHistory() {
    project.history().save("Why: <b>load</b>\u0007\nsecond line");
    Report report = report(project.file());
    assertEquals(UnitSystem.US, report.units());
    Document html = Rendered.html(report);
    assertTrue(
        html.select(".title-block").text().matches("Project ?Vinç <1>.*J-17.*A & B.*Test.*"));
    assertTrue(html.select(".chapter").last().text().endsWith("Test Why: <b>load</b> second line"));
  }

  @Test
  void designsThatCannotBeAnalysedDoNotStopTheReport() throws IOException {
    Documents.save(
        Rendered.design(Template.named("disc-clutch"), "inner-radius=900"),
        project.resolve("bad.clutch"));
    Files.writeString(project.resolve("cut.brake"), "<design");
    Report report = report(project.folder());

    assertEquals(
        List.of("NOT ANALYSED", "NOT ANALYSED", "PASS"),
        report.chapters().stream().map(chapter -> chapter.outcome().word()).toList());
    assertFalse(report.outcome().passed());
    try (PDDocument pdf = Rendered.pdf(report, Paper.A4)) {
      String first = Rendered.pages(pdf).get(0);
      assertTrue(
          first.contains("1 of 3 documents passed") && first.contains("inner-radius"), first);
      assertFalse(first.contains(folder.toString()), first);
    }
  }

  @Test
  void theLogoStandsOnTheFirstPageAndAFalseOneIsRefused() throws IOException {
    Project settings = project.settings();
    settings.setLogo("logo.png");
    Documents.save(settings, project.file());
    Path logo = project.resolve("logo.png");
    var redAndWhite =
        new IndexColorModel(
            1, 2, new int[] {0xFF0000, 0xFFFFFF}, 0, false, -1, DataBuffer.TYPE_BYTE);
    ImageIO.write(
        new BufferedImage(900, 120, BufferedImage.TYPE_BYTE_BINARY, redAndWhite),
        "png",
        logo.toFile());
    try (PDDocument pdf = Rendered.pdf(report(file), Paper.A4)) {
      PDResources first = pdf.getPage(0).getResources();
      var printed = (PDImageXObject) first.getXObject(first.getXObjectNames().iterator().next());
      assertEquals(0xFFFF0000, printed.getImage().getRGB(5, 5));
    }

    Files.writeString(logo, "<svg/>");
    assertTrue(
        assertThrows(InputException.class, () -> report(file))
            .getMessage()
            .contains("PNG or JPEG"));
  }

  /** Orientation 6 asks for a quarter turn clockwise, which takes the left edge to the top. */
  @Test
  void aLogoIsTurnedAsItsCameraAsks() throws IOException {
    var stored = new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 32 * 32).forEach(i -> stored.setRGB(i % 32, i / 32, 0xFFFFFF));
    var jpeg = new ByteArrayOutputStream();
    ImageIO.write(stored, "jpeg", jpeg);
    String exif =
        "ffe10022457869660000"
            + "4d4d002a00000008"
            + "0001"
            + "011200030000000100060000"
            + "00000000";
    String plain = HexFormat.of().formatHex(jpeg.toByteArray());
    // The JFIF segment ends after 20 bytes.
    Files.write(
        project.resolve("logo.jpg"),
        HexFormat.of().parseHex(plain.substring(0, 40) + exif + plain.substring(40)));
    Project settings = project.settings();
    settings.setLogo("logo.jpg");
    Documents.save(settings, project.file());

    String address = Rendered.html(report(file)).expectFirst("img").attr("src");
    BufferedImage seen =
        ImageIO.read(
            new ByteArrayInputStream(Base64.getDecoder().decode(address.split(",", -1)[1])));
    assertEquals(List.of(32, 64), List.of(seen.getWidth(), seen.getHeight()));
    assertTrue((seen.getRGB(16, 8) & 0xFF) > 200 && (seen.getRGB(16, 56) & 0xFF) < 50);
  }

  @Test
  void materialValuesCarryTheirSourceUntilTheyAreChanged() {
    Design design =
        Rendered.design(
            Template.named("jaw-clutch"), "rotor.density=7777", "rotor.reference=Mill sheet 9");
    Document html =
        Rendered.html(
            Reports.document(
                design, Resolver.onDisk(file), Rendered.options(UnitSystem.SI), Progress.NONE));
    assertEquals(
        "Density 7777 kg/m³ Your value Mill sheet 9",
        html.select(".grid tr:contains(7777)").text());
    SourcedValue cited =
        Provenance.of(design.getRotor()).stream()
            .filter(SourcedValue::credited)
            .findFirst()
            .orElseThrow();
    assertTrue(html.text().contains("[1] " + cited.citation()));
  }

  @Test
  void studiesAreRunAndABadOneDoesNotStopTheReport() {
    Design design = Template.named("jaw-clutch").create();
    design.getStudies().clear();
    DesignEdits.apply(
        design,
        Stream.of(
                "studies.1.name=Lighter",
                "studies.1.starts=1",
                "studies.1.variables.1.input=jaw-height",
                "studies.1.variables.1.lower=4 mm",
                "studies.1.variables.1.upper=40 mm",
                "studies.2.variables.1.input=no-such")
            .map(Assignment::parse)
            .toList());
    Report report =
        Reports.document(
            design,
            Resolver.onDisk(file),
            new ReportOptions(Optional.empty(), true),
            Progress.NONE);
    Document html = Rendered.html(report);
    String table = Studies.find(design, "1").getName();
    assertEquals(1, html.select("h4:containsOwn(" + table + ")").size());
    Result optimum =
        new Optimization(design, design.getStudies().get(0), Resolver.onDisk(folder))
            .run(Progress.NONE)
            .result();
    assertTrue(html.text().contains(optimum.tables().get(0).title()));
    assertTrue(html.select("p.warning").text().matches("The study could not be run.*no-such.*"));
    assertTrue(report.outcome().passed());
  }

  @Test
  void theExamplesCommentsAreTrueOfItsVersions() {
    ProjectFolder example = new Example().create(folder.resolve("example"));
    var passed = new ArrayList<Boolean>();
    for (Version version : example.history().versions()) {
      example.history().restore(version);
      Design hoist = Documents.load(example.resolve("hoist-brake.brake"), Design.class);
      passed.add(
          DesignAnalysis.of(DesignCase.of(hoist), Detail.NUMBERS, Progress.NONE).all().passed());
    }
    assertEquals(List.of(true, false, true, true), passed);
  }
}
