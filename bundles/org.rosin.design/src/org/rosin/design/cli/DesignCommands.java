package org.rosin.design.cli;

import java.util.List;
import org.rosin.cli.common.CommandSet;

/** The commands for brakes and clutches. */
public final class DesignCommands implements CommandSet {
  @Override
  public int rank() {
    return 20;
  }

  @Override
  public List<CommandSet.Entry> entries() {
    return List.of(
        new CommandSet.Entry("calc", CalcCommand::new),
        new CommandSet.Entry("solve-for", SolveForCommand::new),
        new CommandSet.Entry("draw", DrawCommand::new),
        new CommandSet.Entry("duty", DutyCommand::new),
        new CommandSet.Entry("materials", MaterialsCommand::new));
  }
}
