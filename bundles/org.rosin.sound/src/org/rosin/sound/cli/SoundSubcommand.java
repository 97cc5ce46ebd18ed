package org.rosin.sound.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.rosin.cli.common.Subcommand;
import org.rosin.core.InputException;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.input.Descriptions;
import org.rosin.model.input.Input;
import org.rosin.model.input.InputSpec;
import org.rosin.model.input.Inputs;
import org.rosin.model.input.Validation;
import org.rosin.model.io.Documents;
import org.rosin.model.io.FileReferences;
import org.rosin.model.sound.Analysis;
import org.rosin.model.sound.Sound;
import org.rosin.model.sound.SoundFactory;
import org.rosin.signal.audio.Selection;
import org.rosin.sound.Sounds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * What the sound commands share. Their options are the inputs of a sound document and of one kind
 * of analysis, so they are described once, in sound.ecore.
 */
@Command(sortOptions = false, abbreviateSynopsis = true)
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
abstract class SoundSubcommand extends Subcommand {
  private static final List<String> SELECTION = List.of("from", "to", "channel");

  @Parameters(
      paramLabel = "FILE",
      description =
          "A WAV, AIFF, FLAC, Ogg Vorbis or MP3 file, or a *.sound document, whose settings the options override.")
  private Path file;

  @Option(
      names = "--save",
      paramLabel = "FILE.sound",
      description =
          "Save the settings in a document. An existing document of the same recording keeps its other analyses.")
  private @Nullable Path save;

  @Mixin SoundOutput output;

  /** The kind of analysis, if the command runs one. */
  abstract Optional<EClass> kind();

  /**
   * Analyses the selected part of an audio file, writes the output, and returns the exit status.
   */
  abstract int run(Path recording, Selection selection, Optional<Analysis> analysis, Runnable save);

  final CommandSpec withOptions() {
    CommandSpec command = CommandSpec.forAnnotatedObject(this);
    Stream<Input> own =
        kind().stream().flatMap(kind -> Inputs.all(EcoreUtil.create(kind)).stream());
    Stream.concat(own, selection(SoundFactory.eINSTANCE.createSound()))
        .forEach(input -> command.addOption(option(input)));
    return command;
  }

  private static Stream<Input> selection(Sound sound) {
    return Inputs.all(sound).stream().filter(input -> SELECTION.contains(input.name()));
  }

  private static OptionSpec option(Input input) {
    InputSpec spec = input.spec();
    boolean flag = spec.kind() == InputSpec.Kind.FLAG;
    String unit = spec.measure().asciiUnit(UnitSystem.SI);
    String help =
        spec.label()
            + ". "
            + spec.help()
            + (spec.kind() == InputSpec.Kind.CHOICE ? " It is " + spec.valid() + "." : "")
            + (spec.hasDefault() && !flag
                ? " Default: " + input.bareText(UnitSystem.SI) + "."
                : "");
    return OptionSpec.builder("--" + spec.name())
        .type(flag ? boolean.class : String.class)
        .paramLabel(!unit.isEmpty() ? unit : spec.numeric() ? "N" : "NAME")
        .description(help.replace("%", "%%"))
        .build();
  }

  @Override
  public final Integer call() {

    if (save != null && !Sounds.isDocument(save)) {
      throw new InputException(save.toString(), "the name of a sound document must end in .sound.");
    }
    boolean stored = Sounds.isDocument(file);
    Sound sound = stored ? Documents.load(file, Sound.class) : SoundFactory.eINSTANCE.createSound();
    Path recording = stored ? Sounds.recording(sound, file) : file;
    output.checkNames(recording);
    selection(sound).forEach(this::override);
    Optional<Analysis> analysis = kind().map(kind -> settings(sound, kind));
    Path target = save;
    return run(
        recording,
        Sounds.selection(sound),
        analysis,
        () -> Optional.ofNullable(target).ifPresent(to -> save(sound, recording, analysis, to)));
  }

  private Analysis settings(Sound sound, EClass kind) {
    var analysis =
        (Analysis)
            first(sound, kind)
                .<EObject>map(EcoreUtil::copy)
                .orElseGet(() -> EcoreUtil.create(kind));
    Inputs.all(analysis).forEach(this::override);
    for (Input input : Inputs.all(analysis)) {
      if (!input.applies()
          && spec.commandLine().getParseResult().hasMatchedOption("--" + input.name())) {
        throw new InputException(
            input.name(),
            "has a meaning only with --{}.",
            Descriptions.detail(input.spec().attribute(), "when").replace(':', ' '));
      }
    }
    Validation.require(analysis);
    return analysis;
  }

  private static Optional<Analysis> first(Sound sound, EClass kind) {
    return sound.getAnalyses().stream().filter(kind::isInstance).findFirst();
  }

  private void override(Input input) {
    OptionSpec given = spec.commandLine().getParseResult().matchedOption("--" + input.name());
    if (given != null) {
      input.set(given.<Object>getValue().toString(), UnitSystem.SI);
    }
  }

  private void save(Sound used, Path recording, Optional<Analysis> analysis, Path target) {
    Sound sound = EcoreUtil.copy(used);
    if (Files.exists(target)) {
      sound = Documents.load(target, Sound.class);
      if (!Sounds.recording(sound, target).equals(recording.toAbsolutePath().normalize())) {
        throw new InputException(
            target.toString(),
            "belongs to another recording, {}. Save under another name.",
            sound.getRecording());
      }
      for (Input input : selection(sound).toList()) {
        Input given = Inputs.find(used, input.name());
        input.set(given.isSet() ? given.text(UnitSystem.SI) : "", UnitSystem.SI);
      }
    }
    sound.setRecording(FileReferences.text(recording, target));
    if (analysis.isPresent()) {
      Optional<Analysis> earlier = first(sound, analysis.get().eClass());
      if (earlier.isPresent()) {
        EcoreUtil.replace(earlier.get(), analysis.get());
      } else {
        sound.getAnalyses().add(analysis.get());
      }
    }
    Documents.save(sound, target);
  }
}
