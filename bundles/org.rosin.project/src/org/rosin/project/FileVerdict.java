package org.rosin.project;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.Progress;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Verdict;
import org.rosin.model.document.Document;
import org.rosin.model.io.FileReferences;
import org.rosin.model.io.Resolver;
import org.rosin.model.kind.DocumentKinds;

/** The verdict on a document as its file stands, for a list of a project's files. */
public final class FileVerdict {
  private FileVerdict() {}

  /** The other files on which the verdict depends, such as the brakes of a vehicle. */
  public static Collection<Path> references(Path file) {
    try {
      return DocumentKinds.isChecked(file)
          ? FileReferences.targets(DocumentKinds.load(file), file).values()
          : List.of();
    } catch (InputException unreadable) {
      return List.of();
    }
  }

  /** Empty for a kind that has no verdict. One that cannot be analysed fails, with the reason. */
  public static Optional<Verdict> of(Path file, Progress progress) {
    if (!DocumentKinds.isChecked(file)) {
      return Optional.empty();
    }
    try {
      Document document = DocumentKinds.load(file);
      return Optional.of(
          Verdict.of(
              DocumentKinds.of(document)
                  .analyse(document, Resolver.onDisk(file), Detail.NUMBERS, progress.silent())));
    } catch (InputException e) {
      return Optional.of(
          new Verdict(false, Phrase.of("cannot be analysed: {}: {}", e.input(), e.reason())));
    }
  }
}
