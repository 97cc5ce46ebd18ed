package org.rosin.design.machine;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rosin.model.machine.Machine;
import org.rosin.model.machine.Service;
import org.rosin.model.machine.ShaftTorque;
import org.rosin.model.machine.Stage;
import org.rosin.model.machine.TorqueRole;

/** The names by which the rows of a machine refer to its shafts. */
public final class ShaftNames {
  private ShaftNames() {}

  /** The names that a row may give as its shaft. */
  public static List<String> all(Machine machine) {
    Stream<String> geared =
        machine.getStages().stream().map(Stage::getName).filter(Objects::nonNull);
    return Stream.concat(ofDevice(machine).stream(), geared).toList();
  }

  /** The shaft that this row is on if it names none. A motor drives the input of a clutch. */
  public static String defaultFor(Machine machine, EObject row) {
    return row instanceof ShaftTorque torque && torque.getRole() == TorqueRole.MOTOR
        ? ofDevice(machine).get(0)
        : main(machine);
  }

  static List<String> ofDevice(Machine machine) {
    return machine.getService() == Service.BRAKE ? List.of("brake") : List.of("input", "output");
  }

  static String main(Machine machine) {
    return machine.getService() == Service.BRAKE ? "brake" : "output";
  }
}
