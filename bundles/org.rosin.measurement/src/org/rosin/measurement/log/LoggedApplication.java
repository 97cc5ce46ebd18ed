package org.rosin.measurement.log;

import java.util.List;

/**
 * One stop, snub, drag or engagement of a log.
 *
 * @param number counted from 1
 * @param steady its rows without the build-up and the release
 */
public record LoggedApplication(int number, RowRange rows, RowRange steady, List<Slice> slices) {
  public double start() {
    return slices.get(0).start();
  }

  public double end() {
    return slices.get(slices.size() - 1).end();
  }

  public double duration() {
    return end() - start();
  }

  /** The steady part of one of its slices, which may have no rows. */
  public Slice steadyPart(Slice slice) {
    int from = Math.max(slice.from(), steady.from());
    return new Slice(
        slice.kind(),
        from,
        Math.max(from, Math.min(slice.to(), steady.to())),
        slice.start(),
        slice.end());
  }
}
