package org.rosin.measurement.log;

import java.util.ArrayList;
import java.util.List;
import org.rosin.model.trial.Trial;

/**
 * A log split into applications, and into slices that cover all of its time in order.
 *
 * @param standstill the rotor counts as being at rest up to this mean speed
 */
public record SplitLog(
    Log log, List<LoggedApplication> applications, List<Slice> slices, double standstill) {
  public static SplitLog of(Log log, Trial trial) {
    ApplicationDetector splitter = ApplicationDetector.of(log, trial);
    List<RowRange> runs = splitter.applications();
    var slicer = new Slicer(log, splitter, runs.size());
    var applications = new ArrayList<LoggedApplication>();
    int done = 0;
    for (RowRange run : runs) {
      slicer.pause(done, run.from());
      applications.add(
          new LoggedApplication(
              applications.size() + 1, run, splitter.steady(run), slicer.application(run)));
      done = run.to();
    }
    slicer.pause(done, log.rows());
    return new SplitLog(
        log,
        List.copyOf(applications),
        slicer.slices(),
        ApplicationDetector.aboveNoise(log.values(log.spin())));
  }

  /**
   * The speed that drives convection. Noise about zero is cut off, since a root would magnify it.
   */
  public double spin(Slice slice) {
    double speed = log.mean(slice, log.spin());
    return speed > standstill ? speed : 0;
  }

  /** The time of the shortest application, for the mesh of a replay. */
  public double shortest() {
    return applications.stream().mapToDouble(LoggedApplication::duration).min().orElse(1);
  }
}
