package org.rosin.thermal;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rosin.core.Progress;

/** The course of a duty: its pauses, its trace, its steps in time and its cost. */
class DutyCourseTest {
  private static final Action STOP = new Action.Press(100, 0, 1);
  private static final double CAPACITY = 7200 * 460 * 0.01 * Rigs.SWEPT;
  private static final double RISE = 250_000 / CAPACITY;

  private final Rigs rigs = new Rigs();

  /** Counts the actions that are run: each asks once whether it is cancelled. */
  private static final class Counter implements Progress {
    private final List<Double> reported = new ArrayList<>();
    private int actions;

    @Override
    public boolean cancelled() {
      actions++;
      return false;
    }

    @Override
    public void report(double fraction, String task) {
      reported.add(fraction);
    }
  }

  private static Schedule steady(double initial, Schedule.Step... steps) {
    return new Schedule(List.of(steps), OptionalInt.empty(), initial);
  }

  private List<DutyTrace.Sample> samples(Schedule schedule) {
    return DutyTrace.of(rigs.rig(), schedule, Progress.NONE).samples();
  }

  @Test
  void theHotTimeCoversHeatingAndCooling() {
    rigs.metal = new Solid(1e7, 7200, 460);
    rigs.conductance = 26;
    double constant = CAPACITY / 26;
    var drag = Rigs.every(2000, 1, new Action.Drag(52, 0, 1, OptionalDouble.of(100), 300));
    var duty = new Schedule(List.of(drag), OptionalInt.of(1), 20, 120);
    double top = 200 * (1 - exp(-300 / constant));
    assertEquals(
        300 - constant * log(2) + constant * log(top / 100), rigs.run(duty).hotTime(), 1.2);
    var hot = new Schedule(List.of(drag), OptionalInt.of(1), 300, 10);
    assertEquals(2000, rigs.run(hot).hotTime(), 1e-6);
    assertEquals(300, rigs.run(hot).worst().bulk(), 1e-9);
  }

  @Test
  void aStepThatOutlastsItsPeriodIsNotedAndTheDutyGoesOn() {
    assertEquals(List.of(), rigs.run(Rigs.counted(Rigs.every(10, 2, STOP))).failures());
    DutyResult late = rigs.run(Rigs.counted(Rigs.every(9.9, 2, STOP)));
    assertEquals(DutyFailure.Kind.OVERRUNS, late.failures().get(0).kind());
    assertEquals(20, late.duration(), 1e-8);
    assertEquals(2, late.count());
    DutyResult rest = rigs.run(Rigs.counted(Rigs.every(5, 1, new Action.Rest(6))));
    assertEquals(DutyFailure.Kind.OVERRUNS, rest.failures().get(0).kind());
    assertEquals(6, rest.duration(), 1e-9);
    assertEquals(0, rest.count());
  }

  @Test
  void aStepThatIsCoolEnoughDoesNotWait() {
    var cool = new Schedule.Step(STOP, 1, OptionalDouble.empty(), OptionalDouble.of(20), 0);
    DutyResult once = rigs.run(Rigs.counted(cool));
    assertTrue(once.finished());
    assertEquals(10, once.duration(), 1e-8);
    rigs.conductance = 26;
    // The ambient temperature itself is never reached again.
    assertFalse(rigs.run(Rigs.counted(cool, cool)).finished());
    var below = new Schedule.Step(STOP, 1, OptionalDouble.empty(), OptionalDouble.of(15), 0);
    assertFalse(rigs.run(new Schedule(List.of(below), OptionalInt.of(1), 10)).finished());
  }

  @Test
  void aColdRotorThatWarmsWhileItRestsCountsTheWarmth() {
    rigs.conductance = 26;
    Extremes worst =
        rigs.run(
                new Schedule(
                    List.of(Schedule.Step.once(new Action.Rest(1e4))), OptionalInt.of(1), -30))
            .worst();
    assertEquals(20, worst.bulk(), 0.01);
    assertEquals(20, worst.surface(), 0.01);
  }

  @Test
  void eachStepKeepsItsOwnWorst() {
    var drivenSpeed = Rigs.every(60, 2, new Action.Press(40, 0, 0.5));
    DutyResult outcome =
        rigs.run(
            new Schedule(List.of(Rigs.every(60, 1, STOP), drivenSpeed), OptionalInt.of(2), 20));
    assertEquals(100, outcome.byStep().get(0).motion().speed());
    assertEquals(40, outcome.byStep().get(1).motion().speed());
    assertEquals(
        List.of(1L, 2L, 3L, 4L, 5L, 6L),
        outcome.applications().stream().map(Application::number).toList());
    assertEquals(20 + 2 * 1.32 * RISE, outcome.worst().bulk(), 1e-6);
  }

  @Test
  void aTraceFollowsTheStopAndTheCooling() {
    DutyTrace trace =
        DutyTrace.of(rigs.rig(), Rigs.counted(Rigs.every(100, 2, STOP)), Progress.NONE);
    for (DutyTrace.Sample at : trace.samples()) {
      boolean rubs = at.torque() > 0;
      assertEquals(rubs ? 0.4 : Double.NaN, at.mu());
      assertEquals(rubs ? 500 * (100 - 10 * at.elapsed()) : 0, at.power(), 1e-4);
      assertFalse(at.resumes());
    }
    double[] surface = trace.column(DutyTrace.Sample::surface);
    double[] bulk = trace.column(DutyTrace.Sample::bulk);
    assertEquals(20, surface[0]);
    assertEquals(20 + 2 * RISE, surface[surface.length - 1], 0.01);
    assertEquals(20 + 2 * RISE, bulk[bulk.length - 1], 1e-6);
    double[] second = trace.hottestAction().column(DutyTrace.Sample::time);
    assertEquals(100, second[0], 1e-8);
    assertEquals(110, second[second.length - 1], 1e-8);
    assertEquals(600, new DutyTrace.Sample(0, 0, 50, 20, 20, 0.4, 0, 0, false).power());
  }

