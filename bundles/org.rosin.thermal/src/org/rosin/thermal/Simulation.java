package org.rosin.thermal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.rosin.core.Progress;
import org.rosin.mechanics.PiecewiseLinear;

/** Runs a duty: motion, friction, conduction and cooling, coupled. Its memory is bounded. */
public final class Simulation {
  /** The most actions that a trace or a heat map shows. */
  public static final int MOST_WATCHED = 60;

  private static final int MOST_LISTED = 1000;
  private static final int MOST_TRIALS = 150;
  private static final int MOST_MARCHED = 3000;
  private static final double STEADY = 1e-9;

  private final Rig rig;
  private final Schedule schedule;
  private final Progress progress;
  private final Observer observer;
  private final Performer performer;
  private final Stepper stepper;
  private final double ambient;
  private final long length;
  private final List<Application> listed = new ArrayList<>();
  private final Map<Trouble.Kind, Trouble> troubles = new EnumMap<>(Trouble.Kind.class);
  private final SortedMap<Integer, Extremes> byStep = new TreeMap<>();
  private Extremes worst;
  private @Nullable Application latest;

  /** Whether a cycle is run only in search of the steady one. */
  private boolean trial;

  private long done;
  private long started;
  private long count;
  private double energy;
  private double work;
  private double cycleStart;

  Simulation(Rig rig, Schedule schedule, Observer observer, int fineness, Progress progress) {
    this.rig = rig;
    this.schedule = schedule;
    this.observer = observer;
    this.progress = progress;
    performer = new Performer(rig, schedule, fineness);
    stepper = performer.stepper;
    ambient = rig.surroundings().ambient();
    length = schedule.length();
    worst = Extremes.idle(schedule.initialTemperature(), schedule.initialTemperature());
  }

  public static Outcome run(Rig rig, Schedule schedule, Progress progress) {
    return new Simulation(rig, schedule, Observer.NONE, 1, progress).run();
  }

  Outcome run() {
    boolean going = true;
    for (int i = 0; going && i < schedule.cycles().orElse(1); i++) {
      going = cycle();
    }
    if (going && schedule.cycles().isEmpty()) {
      steady();
    }
    if (latest != null && listed.get(listed.size() - 1).number() != latest.number()) {
      listed.add(latest);
    }
    double heat = stepper.wall.accounted() * rig.pair().contact().sweptArea();
    double duration = stepper.clock - cycleStart;
    if (going && ambient + stepper.wall.bulk() > schedule.hotTemperature()) {
      // The time that is spent too hot goes on while the device cools after its last step.
      watch(false);
      double idleSpeed = schedule.steps().get(schedule.steps().size() - 1).idleSpeed();
      performer.coolTo(schedule.hotTemperature() - ambient, idleSpeed, tally());
    }
    return new Outcome(
        count,
        energy,
        duration,
        work > 0 ? Math.abs(work - heat) / work : 0,
        stepper.hotTime,
        worst,
        byStep,
        listed,
        List.copyOf(troubles.values()));
  }

  private void steady() {
    double clock = stepper.clock;
    watch(false);
    trial = true;
    double[] afterFirst = stepper.wall.rises().clone();
    boolean found = settle();
    // With fade, a duty that starts hot may cool or run away; the search cannot tell which.
    boolean hot = schedule.initialTemperature() > ambient;
    if (!found || (hot && rig.friction().byTemperature().isPresent())) {
      found = march(afterFirst).orElse(found);
    }
    trial = false;
    stepper.clock = clock;
    cycleStart = clock;
    count = 0;
    energy = 0;
    if (cycle() && !found) {
      note(Trouble.Kind.NEVER_STEADY, 0);
    }
    // The cycles in between were not run, but their surface passed through every temperature.
    rig.friction().byTemperature().ifPresent(this::passThrough);
  }

  private void passThrough(PiecewiseLinear curve) {
    for (double temperature : curve.xs()) {
      if (temperature > schedule.initialTemperature() && temperature < worst.surface()) {
        double mu = curve.applyAsDouble(temperature);
        worst = worst.with(mu);
        byStep.replaceAll((step, extremes) -> extremes.with(mu));
        if (performer.locks(mu)) {
          var kind = Trouble.Kind.SELF_LOCKS;
          troubles.putIfAbsent(kind, new Trouble(kind, 0, started, temperature, mu, 0));
        }
      }
    }
  }

  /** Leaves the wall at the start of the steady cycle, or of one that fails on the way there. */
  private boolean settle() {
    Wall wall = stepper.wall;
    var search = new Anderson();
    double[] reached = wall.rises().clone();
    double[] guess = reached;
    for (int i = 0; i < MOST_TRIALS; i++) {
      wall.place(guess);
      if (!cycle()) {
        if (Arrays.equals(guess, reached)) {
          break;
        }
        // The guess may have overshot: approach it again from the last cycle that worked.
        search = new Anderson();
        guess = i % 2 == 0 ? MathArrays.scale(0.5, MathArrays.ebeAdd(guess, reached)) : reached;
        continue;
      }
      reached = wall.rises().clone();
      if (repeats(guess)) {
        return true;
      }
      guess = search.next(guess, reached);
      double most = 300 + 3 * Math.abs(wall.bulk());
      double leap = MathArrays.distanceInf(guess, reached);
      if (leap > most) {
        guess =
            MathArrays.ebeAdd(
                reached, MathArrays.scale(most / leap, MathArrays.ebeSubtract(guess, reached)));
      }
      if (!(guess[0] >= 0) || guess[0] > 1e6) {
        guess = reached;
      }
    }
    wall.place(reached);
    return false;
  }

