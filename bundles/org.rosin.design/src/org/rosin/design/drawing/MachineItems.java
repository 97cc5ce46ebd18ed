package org.rosin.design.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.rosin.core.Phrase;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.design.drawing.sketch.Caption;
import org.rosin.design.machine.Machines;
import org.rosin.design.machine.MovingLoads;
import org.rosin.design.machine.ShaftNames;
import org.rosin.design.machine.ShaftTorques;
import org.rosin.model.input.Validation;
import org.rosin.model.machine.Launch;
import org.rosin.model.machine.LoadKind;
import org.rosin.model.machine.Machine;
import org.rosin.model.machine.MovingLoad;
import org.rosin.model.machine.OnShaft;
import org.rosin.model.machine.Roll;
import org.rosin.model.machine.RotatingPart;
import org.rosin.model.machine.Service;
import org.rosin.model.machine.ShaftTorque;
import org.rosin.model.machine.Stage;
import org.rosin.model.machine.TorqueRole;

/** Reads a machine's tables into the symbols and captions of its schematic. */
final class MachineItems {
  private final Machine machine;
  private final double speed;

  /** Something on a shaft. */
  record Item(Symbol symbol, Caption caption) {}

  /** A shaft with all that it turns. */
  record Line(List<Item> items, List<Branch> branches) {}

  /** A gear stage: its pinion is on the earlier shaft, its wheel on the further one. */
  record Branch(Symbol pinion, Item wheel, Line line) {}

  MachineItems(Machine machine) {
    Validation.require(machine);
    this.machine = machine;
    // Any inertia will do for the device's own: only the speed is taken.
    speed = Machines.train(machine, 1).speed();
  }

  Item device() {
    var details = new ArrayList<Phrase>();
    boolean brake = machine.getService() == Service.BRAKE;
    if (!brake) {
      details.add(Phrase.of("input | output"));
    }
    details.add(
        machine.isHoldsOnly()
            ? Phrase.of("only holds")
            : Phrase.of(
                !brake && machine.getLaunch() == Launch.HELD ? "held at {}" : "{}",
                Measure.ANGULAR_SPEED.of(speed)));
    int brakes = Machines.brakes(machine);
    if (brakes > 1 && machine.isOneFails()) {
      details.add(Phrase.of("one may fail"));
    }
    String name = !brake ? "Clutch" : brakes > 1 ? brakes + " brakes" : "Brake";
    return new Item(
        brake ? Symbol.BRAKE : Symbol.CLUTCH,
        Caption.note("machine.speed", name, details.toArray(Phrase[]::new)));
  }

  /** The brake shaft, or a clutch's input and output. */
  List<Line> lines() {
    List<String> names = ShaftNames.all(machine);
    return names.subList(0, names.size() - machine.getStages().size()).stream()
        .map(name -> line(name, speed))
        .toList();
  }

  private Line line(String shaft, double shaftSpeed) {
    List<Item> items = new ArrayList<>();
    List<Branch> branches = new ArrayList<>();
    each(machine.getParts(), RotatingPart::getShaft, shaft, (part, n) -> items.add(part(part, n)));
    each(machine.getLoads(), MovingLoad::getShaft, shaft, (load, n) -> items.add(load(load, n)));
    each(machine.getRolls(), Roll::getShaft, shaft, (roll, n) -> items.add(roll(roll, n)));
    each(machine.getTorques(), ShaftTorque::getShaft, shaft, (row, n) -> items.add(torque(row, n)));
    each(
        machine.getStages(),
        Stage::getShaft,
        shaft,
        (stage, n) -> branches.add(branch(stage, n, shaftSpeed)));
    return new Line(items, branches);
  }

  /** Visits the rows on a shaft, with their numbers from 1. */
  private <T extends EObject> void each(
      List<T> rows,
      Function<T, @Nullable String> shaftOf,
      String shaft,
      ObjIntConsumer<T> visitor) {
    for (int i = 0; i < rows.size(); i++) {
      String on =
          Objects.requireNonNullElse(
              shaftOf.apply(rows.get(i)), ShaftNames.defaultFor(machine, rows.get(i)));
      if (key(on).equals(key(shaft))) {
        visitor.accept(rows.get(i), i + 1);
      }
    }
  }

  private static String key(String shaft) {
    return shaft.strip().toLowerCase(Locale.ROOT);
  }

  private Branch branch(Stage stage, int number, double earlier) {
    double shaftSpeed = earlier / stage.getRatio();
    boolean slower = stage.getRatio() >= 1;
    Caption caption =
        Caption.note(
            "machine.stages." + number + ".",
            "Shaft “" + stage.getName() + "”",
            Phrase.of("{} : 1, {}", stage.getRatio(), Measure.PERCENT.of(stage.getEfficiency())),
            speed > 0
                ? Phrase.of("{}", Measure.ANGULAR_SPEED.of(shaftSpeed))
                : Phrase.of("at rest"));
    return new Branch(
        slower ? Symbol.SMALL_GEAR : Symbol.LARGE_GEAR,
        new Item(slower ? Symbol.LARGE_GEAR : Symbol.SMALL_GEAR, caption),
        line(stage.getName(), shaftSpeed));
  }

  private static Phrase part(double share, Phrase whole) {
    return share < 1 ? Phrase.of("{} of {}", Measure.PERCENT.of(share), whole) : whole;
  }

