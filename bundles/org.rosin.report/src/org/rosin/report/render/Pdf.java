package org.rosin.report.render;

import com.openhtmltopdf.extend.FSObjectDrawerFactory;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.render.DefaultObjectDrawerFactory;
import com.openhtmltopdf.util.XRLog;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.rosin.core.Progress;
import org.rosin.core.Rosin;
import org.rosin.core.units.UnitSystem;
import org.rosin.graphics.Look;
import org.rosin.report.content.Block;
import org.rosin.report.content.Cell;
import org.rosin.report.content.Report;
import org.rosin.report.content.ReportVerdict;
import org.rosin.report.content.TitleBlock;
import org.rosin.report.content.Tone;

/** A report as PDF: vector figures, selectable text, embedded fonts. */
public final class Pdf {
  private static final String FIGURE = "rosin/figure";

  /** In CSS pixels: the width of the text on A4, which is the narrower paper. */
  private static final int FIGURE_WIDTH = 660;

  private static final double SCALE = (double) FIGURE_WIDTH / Block.Illustration.WIDTH;

  private Pdf() {}

  /**
   * Loads the layout library and the fonts in the background, which takes about a second in a new
   * process. A fault there is left for {@link #of} to meet.
   */
  public static void preload() {
    var loader =
        new Thread(ForkJoinTask.adapt(Pdf::sample)::quietlyInvoke, "Loading the PDF library");
    loader.setDaemon(true);
    loader.start();
  }

  private static void sample() {
    var title =
        new TitleBlock("", "", "", "", "", "", "", LocalDate.EPOCH, "", "", Optional.empty());
    List<Block> table =
        List.of(new Block.Grid("", List.of("Check"), List.of(Cell.row("Torque")), false));
    var verdict = new ReportVerdict(Tone.PLAIN, "", "");
    of(
        new Report(title, UnitSystem.SI, verdict, table, List.of(), List.of(), List.of()),
        Paper.A4,
        Progress.NONE);
  }

  public static byte[] of(Report report, Paper paper, Progress progress) {
    XRLog.setLoggingEnabled(false);
    PdfFonts.install();
    var figures = new ArrayList<Block.Illustration>();
    Document page =
        ReportMarkup.of(
            report,
            paper,
            (into, picture) -> {
              into.appendElement("object")
                  .attr("type", FIGURE)
                  .attr("name", String.valueOf(figures.size()))
                  .attr("style", "width:" + width(picture) + "px;height:" + height(picture) + "px");
              figures.add(picture);
            });
    ReportMarkup.style(page, Resources.text("paged.css"));
    bookmarks(page);
    keepHeadingsWithTheirContent(page);
    var bytes = new ByteArrayOutputStream();
    try (var pdf = new PDDocument()) {
      var fonts = new PdfFonts(pdf);
      var builder = new PdfRendererBuilder();
      for (ReportFont face : List.of(ReportFont.TEXT, ReportFont.BOLD, ReportFont.ITALIC)) {
        builder.useFont(
            new PDFontSupplier(fonts.get(face)),
            face.family,
            face.weight,
            face.italic ? FontStyle.ITALIC : FontStyle.NORMAL,
            true);
      }
      PdfScripts.prepare(page, pdf, fonts.get(ReportFont.TEXT), builder);
      builder
          .usePDDocument(pdf)
          .withProducer("Rosin " + Rosin.VERSION)
          .useReplacementText("\ufffd")
          .useExternalResourceAccessControl(
              (address, type) -> address.startsWith("data:"),
              ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
          .useObjectDrawerFactory(drawers(figures, fonts, Look.light(report.units()), progress))
          .withW3cDocument(new W3CDom().fromJsoup(page), null)
          .toStream(bytes)
          .run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static FSObjectDrawerFactory drawers(
      List<Block.Illustration> figures, PdfFonts fonts, Look look, Progress progress) {
    var drawers = new DefaultObjectDrawerFactory();
    drawers.registerDrawer(
        FIGURE,
        (element, x, y, width, height, device, context, dotsPerPixel) -> {
          progress.checkCancelled();
          Block.Illustration picture = figures.get(Integer.parseInt(element.getAttribute("name")));
          device.drawWithGraphics(
              (float) x,
              (float) y,
              width(picture),
              height(picture),
              graphics -> {
                graphics.scale(SCALE, SCALE);
                ((PdfBoxGraphics2D) graphics).setFontTextDrawer(fonts);
                picture.figure().paint(graphics, picture.width(), picture.height(), look);
                // The PDF cannot be finished while a figure has left a copy of the graphics open.
                ((PdfBoxGraphics2D) graphics).disposeDanglingChildGraphics();
              });
          return Map.of();
        });
    return drawers;
  }

  private static int width(Block.Illustration picture) {
    return (int) Math.round(SCALE * picture.width());
  }

  private static int height(Block.Illustration picture) {
    return (int) Math.ceil(SCALE * picture.height());
  }

  /** The layout keeps a heading with one block alone, which may be an introduction or a heading. */
  private static void keepHeadingsWithTheirContent(Document page) {
    for (Element heading : page.select("#main h2, #main h3, #main h4")) {
      if (heading.is(".whole > *, .chapter > h2")) {
        continue;
      }
      var run = new ArrayList<>(List.of(heading));
      Element next = heading.nextElementSibling();
      while (next != null && (next.is("h4, p.muted") || (next.is("h3") && run.size() == 1))) {
        run.add(next);
        next = next.nextElementSibling();
      }
      if (next != null && next.is(".whole, .figure")) {
        run.add(next);
        Element together = new Element("div").addClass("whole");
        heading.before(together);
        together.appendChildren(run);
      } else {
        heading.attr("style", "-fs-page-break-min-height:" + (70 + 35 * run.size()) + "pt");
      }
    }
  }

  private static void bookmarks(Document page) {
    Element top = page.head().appendElement("bookmarks");
    Element chapter = top;
    for (Element heading : page.select("#main h2, #main h3")) {
      Element mark =
          (heading.nameIs("h2") ? top : chapter)
              .appendElement("bookmark")
              .attr("name", heading.text())
              .attr("href", "#" + heading.id());
      if (heading.nameIs("h2")) {
        chapter = mark;
      }
    }
  }
}
