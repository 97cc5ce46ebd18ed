package org.rosin.vehicle.braking;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.rosin.core.result.Equation;
import org.rosin.core.units.Measure;

/** The parking brake on a grade. */
public final class Parking {
  /** In rad. No search goes beyond it. */
  private static final double STEEPEST = Math.atan(10);

  private Parking() {}

  /**
   * The steepest grade on which the vehicle stands, facing up or down. Each axle holds what its
   * brakes give at their lowest static friction, or what its tyres grip if that is less.
   *
   * @param share of the stated parking forces
   */
  public static double steepestGrade(BrakeSystem system, LoadState loading, double share) {
    return Math.min(steepest(system, loading, share, 1), steepest(system, loading, share, -1));
  }

  /** A grade is the rise over the level distance. */
  public static Equation equation(LoadState loading, double grade) {
    return Equation.of("G = F / sqrt(W^2 - F^2)")
        .where(
            "F",
            "Force along the road that the brakes and tyres hold",
            loading.weight() * Math.sin(Math.atan(grade)),
            Measure.FORCE)
        .where("W", "Weight", loading.weight(), Measure.FORCE);
  }

  private static double steepest(
      BrakeSystem system, LoadState loading, double share, int facingDown) {
    UnivariateFunction reserve =
        slope -> {
          double pull = loading.weight() * Math.sin(slope);
          double[] loads = loading.loads(system.chassis(), facingDown * pull, 0, slope);
          double held = 0;
          for (int row : system.braked()) {
            AxleRow axle = system.axles().get(row);
            double brakes =
                share
                    * axle.parkingForce()
                    * axle.brakes()
                    * system.brake(row).holdingTorquePerForce()
                    / axle.brakeRadius();
            held += Math.min(brakes, system.chassis().grip() * Math.max(0, loads[row]));
          }
          // A vehicle with an axle in the air does not stand.
          return Math.min(held - pull, Arrays.stream(loads).min().orElseThrow());
        };
    return Math.tan(
        reserve.value(STEEPEST) >= 0
            ? STEEPEST
            : new BrentSolver(1e-13, 1e-13, 0).solve(200, reserve, 0, STEEPEST));
  }
}
