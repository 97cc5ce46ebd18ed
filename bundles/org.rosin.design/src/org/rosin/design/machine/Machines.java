package org.rosin.design.machine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.rosin.core.InputException;
import org.rosin.core.Spelling;
import org.rosin.mechanics.PiecewiseLinear;
import org.rosin.mechanics.drive.Adhesion;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.mechanics.drive.Load;
import org.rosin.mechanics.drive.Shaft;
import org.rosin.model.input.Validation;
import org.rosin.model.machine.LoadKind;
import org.rosin.model.machine.Machine;
import org.rosin.model.machine.MovingLoad;
import org.rosin.model.machine.OnShaft;
import org.rosin.model.machine.PartShape;
import org.rosin.model.machine.RotatingPart;
import org.rosin.model.machine.Service;
import org.rosin.model.machine.ShaftTorque;
import org.rosin.model.machine.Stage;
import org.rosin.model.machine.TorqueRole;

/** Turns the tables of a machine into a drive train. */
public final class Machines {
  /** kg/m^3, of the standard atmosphere at sea level. */
  static final double AIR_DENSITY = 1.225;

  private static final int MOST_STAGES = 30;

  private final Map<String, Node> shafts = new LinkedHashMap<>();
  private final List<Adhesion> adhesion = new ArrayList<>();
  private final Node main;

  /** 1 if the loads move as stated, and -1 if they move the other way. */
  private final int sense;

  private Machines(Machine machine, int sense) {
    this.sense = sense;
    shaftsOfDevice(machine).forEach(name -> shafts.put(name, new Node(name, 1)));
    main = shaft(mainShaft(machine), "");
  }

  private static List<String> shaftsOfDevice(Machine machine) {
    return machine.getService() == Service.BRAKE ? List.of("brake") : List.of("input", "output");
  }

  /** The shaft that a row with no shaft name is on. */
  public static String mainShaft(Machine machine) {
    return machine.getService() == Service.BRAKE ? "brake" : "output";
  }

  /** The names that a row may give as its shaft. */
  public static List<String> shaftNames(Machine machine) {
    Stream<String> geared =
        machine.getStages().stream().map(Stage::getName).filter(Objects::nonNull);
    return Stream.concat(shaftsOfDevice(machine).stream(), geared).toList();
  }

  /**
   * The drive train of a machine whose inputs have passed {@link Validation}.
   *
   * @param ownInertia of the device's metal, which turns with the main shaft
   * @throws InputException if the rows do not fit together
   */
  public static DriveTrain train(Machine machine, double ownInertia) {
    return train(machine, ownInertia, 1);
  }

  /** The same with what is lowered raised, and with each grade taken the other way. */
  static DriveTrain opposite(Machine machine, double ownInertia) {
    return train(machine, ownInertia, -1);
  }

  private static DriveTrain train(Machine machine, double ownInertia, int sense) {
    var reader = new Machines(machine, sense);
    reader.main.inertia = ownInertia;
    each(machine.getStages(), "stages", reader::add);
    each(
        machine.getParts(),
        "parts",
        (part, path) -> reader.on(part, path).inertia += inertia(part));
    each(machine.getLoads(), "loads", reader::add);
    each(machine.getTorques(), "torques", reader::add);
    OptionalDouble travel =
        machine.getLoads().stream()
            .limit(1)
            .mapToDouble(load -> load.getRadius() / reader.on(load, "").reduction)
            .findFirst();
    if (machine.isSetVelocity() && travel.isEmpty()) {
      throw new InputException(
          "machine.velocity", "needs a moving load. Add one, or give machine.speed.");
    }
    double speed =
        machine.isSetVelocity() ? machine.getVelocity() / travel.getAsDouble() : machine.getSpeed();
    Optional<Shaft> load = Optional.of(reader.main.shaft());
    boolean brake = machine.getService() == Service.BRAKE;
    return new DriveTrain(
        brake ? load : reader.driver(),
        brake ? Optional.empty() : load,
        speed,
        machine.getDelay(),
        machine.getRiseTime(),
        travel,
        brake ? reader.adhesion : List.of());
  }

  /** About the part's own shaft. */
  public static double inertia(RotatingPart part) {
    if (part.getShape() == PartShape.TYPED) {
      return part.getInertia();
    }
    double bore = part.getShape() == PartShape.RING ? part.getBore() : 0;
    return part.getDensity()
        * part.getLength()
        * Math.PI
        * (Math.pow(part.getDiameter(), 4) - Math.pow(bore, 4))
        / 32;
  }

