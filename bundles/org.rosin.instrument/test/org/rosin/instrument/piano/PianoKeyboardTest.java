package org.rosin.instrument.piano;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rosin.core.InputException;
import org.rosin.model.piano.Key;
import org.rosin.model.piano.Octave;
import org.rosin.model.piano.Piano;
import org.rosin.model.piano.PianoFactory;

class PianoKeyboardTest {
  private final Piano piano = PianoFactory.eINSTANCE.createPiano();

  private Key key(String note, double fundamental, double inharmonicity) {
    Key key = PianoFactory.eINSTANCE.createKey();
    key.setNote(note);
    key.setFundamental(fundamental);
    key.setInharmonicity(inharmonicity);
    piano.getKeys().add(key);
    return key;
  }

  private double[] series(String name) {
    return Keyboard.of(piano).series().stream()
        .filter(series -> series.name().equals(name))
        .findFirst()
        .orElseThrow()
        .values();
  }

  @Test
  void predictsBFromTheBendingStiffnessAndTheTension() {
    Key key = key("C4", 261.6, 3e-4);
    key.setLength(0.62);
    key.setDiameter(1e-3);
    // A beam under tension has B = pi^2 E I / (T L^2), and a string f = sqrt(T / m) / 2L.
    double stiffness =
        Math.PI * Math.PI * 2e11 * (Math.PI * Math.pow(0.5e-3, 4) / 4) / (0.62 * 0.62);
    double tension = series("tension")[0];
    assertEquals(261.6, Math.sqrt(tension / (7850 * Math.PI * 0.25e-6)) / 1.24, 1e-9);
    assertEquals(stiffness / tension, series("predicted-inharmonicity")[0], 1e-12);
    assertTrue(Keyboard.of(piano).assumptions().toString().contains("plain wire"));

    key.setTension(900);
    assertEquals(stiffness / 900, series("predicted-inharmonicity")[0], 1e-12);
    assertFalse(Keyboard.of(piano).assumptions().toString().contains("plain wire"));

    key.unsetDiameter();
    assertTrue(Keyboard.of(piano).hasFinding("incomplete-string"));
  }

  @ParameterizedTest
  @CsvSource({"2:1,1", "4:2,2", "6:3,3"})
  void everyOctaveOfTheTuningCurveIsPure(String octave, int upper) {
    // B doubles with each octave from A0.
    key("A7", 3520, 128e-4);
    key("A0", 27.5, 1e-4);
    piano.setOctave(Octave.get(octave));
    piano.setReference(442);
    double[] first = series("tuning-frequency");
    DoubleBinaryOperator ratio =
        (step, n) -> {
          double b = 1e-4 * Math.pow(2, step / 12);
          return n * Math.sqrt((1 + b * n * n) / (1 + b));
        };
    assertEquals(85, first.length);
    assertEquals(442, first[48], 1e-9);
    for (int step = 0; step + 12 < first.length; step++) {
      assertEquals(
          first[step] * ratio.applyAsDouble(step, 2.0 * upper),
          first[step + 12] * ratio.applyAsDouble(step + 12, upper),
          1e-7);
    }
    assertEquals(first[37] / first[36], first[48] / first[47], 1e-12);
  }

  @Test
  void centsAreThoseOfTheFirstPartialFromTheReference() {
    key("A5", 830, 0.002);
    assertTrue(Keyboard.of(piano).hasFinding("far-from-pitch"));
    piano.setReference(415);
    assertEquals(600 * Math.log(1.002) / Math.log(2), series("cents")[0], 1e-9);
    assertTrue(Keyboard.of(piano).hasFinding("no-tuning-curve"));
  }

  @Test
  void aKeyTwiceOrWithoutANoteIsAFault() {
    key("C#4", 277, 3e-4);
    key("Db4", 277, 3e-4);
    key("H4", 494, 8e-4);
    assertEquals(
        List.of("keys.2.note", "keys.3.note"),
        Pianos.problems(piano).stream().map(InputException::input).toList());
    assertThrows(InputException.class, () -> Keyboard.of(piano));
    assertEquals("D4", Pianos.newKey(piano).getNote());
  }
}
