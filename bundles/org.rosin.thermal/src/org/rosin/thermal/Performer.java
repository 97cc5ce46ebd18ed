package org.rosin.thermal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.rosin.mechanics.PiecewiseLinear;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.mechanics.drive.Slip;

/** Turns the actions of a duty into phases, and runs them. */
final class Performer {
  /** The first step of heating and of cooling is set by these shares of an application's time. */
  private static final double HEATING_SEED = 0.01;

  private static final double COOLING_SEED = 0.1;

  /** Bounds the steps of a build-up that is slow beside the slip at full torque. */
  private static final double RISING_SHARE = 0.03;

  /** Seconds: no application is meshed or paced as if it were longer. */
  private static final double SLOWEST = 600;

  /** Seconds for which a slip may make no headway. */
  private static final double PATIENCE = 30;

  /** Seconds to wait for a start temperature. */
  private static final double LONGEST_WAIT = 1e6;

  final Stepper stepper;
  final double meshTime;
  private final DriveTrain train;
  private final Actuator actuator;
  private final Map<Integer, Double> heldShares = new HashMap<>();

  Performer(Rig rig, Schedule schedule, int fineness) {
    train = rig.train();
    actuator = new Actuator(rig);
    double rise = schedule.initialTemperature() - rig.surroundings().ambient();
    meshTime =
        schedule.steps().stream()
            .mapToDouble(step -> expectedTime(step.action(), rise))
            .min()
            .orElse(SLOWEST);
    Wall wall = Wall.of(rig.pair(), meshTime, fineness);
    double[] rises = new double[wall.rises().length];
    Arrays.fill(rises, rise);
    wall.place(rises);
    stepper =
        new Stepper(rig, wall, fineness, schedule.hotTemperature() - rig.surroundings().ambient());
  }

  /** Roughly how long an action heats, from a surface at this rise. */
  private double expectedTime(Action action, double rise) {
    double pace = 0;
    if (action instanceof Action.Press press) {
      var point = new Point();
      point.fast = press.speed();
      point.surface = rise;
      actuator.press(point, press.share());
      accelerate(point);
      pace = Math.abs(point.slipRate()) / (press.speed() - press.endSlip());
    } else if (action instanceof Action.Decelerate stop) {
      pace = stop.deceleration() / (stop.speed() - stop.endSpeed());
    } else if (action instanceof Action.Drag drag) {
      pace = 1 / drag.duration();
    } else if (action instanceof Action.Replay replay) {
      // A history may hold many applications.
      pace = Math.max(1, 1 / (replay.times()[replay.times().length - 1] - replay.times()[0]));
    }
    return 1 / (pace + 1 / SLOWEST);
  }

  /** Runs the action of the step with this index, and returns what ended it badly. */
  Optional<Trouble.Kind> perform(Action action, int index, Tally tally) {
    boolean ended = true;
    if (action instanceof Action.Press press) {
      ended = slip(press, (point, ramp) -> actuator.press(point, ramp * press.share()), tally);
    } else if (action instanceof Action.Decelerate stop) {
      ended = decelerate(stop, index, tally);
    } else if (action instanceof Action.Drag drag) {
      ended = drag(drag, tally);
    } else if (action instanceof Action.Replay replay) {
      ended = replay(replay, tally);
    }
    if (locks(tally.highestMu) || (!ended && locks(stepper.now.mu))) {
      return Optional.of(Trouble.Kind.SELF_LOCKS);
    }
    if (!ended && stepper.gaveUp) {
      return Optional.of(Trouble.Kind.UNRESOLVED);
    }
    if (!ended) {
      boolean lost = action instanceof Action.Drag;
      return Optional.of(lost ? Trouble.Kind.TORQUE_LOST : Trouble.Kind.ENDLESS_SLIP);
    }
    boolean stalls =
        action instanceof Action.Press press
            && !train.isBrake()
            && stepper.now.slow < 1e-9 * press.speed();
    return stalls ? Optional.of(Trouble.Kind.DRIVER_STALLS) : Optional.empty();
  }

  boolean locks(double mu) {
    return actuator.locks(mu);
  }

  private boolean decelerate(Action.Decelerate stop, int index, Tally tally) {
    var press = new Action.Press(stop.speed(), stop.endSpeed(), stop.share());
    Double held = heldShares.get(index);
    if (held != null) {
      return slip(press, (point, ramp) -> actuator.press(point, ramp * held), tally);
    }
    boolean ended =
        slip(
            press,
            (point, ramp) -> {
              double torque = Math.max(0, -train.load().demand(point.fast, -stop.deceleration()));
              actuator.hold(point, ramp * torque, ramp * stop.share());
            },
            tally);
    double acted = stepper.now.time - train.delay();
    if (stop.thenHeld() && acted > 0) {
      double ramping = Math.min(acted, train.riseTime());
      double rampTime =
          acted - ramping + (ramping > 0 ? ramping * ramping / (2 * train.riseTime()) : 0);
      heldShares.put(index, tally.shareTime() / rampTime);
    }
    return ended;
  }