  private static <T> void each(List<T> rows, String table, BiConsumer<T, String> reader) {
    for (int i = 0; i < rows.size(); i++) {
      reader.accept(rows.get(i), "machine." + table + "." + (i + 1) + ".");
    }
  }

  private Optional<Shaft> driver() {
    Node input = shaft("input", "");
    Shaft driver = input.shaft();
    if (driver.equivalentInertia() == 0 && input.loaded()) {
      throw new InputException(
          "machine.service",
          "a torque acts on the input side, which has no inertia. Add the motor as a rotating part,"
              + " or remove the torque for a driver that holds its speed.");
    }
    return Optional.of(driver).filter(shaft -> shaft.equivalentInertia() > 0);
  }

  private Node on(OnShaft row, String path) {
    return row.getShaft() == null ? main : shaft(row.getShaft(), path);
  }

  private Node shaft(String name, String path) {
    Node node = shafts.get(key(name));
    if (node == null) {
      throw new InputException(
          path + "shaft",
          "there is no shaft \"{}\" before this row. {}",
          name,
          Spelling.advice(name, shafts.keySet()));
    }
    return node;
  }

  private static String key(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  private void add(Stage stage, String path) {
    if (shafts.size() > MOST_STAGES) {
      throw new InputException(path + "name", "a machine has at most {} shafts.", MOST_STAGES + 1);
    }
    Node from = stage.getShaft() == null ? main : shaft(stage.getShaft(), path);
    var node = new Node(stage.getName(), from.reduction * stage.getRatio());
    if (shafts.putIfAbsent(key(stage.getName()), node) != null) {
      throw new InputException(
          path + "name", "there is a shaft \"{}\" already. Choose another name.", stage.getName());
    }
    from.stages.put(stage, node);
  }

  private void add(MovingLoad load, String path) {
    Node node = on(load, path);
    double radius = load.getRadius();
    double mass = load.getMass() * load.getShare();
    double weight = mass * Load.GRAVITY * radius;
    node.inertia += mass * radius * radius;
    if (load.getKind() == LoadKind.HOIST) {
      node.loads.add(new Load.Weight(sense * (load.isLowering() ? weight : -weight)));
    } else if (load.getKind() == LoadKind.VEHICLE) {
      double slope = sense * Math.atan(load.getGrade());
      double travel = radius / node.reduction;
      adhesion.add(
          new Adhesion(
              load.getGrip(),
              Load.GRAVITY * (load.getGrip() * Math.cos(slope) - Math.sin(slope)) / travel,
              AIR_DENSITY * load.getDragArea() * travel / (2 * load.getMass())));
      double rolling = load.getRollingResistance() * weight * Math.cos(slope);
      node.loads.add(new Load.Weight(weight * Math.sin(slope)));
      node.loads.add(new Load.Tabulated(PiecewiseLinear.constant(rolling), false));
      node.loads.add(
          new Load.AirDrag(
              load.getShare() * AIR_DENSITY * load.getDragArea() * Math.pow(radius, 3) / 2));
    }
  }

  private void add(ShaftTorque row, String path) {
    PiecewiseLinear torque =
        row.getTorque().size() == 1 && row.getSpeeds().isEmpty()
            ? PiecewiseLinear.constant(row.getTorque().get(0))
            : PiecewiseLinear.of(
                path + "speeds", row.getSpeeds(), path + "torque", row.getTorque());
    on(row, path).loads.add(new Load.Tabulated(torque, row.getRole() == TorqueRole.DRIVE));
  }

  /** A shaft while its rows are being gathered. */
  private static final class Node {
    private final String name;
    private final double reduction;
    private final List<Load> loads = new ArrayList<>();
    private final Map<Stage, Node> stages = new LinkedHashMap<>();
    private double inertia;

    Node(String name, double reduction) {
      this.name = name;
      this.reduction = reduction;
    }

    boolean loaded() {
      return !loads.isEmpty() || stages.values().stream().anyMatch(Node::loaded);
    }

    Shaft shaft() {
      var gears = new ArrayList<Shaft.Gear>();
      stages.forEach(
          (stage, node) ->
              gears.add(new Shaft.Gear(stage.getRatio(), stage.getEfficiency(), node.shaft())));
      return new Shaft(name, inertia, loads, gears);
    }
  }
}
