package org.rosin.ui.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.rosin.model.io.Folders;
import org.rosin.ui.Messages;
import org.rosin.ui.UserPreferences;

/** The menu of the projects that were open last. */
public final class RecentProjects extends CompoundContributionItem {
  private static final String KEY = "recent-projects";
  private static final int MOST = 8;

  static void note(Path folder) {
    UserPreferences.put(
        KEY,
        Stream.concat(Stream.of(folder.toString()), UserPreferences.get(KEY).lines())
            .distinct()
            .limit(MOST)
            .collect(Collectors.joining("\n")));
  }

  /** Newest first, less those that are gone. */
  public static List<Path> list() {
    return UserPreferences.get(KEY)
        .lines()
        .map(Path::of)
        .filter(folder -> Files.isRegularFile(folder.resolve(Folders.PROJECT_FILE)))
        .toList();
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    List<Action> actions =
        list().stream()
            .map(folder -> action(folder.toString(), () -> Projects.open(folder)))
            .toList();
    Action none = action("None yet", () -> {});
    none.setEnabled(false);
    return (actions.isEmpty() ? List.of(none) : actions)
        .stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
  }

  private static Action action(String text, Runnable work) {
    // JFace takes what follows the last @ for an accelerator.
    return new Action(Messages.literal(text) + (text.contains("@") ? "@" : "")) {
      @Override
      public void run() {
        Messages.attempt("The project was not opened", work);
      }
    };
  }
}
