package org.rosin.model.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rosin.core.io.FileErrors;
import org.rosin.model.kind.DocumentKinds;

/** Finds documents on the disk. */
public final class Folders {
  /** The file that makes a folder a project. */
  public static final String PROJECT_FILE = "rosin.project";

  /** Hidden files, and what editors and file managers leave lying about. */
  private static final Pattern LITTER =
      Pattern.compile("(?s)\\..*|~\\$.*|.*~|(?i)thumbs\\.db|desktop\\.ini");

  private Folders() {}

  /** Whether a file name has the ending of a document. */
  public static boolean isDocument(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return DocumentKinds.all().stream()
        .flatMap(kind -> kind.endings().stream())
        .anyMatch(ending -> lower.endsWith("." + ending));
  }

  /** The ending of a file's name, in lower case and without its dot; empty for none. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The folder of the nearest project that holds this file or folder. */
  public static Optional<Path> projectAround(Path path) {
    return Stream.iterate(path.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
        .filter(folder -> Files.isRegularFile(folder.resolve(PROJECT_FILE)))
        .findFirst();
  }

  /**
   * The files below a folder, by name. Hidden ones, linked folders and projects within are left
   * out.
   *
   * @throws InputException if a folder cannot be read
   */
  public static List<Path> files(Path folder) {
    var files = new ArrayList<Path>();
    for (Path entry : entries(folder)) {
      if (Files.isRegularFile(entry)) {
        files.add(entry);
      } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
          && !Files.exists(entry.resolve(PROJECT_FILE))) {
        files.addAll(files(entry));
      }
    }
    return files;
  }

  /** What lies directly in a folder, by name, less hidden entries. */
  public static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !LITTER.matcher(String.valueOf(entry.getFileName())).matches())
          .sorted()
          .toList();
    } catch (IOException e) {
      throw FileErrors.of(folder, "cannot be read", e);
    }
  }
}
