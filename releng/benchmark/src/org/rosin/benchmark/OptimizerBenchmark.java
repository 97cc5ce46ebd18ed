package org.rosin.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.rosin.optimizer.Method;
import org.rosin.optimizer.Optimizer;
import org.rosin.optimizer.Solution;

/** Solves the test problems, as stated and in random units. The peer judges the points found. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 30)
@Measurement(iterations = 3)
@Fork(1)
public class OptimizerBenchmark {
  private static final Path PROBLEMS =
      Path.of("../../bundles/org.rosin.tests/test-files/optimization-problems.txt");
  private static final int DRAWS = 5;

  /** As many as {@code rosin solve} takes. */
  private static final int STARTS = 16;

  private List<StatedProblem> problems = List.of();

  @Setup
  public void read() throws IOException {
    problems =
        Files.readAllLines(PROBLEMS).stream()
            .filter(line -> !line.startsWith("#"))
            .map(StatedProblem::parse)
            .toList();
  }

  @Benchmark
  public List<Solution> sqp() {
    return problems.stream()
        .map(stated -> Optimizer.of(Method.SQP).minimize(stated.in(stated.factors(() -> 1))))
        .toList();
  }

  /** Draw 0 is the problem as stated. */
  @TearDown
  public void writePoints() throws IOException {
    var random = new Random(1);
    var rows = new ArrayList<String>();
    for (int draw = 0; draw <= DRAWS; draw++) {
      boolean plain = draw == 0;
      for (StatedProblem stated : problems) {
        double[] factors = stated.factors(() -> plain ? 1 : Math.pow(10, random.nextDouble(-3, 6)));
        rows.add(row(stated, draw, factors, Method.SQP, 1));
        rows.add(row(stated, draw, factors, Method.SQP, STARTS));
        rows.add(row(stated, draw, factors, Method.CSD, 1));
      }
    }
    Files.write(Path.of("target/optimizer.tsv"), rows);
  }

  private static String row(
      StatedProblem stated, int draw, double[] factors, Method method, int starts) {
    Solution found = Optimizer.of(method).starts(starts).minimize(stated.in(factors));
    return String.join(
        "\t",
        method.name().toLowerCase(Locale.ROOT) + (starts == 1 ? "" : ", " + starts + " starts"),
        stated.name(),
        String.valueOf(draw),
        words(factors),
        words(found.x()),
        found.status().name(),
        String.valueOf(found.evaluations()));
  }

  private static String words(double[] values) {
    return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(" "));
  }
}
