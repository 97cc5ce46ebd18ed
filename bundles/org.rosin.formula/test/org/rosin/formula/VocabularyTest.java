package org.rosin.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rosin.core.InputException;
import org.rosin.core.units.Measure;

class VocabularyTest {
  private static final Vocabulary NAMES =
      new Vocabulary(
          Map.of(
              "outer-radius", Measure.LENGTH,
              "inner-radius", Measure.LENGTH,
              "machine.speed", Measure.ANGULAR_SPEED,
              "torque", Measure.TORQUE,
              "mass", Measure.MASS,
              "wrap", Measure.ANGLE,
              "peak", Measure.TEMPERATURE,
              "rise", Measure.TEMPERATURE_DIFFERENCE));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "outer-radius-inner-radius >= 20 mm|0.02",
        "outer-radius <= 6in|0.1524",
        "outer-radius <= 5 mm - inner-radius|-1.995",
        "outer-radius <= 5 mm-inner-radius|-1.995",
        "torque*machine.speed <= 3 kW|3000",
        "torque >= 150 N·m|150",
        "torque/mass >= 10 N*m/kg|10",
        "mass*outer-radius <= 2 mm*mass|0.004",
        "sqrt(outer-radius^2) <= 3 mm*min(2, 4)|0.006",
        "outer-radius - inner-radius >= 0|0",
        "peak <= 482 degF|250",
        "peak <= 523.15 K|250",
        "peak + rise >= -40 °F|-40",
        "peak <= 482 degF - 18 degF|240",
        "rise <= 90 degF|50",
        "peak - peak <= 50 K|50",
        "inner-radius/outer-radius >= 60 %|0.6"
      })
  void convertsNumbersToSi(String text, double right) {
    assertEquals(right, NAMES.comparison(text).right().evaluate(name -> 2), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "outer-radius <= 150|150 mm",
        "wrap <= 200|200 deg",
        "outer-radius <= 2 kg|not the unit of a length",
        "machine.speed <= 50 Hz|not the unit of a shaft speed",
        "outer-radius + mass <= 1 m|a mass cannot be added to a length",
        "2*outer-radius <= 150|cannot be compared",
        "outer-raduis <= 1 m|Did you mean outer-radius",
        "sin(mass) <= 1|plain number",
        "mass^wrap <= 1|fixed power",
        "peak - 100 degF <= rise|temperature or a difference",
        "mass <= 2 stone|not a known unit"
      })
  void refusesMismatchedDimensions(String text, String cause) {
    InputException error = assertThrows(InputException.class, () -> NAMES.comparison(text));
    assertTrue(String.valueOf(error.getMessage()).contains(cause), error.getMessage());
  }

  @Test
  void findsTheMeasureOfAFormula() {
    assertEquals(Measure.LENGTH, NAMES.measure("outer-radius - inner-radius"));
    assertEquals(Measure.POWER, NAMES.measure("torque*machine.speed"));
    assertEquals(Measure.TEMPERATURE_DIFFERENCE, NAMES.measure("peak - peak"));
    assertEquals(Measure.NUMBER, NAMES.measure("mass^3"));
  }
}
