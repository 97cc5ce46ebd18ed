package org.rosin.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rosin.core.InputException;
import org.rosin.core.Progress;

/** Reads CSV, TSV and space-separated text, and detects the delimiter. */
final class DelimitedText {
  /** The most characters that are looked at for the delimiter, and the most in a line. */
  private static final int SAMPLE = 1 << 17;

  private static final int LINES_SAMPLED = 200;

  /** On a tie the earlier wins, as the later ones also occur within cells. */
  private static final String DELIMITERS = "\t;|, ";

  private static final Pattern DECLARED = Pattern.compile("\"?sep=([^\"\\r\\n])\"?\\R");
  private static final Pattern SPACES = Pattern.compile("\\h+(?![\\h(\\[])");
  private static final Pattern WIDE_SPACES = Pattern.compile("\\h{2,}");

  private DelimitedText() {}

  static DataTable read(Reader text, String source, ReadOptions options, Progress progress)
      throws IOException {
    var in = new PushbackReader(text, SAMPLE);
    CharBuffer buffer = CharBuffer.allocate(SAMPLE);
    boolean more = true;
    while (more && buffer.hasRemaining()) {
      more = in.read(buffer) >= 0;
    }
    String sample = buffer.flip().toString().replaceFirst("^\uFEFF", "");
    if (sample.chars().filter(c -> c < '\t').count() * 100 > sample.length()) {
      throw new InputException(source, "is neither text nor an XLSX workbook.");
    }
    Matcher declared = DECLARED.matcher(sample);
    String delimiter = options.delimiter();
    if (declared.lookingAt()) {
      delimiter = delimiter.isEmpty() ? declared.group(1) : delimiter;
      sample = "\n" + sample.substring(declared.end());
    }
    in.unread(sample.toCharArray());
    char mark = delimiter.isEmpty() ? detect(sample, source) : delimiter.charAt(0);
    // Spaces before a quotation mark need the parser's slower mode.
    boolean padded = mark > ' ' && sample.contains(mark + " \"");
    try {
      return TableBuilder.read(rows(in, mark, padded, source), source, mark, options, progress);
    } catch (CsvParseException e) {
      throw new InputException(
          source,
          "a line is longer than {} characters, or a quotation mark is never closed.",
          SAMPLE);
    }
  }

  private static Iterator<Row> rows(Reader in, char delimiter, boolean padded, String source) {
    Iterator<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(delimiter == ' ' ? '\t' : delimiter)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(!padded)
            .trimWhitespacesAroundQuotes(padded)
            .maxBufferSize(SAMPLE)
            .ofCsvRecord(in)
            .iterator();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return records.hasNext();
      }

      @Override
      public Row next() {
        var record = records.next();
        int number = (int) record.getStartingLineNumber();
        List<String> fields =
            delimiter == ' ' ? words(String.join(" ", record.getFields())) : record.getFields();
        var cells = new ArrayList<Object>(fields.size());
        for (String field : fields) {
          cells.add(Cells.trim(field));
          if (field.indexOf('\n') >= 0 && containsRows(field, delimiter)) {
            throw new InputException(
                source,
                "line {}: a quotation mark is not closed, so one cell includes the rows below.",
                number);
          }
        }
        return new Row(number, cells);
      }
    };
  }

  private static boolean containsRows(String field, char delimiter) {
    return field
        .lines()
        .skip(1)
        .anyMatch(line -> line.indexOf(delimiter) >= 0 && values(line, delimiter) > 1);
  }

  /** Headings of several words are told apart by wider spaces, and a unit stays with its word. */
  private static List<String> words(String line) {
    String text = Cells.trim(line);
    List<String> words = List.of(SPACES.split(text, -1));
    return WIDE_SPACES.matcher(text).find() && !Cells.isValue(words.get(words.size() - 1))
        ? List.of(WIDE_SPACES.split(text, -1))
        : words;
  }

  /** The delimiter that yields the most numbers. */
  private static char detect(String sample, String source) {
    List<String> all =
        sample
            .lines()
            .map(Cells::trim)
            .filter(line -> !line.isEmpty())
            .limit(TableBuilder.HEAD)
            .toList();
    List<String> lines = all.subList(Math.max(0, all.size() - LINES_SAMPLED), all.size());
    char best = DELIMITERS.charAt(0);
    long most = -1;
    for (char delimiter : DELIMITERS.toCharArray()) {
      long found = lines.stream().mapToLong(line -> values(line, delimiter)).sum();
      // If tabs or semicolons separate the numbers, a space is a thousands separator.
      boolean groups = delimiter == ' ' && best != ',' && most > lines.size();
      if (found > most && !groups) {
        most = found;
        best = delimiter;
      }
    }
    String mark = String.valueOf(best);
    // "0,35" may be one number or two. A heading of one cell decides it.
    List<String> split = all.stream().filter(line -> line.contains(mark)).toList();
    boolean oneColumn =
        ", ".contains(mark) && split.stream().allMatch(line -> Cells.isValue(unquoted(line)));
    if (oneColumn && all.stream().noneMatch(Cells::isText)) {
      throw new InputException(
          source,
          "\"{}\" may be one number or two. Add a row of headings, or state the delimiter (--delimiter).",
          split.get(0));
    }
    return oneColumn ? '\t' : best;
  }

  private static long values(String line, char delimiter) {
    String mark = Pattern.quote(String.valueOf(delimiter));
    // Quoted cells are counted whole.
    Matcher quoted =
        Pattern.compile("(?:^|" + mark + ")\\h*\"([^\"]*)\"\\h*(?=$|" + mark + ")").matcher(line);
    long whole = quoted.results().filter(cell -> Cells.isValue(Cells.trim(cell.group(1)))).count();
    String rest = quoted.replaceAll("");
    List<String> cells = delimiter == ' ' ? words(rest) : List.of(rest.split(mark, -1));
    return whole + cells.stream().map(Cells::trim).filter(Cells::isValue).count();
  }

  private static String unquoted(String line) {
    return line.replace("\"", "");
  }
}
