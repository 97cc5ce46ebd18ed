package org.rosin.design.standard;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosin.core.units.Numbers;
import org.rosin.mechanics.device.ShortShoeStatics;
import org.rosin.mechanics.device.SymmetricLining;
import org.rosin.model.actuator.Actuator;
import org.rosin.model.actuator.ReleaseKind;
import org.rosin.model.design.Design;
import org.rosin.model.device.ShortShoe;
import org.rosin.model.input.Assignment;

/**
 * A drum brake after DIN 15435 with one of the thrusters that it is sold with. All values are in
 * SI. {@link #SOURCE} says where they come from, and {@link #RECALLED} what was not seen there.
 *
 * @param highestTorque the catalogue's, at {@link #CATALOGUE_MU}; the spring can be set lower
 */
public record ThrusterBrakeSize(Drum drum, Thruster thruster, double highestTorque) {
  public static final String SOURCE =
      "The sizes, thrusters and torques were seen in a transcription of the SIBRE TE catalogue. They are second hand, and were not checked against DIN 15435.";
  public static final String RECALLED =
      "That its two widths are those of the drum and the shoe, and the shoe's arc of 70°, are recalled and unverified.";

  public static final String ASSUMED =
      "The levers, the spring, the clearance and the thicknesses are Rosin's own. They give the catalogue's torque, and let the thruster release it. Replace them with your maker's figures.";

  public static final double CATALOGUE_MU = 0.4;

  /** Recalled, unverified. */
  public static final double WRAP = Math.toRadians(70);

  // Rosin's own proportions. Lengths are in m.
  private static final double EFFICIENCY = 0.9;
  private static final double RELEASE_RATIO = 2.2;
  private static final double RISE_ON_RELEASE = 0.08;
  private static final double RELEASE_RESERVE = 1.12;
  private static final double CLEARANCE = 0.6e-3;
  private static final double WEAR = 0.3e-3;

  /**
   * A size of drum.
   *
   * @param axisHeight from the underside of the base to the shaft
   */
  public record Drum(double diameter, double width, double shoeWidth, double axisHeight) {}

  /** An electrohydraulic thruster, with its lifting force and its electrical power. */
  public record Thruster(String name, double force, double stroke, double power) {}

  private static final List<Thruster> THRUSTERS =
      List.of(
          new Thruster("Ed 23/5", 220, 0.05, 165),
          new Thruster("Ed 30/5", 300, 0.05, 200),
          new Thruster("Ed 50/6", 500, 0.06, 210),
          new Thruster("Ed 80/6", 800, 0.06, 330),
          new Thruster("Ed 121/6", 1250, 0.06, 330),
          new Thruster("Ed 201/6", 2000, 0.06, 450),
          new Thruster("Ed 301/6", 3000, 0.06, 500));

  private static final List<ThrusterBrakeSize> ALL =
      Stream.of(
              row(new Drum(0.200, 0.075, 0.070, 0.160), 300, 400),
              row(new Drum(0.250, 0.095, 0.090, 0.190), 325, 450, 850),
              row(new Drum(0.315, 0.118, 0.110, 0.230), 420, 550, 1050, 1700),
              row(new Drum(0.400, 0.150, 0.140, 0.280), 0, 575, 1100, 1800, 2750),
              row(new Drum(0.500, 0.190, 0.180, 0.340), 0, 0, 1400, 2200, 3400, 5400),
              row(new Drum(0.630, 0.236, 0.225, 0.420), 0, 0, 0, 0, 3300, 5500, 8200),
              row(new Drum(0.710, 0.265, 0.255, 0.470), 0, 0, 0, 0, 3800, 6300, 9400))
          .flatMap(List::stream)
          .toList();

  /** One torque for each thruster in turn; 0 where the drum is not sold with it. */
  private static List<ThrusterBrakeSize> row(Drum drum, double... torques) {
    return IntStream.range(0, torques.length)
        .filter(i -> torques[i] > 0)
        .mapToObj(i -> new ThrusterBrakeSize(drum, THRUSTERS.get(i), torques[i]))
        .toList();
  }

  /** Whether a design has blocks that a thruster releases. */
  public static boolean isKindOf(Design design) {
    Actuator actuator = design.getActuator();
    return design.getDevice() instanceof ShortShoe
        && actuator != null
        && actuator.getRelease() == ReleaseKind.THRUSTER;
  }

  /** By rising drum diameter, and then by rising thruster force. */
  public static List<ThrusterBrakeSize> all() {
    return ALL;
  }

  /** The inputs of the brake with its spring set to the highest torque. */
  public List<Assignment> inputs() {
    return inputs(highestTorque);
  }

  /**
   * The inputs of the device and its actuator, for {@code DesignEdits.apply}. {@link #ASSUMED} says
   * which of them are not from the catalogue.
   *
   * @param torque that the spring is set to give with a new lining, at {@link #CATALOGUE_MU}
   */
  public List<Assignment> inputs(double torque) {
    double radius = drum.diameter / 2;
    double normalArm = Numbers.round(drum.axisHeight - 0.3 * radius, 3);
    double forceArm = Numbers.round(normalArm + 1.45 * radius, 3);
    var statics =
        new ShortShoeStatics(
            new SymmetricLining(radius, drum.shoeWidth, WRAP), true, 2, forceArm, normalArm, 0);
    double torquePerSpringForce = statics.loading(CATALOGUE_MU).torque() * EFFICIENCY;
    double fullForce =
        thruster.force * RELEASE_RATIO * EFFICIENCY / ((1 + RISE_ON_RELEASE) * RELEASE_RESERVE);
    double ratio = Numbers.round(highestTorque / (torquePerSpringForce * fullForce), 3);
    double lift = CLEARANCE * statics.travel(CATALOGUE_MU).orElseThrow() * ratio;
    return Stream.of(
            "device=short-shoe",
            "shoe=leading",
            "shoes=2",
            "radius=" + radius + " m",
            "wrap=" + WRAP + " rad",
            "width=" + drum.shoeWidth + " m",
            "normal-arm=" + normalArm + " m",
            "friction-arm=0",
            "force-arm=" + forceArm + " m",
            "rotor-thickness=" + Math.round(2 + 40 * drum.diameter) + " mm",
            "lining-thickness=" + Math.round(2 + 25 * drum.diameter) + " mm",
            "actuator=springs",
            "actuator.springs=1",
            "actuator.spring-force="
                + Numbers.round(torque / (torquePerSpringForce * ratio), 4)
                + " N",
            "actuator.spring-rate=" + Numbers.round(RISE_ON_RELEASE * fullForce / lift, 3) + " N/m",
            "actuator.linkage-ratio=" + ratio,
            "actuator.linkage-efficiency=" + 100 * EFFICIENCY + " %",
            "actuator.release=thruster",
            "actuator.release-force=" + thruster.force + " N",
            "actuator.release-stroke=" + thruster.stroke + " m",
            "actuator.release-ratio=" + RELEASE_RATIO,
            "actuator.clearance=" + CLEARANCE + " m",
            "actuator.wear=" + WEAR + " m")
        .map(Assignment::parse)
        .toList();
  }

  /** As it is ordered: "315 with Ed 50/6". */
  public String name() {
    return Math.round(drum.diameter * 1000) + " with " + thruster.name;
  }
}
