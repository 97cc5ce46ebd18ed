package org.rosin.design.machine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.rosin.core.InputException;
import org.rosin.core.Spelling;
import org.rosin.design.Optionals;
import org.rosin.mechanics.drive.Adhesion;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.mechanics.drive.Load;
import org.rosin.mechanics.drive.Shaft;
import org.rosin.model.input.Validation;
import org.rosin.model.machine.Launch;
import org.rosin.model.machine.LoadKind;
import org.rosin.model.machine.Machine;
import org.rosin.model.machine.MovingLoad;
import org.rosin.model.machine.OnShaft;
import org.rosin.model.machine.PartShape;
import org.rosin.model.machine.Roll;
import org.rosin.model.machine.RotatingPart;
import org.rosin.model.machine.Service;
import org.rosin.model.machine.ShaftTorque;
import org.rosin.model.machine.Stage;
import org.rosin.model.machine.TorqueRole;

/** Turns the tables of a machine into a drive train. */
public final class Machines {
  /** kg/m^3, of the standard atmosphere at sea level. */
  public static final double AIR_DENSITY = 1.225;

  private static final int MOST_STAGES = 30;

  private final Map<String, Node> shafts = new LinkedHashMap<>();
  private final List<Adhesion> adhesion = new ArrayList<>();
  private final Node main;

  private final Machine machine;
  private final Setting setting;

  /** The part of every row that falls to one device. */
  private final double share;

  private Machines(Machine machine, Setting setting) {
    this.machine = machine;
    this.setting = setting;
    share = setting.share(machine);
    ShaftNames.ofDevice(machine).forEach(name -> shafts.put(name, new Node(name, 1, 1)));
    main = shaft(ShaftNames.main(machine), "");
    each(machine.getStages(), "stages", this::add);
  }

  /** How many equal devices share the machine. */
  public static int brakes(Machine machine) {
    return machine.getService() == Service.BRAKE ? machine.getBrakes() : 1;
  }

  /**
   * The drive train of a machine whose inputs have passed {@link Validation}.
   *
   * @param ownInertia of the device's metal, which turns with the main shaft
   * @throws InputException if the rows do not fit together
   */
  public static DriveTrain train(Machine machine, double ownInertia) {
    return train(machine, ownInertia, Setting.STATED);
  }

  static DriveTrain train(Machine machine, double ownInertia, Setting setting) {
    return new Machines(machine, setting).read(ownInertia);
  }

  /**
   * Where a row is.
   *
   * @param reduction the speed of the device's shaft over that of the row's
   * @param efficiency of the stages between the two
   */
  record Place(double reduction, double efficiency) {}

  static Place place(Machine machine, OnShaft row) {
    Node node = new Machines(machine, Setting.STATED).on(row, "");
    return new Place(node.reduction, node.efficiency);
  }

  private DriveTrain read(double ownInertia) {
    boolean brake = machine.getService() == Service.BRAKE;
    if (machine.isHoldsOnly() && !brake) {
      throw new InputException("machine.holds-only", "is for a brake. Give a clutch its speed.");
    }
    // The rotor of a failed brake still turns.
    main.inertia = machine.isDeviceIncluded() ? 0 : ownInertia * brakes(machine) * share;
    each(
        machine.getParts(),
        "parts",
        (part, path) -> on(part, path).inertia += share * inertia(part));
    each(machine.getLoads(), "loads", MovingLoads::require);
    each(machine.getRolls(), "rolls", this::add);
    double stated = speed();
    each(machine.getLoads(), "loads", (load, path) -> add(load, path, stated));
    each(machine.getTorques(), "torques", this::add);
    Shaft load = main.shaft();
    if (machine.isDeviceIncluded() && !machine.isHoldsOnly() && load.equivalentInertia() == 0) {
      throw new InputException(
          "machine.device-included",
          "leaves the shaft {} with no inertia. Add a rotating part.",
          main.name);
    }
    OptionalDouble travel = travel(stated, setting.otherEnd());
    // A web keeps its velocity, so its roll turns faster at the core.
    double speed =
        machine.getRolls().isEmpty()
            ? stated
            : stated * (travel(stated, false).orElseThrow() / travel.orElseThrow());
    double delay = machine.isHoldsOnly() ? 0 : machine.getDelay();
    double riseTime = machine.isHoldsOnly() ? 0 : machine.getRiseTime();
    if (brake) {
      return new DriveTrain(
          Optional.of(load), Optional.empty(), speed, delay, riseTime, travel, adhesion);
    }
    Optional<Shaft> driver = driver();
    return new DriveTrain(
        driver,
        Optional.of(load),
        speed,
        delay,
        riseTime,
        travel,
        List.of(),
        Optionals.of(
            machine.getLaunch() == Launch.HELD && driver.isPresent(), machine.getThrottle()));
  }

