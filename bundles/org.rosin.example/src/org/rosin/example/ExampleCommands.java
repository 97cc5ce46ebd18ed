package org.rosin.example;

import java.util.List;
import org.rosin.cli.common.CommandSet;

/** The command that creates the example project. */
public final class ExampleCommands implements CommandSet {
  @Override
  public int rank() {
    return 0;
  }

  @Override
  public List<CommandSet.Entry> entries() {
    return List.of(new CommandSet.Entry("demo", DemoCommand::new));
  }
}
