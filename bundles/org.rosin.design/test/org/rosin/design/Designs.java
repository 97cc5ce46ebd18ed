package org.rosin.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rosin.core.Progress;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Result;
import org.rosin.core.result.Verdict;
import org.rosin.core.units.UnitSystem;
import org.rosin.design.cases.DesignCheck;
import org.rosin.design.template.Template;
import org.rosin.model.design.Design;
import org.rosin.model.design.DesignFactory;
import org.rosin.model.input.Assignment;
import org.rosin.model.input.Input;
import org.rosin.model.input.InputSpec;
import org.rosin.model.input.Inputs;

/**
 * The way from a text of inputs to a design and its analysis. A text is a row of {@code
 * name=value}, in which a later value replaces an earlier one. It may start from {@code
 * template=ID}.
 */
final class Designs {
  private Designs() {}

  static Design design(String inputs) {
    var byName = new LinkedHashMap<String, Assignment>();
    for (String text : inputs.strip().split("\\s+(?=[a-z][a-z0-9.-]*=)", -1)) {
      Assignment assignment = Assignment.parse(text);
      byName.put(assignment.name(), assignment);
    }
    Assignment template = byName.remove("template");
    Design design =
        template == null
            ? DesignFactory.eINSTANCE.createDesign()
            : Template.named(template.value()).create();
    DesignEdits.apply(design, List.copyOf(byName.values()));
    return design;
  }

  /** The same design after each of its numbers has been shown in these units and typed again. */
  static Design retyped(Design design, UnitSystem units) {
    Design copy = EcoreUtil.copy(design);
    for (Input input : Inputs.all(copy)) {
      // A handbook's guide for the power becomes a limit once it is typed.
      boolean guide = input.name().equals("lining.allowable-power");
      if (!guide && input.isSet() && input.spec().kind() == InputSpec.Kind.REAL) {
        input.set(input.bareText(units), units);
      }
    }
    return copy;
  }

  /** The names of the numbers that the materials and the device's allowables have. */
  static List<String> data(Design design) {
    return Inputs.all(design).stream()
        .filter(
            input ->
                input.isSet() && !input.required() && input.spec().kind() == InputSpec.Kind.REAL)
        .map(Input::name)
        .filter(
            name ->
                name.matches(
                    "(lining\\.|rotor\\.|allowable-).*|band-thickness|spring-force|jaw-angle"))
        .toList();
  }

  static Result analyse(String inputs) {
    return analyse(design(inputs));
  }

  /** Without series, charts and tables. */
  static Result analyse(Design design) {
    return DesignAnalysis.of(DesignCase.of(design), Detail.NUMBERS, Progress.NONE).all();
  }

  static Result inFull(String inputs) {
    return DesignAnalysis.of(design(inputs), Progress.NONE).all();
  }

  static Verdict.Kind verdict(Result result) {
    return Verdict.of(result).kind();
  }

  /** The names of the checks that all kinds of device share. */
  static Set<String> sharedChecks() {
    var names = new TreeSet<String>();
    for (DesignCheck check : DesignCheck.values()) {
      names.add(check.id());
    }
    return names;
  }

  static Set<String> sharedChecksOf(Design design) {
    DesignCase read = DesignCase.of(design);
    var names = new TreeSet<String>();
    for (DesignCheck check : DesignCheck.values()) {
      if (check.appliesTo(read)) {
        names.add(check.id());
      }
    }
    return names;
  }
}
