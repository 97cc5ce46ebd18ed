package org.rosin.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.rosin.core.InputException;
import org.rosin.core.io.AtomicFile;
import org.rosin.core.io.FileErrors;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.document.Document;
import org.rosin.model.input.Inputs;
import org.rosin.model.io.Documents;
import org.rosin.model.io.FileReferences;
import org.rosin.model.io.Folders;
import org.rosin.model.kind.DocumentKinds;

/** Renames, copies, deletes and adds the files of a project. None of these overwrites a file. */
public final class ProjectFiles {
  private ProjectFiles() {}

  /** Gives a file another name in its folder; documents that refer to it follow. */
  public static Path rename(Path file, String name) {
    requireOrdinary(file);
    Path renamed = Names.sibling(file, name);
    try {
      // Where case does not count, a change of case finds the file itself.
      if (Files.exists(renamed) && !Files.isSameFile(file, renamed)) {
        throw taken(renamed);
      }
      Files.move(file, renamed, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw FileErrors.of(file, "cannot be renamed", e);
    }
    ProjectFolder.around(renamed).stream()
        .flatMap(project -> project.files().stream())
        .filter(other -> Folders.isDocument(other.toString()))
        .forEach(other -> follow(other, file, renamed));
    return renamed;
  }

  private static void follow(Path holder, Path from, Path to) {
    Document document;
    try {
      document = Documents.load(holder, Document.class);
    } catch (InputException damaged) {
      // Its fault is reported when it is opened.
      return;
    }
    if (FileReferences.follow(document, holder, from, to)) {
      Documents.save(document, holder);
    }
  }

  /** A name for a copy that no file beside it has. */
  public static String variantName(Path file) {
    return Names.stem(Names.free(Names.sibling(file, Names.stem(file) + " variant")));
  }

  /** Copies a file beside itself. A document with a verdict takes the new name as its title too. */
  public static Path duplicate(Path file, String name) {
    requireOrdinary(file);
    Path copy = Names.sibling(file, name);
    if (Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
      throw taken(copy);
    }
    if (DocumentKinds.isChecked(file)) {
      Document variant = DocumentKinds.load(file);
      Inputs.title(variant).ifPresent(title -> title.set(Names.stem(copy), UnitSystem.SI));
      Documents.save(variant, copy);
    } else {
      copy(file, copy);
    }
    return copy;
  }

  /**
   * Deletes a file. In a project, unversioned work is first saved as a version.
   *
   * @return that version, if one was needed
   */
  public static Optional<Version> delete(Path file) {
    requireOrdinary(file);
    Optional<Version> saved =
        ProjectFolder.around(file)
            .filter(project -> History.keeps(file))
            .flatMap(
                project ->
                    project.history().saveIfUnversioned("Before deleting " + project.nameOf(file)));
    try {
      Files.delete(file);
    } catch (IOException e) {
      throw FileErrors.of(file, "cannot be deleted", e);
    }
    return saved;
  }

  /** Copies a file into a folder, under a numbered name if its own is taken. */
  public static Path add(Path folder, Path file) {
    requireOrdinary(file);
    Path copy = Names.free(folder.resolve(String.valueOf(file.getFileName())));
    copy(file, copy);
    return copy;
  }

  private static void copy(Path file, Path copy) {
    try (InputStream in = Files.newInputStream(file)) {
      AtomicFile.write(copy, in::transferTo);
    } catch (IOException e) {
      throw FileErrors.of(file, "cannot be read", e);
    }
  }

  private static void requireOrdinary(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file.toString(), Files.exists(file) ? "is a folder; give a file." : "no such file.");
    }
    if (file.endsWith(Folders.PROJECT_FILE)) {
      throw new InputException(
          file.toString(),
          "makes its folder a project, so it cannot be renamed, copied or deleted.");
    }
  }

  private static InputException taken(Path file) {
    return new InputException(
        String.valueOf(file.getFileName()), "exists already. Choose another name.");
  }
}
