package org.rosin.cli.project;

import java.nio.file.Path;
import org.rosin.cli.common.Subcommand;
import org.rosin.project.ProjectFolder;
import picocli.CommandLine.Parameters;

/** A command whose first parameter is a project. */
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
abstract class ProjectSubcommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "DIR", description = "The project's folder.")
  Path folder;

  ProjectFolder project() {
    return ProjectFolder.open(folder);
  }
}
