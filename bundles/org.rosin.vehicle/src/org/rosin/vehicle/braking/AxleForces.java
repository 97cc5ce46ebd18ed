package org.rosin.vehicle.braking;

/**
 * The forces on each row of axles at one instant. The arrays are never changed.
 *
 * @param brakes the brakes' torque over their radius
 * @param tyres the braking force at the road: that of the brakes and the engine, less what slows
 *     the wheels
 * @param loads normal to the road; negative if the axle lifts
 * @param failure says how many wheels of each row brake
 */
public record AxleForces(
    double deceleration, double[] brakes, double[] tyres, double[] loads, Failure failure) {
  /** The braking force over the load, on the wheels that brake. It is infinite if they lift. */
  public double adhesion(int row) {
    if (loads[row] <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    return used(row) / loads[row];
  }

  /** The force of a row if all its wheels braked as those do that work. */
  double used(int row) {
    return failure.working(row) > 0 ? Math.max(0, tyres[row]) / failure.working(row) : 0;
  }

  /** The row that uses the most adhesion; the first of equals. */
  public int nearestToLock() {
    return highestFrom(0);
  }

  /** The highest adhesion that an axle behind the first uses. There must be one. */
  public double rearAdhesion() {
    return adhesion(rearNearestToLock());
  }

  int rearNearestToLock() {
    return highestFrom(1);
  }

  private int highestFrom(int first) {
    int highest = first;
    for (int row = first + 1; row < loads.length; row++) {
      highest = adhesion(row) > adhesion(highest) ? row : highest;
    }
    return highest;
  }

  /** The largest force by which a row exceeds its grip. It is continuous where an axle lifts. */
  double excess(double grip) {
    double most = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < loads.length; row++) {

      most = Math.max(most, used(row) - grip * loads[row]);
    }
    return most;
  }

  public double brakeForce() {
    return sum(brakes);
  }

  public double tyreForce() {
    return sum(tyres);
  }

  public static double sum(double[] forces) {
    double sum = 0;
    for (double force : forces) {
      sum += force;
    }
    return sum;
  }
}
