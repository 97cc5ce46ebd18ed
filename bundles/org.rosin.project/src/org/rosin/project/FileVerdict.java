package org.rosin.project;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.Progress;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Verdict;
import org.rosin.design.DesignAnalysis;
import org.rosin.design.DesignCase;
import org.rosin.model.design.Design;
import org.rosin.model.io.Documents;
import org.rosin.model.io.Folders;

/** The verdict on a design as its file stands, for a list of a project's files. */
public final class FileVerdict {
  private FileVerdict() {}

  /** Empty for a file that is no design. One that cannot be analysed fails, with the reason. */
  public static Optional<Verdict> of(Path file, Progress progress) {
    if (!Set.of("brake", "clutch").contains(Folders.extension(file))) {
      return Optional.empty();
    }
    try {
      DesignCase design = DesignCase.of(Documents.load(file, Design.class));
      return Optional.of(
          Verdict.of(DesignAnalysis.of(design, Detail.NUMBERS, progress.silent()).all()));
    } catch (InputException e) {
      return Optional.of(
          new Verdict(false, Phrase.of("cannot be analysed: {}: {}", e.input(), e.reason())));
    }
  }
}
