package org.rosin.duoservo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rosin.core.Progress;
import org.rosin.core.result.Check;
import org.rosin.core.result.Result;
import org.rosin.core.result.Verdict;
import org.rosin.design.DesignAnalysis;
import org.rosin.design.DesignEdits;
import org.rosin.design.template.Template;
import org.rosin.mechanics.ResultKeys;
import org.rosin.mechanics.device.Given;
import org.rosin.mechanics.device.Rating;
import org.rosin.mechanics.device.Statics;
import org.rosin.model.design.Design;
import org.rosin.model.input.Assignment;
import org.rosin.model.io.Documents;

class DuoServoTest {
  private static final int STRIPS = 20_000;

  /** The force of the drum on a lining, and its moment about the drum centre. */
  private record Load(double x, double y, double moment, double peak) {}

  /**
   * Sums pressure and friction strip by strip. The drum turns clockwise, and the lining's centre
   * line points along {@code middle}.
   */
  private static Load sum(
      DuoServoStatics brake, double wrap, double middle, double mu, double peak) {
    FloatingLining lining = FloatingLining.of(wrap, mu);
    double x = 0;
    double y = 0;
    double moment = 0;
    double highest = 0;
    for (int i = 0; i < STRIPS; i++) {
      double along = ((i + 0.5) / STRIPS - 0.5) * wrap;
      double pressure = peak * lining.pressureShare(along);
      double normal = pressure * brake.width() * brake.radius() * wrap / STRIPS;
      double angle = middle - along;
      x += normal * (mu * Math.sin(angle) - Math.cos(angle));
      y -= normal * (mu * Math.cos(angle) + Math.sin(angle));
      moment -= mu * normal * brake.radius();
      highest = Math.max(highest, pressure);
    }
    return new Load(x, y, moment, highest);
  }

  private static Result results(Statics brake, double mu, double force) {
    return new Rating(
            brake,
            mu,
            new Given(Given.Kind.FORCE, force),
            OptionalDouble.empty(),
            OptionalDouble.empty())
        .explain();
  }

  @Test
  void eachShoeIsInBalanceUnderItsSummedPressure() {
    var random = new Random(1);
    int lifted = 0;
    for (int trial = 0; trial < 200; trial++) {
      double r = random.nextDouble(0.05, 0.4);
      var brake =
          new DuoServoStatics(
              r,
              0.4 * r,
              random.nextDouble(1.2, 2.6),
              random.nextDouble(1.2, 2.6),
              r * random.nextDouble(0.5, 0.9),
              r * random.nextDouble(0.7, 0.9),
              r * random.nextDouble(0.7, 0.9));
      double mu = random.nextDouble(0.05, 0.5);
      Result found = results(brake, mu, 1000);
      double link = found.value(DuoServoStatics.LINK_FORCE);
      double anchor = found.value(DuoServoStatics.ANCHOR_FORCE);
      double tolerance = 1e-6 * (1000 + link + anchor);
      double peak = found.value(ResultKeys.MAX_PRESSURE.ofPart(1));
      Load first = sum(brake, brake.primaryWrap(), 0, mu, peak);
      assertEquals(peak, first.peak, 1e-3 * peak);
      assertEquals(0, first.x + 1000 + link, tolerance);
      assertEquals(0, first.y, tolerance);
      assertEquals(
          0,
          first.moment - 1000 * brake.forceDistance() + link * brake.linkDistance(),
          tolerance * r);
      Load second =
          sum(
              brake,
              brake.secondaryWrap(),
              Math.PI,
              mu,
              found.value(ResultKeys.MAX_PRESSURE.ofPart(2)));
      assertEquals(0, second.x - 1000 - link - anchor, tolerance);
      assertEquals(0, second.y, tolerance);
      assertEquals(
          0,
          second.moment
              + 1000 * brake.forceDistance()
              - link * brake.linkDistance()
              + anchor * brake.anchorDistance(),
          tolerance * r);
      assertEquals(-first.moment - second.moment, found.value(ResultKeys.TORQUE), tolerance * r);
      lifted += found.value("contact-angle-1") < 0.999 * brake.primaryWrap() ? 1 : 0;
    }
    assertTrue(lifted > 20 && lifted < 180, "both full and partial contact are tried: " + lifted);
  }

