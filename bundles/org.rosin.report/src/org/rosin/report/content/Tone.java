package org.rosin.report.content;

import org.rosin.core.result.Verdict;

/** The emphasis of a text. The words carry the meaning, so a report reads the same in grey. */
public enum Tone {
  PLAIN,
  STRONG,
  MUTED,
  GOOD,
  WARNING,
  BAD;

  public static Tone of(Verdict.Kind verdict) {
    return switch (verdict) {
      case PASS -> GOOD;
      case INCOMPLETE -> WARNING;
      case FAIL -> BAD;
    };
  }
}
