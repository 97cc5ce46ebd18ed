package org.rosin.vehicle.braking;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.rosin.core.result.Equation;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.mechanics.PiecewiseLinear;

/**
 * A stop on a level road, at constant friction and with no wheel locked.
 *
 * @param distance from the command to brake; infinite if the vehicle does not stop
 * @param deceleration the mean fully developed one: over the distance from 80 % to 10 % of the
 *     velocity
 * @param buildUp the motion when the brakes reach their full force
 * @param inertia the mass, with that of the rotating parts
 */
public record Stop(double distance, double deceleration, Motion buildUp, double inertia) {
  private static final int BUILD_UP_STEPS = 20;
  private static final int INTERVALS = 32;

  /** Velocities at which the best force is found where downforce changes it. */
  private static final int NODES = 9;

  /** With the pedal force that brakes best at each velocity, up to a limit. */
  public static Stop best(Braking braking, double pedalLimit, double velocity) {
    return of(braking, velocity, at -> braking.best(pedalLimit, at).brakeForce());
  }

  /** With every axle at its grip, which no brake system can beat. */
  public static Stop ideal(Braking braking, double velocity) {
    return of(braking, velocity, at -> braking.allAtGrip(at).brakeForce());
  }

  /** The best stop with fade, at no more than the pedal force of the best cold stop. */
  public static Fade fade(Braking cold, Braking hot, double pedalLimit, double velocity) {
    double force =
        cold.system().controls().separateLevers()
            ? pedalLimit
            : cold.bestForce(pedalLimit, velocity);
    return new Fade(
        best(cold, pedalLimit, velocity).deceleration, best(hot, force, velocity).deceleration);
  }

  /** The decelerations of a cold and a hot stop. */
  public record Fade(double cold, double hot) {
    public Amount share() {
      return Measure.PERCENT.of(hot / cold);
    }

    public Equation equation() {
      return Equation.of("k = a_h / a_c")
          .where("a_h", "Hot deceleration", hot, Measure.ACCELERATION)
          .where("a_c", "Cold deceleration", cold, Measure.ACCELERATION);
    }
  }

  public Equation distanceEquation() {
    double square = buildUp.velocity * buildUp.velocity;
    return withMass(
            "s = s_1 + m * v_1^2 / (2 * F)", inertia * square / (2 * (distance - buildUp.distance)))
        .where(
            "s_1", "Distance during the delay and the build-up", buildUp.distance, Measure.DISTANCE)
        .where("v_1", "Velocity after the build-up", buildUp.velocity, Measure.VELOCITY);
  }

  public Equation decelerationEquation() {
    return withMass("a = F / m", inertia * deceleration);
  }

  private Equation withMass(String text, double force) {
    return Equation.of(text)
        .where("m", "Mass, with that of the rotating parts", inertia, Measure.MASS)
        .where(
            "F",
            "Mean force of the brakes, rolling and air, with no wheel locked",
            force,
            Measure.FORCE);
  }

  private static Stop of(Braking braking, double start, DoubleUnaryOperator brakeForce) {
    Chassis chassis = braking.system().chassis();
    // Drag and downforce are linear in the square of the velocity.
    double[] squares = new double[chassis.hasDownforce() ? NODES : 2];
    Arrays.setAll(squares, i -> start * start * i / (squares.length - 1));
    var force =
        new PiecewiseLinear(
            squares,
            Arrays.stream(squares)
                .map(square -> brakeForce.applyAsDouble(Math.sqrt(square)))
                .toArray());
    DoubleBinaryOperator deceleration =
        (share, velocity) ->
            (share * force.applyAsDouble(velocity * velocity)
                    + chassis.resisting(braking.loading().mass(), velocity, 0))
                / braking.inertia();
    var motion =
        new Motion(start, 0)
            .after(chassis.delay(), (share, velocity) -> deceleration.applyAsDouble(0, velocity))
            .after(chassis.riseTime(), deceleration);
    double high = 0.8 * start;
    double low = 0.1 * start;
    return new Stop(
        motion.distance + distance(deceleration, 0, motion.velocity),
        (high * high - low * low) / (2 * distance(deceleration, low, high)),
        motion,
        braking.inertia());
  }

  /** At full force, by Simpson's rule on ds = d(v^2) / (2 a). */
  private static double distance(DoubleBinaryOperator deceleration, double from, double to) {
    double step = (to * to - from * from) / INTERVALS;
    double sum = 0;
    for (int i = 0; step > 0 && i <= INTERVALS; i++) {
      double at = deceleration.applyAsDouble(1, Math.sqrt(from * from + i * step));
      if (!(at > 0)) {
        return Double.POSITIVE_INFINITY;
      }
      sum += (i == 0 || i == INTERVALS ? 1 : 2 + 2 * (i % 2)) / (2 * at);
    }
    return sum * step / 3;
  }

  record Motion(double velocity, double distance) {
    /**
     * By the midpoint rule. The deceleration takes the share of the time that has passed, and the
     * velocity.
     */
    Motion after(double duration, DoubleBinaryOperator deceleration) {
      double step = duration / BUILD_UP_STEPS;
      double now = velocity;
      double covered = distance;
      for (int i = 0; duration > 0 && now > 0 && i < BUILD_UP_STEPS; i++) {
        double middle = (i + 0.5) / BUILD_UP_STEPS;
        double slowing =
            deceleration.applyAsDouble(
                middle, Math.max(0, now - step / 2 * deceleration.applyAsDouble(middle, now)));
        double time = slowing * step > now ? now / slowing : step;
        covered += time * (now - slowing * time / 2);
        now = time < step ? 0 : now - slowing * step;
      }
      return new Motion(now, covered);
    }
  }
}
