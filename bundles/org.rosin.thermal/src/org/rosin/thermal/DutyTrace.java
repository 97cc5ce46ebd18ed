package org.rosin.thermal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.rosin.core.Progress;

/**
 * A duty with its course in time. Of a long duty it shows {@link Simulation#MOST_WATCHED} actions.
 */
public record DutyTrace(DutyResult outcome, List<Sample> samples) {
  public DutyTrace {
    samples = List.copyOf(samples);
  }

  /**
   * One instant.
   *
   * @param elapsed since the start of its action, or of its cooling
   * @param mu NaN while the device is released
   * @param resumes whether a stretch was left out before it
   */
  public record Sample(
      double time,
      double elapsed,
      double drivingSpeed,
      double drivenSpeed,
      double torque,
      double mu,
      double surface,
      double bulk,
      boolean resumes) {

    public double power() {
      return torque * Math.max(0, drivingSpeed - drivenSpeed);
    }
  }

  /** Runs the duty; the outcome is exactly that of {@link Simulation#run}. */
  public static DutyTrace of(Rig rig, Schedule schedule, Progress progress) {
    var recorder = new Recorder(rig.surroundings().ambient());
    DutyResult outcome = new Simulation(rig, schedule, recorder, 1, progress).run();
    return new DutyTrace(outcome, recorder.samples);
  }

  /** The same with the samples of one action alone: that in which the surface is hottest. */
  public DutyTrace hottestAction() {
    int from =
        IntStream.range(0, samples.size())
            .filter(i -> samples.get(i).torque > 0)
            .boxed()
            .max(Comparator.comparingDouble(i -> samples.get(i).surface))
            .orElse(0);
    int to = from + 1;
    while (from > 0 && samples.get(from).elapsed > 0) {
      from--;
    }
    while (to < samples.size() && samples.get(to).elapsed > 0) {
      to++;
    }
    return new DutyTrace(outcome, samples.subList(from, Math.min(to, samples.size())));
  }

  public double[] column(ToDoubleFunction<Sample> value) {
    return samples.stream().mapToDouble(value).toArray();
  }

  private static final class Recorder implements SimulationObserver {
    private final List<Sample> samples = new ArrayList<>();
    private final double ambient;
    private boolean paused;

    Recorder(double ambient) {
      this.ambient = ambient;
    }

    @Override
    public void pause(Wall wall) {
      paused = true;
    }

    @Override
    public void start(double clock, SimulationState state) {
      add(clock, state);
    }

    @Override
    public void step(
        double clock,
        FilmConductances films,
        SimulationState start,
        SimulationState stage,
        SimulationState end) {
      add(clock, end);
    }

    private void add(double clock, SimulationState state) {
      samples.add(
          new Sample(
              clock,
              state.time,
              Math.max(0, state.drivingSpeed),
              state.drivenSpeed,
              state.torque,
              state.actuationFraction > 0 ? state.mu : Double.NaN,
              ambient + state.surface,
              ambient + state.bulk,
              paused));
      paused = false;
    }
  }
}
