package org.rosin.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.Chart;
import org.rosin.core.chart.LineChart;
import org.rosin.core.chart.LineChart.Curve;
import org.rosin.core.chart.LineChart.Style;
import org.rosin.core.units.Measure;
import org.rosin.optimizer.Solution.Iterate;

/** Collects iterates from any thread, and charts the goal over them. */
final class Convergence {
  /** An iterate with a smaller violation is charted as feasible. */
  private static final double FEASIBILITY_TOLERANCE = 1e-6;

  private final List<Iterate> iterates = new ArrayList<>();
  private @Nullable Objective goal;

  synchronized void add(Objective objective, Iterate iterate) {
    goal = objective;
    iterates.add(iterate);
  }

  synchronized Optional<Chart> chart() {
    return Optional.ofNullable(goal).map(objective -> chart(objective, iterates));
  }

  static Chart chart(Objective objective, List<Iterate> iterates) {
    double[] steps = IntStream.range(0, iterates.size()).asDoubleStream().toArray();
    List<Curve> curves =
        Stream.of(true, false)
            .map(
                feasible ->
                    new Curve(
                        feasible ? "Passes every check" : "Fails a check",
                        steps,
                        iterates.stream()
                            .mapToDouble(
                                at ->
                                    (at.violation() < FEASIBILITY_TOLERANCE) == feasible
                                        ? objective.sign() * at.objective()
                                        : Double.NaN)
                            .toArray(),
                        Style.POINTS))
            .toList();
    return LineChart.of(
        StudyOutcome.CHART,
        "Convergence",
        new Axis("Iteration", Measure.COUNT),
        objective.axis(),
        curves);
  }
}