  /**
   * Runs cycle after cycle to the start of the steady one (true), or of one that fails (false), as
   * when fade feeds the heat. If that leads nowhere, the wall stays as the search left it.
   */
  private Optional<Boolean> march(double[] from) {
    Wall wall = stepper.wall;
    double[] searched = wall.rises().clone();
    wall.place(from);
    for (long actions = 0; actions < MOST_MARCHED; actions += length / 2) {
      double[] start = wall.rises().clone();
      if (!cycle()) {
        wall.place(start);
        return Optional.of(false);
      }
      if (repeats(start)) {
        return Optional.of(true);
      }
    }
    wall.place(searched);
    return Optional.empty();
  }

  /** Whether the cycle just run ended where it started. */
  private boolean repeats(double[] start) {
    Wall wall = stepper.wall;
    return MathArrays.distanceInf(wall.rises(), start) <= STEADY * (1 + Math.abs(wall.bulk()));
  }

  private boolean cycle() {
    for (int index = 0; index < schedule.steps().size(); index++) {
      Schedule.Step step = schedule.steps().get(index);
      for (int repeat = 0; repeat < step.repeats(); repeat++) {
        progress.checkCancelled();
        if (!trial) {
          if (done % 256 == 255) {
            progress.report((double) done / length, "Running the duty");
          }
          watch(chosen(MOST_WATCHED));
        }
        if (!once(step, index)) {
          return false;
        }
        done += trial ? 0 : 1;
      }
    }
    return true;
  }

  /** Whether this action is among {@code most} that are spread from the first to the last. */
  private boolean chosen(int most) {
    return length <= most
        || done == 0
        || done * (most - 1) / (length - 1) != (done - 1) * (most - 1) / (length - 1);
  }

  private void watch(boolean on) {
    if (on && stepper.observer != observer) {
      observer.resume(stepper.wall, performer.meshTime);
    } else if (!on && stepper.observer != Observer.NONE) {
      observer.pause(stepper.wall);
    }
    stepper.observer = on ? observer : Observer.NONE;
  }

  private boolean once(Schedule.Step step, int index) {
    if (step.startTemperature().isPresent()) {
      Tally waiting = tally();
      double rise = step.startTemperature().getAsDouble() - ambient;
      if (!performer.coolTo(rise, step.idleSpeed(), waiting)) {
        return note(Trouble.Kind.NEVER_COOLS, index);
      }
      idled(waiting);
    }
    double taken = 0;
    double pause = 0;
    if (step.action() instanceof Action.Rest rest) {
      pause = rest.duration();
    } else if (apply(step.action(), index)) {
      taken = stepper.now.time;
    } else {
      return false;
    }
    if (step.period().isPresent()) {
      if (taken + pause > step.period().getAsDouble() * (1 + 1e-9)) {
        note(Trouble.Kind.OVERRUNS, index);
      }
      pause = Math.max(pause, step.period().getAsDouble() - taken);
    }
    if (pause > 0) {
      Tally cooling = tally();
      performer.rest(pause, step.idleSpeed(), cooling);
      idled(cooling);
    }
    return true;
  }

  private boolean apply(Action action, int index) {
    Tally tally = tally();
    double before = stepper.wall.metalHeat();
    Optional<Trouble.Kind> failure = performer.perform(action, index, tally);
    work += tally.energy;
    if (!trial) {
      double gained = (stepper.wall.metalHeat() - before) * rig.pair().contact().sweptArea();
      Application one = tally.application(++started, index, ambient, gained, stepper.now.mu);
      if (listed.isEmpty() || chosen(MOST_LISTED)) {
        listed.add(one);
      }
      latest = one;
      Extremes extremes = Extremes.of(one, listed.get(0), action instanceof Action.Drag);
      worst = worst.and(extremes);
      byStep.merge(index, extremes, Extremes::and);
      count++;
      energy += one.energy();
    }
    if (tally.saturated && action instanceof Action.Decelerate) {
      note(Trouble.Kind.DECELERATION_LOST, index);
    }
    return failure.isEmpty() || note(failure.get(), index);
  }

  private Tally tally() {
    stepper.reset(0, 0, 0);
    return new Tally(rig.train().isBrake(), stepper.now);
  }

  private void idled(Tally tally) {
    if (!trial) {
      worst = worst.and(Extremes.idle(ambient + tally.peakSurface(), ambient + tally.peakBulk()));
    }
  }

  /** Records trouble, and tells whether the duty goes on. */
  private boolean note(Trouble.Kind kind, int step) {
    Point at = stepper.now;
    if (!trial) {
      troubles.putIfAbsent(
          kind, new Trouble(kind, step, started, ambient + at.surface, at.mu, at.torque));
    }
    return !kind.endsDuty();
  }
}
