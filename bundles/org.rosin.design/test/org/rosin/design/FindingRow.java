package org.rosin.design;

import org.rosin.core.result.Verdict;

/**
 * A design that passes without a finding, and a change of inputs that brings the finding.
 *
 * @param verdict what the finding alone makes of a design
 * @param input the one that the finding points at
 * @param words a part of its message
 */
record FindingRow(
    String code, Verdict.Kind verdict, String design, String change, String input, String words) {

  static FindingRow error(String code, String design, String change) {
    return new FindingRow(code, Verdict.Kind.FAIL, design, change, "", "");
  }

  static FindingRow incomplete(String code, String design, String change) {
    return new FindingRow(code, Verdict.Kind.INCOMPLETE, design, change, "", "");
  }

  /** A warning or an information. */
  static FindingRow remark(String code, String design, String change) {
    return new FindingRow(code, Verdict.Kind.PASS, design, change, "", "");
  }

  FindingRow says(String at, String text) {
    return new FindingRow(code, verdict, design, change, at, text);
  }

  @Override
  public String toString() {
    return code + " comes with " + change;
  }
}
