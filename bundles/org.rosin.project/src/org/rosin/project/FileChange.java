package org.rosin.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What happened to one file between two states of a project.
 *
 * @param name its path within the project
 * @param note what else must be said: its former name, or why it could not be analysed; or empty
 * @param checks the verdict, the checks and the findings that differ
 */
public record FileChange(
    String name,
    Kind kind,
    String note,
    List<Change> inputs,
    List<Change> results,
    List<Change> checks) {
  /** What happened. */
  public enum Kind {
    ADDED,
    REMOVED,
    RENAMED,
    CHANGED,
    /** It is the same, but a file that it refers to has changed. */
    AFFECTED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The changes under their headings, less the groups that are empty. */
  public Map<String, List<Change>> groups() {
    var groups = new LinkedHashMap<String, List<Change>>();
    groups.put("Inputs", inputs);
    groups.put("Checks", checks);
    groups.put("Results", results);
    groups.values().removeIf(List::isEmpty);
    return groups;
  }

  static FileChange of(String name, Kind kind, String note) {
    return new FileChange(name, kind, note, List.of(), List.of(), List.of());
  }
}
