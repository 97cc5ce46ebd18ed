package org.rosin.thermal;

import static java.lang.Math.atan;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.rosin.core.Progress;
import org.rosin.core.result.Worksheet;
import org.rosin.mechanics.PiecewiseLinear;
import org.rosin.mechanics.device.Body;
import org.rosin.mechanics.device.Contact;
import org.rosin.mechanics.device.Loading;
import org.rosin.mechanics.device.Statics;
import org.rosin.mechanics.device.Walls;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.mechanics.drive.Load;
import org.rosin.mechanics.drive.Shaft;

/** Cooling that changes within a step, starts away from the ambient, and the work that it takes. */
class IntegrationTest {
  private static final Action STOP = new Action.Press(100, 0, 1);
  private static final double CAPACITY = 7200 * 460 * 0.01 * Rigs.SWEPT;
  private static final Solid LUMP = new Solid(1e7, 7200, 460);

  /** 1 W/K for each rad/s. */
  private static final Convection FAN = new Convection.Typed(0, 100, 100, 1, OptionalDouble.of(1));

  private final Rigs rigs = new Rigs();

  /** A device that counts how often its friction and its statics are evaluated. */
  private static final class Counting implements Statics {
    private final Statics device;
    private int evaluations;
    private int loadings;

    Counting(Statics device) {
      this.device = device;
    }

    @Override
    public double actuationAt(double actuation, double speed) {
      evaluations++;
      return device.actuationAt(actuation, speed);
    }

    @Override
    public Loading loading(double mu) {
      loadings++;
      return device.loading(mu);
    }

    @Override
    public void explain(Worksheet sheet, double mu, double actuation) {
      device.explain(sheet, mu, actuation);
    }

    @Override
    public Body body(Walls walls) {
      return device.body(walls);
    }

    @Override
    public Optional<Contact> contact(Walls walls) {
      return device.contact(walls);
    }
  }

  private static Schedule from(double temperature, Schedule.Step... steps) {
    return new Schedule(List.of(steps), OptionalInt.of(1), temperature);
  }

  private static Optional<Shaft> shaft(double inertia, Load... loads) {
    return Optional.of(new Shaft("shaft", inertia, List.of(loads), List.of()));
  }

  private static PiecewiseLinear line(double from, double first, double to, double last) {
    return new PiecewiseLinear(new double[] {from, to}, new double[] {first, last});
  }

  private void train(
      Optional<Shaft> drivingSpeed, Optional<Shaft> drivenSpeed, double delay, double rise) {
    rigs.train =
        new DriveTrain(drivingSpeed, drivenSpeed, 100, delay, rise, OptionalDouble.empty());
  }

  private DutyTrace cooled(Convection convection, Schedule schedule) {
    Rig rig = rigs.rig();
    var around = new Surroundings(20, convection, 0, 0);
    return DutyTrace.of(
        new Rig(rig.train(), rig.statics(), rig.actuation(), rig.friction(), rig.pair(), around),
        schedule,
        Progress.NONE);
  }

  private static double lastRise(DutyTrace trace) {
    return trace.samples().get(trace.samples().size() - 1).bulk() - 20;
  }

  private double[] times(Action action) {
    return Arrays.stream(
            DutyTrace.of(rigs.rig(), Rigs.once(action), Progress.NONE)
                .column(DutyTrace.Sample::time))
        .distinct()
        .toArray();
  }

  private void assertWork(int most, Action action) {
    Statics plain = rigs.statics;
    var counting = new Counting(plain);
    rigs.statics = counting;
    assertTrue(rigs.run(Rigs.once(action)).finished());
    rigs.statics = plain;
    assertTrue(counting.evaluations <= most, () -> counting.evaluations + " evaluations");
    // A disc's torque is in proportion to its friction, so its statics are not worked again.
    assertTrue(counting.loadings <= 2);
  }

  /** The metal turns at a mean of 50 rad/s for 10 s, and the friction is too small to heat it. */
  @Test
  void theFilmFollowsTheSpeedOfTheMetal() {
    rigs.metal = LUMP;
    rigs.actuation = 5e-4;
    Schedule stop = from(120, Schedule.Step.once(STOP));
    var rest =
        new Schedule.Step(
            new Action.Rest(5), 1, OptionalDouble.empty(), OptionalDouble.empty(), 100);
    double kept = 100 * exp(-500 / CAPACITY);
    train(shaft(5e-6), Optional.empty(), 0, 0);
    assertEquals(kept, lastRise(cooled(FAN, stop)), 0.002);
    assertEquals(kept, lastRise(cooled(FAN, from(120, rest))), 0.02);
    train(Optional.empty(), shaft(5e-6), 0, 0);
    assertEquals(kept, lastRise(cooled(FAN, stop)), 0.002);
    assertEquals(kept, lastRise(cooled(FAN, from(120, rest))), 0.02);
  }

  /** The time to cool by radiation alone has a closed form in the absolute temperatures. */
  @Test
  void radiationCoolsByTheFourthPower() {
    rigs.metal = LUMP;
    rigs.emissivity = 0.5;
    double cold = 293.15;
    DoubleUnaryOperator clock =
        hot ->
            CAPACITY
                / (4 * 0.5 * 5.670374e-8 * pow(cold, 3))
                * (log((hot + cold) / (hot - cold)) + 2 * atan(hot / cold));
    double time = clock.applyAsDouble(573.15) - clock.applyAsDouble(1073.15);
    DutyTrace trace =
        DutyTrace.of(
            rigs.rig(), from(800, Schedule.Step.once(new Action.Rest(time))), Progress.NONE);
    assertEquals(280, lastRise(trace), 0.005 * 280);
  }

