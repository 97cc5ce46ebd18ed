package org.rosin.optimizer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosin.optimizer.Problem.Kind;
import org.rosin.optimizer.Solution.Status;

class OptimizerTest {
  private static final Optimizer SQP = Optimizer.of(Method.SQP);

  private static List<Variable> free(double... starts) {
    return Arrays.stream(starts).mapToObj(Variable::free).toList();
  }

  private static double square(double x) {
    return x * x;
  }

  /** By Lagrange's rule the optimum is (-1, -1), with the multiplier 1/2. */
  @ParameterizedTest
  @EnumSource(Method.class)
  void givesThePointTheMultipliersAndTheActiveSet(Method method) {
    Solution solution =
        Optimizer.of(method)
            .minimize(
                Problem.minimize(
                        x -> x[0] + x[1] + 3 * x[2],
                        List.of(Variable.free(2), Variable.free(0.5), Variable.between(4, 1, 9)))
                    .subjectTo(x -> square(x[0]) + square(x[1]) - 2, Kind.AT_MOST_ZERO)
                    .subjectTo(x -> x[0] - 7, Kind.AT_MOST_ZERO));
    assertEquals(Status.CONVERGED, solution.status());
    assertArrayEquals(new double[] {-1, -1, 1}, solution.x(), 1e-6);
    assertEquals(0.5, solution.constraints().get(0).multiplier(), 1e-5);
    assertTrue(solution.constraints().get(0).value() <= 0);
    assertEquals(
        List.of(true, false), solution.constraints().stream().map(c -> c.active()).toList());
    assertArrayEquals(new double[] {0, 0, 3}, solution.boundMultipliers(), 1e-5);
    assertEquals(14.5, solution.history().get(0).objective());
  }

  /** A uniform-wear disc carries pi mu p r (R^2 - r^2), which peaks at r / R = 1 / sqrt(3). */
  @ParameterizedTest
  @CsvSource({"1, 1", "1000, 1e-6", "1e-6, 1e9"})
  void unitsDoNotMatter(double length, double pressure) {
    double outer = 0.1 * length;
    Solution solution =
        SQP.minimize(
            Problem.minimize(
                    x -> -Math.PI * 0.3 * x[1] * x[0] * (square(outer) - square(x[0])),
                    List.of(
                        Variable.between(0.02 * length, 0, outer), Variable.free(2e5 * pressure)))
                .subjectTo(x -> x[1] - 1e6 * pressure, Kind.AT_MOST_ZERO));
    assertEquals(1 / Math.sqrt(3), solution.x()[0] / outer, 1e-7);
    assertEquals(1e6, solution.x()[1] / pressure, 1e-3);
  }

  @Test
  void neverCallsTheModelOutsideTheBounds() {
    Solution solution =
        SQP.starts(6)
            .minimize(
                Problem.minimize(
                    x -> {
                      assertTrue(x[0] >= 0 && x[0] <= 1e-3 && x[1] >= 2 && x[1] <= 3);
                      return x[1] - x[0];
                    },
                    List.of(Variable.between(-5, 0, 1e-3), Variable.between(3, 2, 3))));
    assertArrayEquals(new double[] {1e-3, 2}, solution.x());
  }

  /** The point of x + 2y = 5 nearest to the origin is (1, 2). */
  @Test
  void slidesAlongTheEdgeOfAnUndefinedRegion() {
    Solution solution =
        SQP.minimize(
            Problem.minimize(
                x -> x[0] + 2 * x[1] < 5 ? Double.NaN : square(x[0]) + square(x[1]), free(9, 1)));
    assertArrayEquals(new double[] {1, 2}, solution.x(), 1e-3);
  }

  /** At the origin the circle's gradient vanishes, so its linearization reads -2 = 0. */
  @Test
  void recoversFromAnInconsistentLinearization() {
    Solution solution =
        SQP.minimize(
            Problem.minimize(x -> x[0] + x[1], free(0, 0))
                .subjectTo(x -> square(x[0]) + square(x[1]) - 2, Kind.ZERO));
    assertArrayEquals(new double[] {-1, -1}, solution.x(), 1e-6);
  }

  /** Powell's example, on which every full step raises an exact penalty function. */
  @Test
  void convergesQuicklyDespiteTheMaratosEffect() {
    Solution solution =
        SQP.minimize(
            Problem.minimize(x -> 20 * (square(x[0]) + square(x[1]) - 1) - x[0], free(0.8, 0.6))
                .subjectTo(x -> square(x[0]) + square(x[1]) - 1, Kind.ZERO));
    assertArrayEquals(new double[] {1, 0}, solution.x(), 1e-6);
    assertTrue(solution.history().size() < 20, () -> solution.history().toString());
  }

