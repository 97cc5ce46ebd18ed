package org.rosin.thermal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosin.core.Progress;
import org.rosin.mechanics.device.DiscStatics;
import org.rosin.mechanics.device.Pad;

/** The simulation against exact solutions, to 0.5 % of the rise. */
class ExactSolutionsTest {
  private static final Schedule STOP = Rigs.once(new Action.Press(100, 0, 1));

  /** The stop takes 50 x 100 / 500 seconds, and starts with 500 x 100 watts. */
  private static final double TIME = 10;

  private static final double FLUX = 50_000 / Rigs.SWEPT;

  private final Rigs rigs = new Rigs();

  private static void assertRise(double rise, double temperature) {
    assertEquals(rise, temperature - Rigs.AMBIENT, 0.005 * rise);
  }

  private static double semiInfinitePeak(double effusivity) {
    return 4.0 / 3 * FLUX * Math.sqrt(TIME / (2 * Math.PI)) / effusivity;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.06, 0.2, 0.5, 5})
  void semiInfiniteBodyUnderAFallingFlux(double depth) {
    rigs.depth = depth;
    assertRise(semiInfinitePeak(Rigs.IRON.effusivity()), rigs.run(STOP).worst().surface());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.0005, 0.003, 0.006, 0.012, 0.025, 0.1})
  void slabUnderAFallingAndAConstantFlux(double depth) {
    rigs.depth = depth;
    var falling = new ExactSlab(Rigs.IRON, depth, FLUX, TIME, true);
    Extremes stop = rigs.run(STOP).worst();
    assertRise(falling.surface(falling.peakTime()), stop.surface());
    assertRise(falling.mean(TIME), stop.bulk());
    Extremes drag =
        rigs.run(Rigs.once(new Action.Drag(100, 0, 1, OptionalDouble.empty(), TIME))).worst();
    assertRise(new ExactSlab(Rigs.IRON, depth, FLUX, TIME, false).surface(TIME), drag.surface());
  }

  @ParameterizedTest
  @CsvSource({"1.2, 1", "16, 1", "16, 0.2"})
  void twoBodiesShareTheHeatByEffusivityAndArea(double conductivity, double coverage) {
    var lining = new Solid(conductivity, 2600, 1450);
    rigs.statics = new DiscStatics(new Pad(true, false, 0.1, 0.15, 2 * Math.PI * coverage), 2);
    rigs.depth = 0.08;
    rigs.liningThickness = 0.04;
    rigs.lining = Optional.of(lining);
    double together = Rigs.IRON.effusivity() + coverage * lining.effusivity();
    Application stop = rigs.run(STOP).applications().get(0);
    assertRise(semiInfinitePeak(together), stop.heat().peakSurface());
    assertEquals(Rigs.IRON.effusivity() / together, stop.metalShare(), 0.002);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 200})
  void aPrescribedHistoryHeatsLikeTheStopThatItRecords(int intervals) {
    double[] times =
        IntStream.rangeClosed(0, intervals).mapToDouble(i -> TIME * i / intervals).toArray();
    double[] speeds = Arrays.stream(times).map(t -> 100 - 10 * t).toArray();
    double[] shares = Arrays.stream(times).map(t -> 1).toArray();
    var exact = new ExactSlab(Rigs.IRON, rigs.depth, FLUX, TIME, true);
    DutyResult replayed = rigs.run(Rigs.once(new Action.Replay(times, speeds, shares)));
    assertRise(exact.surface(exact.peakTime()), replayed.worst().surface());
  }

  @Test
  void convergesAtSecondOrder() {
    rigs.depth = 0.2;
    double exact = semiInfinitePeak(Rigs.IRON.effusivity()) + Rigs.AMBIENT;
    double[] errors =
        IntStream.of(1, 2, 4, 8)
            .mapToDouble(
                fine ->
                    new Simulation(rigs.rig(), STOP, SimulationObserver.NONE, fine, Progress.NONE)
                            .run()
                            .worst()
                            .surface()
                        - exact)
            .toArray();
    for (int i = 1; i < errors.length; i++) {
      assertEquals(2, Math.log(errors[i - 1] / errors[i]) / Math.log(2), 0.15);
    }
  }

  @Test
  void aGoodConductorFollowsTheLumpedForms() {
    rigs.metal = new Solid(1e5, 7200, 460);
    rigs.conductance = 15;
    double capacity = 7200 * 460 * 0.01 * Rigs.SWEPT;
    Extremes drag =
        rigs.run(Rigs.once(new Action.Drag(100, 0, 1, OptionalDouble.of(50), 400))).worst();
    assertRise(5000.0 / 15 * (1 - Math.exp(-15 * 400 / capacity)), drag.bulk());
    // Stops of 0.1 s are as good as instantaneous.
    Schedule.Step step = Rigs.every(60, 1, new Action.Press(100, 0, 100));
    Extremes steady = rigs.run(new Schedule(List.of(step), OptionalInt.empty(), 20)).worst();
    assertRise(250_000 / capacity / (1 - Math.exp(-15 * 60 / capacity)), steady.bulk());
  }

  @Test
  void radiationAloneBalancesByTheFourthPower() {
    rigs.metal = new Solid(1e5, 7200, 460);
    rigs.emissivity = 0.5;
    double kelvins = Math.pow(20_000 / (0.5 * 5.670374e-8) + Math.pow(293.15, 4), 0.25);
    assertRise(
        kelvins - 293.15,
        rigs.run(Rigs.once(new Action.Drag(100, 0, 1, OptionalDouble.of(200), 1e5)))
            .worst()
            .bulk());
  }

  /**
   * In a lump the rise is the lost kinetic energy over the capacity, which gives the time by
   * quadrature.
   */
  @Test
  void fadeLengthensAStopAsTheLumpedIntegralSays() {
    rigs.fadingTo(0.1).metal = new Solid(1e5, 7200, 460);
    rigs.depth = 0.003;
    double capacity = 7200 * 460 * 0.003 * Rigs.SWEPT;
    UnivariateFunction slowness =
        speed -> 50 / (Rigs.TORQUE * (1 - 0.75 * 25 * (1e4 - speed * speed) / capacity / 500));
    double time = new SimpsonIntegrator().integrate(100_000, slowness, 0, 100);
    assertEquals(time, rigs.run(STOP).worst().time(), 0.001 * time);
  }
}
