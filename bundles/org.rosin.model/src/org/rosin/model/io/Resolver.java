package org.rosin.model.io;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.rosin.core.InputException;
import org.rosin.model.document.Document;

/**
 * Reads the files that one document refers to: from the disk, from open editors, or from a saved
 * version.
 *
 * @param file where the document itself is saved
 */
public record Resolver(Path file, Source source) {
  /** Where the content of files comes from. Any thread may call it. */
  public interface Source {
    Source DISK = new Source() {};

    /** A file on the disk that has the content of {@code file}. */
    default Path content(Path file) {
      return file;
    }

    /** The document in {@code file}, as a copy that the caller may change. */
    default <T extends Document> T document(Path file, Class<T> type) {
      return Documents.load(content(file), type);
    }
  }

  public static Resolver onDisk(Path file) {
    return new Resolver(file, Source.DISK);
  }

  /** The resolver of another document, with the same source. */
  public Resolver at(Path other) {
    return new Resolver(other, source);
  }

  /** The file that a reference names; empty if it is not given. */
  public Optional<Path> target(EObject owner, EAttribute reference) {
    return FileReferences.target(owner, reference, file);
  }

  /** A readable file with the content that a reference stands for. */
  public Optional<Path> content(EObject owner, EAttribute reference) {
    return target(owner, reference).map(source::content);
  }

  /**
   * The document that a reference names.
   *
   * @throws InputException if it cannot be read
   */
  public <T extends Document> Optional<T> document(
      EObject owner, EAttribute reference, Class<T> type) {
    return target(owner, reference).map(target -> source.document(target, type));
  }

  /** A fault that names its file from the document's folder, not by a path of this computer. */
  public InputException relative(InputException fault) {
    // The nearest folder that holds both the document and the file at fault.
    for (Path place : List.of(source.content(file), file)) {
      String up = "";
      for (Path folder = place.toAbsolutePath().normalize().getParent();
          folder != null && folder.getParent() != null;
          folder = folder.getParent()) {
        String start = folder + File.separator;
        if (fault.input().startsWith(start)) {
          return fault.about(up + fault.input().substring(start.length()));
        }
        up += "../";
      }
    }
    return fault;
  }
}
