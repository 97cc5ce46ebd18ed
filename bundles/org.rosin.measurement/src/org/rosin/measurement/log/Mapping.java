package org.rosin.measurement.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rosin.core.InputException;
import org.rosin.core.result.Finding;
import org.rosin.core.units.Measure;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.input.Input;
import org.rosin.model.trial.Trial;
import org.rosin.table.Column;
import org.rosin.table.DataTable;

/**
 * Which column of a table holds which channel: as a trial states it, or else as recognised.
 *
 * @param units as the trial states them, or else the file
 * @param faults what keeps the log from being read; a preview shows the rest all the same
 */
public record Mapping(
    DataTable table,
    Map<Channel, Column> columns,
    Map<Channel, String> units,
    List<Finding> notes,
    List<InputException> faults) {
  /** In place of a column: the channel is not to be used. */
  public static final String NONE = "none";

  public static Mapping of(Trial trial, DataTable table) {
    var mapping =
        new Mapping(
            table,
            new EnumMap<>(Channel.class),
            new EnumMap<>(Channel.class),
            new ArrayList<>(),
            new ArrayList<>());
    Channel.LISTED.forEach(channel -> mapping.takeStated(trial, channel));
    for (Channel channel : Channel.values()) {
      if (stated(channel.column(trial)).isEmpty() && !mapping.isSuperfluous(channel)) {
        mapping.recognise(trial, channel);
      }
    }
    mapping.requireEnough(trial);
    return new Mapping(
        table,
        Map.copyOf(mapping.columns),
        Map.copyOf(mapping.units),
        List.copyOf(mapping.notes),
        List.copyOf(mapping.faults));
  }

  private static String stated(Input input) {
    return input.text(UnitSystem.SI).strip();
  }

  private void takeStated(Trial trial, Channel channel) {
    Input input = channel.column(trial);
    if (stated(input).isEmpty() || stated(input).equalsIgnoreCase(NONE)) {
      return;
    }
    try {
      Column column = table.column(stated(input));
      channelOf(column)
          .ifPresent(
              other ->
                  faults.add(
                      new InputException(
                          input.name(),
                          "\"{}\" is the {} already.",
                          column.label(),
                          other.noun())));
      put(trial, channel, column);
    } catch (InputException e) {
      faults.add(new InputException(input.name(), "the log: {}", e.reason()));
    }
  }

  private void put(Trial trial, Channel channel, Column column) {
    columns.put(channel, column);
    units.put(channel, unit(trial, channel, column));
  }

  private static String unit(Trial trial, Channel channel, Column column) {
    return stated(channel.unit(trial)).isEmpty() ? column.unit() : stated(channel.unit(trial));
  }

  private boolean isSuperfluous(Channel channel) {
    return switch (channel) {
      case FORCE -> has(Channel.PRESSURE);
      case PRESSURE -> has(Channel.FORCE);
      case DRIVEN_SPEED -> column(Channel.SPEED).filter(Headings::saysSlip).isPresent();
      default -> false;
    };
  }

  private void recognise(Trial trial, Channel channel) {
    // A stated unit fits every column, so only the file's own tells them apart.
    TreeMap<Integer, List<Column>> ranked =
        table.columns().stream()
            .filter(column -> channelOf(column).isEmpty())
            .collect(
                Collectors.groupingBy(
                    column -> Headings.score(channel, column, column.unit()),
                    TreeMap::new,
                    Collectors.toList()));
    if (ranked.isEmpty() || ranked.lastKey() == 0) {
      return;
    }
    List<Column> best = ranked.lastEntry().getValue();
    String rivals =
        best.stream()
            .map(column -> column.letter() + " \"" + column.label() + "\"")
            .collect(Collectors.joining(", "));
    if (best.size() == 1) {
      put(trial, channel, best.get(0));
    } else if (channel == Channel.TIME || channel.measure() == Measure.TEMPERATURE) {
      // Neighbouring sensors read much the same, and the hottest is the conservative choice.
      Column chosen =
          channel == Channel.TIME || channel == Channel.AMBIENT
              ? best.get(0)
              : Collections.max(best, Comparator.comparingDouble(Mapping::mean));
      put(trial, channel, chosen);
      notes.add(
          Finding.warning(
                  "column-chosen",
                  "The {} could be in any of {}. Column {} is used.",
                  channel.noun(),
                  rivals,
                  chosen.letter())
              .at(channel.column(trial).name()));
    } else {
      faults.add(
          new InputException(
              channel.column(trial).name(),
              "the {} could be in any of {}. Name one (--column {}={}).",
              channel.noun(),
              rivals,
              channel.id(),
              best.get(0).letter()));
    }
  }

  private static double mean(Column column) {
    try {
      return Arrays.stream(column.numbers())
          .filter(Double::isFinite)
          .average()
          .orElse(Double.NEGATIVE_INFINITY);
    } catch (InputException unreadable) {
      return Double.NEGATIVE_INFINITY;
    }
  }

  private void requireEnough(Trial trial) {
    if (!has(Channel.TIME) && !trial.isSetRate()) {
      missing(trial, Channel.TIME, ", or give the sampling rate (rate=100Hz)");
    }
    if (!has(Channel.SPEED)) {
      missing(trial, Channel.SPEED, "");
    }
    if (!has(Channel.TORQUE)
        && !has(Channel.FORCE)
        && !has(Channel.PRESSURE)
        && stated(Channel.TORQUE.column(trial)).isEmpty()) {
      missing(
          trial,
          Channel.TORQUE,
          ", or that of the force or pressure; for a log of cooling alone, say none");
    }
    if (has(Channel.FORCE) && has(Channel.PRESSURE)) {
      faults.add(
          new InputException(
              Channel.PRESSURE.column(trial).name(),
              "give only one of the force and the line pressure."));
    }
  }

  private void missing(Trial trial, Channel channel, String otherwise) {
    faults.add(
        new InputException(
            channel.column(trial).name(),
            "no column is recognised as the {}. Name it (--column {}=HEADING){}. The log has: {}.",
            channel.noun(),
            channel.id(),
            otherwise,
            table.columns().stream()
                .limit(20)
                .map(Column::label)
                .collect(Collectors.joining(", "))));
  }

  public boolean has(Channel channel) {
    return columns.containsKey(channel);
  }

  public Optional<Column> column(Channel channel) {
    return Optional.ofNullable(columns.get(channel));
  }

  /** Empty if neither the trial nor the file gives one. */
  public String unit(Channel channel) {
    return units.getOrDefault(channel, "");
  }

  public Optional<Channel> channelOf(Column column) {
    return Channel.LISTED.stream()
        .filter(channel -> column.equals(columns.get(channel)))
        .findFirst();
  }

  /**
   * How a trial names a column: by its heading, which survives another order, if that is unique.
   */
  public String nameOf(Column column) {
    try {
      return !column.label().equalsIgnoreCase(NONE) && table.column(column.label()).equals(column)
          ? column.label()
          : column.letter();
    } catch (InputException shared) {
      return column.letter();
    }
  }

  /** Writes the columns that were recognised into the trial. */
  public void pin(Trial trial) {
    columns.forEach((channel, column) -> channel.column(trial).set(nameOf(column), UnitSystem.SI));
  }
}
