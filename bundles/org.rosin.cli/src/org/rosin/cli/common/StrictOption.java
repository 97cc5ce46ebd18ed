package org.rosin.cli.common;

import org.rosin.core.result.Verdict;
import picocli.CommandLine.Option;

/** The option that decides the exit status of an incomplete verdict. */
public final class StrictOption {
  @Option(names = "--strict", description = "Exit with 1 if the verdict is INCOMPLETE.")
  private boolean strict;

  public int status(Verdict.Kind verdict) {
    return verdict == Verdict.Kind.FAIL || (strict && verdict == Verdict.Kind.INCOMPLETE)
        ? Subcommand.FAILED
        : Subcommand.PASSED;
  }
}
