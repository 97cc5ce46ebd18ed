package org.rosin.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosin.core.result.Check;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.graphics.Figure;
import org.rosin.report.content.Block;
import org.rosin.report.content.Cell;
import org.rosin.report.content.ReportVerdict;
import org.rosin.report.content.Section;
import org.rosin.report.content.Tone;

/**
 * The page that a checker signs: drawing, open questions and checks, the most urgent first. What
 * does not fit goes on a second page, and then into a section of the full report.
 *
 * @param pages one or two
 * @param rest what is on neither page, with the notes and the basis of every check
 */
public record FrontPage(List<Block> pages, List<Block> rest) {
  private static final double NARROW_MARGIN = 0.25;
  private static final int FEW_NOT_MADE = 3;
  private static final int DRAWING_WIDTH = 440;
  private static final int DRAWING_HEIGHT = 290;

  /** Heights in points for rows, on Letter paper, which is the shorter. */
  private static final double BESIDE_DRAWING = 170;

  private static final double BELOW_DRAWING = 250;
  private static final double MOST_QUESTIONS_BELOW = 120;
  private static final double SECOND_PAGE = 570;
  private static final double TABLE_HEAD = 33;

  /** Widths in characters. */
  private static final List<Integer> CHECK_WIDTHS = List.of(34, 16, 16, 9, 13, 46);

  private static final List<Integer> NARROW = List.of(54);
  private static final List<Integer> WIDE = List.of(15, 119);
  private static final List<String> QUESTION_HEADINGS = List.of("Severity", "Finding");
  private static final String MORE_QUESTIONS = "More open questions";
  private static final String SECTION = "Checks and notes";
  private static final String MORE_CHECKS = "More checks";

  /** The pages on a result. {@code review} holds those of its findings that a review added. */
  public static FrontPage of(
      String title,
      String caption,
      Figure drawing,
      Result result,
      List<Finding> review,
      Blocks blocks) {
    var open = new ArrayList<>(Blocks.openQuestions(result, review));
    int urgent = (int) open.stream().filter(one -> Blocks.isUrgent(one, review)).count();
    List<String> notMade =
        result.checks().stream()
            .filter(check -> check.limit().isEmpty())
            .map(Check::label)
            .toList();
    boolean many = notMade.size() > FEW_NOT_MADE;
    if (many) {
      open.add(
          urgent, Finding.warning("not-checked", "Not checked: {}.", String.join("; ", notMade)));
    }
    List<List<Cell>> questions = open.stream().map(blocks::row).toList();
    List<Check> ranked = ranked(result.checks(), many);
    List<List<Cell>> checks = ranked.stream().map(blocks::row).toList();

    List<List<Cell>> beside =
        new Room(BESIDE_DRAWING)
            .take(questions.stream().map(FrontPage::inOneCell).toList(), NARROW);
    List<List<Cell>> below =
        new Room(MOST_QUESTIONS_BELOW)
            .take(questions.subList(beside.size(), Math.max(beside.size(), urgent)), WIDE);
    Room room = belowDrawing(title, ReportVerdict.of(result, blocks.units()).reason());
    room.use(below.isEmpty() ? 0 : TABLE_HEAD);
    room.take(below, WIDE);
    List<List<Cell>> shown = room.take(checks, CHECK_WIDTHS);
    questions = after(questions, beside.size() + below.size());

    var first = new ArrayList<Block>();
    first.add(
        new Block.Beside(
            new Block.Illustration(caption, drawing, DRAWING_WIDTH, DRAWING_HEIGHT),
            open.isEmpty()
                ? List.of(new Block.Heading("Open questions"), Blocks.note("There are none."))
                : Room.grid(
                    "", List.of("Open questions, to settle before signing"), beside, NARROW)));
    first.addAll(Room.grid(MORE_QUESTIONS, QUESTION_HEADINGS, below, WIDE));
    first.addAll(
        Room.grid(
            "Checks, failed and narrowest first", Blocks.CHECK_HEADINGS, shown, CHECK_WIDTHS));
    first.addAll(more("After this page", after(ranked, shown.size()), questions.size()));

    room = new Room(SECOND_PAGE);
    List<List<Cell>> asked = room.take(new Room(SECOND_PAGE / 2).take(questions, WIDE), WIDE);
    List<List<Cell>> next = room.take(after(checks, shown.size()), CHECK_WIDTHS);
    int printed = shown.size() + next.size();
    var second = new ArrayList<>(Room.grid(MORE_QUESTIONS, QUESTION_HEADINGS, asked, WIDE));
    second.addAll(Room.grid(MORE_CHECKS, Blocks.CHECK_HEADINGS, next, CHECK_WIDTHS));
    second.addAll(
        more(
            "In the full report, under \"" + SECTION + "\"",
            after(ranked, printed),
            questions.size() - asked.size()));

    var rest =
        new ArrayList<>(
            Blocks.grid(MORE_QUESTIONS, QUESTION_HEADINGS, after(questions, asked.size())));
    rest.addAll(Blocks.grid(MORE_CHECKS, Blocks.CHECK_HEADINGS, after(checks, printed)));
    rest.addAll(
        blocks.findings(
            "Findings", result.findings().stream().filter(one -> !open.contains(one)).toList()));
    rest.addAll(blocks.bases(result));
    return new FrontPage(
        Stream.of(first, second)
            .filter(page -> !page.isEmpty())
            .<Block>map(Block.Page::new)
            .toList(),
        rest);
  }

