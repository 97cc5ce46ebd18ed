package org.rosin.thermal;

/**
 * Integrates motion and conduction together. The size of a step is a continuous function of the
 * state, with no error control to switch it, so results are smooth in the inputs.
 */
final class Stepper {
  private static final double TOLERANCE = 1e-11;
  private static final double NUDGE = 1e-7;

  /** In one phase; an ordinary one takes a few dozen. */
  private static final int MOST_ATTEMPTS = 2000;

  // The largest step: as a share of the time since the origin, of the span of speed, and of the
  // time constant of cooling; and in kelvins.
  private static final double HEATING_GROWTH = 0.45;
  private static final double COOLING_GROWTH = 0.9;
  private static final double SPEED_SHARE = 1.0 / 14;
  private static final double COOLING_SHARE = 0.2;
  private static final double KELVINS = 40;

  /** Why a phase ended. */
  enum End {
    ELAPSED,
    REACHED,
    HOPELESS
  }

  final Wall wall;
  Point now = new Point();
  Observer observer = Observer.NONE;

  /** The time since the start of the duty. */
  double clock;

  /** Whether the latest phase could not be resolved. */
  boolean gaveUp;

  /** The time for which the bulk has been above {@link #hotRise}. */
  double hotTime;

  private final double hotRise;
  private final HeatLoss heatLoss;
  private final double area;
  private final boolean brake;
  private final int fineness;
  private final Point stage = new Point();
  private final Point probe = new Point();
  private Point end = new Point();
  private Films films = Films.NONE;
  private Films trialFilms = Films.NONE;
  private HeatLoss.Forced forced;
  private boolean stiff;

  Stepper(Rig rig, Wall wall, int fineness, double hotRise) {
    this.hotRise = hotRise;
    this.wall = wall;
    this.fineness = fineness;
    heatLoss = rig.heatLoss();
    forced = heatLoss.forced(0);
    area = rig.pair().contact().sweptArea();
    brake = rig.train().isBrake();
  }

  /** Sets the speeds, at a time since the start of the action. */
  void reset(double time, double fast, double slow) {
    now.time = time;
    now.fast = fast;
    now.slow = slow;
    now.surface = wall.rises()[0];
    now.bulk = wall.bulk();
  }

  /** Runs a phase, at most until this time since the start of the action. */
  End run(Phase phase, double until, Tally tally) {
    if (now.time >= until) {
      return End.ELAPSED;
    }
    stiff = false;
    gaveUp = false;
    phase.load().accept(now);
    stir(brake ? now.fast : now.slow);
    observer.start(clock, now);
    double closeEnough = TOLERANCE * phase.gap().applyAsDouble(now);
    int attempts = MOST_ATTEMPTS * fineness;
    while (now.time < until) {
      if (phase.hopeless().test(now)) {
        return End.HOPELESS;
      }
      films = heatLoss.films(forced, now.bulk);
      double left = until - now.time;
      double step = Math.min(size(phase), left);
      while (--attempts > 0 && !attempt(phase, step)) {
        step /= 2;
      }
      if (attempts <= 0) {
        gaveUp = true;
        return End.HOPELESS;
      }
      boolean reached = phase.gap().applyAsDouble(end) <= closeEnough;
      if (reached) {
        step = locate(phase, step, closeEnough);
      } else if (step == left) {
        end.time = until;
      }
      accept(step, tally);
      if (reached) {
        return End.REACHED;
      }
    }
    return End.ELAPSED;
  }

  private void accept(double step, Tally tally) {
    wall.accept();
    clock += step;
    hotTime += step * (Wall.STAGE * hotShare(now, stage) + (1 - Wall.STAGE) * hotShare(stage, end));
    tally.add(step, now, stage, end);
    observer.step(clock, trialFilms, now, stage, end);
    Point spare = now;
    now = end;
    end = spare;
  }

  /**
   * The share of the time between two points for which the bulk is hot, by linear interpolation.
   */
  private double hotShare(Point from, Point to) {
    double excess = Math.max(from.bulk, to.bulk) - hotRise;
    return excess > 0 ? Math.min(1, excess / Math.abs(to.bulk - from.bulk)) : 0;
  }

  private double size(Phase phase) {
    double elapsed = now.time - phase.origin();
    double cooling = films.total() / wall.capacity();
    double growth = now.share > 0 || phase.span() > 0 ? HEATING_GROWTH : COOLING_GROWTH;
    double pace =
        1 / (growth * (elapsed + phase.seed()))
            + 1 / phase.longest()
            + cooling / (COOLING_SHARE * (1 + cooling * elapsed))
            + Math.abs(warming()) / (KELVINS + 0.1 * Math.abs(now.bulk));
    if (phase.span() > 0) {
      double span = Math.max(phase.span(), phase.gap().applyAsDouble(now));
      pace += Math.abs(now.slipRate()) / (SPEED_SHARE * span);
    }
    return 1 / (pace * fineness);
  }

  /** The powers in the correlations are slow, and the speed is constant while the device cools. */
  private void stir(double speed) {
    if (speed != forced.speed()) {
      forced = heatLoss.forced(speed);
    }
  }

  private double warming() {
    return (now.power() / area - wall.loss(films)) / wall.capacity();
  }

