package org.rosin.design.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.rosin.core.Phrase;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.design.drawing.sketch.Caption;
import org.rosin.design.machine.Machines;
import org.rosin.model.input.Validation;
import org.rosin.model.machine.LoadKind;
import org.rosin.model.machine.Machine;
import org.rosin.model.machine.MovingLoad;
import org.rosin.model.machine.OnShaft;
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
    Phrase shaftSpeed = Phrase.of("{}", Measure.ANGULAR_SPEED.of(speed));
    return machine.getService() == Service.BRAKE
        ? new Item(Symbol.BRAKE, Caption.note("machine.speed", "Brake", shaftSpeed))
        : new Item(
            Symbol.CLUTCH,
            Caption.note("machine.speed", "Clutch", Phrase.of("input | output"), shaftSpeed));
  }

  /** The brake shaft, or a clutch's input and output. */
  List<Line> lines() {
    List<String> names = Machines.shaftNames(machine);
    return names.subList(0, names.size() - machine.getStages().size()).stream()
        .map(name -> line(name, speed))
        .toList();
  }

  private Line line(String shaft, double shaftSpeed) {
    List<Item> items = new ArrayList<>();
    List<Branch> branches = new ArrayList<>();
    each(machine.getParts(), RotatingPart::getShaft, shaft, (part, n) -> items.add(part(part, n)));
    each(machine.getLoads(), MovingLoad::getShaft, shaft, (load, n) -> items.add(load(load, n)));
    each(machine.getTorques(), ShaftTorque::getShaft, shaft, (row, n) -> items.add(torque(row, n)));
    each(
        machine.getStages(),
        Stage::getShaft,
        shaft,
        (stage, n) -> branches.add(branch(stage, n, shaftSpeed)));
    return new Line(items, branches);
  }

  /** Visits the rows on a shaft, with their numbers from 1. */
  private <T> void each(
      List<T> rows,
      Function<T, @Nullable String> shaftOf,
      String shaft,
      ObjIntConsumer<T> visitor) {
    for (int i = 0; i < rows.size(); i++) {
      String on =
          Objects.requireNonNullElse(shaftOf.apply(rows.get(i)), Machines.mainShaft(machine));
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
            Phrase.of("{}", Measure.ANGULAR_SPEED.of(shaftSpeed)));
    return new Branch(
        slower ? Symbol.SMALL_GEAR : Symbol.LARGE_GEAR,
        new Item(slower ? Symbol.LARGE_GEAR : Symbol.SMALL_GEAR, caption),
        line(stage.getName(), shaftSpeed));
  }

  private static Item part(RotatingPart part, int number) {
    Amount inertia = Measure.INERTIA.of(Machines.inertia(part));
    String name = name(part, "Part " + number);
    return new Item(Symbol.INERTIA, Caption.of("machine.parts." + number + ".", name, inertia));
  }

  private static Item load(MovingLoad load, int number) {
    List<Phrase> details = new ArrayList<>();
    Amount mass = Measure.MASS.of(load.getMass());
    details.add(
        load.getShare() < 1
            ? Phrase.of("{} of {}", Measure.PERCENT.of(load.getShare()), mass)
            : Phrase.of("{}", mass));
    details.add(Phrase.of("at radius {}", Measure.LENGTH.of(load.getRadius())));
    Symbol symbol = Symbol.MASS;
    if (load.getKind() == LoadKind.HOIST) {
      symbol = Symbol.HOIST;
      details.add(Phrase.of(load.isLowering() ? "lowering" : "lifting"));
    } else if (load.getKind() == LoadKind.VEHICLE) {
      symbol = Symbol.VEHICLE;
      if (load.getGrade() != 0) {
        Amount grade = Measure.PERCENT.of(Math.abs(load.getGrade()));
        details.add(Phrase.of("{} {}", grade, load.getGrade() > 0 ? "downhill" : "uphill"));
      }
    }
    String input = "machine.loads." + number + ".";
    return new Item(
        symbol, Caption.note(input, name(load, "Load " + number), details.toArray(Phrase[]::new)));
  }

  private static Item torque(ShaftTorque row, int number) {
    boolean drives = row.getRole() == TorqueRole.DRIVE;
    double most = Collections.max(row.getTorque());
    String pattern = Collections.min(row.getTorque()) < most ? "up to {}" : "{}";
    return new Item(
        drives ? Symbol.DRIVE : Symbol.RESISTANCE,
        Caption.note(
            "machine.torques." + number + ".",
            name(row, "Torque " + number),
            Phrase.of(drives ? "drives with" : "resists with"),
            Phrase.of(pattern, Measure.TORQUE.of(most))));
  }

  private static String name(OnShaft row, String otherwise) {
    return row.getName() == null || row.getName().isBlank() ? otherwise : row.getName();
  }
}
