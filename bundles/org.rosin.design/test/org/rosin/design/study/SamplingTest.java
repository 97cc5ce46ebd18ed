package org.rosin.design.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rosin.design.study.Designs.disc;
import static org.rosin.design.study.Designs.rows;
import static org.rosin.design.study.Designs.study;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rosin.core.Progress;
import org.rosin.core.chart.HeatMap;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.model.design.Design;
import org.rosin.study.Sweep;
import org.rosin.study.ToleranceReview;
import org.rosin.study.ToleranceStudy;

class SamplingTest {
  private static Sweep sweep(int threads, String... axes) {
    Design design = rows(disc(), "sweeps", "input lower upper count", axes);
    return Sweep.of(design, Designs.FILE, study(design).getSweeps(), threads, Progress.NONE);
  }

  private static Result tolerances(Design design, String... ranges) {
    rows(design, "tolerances", "input range scatter", ranges);
    return ToleranceStudy.of(design, study(design), Designs.FILE, Progress.NONE);
  }

  @Test
  void aMapHoldsTheFormulasValuesAndMarksWhatFails() {
    var map =
        (HeatMap)
            sweep(2, "force|20 kN|2 kN|7", "inner-radius|30 mm|110 mm|5")
                .result("")
                .charts()
                .get(0);
    for (int i = 0; i < 35; i++) {
      double force = 2000 + 3000 * (i % 7);
      double inner = 0.03 + 0.02 * Math.floorDiv(i, 7);
      double torque = inner < 0.1 ? 0.3 * force * (inner + 0.1) : Double.NaN;
      boolean passes = torque >= 200 && force <= 2e6 * Math.PI * inner * (0.1 - inner);
      assertEquals(torque, map.values()[i / 7][i % 7], 1e-9);
      assertEquals(!passes, map.hatched()[i / 7][i % 7]);
    }
  }

  @Test
  void anyNumberOfThreadsGivesTheSameTable() {
    String[] axes = {"force|2 kN|20 kN|8", "faces|1|4|4"};
    assertEquals(sweep(1, axes).columns(), sweep(3, axes).columns());
  }

  /** The torque 750 mu reaches 200 N m from mu = 4/15, which two thirds of the range exceed. */
  @Test
  void theProbabilityIsThatOfTheDistribution() {
    Result result =
        tolerances(
            disc("studies.1.samples=600", "lining.mu-low=0.2", "lining.mu-high=0.4"),
            "force|0.1 %",
            "mu");
    assertEquals(2.0 / 3, result.value("probability-torque"), 3 * Math.sqrt(2.0 / 9 / 600));
    assertEquals(1, result.value("probability-lining-pressure"));
    assertTrue(
        result.value("influence-mu") > 0.99 && Math.abs(result.value("influence-force")) < 0.15);
    assertFalse(result.passed());
  }

  /**
   * The pressure is 9 % from its limit and scatters by 0.1 %; the torque is 115 to 220 % from its
   * limit and scatters over all of that range. So the friction is what may make the device fail.
   */
  @Test
  void aNarrowMarginThatHardlyScattersDoesNotDecideTheRanking() {
    Result result =
        tolerances(disc("studies.1.samples=60", "force=14300 N"), "force|0.1 %", "mu|0.2..0.3");
    assertTrue(result.value("influence-mu") > 0.99, result.quantities()::toString);
  }

  /** The design is given by its torque, which must not shield it from a low friction. */
  @Test
  void aGivenTorqueDoesNotFollowTheFriction() {
    Result result = tolerances(disc("torque=225 Nm", "studies.1.samples=20"), "mu|0.2..0.25");
    assertEquals(0, result.value("probability-torque"));
  }

  /** With no failure in n samples, the bound is the n-th root of 0.05. */
  @Test
  void theSameSeedGivesTheSameResultWithItsConfidenceBound() {
    Result result =
        tolerances(disc("studies.1.samples=30"), "force|2 %|normal", "inner-radius|0.2 mm");
    assertEquals(Math.pow(0.05, 1.0 / 30), result.value("probability-at-least"), 1e-6);
    assertEquals(
        result.quantities(),
        tolerances(disc("studies.1.samples=30"), "force|2 %|normal", "inner-radius|0.2 mm")
            .quantities());
  }

  /** One standard deviation above the mean lies 84.13 %, or 84.23 % once the tails are cut. */
  /**
   * At 15,708 N the pressure is at its limit and the torque just enough, so force cuts both ways.
   */
  @Test
  void anInputBetweenTwoOpposedChecksStillRanksFirst() {
    Design design =
        Designs.rows(
            Designs.disc("force=15708 N", "requirements.required-torque=706.8 Nm"),
            "tolerances",
            "input range",
            "force|10 %",
            "inner-radius|0.2 mm");
    Result result = ToleranceStudy.of(design, Designs.study(design), Designs.FILE, Progress.NONE);
    assertTrue(Math.abs(result.value("influence-force")) > 0.95);
    assertTrue(Math.abs(result.value("influence-inner-radius")) < 0.15);
  }

  /** The torque is short below 4444 N, which is 0.139 of the range from 4000 to 7200 N. */
  @Test
  void aFailedToleranceStudyReachesTheFindings() {
    Design design = Designs.rows(Designs.disc(), "tolerances", "input range", "force|4000..7200 N");
    List<Finding> findings =
        ToleranceReview.of(design, Designs.analyse(design), Designs.FILE, Progress.NONE);
    assertEquals(List.of("tolerance-fails"), findings.stream().map(Finding::code).toList());
    assertEquals(
        0.139 * 500, ((Number) findings.get(0).message().arguments().get(1)).doubleValue(), 25);
    Designs.set(design, "studies.1.tolerances.1.range=4500..7200 N");
    assertEquals(
        List.of(),
        ToleranceReview.of(design, Designs.analyse(design), Designs.FILE, Progress.NONE));
  }
}
