package org.rosin.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.Spelling;
import org.rosin.core.result.Finding;

/** Reads XLSX. A formula gives the value that was saved with it. */
final class Workbooks {
  private static final long MOST_UNPACKED = 1L << 30;

  /** Shared texts are held in memory. */
  private static final long MOST_SHARED_TEXT = 64 << 20;

  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT);

  /** What a cell's format makes of its number. */
  private enum CellFormat {
    NUMBER,
    PERCENT,
    DATE,
    TIME,
    DATE_AND_TIME
  }

  private final Map<Integer, CellFormat> formats = new HashMap<>();

  private Workbooks() {}

  static DataTable read(Path file, ReadOptions options, Progress progress) throws IOException {
    boolean styled;
    try (var zip = new ZipFile(file.toFile())) {
      requireWorkbook(zip, file);
      // The styles are optional, but the library fails if it is asked for formats without them.
      styled = zip.stream().anyMatch(entry -> entry.getName().matches("(?i).*styles\\d*\\.xml"));
    }
    try (var workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true))) {
      var reader = new Workbooks();
      List<org.dhatim.fastexcel.reader.Sheet> sheets = workbook.getSheets().toList();
      List<String> names = sheets.stream().map(sheet -> sheet.getName()).toList();
      int index =
          options.sheet().isEmpty()
              ? reader.onlyTable(sheets, file)
              : named(names, options.sheet(), file);
      try (Stream<Row> rows = reader.rows(sheets.get(index))) {
        String source = sheets.size() == 1 ? file.toString() : file + ", sheet " + names.get(index);
        DataTable table = TableBuilder.read(rows.iterator(), source, '\0', options, progress);
        return sheets.size() == 1
            ? table
            : table.withNote(
                Finding.info(
                    "sheet",
                    "Read the sheet \"{}\", of {}.",
                    names.get(index),
                    String.join(", ", names)));
      }
    } catch (ExcelReaderException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | NoSuchElementException
        | DateTimeException e) {
      throw new IOException("the workbook is damaged", e);
    }
  }

  private static void requireWorkbook(ZipFile zip, Path file) {
    if (zip.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
      throw new InputException(
          file.toString(),
          "is an archive, but not an XLSX workbook. Save the table as XLSX or CSV.");
    }
    if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > MOST_UNPACKED
        || zip.stream()
            .anyMatch(
                entry ->
                    entry.getName().matches("(?i).*(strings|styles)\\.xml")
                        && entry.getSize() > MOST_SHARED_TEXT)) {
      throw new InputException(
          file.toString(),
          "unpacks to more than the limit of {} MB, or {} MB of text. Save it as CSV.",
          MOST_UNPACKED >> 20,
          MOST_SHARED_TEXT >> 20);
    }
  }

  private static int named(List<String> names, String wanted, Path file) {
    return IntStream.concat(
            IntStream.range(0, names.size())
                .filter(i -> names.get(i).strip().equalsIgnoreCase(wanted.strip())),
            IntStream.range(0, names.size()).filter(i -> wanted.equals(String.valueOf(i + 1))))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    file.toString(),
                    "has no sheet \"{}\". {}",
                    wanted,
                    Spelling.advice(wanted, names)));
  }

  /**
   * The only visible sheet with a table. A cover sheet with one numeric column is ignored if
   * another sheet has more.
   */
  private int onlyTable(List<org.dhatim.fastexcel.reader.Sheet> sheets, Path file)
      throws IOException {
    var byRank = new TreeMap<Integer, List<Integer>>();
    for (int i = 0; i < sheets.size() && sheets.size() > 1; i++) {
      if (sheets.get(i).getVisibility() == SheetVisibility.VISIBLE) {
        try (Stream<Row> rows = rows(sheets.get(i))) {
          int rank =
              TableLayout.of(TableBuilder.head(rows.iterator(), file.toString()))
                  .map(layout -> Math.min(2, layout.numeric().cardinality()))
                  .orElse(0);
          byRank.computeIfAbsent(rank, unused -> new ArrayList<>()).add(i);
        }
      }
    }
    if (byRank.isEmpty() || byRank.lastKey() == 0) {
      return 0;
    }
    List<Integer> best = byRank.lastEntry().getValue();
    if (best.size() > 1) {
      throw new InputException(
          file.toString(),
          "has tables on several sheets: {}. Name one (--sheet).",
          String.join(", ", best.stream().map(i -> sheets.get(i).getName()).toList()));
    }
    return best.get(0);
  }

  private Stream<Row> rows(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
    return sheet
        .openStream()
        .map(
            row -> {
              var cells = new ArrayList<Object>(row.getCellCount());
              row.forEach(cell -> cells.add(cell == null ? "" : content(cell)));
              // Formatting alone can stretch a row to the edge of the sheet.
              while (!cells.isEmpty() && "".equals(cells.get(cells.size() - 1))) {
                cells.remove(cells.size() - 1);
              }
              return new Row(row.getRowNum(), cells);
            });
  }

  private Object content(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal number)) {
      String text = Cells.trim(cell.getText());
      return text.isEmpty() && cell.getType() == CellType.FORMULA && cell.getValue() == null
          ? "=" + cell.getFormula()
          : text;
    }
    Integer format = cell.getDataFormatId();
    return switch (format == null
        ? CellFormat.NUMBER
        : formats.computeIfAbsent(format, id -> cellFormat(id, cell.getDataFormatString()))) {
      case NUMBER ->
          Double.isFinite(number.doubleValue()) ? (Object) number.doubleValue() : number.toString();
      case PERCENT -> number.movePointRight(2).doubleValue() + "e0 %";
      case DATE -> cell.asDate().toLocalDate().toString();
      case DATE_AND_TIME -> STAMP.format(cell.asDate());
      case TIME -> clock(number.doubleValue());
    };
  }

  private static String clock(double days) {
    Duration time = Duration.ofMillis(Math.round(days * 86_400_000));
    return String.format(
        Locale.ROOT,
        "%d:%02d:%02d.%03d",
        time.toHours(),
        time.toMinutesPart(),
        time.toSecondsPart(),
        time.toMillisPart());
  }

  /** Formats 9, 10, 14 to 22 and 45 to 47 are built in, and so have no code in the file. */
  private static CellFormat cellFormat(int id, @Nullable String code) {
    String signs =
        Objects.requireNonNullElse(code, "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general", "");
    boolean date = (id >= 14 && id <= 17) || id == 22 || signs.matches(".*[dy].*");
    boolean time = (id >= 18 && id <= 22) || (id >= 45 && id <= 47) || signs.matches(".*[hs].*");
    if (date) {
      return time ? CellFormat.DATE_AND_TIME : CellFormat.DATE;
    }
    return time
        ? CellFormat.TIME
        : id == 9 || id == 10 || signs.contains("%") ? CellFormat.PERCENT : CellFormat.NUMBER;
  }
}
