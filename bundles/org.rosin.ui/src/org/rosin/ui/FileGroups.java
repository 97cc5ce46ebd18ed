package org.rosin.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.rosin.model.io.Folders;
import org.rosin.model.kind.DocumentKind;
import org.rosin.model.kind.DocumentKinds;
import org.rosin.model.kind.FileGroup;

/** Sorts files under the headings of the project list, by their endings. */
public final class FileGroups {
  private static final FileGroup REPORTS =
      new FileGroup("Reports", "report", List.of("pdf", "html", "htm"));

  private FileGroups() {}

  /** Those of the installed kinds of document, then the reports and all else. */
  public static List<FileGroup> all() {
    return Stream.concat(
            DocumentKinds.all().stream()
                .map(DocumentKind::group)
                .filter(group -> !group.equals(FileGroup.OTHER)),
            Stream.of(REPORTS, FileGroup.OTHER))
        .distinct()
        .toList();
  }

  public static FileGroup of(Path file) {
    return DocumentKinds.ofFile(file)
        .map(DocumentKind::group)
        .or(
            () ->
                all().stream()
                    .filter(group -> group.dataEndings().contains(Folders.extension(file)))
                    .findFirst())
        .orElse(FileGroup.OTHER);
  }
}
