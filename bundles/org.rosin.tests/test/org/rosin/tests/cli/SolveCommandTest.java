package org.rosin.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rosin.formula.Comparison;
import org.rosin.formula.Formula;

class SolveCommandTest {
  private static final Path PROBLEMS = Path.of("test-files/optimization-problems.txt");
  private static final Pattern VARIABLE = Pattern.compile("x\\d+");

  private record Case(
      String name,
      double reference,
      String objective,
      List<String> variables,
      List<String> constraints) {
    static Case parse(String line) {
      String[] fields = line.split("\\|", -1);
      return new Case(
          fields[0].strip(),
          Double.parseDouble(fields[1]),
          fields[2].strip(),
          words(fields[3]),
          words(fields[4]));
    }

    Run solve(Object... options) {
      var arguments = new ArrayList<Object>(List.of("solve", "--json", "--minimize", objective));
      variables.forEach(variable -> arguments.addAll(List.of("--variable", variable)));
      constraints.forEach(constraint -> arguments.addAll(List.of("--subject-to", constraint)));
      arguments.addAll(List.of(options));
      return Run.of(arguments.toArray());
    }

    /** Judges a point by the formulas themselves, not by what the solver says of it. */
    boolean solvedBy(ToDoubleFunction<String> x) {
      for (String constraint : constraints) {
        Comparison sides = Comparison.parse(constraint);
        double gap = sides.left().evaluate(x) - sides.right().evaluate(x);
        if (!(constraint.contains("<=")
            ? gap <= 1e-6
            : constraint.contains(">=") ? gap >= -1e-6 : Math.abs(gap) <= 1e-6)) {
          return false;
        }
      }
      return Formula.parse(objective).evaluate(x)
          <= reference + 1e-4 * Math.max(1, Math.abs(reference));
    }

    boolean solved(Object... options) {
      Run run = solve(options);
      return run.status() == 0 && solvedBy(run::value);
    }

    boolean solvedRescaled(Random random) {
      DoubleSupplier factor = () -> Math.pow(10, -3 + 9 * random.nextDouble());
      var units = new HashMap<String, Double>();
      var scaled = new ArrayList<String>();
      for (String variable : variables) {
        String[] halves = variable.split("=", -1);
        double unit = factor.getAsDouble();
        units.put(halves[0], unit);
        scaled.add(
            halves[0]
                + "="
                + Pattern.compile("[^:]+")
                    .matcher(halves[1])
                    .replaceAll(m -> "" + unit * Double.parseDouble(m.group())));
      }
      UnaryOperator<String> rescale =
          formula ->
              factor.getAsDouble()
                  + "*("
                  + VARIABLE.matcher(formula).replaceAll(m -> "($0/" + units.get(m.group()) + ")")
                  + ")";
      List<String> conditions =
          constraints.stream()
              .map(
                  c ->
                      rescale.apply(c.replaceFirst("[<>]?=", "-(") + ")")
                          + c.replaceAll("[^<>=]", "")
                          + "0")
              .toList();
      Run run =
          new Case(name, reference, rescale.apply(objective), scaled, conditions)
              .solve("--starts", 1);
      return run.status() == 0 && solvedBy(x -> run.value(x) / units.getOrDefault(x, Double.NaN));
    }
  }

  private static List<String> words(String text) {
    return Pattern.compile(" ").splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }

  private static List<Case> cases() throws IOException {
    return Files.readAllLines(PROBLEMS).stream()
        .filter(line -> !line.startsWith("#"))
        .map(Case::parse)
        .toList();
  }

  private static Case named(String name) throws IOException {
    return cases().stream().filter(problem -> problem.name.equals(name)).findFirst().orElseThrow();
  }

  @Test
  void oneLocalRunSolvesNearlyAllAndMoreStartsSolveTheRest() throws IOException {
    List<Case> missed = cases().stream().filter(problem -> !problem.solved("--starts", 1)).toList();
    assertEquals(62, cases().size());
    assertTrue(missed.size() <= 3, missed::toString);
    missed.forEach(problem -> assertTrue(problem.solved(), problem.name));
  }

  @Test
  void nineInTenAreStillSolvedInRandomUnits() throws IOException {
    var random = new Random(2);
    assertTrue(cases().stream().filter(problem -> problem.solvedRescaled(random)).count() >= 56);
  }

  @Test
  void steepestDescentSolvesItsTextbookExample() throws IOException {
    Run run = named("arora-csd").solve("--method", "csd", "--starts", 1).expect(0);
    assertEquals(Math.sqrt(3), run.value("x1"), 1e-6);
    assertEquals(3, run.value("multiplier-1"), 1e-4);
  }

  @Test
  void theMultiDiscClutchHasItsKnownMasses() throws IOException {
    Case clutch = named("multi-disc-clutch-continuous");
    assertEquals(0.259769, clutch.solve().expect(0).value("objective"), 1e-6);
    List<String> stock =
        words("x1=65:60:80:1 x2=100:90:110:1 x3=2:1:3:0.5 x4=800:600:1000:10 x5=5:2:9:1");
    Run run = new Case("stock", 0, clutch.objective, stock, clutch.constraints).solve().expect(0);
    assertEquals(0.313657, run.value("objective"), 1e-6);
    assertEquals(
        List.of(70.0, 90.0, 1.0, 3.0), Stream.of("x1", "x2", "x3", "x5").map(run::value).toList());
    assertEquals(0, run.value("x4") % 10);
  }

  @Test
  void aFormulaMayBeginWithAMinusSign() {
    Run run =
        Run.of(
            "solve",
            "--minimize",
            "-h^2",
            "--variable",
            "h=1:0:",
            "--subject-to",
            "-h >= -3",
            "--json");
    assertEquals(-9, run.expect(0).value("objective"), 1e-9);
    assertEquals(
        -2, Run.of("solve", "--minimize=-h", "--variable", "h=1:0:2", "--json").value("objective"));
    assertEquals(
        2.5,
        Run.of("solve", "--maximize", "x", "--variable", "x=1::3:1;2.5;4", "--json")
            .value("objective"));
  }

  @Test
  void noOptimumIsExitStatusOne() {
    Run run =
        new Case("", 0, "x", List.of("x=0"), List.of("x>=2", "x<=1", "x<=9")).solve().expect(1);
    assertEquals(List.of("infeasible"), run.findings());
    assertTrue(run.out().contains("violates \\\"x>=2\\\" and \\\"x<=1\\\"."), run.out());
    assertEquals(
        List.of("unbounded"),
        new Case("", 0, "x", List.of("x=0"), List.of()).solve().expect(1).findings());
    assertEquals(
        List.of("undefined"),
        new Case("", 0, "log(-1-x^2)", List.of("x=0"), List.of()).solve().expect(1).findings());
  }

  @ParameterizedTest
  @CsvSource({
    "x+, x=1, should follow", "y, x=1, not a variable", "x, x, NAME=START", "x, x=1:2, NAME=START",
    "x, x=1:3:2, above the upper", "x, x=one, not a number", "1, pi=1, neither pi",
        "x, x=1:0::1, two bounds"
  })
  void badInputIsNamed(String objective, String variable, String cause) {
    Run.of("solve", "--minimize", objective, "--variable", variable).refused(cause);
  }
}
