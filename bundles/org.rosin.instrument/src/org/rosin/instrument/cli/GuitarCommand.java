package org.rosin.instrument.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosin.cli.common.CommandGroup;
import org.rosin.cli.common.Output;
import org.rosin.cli.common.Plot;
import org.rosin.cli.common.Subcommand;
import org.rosin.core.result.Result;
import org.rosin.instrument.guitar.Guitars;
import org.rosin.instrument.guitar.Resynthesis;
import org.rosin.model.input.Assignment;
import org.rosin.model.instrument.Guitar;
import org.rosin.model.io.Documents;
import org.rosin.model.io.Resolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rosin guitar}. */
@Command(
    description = "Calibrates a guitar model from a recorded note, and plays it.",
    subcommands = {
      GuitarCommand.New.class,
      GuitarCalibrateCommand.class,
      GuitarPlayCommand.class,
      GuitarCommand.Compare.class
    })
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
public final class GuitarCommand extends CommandGroup {

  @Command(name = "new", description = "Creates a guitar of six strings in standard tuning.")
  static final class New extends Subcommand {
    @Parameters(paramLabel = "FILE.instrument", description = "A new file.")
    private Path file;

    @Override
    public Integer call() {
      Guitars.createFile(file);
      return PASSED;
    }
  }

  @Command(
      name = "compare",
      description = "Shows a string's parameters, and compares its note with the recording.",
      footer = {"", "Charts: waveform, spectrum, decay, loop-filter."})
  static final class Compare extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE.instrument", description = "A guitar.")
    private Path file;

    @Parameters(
        index = "1..*",
        paramLabel = "name=value",
        description = "Inputs to override; they are not saved.")
    private List<String> overrides = new ArrayList<>();

    @Option(
        names = "--string",
        paramLabel = "N",
        description =
            "The string; 1 is the highest. Default: the string of the score's first note.")
    private @Nullable Integer string;

    @Mixin private Plot plot;
    @Mixin private Output output;

    @Override
    public Integer call() {
      plot.check();
      Guitar guitar = Documents.load(file, Guitar.class);
      Assignment.apply(guitar, assignments(overrides));
      int index = string == null ? Guitars.firstPlayed(guitar) : Guitars.index(guitar, string);
      Result result = Resynthesis.of(guitar, index, Resolver.onDisk(file), progress()).result();
      plot.draw(result, List.of(), output.units);
      return output.print(result, out());
    }
  }
}