  /** The speed of the device's shaft in the machine as it is stated. */
  private double speed() {
    if (machine.isHoldsOnly()) {
      return 0;
    }
    if (!machine.isSetVelocity()) {
      return machine.getSpeed();
    }
    if (!machine.getLoads().isEmpty() && machine.getLoads().get(0).isSetVelocity()) {
      throw new InputException(
          "machine.loads.1.velocity",
          "needs the shaft speed. Give the speed of the machine, or give the load a radius.");
    }
    return machine.getVelocity()
        / travel(0, false)
            .orElseThrow(
                () ->
                    new InputException(
                        "machine.velocity",
                        "needs a moving load. Add one, or give the speed of the machine."));
  }

  /** The travel of the first moving load, or of the web, for one radian of the device's shaft. */
  private OptionalDouble travel(double speed, boolean otherEnd) {
    if (!machine.getRolls().isEmpty()) {
      Roll roll = machine.getRolls().get(0);
      return OptionalDouble.of(radius(roll, otherEnd) / on(roll, "").reduction);
    }
    String path = "machine.loads.1.";
    return machine.getLoads().stream()
        .limit(1)
        .mapToDouble(load -> arm(load, path, speed, otherEnd) / on(load, path).reduction)
        .findFirst();
  }

  /** The travel of a load for one radian of its own shaft. */
  private double arm(MovingLoad load, String path, double speed, boolean otherEnd) {
    if (!load.isSetVelocity()) {
      return MovingLoads.radius(load, otherEnd) / MovingLoads.reeving(load);
    }
    if (speed == 0) {
      throw new InputException(
          path + "velocity",
          "needs the machine's speed. Give a radius for a brake that only holds.");
    }
    return load.getVelocity() * on(load, path).reduction / speed;
  }

  private static double radius(Roll roll, boolean core) {
    return (core ? roll.getCoreDiameter() : roll.getDiameter()) / 2;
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
    if (machine.getLaunch() == Launch.HELD) {
      return Optional.of(driver).filter(shaft -> shaft.allLoads().findAny().isPresent());
    }
    if (driver.equivalentInertia() == 0 && input.loaded()) {
      throw new InputException(
          "machine.service",
          "a torque acts on the input side, which has no inertia. Add the motor as a rotating part,"
              + " or remove the torque for a driver that holds its speed.");
    }
    return Optional.of(driver).filter(shaft -> shaft.equivalentInertia() > 0);
  }

  private Node on(OnShaft row, String path) {
    return shaft(
        row.getShaft() == null ? ShaftNames.defaultFor(machine, row) : row.getShaft(), path);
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
    var node =
        new Node(
            stage.getName(),
            from.reduction * stage.getRatio(),
            from.efficiency * stage.getEfficiency());
    if (shafts.putIfAbsent(key(stage.getName()), node) != null) {
      throw new InputException(
          path + "name", "there is a shaft \"{}\" already. Choose another name.", stage.getName());
    }
    from.stages.put(stage, node);
  }

