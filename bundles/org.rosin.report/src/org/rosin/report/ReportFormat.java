package org.rosin.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.io.AtomicFile;
import org.rosin.report.content.Report;
import org.rosin.report.render.Html;
import org.rosin.report.render.Paper;
import org.rosin.report.render.Pdf;
import org.rosin.table.Sheets;

/** The kinds of file that a report is written to. */
public enum ReportFormat {
  PDF,
  HTML,
  XLSX;

  /** The format that a file's ending names. */
  public static Optional<ReportFormat> named(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");
    return Arrays.stream(values()).filter(f -> name.endsWith("." + f.extension())).findFirst();
  }

  /**
   * As {@link #named}; it lets a command refuse a name before it does its work.
   *
   * @throws InputException for any other ending
   */
  public static ReportFormat of(Path file) {
    return named(file)
        .orElseThrow(
            () ->
                new InputException(
                    file.toString(), "a report's name must end in .pdf, .html or .xlsx."));
  }

  /** Gets ready to write this format, while the caller analyses. */
  public void preload() {
    if (this == PDF) {
      Pdf.preload();
    }
  }

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Writes the report in the format of the file's ending. An existing file is replaced whole.
   *
   * @throws InputException if it cannot be written
   */
  public static void write(Report report, Paper paper, Path file, Progress progress) {
    progress.checkCancelled();
    switch (of(file)) {
      case PDF -> AtomicFile.write(file, Pdf.of(report, paper, progress));
      case HTML -> AtomicFile.write(file, Html.of(report, paper, progress));
      case XLSX -> Sheets.write(file, new Spreadsheet(report).sheets());
    }
  }
}
