package org.rosin.vehicle.braking;

import java.util.Optional;
import org.rosin.core.result.Check;

/**
 * One axle, or several that are alike.
 *
 * @param id starts the names of its results and checks: "front", "axle-2", "rear"
 * @param brakes on all axles of the row
 * @param brakeRadius the distance that the vehicle moves for one radian of the brake
 * @param driven whether an engine brake acts through it
 * @param parkingForce the actuating force of each brake when parked; 0 without a parking brake
 */
public record AxleRow(
    String id,
    int count,
    int brakes,
    double tyreRadius,
    double brakeRadius,
    double parkingForce,
    boolean driven,
    Optional<WheelBrake> brake) {
  /** "Front", "Axle 2" or "Rear". */
  public String label() {
    return Character.toUpperCase(id.charAt(0)) + id.substring(1).replace('-', ' ');
  }

  /** A check of one brake, under the name of this row. */
  public Check own(Check check) {
    return check.named(id + "-" + check.name(), label(check.label()));
  }

  /** "Front: lining pressure". */
  public String label(String figure) {
    return label() + ": " + Character.toLowerCase(figure.charAt(0)) + figure.substring(1);
  }

  /** The braking force of the whole row at the road, for each actuating force of one brake. */
  double gain(double mu) {
    return brake.map(one -> brakes * one.torquePerForce(mu) / brakeRadius).orElse(0.0);
  }

  double actuatingForce(double supply) {
    return brake.isPresent() ? brake.get().forceAt(supply) : 0;
  }
}