  /**
   * Delay, build-up and full torque; {@code control} sets the torque for a share of the build-up.
   */
  private boolean slip(Action.Press press, ObjDoubleConsumer<Point> control, Tally tally) {
    double delay = train.delay();
    double full = delay + train.riseTime();
    double span = press.speed() - press.endSlip();
    double expected = expectedTime(press, stepper.wall.rises()[0]);
    double seed = HEATING_SEED * expected;
    ToDoubleFunction<Point> gap = point -> point.slip() - press.endSlip();
    Predicate<Point> locks = point -> locks(point.mu);
    stepper.reset(0, press.speed(), 0);
    Stepper.End end =
        stepper.run(
            new Phase(moving(control, t -> 0), 0, 4 * delay, span, gap, p -> false), delay, tally);
    if (end == Stepper.End.ELAPSED) {
      Consumer<Point> rising = moving(control, t -> Math.max(0, t - delay) / train.riseTime());
      double longest = RISING_SHARE * (train.riseTime() + 3 * expected);
      end = stepper.run(new Phase(rising, delay, seed, longest, span, gap, locks), full, tally);
    }
    if (end == Stepper.End.ELAPSED) {
      // An engine may run up from idle before its clutch catches it.
      double runaway = train.isBrake() ? 1.5 * stepper.now.slip() : Double.POSITIVE_INFINITY;
      Predicate<Point> endless =
          point ->
              gap.applyAsDouble(point) > -point.slipRate() * Slip.LONGEST
                  && (point.slip() > runaway || point.time > full + PATIENCE);
      var phase = new Phase(moving(control, t -> 1), delay, seed, span, gap, locks.or(endless));
      end = stepper.run(phase, full + Slip.LONGEST, tally);
    }
    return end == Stepper.End.REACHED;
  }

  private Consumer<Point> moving(ObjDoubleConsumer<Point> control, DoubleUnaryOperator ramp) {
    return point -> {
      control.accept(point, ramp.applyAsDouble(point.time));
      double transmitted = train.transmitted(point.fast, point.torque);
      point.saturated |= transmitted < point.torque;
      point.torque = transmitted;
      accelerate(point);
    };
  }

  private void accelerate(Point point) {
    point.fastRate = train.fastAcceleration(point.fast, point.torque);
    point.slowRate = train.slowAcceleration(point.slow, point.torque);
  }

  private boolean drag(Action.Drag drag, Tally tally) {
    Consumer<Point> load =
        point -> {
          if (drag.torque().isPresent()) {
            actuator.hold(point, drag.torque().getAsDouble(), drag.share());
          } else {
            actuator.press(point, drag.share());
          }
          point.fastRate = 0;
          point.slowRate = 0;
        };
    stepper.reset(0, drag.speed(), drag.slowSpeed());
    double seed = HEATING_SEED * expectedTime(drag, 0);
    var phase = new Phase(load, 0, seed, 0, p -> 1, p -> p.saturated || locks(p.mu));
    return stepper.run(phase, drag.duration(), tally) == Stepper.End.ELAPSED && !tally.saturated;
  }

  private boolean replay(Action.Replay log, Tally tally) {
    double[] times = log.times();
    var share = new PiecewiseLinear(times, log.shares());
    for (int i = 1; i < times.length; i++) {
      double length = times[i] - times[i - 1];
      double rate = (log.speeds()[i] - log.speeds()[i - 1]) / length;
      Consumer<Point> load =
          point -> {
            actuator.press(point, share.applyAsDouble(point.time));
            point.fastRate = rate;
            point.slowRate = 0;
          };
      stepper.reset(times[i - 1], log.speeds()[i - 1], 0);
      // Samples closer than the mesh resolves take one step each.
      double seed = meshTime * (HEATING_SEED + 0.3 / (1 + 30 * length / meshTime));
      if (stepper.run(Phase.timed(load, times[i - 1], seed), times[i], tally)
          != Stepper.End.ELAPSED) {
        return false;
      }
    }
    return true;
  }

  void rest(double duration, double speed, Tally tally) {
    stepper.run(idle(speed, point -> 1), duration, tally);
  }

  /** Cools until the bulk has this rise, and tells whether it gets there. */
  boolean coolTo(double rise, double speed, Tally tally) {
    if (stepper.wall.bulk() <= rise + 1e-9) {
      return rise >= 0;
    }
    return rise > 0
        && stepper.run(idle(speed, point -> point.bulk - rise), LONGEST_WAIT, tally)
            == Stepper.End.REACHED;
  }

  private Phase idle(double speed, ToDoubleFunction<Point> gap) {
    stepper.reset(0, speed, train.isBrake() ? 0 : speed);
    Consumer<Point> load =
        point -> {
          point.share = 0;
          point.torque = 0;
          point.fastRate = 0;
          point.slowRate = 0;
          point.saturated = false;
        };
    return new Phase(load, 0, COOLING_SEED * meshTime, 0, gap, point -> false);
  }
}
