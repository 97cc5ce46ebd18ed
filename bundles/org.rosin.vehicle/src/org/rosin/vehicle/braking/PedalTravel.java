package org.rosin.vehicle.braking;

import org.rosin.core.result.Equation;
import org.rosin.core.units.Measure;
import org.rosin.model.vehicle.Split;

/**
 * The stroke that the brakes take from the pedal.
 *
 * @param frontArea of the master cylinder, as is the rear one; 1 for a cable
 * @param bias the front's share on a balance bar
 */
public record PedalTravel(
    Split split, double frontArea, double rearArea, double bias, boolean byCable) {
  /** The stroke of the cylinder that moves furthest. NaN if a brake gives no travel. */
  public double cylinder(Braking braking, double pedalForce) {
    double front = stroke(braking, pedalForce, true);
    double rear = stroke(braking, pedalForce, false);
    // The two pistons of a tandem cylinder stand one behind the other.
    return split == Split.TANDEM && !byCable ? front + rear : Math.max(front, rear);
  }

  public double pedal(Braking braking, double pedalForce) {
    double rod =
        split == Split.BALANCE_BAR
            ? bias * stroke(braking, pedalForce, true)
                + (1 - bias) * stroke(braking, pedalForce, false)
            : cylinder(braking, pedalForce);
    return rod * braking.system().controls().pedal().ratio();
  }

  /**
   * The pedal travel of a tandem cylinder whose larger circuit is empty, so that its piston runs to
   * its end. The two pistons share the stroke as they share the fluid.
   */
  public double withACircuitFailed(
      Braking braking, double pedalForce, double masterStroke, boolean diagonal) {
    double larger = largerShare(braking, pedalForce, diagonal);
    return (larger * masterStroke + (1 - larger) * cylinder(braking, pedalForce))
        * braking.system().controls().pedal().ratio();
  }

  private double largerShare(Braking braking, double pedalForce, boolean diagonal) {
    return diagonal
        ? 0.5
        : Math.max(stroke(braking, pedalForce, true), stroke(braking, pedalForce, false))
            / cylinder(braking, pedalForce);
  }

  public Equation cylinderEquation(Braking braking, double pedalForce) {
    return equation("s_m = " + cylinderFormula(braking, pedalForce), braking, pedalForce);
  }

  public Equation pedalEquation(Braking braking, double pedalForce) {
    String rod =
        split == Split.BALANCE_BAR
            ? "b * s_f + (1 - b) * s_r"
            : cylinderFormula(braking, pedalForce);
    return equation("s_p = i * (" + rod + ")", braking, pedalForce)
        .where("b", "Share of the front on the balance bar", bias, Measure.NUMBER);
  }

  /** That of {@link #withACircuitFailed}. */
  public Equation failedEquation(
      Braking braking, double pedalForce, double masterStroke, boolean diagonal) {
    return equation(
            "s_p = i * (k * s_0 + (1 - k) * (" + cylinderFormula(braking, pedalForce) + "))",
            braking,
            pedalForce)
        .where(
            "k",
            "Share of the stroke that belongs to the empty circuit",
            largerShare(braking, pedalForce, diagonal),
            Measure.NUMBER)
        .where("s_0", "Whole stroke of the master cylinder", masterStroke, Measure.LENGTH);
  }

  private String cylinderFormula(Braking braking, double pedalForce) {
    if (split == Split.TANDEM && !byCable) {
      return "s_f + s_r";
    }
    return stroke(braking, pedalForce, true) >= stroke(braking, pedalForce, false) ? "s_f" : "s_r";
  }

  private Equation equation(String text, Braking braking, double pedalForce) {
    return Equation.of(text)
        .where("i", "Pedal ratio", braking.system().controls().pedal().ratio(), Measure.NUMBER)
        .where(
            "s_f",
            "Stroke that the front brakes take",
            stroke(braking, pedalForce, true),
            Measure.LENGTH)
        .where(
            "s_r",
            "Stroke that the rear brakes take",
            stroke(braking, pedalForce, false),
            Measure.LENGTH);
  }

  private double stroke(Braking braking, double pedalForce, boolean front) {
    double stroke = 0;
    for (int row : braking.system().braked()) {
      if ((row == 0) == front) {
        double one = braking.system().brake(row).displacement(braking.supply(row, pedalForce));
        stroke =
            byCable
                ? Math.max(stroke, one)
                : stroke
                    + one
                        * braking.system().axles().get(row).brakes()
                        / (front ? frontArea : rearArea);
      }
    }
    return stroke;
  }
}
