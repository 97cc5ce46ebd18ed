package org.rosin.model.kind;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rosin.core.InputException;
import org.rosin.model.document.Document;
import org.rosin.model.input.Descriptions;
import org.rosin.model.io.Documents;
import org.rosin.model.io.Folders;

/** Finds the installed kinds of document. */
public final class DocumentKinds {
  private DocumentKinds() {}

  public static List<DocumentKind> all() {
    return Extensions.of(DocumentKind.class);
  }

  public static DocumentKind of(Document document) {
    return all().stream()
        .filter(kind -> kind.model().isInstance(document))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "No kind is registered for " + document.eClass().getName()));
  }

  /** The first kind that has the ending of a file's name. */
  public static Optional<DocumentKind> ofFile(Path file) {
    String ending = Folders.extension(file);
    return all().stream().filter(kind -> kind.endings().contains(ending)).findFirst();
  }

  /** Whether the ending of a file is that of a document with a verdict. */
  public static boolean isChecked(Path file) {
    return ofFile(file).filter(kind -> kind.role() == DocumentKind.Role.CHECKED).isPresent();
  }

  /**
   * Reads a document that must be of a kind that has its file's ending. Under an unknown ending it
   * may be of any kind.
   *
   * @throws InputException if it cannot be read, or is of another kind
   */
  public static Document load(Path file) {
    Document document = Documents.load(file, Document.class);
    Optional<DocumentKind> named = ofFile(file);
    if (named.isPresent() && !of(document).endings().contains(Folders.extension(file))) {
      throw new InputException(
          file.toString(),
          "holds a {}, not a {}.",
          Descriptions.label(document.eClass()).toLowerCase(Locale.ROOT),
          Descriptions.label(named.get().model()).toLowerCase(Locale.ROOT));
    }
    return document;
  }
}
