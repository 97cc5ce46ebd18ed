package org.rosin.model.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.rosin.core.InputException;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;

/** Holds inputs against their descriptions. */
public final class Validation {
  /** Beyond these sizes in SI, products of inputs overflow or vanish. */
  private static final double LARGEST = 1e15;

  private static final double SMALLEST = 1e-18;

  private Validation() {}

  /** Every fault below the root, at most one to an input. */
  public static List<InputException> problems(EObject root) {
    var problems = new ArrayList<InputException>();
    List<Input> inputs = Inputs.all(root).stream().filter(Input::applies).toList();
    // A bad value comes first: it is often the cause of the faults between inputs.
    for (Input input : inputs) {
      if (input.isSet()) {
        outOfRange(input).ifPresent(problems::add);
      }
    }
    for (Input input : inputs) {
      if (problems.stream().noneMatch(p -> p.input().equals(input.name()))) {
        (input.isSet() ? conflict(input) : missing(input)).ifPresent(problems::add);
      }
    }
    for (EReference part : Inputs.children(root.eClass())) {
      if (part.isRequired() && !root.eIsSet(part)) {
        problems.add(new InputException(Descriptions.name(part), "is missing."));
      }
    }
    return problems;
  }

  /** Throws the first fault below the root. */
  public static void require(EObject root) {
    List<InputException> problems = problems(root);
    if (!problems.isEmpty()) {
      throw problems.get(0);
    }
  }

  /** The fault of a value that is given, seen by itself. */
  public static Optional<InputException> outOfRange(Input input) {
    InputSpec spec = input.spec();
    Object held = input.owner().eGet(spec.attribute());
    if (!spec.numeric() || !input.isSet()) {
      return Optional.empty();
    }
    for (Object item : held instanceof List<?> items ? items : List.of(held)) {
      double value = ((Number) item).doubleValue();
      Amount amount = spec.measure().of(value);
      if (!spec.range().contains(value)) {
        return fault(input, "{} is out of range. It must be {}.", amount, spec.valid());
      }
      if (value != 0 && (Math.abs(value) > LARGEST || Math.abs(value) < SMALLEST)) {
        return fault(input, "{} is too large or too small to compute with.", amount);
      }
    }
    return Optional.empty();
  }

  private static Optional<InputException> missing(Input input) {
    if (input.required()) {
      return fault(input, "is missing. It must be {}.", input.spec().valid());
    }
    List<Input> alternatives = input.alternatives();
    if (alternatives.indexOf(input) == 0 && alternatives.stream().noneMatch(Input::isSet)) {
      return fault(input, "give one of {}.", names(alternatives));
    }
    return Optional.empty();
  }

  private static Optional<InputException> conflict(Input input) {
    if (input.alternatives().stream().filter(Input::isSet).count() > 1) {
      return Optional.of(onlyOne(input));
    }
    Optional<Input> needed = related(input, "needs").filter(other -> !other.isSet());
    if (needed.isPresent()) {
      return fault(input, "needs {} as well.", needed.get().name());
    }
    return related(input, "less-than")
        .filter(other -> input.number() >= other.number())
        .flatMap(other -> order(input, "less than", other))
        .or(
            () ->
                related(input, "not-above")
                    .filter(other -> input.number() > other.number())
                    .flatMap(other -> order(input, "at most", other)));
  }

  private static Optional<InputException> order(Input input, String relation, Input other) {
    Measure measure = input.spec().measure();
    return fault(
        input,
        "{} must be {} {}, which is {}.",
        measure.of(input.number()),
        relation,
        other.name(),
        measure.of(other.number()));
  }

  private static Optional<Input> related(Input input, String key) {
    String name = Descriptions.detail(input.spec().attribute(), key);
    return name.isEmpty() ? Optional.empty() : Optional.of(input.sibling(name));
  }

  static InputException onlyOne(Input input) {
    return new InputException(input.name(), "give only one of {}.", names(input.alternatives()));
  }

  private static String names(List<Input> inputs) {
    return String.join(", ", inputs.stream().map(Input::name).toList());
  }

  private static Optional<InputException> fault(Input input, String pattern, Object... arguments) {
    return Optional.of(new InputException(input.name(), pattern, arguments));
  }
}
