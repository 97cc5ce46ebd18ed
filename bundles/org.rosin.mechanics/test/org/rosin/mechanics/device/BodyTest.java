package org.rosin.mechanics.device;

import static java.lang.Math.PI;
import static java.lang.Math.atan;
import static java.lang.Math.pow;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.rosin.core.InputException;
import org.rosin.mechanics.device.Contact.Form;

/** The solids and rubbing surfaces of the devices, by elementary geometry. */
class BodyTest {
  private static final Walls WALLS = new Walls(0.01, 0.004, 0);
  private static final Pad HALF = new Pad(true, false, 0.1, 0.2, PI);
  private static final double RING = PI * 0.03;
  private static final SymmetricLining ARC = new SymmetricLining(0.2, 0.05, 1.2);

  private static void assertBody(
      Body body, double inner, double outer, double metal, double lining, double envelope) {
    assertArrayEquals(
        new double[] {
          inner, outer, metal, lining, envelope, metal * (inner * inner + outer * outer) / 2
        },
        new double[] {
          body.innerRadius(),
          body.outerRadius(),
          body.metalVolume(),
          body.liningVolume(),
          body.envelope(),
          body.polarMoment()
        },
        1e-12);
  }

  private static void assertContact(
      Statics device, Form form, double width, double swept, double lining, double depth) {
    Contact contact = device.contact(WALLS).orElseThrow();
    assertEquals(form, contact.form());
    assertArrayEquals(
        new double[] {width, swept, lining, depth, 0.004},
        new double[] {
          contact.width(),
          contact.sweptArea(),
          contact.liningArea(),
          contact.metalDepth(),
          contact.liningThickness()
        },
        1e-12);
  }

  private static void assertDrum(Statics device, boolean inside, double arc) {
    double inner = inside ? 0.2 : 0.19;
    double metal = 2 * PI * (inner + 0.005) * 0.01 * 0.05;
    double lining = arc * (inside ? 0.198 : 0.202) * 0.004 * 0.05;
    double envelope = PI * pow(inside ? 0.21 : 0.204, 2) * 0.05;
    assertBody(device.body(WALLS), inner, inner + 0.01, metal, lining, envelope);
    Form form = inside ? Form.DRUM_LINED_INSIDE : Form.DRUM_LINED_OUTSIDE;
    assertContact(device, form, 0.05, 0.02 * PI, arc * 0.01, metal / (0.02 * PI));
  }

  @Test
  void twoFacesShareOnePlate() {
    var pack = new DiscStatics(HALF, 6);
    assertBody(pack.body(WALLS), 0.1, 0.2, 0.03 * RING, 3 * RING * 0.004, PI * 0.04 * 0.054);
    assertContact(pack, Form.PACK, 0.1, 6 * RING, 3 * RING, 0.005);
    assertContact(new DiscStatics(HALF, 2), Form.SOLID_DISC, 0.1, 2 * RING, RING, 0.005);
    assertContact(new DiscStatics(HALF, 1), Form.SOLID_DISC, 0.1, RING, RING / 2, 0.01);
    var vented = new Walls(0.028, 0.01, 0.01);
    assertEquals(Form.VENTED_DISC, new DiscStatics(HALF, 2).contact(vented).orElseThrow().form());
    assertEquals(0.009, vented.thinnestMetal(), 1e-15);
    assertEquals(0.01, WALLS.thinnestMetal());
  }

  @Test
  void pvIsHighestWhereThePressureLawPutsIt() {
    assertEquals(0.1, new DiscStatics(HALF, 2).contact(WALLS).orElseThrow().pvRadius());
    var fresh = new Pad(false, false, 0.1, 0.2, PI);
    assertEquals(0.2, new DiscStatics(fresh, 2).contact(WALLS).orElseThrow().pvRadius());
  }

  /** The half-angle is that of the 3-4-5 triangle; the volume follows from Pappus's theorem. */
  @Test
  void aConeIsAWallTurnedAboutItsAxis() {
    var cone = new ConeStatics(HALF, 2, atan(0.75));
    double slant = 0.1 / 0.6;
    double swept = 2 * RING / 0.6;
    double metal = 2 * 2 * PI * 0.154 * slant * 0.01;
    double envelope = 2 * PI * 0.208 * 0.208 * (0.8 * slant + 0.6 * 0.014);
    assertBody(cone.body(WALLS), 0.104, 0.204, metal, swept / 2 * 0.004, envelope);
    assertContact(cone, Form.CONE, slant, swept, swept / 2, metal / swept);
  }

  @Test
  void aDrumsRimLiesOnTheOtherSideOfItsLining() {
    assertDrum(new PivotedShoeStatics(ARC, 2), false, 2.4);
    assertDrum(new ShortShoeStatics(ARC, true, 2, 0.5, 0.2, 0.1), false, 2.4);
    assertDrum(new CentrifugalStatics(ARC, 3, 1, 0.1, 100, 100), true, 3.6);
    var strip = new BandStatics.Strip(0.002, OptionalDouble.empty());
    assertDrum(new BandStatics(0.2, 0.05, 4, 0, new BandStatics.Lever(1, 1, 0), strip), false, 4);
    var shoe = new LongShoeStatics.Shoe(true, 0.3, 1);
    var lining = new HingedLining(0.2, 0.05, 0.16, 0.3, 2);
    assertDrum(new LongShoeStatics(true, lining, List.of(shoe, shoe), false, 0), true, 3.4);
  }

  @Test
  void aWallMustFitInsideTheDrum() {
    var outside = new PivotedShoeStatics(ARC, 2);
    var inside = new CentrifugalStatics(ARC, 3, 1, 0.1, 100, 100);
    assertEquals(0, outside.body(new Walls(0.2, 0.3, 0)).innerRadius());
    assertEquals(0.5, inside.body(new Walls(0.3, 0.19, 0)).outerRadius(), 1e-15);
    assertEquals(
        "rotor-thickness",
        assertThrows(InputException.class, () -> outside.body(new Walls(0.21, 0.01, 0))).input());
    assertEquals(
        "lining-thickness",
        assertThrows(InputException.class, () -> inside.body(new Walls(0.01, 0.2, 0))).input());
  }

  @Test
  void jawsAreTwoHubsAndOneRingOfTeeth() {
    OptionalDouble none = OptionalDouble.empty();
    var jaws = new JawStatics(0.1, 0.2, 0.03, 2, 1, 0, new JawStatics.Allowables(none, none, none));
    assertBody(jaws.body(WALLS), 0.1, 0.2, RING * 0.05, 0, PI * 0.04 * 0.05);
    assertEquals(Optional.empty(), jaws.contact(WALLS));
  }
}
