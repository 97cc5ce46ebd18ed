package org.rosin.design.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rosin.core.InputException;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.model.machine.LoadCase;
import org.rosin.model.machine.LoadKind;
import org.rosin.model.machine.Machine;
import org.rosin.model.machine.MovingLoad;
import org.rosin.model.machine.Service;

/**
 * One state of the machine: a loading, on one layer of the drum, with all brakes or with one
 * failed.
 *
 * @param name empty for the machine as it is stated
 * @param train as one device meets it
 * @param opposite the same brake with its loads going the other way, if gravity makes that differ
 * @param oppositeName "going up" or "going down"
 * @param share the part of the machine that falls to one device
 * @param rare whether the factor for a rare case applies
 * @param runsDuties false if it makes only the machine's own application
 */
public record MachineCase(
    String name,
    DriveTrain train,
    Optional<DriveTrain> opposite,
    String oppositeName,
    double share,
    boolean rare,
    boolean runsDuties) {
  private static final int MOST_LOADINGS = 20;

  /** A setting with its name. */
  record Named(String name, Setting setting, boolean rare) {
    Named and(String condition, Setting changed, boolean alsoRare) {
      return new Named(
          name.isEmpty() ? condition : name + ", " + condition, changed, rare || alsoRare);
    }
  }

  MachineCase withSteadyDriver() {
    return train.isBrake()
        ? this
        : new MachineCase(
            name, train.withSteadyDriver(), opposite, oppositeName, share, rare, runsDuties);
  }

  /** Every combination; the machine as it is stated comes first. */
  static List<MachineCase> all(Machine machine, double ownInertia) {
    return settings(machine).stream().map(named -> of(machine, ownInertia, named)).toList();
  }

  /** A failed brake is not combined with a rare loading, since both are exceptions. */
  static List<Named> settings(Machine machine) {
    var settings = new ArrayList<>(loadings(machine));
    otherEnd(machine)
        .ifPresent(
            name ->
                List.copyOf(settings)
                    .forEach(one -> settings.add(one.and(name, one.setting.atOtherEnd(), false))));
    if (machine.getService() == Service.BRAKE && machine.isOneFails()) {
      if (machine.getBrakes() < 2) {
        throw new InputException(
            "machine.one-fails", "needs at least 2 brakes. Give the number of brakes.");
      }
      List.copyOf(settings).stream()
          .filter(one -> !one.rare)
          .forEach(
              one -> settings.add(one.and("one brake failed", one.setting.withOneFailed(), true)));
    }
    return settings;
  }

  private static List<Named> loadings(Machine machine) {
    var loadings = new ArrayList<>(List.of(new Named("", Setting.STATED, false)));
    for (LoadCase loading : machine.getLoadings()) {
      int number = loadings.size();
      String input = "machine.loadings." + number + (loading.isSetMass() ? ".mass" : ".payload");
      if (number > MOST_LOADINGS) {
        throw new InputException(
            input, "a machine has at most {} further loadings.", MOST_LOADINGS);
      }
      if (machine.getLoads().isEmpty()) {
        throw new InputException(input, "needs a moving load. Add one, or remove the loading.");
      }
      if (loading.isSetMass() && machine.getLoads().get(0).getKind() == LoadKind.ROPE) {
        throw new InputException(input, "the first moving load is a pull. Give a payload instead.");
      }
      boolean named = loading.getName() != null && !loading.getName().isBlank();
      loadings.add(
          new Named(
              named ? "loading \"" + loading.getName() + "\"" : "loading " + number,
              Setting.STATED.loaded(loading),
              loading.isRare()));
    }
    // A counterweight pulls an empty car up, which can be the hardest case.
    if (machine.getLoads().stream()
            .anyMatch(load -> MovingLoads.counterweight(load) > 0 && load.getDeadMass() > 0)
        && loadings.stream()
            .noneMatch(
                one -> !one.rare && one.setting.firstMass().orElse(one.setting.payload()) == 0)) {
      loadings.add(new Named("empty", Setting.STATED.times(0), false));
    }
    return loadings;
  }

  /** All loads grow or fall steadily from layer to layer, so the first and the last are enough. */
  private static Optional<String> otherEnd(Machine machine) {
    if (!machine.getRolls().isEmpty()) {
      return Optional.of("at the core");
    }
    return machine.getLoads().stream().anyMatch(MovingLoads::actsOnSeveralLayers)
        ? Optional.of("top layer")
        : Optional.empty();
  }

  private static MachineCase of(Machine machine, double ownInertia, Named named) {
    Setting setting = named.setting;
    DriveTrain train = Machines.train(machine, ownInertia, setting);
    boolean gravity =
        machine.getLoads().stream()
            .anyMatch(
                load ->
                    load.getKind() == LoadKind.HOIST
                        || (load.getKind() == LoadKind.VEHICLE && load.getGrade() != 0));
    Optional<DriveTrain> opposite =
        train.isBrake() && gravity && !machine.isHoldsOnly()
            ? Optional.of(Machines.train(machine, ownInertia, setting.opposite()))
            : Optional.empty();
    boolean up =
        machine.getLoads().stream()
            .filter(load -> MovingLoads.counterweight(load) > 0)
            .findFirst()
            .map(MovingLoad::isLowering)
            .orElseGet(() -> opposite.filter(other -> other.load().torqueAtRest() < 0).isPresent());
    return new MachineCase(
        named.name,
        train,
        opposite,
        up ? "going up" : "going down",
        setting.share(machine),
        named.rare,
        !named.rare && !(setting.otherEnd() && !machine.getRolls().isEmpty()));
  }
}
