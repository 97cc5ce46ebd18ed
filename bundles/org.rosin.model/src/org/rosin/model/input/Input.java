package org.rosin.model.input;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.rosin.core.InputException;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Numbers;
import org.rosin.core.units.UnitSystem;

/**
 * One input of one document. The setters change the model directly; the workbench wraps them in an
 * undo step.
 *
 * @param name the command-line name: {@code outer-radius}, {@code machine.parts.2.inertia}
 * @param place where it is, for people: "Rotating part 2", or empty for the device's own
 */
public record Input(EObject owner, InputSpec spec, String name, String place) {
  /** The label with its place: "Rotating part 2: inertia". */
  public String title() {
    String label = spec.label();
    return place.isEmpty() || place.equals(label)
        ? label
        : place + ": " + Character.toLowerCase(label.charAt(0)) + label.substring(1);
  }

  public boolean isSet() {
    return owner.eIsSet(spec.attribute());
  }

  /** Whether it is given, or has a stated default. */
  public boolean hasValue() {
    return isSet() || spec.hasDefault();
  }

  /** Whether it has a meaning with the other inputs as they are. */
  public boolean applies() {
    if (Descriptions.flag(spec.attribute(), "design-only") && !inDocument()) {
      return false;
    }
    if (isReplaced()) {
      return false;
    }
    String when = Descriptions.detail(spec.attribute(), "when");
    if (when.isEmpty()) {
      return true;
    }
    String[] condition = when.split(":", -1);
    Input other = sibling(condition[0]);
    return other.applies()
        && (condition.length == 1
            ? other.isSet()
            : List.of(condition[1].split(",", -1)).contains(other.text(UnitSystem.SI)));
  }

  /** Whether a part beside its owner takes the place of this input and its alternatives. */
  private boolean isReplaced() {
    EObject root = owner.eContainer();
    return root != null
        && !spec.oneOf().isEmpty()
        && root.eClass().getEAllContainments().stream()
            .anyMatch(
                part ->
                    root.eIsSet(part)
                        && Descriptions.detail(part, "replaces").equals(spec.oneOf()));
  }

  /** Whether it must be given, when it applies. A design needs more than a calculator does. */
  public boolean required() {
    return (spec.attribute().isRequired() && !spec.hasDefault())
        || (inDocument() && Descriptions.flag(spec.attribute(), "design-required"));
  }

  private boolean inDocument() {
    return owner.eContainer() != null;
  }

  /** Another input of the same object, by its own name. */
  public Input sibling(String localName) {
    for (InputSpec other : InputSpec.of(owner.eClass())) {
      if (other.name().equals(localName)) {
        return sibling(other);
      }
    }
    throw new NoSuchElementException(localName);
  }

  /** The inputs of which exactly one is given, this one among them; empty if it stands alone. */
  public List<Input> alternatives() {
    return spec.oneOf().isEmpty()
        ? List.of()
        : InputSpec.of(owner.eClass()).stream()
            .filter(other -> other.oneOf().equals(spec.oneOf()))
            .map(this::sibling)
            .toList();
  }

  private Input sibling(InputSpec other) {
    String prefix = name.substring(0, name.length() - spec.name().length());
    return new Input(owner, other, prefix + other.name(), place);
  }

  /** The single number in coherent SI, or NaN if there is none. A list of one counts. */
  public double number() {
    Object value = hasValue() ? owner.eGet(spec.attribute()) : null;
    if (value instanceof List<?> items && items.size() == 1) {
      value = items.get(0);
    }
    return value instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** The value with ASCII units, as it can be typed back in; empty if there is none. */
  public String text(UnitSystem units) {
    return format(amount -> amount.exact(units));
  }

  /** The value for a field that shows the unit beside it: numbers to six figures, with no unit. */
  public String bareText(UnitSystem units) {
    return format(amount -> Numbers.format(amount.measure().toShown(amount.value(), units), 6));
  }

  /** The value for reading: typeset units, and the label of a choice. */
  public String display(UnitSystem units) {
    String bare = bareText(units);
    if (bare.isEmpty()) {
      return bare;
    }
    String unit = spec.measure().unit(units);
    return switch (spec.kind()) {
      case REAL -> bare + (unit.isEmpty() || unit.equals("°") ? "" : " ") + unit;
      case CHOICE ->
          Descriptions.label(((EEnum) spec.attribute().getEType()).getEEnumLiteralByLiteral(bare));
      case FLAG -> Boolean.parseBoolean(bare) ? "yes" : "no";
      case WHOLE, TEXT -> bare;
    };
  }

  private String format(Function<Amount, String> amount) {
    Object value = hasValue() ? owner.eGet(spec.attribute()) : null;
    return value == null ? "" : ValueText.format(spec, value, amount);
  }

  /**
   * Sets the input from typed text and clears its alternatives; blank text clears it. A value out
   * of range is stored, for {@link Validation} to mark.
   *
   * @param units gives the unit of a bare number
   * @throws InputException if the text cannot be read; nothing has changed then
   */
  public void set(String text, UnitSystem units) {
    if (text.isBlank()) {
      owner.eUnset(spec.attribute());
      return;
    }
    try {
      store(ValueText.parse(spec, text, units));
      Plausibility.noteTyped(this, text, units);
    } catch (InputException e) {
      throw e.about(name);
    }
  }

  /**
   * Sets a numeric input in coherent SI, rounding for a whole number, and clears its alternatives.
   */
  public void set(double value) {
    Object number =
        spec.kind() == InputSpec.Kind.WHOLE ? (Object) (int) Math.round(value) : (Object) value;
    store(spec.list() ? List.of(number) : number);
  }

  private void store(Object value) {
    for (Input other : alternatives()) {
      if (!other.equals(this) && other.isSet()) {
        owner.eUnset(other.spec.attribute());
      }
    }
    owner.eSet(spec.attribute(), value);
  }
}
