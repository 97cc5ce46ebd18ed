package org.rosin.design.cases;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Equation;
import org.rosin.design.DesignCase;

/**
 * Keeps the worst operating case of each check. Every check that applies to the design is listed
 * from the start, so one that cannot be made reads "not checked" and never vanishes.
 */
public final class WorstCases {
  /** The case of a check that is the same in all, such as a thickness. */
  public static final String EVERY_CASE = "every case";

  /**
   * Cases whose values differ by less than this fraction count as equal, since the simulation is no
   * more accurate. The worse value is kept, under the name of the first case.
   */
  static final double SAME_VALUE = 1e-3;

  private static final Phrase NOT_MADE = Phrase.of("it could not be made; the findings say why");

  private record Entry(DesignCheck.Part part, Check check) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Optional<Phrase> whyIncomplete;

  public WorstCases(DesignCase design, CaseRuns runs) {
    whyIncomplete = runs.whyIncomplete();
    for (DesignCheck kind : DesignCheck.values()) {
      if (kind.appliesTo(design)) {
        expect(kind.part(), kind.of("", Double.NaN, OptionalDouble.empty(), NOT_MADE));
      }
    }
  }

  /** Starts with no check, for a document that is no design. */
  public WorstCases() {
    whyIncomplete = Optional.empty();
  }

  /** Lists a check that only some kinds of device have, before any case has given it a value. */
  public void expect(DesignCheck.Part part, Check check) {
    entries.put(check.name(), new Entry(part, check.notChecked(NOT_MADE)));
  }

  /** Offers one case of a check; an empty limit leaves it not checked. */
  public void offer(
      DesignCheck kind, String caseName, double value, OptionalDouble limit, Phrase basis) {
    offer(kind.part(), kind.of(caseName, value, limit, basis));
  }

  public void offer(DesignCheck kind, String caseName, double value, double limit, Phrase basis) {
    offer(kind, caseName, value, OptionalDouble.of(limit), basis);
  }

  public void offer(
      DesignCheck kind,
      String caseName,
      double value,
      Equation equation,
      OptionalDouble limit,
      Phrase basis) {
    offer(kind.part(), kind.of(caseName, value, limit, basis).from(equation));
  }

  public void offer(DesignCheck.Part part, Check check) {
    Entry held = entries.get(check.name());
    if (held == null || held.check.basis() == NOT_MADE || isWorse(check, held.check)) {
      boolean alike =
          held != null
              && held.check.basis().equals(check.basis())
              && Math.abs(check.value() - held.check.value())
                  < SAME_VALUE * Math.abs(check.value());
      entries.put(
          check.name(),
          new Entry(part, held != null && alike ? check.in(held.check.operatingCase()) : check));
    }
  }

  /** Says why a check has no value in any case. */
  public void notChecked(DesignCheck kind, String pattern, Object... arguments) {
    offer(kind, EVERY_CASE, Double.NaN, OptionalDouble.empty(), Phrase.of(pattern, arguments));
  }

  /** Makes a check read "not checked" once all its cases are in, unless it fails even so. */
  public void withdraw(DesignCheck kind, Phrase reason) {
    entries.computeIfPresent(
        kind.id(),
        (name, entry) ->
            entry.check.status() == Check.Status.FAILED
                ? entry
                : new Entry(entry.part, entry.check.notChecked(reason)));
  }

  /** The margin in the worst case so far; empty if the check has no limit. */
  public OptionalDouble margin(DesignCheck kind) {
    Entry entry = entries.get(kind.id());
    return entry == null ? OptionalDouble.empty() : entry.check.margin();
  }

  private static boolean isWorse(Check check, Check held) {
    if (check.limit().isPresent() != held.limit().isPresent()) {
      return check.limit().isPresent();
    }
    return margin(check) < margin(held);
  }

  /** Falls as a check gets worse; an undefined value is the worst. */
  private static double margin(Check check) {
    double margin =
        check
            .margin()
            .orElse(check.bound() == Check.Bound.AT_MOST ? -check.value() : check.value());
    return Double.isNaN(margin) ? Double.NEGATIVE_INFINITY : margin;
  }

  /** The value in the worst case so far; NaN if there is none. */
  public double value(DesignCheck kind) {
    Entry entry = entries.get(kind.id());
    return entry == null ? Double.NaN : entry.check.value();
  }

  /**
   * The checks of a part. If a case has no results, a check that it might fail is "not checked".
   */
  public List<Check> checks(DesignCheck.Part part) {
    return entries.values().stream()
        .filter(entry -> entry.part == part)
        .map(
            entry -> {
              Check check = entry.check;
              boolean unsure =
                  check.basis() == NOT_MADE
                      || (part != DesignCheck.Part.DEVICE && check.status() == Check.Status.PASSED);
              Check shown = unsure ? whyIncomplete.map(check::notChecked).orElse(check) : check;
              return shown.operatingCase().isEmpty() ? shown.in(EVERY_CASE) : shown;
            })
        .toList();
  }
}
