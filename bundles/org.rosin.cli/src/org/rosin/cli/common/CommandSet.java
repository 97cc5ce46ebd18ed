package org.rosin.cli.common;

import java.util.List;
import java.util.function.Supplier;
import org.rosin.model.kind.Extension;

/** The commands that one bundle adds to {@code rosin}. */
public interface CommandSet extends Extension {
  /**
   * A command by its name. Reading a command's annotations is slow, so it is made only if needed.
   */
  record Entry(String name, Supplier<Object> command) {}

  List<Entry> entries();
}
