package org.rosin.design.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rosin.cli.common.InputHelp;
import org.rosin.cli.common.Output;
import org.rosin.cli.common.Subcommand;
import org.rosin.core.InputException;
import org.rosin.design.calculator.Calculator;
import org.rosin.design.calculator.Calculators;
import org.rosin.model.input.Descriptions;
import org.rosin.model.input.Inputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rosin calc}. */
@Command(description = "Runs one calculation, with no file.")
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
public final class CalcCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      description = "Show the calculators, or the inputs of one.")
  private boolean help;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "CALCULATOR",
      description = "What to calculate.")
  private @Nullable String name;

  @Parameters(
      index = "1..*",
      paramLabel = "name=value",
      description = "A bare number is in the unit shown in [].")
  private List<String> values = new ArrayList<>();

  @Mixin private Output output;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    if (help) {
      spec.commandLine().usage(out);
      (name == null ? Calculators.all() : List.of(Calculators.named(name)))
          .forEach(c -> describe(c, out));
      return Subcommand.PASSED;
    }
    if (name == null) {
      throw new InputException(
          "calc",
          "name a calculator: {}.",
          String.join(", ", Calculators.all().stream().map(Calculator::name).toList()));
    }
    Calculator calculator = Calculators.named(name);
    return output.print(calculator.run(calculator.read(Subcommand.assignments(values))), out);
  }

  private void describe(Calculator calculator, PrintWriter out) {
    out.println(
        (name == null ? "  " : "\n")
            + calculator.name()
            + ": "
            + Descriptions.help(calculator.type()));
    if (name != null) {
      out.print(
          InputHelp.of(
              Inputs.all(calculator.read(List.of())).stream()
                  .filter(input -> !Descriptions.flag(input.spec().attribute(), "design-only"))
                  .toList()));
    }
  }
}
