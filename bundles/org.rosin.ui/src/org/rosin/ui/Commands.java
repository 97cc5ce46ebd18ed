package org.rosin.ui;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Runs the commands of other bundles, which are known by their ids alone. */
public final class Commands {
  private Commands() {}

  /** Whether the bundle that defines a command is part of this product. */
  public static boolean exists(String id) {
    return PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(id).isDefined();
  }

  public static void run(String id) {
    try {
      Workspace.page()
          .getWorkbenchWindow()
          .getService(IHandlerService.class)
          .executeCommand(id, null);
    } catch (CommandException e) {
      ILog.of(Commands.class).error("The command " + id + " failed", e);
    }
  }
}
