package org.rosin.core.result;

import org.rosin.core.Phrase;

/**
 * Something that the engineer must know. An error fails the design.
 *
 * @param code a stable name for scripts, such as {@code self-locking}
 * @param input the command-line name of the input at fault, or empty
 * @param essential whether it leaves an essential question open, which makes the verdict INCOMPLETE
 */
public record Finding(
    String code, Severity severity, Phrase message, String input, boolean essential) {
  public Finding(String code, Severity severity, Phrase message, String input) {
    this(code, severity, message, input, false);
  }

  /** How much a finding matters. */
  public enum Severity {
    INFO,
    WARNING,
    ERROR
  }

  public static Finding error(String code, String pattern, Object... arguments) {
    return new Finding(code, Severity.ERROR, Phrase.of(pattern, arguments), "");
  }

  public static Finding warning(String code, String pattern, Object... arguments) {
    return new Finding(code, Severity.WARNING, Phrase.of(pattern, arguments), "");
  }

  /** A warning that makes the verdict INCOMPLETE. Its message says what to supply. */
  public static Finding incomplete(String code, String pattern, Object... arguments) {
    return new Finding(code, Severity.WARNING, Phrase.of(pattern, arguments), "", true);
  }

  public static Finding info(String code, String pattern, Object... arguments) {
    return new Finding(code, Severity.INFO, Phrase.of(pattern, arguments), "");
  }

  /** The same finding, pointing at an input. */
  public Finding at(String name) {
    return new Finding(code, severity, message, name, essential);
  }
}
