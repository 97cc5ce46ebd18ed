package org.rosin.study.advice;

import java.util.stream.Stream;
import org.rosin.core.result.Check;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.units.Measure;

/**
 * What a changed document must reach.
 *
 * @param before the analysis of the document as it stands
 * @param reserve the least margin of every check but a count
 */
record Aim(Result before, double reserve) {
  private static final double NOISE = 1e-9;

  /** The largest size of a slack, and the shortfall of an error. */
  private static final double FAR = 5;

  boolean isShort(Check check) {
    return check.limit().isPresent() && !(check.margin().orElseThrow() >= wanted(check) - NOISE);
  }

  private double wanted(Check check) {
    return check.measure() == Measure.COUNT ? 0 : reserve;
  }

  /**
   * The logarithm of the factor by which a check is better than wanted, in which a power law is a
   * straight line. It is NaN if the check has no margin.
   */
  double slack(Check check) {
    double margin = check.margin().orElse(Double.NaN);
    double sign = check.bound() == Check.Bound.AT_MOST ? -1 : 1;
    double ratio = Math.max(0, 1 + sign * margin) / (1 + sign * wanted(check));
    return Double.isFinite(margin)
        ? Math.max(-FAR, Math.min(FAR, sign * Math.log(ratio)))
        : Double.NaN;
  }

  /** The slack of each check that the document had, in their order. */
  double[] slacks(Result after) {
    return before.checks().stream()
        .mapToDouble(check -> after.check(check.name()).map(this::slack).orElse(Double.NaN))
        .toArray();
  }

  /** Zero where the aim is met. */
  double shortfall(Variant variant, Result after) {
    double checks =
        after.checks().stream()
            .filter(this::isShort)
            .mapToDouble(this::slack)
            .map(slack -> Double.isNaN(slack) ? FAR : Math.max(NOISE, -slack))
            .sum();
    return checks + FAR * (errors(after).count() + evasions(variant, after));
  }

  /**
   * A check that loses its limit is not mended, and neither is one that becomes an open question or
   * takes a part that is out of proportion.
   */
  private long evasions(Variant variant, Result after) {
    long lost =
        before.checks().stream()
            .filter(this::isShort)
            .filter(
                check -> after.check(check.name()).filter(now -> now.limit().isPresent()).isEmpty())
            .count();
    // An error ends an analysis early, so it may have hidden questions that were there all along.
    boolean hidden = variant.material().isEmpty() && errors(before).findAny().isPresent();
    return lost
        + after.findings().stream()
            .filter(
                finding ->
                    finding.essential()
                        ? !hidden
                        : finding.code().equals(Choices.OUT_OF_PROPORTION))
            .filter(this::isNew)
            .count();
  }

  boolean isNew(Finding finding) {
    return before.findings().stream()
        .noneMatch(
            old ->
                old.code().equals(finding.code())
                    && old.input().equals(finding.input())
                    && old.essential() == finding.essential());
  }

  static Stream<Finding> errors(Result result) {
    return result.findings().stream()
        .filter(finding -> finding.severity() == Finding.Severity.ERROR);
  }
}
