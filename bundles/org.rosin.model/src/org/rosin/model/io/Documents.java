package org.rosin.model.io;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rosin.core.InputException;
import org.rosin.core.io.AtomicFile;
import org.rosin.core.io.FileErrors;
import org.rosin.model.document.Document;
import org.rosin.model.input.Descriptions;
import org.rosin.model.kind.DocumentKind;
import org.rosin.model.kind.DocumentKinds;

/** Loads and saves documents. The format is described in docs/file-format.md. */
public final class Documents {
  /** The format that this release writes, and the newest that it reads. */
  public static final int FORMAT = 2;

  /** The most bytes in a document. */
  public static final int LARGEST = 16 << 20;

  private Documents() {}

  /** Every model package that a document can hold, found from the kinds of document. */
  public static List<EPackage> packages() {
    var found = new LinkedHashSet<EPackage>();
    for (DocumentKind kind : DocumentKinds.all()) {
      reach(kind.model().getEPackage(), found);
      kind.furtherPackages().forEach(model -> reach(model, found));
    }
    return List.copyOf(found);
  }

  private static void reach(EPackage model, Set<EPackage> found) {
    if (found.add(model)) {
      for (EClassifier classifier : model.getEClassifiers()) {
        if (classifier instanceof EClass type) {
          type.getEAllContainments().forEach(part -> reach(part.getEType().getEPackage(), found));
        }
      }
    }
  }

  /**
   * Reads a document. The file is never changed.
   *
   * @throws InputException naming the file, and the line where it is damaged
   */
  public static <T extends Document> T load(Path file, Class<T> type) {
    return read(FileErrors.read(file, LARGEST), file.toString(), type);
  }

  /** As {@link #load}, from bytes; {@code name} stands for the file in messages. */
  public static <T extends Document> T read(byte[] bytes, String name, Class<T> type) {
    EObject root = new DocumentResource().read(Migrations.released().upgrade(bytes, name), name);
    if (!type.isInstance(root)) {
      throw new InputException(
          name,
          "holds a {}, not a {}.",
          Descriptions.label(root.eClass()).toLowerCase(Locale.ROOT),
          type.getSimpleName().toLowerCase(Locale.ROOT));
    }
    return type.cast(root);
  }

  /**
   * Saves atomically. Values out of range are saved as they are.
   *
   * @throws InputException if the file cannot be written; it is then unchanged
   */
  public static void save(Document document, Path file) {
    byte[] bytes = bytes(document);
    // What cannot be read back must not replace a good file.
    read(bytes, file.toString(), Document.class);
    AtomicFile.write(file, bytes);
  }

  /** The content of the document's file: the same bytes for the same inputs. */
  public static byte[] bytes(Document document) {
    Document copy = EcoreUtil.copy(document);
    copy.setFormat(FORMAT);
    return new DocumentResource().write(copy);
  }
}
