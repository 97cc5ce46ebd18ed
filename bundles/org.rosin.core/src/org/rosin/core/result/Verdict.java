package org.rosin.core.result;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rosin.core.Phrase;
import org.rosin.core.units.Numbers;

/**
 * A result in one line, the same in the editor, the terminal and the report.
 *
 * @param passed whether nothing fails; true of an incomplete result as well
 * @param complete whether no essential question is open
 */
public record Verdict(boolean passed, Phrase reason, boolean complete) {
  /** The three verdicts, from the best to the worst. */
  public enum Kind {
    PASS,
    INCOMPLETE,
    FAIL
  }

  public Verdict(boolean passed, Phrase reason) {
    this(passed, reason, true);
  }

  public static Verdict of(Result result) {
    List<Finding> questions = result.findings().stream().filter(Finding::essential).toList();
    if (result.passed() && !questions.isEmpty()) {
      Phrase first = questions.get(0).message();
      return new Verdict(
          true,
          questions.size() == 1
              ? first
              : Phrase.of("{} The findings list {} more.", first, questions.size() - 1),
          false);
    }
    Optional<Phrase> error =
        result.findings().stream()
            .filter(finding -> finding.severity() == Finding.Severity.ERROR)
            .map(Finding::message)
            .findFirst();
    Phrase reason =
        error
            .or(() -> result.governing().map(Verdict::lowestMargin))
            .orElse(Phrase.of("nothing was checked"));
    long open =
        result.checks().stream().filter(c -> c.status() == Check.Status.NOT_CHECKED).count();
    if (error.isEmpty() && open > 0) {
      reason = Phrase.of("{}; {} not checked", reason, open);
    }
    return new Verdict(result.passed(), reason, questions.isEmpty());
  }

  private static Phrase lowestMargin(Check check) {
    String label = check.label();
    return Phrase.of(
        "lowest margin: {} {}",
        Character.toLowerCase(label.charAt(0)) + label.substring(1),
        percent(check.margin().getAsDouble()));
  }

  /** A margin as text: whole percent, with one decimal near zero so that its sign shows. */
  public static String percent(double margin) {
    if (!Double.isFinite(margin)) {
      return Numbers.format(margin);
    }
    double percent = Math.abs(margin) < 1e-9 ? 0 : 100 * margin;
    return String.format(Locale.ROOT, Math.abs(percent) < 9.95 ? "%.1f %%" : "%.0f %%", percent);
  }

  public Kind kind() {
    return !passed ? Kind.FAIL : complete ? Kind.PASS : Kind.INCOMPLETE;
  }

  public String word() {
    return kind().name();
  }
}
