package org.rosin.mechanics.device;

import static java.lang.Math.PI;
import static java.lang.Math.atan;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.rosin.core.InputException;
import org.rosin.core.result.Check;
import org.rosin.core.result.Derivation;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Quantity;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Worksheet;

/** The checks, findings and formulas of each kind of device, against hand calculation. */
class DeviceTest {
  private static final OptionalDouble NONE = OptionalDouble.empty();
  private static final Walls WALLS = new Walls(0.01, 0.005, 0);
  private static final Pad RING = new Pad(true, false, 0.1, 0.2, 2 * PI);
  private static final SymmetricLining ARC = new SymmetricLining(0.2, 0.05, PI / 2);
  private static final double ARC_AREA = 0.01 * (PI / 2 + 1) / 2;
  private static final double ARC_GAIN = 2 * sqrt(2) / (PI / 2 + 1);

  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, 1e-9 * Math.abs(expected));
  }

  private static void assertCheck(Check check, String name, double value, double limit) {
    assertEquals(name, check.name());
    assertClose(value, check.value());
    assertClose(limit, check.limit().orElseThrow());
  }

  private static void assertRefused(String input, String words, Executable action) {
    InputException fault = assertThrows(InputException.class, action);
    assertEquals(input, fault.input());
    assertTrue(fault.getMessage().contains(words), fault::getMessage);
  }

  private static Result results(Statics statics, double mu) {
    return RandomDevices.results(statics, mu, Given.Kind.FORCE, 1000);
  }

  private static String names(Result result) {
    return result.quantities().stream().map(Quantity::name).collect(Collectors.joining(" "));
  }

  private static List<String> codes(Result result) {
    return result.findings().stream().map(Finding::code).toList();
  }

  private static boolean assumes(Result result, String words) {
    return result.assumptions().toString().contains(words);
  }

  private static void assertFormulasHold(Result result) {
    assertFalse(result.derivations().isEmpty());
    for (Derivation one : result.derivations()) {
      double value = result.value(one.quantity());
      assertEquals(value, Pocket.value(one), 1e-9 * Math.abs(value), one::toString);
    }
  }

  private static BandStatics band(double slackArm, double tightArm) {
    var strip = new BandStatics.Strip(0.002, OptionalDouble.of(80e6));
    return new BandStatics(0.2, 0.05, PI, 0, new BandStatics.Lever(0.5, slackArm, tightArm), strip);
  }

  /** From 0 to 180 degrees, where the normal moment is pi a / 2 and the friction's is 2 mu r. */
  private static LongShoeStatics shoes(
      boolean internal, double hinge, boolean equal, double ratio) {
    return new LongShoeStatics(
        internal,
        new HingedLining(0.2, 0.05, hinge, 0, PI),
        List.of(
            new LongShoeStatics.Shoe(true, 0.3, 1), new LongShoeStatics.Shoe(false, 0.3, ratio)),
        equal,
        0);
  }

  private static JawStatics jaws(double jawAngle, double flank) {
    var limits =
        new JawStatics.Allowables(
            OptionalDouble.of(35e6), OptionalDouble.of(20e6), OptionalDouble.of(900));
    return new JawStatics(0.03, 0.05, 0.01, 3, jawAngle, flank, limits);
  }

  @Test
  void everyFormulaGivesItsResult() {
    for (int seed = 1; seed <= 12; seed++) {
      for (Statics device : new RandomDevices(seed).oneOfEach()) {
        var given = new Given(Given.Kind.FORCE, 1234);
        double mu = RandomDevices.safeFriction(device);
        boolean centrifugal = device.actuatedBySpeed();
        assertEquals(device instanceof CentrifugalStatics, centrifugal);
        assertFormulasHold(
            new Rating(
                    device,
                    mu,
                    centrifugal ? new Given(Given.Kind.SPEED, 200) : given,
                    OptionalDouble.of(200),
                    device instanceof DiscStatics ? OptionalDouble.of(0.002) : NONE)
                .explain());
      }
    }
  }

  @Test
  void aDiscGivesPowerAndLinePressure() {
    var rating =
        new Rating(
            new DiscStatics(RING, 2),
            0.4,
            new Given(Given.Kind.TORQUE, 600),
            OptionalDouble.of(50),
            OptionalDouble.of(PI * 0.0008),
            2);
    Result result = rating.explain();
    assertEquals("force friction-radius max-pressure torque power line-pressure", names(result));
    assertClose(30_000, result.value("power"));
    assertClose(5000 / (PI * 0.0008), result.value("line-pressure"));
    assertClose(0.04, rating.pistonDiameter().orElseThrow());
    assertTrue(assumes(result, "Uniform wear"));
    assertFalse(assumes(result, "splines") || assumes(result, "round pad"));
    assertTrue(assumes(results(new DiscStatics(RING, 3), 0.4), "splines"));
    assertEquals(Optional.empty(), Rating.selfLockingCheck(rating.statics(), 0.4));
    assertEquals(NONE, Rating.lockingFriction(rating.statics()));
    assertEquals(7, rating.statics().actuationAt(7, 100));
    assertRefused("inner-radius", "above 0", () -> new Pad(true, false, 0, 0.2, 1));
    assertClose(0.4 / 3, new Pad(false, false, 0, 0.2, 1).frictionRadius());
  }

  @Test
  void aConeSticksBelowItsFrictionAngle() {
    var cone = new ConeStatics(RING, 1, 0.3);
    assertCheck(cone.layout(0.4, WALLS).get(0), "release", 0.3, atan(0.4));
    Result stuck = results(cone, 0.4);
    assertEquals(List.of("cone-sticks"), codes(stuck));
    assertClose(1000 * (0.4 / tan(0.3) - 1), stuck.value("release-force"));
    assertFormulasHold(stuck);
    assertEquals(List.of(), codes(results(cone, 0.3)));
    assertEquals(List.of(), codes(results(cone, tan(0.3))));
  }

  @Test
  void theMoreHeavilyLoadedShoeGivesThePeakPressure() {
    double leading = 300 / (0.01 * (0.08 * PI - 0.16));
    double trailing = 300 / (0.01 * (0.08 * PI + 0.16));
    Result even = results(shoes(true, 0.16, false, 1), 0.4);
    assertClose(leading, even.value("max-pressure"));
    assertClose(1000, even.value("force"));
    assertClose(6 * trailing, results(shoes(true, 0.16, false, 6), 0.4).value("max-pressure"));
    assertClose(
        6 * leading,
        results(shoes(true, 0.16, false, 6).reversed().orElseThrow(), 0.4).value("max-pressure"));
    assertClose(0.16 / (0.08 * PI), shoes(true, 0.16, false, 1).selfEnergising(0.4).orElseThrow());
    assertFalse(assumes(even, "fixed cam"));
    // The cam keeps the sum of the two moments, from which the friction cancels.
    LongShoeStatics cam = shoes(true, 0.16, true, 1);
    assertClose(1 / (0.01 * 0.16 * PI), cam.loading(0.4).peakPressure());
    assertTrue(assumes(results(cam, 0.4), "fixed cam"));
  }

  @Test
  void aHingeLiesOnTheSideOfItsShoes() {
    Check inside = shoes(true, 0.16, false, 1).layout(0.4, WALLS).get(0);
    Check outside = shoes(false, 0.25, false, 1).layout(0.4, WALLS).get(0);
    assertCheck(inside, "hinge-position", 0.16, 0.195);
    assertCheck(outside, "hinge-position", 0.25, 0.205);
    assertEquals(
        List.of(Check.Bound.AT_MOST, Check.Bound.AT_LEAST),
        List.of(inside.bound(), outside.bound()));
    assertEquals(List.of(), codes(results(shoes(true, 0.16, false, 1), 0.4)));
    assertEquals(List.of(), codes(results(shoes(false, 0.25, false, 1), 0.4)));
    Finding wrong = results(shoes(true, 0.2, false, 1), 0.4).findings().get(0);
    assertTrue(wrong.message().toString().contains("not inside the drum"));
    var far = new HingedLining(0.2, 0.05, 0.6, 0.1, 1);
    Result pushedOff =
        results(
            new LongShoeStatics(
                false, far, List.of(new LongShoeStatics.Shoe(true, 1, 1)), false, 0),
            0.4);
    assertEquals(List.of("reversed-energising"), codes(pushedOff));
    assertFormulasHold(pushedOff);
  }

  @Test
  void theLeadingBlockGivesThePeakPressureAndLocksFirst() {
    var blocks = new ShortShoeStatics(ARC, false, 2, 0.5, 0.2, 0.1);
    double peak = 500 / (0.2 - 0.04 * ARC_GAIN) / ARC_AREA;
    assertClose(peak, results(blocks, 0.4).value("max-pressure"));
    assertClose(peak, results(blocks.reversed().orElseThrow(), 0.4).value("max-pressure-1"));
    assertClose(2 / ARC_GAIN, Rating.lockingFriction(blocks).orElseThrow());
    var plain = new SymmetricLining(0.2, Double.NaN, Double.NaN);
    Result one = results(new ShortShoeStatics(plain, false, 1, 0.5, 0.2, 0.1), 0.4);
    assertEquals("force effective-mu normal-force hinge-force shoe-factor torque", names(one));
    assertClose(0.4 * 500 / 0.24 * 0.2, one.value("torque"));
    assertFormulasHold(one);
    assertEquals(
        "force effective-mu normal-force hinge-force shoe-factor max-pressure torque",
        names(results(new ShortShoeStatics(ARC, false, 1, 0.5, 0.2, 0.1), 0.4)));
    assertTrue(new ShortShoeStatics(plain, true, 1, 0.5, 0.2, 0.1).selfLocks(2));
    assertRefused(
        "max-pressure",
        "width",
        () ->
            RandomDevices.results(
                new PivotedShoeStatics(plain, 2), 0.4, Given.Kind.MAX_PRESSURE, 1));
  }

  @Test
  void pivotedShoesMustFitRoundTheDrum() {
    var shoes = new PivotedShoeStatics(ARC, 4);
    assertClose(0.4 * ARC_GAIN, shoes.shoeFactors(0.4).get(0));
    assertClose(1000 / ARC_AREA, results(shoes, 0.4).value("max-pressure"));
    assertRefused("wrap", "at most 72", () -> new PivotedShoeStatics(ARC, 5));
    assertRefused("wrap", "at most 72", () -> new CentrifugalStatics(ARC, 5, 1, 0.1, 1000, 150));
    assertRefused("jaw-angle", "at most 120", () -> jaws(2.1, 0));
  }

  @Test
  void aBandIsStressedByItsTightEnd() {
    double tight = 5000 * exp(0.4 * PI);
    StrengthCheck stress = band(0.1, 0).strength(0.4, 1000).get(0);
    assertCheck(stress.check(), "band-stress", tight / 1e-4, 80e6);
    assertEquals("allowable-band-stress", stress.input());
    Result result = results(band(0.1, 0), 0.4);
    assertEquals(
        "tight-tension slack-tension torque force shoe-factor max-pressure band-stress",
        names(result));
    assertClose(tight / 0.01, result.value("max-pressure"));
    assertClose(
        1000,
        RandomDevices.results(band(0.1, 0), 0.4, Given.Kind.TIGHT_TENSION, tight).value("force"));
  }

  @Test
  void aBandWithNoLeverIsGivenByItsTension() {
    var strip = new BandStatics.Strip(Double.NaN, OptionalDouble.of(80e6));
    for (var lever : List.of(new BandStatics.Lever(0, 0.1, 0), new BandStatics.Lever(0.5, 0, 0))) {
      var bare = new BandStatics(0.2, Double.NaN, PI, 0, lever, strip);
      Result result = RandomDevices.results(bare, 0.4, Given.Kind.TIGHT_TENSION, 1000);
      assertEquals("tight-tension slack-tension torque", names(result));
      assertClose(200 * (1 - exp(-0.4 * PI)), result.value("torque"));
      assertEquals(Optional.empty(), bare.reversed());
      assertEquals(List.of(), bare.shoeFactors(0.4));
      assertEquals("band-thickness", bare.strength(0.4, 1).get(0).input());
      assertEquals(NONE, bare.strength(0.4, 1).get(0).check().limit());
      assertRefused("force", "force-arm", () -> results(bare, 0.4));
    }
    assertRefused(
        "torque",
        "cannot be reached",
        () -> RandomDevices.results(band(0.1, 0), 0, Given.Kind.TORQUE, 1));
  }

  @Test
  void aDifferentialBandLocksWhenItsTightEndOutweighsItsSlackOne() {
    BandStatics band = band(0.1, 0.02);
    assertCheck(
        Rating.selfLockingCheck(band, 0.4).orElseThrow(), "self-locking", 0.2 * exp(0.4 * PI), 1);
    assertClose(5 * exp(-0.4 * PI), band(-0.1, -0.02).selfEnergising(0.4).orElseThrow());
    assertClose(1e6, band(0, 0.02).selfEnergising(0.4).orElseThrow());
    assertEquals(0, Rating.lockingFriction(band(0, 0.02)).orElseThrow());
    Result locked = results(band, 0.52);
    assertEquals("locking-mu", names(locked));
    assertClose(log(5) / PI, locked.value("locking-mu"));
    assertEquals(Finding.Severity.ERROR, locked.findings().get(0).severity());
    assertTrue(results(band, 0.51).passed());
  }

  @Test
  void eachStressOfAJawHasItsOwnAllowable() {
    List<StrengthCheck> checks = jaws(0.9, 0.2).strength(0.1, 6000);
    assertCheck(checks.get(0).check(), "bearing-stress", 2000 / (0.01 * 0.02), 35e6);
    assertCheck(checks.get(1).check(), "root-shear-stress", 2000 / (0.9 * 0.04 * 0.02), 20e6);
    assertCheck(
        checks.get(2).check(),
        "holding-force",
        6000 * (tan(0.2) - 0.1) / (1 + 0.1 * tan(0.2)),
        900);
    JawStatics square = jaws(Double.NaN, 0);
    assertEquals(1, square.strength(0.1, 6000).size());
    assertClose(100, results(square, 0.1).value("release-force"));
    assertFormulasHold(results(square, 0.1));
    assertEquals("torque tangential-force bearing-stress holding-force", names(results(square, 0)));
    assertEquals(
        "torque tangential-force bearing-stress holding-force root-shear-stress",
        names(results(jaws(0.9, 0.2), 0.1)));
  }

  @Test
  void centrifugalShoesPressAboveTheirEngagementSpeed() {
    var clutch = new CentrifugalStatics(ARC, 3, 2, 0.05, 1000, 150);
    Result result = RandomDevices.results(clutch, 0.4, Given.Kind.SPEED, 150);
    assertClose(100, result.value("engagement-speed"));
    assertClose(3 * 0.4 * 1250 * 0.2, result.value("torque"));
    assertClose(1250 / ARC_AREA, result.value("max-pressure"));
    assertClose(1 / ARC_AREA, clutch.loading(0.4).peakPressure());
    assertEquals(List.of(), codes(result));
    Result idle = RandomDevices.results(clutch, 0.4, Given.Kind.SPEED, 99);
    assertEquals(List.of("not-engaged"), codes(idle));
    assertFormulasHold(idle);
  }

  @Test
  void aSpinningRingIsStressedMostAtItsBore() {
    var ring = new SpinningRing(0.1, 0.3, 8000, 0.3);
    assertClose(8000 * 4e4 * (3.3 * 0.09 + 0.7 * 0.01) / 4, ring.hoopStress(200));
    assertClose(8000 * 4e4 * 3.3 * 0.04 / 8, ring.radialStress(200));
    ResultBuilder out = Result.builder();
    ring.explain(new Worksheet(out), 200);
    assertFormulasHold(out.build());
  }
}
