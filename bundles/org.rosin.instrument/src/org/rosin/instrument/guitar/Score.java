package org.rosin.instrument.guitar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rosin.core.InputException;
import org.rosin.model.instrument.Guitar;
import org.rosin.signal.Note;

/** Reads what a guitar is to play, and finds a string for each note. */
final class Score {
  private static final String INPUT = "score";
  private static final int MOST_ENTRIES = 2000;

  private final Fretboard board;

  /**
   * One string being plucked.
   *
   * @param time in s
   * @param string counted from 0
   * @param pitch in Hz
   */
  record Pluck(double time, int string, double pitch) {}

  /** A note by name takes its pitch from the fret; a frequency is played as it is. */
  private record RequestedNote(double pitch, boolean named, List<Integer> strings) {}

  private Score(Fretboard board) {
    this.board = board;
  }

  /** The plucks in order of time. A chord is strummed from its lowest string. */
  static List<Pluck> of(Guitar guitar, Fretboard board) {
    String text =
        guitar
            .getScore()
            .replaceAll("(?U)\\s*([+@])\\s*", "$1")
            .replaceAll("(?Ui)\\s+(?=k?hz)", "")
            .replaceAll("(?<=\\d),(?![0-9]+(?i:k?hz))", " ");
    List<String> entries =
        Arrays.stream(text.split("(?U)[\\s;]+|,(?!\\d)", -1))
            .filter(entry -> !entry.isEmpty())
            .toList();
    if (entries.size() > MOST_ENTRIES) {
      throw new InputException(
          INPUT, "has {} entries, and the limit is {}.", entries.size(), MOST_ENTRIES);
    }
    var plucks = new ArrayList<Pluck>();
    for (int i = 0; i < entries.size(); i++) {
      double time = i * guitar.getInterval();
      for (Map.Entry<Integer, Double> stop :
          new Score(board).chord(entries.get(i)).descendingMap().entrySet()) {
        plucks.add(new Pluck(time, stop.getKey(), stop.getValue()));
        time += guitar.getStrum();
      }
    }
    if (plucks.isEmpty()) {
      throw new InputException(
          INPUT, "holds no note. Give one such as E2, a chord such as C3+E3+G3, or a list.");
    }
    plucks.sort(Comparator.comparingDouble(Pluck::time));
    return plucks;
  }

  /** The pitch of each string that an entry plucks. */
  private NavigableMap<Integer, Double> chord(String entry) {
    var stops = new TreeMap<Integer, Double>();
    if (entry.matches("[0-9xX]+") && entry.length() == board.strings()) {
      for (int string = 0; string < board.strings(); string++) {
        int fret = Character.digit(entry.charAt(board.strings() - 1 - string), 10);
        if (fret > board.frets()) {
          throw new InputException(
              INPUT, "\"{}\" needs fret {}, and there are {}.", entry, fret, board.frets());
        }
        if (fret >= 0) {
          stops.put(string, board.pitch(string, fret));
        }
      }
    } else if (!entry.equals("-")) {
      // The note with the fewest strings to choose from goes first.
      List<RequestedNote> notes =
          Arrays.stream(entry.split("\\+", -1))
              .map(this::requested)
              .sorted(Comparator.comparingInt(note -> note.strings().size()))
              .toList();
      if (notes.size() > board.strings() || !place(notes, stops, new HashSet<>())) {
        throw new InputException(
            INPUT, "the notes of \"{}\" cannot each have a string of their own.", entry);
      }
    }
    return stops;
  }

  private RequestedNote requested(String text) {
    String[] parts = text.split("@", 2);
    double pitch = Fretboard.pitch(parts[0], INPUT);
    List<Integer> strings = board.stringsFor(pitch);
    if (strings.isEmpty()) {
      throw new InputException(
          INPUT, "{} is outside this guitar's range, {}.", parts[0], board.range());
    }
    List<Integer> chosen =
        strings.stream()
            .filter(string -> parts.length == 1 || parts[1].equals(String.valueOf(string + 1)))
            .toList();
    if (chosen.isEmpty()) {
      throw new InputException(
          INPUT,
          "{} cannot be played on string {}, only on {}.",
          parts[0],
          parts[1],
          strings.stream()
              .sorted()
              .map(string -> String.valueOf(string + 1))
              .collect(Collectors.joining(" or ")));
    }
    return new RequestedNote(pitch, Note.parse(parts[0]).isPresent(), chosen);
  }

  /** Assigns strings by backtracking, and remembers the sets of strings that have failed. */
  private boolean place(
      List<RequestedNote> notes, Map<Integer, Double> stops, Set<Set<Integer>> failed) {
    if (stops.size() == notes.size()) {
      return true;
    }
    if (!failed.add(Set.copyOf(stops.keySet()))) {
      return false;
    }
    RequestedNote note = notes.get(stops.size());
    for (int string : note.strings()) {
      if (!stops.containsKey(string)) {
        stops.put(
            string,
            note.named() ? board.pitch(string, board.fret(string, note.pitch())) : note.pitch());
        if (place(notes, stops, failed)) {
          return true;
        }
        stops.remove(string);
      }
    }
    return false;
  }
}
