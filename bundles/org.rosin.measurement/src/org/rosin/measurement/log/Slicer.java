package org.rosin.measurement.log;

import java.util.ArrayList;
import java.util.List;

/** Cuts a log into slices, from its start to its end. */
final class Slicer {
  /** In s, between the fewest and the most slices of a stretch. */
  private static final double USUAL_DURATION = 2;

  private static final int FEWEST = 20;
  private static final int MOST = 150;

  /** A log of very many applications has fewer slices in each, to stay near this many in all. */
  private static final int BUDGET = 12_000;

  private final Log log;
  private final ApplicationDetector splitter;
  private final int allowed;
  private final List<Slice> slices = new ArrayList<>();
  private double clock;

  Slicer(Log log, ApplicationDetector splitter, int applications) {
    this.log = log;
    this.splitter = splitter;
    allowed = Math.max(FEWEST / 2, Math.min(MOST, BUDGET / (2 * applications + 1)));
  }

  List<Slice> slices() {
    return List.copyOf(slices);
  }

  List<Slice> application(RowRange rows) {
    // A slower logger's last row before the application must not widen its first.
    double widest =
        1.5 * (log.time()[rows.to() - 1] - log.time()[rows.from()]) / (rows.count() - 1);
    double start = log.time()[rows.from()] - Math.min(log.interval(rows.from()), widest) / 2;
    double end = log.time()[rows.to() - 1] + Math.min(log.interval(rows.to()), widest) / 2;
    reach(start, rows.from());
    int first = slices.size();
    cut(Slice.Kind.APPLIED, rows.from(), rows.to(), end);
    return List.copyOf(slices.subList(first, slices.size()));
  }

  void pause(int from, int to) {
    for (int first = from, next = from + 1; first < to; first = next++) {
      boolean missing = splitter.isMissing(first);
      while (next < to && !log.gapBefore(next) && splitter.isMissing(next) == missing) {
        next++;
      }
      if (log.gapBefore(first)) {
        reach(log.time()[first], first);
      }
      cut(
          missing ? Slice.Kind.UNKNOWN : Slice.Kind.RELEASED,
          first,
          next,
          log.time()[next - 1] + (log.gapBefore(next) ? 0 : log.interval(next) / 2));
    }
  }

  /** Covers the time up to a moment just before a row. */
  private void reach(double moment, int row) {
    if (slices.isEmpty()) {
      return;
    }
    if (log.gapBefore(row)) {
      slices.add(new Slice(Slice.Kind.UNKNOWN, row, row, clock, moment));
    } else {
      Slice last = slices.remove(slices.size() - 1);
      slices.add(new Slice(last.kind(), last.from(), last.to(), last.start(), moment));
    }
    clock = moment;
  }

  private void cut(Slice.Kind kind, int from, int to, double end) {
    double start = clock;
    int count = (int) Math.min(allowed, Math.max(FEWEST, (end - start) / USUAL_DURATION));
    int first = from;
    for (int part = 1; first < to; part++) {
      // The offset keeps a boundary off the rows of an even log, where rounding would decide.
      int next =
          part >= count
              ? to
              : Math.min(to, log.rowAt(start + (end - start) * (part + 1e-3) / count));
      if (next > first) {
        double boundary = next == to ? end : log.time()[next] - log.interval(next) / 2;
        slices.add(new Slice(kind, first, next, clock, boundary));
        clock = boundary;
        first = next;
      }
    }
  }
}