  /** Shortens the step by the secant method until it ends on the event. */
  private double locate(Phase phase, double longest, double closeEnough) {
    double before = 0;
    double gapBefore = phase.gap().applyAsDouble(now);
    double step = longest;
    for (int i = 0; i < 30; i++) {
      double gap = phase.gap().applyAsDouble(end);
      if (Math.abs(gap) <= closeEnough || gap == gapBefore) {
        break;
      }
      double better = step - gap * (step - before) / (gap - gapBefore);
      before = step;
      gapBefore = gap;
      step = better > 0 ? Math.min(better, longest) : step / 2;
      attempt(phase, step);
    }
    return step;
  }

  private boolean attempt(Phase phase, double step) {
    // The films are those of the step's middle. Radiation goes with the fourth power, hence the 4.
    double half = step / 2;
    double speed = brake ? now.fast + half * now.fastRate : now.slow + half * now.slowRate;
    double rise = now.bulk + half * warming() / (1 + 4 * half * films.total() / wall.capacity());
    stir(speed);
    trialFilms = heatLoss.films(forced, rise);
    wall.begin(step, trialFilms);
    double weight = Wall.IMPLICIT * step;
    double flux = now.power() / area;
    var first =
        new Equations(
            weight,
            now.fast + weight * now.fastRate,
            now.slow + weight * now.slowRate,
            wall.freeAtStage(flux),
            false);
    boolean solved = solve(phase, first, stage, now, Wall.STAGE * step);
    stage.bulk = 2 * wall.finishStage(flux, stage.heat / area) - now.bulk;
    var second =
        new Equations(
            weight,
            now.fast + Wall.REACH * (stage.fast - now.fast),
            now.slow + Wall.REACH * (stage.slow - now.slow),
            wall.freeAtEnd(),
            true);
    solved &= solve(phase, second, end, stage, (1 - Wall.STAGE) * step);
    end.bulk = wall.finish(end.heat / area);
    return solved;
  }

  /** Each unknown of a stage equals its value here plus its implicit term. */
  private record Equations(double weight, double fast, double slow, double surface, boolean last) {}

  /**
   * The friction power; at the end of a step, corrected so that the step's heat is its impulse
   * times its mean slip speed. That is exactly the kinetic energy that the step takes from the
   * shafts.
   */
  private double heat(Equations base, Point point) {
    if (!base.last) {
      return point.power();
    }
    double impulse = Wall.REACH * (now.torque + stage.torque) + point.torque;
    return impulse * (now.slip() + point.slip()) / 2 - Wall.REACH * (now.power() + stage.heat);
  }

  /** Plain iteration is the quicker; Newton's method takes over where that fails. */
  private boolean solve(Phase phase, Equations base, Point point, Point from, double ahead) {
    if (!stiff) {
      point.predict(from, ahead);
      point.torque = from.torque;
      point.surface = base.surface + wall.gain() / area * heat(base, point);
      if (iterate(phase, base, point)) {
        return true;
      }
      stiff = true;
    }
    point.predict(from, 0);
    point.time += ahead;
    return iterate(phase, base, point);
  }

  private boolean iterate(Phase phase, Equations base, Point point) {
    double gain = wall.gain() / area;
    double speedScale = Math.abs(now.fast) + phase.span();
    double last = 0;
    double reach = speedScale;
    for (int i = stiff ? 60 : 10; i > 0; i--) {
      phase.load().accept(point);
      double fastSlope = 1;
      double slowSlope = 1;
      double heatSlope = 1;
      if (stiff) {
        double nudge = NUDGE * speedScale + Double.MIN_NORMAL;
        fastSlope -=
            base.weight * (nudged(phase, point, nudge, 0, 0).fastRate - point.fastRate) / nudge;
        slowSlope -=
            base.weight * (nudged(phase, point, 0, nudge, 0).slowRate - point.slowRate) / nudge;
        heatSlope -=
            gain * (heat(base, nudged(phase, point, 0, 0, 1e-4)) - heat(base, point)) / 1e-4;
      }
      double fast = (base.fast + base.weight * point.fastRate - point.fast) / fastSlope;
      // A load at rest does not run backwards.
      double slow =
          Math.max(
              -point.slow, (base.slow + base.weight * point.slowRate - point.slow) / slowSlope);
      // Newton's method can hop to and fro over the corner of a motor's curve; this bisects then.
      reach = fast * last < 0 ? Math.abs(last) / 2 : 1.25 * reach;
      last = stiff ? Math.max(-reach, Math.min(reach, fast)) : fast;
      point.fast += last;
      point.slow += slow;
      point.heat = heat(base, point);
      double surface = (base.surface + gain * point.heat - point.surface) / heatSlope;
      point.surface += surface;
      if (Math.abs(fast) + Math.abs(slow) <= TOLERANCE * speedScale
          && Math.abs(surface) <= 100 * TOLERANCE * (1 + Math.abs(point.surface))) {
        if (stiff) {
          // A light shaft's own rate would magnify what is left of the error.
          point.fastRate = (point.fast - base.fast) / base.weight;
        }
        return true;
      }
    }
    return false;
  }

  private Point nudged(Phase phase, Point point, double fast, double slow, double surface) {
    probe.predict(point, 0);
    probe.fast += fast;
    probe.slow += slow;
    probe.surface += surface;
    phase.load().accept(probe);
    return probe;
  }
}
