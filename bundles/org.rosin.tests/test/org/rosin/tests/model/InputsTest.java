package org.rosin.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.rosin.core.InputException;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.design.Design;
import org.rosin.model.design.DesignFactory;
import org.rosin.model.device.DeviceFactory;
import org.rosin.model.input.Assignment;
import org.rosin.model.input.Inputs;
import org.rosin.model.input.Validation;

class InputsTest {
  private final Design design = DesignFactory.eINSTANCE.createDesign();

  private void set(String... assignments) {
    Assignment.apply(design, Arrays.stream(assignments).map(Assignment::parse).toList());
  }

  @BeforeEach
  void addDevice() {
    design.setDevice(DeviceFactory.eINSTANCE.createDisc());
  }

  @Test
  void givingOneLoadClearsTheOthers() {
    set("force=100");
    set("torque=5");
    assertFalse(Inputs.find(design, "force").isSet());
    assertEquals(5, Inputs.find(design, "torque").number());
  }

  @Test
  void aShortNameMustBeUnique() {
    set("requirements.service-factor=2", "rotor.density=7000", "lining.density=2000");
    assertEquals("requirements.service-factor", Inputs.find(design, "service-factor").name());
    assertTrue(
        assertThrows(InputException.class, () -> Inputs.find(design, "density"))
            .getMessage()
            .contains("rotor.density"));
  }

  @Test
  void aValueOutOfRangeIsKeptAndMarkedInTheUnitsShown() {
    set("outer-radius=-1 in");
    InputException problem = Validation.problems(design).get(0);
    assertEquals("outer-radius", problem.input());
    assertEquals(
        "-1 in is out of range. It must be above 0 in and at most 787.4 in.",
        problem.reason().in(UnitSystem.US));
  }

  @Test
  void unreadableTextChangesNothing() {
    set("outer-radius=100");
    assertThrows(InputException.class, () -> set("outer-radius=100 kg"));
    assertEquals(0.1, Inputs.find(design, "outer-radius").number());
  }

  @Test
  void aUnitAtTheEndOfAListIsNotGuessedForTheRest() {
    assertThrows(InputException.class, () -> set("machine.torques.1.speeds=50; 100 rad/s"));
    set("machine.torques.1.speeds=0; 50 rad/s; 100 rad/s");
    assertEquals(List.of(0.0, 50.0, 100.0), design.getMachine().getTorques().get(0).getSpeeds());
  }
}
