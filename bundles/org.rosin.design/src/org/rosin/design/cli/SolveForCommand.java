package org.rosin.design.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.rosin.cli.common.Output;
import org.rosin.cli.common.Subcommand;
import org.rosin.core.InputException;
import org.rosin.core.units.UnitSystem;
import org.rosin.design.DesignEdits;
import org.rosin.design.calculator.Calculator;
import org.rosin.design.calculator.Calculators;
import org.rosin.design.solve.SolveFor;
import org.rosin.model.design.Design;
import org.rosin.model.input.Assignment;
import org.rosin.model.input.Inputs;
import org.rosin.model.io.Documents;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rosin solve-for}. */
@Command(
    description = "Finds the value of one input that gives a wanted result.",
    footer = {"", "Example: rosin solve-for a.clutch outer-radius \"torque=400 N*m\""})
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
public final class SolveForCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE|CALCULATOR",
      description = "A design, or the name of a calculator.")
  private String subject;

  @Parameters(index = "1", paramLabel = "INPUT", description = "The input to find.")
  private String input;

  @Parameters(
      index = "2",
      paramLabel = "RESULT=VALUE",
      description = "The result and its wanted value.")
  private String target;

  @Parameters(
      index = "3..*",
      paramLabel = "name=value",
      description = "The calculator's other inputs, or overrides for the design.")
  private List<String> values = new ArrayList<>();

  @Option(
      names = "--apply",
      description = "Save the solution in the design, with the overrides, if there is exactly one.")
  private boolean apply;

  @Mixin private Output output;

  @Override
  public Integer call() {
    Assignment wanted = Assignment.parse(target);
    if (Calculators.all().stream().anyMatch(calculator -> calculator.name().equals(subject))) {
      if (apply) {
        throw new InputException("--apply", "needs a design file; a calculator has none.");
      }
      Calculator calculator = Calculators.named(subject);
      EObject inputs = calculator.read(assignments(values));
      return output.print(
          SolveFor.of(inputs, calculator::run, input, wanted, UnitSystem.SI, progress()).result(),
          out());
    }
    Path file = Path.of(subject);
    Design design = Documents.load(file, Design.class);
    DesignEdits.apply(design, assignments(values), file);
    SolveFor solved = SolveFor.of(design, input, wanted, UnitSystem.SI, progress());
    int status = output.print(solved.result(), out());
    if (apply && solved.roots().size() != 1) {
      err().println("rosin: nothing was saved, because there is not exactly one solution.");
      return FAILED;
    }
    if (apply) {
      Inputs.find(design, solved.input()).set(solved.roots().get(0));
      Documents.save(design, file);
    }
    return status;
  }
}
