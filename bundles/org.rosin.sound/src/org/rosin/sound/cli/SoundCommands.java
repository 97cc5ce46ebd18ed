package org.rosin.sound.cli;

import java.util.List;
import org.rosin.cli.common.CommandSet;

/** The command for recordings. */
public final class SoundCommands implements CommandSet {
  @Override
  public int rank() {
    return 50;
  }

  @Override
  public List<CommandSet.Entry> entries() {
    return List.of(new CommandSet.Entry("sound", SoundCommand::new));
  }
}