  @Test
  void oilTakesTheHeatFromTheSurface() {
    DutyTrace trace =
        cooled(
            new Convection.Oil(85),
            Rigs.once(new Action.Drag(17, 0, 1, OptionalDouble.empty(), 2000)));
    assertEquals(100, lastRise(trace), 0.01);
  }

  @Test
  void aDutyStartsFromItsOwnTemperature() {
    DutyResult outcome = rigs.run(from(150, Rigs.every(60, 2, STOP)));
    assertEquals(150, outcome.applications().get(0).heat().startBulk(), 1e-9);
    assertEquals(1, outcome.applications().get(1).metalShare(), 1e-9);
    assertEquals(0, outcome.balanceError(), 1e-9);
    rigs.conductance = 26;
    assertEquals(
        0,
        rigs.run(new Schedule(List.of(Rigs.every(60, 1, STOP)), OptionalInt.empty(), 150))
            .balanceError(),
        1e-9);
    rigs.metal = LUMP;
    Extremes warmed =
        rigs.run(from(-30, Schedule.Step.once(new Action.Rest(CAPACITY / 26)))).worst();
    assertEquals(20 - 50 / Math.E, warmed.bulk(), 0.1);
    assertEquals(20 - 50 / Math.E, warmed.surface(), 0.1);
  }

  @Test
  void aDutyEndsAtAStepThatNeverCools() {
    var never = new Schedule.Step(STOP, 1, OptionalDouble.empty(), OptionalDouble.of(15), 0);
    assertEquals(0, rigs.run(Rigs.counted(never, Schedule.Step.once(STOP))).count());
  }

  @Test
  void aHoistRunsAwayUnderAControlledOrAHeldForce() {
    rigs.train = Rigs.brake(5, 350);
    assertFalse(rigs.run(Rigs.once(new Action.Decelerate(100, 0, 0.5, 5, false))).finished());
    rigs.fadingTo(0.1);
    DutyResult faded =
        rigs.run(Rigs.counted(Rigs.every(60, 5, new Action.Decelerate(100, 0, 1, 10, true))));
    assertFalse(faded.finished());
    assertEquals(2, faded.count());
  }

  /** The first step is 0.45 % of the time that the action is expected to take: here 4 s. */
  @Test
  void theFirstStepFollowsTheLengthOfTheAction() {
    for (Action action :
        List.of(new Action.Press(100, 60, 1), new Action.Decelerate(100, 60, 1, 10, false))) {
      double[] times = times(action);
      assertEquals(0.0165, times[1], 0.0015);
      assertTrue(times[times.length - 2] - times[times.length - 3] < 4.0 / 14);
    }
    train(shaft(50), Optional.empty(), 1, 0);
    double[] delayed = times(STOP);
    int called = Arrays.binarySearch(delayed, 1);
    assertEquals(1, called);
    assertEquals(1.04, delayed[called + 1], 0.005);
  }

  /** A step in the build-up is at most 3 % of it and of three stops at full torque. */
  @Test
  void aSlowBuildUpIsTakenInManySteps() {
    train(shaft(5), Optional.empty(), 0, 20);
    double[] times = times(STOP);
    double longest = 0;
    for (int i = 1; i < times.length; i++) {
      longest = Math.max(longest, times[i] - times[i - 1]);
    }
    assertTrue(longest < 0.03 * 23);
    assertTrue(times.length < 44);
  }

  @Test
  void aHistoryIsFollowedToItsEndInStepsThatSuitItsSamples() {
    double[] shares = {1, 1, 1};
    var sparse = new Action.Replay(new double[] {2, 2.25, 2.5}, new double[] {100, 80, 60}, shares);
    DutyResult outcome = rigs.run(Rigs.once(sparse));
    assertTrue(outcome.finished());
    assertEquals(500 * 80 * 0.5, outcome.energy(), 1e-6);
    // The history lasts 0.5 s, and each interval half of that.
    double seed = 0.5 * (0.01 + 0.3 / 16);
    double[] times = times(sparse);
    assertEquals(0.45 * seed, times[1], 0.02 * seed);
    assertEquals(
        0.45 * seed, times[Arrays.binarySearch(times, 0.25 + 1e-9) * -1 - 1] - 0.25, 0.02 * seed);
  }

  /** An analysis runs while the user types. Each bound is about a twentieth above the need. */
  @Test
  void theIterationsConvergeQuickly() {
    assertWork(64, STOP);
    rigs.fadingTo(0.2);
    assertWork(281, STOP);
    assertWork(234, new Action.Drag(100, 0, 1, OptionalDouble.empty(), 200));
    rigs.friction =
        new FrictionLaw(
            0.4, Optional.of(line(50, 0.4, 51, 0.004)), Optional.empty(), Optional.empty());
    assertWork(177, new Action.Drag(100, 0, 1, OptionalDouble.empty(), 5));
    rigs.friction = FrictionLaw.constant(0.4);
    train(shaft(50), shaft(1e-3, new Load.Tabulated(line(0, 0, 100, 1000), false)), 0, 0);
    assertWork(860, STOP);
    train(shaft(1e-3, new Load.Tabulated(line(90, 900, 100, 0), true)), shaft(10), 0, 0.5);
    assertWork(1407, STOP);
  }
}
