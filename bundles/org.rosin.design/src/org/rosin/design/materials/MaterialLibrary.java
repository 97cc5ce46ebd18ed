package org.rosin.design.materials;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.rosin.core.InputException;
import org.rosin.core.Spelling;
import org.rosin.model.io.Documents;
import org.rosin.model.io.Folders;
import org.rosin.model.material.Library;

/**
 * The built-in materials, after those of the user's {@code *.materials} files.
 *
 * @param problems the files that could not be read
 */
public record MaterialLibrary(List<Entry> entries, List<InputException> problems) {
  /** The ending of a user's file. */
  public static final String EXTENSION = "materials";

  private static final int MOST_OFFERED = 8;

  public static MaterialLibrary builtIn() {
    return of(List.of());
  }

  /** With the files of the project around a file or folder, or else of the folder itself. */
  public static MaterialLibrary near(Path path) {
    return of(filesNear(path));
  }

  /** The files that {@link #near} reads. */
  public static List<Path> filesNear(Path path) {
    Path absolute = path.toAbsolutePath();
    Path folder =
        Files.isDirectory(absolute) ? absolute : Objects.requireNonNull(absolute.getParent());
    return Folders.projectAround(folder)
        .map(Folders::files)
        .orElseGet(() -> Folders.entries(folder))
        .stream()
        .filter(file -> Folders.extension(file).equals(EXTENSION) && Files.isRegularFile(file))
        .toList();
  }

  public static MaterialLibrary of(List<Path> files) {
    var entries = new ArrayList<Entry>();
    var problems = new ArrayList<InputException>();
    for (Path file : files) {
      try {
        UserMaterials.all(Documents.load(file, Library.class))
            .forEach(material -> entries.add(new Entry(material, Optional.of(file))));
      } catch (InputException e) {
        problems.add(e);
      }
    }
    entries.addAll(BuiltIn.ENTRIES);
    return new MaterialLibrary(List.copyOf(entries), List.copyOf(problems));
  }

  public List<Entry> matching(Filter filter) {
    return entries.stream().filter(filter::accepts).toList();
  }

  /** The entry of this name, in any case and punctuation. A user's hides a built-in one. */
  public Optional<Entry> find(Filter.Kind kind, String name) {
    return named(kind, name).stream().findFirst();
  }

  private List<Entry> named(Filter.Kind kind, String name) {
    return entries.stream()
        .filter(entry -> kind.accepts(entry) && key(entry.name()).equals(key(name)))
        .toList();
  }

  /**
   * As {@link #find}, for putting the entry to use.
   *
   * @throws InputException if there is none, if two of the user's share the name, or if a file that
   *     might hold it is damaged
   */
  public Entry require(Filter.Kind kind, String name) {
    if (!problems.isEmpty()) {
      throw problems.get(0);
    }
    List<Entry> found = named(kind, name);
    List<Path> files = found.stream().flatMap(entry -> entry.file().stream()).toList();
    if (files.size() > 1) {
      throw new InputException(
          name,
          "is the name of a material in {} and of one in {}. Rename one.",
          files.get(0),
          files.get(1));
    }
    if (found.isEmpty()) {
      throw new InputException(
          "",
          "there is no material \"{}\". {}\"rosin materials\" lists them.",
          name,
          advice(kind, name));
    }
    return found.get(0);
  }

  private String advice(Filter.Kind kind, String name) {
    List<String> like =
        matching(Filter.ALL.withKind(kind).withText(name)).stream()
            .map(Entry::name)
            .limit(MOST_OFFERED)
            .toList();
    if (like.isEmpty()) {
      like =
          Spelling.nearest(name, entries.stream().filter(kind::accepts).map(Entry::name).toList())
              .stream()
              .toList();
    }
    return like.isEmpty() ? "" : "Did you mean \"" + String.join("\" or \"", like) + "\"? ";
  }

  /** A name without its case and punctuation. */
  static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s\\h,()_-]+", " ")
        .strip();
  }
}
