package org.rosin.ui.navigator;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.text.Collator;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rosin.core.InputException;
import org.rosin.model.io.Folders;
import org.rosin.model.kind.FileGroup;
import org.rosin.ui.FileGroups;

/**
 * The files of a project folder at one moment.
 *
 * @param files each with the time of its last change, by name
 * @param complete false if the folder holds more than is listed
 */
record FolderListing(Map<Path, FileTime> files, boolean complete) {
  static final FolderListing EMPTY = new FolderListing(Map.of(), true);
  static final int MOST_ENTRIES = 2000;

  private static final int DEEPEST = 4;

  /** Breadth first, so that a huge subfolder hides nothing above it. Hidden files are left out. */
  static FolderListing of(Path project) {
    var files = new TreeMap<Path, FileTime>();
    var folders = new ArrayDeque<>(List.of(project));
    int seen = 0;
    while (!folders.isEmpty() && seen < MOST_ENTRIES) {
      for (Path entry : entries(folders.remove(), MOST_ENTRIES - seen)) {
        seen++;
        if (!Files.isDirectory(entry)) {
          files.put(entry, FileTime.fromMillis(entry.toFile().lastModified()));
        } else if (entry.getNameCount() - project.getNameCount() < DEEPEST
            && !Files.isSymbolicLink(entry)) {
          folders.add(entry);
        }
      }
    }
    return new FolderListing(files, seen < MOST_ENTRIES);
  }

  private static List<Path> entries(Path folder, int most) {
    try {
      return Folders.entries(folder).stream().limit(most).toList();
    } catch (InputException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  List<Path> of(FileGroup kind) {
    return files.keySet().stream()
        .filter(file -> FileGroups.of(file).equals(kind))
        .sorted(
            Comparator.comparingInt(Path::getNameCount)
                .thenComparing(Path::toString, Collator.getInstance()))
        .toList();
  }
}
