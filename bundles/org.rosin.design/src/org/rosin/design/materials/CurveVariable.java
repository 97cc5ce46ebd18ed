package org.rosin.design.materials;

import java.util.Locale;
import org.rosin.core.units.Measure;
import org.rosin.model.input.Input;
import org.rosin.model.input.InputSpec;
import org.rosin.model.material.Lining;

/** What a friction curve runs against. */
public enum CurveVariable {
  TEMPERATURE("Temperature", Measure.TEMPERATURE, "curve-temperatures"),
  SPEED("Sliding speed", Measure.SLIDING_SPEED, "curve-speeds"),
  PRESSURE("Pressure", Measure.PRESSURE, "curve-pressures");

  private final String label;
  private final Measure measure;
  private final String points;

  CurveVariable(String label, Measure measure, String points) {
    this.label = label;
    this.measure = measure;
    this.points = points;
  }

  public String label() {
    return label;
  }

  public Measure measure() {
    return measure;
  }

  /** "temperature", as in the names of its inputs. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The input that lists the values of this variable. */
  public Input points(Lining lining) {
    return input(lining, points);
  }

  /** The input that lists the friction at those values. */
  public Input friction(Lining lining) {
    return input(lining, "mu-by-" + word());
  }

  /** The input that holds the degree of the fitted polynomial. */
  public Input degree(Lining lining) {
    return input(lining, word() + "-degree");
  }

  private static Input input(Lining lining, String name) {
    InputSpec spec =
        InputSpec.of(lining.eClass()).stream()
            .filter(s -> s.name().equals(name))
            .findFirst()
            .orElseThrow();
    return new Input(lining, spec, name, "");
  }
}
