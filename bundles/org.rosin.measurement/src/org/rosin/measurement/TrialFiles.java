package org.rosin.measurement;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.design.Design;
import org.rosin.model.input.InputSpec;
import org.rosin.model.input.Inputs;
import org.rosin.model.input.Validation;
import org.rosin.model.io.Documents;
import org.rosin.model.io.FileReferences;
import org.rosin.model.io.Folders;
import org.rosin.model.io.Resolver;
import org.rosin.model.trial.DecimalMark;
import org.rosin.model.trial.Trial;
import org.rosin.model.trial.TrialFactory;
import org.rosin.model.trial.TrialPackage;
import org.rosin.table.DataTable;
import org.rosin.table.ReadOptions;
import org.rosin.table.Tables;

/** Ties a trial to its log, its design and its recording. */
public final class TrialFiles {
  public static final String EXTENSION = "trial";

  /** The groups of inputs that hold for every log of one rig. */
  private static final Set<String> REUSABLE = Set.of("File form", "Columns", "Rig", "Analysis");

  private TrialFiles() {}

  public static boolean isDocument(Path file) {
    return Folders.extension(file).equals(EXTENSION);
  }

  /** The trial in a file; for a log, a new one that stands in the log's place. */
  public static Trial open(Path file) {
    return isDocument(file) ? Documents.load(file, Trial.class) : create(file, file);
  }

  /** A trial of a log, with nothing stated, that is to be saved as {@code file}. */
  public static Trial create(Path log, Path file) {
    Trial trial = TrialFactory.eINSTANCE.createTrial();
    trial.setLog(FileReferences.text(log, file));
    return trial;
  }

  /** Sets the log, the design or the recording of the trial that is saved as {@code file}. */
  public static void refer(Trial trial, String input, Path target, Path file) {
    Inputs.find(trial, input).set(FileReferences.text(target, file), UnitSystem.SI);
  }

  /** The log, the design or the recording, if the trial names it. */
  public static Optional<Path> path(Trial trial, String input, Path file) {
    return FileReferences.target(trial, Inputs.find(trial, input).spec().attribute(), file);
  }

  /** The name under which a fit credits the log. */
  public static String source(Trial trial) {
    return Objects.requireNonNullElse(trial.getLog(), "").replaceFirst("(?s).*/", "");
  }

  /** Takes over the file form, the columns and the rig of another trial. */
  public static void reuse(Trial model, Trial trial) {
    for (InputSpec spec : InputSpec.of(trial.eClass())) {
      if (REUSABLE.contains(spec.group())) {
        if (model.eIsSet(spec.attribute())) {
          trial.eSet(spec.attribute(), model.eGet(spec.attribute()));
        } else {
          trial.eUnset(spec.attribute());
        }
      }
    }
  }

  public static ReadOptions options(Trial trial) {
    return ReadOptions.typed(
        Objects.requireNonNullElse(trial.getSheet(), ""),
        Objects.requireNonNullElse(trial.getEncoding(), ""),
        trial.getDecimal() == DecimalMark.DETECT ? "" : trial.getDecimal().getLiteral(),
        Objects.requireNonNullElse(trial.getDelimiter(), ""));
  }

  /** Throws an {@link InputException} if an input is bad, or the log cannot be read. */
  public static DataTable table(Trial trial, Resolver files, Progress progress) {
    Validation.require(trial);
    return Tables.read(
        files
            .content(trial, TrialPackage.Literals.TRIAL__LOG)
            .orElseThrow(() -> new InputException("log", "is missing.")),
        options(trial),
        progress);
  }

  public static Optional<Design> design(Trial trial, Resolver files) {
    return files.document(trial, TrialPackage.Literals.TRIAL__DESIGN, Design.class);
  }
}
