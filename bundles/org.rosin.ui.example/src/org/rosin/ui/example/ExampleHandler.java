package org.rosin.ui.example;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.jspecify.annotations.Nullable;
import org.rosin.project.ExampleProject;
import org.rosin.ui.Messages;
import org.rosin.ui.Workspace;
import org.rosin.ui.run.BackgroundRunner;

/** Opens the example project, creating it if need be. The parameter {@code folder} is its place. */
public final class ExampleHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Optional.ofNullable(event.getParameter("folder"))
        .map(Path::of)
        .or(ExampleHandler::choose)
        .ifPresent(ExampleHandler::open);
    return null;
  }

  private static void open(Path folder) {
    Messages.status("Preparing the example project…");
    new BackgroundRunner(Messages.shell(), "The example project")
        .run(
            progress -> ExampleProject.installed().openOrCreate(folder),
            project -> {
              Messages.status("");
              Workspace.switchTo(project);
            },
            fault -> {
              Messages.status("");
              Messages.error("The example project was not created", fault);
            });
  }

  private static Optional<Path> choose() {
    var dialog = new DirectoryDialog(Messages.shell());
    dialog.setText("Where to Put the Folder " + ExampleProject.FOLDER);
    dialog.setFilterPath(System.getProperty("user.home"));
    return Optional.ofNullable(dialog.open())
        .map(Path::of)
        .map(
            chosen ->
                chosen.endsWith(ExampleProject.FOLDER)
                    ? chosen
                    : chosen.resolve(ExampleProject.FOLDER));
  }
}
