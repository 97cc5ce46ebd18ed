package org.rosin.ui;

/** A view or editor that has its own page in the manual. */
public interface HelpTopic {
  /** The file of that page, such as {@code heat.md}. */
  String helpPage();
}
