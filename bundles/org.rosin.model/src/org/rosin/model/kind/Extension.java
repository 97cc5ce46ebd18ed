package org.rosin.model.kind;

/**
 * Something that a bundle adds to Rosin. The bundle names its class in {@code META-INF/services},
 * in a file that has the name of the interface. See docs/extending.md.
 */
public interface Extension {
  /** Its place in lists: the lowest comes first. Equal ranks keep the order of their file. */
  default int rank() {
    return 100;
  }
}
