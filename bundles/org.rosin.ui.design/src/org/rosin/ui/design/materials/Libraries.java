package org.rosin.ui.design.materials;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Widget;
import org.rosin.core.InputException;
import org.rosin.design.materials.MaterialLibrary;
import org.rosin.ui.Messages;
import org.rosin.ui.Workspace;

/** Keeps a widget supplied with the library, as the user's files change. */
final class Libraries {
  private Libraries() {}

  /** Gives the library near a file or folder now, and again whenever files have changed. */
  static void follow(Widget owner, Supplier<Optional<Path>> place, Consumer<MaterialLibrary> user) {
    Runnable read = () -> user.accept(near(place.get()));
    Workspace.onFilesChange(owner, read);
    read.run();
  }

  private static MaterialLibrary near(Optional<Path> place) {
    try {
      return place.map(MaterialLibrary::near).orElseGet(MaterialLibrary::builtIn);
    } catch (InputException unreadableFolder) {
      return new MaterialLibrary(MaterialLibrary.builtIn().entries(), List.of(unreadableFolder));
    }
  }

  /** What is wrong with the user's files, or empty. */
  static String problems(MaterialLibrary library) {
    return library.problems().stream()
        .map(problem -> "⚠ " + Messages.text(problem))
        .collect(Collectors.joining("\n"));
  }
}
