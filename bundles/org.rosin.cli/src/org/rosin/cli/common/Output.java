package org.rosin.cli.common;

import java.io.PrintWriter;
import org.rosin.core.result.Result;
import org.rosin.core.result.Verdict;
import org.rosin.core.units.UnitSystem;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose how a result is printed. */
public final class Output {
  @Option(
      names = "--json",
      description = "Print one JSON object, in coherent SI with temperatures in degC.")
  public boolean json;

  @Option(
      names = "--units",
      paramLabel = "si|us",
      description = "The units of the readable table. Default: si.")
  public UnitSystem units = UnitSystem.SI;

  @Mixin public StrictOption strict = new StrictOption();

  /** Prints the result, and returns the exit status that it stands for. */
  public int print(Result result, PrintWriter out) {
    if (json) {
      Json.print(Json.of(result), out);
    } else {
      new ResultText(units, out).print(result);
    }
    return strict.status(Verdict.of(result).kind());
  }
}
