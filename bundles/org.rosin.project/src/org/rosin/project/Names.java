package org.rosin.project;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.rosin.core.InputException;

/** The rules for the names of a project's files. */
public final class Names {
  /** What Windows refuses; a project must be able to move there. */
  private static final Pattern UNPORTABLE =
      Pattern.compile(
          "[\\\\/:*?\"<>|\\p{Cntrl}]|^\\.|[. ]$|^(?i:con|prn|aux|nul|com\\d|lpt\\d)(\\.|$)");

  private Names() {}

  /** The file below a folder. Neither ".." nor a linked folder may lead out of it. */
  static Path inside(Path folder, String name) {
    try {
      Path file = folder.resolve(name.replace('\\', '/')).normalize();
      boolean inside = file.startsWith(folder) && !file.equals(folder);
      for (Path at = file.getParent();
          inside && at != null && !at.equals(folder);
          at = at.getParent()) {
        inside = !Files.isSymbolicLink(at);
      }
      if (!inside) {
        throw new InputException(name, "leads out of the project's folder.");
      }
      return file;
    } catch (InvalidPathException e) {
      throw new InputException(name, "is not a valid file name on this system.");
    }
  }

  /**
   * Refuses a name that a file cannot have on every system.
   *
   * @return the name without the spaces around it
   */
  public static String requirePortable(String typed) {
    String name = typed.strip();
    if (name.isEmpty() || UNPORTABLE.matcher(name).find()) {
      throw new InputException(
          "",
          "\"{}\" cannot name a file. Leave out \\ / : * ? \" < > |, a dot at either end, and device names such as CON.",
          typed);
    }
    return name;
  }

  /** The sibling with a name that the user typed. The ending is kept. */
  static Path sibling(Path file, String typed) {
    String name = requirePortable(typed);
    String ending = ending(file);
    boolean hasEnding = name.toLowerCase(Locale.ROOT).endsWith(ending.toLowerCase(Locale.ROOT));
    return file.resolveSibling(hasEnding ? name : name + ending);
  }

  /** The file itself if nothing has its name, or else "name 2.brake" and so on. */
  static Path free(Path file) {
    Path free = file;
    for (int copy = 2; Files.exists(free, LinkOption.NOFOLLOW_LINKS); copy++) {
      free = file.resolveSibling(stem(file) + " " + copy + ending(file));
    }
    return free;
  }

  static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(0, name.length() - ending(file).length());
  }

  private static String ending(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(dot) : "";
  }
}
