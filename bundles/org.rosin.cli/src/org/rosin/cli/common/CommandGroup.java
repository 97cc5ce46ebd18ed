package org.rosin.cli.common;

import org.rosin.core.InputException;
import picocli.CommandLine;

/** A command that only holds others, and names them when it is called alone. */
public abstract class CommandGroup extends Subcommand {
  /** Adds subcommands that the annotations do not list; {@code called} is the next argument. */
  public void addSubcommands(CommandLine group, String called) {}

  @Override
  public final Integer call() {
    throw new InputException(
        spec.name(), "give one of {}.", String.join(", ", spec.subcommands().keySet()));
  }
}
