package org.rosin.measurement.cli;

import java.util.List;
import org.rosin.cli.common.CommandSet;

/** The commands for test logs. */
public final class TrialCommands implements CommandSet {
  @Override
  public int rank() {
    return 40;
  }

  @Override
  public List<CommandSet.Entry> entries() {
    return List.of(
        new CommandSet.Entry("trial", TrialCommand::new),
        new CommandSet.Entry("fit", FitCommand::new));
  }
}