  @Test
  void theHottestActionMayBeTheOnlyOne() {
    DutyTrace trace = DutyTrace.of(rigs.rig(), Rigs.once(STOP), Progress.NONE);
    assertEquals(trace.samples(), trace.hottestAction().samples());
  }

  @Test
  void aSteadyDutyShowsItsFirstAndItsSteadyCycle() {
    rigs.conductance = 26;
    DutyTrace trace = DutyTrace.of(rigs.rig(), steady(20, Rigs.every(60, 2, STOP)), Progress.NONE);
    assertEquals(
        List.of(120.0),
        trace.samples().stream()
            .filter(DutyTrace.Sample::resumes)
            .map(at -> (double) Math.round(at.time()))
            .toList());
    assertEquals(240, trace.samples().get(trace.samples().size() - 1).time(), 1e-8);
    assertEquals(120, trace.outcome().duration(), 1e-8);
    assertEquals(2, trace.outcome().count());
    assertEquals(4, trace.outcome().applications().size());
  }

  @Test
  void aLongTraceShowsTheFirstAndTheLastActionAndReportsProgress() {
    var counter = new Counter();
    var rests = Rigs.counted(Rigs.every(1, 600, new Action.Rest(1)));
    List<DutyTrace.Sample> samples = DutyTrace.of(rigs.rig(), rests, counter).samples();
    assertEquals(0, samples.get(0).time());
    assertEquals(600, samples.get(samples.size() - 1).time(), 1e-8);
    assertEquals(Simulation.MOST_WATCHED, samples.stream().filter(at -> at.elapsed() == 0).count());
    assertEquals(List.of(255 / 600.0, 511 / 600.0), counter.reported);
  }

  /** Cycle by cycle, this duty would take several hundred. */
  @Test
  void theSteadyCycleIsFoundInAFewCycles() {
    rigs.fadingTo(0.3).lining = Optional.of(Rigs.PAD);
    rigs.conductance = 8;
    var counter = new Counter();
    DutyResult outcome = Simulation.run(rigs.rig(), steady(20, Rigs.every(60, 1, STOP)), counter);
    assertTrue(outcome.finished());
    assertTrue(counter.actions <= 10, () -> counter.actions + " cycles");
  }

  /** The torque meets the load at a surface of 220 °C; from cold the duty stays below that. */
  @Test
  void aHotStartDecidesWhetherAHoistRunsAway() {
    rigs.fadingTo(0.1).train = Rigs.brake(2, 350);
    rigs.conductance = 26;
    Schedule.Step stop = Rigs.every(60, 1, STOP);
    DutyResult cold = rigs.run(steady(20, stop));
    assertTrue(cold.finished());
    for (double initial : new double[] {100, 160, 175, 190}) {
      DutyResult counted = rigs.run(new Schedule(List.of(stop), OptionalInt.of(60), initial));
      DutyResult endless = rigs.run(steady(initial, stop));
      assertEquals(
          counted.failures().stream().map(DutyFailure::kind).toList(),
          endless.failures().stream().map(DutyFailure::kind).toList());
      assertEquals(counted.worst().bulk(), endless.worst().bulk(), 0.01);
    }
  }

  @Test
  void anEndlessDutyThatFadesAwayEndsWithTheStopThatFails() {
    rigs.fadingTo(0.1).train = Rigs.brake(2, 350);
    rigs.conductance = 2;
    Schedule.Step stop = Rigs.every(60, 1, STOP);
    DutyResult counted = rigs.run(new Schedule(List.of(stop), OptionalInt.of(60), 20));
    DutyResult endless = rigs.run(steady(20, stop));
    assertEquals(
        List.of(DutyFailure.Kind.ENDLESS_SLIP),
        endless.failures().stream().map(DutyFailure::kind).toList());
    assertEquals(counted.worst().bulk(), endless.worst().bulk(), 1e-6);
  }

  /** The steps resolve the speed, the heating and the cooling, and are no finer than that needs. */
  @Test
  void theStepsFollowWhatChanges() {
    rigs.conductance = 26;
    List<DutyTrace.Sample> stop = samples(Rigs.once(STOP));
    List<DutyTrace.Sample> drag =
        samples(Rigs.once(new Action.Drag(100, 0, 1, OptionalDouble.empty(), 40)));
    List<DutyTrace.Sample> rest =
        samples(
            new Schedule(List.of(Schedule.Step.once(new Action.Rest(500))), OptionalInt.of(1), 30));
    assertTrue(largest(stop, DutyTrace.Sample::drivingSpeed) < 100.0 / 14);
    assertTrue(largest(drag, at -> log(400 + at.bulk() - 20)) < 0.1);
    assertTrue(largest(rest, DutyTrace.Sample::bulk) < 0.2 * 10);
    // The first step is at most 0.45 % of the application.
    assertEquals(0.004 * 10, stop.get(1).time(), 0.0005 * 10);
    assertEquals(0.004 * 40, drag.get(1).time(), 0.0005 * 40);
    assertTrue(
        stop.size() < 32 && drag.size() < 32 && rest.size() < 16,
        () -> stop.size() + ", " + drag.size() + ", " + rest.size());
  }

  private static double largest(
      List<DutyTrace.Sample> samples, ToDoubleFunction<DutyTrace.Sample> value) {
    return IntStream.range(1, samples.size())
        .mapToDouble(
            i ->
                Math.abs(
                    value.applyAsDouble(samples.get(i)) - value.applyAsDouble(samples.get(i - 1))))
        .max()
        .orElseThrow();
  }
}
