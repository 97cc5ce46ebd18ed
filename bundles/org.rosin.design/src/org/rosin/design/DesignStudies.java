package org.rosin.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.rosin.core.result.Check;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Quantity;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.ResultKey;
import org.rosin.design.actuator.SpringActuator;
import org.rosin.design.cases.CheckWorkings;
import org.rosin.mechanics.ResultKeys;
import org.rosin.mechanics.device.CentrifugalStatics;
import org.rosin.model.design.Design;
import org.rosin.model.device.DevicePackage;
import org.rosin.model.document.Document;
import org.rosin.model.input.Input;
import org.rosin.model.input.Inputs;
import org.rosin.model.io.Resolver;
import org.rosin.model.material.Lining;
import org.rosin.model.material.Material;
import org.rosin.study.InputRange;
import org.rosin.study.StudySupport;
import org.rosin.study.advice.Choices;
import org.rosin.study.advice.Working;

/** What the studies need to know of brakes and clutches. */
interface DesignStudies extends StudySupport {
  @Override
  default String materials(Document document) {
    var design = (Design) document;
    return DesignEdits.materials(design).stream()
        .map(Material::getName)
        .collect(Collectors.joining(" on "));
  }

  /** The friction scatters as the lining's does. */
  @Override
  default Optional<InputRange> ownRange(Document document, Input input) {
    Lining lining = ((Design) document).getLining();
    if (input.spec().attribute() != DevicePackage.Literals.LINED__MU || lining == null) {
      return Optional.empty();
    }
    double scale = input.number() / lining.getMuNominal();
    return Optional.of(new InputRange(scale * lining.getMuLow(), scale * lining.getMuHigh()));
  }

  @Override
  default Optional<Analyser> asBuilt(
      Document copy, List<String> scattering, ResultBuilder assumptions) {
    var design = (Design) copy;
    Set<EAttribute> ranged =
        scattering.stream()
            .map(name -> Inputs.find(design, name).spec().attribute())
            .collect(Collectors.toSet());
    if (design.getActuator() == null) {
      fixForce(design, ranged, assumptions);
    }
    fixSprings(design, ranged, assumptions);
    if (!ranged.contains(DevicePackage.Literals.LINED__MU)) {
      return Optional.empty();
    }
    assumptions.assume(
        "The sampled friction takes the place of the lining's range in every check.");
    return Optional.of(
        (batch, progress) ->
            DesignAnalysis.of(DesignCase.ofBatch((Design) batch), Detail.NUMBERS, progress.silent())
                .all());
  }

  /**
   * A built device has its force, and its torque follows. So a given torque, power or lining
   * pressure becomes a force, unless it has a range of its own.
   */
  private static void fixForce(Design design, Set<EAttribute> ranged, ResultBuilder assumptions) {
    Optional<Quantity> force = DesignCase.of(design).rating().explain().quantity(ResultKeys.FORCE);
    for (Input input : Inputs.of(design.getDevice())) {
      boolean replaces =
          input.spec().attribute() == DevicePackage.Literals.LOADED__FORCE
              && input.alternatives().stream().anyMatch(given -> follows(given, ranged));
      if (replaces && force.isPresent()) {
        input.set(force.get().value());
        assumptions.assume(
            "The device is set to the force {}, and its torque follows from that.",
            force.get().amount());
      }
    }
  }

  /** Likewise, a built device has its shoes and its spring seats, whatever they were sized for. */
  private static void fixSprings(Design design, Set<EAttribute> ranged, ResultBuilder assumptions) {
    DesignCase read = DesignCase.of(design);
    var built = new LinkedHashMap<String, Double>();
    if (read.statics() instanceof CentrifugalStatics shoes) {
      built.put("shoe-mass", shoes.shoeMass());
      built.put("spring-force", shoes.springForce());
    }
    SpringActuator.among(read.actuator())
        .ifPresent(springs -> built.put("actuator.deflection", springs.springs().installed()));
    built.forEach(
        (name, value) -> {
          Input input = Inputs.find(design, name);
          boolean sized =
              input.alternatives().stream()
                  .anyMatch(
                      aim ->
                          !aim.equals(input)
                              && aim.isSet()
                              && !ranged.contains(aim.spec().attribute()));
          if (sized) {
            input.set(value);
            assumptions.assume(
                "The device is built with {} at {}, and its force follows from that.",
                name,
                input.spec().measure().of(value));
          }
        });
  }

  private static boolean follows(Input given, Set<EAttribute> ranged) {
    EAttribute load = given.spec().attribute();
    boolean actuates =
        load == DevicePackage.Literals.LOADED__FORCE
            || (load == DevicePackage.Literals.AXIAL__LINE_PRESSURE
                && !ranged.contains(DevicePackage.Literals.LOADED__FORCE));
    return given.isSet() && !actuates && !ranged.contains(load);
  }

  @Override
  default Choices choices(Document document, Resolver files) {
    return DesignChoices.of(document, "", files.file());
  }

  @Override
  default Optional<Working> working(Document document, Resolver files, Check check) {
    return CheckWorkings.of(DesignCase.of((Design) document), check);
  }

  @Override
  default List<ResultKey> compared() {
    return List.of(ResultKeys.TORQUE, DesignKeys.MASS, DesignKeys.VOLUME);
  }
}
