package org.rosin.vehicle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.result.Check;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultKey;
import org.rosin.design.DesignEdits;
import org.rosin.design.DesignKeys;
import org.rosin.model.document.Document;
import org.rosin.model.input.Assignment;
import org.rosin.model.input.Input;
import org.rosin.model.input.Rows;
import org.rosin.model.input.Validation;
import org.rosin.model.io.LinkedDocuments;
import org.rosin.model.io.Resolver;
import org.rosin.model.kind.DocumentKind;
import org.rosin.model.kind.FileGroup;
import org.rosin.model.vehicle.Axle;
import org.rosin.model.vehicle.Vehicle;
import org.rosin.model.vehicle.VehiclePackage;
import org.rosin.study.StudySupport;
import org.rosin.study.advice.Choices;
import org.rosin.study.advice.Working;

/** Vehicles, as a kind of document. */
public final class VehicleKind implements DocumentKind, StudySupport {
  /** An input of a brake, as the vehicle names it. */
  private static final Pattern OF_A_BRAKE = Pattern.compile("(?i)(axles\\.\\d+\\.design)\\.(.*)");

  @Override
  public int rank() {
    return 15;
  }

  @Override
  public EClass model() {
    return VehiclePackage.Literals.VEHICLE;
  }

  @Override
  public List<String> endings() {
    return List.of("vehicle");
  }

  @Override
  public Role role() {
    return Role.CHECKED;
  }

  @Override
  public String helpPage(Document document, String editorPage) {
    return switch (editorPage) {
      case "advice" -> "advice.md";
      case "optimize" -> "optimization.md";
      case "report" -> "reports.md";
      default -> "vehicle.md";
    };
  }

  @Override
  public Result analyse(Document document, Resolver files, Detail detail, Progress progress) {
    return VehicleAnalysis.of(VehicleCase.of((Vehicle) document, files, progress), detail, progress)
        .all();
  }

  @Override
  public List<InputException> problems(Document document) {
    List<InputException> problems = Validation.problems(document);
    try {
      if (problems.isEmpty()) {
        VehicleCase.require((Vehicle) document);
      }
      return problems;
    } catch (InputException e) {
      return List.of(e);
    }
  }

  /** An input such as {@code axles.1.design.outer-radius} belongs to the file of that brake. */
  @Override
  public List<Input> assign(Document document, List<Assignment> assignments, Path file) {
    Map<String, List<Assignment>> byBrake = new LinkedHashMap<>();
    var own = new ArrayList<Assignment>();
    for (Assignment assignment : assignments) {
      Matcher name = OF_A_BRAKE.matcher(assignment.name());
      if (name.matches()) {
        byBrake
            .computeIfAbsent(name.group(1).toLowerCase(Locale.ROOT), path -> new ArrayList<>())
            .add(new Assignment(name.group(2), assignment.value()));
      } else {
        own.add(assignment);
      }
    }
    var set = new ArrayList<>(Assignment.apply(document, own));
    byBrake.forEach(
        (path, ofBrake) -> {
          LinkedDocuments.load(document, Resolver.onDisk(file));
          if (!(Rows.find(document, path.replace(".design", "")) instanceof Axle axle)
              || axle.getDesign() == null) {
            throw new InputException(
                path,
                "this axle has no brake design of its own. If it shares one, name the first axle that has it.");
          }
          try {
            set.addAll(
                DesignEdits.apply(axle.getDesign(), ofBrake, file.resolveSibling(axle.getBrake())));
          } catch (InputException e) {
            throw e.about(path + "." + e.input());
          }
        });
    return set;
  }

  @Override
  public List<ResultKey> keyResults() {
    return VehicleKeys.KEY_RESULTS;
  }

  @Override
  public List<ResultKey> compared() {
    return List.of(VehicleKeys.DISTANCE, VehicleKeys.BRAKE_BIAS, DesignKeys.MASS);
  }

  @Override
  public Choices choices(Document document, Resolver files) {
    return VehicleChoices.of(document, files);
  }

  @Override
  public Optional<Working> working(Document document, Resolver files, Check check) {
    return BrakeChecks.working(VehicleCase.of((Vehicle) document, files, Progress.NONE), check);
  }

  @Override
  public List<VehicleTemplate> templates() {
    return VehicleTemplate.ALL;
  }

  @Override
  public FileGroup group() {
    return new FileGroup("Vehicles", "vehicle", List.of());
  }
}
