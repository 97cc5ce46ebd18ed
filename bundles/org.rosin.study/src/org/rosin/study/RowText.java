package org.rosin.study;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.rosin.core.InputException;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.core.units.Numbers;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.document.Document;
import org.rosin.model.input.Input;

/**
 * The cells of a study's rows that each name an input. Their values are stored as text with a unit,
 * since the input settles what they measure; here they get that unit, and follow a system of units.
 */
public record RowText(Document design, UnitSystem units) {
  private static final Pattern BARE = Pattern.compile("[-+−±]?[\\d\\h.,/]+([eE][-+]?\\d+)?");
  private static final Pattern SEPARATOR = Pattern.compile("\\h*(;|\\.\\.)\\h*");
  private static final Set<String> VALUES = Set.of("lower", "upper", "step", "range");

  /** The input of the design that a row names. */
  public Optional<Input> target(EObject row) {
    EStructuralFeature attribute = row.eClass().getEStructuralFeature("input");
    if (attribute == null) {
      return Optional.empty();
    }
    Object name = row.eGet(attribute);
    List<Input> inputs = Studies.candidates(design);
    return inputs.stream()
        .filter(input -> input.name().equals(name))
        .findFirst()
        .or(() -> inputs.stream().filter(input -> input.name().endsWith("." + name)).findFirst());
  }

  /** Gives a bare number in a cell the unit that is shown. */
  public void addUnit(Input cell) {
    String text = cell.text(UnitSystem.SI).strip().replaceFirst(";$", "");
    String[] items = SEPARATOR.split(text, -1);
    if (VALUES.contains(cell.spec().name()) && BARE.matcher(items[items.length - 1]).matches()) {
      target(cell.owner())
          .ifPresent(
              input -> cell.set(text + " " + measure(cell, input).asciiUnit(units), UnitSystem.SI));
    }
  }

  /** The text of a cell in the units shown; as it was typed if it cannot be read. */
  public String shown(Input cell) {
    String text = cell.bareText(units);
    if (!VALUES.contains(cell.spec().name()) || text.isEmpty() || text.endsWith("%")) {
      return text;
    }
    try {
      return target(cell.owner()).map(input -> converted(text, measure(cell, input))).orElse(text);
    } catch (InputException e) {
      return text;
    }
  }

  /** The same for reading only: an input by its title, and an empty range by what it stands for. */
  public String printed(Input cell) {
    String name = cell.spec().name();
    if (name.equals("input")) {
      return target(cell.owner()).map(Input::title).orElse(cell.display(units));
    }
    if (name.equals("range") && shown(cell).isEmpty()) {
      return target(cell.owner())
              .filter(input -> StudySupport.of(design).ownRange(design, input).isPresent())
              .isPresent()
          ? "the lining's"
          : "";
    }
    return VALUES.contains(name) ? shown(cell) : cell.display(units);
  }

  private String converted(String text, Measure measure) {
    List<String> items = List.of(SEPARATOR.split(text, -1));
    String last = items.get(items.size() - 1);
    String numbers =
        items.stream()
            .map(
                item ->
                    Amount.parse(
                        RangeText.parse(item + ".. " + last).from(), measure, UnitSystem.SI))
            .map(amount -> Numbers.format(measure.toShown(amount.value(), units), 5))
            .collect(Collectors.joining(text.contains(";") ? "; " : ".."));
    return (numbers + " " + measure.unit(units)).strip();
  }

  /** A step or a half range of a temperature is a difference. */
  private static Measure measure(Input cell, Input input) {
    boolean difference =
        Set.of("step", "range").contains(cell.spec().name())
            && !SEPARATOR.matcher(cell.text(UnitSystem.SI)).find();
    Measure measure = input.spec().measure();
    return difference && measure == Measure.TEMPERATURE ? Measure.TEMPERATURE_DIFFERENCE : measure;
  }
}