  @Test
  void inFullContactTheBrakeFactorHasAClosedForm() {
    // With all three distances h and equal linings: C = 4 h^2 e / (r (h - e)^2).
    double wrap = Math.toRadians(120);
    double e = 0.15 * 0.2 / (1 + 0.2 * 0.2) * 4 * Math.sin(wrap / 2) / (wrap + Math.sin(wrap));
    var brake = new DuoServoStatics(0.15, 0.05, wrap, wrap, 0.12, 0.12, 0.12);
    assertEquals(
        4 * 0.12 * 0.12 * e / (0.15 * (0.12 - e) * (0.12 - e)),
        results(brake, 0.2, 500).value(DuoServoStatics.BRAKE_FACTOR),
        1e-12);
  }

  @Test
  void inReverseTheShoesChangeTheirRoles() {
    var brake = new DuoServoStatics(0.15, 0.05, 1.6, 2.2, 0.1, 0.12, 0.13);
    var mirrored = new DuoServoStatics(0.15, 0.05, 2.2, 1.6, 0.1, 0.12, 0.13);
    Result forwards = results(brake, 0.35, 500);
    assertEquals(
        results(mirrored, 0.35, 500).value(DuoServoStatics.BRAKE_FACTOR),
        forwards.value(DuoServoStatics.BRAKE_FACTOR_REVERSED),
        1e-12);
    assertNotEquals(
        forwards.value(DuoServoStatics.BRAKE_FACTOR),
        forwards.value(DuoServoStatics.BRAKE_FACTOR_REVERSED),
        1e-3);
  }

  @Test
  void itLocksOnceTheDrumsForcePassesThroughTheAnchor() {
    // In full contact: k mu / (1 + mu^2) = a / r, which is a quadratic in mu.
    double wrap = Math.toRadians(120);
    double half = 4 * Math.sin(wrap / 2) / (wrap + Math.sin(wrap)) / (2 * 0.25);
    double locking = half - Math.sqrt(half * half - 1);
    var brake = new DuoServoStatics(0.15, 0.05, wrap, wrap, 0.1, 0.12, 0.25 * 0.15);
    assertEquals(locking, Rating.lockingFriction(brake).orElseThrow(), 1e-9);
    assertTrue(results(brake, locking + 0.01, 500).hasFinding("self-locking"));
    assertFalse(results(brake, locking - 0.01, 500).hasFinding("self-locking"));
  }

  @Test
  void aBrakeThatLocksOnlyInReverseSaysSo() {
    // The long lining has the larger arm, and in reverse it rests on the near anchor.
    Result found =
        results(
            new DuoServoStatics(
                0.125, 0.07, Math.toRadians(160), Math.toRadians(60), 0.085, 0.1, 0.046),
            0.36,
            500);
    assertTrue(found.passed() && found.hasFinding("self-locking-reversed"));
  }

  @Test
  void aShortLiningTipsAtItsFrictionAngle() {
    var brake = new DuoServoStatics(0.15, 0.05, Math.toRadians(40), 2, 0.1, 0.13, 0.13);
    assertEquals(Math.tan(Math.toRadians(20)), Rating.lockingFriction(brake).orElseThrow(), 1e-9);
  }

  @Test
  void theTemplatePassesAndComesBackFromItsFile() {
    Design design =
        Documents.read(
            Documents.bytes(Template.named("duo-servo-brake").create()), "a.brake", Design.class);
    assertEquals(
        Verdict.Kind.PASS, Verdict.of(DesignAnalysis.of(design, Progress.NONE).all()).kind());
  }

  @Test
  void aLinkWithinTheLiningFailsItsCheck() {
    Design design = Template.named("duo-servo-brake").create();
    DesignEdits.apply(design, List.of(new Assignment("link-distance", "122 mm")));
    Check check = DesignAnalysis.of(design, Progress.NONE).all().check("shoe-ends").orElseThrow();
    assertEquals(0.125 - 0.006, check.limit().orElseThrow(), 1e-12);
    assertEquals(Check.Status.FAILED, check.status());
  }
}
