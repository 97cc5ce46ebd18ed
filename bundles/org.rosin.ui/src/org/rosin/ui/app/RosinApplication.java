package org.rosin.ui.app;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.rosin.ui.Debouncer;
import org.rosin.ui.form.SelectOnTab;

/** Starts the workbench on the project or files named on the command line. */
public final class RosinApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    var arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    // Options belong to the launcher, as do the words after them.
    List<Path> targets =
        Arrays.stream(Objects.requireNonNull(arguments))
            .takeWhile(word -> !word.startsWith("-"))
            .map(Path::of)
            .toList();
    Display.setAppName("Rosin");
    Appearance.prepareToolkit();
    Display display = PlatformUI.createDisplay();
    try {
      Appearance.prepare(display);
      SelectOnTab.install(display);
      // Ahead of the workbench's own filter: save, close, quit and undo must see the last
      // keystroke.
      display.addFilter(
          SWT.KeyDown,
          event -> {
            if ((event.stateMask & SWT.MOD1) != 0 && "swqz".indexOf(event.keyCode) >= 0) {
              Debouncer.flushAll();
            }
          });
      int code = PlatformUI.createAndRunWorkbench(display, new RosinAdvisor(targets));
      return switch (code) {
        case PlatformUI.RETURN_OK -> EXIT_OK;
        case PlatformUI.RETURN_RESTART -> EXIT_RESTART;
        default -> Integer.valueOf(1);
      };
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    // Only a shutdown of the JVM gets here. Editors stay open, so that their drafts survive.
  }
}
