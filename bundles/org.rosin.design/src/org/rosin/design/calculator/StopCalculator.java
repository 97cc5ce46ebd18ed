package org.rosin.design.calculator;

import java.util.List;
import org.rosin.core.InputException;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignKeys;
import org.rosin.mechanics.ResultKeys;
import org.rosin.mechanics.drive.Load;
import org.rosin.model.calculator.Stop;

/** A stop at constant torque, in closed form, referred to the brake shaft. */
final class StopCalculator {
  private StopCalculator() {}

  static Result run(Stop given) {
    double radius = given.getRadius();
    double speed = given.isSetSpeed() ? given.getSpeed() : given.getVelocity() / radius;
    double inertia = inertia(given);
    double weight = given.isLowering() ? given.getMass() * Load.GRAVITY * radius : 0;
    int brakes = given.getBrakes();
    ResultBuilder out =
        Result.builder()
            .assume(
                "The torque is constant from the first instant, and there are no other losses.");
    Worksheet sheet =
        new Worksheet(out)
            .let("n", "Brakes", brakes, Measure.COUNT)
            .let("r", "Radius of the load", radius, Measure.LENGTH)
            .put(DesignKeys.START_SPEED, "Speed of the brake shaft", speed, "omega")
            .put("equivalent-inertia", "Equivalent inertia", inertia, Measure.INERTIA, "J")
            .put("load-torque", "Torque of the weight", weight, Measure.TORQUE, "T_L");
    if (given.isSetTorque() && brakes * given.getTorque() <= weight) {
      return out.add(
              Finding.error(
                      "never-stops",
                      "The load runs away: each brake needs more than {}.",
                      Measure.TORQUE.of(weight / brakes))
                  .at("torque"))
          .build();
    }
    double time = time(given, speed, inertia, weight);
    double torque = (inertia * speed / time + weight) / brakes;
    double energy = torque * speed * time / 2;
    sheet
        .put("time", "Stop time", time, Measure.TIME, "t")
        .put(ResultKeys.TORQUE, "Torque per brake", torque, "T = (J * omega / t + T_L) / n")
        .put(ResultKeys.ENERGY, "Energy per brake", energy, "E = T * omega * t / 2")
        .put(ResultKeys.PEAK_POWER, "Peak power per brake", torque * speed, "P = T * omega");
    if (given.isSetRadius()) {
      sheet
          .put(
              DesignKeys.DISTANCE,
              "Stopping distance",
              speed * radius * time / 2,
              "s = omega * r * t / 2")
          .put(DesignKeys.DECELERATION, "Deceleration", speed * radius / time, "a = omega * r / t");
    }
    if (given.isSetRotorMass()) {
      sheet
          .let("m", "Rotor mass", given.getRotorMass(), Measure.MASS)
          .let("c", "Specific heat", given.getSpecificHeat(), Measure.SPECIFIC_HEAT)
          .put(
              "temperature-rise",
              "Bulk temperature rise",
              energy / (given.getRotorMass() * given.getSpecificHeat()),
              Measure.TEMPERATURE_DIFFERENCE,
              "dT = E / (m * c)");
      out.assume("All the heat goes into the rotor and none is lost during the stop.");
    }
    return out.build();
  }

  private static double time(Stop given, double speed, double inertia, double weight) {
    double velocity = speed * given.getRadius();
    if (given.isSetTime()) {
      return given.getTime();
    }
    if (given.isSetDeceleration()) {
      return velocity / given.getDeceleration();
    }
    return given.isSetDistance()
        ? 2 * given.getDistance() / velocity
        : inertia * speed / (given.getBrakes() * given.getTorque() - weight);
  }

  private static double inertia(Stop given) {
    List<Double> inertias = given.getInertias();
    List<Double> ratios = given.getSpeedRatios();
    if (!ratios.isEmpty() && ratios.size() != inertias.size()) {
      throw new InputException(
          "speed-ratios",
          "has {} values, but inertias has {}. Give one for each.",
          ratios.size(),
          inertias.size());
    }
    double sum = given.getMass() * given.getRadius() * given.getRadius();
    for (int i = 0; i < inertias.size(); i++) {
      sum += inertias.get(i) * (ratios.isEmpty() ? 1 : ratios.get(i) * ratios.get(i));
    }
    if (sum == 0) {
      throw new InputException(
          "inertias", "there is nothing to stop. Give inertias, or mass with radius.");
    }
    return sum;
  }
}
