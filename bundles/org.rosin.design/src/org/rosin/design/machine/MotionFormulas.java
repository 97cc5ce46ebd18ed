package org.rosin.design.machine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rosin.core.result.Derivation;
import org.rosin.core.result.Quantity;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.ResultKey;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignKeys;
import org.rosin.formula.Formula;
import org.rosin.mechanics.ResultKeys;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.mechanics.drive.Load;
import org.rosin.mechanics.drive.Shaft;

/**
 * Closed forms by which a checker can follow the integrated motion. They hold for constant torques
 * and one direction of power in each gear stage, so each is given only where it meets the result.
 */
final class MotionFormulas {
  private static final double TOLERANCE = 1e-6;

  private final DriveTrain train;
  private final ResultBuilder out;
  private final Result found;
  private final Map<String, Quantity> terms = new HashMap<>();
  private final List<String> plainInertias = new ArrayList<>();
  private final List<String> lossyInertias = new ArrayList<>();
  private final List<String> loads = new ArrayList<>();
  private final List<String> loadsAtRest = new ArrayList<>();

  private MotionFormulas(DriveTrain train, ResultBuilder out) {
    this.train = train;
    this.out = out;
    this.found = out.build();
  }

  /** The load side's acceleration under the device's full torque, at the start speed. */
  static double acceleration(DriveTrain train, double torque) {
    return train.load().acceleration(train.speed(), train.isBrake() ? -torque : torque);
  }

  /** Adds formulas for the results that {@code out} holds already. */
  static void add(DriveTrain train, double torque, ResultBuilder out) {
    var formulas = new MotionFormulas(train, out);
    formulas.shaft(train.load(), train.speed(), acceleration(train, torque), 1, 1);
    formulas.offer(DesignKeys.EQUIVALENT_INERTIA, "J", String.join(" + ", formulas.plainInertias));
    formulas.offer(ResultKeys.EFFECTIVE_INERTIA, "J_e", String.join(" + ", formulas.lossyInertias));
    formulas.offer(DesignKeys.HOLDING_LOAD, "T_H", String.join(" + ", formulas.loadsAtRest));
    formulas.offer(DesignKeys.LOAD_TORQUE, "T_L", String.join(" + ", formulas.loads));
    formulas.motion(torque);
  }

  /**
   * Refers a shaft to the device's. A load counts as positive when it works against the device.
   *
   * @param gain the product of the efficiencies on the way, each inverted where the device's side
   *     sends the power
   */
  private void shaft(Shaft shaft, double speed, double acceleration, double ratio, double gain) {
    int k = plainInertias.size();
    String name = "shaft " + shaft.name();
    String over = k == 0 ? "" : " / i_" + k;
    String lossy = gain == 1 ? "" : gain < 1 ? " * eta_" + k : " / eta_" + k;
    let("J_" + k, "Parts and masses on " + name, shaft.inertia(), Measure.INERTIA);
    let("i_" + k, "Reduction to " + name, ratio, Measure.NUMBER);
    let("eta_" + k, "Efficiency to " + name, Math.min(gain, 1 / gain), Measure.NUMBER);
    String squared = k == 0 ? "" : over + "^2";
    plainInertias.add("J_" + k + squared);
    lossyInertias.add("J_" + k + lossy + squared);
    double load = sign() * shaft.loads().stream().mapToDouble(l -> l.resistance(speed)).sum();
    if (load != 0) {
      let("L_" + k, "Load torque on " + name, load, Measure.TORQUE);
      loads.add("L_" + k + lossy + over);
    }
    if (load != 0 && shaft.loads().stream().mapToDouble(Load::atRest).sum() != 0) {
      loadsAtRest.add("L_" + k + over);
    }
    for (Shaft.Gear gear : shaft.gears()) {
      double w = speed / gear.reduction();
      double a = acceleration / gear.reduction();
      double step = gear.shaft().demand(w, a) > 0 ? 1 / gear.efficiency() : gear.efficiency();
      shaft(gear.shaft(), w, a, ratio * gear.reduction(), gain * step);
    }
  }

  private double sign() {
    return train.isBrake() ? -1 : 1;
  }

  private void motion(double torque) {
    let("T", "Torque of the device", torque, Measure.TORQUE);
    let("omega", "Start speed", train.speed(), Measure.ANGULAR_SPEED);
    let("t_d", "Response delay", train.delay(), Measure.TIME);
    let("t_r", "Torque build-up", train.riseTime(), Measure.TIME);
    double load = sign() * train.load().demand(train.speed(), 0);
    if (load < 0) {
      // The load helps, which the result "load-torque" gives as 0.
      let("T_L", "Steady load, which helps", load, Measure.TORQUE);
    }
    String j = found.quantity(ResultKeys.EFFECTIVE_INERTIA).isPresent() ? "J_e" : "J";
    if (train.isBrake()) {
      offer(ResultKeys.SLIP_TIME, "t", "(" + j + " * omega + T * (t_d + t_r / 2)) / (T - T_L)");
      offer(
          DesignKeys.REVOLUTIONS,
          "n",
          "omega * t / (2 * pi) + (T_L * t^2 - T * ((t - t_d - t_r / 2)^2 + t_r^2 / 12)) / (4 * pi * "
              + j
              + ")");
      offer(ResultKeys.ENERGY, "E", j + " * omega^2 / 2 + 2 * pi * n * T_L");
      train
          .travelRadius()
          .ifPresent(radius -> let("r", "Travel for one radian", radius, Measure.LENGTH));
      offer(DesignKeys.DISTANCE, "s", "2 * pi * n * r");
      offer(DesignKeys.DECELERATION, "a", "omega * r / (t - t_d)");
      offer(DesignKeys.PEAK_DECELERATION, "a_max", "(T - T_L) * r / " + j);
    } else {
      offer(
          ResultKeys.SLIP_TIME,
          "t",
          "t_d + t_r * (T + T_L) / (2 * T) + " + j + " * omega / (T - T_L)");
      offer(
          DesignKeys.REVOLUTIONS,
          "n",
          j
              + " * omega^2 / (4 * pi * (T - T_L)) + t_r^2 * (T - T_L)^3 / (48 * pi * "
              + j
              + " * T^2)");
      offer(
          ResultKeys.ENERGY,
          "E",
          "T * omega * (t - t_d - t_r / 2) - " + j + " * omega^2 / 2 - 2 * pi * n * T_L");
    }
  }

  private void let(String symbol, String label, double value, Measure measure) {
    terms.put(symbol, new Quantity(symbol, label, value, measure));
  }

  /** The symbol stands for the result from here on, whether or not the formula holds. */
  private void offer(ResultKey key, String symbol, String text) {
    Quantity result = found.quantity(key).orElse(null);
    if (result == null) {
      return;
    }
    if (!text.isEmpty()) {
      double value =
          Formula.parse(text)
              .evaluate(
                  term ->
                      Optional.ofNullable(terms.get(term)).map(Quantity::value).orElse(Double.NaN));
      if (Math.abs(value - result.value()) <= TOLERANCE * Math.abs(result.value())) {
        out.add(new Derivation(key.name(), symbol, text, terms));
      }
    }
    let(symbol, result.label(), result.value(), result.measure());
  }
}
