package org.rosin.report.content;

import java.util.Comparator;
import java.util.List;
import org.rosin.core.result.Result;
import org.rosin.core.result.Verdict;
import org.rosin.core.units.UnitSystem;

/** A verdict in a word, with its reason. */
public record ReportVerdict(Tone tone, String word, String reason) {
  public static ReportVerdict of(Result result, UnitSystem units) {
    Verdict verdict = Verdict.of(result);
    return new ReportVerdict(Tone.of(verdict.kind()), verdict.word(), verdict.reason().in(units));
  }

  /** The verdict on several things, of which {@code noun} names one. */
  public static ReportVerdict ofAll(List<ReportVerdict> outcomes, String noun) {
    if (outcomes.isEmpty()) {
      return new ReportVerdict(Tone.PLAIN, "EMPTY", "nothing was checked");
    }
    long passed = outcomes.stream().filter(one -> one.verdict() == Verdict.Kind.PASS).count();
    long incomplete =
        outcomes.stream().filter(one -> one.verdict() == Verdict.Kind.INCOMPLETE).count();
    String reason =
        passed
            + " of "
            + outcomes.size()
            + " "
            + noun
            + (outcomes.size() == 1 ? "" : "s")
            + " passed"
            + (incomplete > 0 ? ", " + incomplete + " incomplete" : "");
    Verdict.Kind worst =
        outcomes.stream().map(ReportVerdict::verdict).max(Comparator.naturalOrder()).orElseThrow();
    return new ReportVerdict(Tone.of(worst), worst.name(), reason);
  }

  /** What could not be analysed has not passed. */
  public static ReportVerdict notAnalysed(String reason) {
    return new ReportVerdict(Tone.BAD, "NOT ANALYSED", reason);
  }

  /** What has nothing to pass counts as {@code PASS}. */
  public Verdict.Kind verdict() {
    return tone == Tone.BAD
        ? Verdict.Kind.FAIL
        : tone == Tone.WARNING ? Verdict.Kind.INCOMPLETE : Verdict.Kind.PASS;
  }

  public boolean passed() {
    return tone != Tone.BAD;
  }
}