  private void add(MovingLoad load, String path, double speed) {
    Node node = on(load, path);
    double arm = arm(load, path, speed, setting.otherEnd());
    double part = share * load.getShare();
    double payload = setting.payload() * load.getMass();
    double mass =
        load.getDeadMass()
            + (load == machine.getLoads().get(0) ? setting.firstMass().orElse(payload) : payload);
    double counterweight = MovingLoads.counterweight(load);
    double weight = part * (mass - counterweight) * Load.GRAVITY * arm;
    List<Load> loads =
        switch (load.getKind()) {
          case MASS -> List.of();
          case ROPE -> List.of(pull(load, part * arm));
          case HOIST ->
              List.of(
                  new Load.Weight(
                      setting.sense()
                          * (load.isLowering() || machine.isHoldsOnly() ? weight : -weight)));
          case VEHICLE -> {
            grip(load, path, mass, arm / node.reduction);
            yield List.of(
                new Load.Vehicle(
                    weight, setting.sense() * load.getGrade(), load.getRollingResistance()),
                new Load.AirDrag(part * AIR_DENSITY * load.getDragArea() * Math.pow(arm, 3) / 2));
          }
        };
    double inertia =
        load.getKind() == LoadKind.ROPE ? 0 : part * (mass + counterweight) * arm * arm;
    if (load.getEfficiency() < 1) {
      node.lossy.add(
          new Shaft.Gear(
              1,
              load.getEfficiency(),
              new Shaft(node.name + ", at the load", inertia, loads, List.of())));
    } else {
      node.inertia += inertia;
      node.loads.addAll(loads);
    }
    node.needsInertia |= !loads.isEmpty();
  }

  /** A pull drives the shaft of a brake, and a clutch hauls against it. */
  private Load pull(MovingLoad rope, double arm) {
    double torque = setting.payload() * rope.getPull() * rope.getSetting() * arm;
    return new Load.Weight(machine.getService() == Service.BRAKE ? torque : -torque);
  }

  private void grip(MovingLoad vehicle, String path, double mass, double travel) {
    if (mass == 0) {
      throw new InputException(
          path + "dead-mass", "a loading leaves the vehicle with no mass. Give its empty mass.");
    }
    double slope = setting.sense() * Math.atan(vehicle.getGrade());
    adhesion.add(
        new Adhesion(
            vehicle.getGrip(),
            Load.GRAVITY * (vehicle.getGrip() * Math.cos(slope) - Math.sin(slope)) / travel,
            AIR_DENSITY * vehicle.getDragArea() * travel / (2 * mass)));
  }

  /** The web keeps pulling while the roll is stopped. */
  private void add(Roll roll, String path) {
    if (machine.getService() != Service.BRAKE
        || machine.isHoldsOnly()
        || !machine.getLoads().isEmpty()
        || machine.getRolls().size() > 1
        || machine.getTorques().stream().anyMatch(row -> row.getRole() == TorqueRole.DRIVE)) {
      throw new InputException(
          path + "tension",
          "a roll needs a brake with a speed. The machine may have no other roll, moving load or driving torque.");
    }
    Node node = on(roll, path);
    double full = radius(roll, false);
    double core = radius(roll, true);
    node.inertia +=
        setting.otherEnd() ? 0 : share * roll.getMass() * (full * full + core * core) / 2;
    node.loads.add(new Load.Weight(share * roll.getTension() * radius(roll, setting.otherEnd())));
  }

  private void add(ShaftTorque row, String path) {
    Load load = ShaftTorques.load(row, path, share);
    Node node = on(row, path);
    boolean motor = row.getRole() == TorqueRole.MOTOR;
    if (!motor || machine.getService() == Service.CLUTCH) {
      node.loads.add(load);
    }
    node.needsInertia |= !motor;
  }

  /** A shaft while its rows are being gathered. */
  private static final class Node {
    private final String name;
    private final double reduction;
    private final double efficiency;
    private final List<Load> loads = new ArrayList<>();
    private final Map<Stage, Node> stages = new LinkedHashMap<>();

    /** The loads that have losses of their own. */
    private final List<Shaft.Gear> lossy = new ArrayList<>();

    private double inertia;

    /** Whether a torque other than a motor's acts here. A motor with no inertia holds its speed. */
    private boolean needsInertia;

    Node(String name, double reduction, double efficiency) {
      this.efficiency = efficiency;
      this.name = name;
      this.reduction = reduction;
    }

    boolean loaded() {
      return needsInertia || stages.values().stream().anyMatch(Node::loaded);
    }

    Shaft shaft() {
      var gears = new ArrayList<>(lossy);
      stages.forEach(
          (stage, node) ->
              gears.add(new Shaft.Gear(stage.getRatio(), stage.getEfficiency(), node.shaft())));
      return new Shaft(name, inertia, loads, gears);
    }
  }
}