  @Test
  void leavesASaddle() {
    Solution solution =
        SQP.minimize(
            Problem.minimize(x -> -x[0] * x[1], free(0, 0))
                .subjectTo(x -> square(x[0]) + square(x[1]) - 2, Kind.AT_MOST_ZERO));
    assertEquals(-1, solution.objective(), 1e-8);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void namesTheConstraintsThatConflict(Method method) {
    Solution solution =
        Optimizer.of(method)
            .minimize(
                Problem.minimize(x -> x[1], free(2, 1))
                    .subjectTo(x -> square(x[0]) + square(x[1]) - 1, Kind.AT_MOST_ZERO)
                    .subjectTo(x -> x[1] - 5, Kind.AT_MOST_ZERO)
                    .subjectTo(x -> square(x[0] - 4) + square(x[1]) - 1, Kind.AT_MOST_ZERO));
    assertEquals(Status.INFEASIBLE, solution.status());
    assertArrayEquals(new double[] {2, 0}, solution.x(), 1e-4);
    assertEquals(
        List.of(false, true, false),
        solution.constraints().stream().map(c -> c.satisfied()).toList());
  }

  @Test
  void aSteepStartExcusesNoViolation() {
    Problem problem =
        Problem.minimize(x -> square(x[0]), free(50))
            .subjectTo(x -> Math.exp(x[0]) + 1, Kind.AT_MOST_ZERO);
    assertEquals(Status.INFEASIBLE, SQP.minimize(problem).status());
  }

  @Test
  void tellsWhyItStopped() {
    Problem valley =
        Problem.minimize(x -> 100 * square(x[1] - square(x[0])) + square(1 - x[0]), free(-1.2, 1));
    assertEquals(Status.ITERATION_LIMIT, SQP.iterations(3).minimize(valley).status());
    assertEquals(Status.UNBOUNDED, SQP.minimize(Problem.minimize(x -> x[0], free(1))).status());
    assertEquals(
        Status.UNDEFINED,
        SQP.starts(3).minimize(Problem.minimize(x -> Double.NaN, free(1))).status());
    assertEquals(
        Status.UNBOUNDED, SQP.minimize(Problem.minimize(x -> 1 / x[0], free(-1))).status());
    assertEquals(
        Status.UNBOUNDED, SQP.minimize(Problem.minimize(x -> -Math.exp(x[0]), free(1))).status());
    assertEquals(
        Status.UNBOUNDED,
        SQP.starts(12).minimize(Problem.minimize(x -> 1 / x[0], free(0))).status());
    var steps = new AtomicInteger();
    Solution cancelled =
        SQP.watch(step -> steps.incrementAndGet()).progress(() -> steps.get() > 4).minimize(valley);
    assertEquals(Status.CANCELLED, cancelled.status());
    assertTrue(cancelled.objective() < 24.2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 30})
  void aPoleIsNoOptimum(double start) {
    Solution found =
        SQP.starts(20).minimize(Problem.minimize(x -> square(x[0]) + 2 / x[0], free(start)));
    assertEquals(Status.CONVERGED, found.status());
    assertEquals(1, found.x()[0], 1e-5);
  }

  @Test
  void moreStartsFindTheGlobalMinimumAndRepeatExactly() {
    Problem wells =
        Problem.minimize(
            x -> square(square(x[0]) - 1) + 0.1 * square(x[0] + 1),
            List.of(Variable.between(1.1, -2, 2)));
    assertTrue(SQP.minimize(wells).x()[0] > 0);
    Solution best = SQP.starts(8).minimize(wells);
    assertEquals(-1, best.x()[0], 1e-6);
    assertArrayEquals(best.x(), SQP.starts(8).minimize(wells).x());
  }

  @Test
  void branchAndBoundAgreesWithTryingEveryCombination() {
    var random = new Random(8);
    double[] sizes = {0.5, 1, 1.6, 2.5, 4, 6.3};
    for (int trial = 0; trial < 40; trial++) {
      double[] c = Vectors.of(4, i -> 1 + 5 * random.nextDouble());
      ToDoubleFunction<double[]> cost =
          x -> square(x[0] - c[0]) + 3 * square(x[1] - c[1]) + square(x[2] - x[0] + c[2] - 3);
      ToDoubleFunction<double[]> limit = x -> square(x[0]) + c[3] * x[1] + x[2] - 14;
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < 13 * 6 * 4; k++) {
        double[] x = {0.5 * (k % 13), sizes[k / 13 % 6], k / 78};
        least = limit.applyAsDouble(x) <= 0 ? Math.min(least, cost.applyAsDouble(x)) : least;
      }
      List<Variable> variables =
          List.of(
              Variable.between(1, 0, 6).inSteps(0.5),
              Variable.oneOf(1, sizes),
              Variable.between(0, 0, 3).inSteps(1).enumerated());
      Solution solution =
          SQP.minimize(
              Problem.minimize(x -> x[2] == (int) x[2] ? cost.applyAsDouble(x) : fail(), variables)
                  .subjectTo(limit, Kind.AT_MOST_ZERO));
      assertEquals(Status.CONVERGED, solution.status());
      assertEquals(least, solution.objective(), 1e-9);
    }
  }

  @Test
  void aGapBetweenSizesIsInfeasible() {
    Problem problem =
        Problem.minimize(x -> x[0], List.of(Variable.between(1, 0, 5).inSteps(1)))
            .subjectTo(x -> square(x[0] - 2.5) - 0.1, Kind.AT_MOST_ZERO);
    assertEquals(Status.INFEASIBLE, SQP.minimize(problem).status());
  }

  /** The front is a quarter of the unit circle, which no weighted sum can trace. */
  @Test
  void tracesAConcaveFront() {
    Variable unit = Variable.between(0.9, 0, 1);
    var problem =
        new Problem(
            List.of(unit, unit),
            List.of(Kind.AT_MOST_ZERO),
            x -> new double[] {x[0], x[1], 1 - square(x[0]) - square(x[1])});
    List<ParetoPoint> front = SQP.pareto(problem, 9);
    assertEquals(9, front.size());
    for (int i = 0; i < 9; i++) {
      assertEquals(1 - i / 8.0, front.get(i).second(), 1e-3);
      assertEquals(1, Math.hypot(front.get(i).first(), front.get(i).second()), 1e-6);
    }
  }
}