  private static Item part(RotatingPart part, int number) {
    Amount inertia = Measure.INERTIA.of(Machines.inertia(part));
    String name = name(part, "Part " + number);
    return new Item(Symbol.INERTIA, Caption.of("machine.parts." + number + ".", name, inertia));
  }

  private Item load(MovingLoad load, int number) {
    List<Phrase> details = new ArrayList<>(size(load));
    details.add(travel(load));
    var line = new ArrayList<Phrase>();
    if (MovingLoads.onRope(load) && load.getFalls() > 1) {
      line.add(
          load.getDrumRopes() > 1
              ? Phrase.of("{}/{} reeving", load.getFalls(), load.getDrumRopes())
              : Phrase.of("{} falls", load.getFalls()));
    }
    if (load.getEfficiency() < 1) {
      details.add(Phrase.of("efficiency {}", Measure.PERCENT.of(load.getEfficiency())));
    }
    if (load.getKind() == LoadKind.HOIST && !machine.isHoldsOnly()) {
      line.add(Phrase.of(load.isLowering() ? "lowering" : "lifting"));
    } else if (load.getKind() == LoadKind.VEHICLE && load.getGrade() != 0) {
      Amount grade = Measure.PERCENT.of(Math.abs(load.getGrade()));
      line.add(Phrase.of("{} {}", grade, load.getGrade() > 0 ? "downhill" : "uphill"));
    }
    line.stream().reduce((first, next) -> Phrase.of("{}, {}", first, next)).ifPresent(details::add);
    int loadings = machine.getLoadings().size();
    if (number == 1 && loadings > 0) {
      details.add(Phrase.of(loadings > 1 ? "{} further loadings" : "{} further loading", loadings));
    }
    String input = "machine.loads." + number + ".";
    return new Item(
        symbol(load),
        Caption.note(input, name(load, "Load " + number), details.toArray(Phrase[]::new)));
  }

  private static Symbol symbol(MovingLoad load) {
    return switch (load.getKind()) {
      case MASS -> Symbol.MASS;
      case VEHICLE -> Symbol.VEHICLE;
      case ROPE -> Symbol.WINCH;
      case HOIST ->
          load.getCounterweight() > 0
              ? Symbol.LIFT
              : load.getFalls() > 1 ? Symbol.REEVED_HOIST : Symbol.HOIST;
    };
  }

  private static List<Phrase> size(MovingLoad load) {
    Phrase whole = Phrase.of("{}", Measure.MASS.of(load.getMass()));
    if (load.getKind() == LoadKind.ROPE) {
      whole = part(load.getSetting(), Phrase.of("{}", Measure.FORCE.of(load.getPull())));
    } else if (load.getDeadMass() > 0) {
      whole = Phrase.of("{} + {}", whole, Measure.MASS.of(load.getDeadMass()));
    }
    double counterweight = MovingLoads.counterweight(load);
    Phrase carried = part(load.getShare(), whole);
    return counterweight > 0
        ? List.of(carried, Phrase.of("against {}", Measure.MASS.of(counterweight)))
        : List.of(carried);
  }

  private static Phrase travel(MovingLoad load) {
    List<Double> radii = MovingLoads.radii(load);
    if (radii.isEmpty()) {
      return Phrase.of("at {}", Measure.VELOCITY.of(load.getVelocity()));
    }
    Amount first = Measure.LENGTH.of(radii.get(0));
    return radii.size() == 1
        ? Phrase.of("at radius {}", first)
        : Phrase.of("{} layers from {}", radii.size(), first);
  }

  private static Item roll(Roll roll, int number) {
    return new Item(
        Symbol.ROLL,
        Caption.note(
            "machine.rolls." + number + ".",
            name(roll, "Roll"),
            Phrase.of("tension {}", Measure.FORCE.of(roll.getTension())),
            Phrase.of(
                "Ø {} to {}",
                Measure.LENGTH.of(roll.getDiameter()),
                Measure.LENGTH.of(roll.getCoreDiameter()))));
  }

  private static Item torque(ShaftTorque row, int number) {
    boolean motor = row.getRole() == TorqueRole.MOTOR;
    boolean drives = row.getRole() == TorqueRole.DRIVE;
    var details = new ArrayList<Phrase>();
    if (!motor) {
      details.add(Phrase.of(drives ? "drives with" : "resists with"));
    }
    if (row.getPower().size() == 1) {
      details.add(Phrase.of("{}", Measure.POWER.of(row.getPower().get(0))));
      details.add(Phrase.of("at {}", Measure.ANGULAR_SPEED.of(row.getSpeeds().get(0))));
    } else {
      boolean constant = row.getTorque().stream().distinct().count() == 1;
      details.add(
          Phrase.of(constant ? "{}" : "up to {}", Measure.TORQUE.of(ShaftTorques.highest(row))));
    }
    if (ShaftTorques.isTimed(row)) {
      details.add(Phrase.of("against time"));
    }
    return new Item(
        motor ? Symbol.MOTOR : drives ? Symbol.DRIVE : Symbol.RESISTANCE,
        Caption.note(
            "machine.torques." + number + ".",
            name(row, motor ? "Motor" : "Torque " + number),
            details.toArray(Phrase[]::new)));
  }

  private static String name(OnShaft row, String otherwise) {
    return row.getName() == null || row.getName().isBlank() ? otherwise : row.getName();
  }
}
