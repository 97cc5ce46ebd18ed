package org.rosin.model.kind;

import java.nio.file.Path;

/** A working document to start from. */
public interface DocumentTemplate {
  /** The name on the command line, such as {@code disc-clutch}. */
  String id();

  String summary();

  /**
   * Saves a new document.
   *
   * @throws InputException if the file exists, has a wrong ending, or cannot be written
   */
  void createFile(Path file);
}