  /** The first section of the chapter, with the author's notes on the document. */
  public Section section(@Nullable String notes) {
    return Section.of(
        SECTION,
        notes == null || notes.isBlank()
            ? List.of()
            : List.of(new Block.Heading("Notes"), new Block.Paragraph(notes, Tone.PLAIN)),
        rest);
  }

  /** Each further line of the title or of the verdict takes its height from the checks. */
  private static Room belowDrawing(String title, String reason) {
    return new Room(
        BELOW_DRAWING - 22 * (Room.lines(title, 36) - 1) - 14 * (Room.lines(reason, 75) - 1));
  }

  /**
   * Checks that were not made come after those with a narrow margin. If they are many, an open
   * question names them, and their rows come last.
   */
  private static List<Check> ranked(List<Check> checks, boolean many) {
    return checks.stream()
        .sorted(
            Comparator.comparingDouble(
                check -> rank(check, many ? Double.POSITIVE_INFINITY : NARROW_MARGIN)))
        .toList();
  }

  private static double rank(Check check, double notMade) {
    return switch (check.status()) {
      case FAILED -> Math.min(-Double.MIN_NORMAL, check.margin().orElse(0));
      case NOT_CHECKED -> notMade;
      case PASSED -> Math.max(0, check.margin().orElse(0));
    };
  }

  /** A mere warning needs no word before it. */
  private static List<Cell> inOneCell(List<Cell> row) {
    Cell severity = row.get(0);
    return List.of(
        Character.isUpperCase(severity.text().charAt(0))
            ? new Cell(severity.text() + ": " + row.get(1).text(), severity.tone())
            : row.get(1));
  }

  private static <T> List<T> after(List<T> all, int count) {
    return all.subList(count, all.size());
  }

  private static List<Block> more(String place, List<Check> checks, int questions) {
    var parts = new ArrayList<String>();
    if (!checks.isEmpty()) {
      parts.add(count(checks.size(), "check") + " (" + tally(checks) + ")");
    }
    if (questions > 0) {
      parts.add(count(questions, "open question"));
    }
    return parts.isEmpty()
        ? List.of()
        : List.of(
            new Block.Paragraph(
                place + ": " + String.join(" and ", parts) + ".",
                checks.stream().anyMatch(check -> check.status() == Check.Status.FAILED)
                    ? Tone.BAD
                    : Tone.STRONG));
  }

  /** "1 FAILED, 12 passed, 3 not checked". */
  private static String tally(List<Check> checks) {
    return Stream.of(Check.Status.FAILED, Check.Status.PASSED, Check.Status.NOT_CHECKED)
        .map(status -> checks.stream().filter(check -> check.status() == status).toList())
        .filter(alike -> !alike.isEmpty())
        .map(
            alike ->
                (alike.size() == checks.size() ? "" : alike.size() + " ")
                    + Blocks.status(alike.get(0)).text())
        .collect(Collectors.joining(", "));
  }

  private static String count(int number, String noun) {
    return number + " more " + noun + (number == 1 ? "" : "s");
  }
}
