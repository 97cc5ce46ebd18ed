package org.rosin.instrument.cli;

import java.util.List;
import org.rosin.cli.common.CommandSet;

/** The commands for instruments. */
public final class InstrumentCommands implements CommandSet {
  @Override
  public int rank() {
    return 60;
  }

  @Override
  public List<CommandSet.Entry> entries() {
    return List.of(
        new CommandSet.Entry("guitar", GuitarCommand::new),
        new CommandSet.Entry("piano", PianoCommand::new));
  }
}
