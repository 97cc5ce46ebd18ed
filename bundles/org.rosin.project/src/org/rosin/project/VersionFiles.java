package org.rosin.project;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.SortedMap;
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.util.FileUtils;
import org.rosin.core.InputException;
import org.rosin.core.io.FileErrors;
import org.rosin.model.io.Resolver;

/**
 * The files of a saved version, for the documents of that version that refer to them. Each is
 * copied into a temporary folder when it is first read. A file outside the project is in no
 * version, so it is read as it is now.
 */
final class VersionFiles implements Resolver.Source, AutoCloseable {
  private final ProjectFolder project;
  private final GitStore store;
  private final SortedMap<String, ObjectId> files;
  private final ProjectFolder copies;

  VersionFiles(ProjectFolder project, GitStore store, SortedMap<String, ObjectId> files)
      throws IOException {
    this.project = project;
    this.store = store;
    this.files = files;
    copies = new ProjectFolder(Files.createTempDirectory("rosin-version"));
  }

  VersionComparison.State state() {
    return new VersionComparison.State(files, this::bytes, this);
  }

  private byte[] bytes(String name) throws IOException {
    try {
      return store.bytes(Objects.requireNonNull(files.get(name)));
    } catch (LargeObjectException e) {
      throw new InputException(name, "is larger than a document may be.");
    }
  }

  @Override
  public synchronized Path content(Path file) {
    if (!file.toAbsolutePath().normalize().startsWith(project.folder())) {
      return file;
    }
    String name = project.nameOf(file);
    Path copy = copies.resolve(name);
    ObjectId content = files.get(name);
    if (content != null && !Files.exists(copy)) {
      try {
        Files.createDirectories(copy.getParent());
        try (OutputStream out = Files.newOutputStream(copy)) {
          store.copy(content, out);
        }
      } catch (IOException e) {
        throw FileErrors.of(file, "cannot be read from its version", e);
      }
    }
    return copy;
  }

  @Override
  public void close() throws IOException {
    FileUtils.delete(copies.folder().toFile(), FileUtils.RECURSIVE);
  }
}
