package org.rosin.ui.help;

import org.eclipse.ui.IWorkbenchPart;
import org.jspecify.annotations.Nullable;
import org.rosin.ui.HelpTopic;

/** Which page of the manual tells of which part of the workbench. */
final class Topics {
  static final String CONTENTS = "README.md";

  private static final String WORKBENCH = "workbench.md";

  private Topics() {}

  static String of(@Nullable IWorkbenchPart part) {
    if (part == null) {
      return CONTENTS;
    }
    return part instanceof HelpTopic topic ? topic.helpPage() : WORKBENCH;
  }
}
