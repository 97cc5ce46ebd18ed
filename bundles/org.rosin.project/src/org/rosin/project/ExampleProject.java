package org.rosin.project;

import java.nio.file.Files;
import java.nio.file.Path;
import org.rosin.core.InputException;
import org.rosin.model.io.Folders;
import org.rosin.model.kind.Extension;
import org.rosin.model.kind.Extensions;

/** The example project. The bundle that makes it knows every feature, so it is an extension. */
public interface ExampleProject extends Extension {
  /** The name of its folder, unless the user gives another. */
  String FOLDER = "rosin-example";

  /**
   * Makes a new or an existing folder the example project.
   *
   * @throws InputException if it is a project or holds a file of the example's; it is then
   *     unchanged
   */
  ProjectFolder create(Path folder);

  /** The project in the folder, as its user left it; the example is created if there is none. */
  default ProjectFolder openOrCreate(Path folder) {
    return Files.exists(folder.resolve(Folders.PROJECT_FILE))
        ? ProjectFolder.open(folder)
        : create(folder);
  }

  /** Throws an {@link InputException} if this product was built without the example. */
  static ExampleProject installed() {
    return Extensions.of(ExampleProject.class).stream()
        .findFirst()
        .orElseThrow(
            () -> new InputException("", "this Rosin was built without the example project."));
  }
}
