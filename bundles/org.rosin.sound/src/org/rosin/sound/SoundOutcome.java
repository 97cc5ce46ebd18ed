package org.rosin.sound;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Series;
import org.rosin.graphics.Mark;
import org.rosin.graphics.Span;
import org.rosin.signal.Signal;

/**
 * What an analysis of a sound gives.
 *
 * @param result its first chart is the main picture
 * @param data the columns of a data export, made on demand
 * @param view the main picture again, if it runs over time and can be zoomed into
 * @param rebuilt the sound that the analysis gives back, at the times of the original
 */
public record SoundOutcome(
    Result result,
    Supplier<List<Series>> data,
    Optional<TimeView> view,
    Optional<Signal> rebuilt,
    List<SoundEvent> events) {
  public SoundOutcome {
    events = List.copyOf(events);
  }

  /** A result whose series are its data. */
  public static SoundOutcome of(Result result) {
    return new SoundOutcome(result, result::series, Optional.empty(), Optional.empty(), List.of());
  }

  /** With a view, whose whole picture becomes the first chart. */
  public SoundOutcome withView(TimeView shown) {
    Result pictured = Result.builder().add(shown.whole()).add(result).build();
    return new SoundOutcome(pictured, data, Optional.of(shown), rebuilt, events);
  }

  public SoundOutcome withData(Supplier<List<Series>> columns) {
    return new SoundOutcome(result, columns, view, rebuilt, events);
  }

  public SoundOutcome withRebuilt(Signal sound) {
    return new SoundOutcome(result, data, view, Optional.of(sound), events);
  }

  public SoundOutcome withEvents(List<SoundEvent> found) {
    return new SoundOutcome(result, data, view, rebuilt, found);
  }

  /** With the findings from reading the file. */
  public SoundOutcome withFindings(List<Finding> findings) {
    ResultBuilder all = Result.builder();
    findings.forEach(all::add);
    return new SoundOutcome(all.add(result).build(), data, view, rebuilt, events);
  }

  /** The data as a table's columns; with none, the quantities in one row. */
  public List<Series> columns() {
    List<Series> columns = data.get();
    return columns.isEmpty()
        ? result.quantities().stream()
            .map(q -> new Series(q.name(), q.label(), q.measure(), new double[] {q.value()}))
            .toList()
        : columns;
  }

  /** The events, as they are drawn over the main picture. */
  public List<Mark> marks() {
    return events.stream()
        .map(e -> new Mark(e.label(), new Span(e.start(), e.end()), new Span(e.low(), e.high())))
        .toList();
  }

  /** The original minus the rebuilt sound, over the span of the rebuilt sound. */
  public Optional<Signal> residual(Signal original) {
    return rebuilt.map(
        sound -> {
          int from = original.index(sound.start());
          return original.slice(from, from + sound.length()).minus(sound);
        });
  }
}
