package org.rosin.ui.form;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rosin.core.InputException;
import org.rosin.model.input.Input;
import org.rosin.model.input.InputSpec;
import org.rosin.model.input.Inputs;
import org.rosin.ui.Messages;
import org.rosin.ui.Units;

/** Formats input errors with the labels of the forms in place of the command-line names. */
public final class InputErrors {
  private InputErrors() {}

  /** A sentence that names the input: "Inner radius: 90 mm must be less than outer radius". */
  public static String titled(EObject root, InputException fault) {
    return Inputs.all(root).stream()
        .filter(input -> input.name().equals(fault.input()))
        .findFirst()
        .map(
            input ->
                (input.title() + ": " + reason(input, fault))
                    .replaceFirst(
                        ": (is|needs) ", input.title().contains(",") ? ": this $1 " : " $1 "))
        .orElseGet(() -> capital(relabelled(root, Messages.text(fault))));
  }

  /** A sentence to stand at the input's field. */
  static String beside(Input input, InputException fault) {
    // Not capitalized, since it may start with a unit.
    return reason(input, fault).replaceFirst("^(is|needs) ", "This $1 ");
  }

  private static String reason(Input input, InputException fault) {
    String reason = fault.reason().in(Units.current());
    for (InputSpec spec : InputSpec.of(input.owner().eClass())) {
      String name = input.sibling(spec.name()).name();
      reason =
          relabel(
              reason.replace(" " + name + ", which is", " " + lower(spec.label()) + ", which is"),
              name,
              spec.label());
    }
    return relabelled(EcoreUtil.getRootContainer(input.owner()), reason);
  }

  private static String relabelled(EObject root, String text) {
    String plain = text;
    for (Input input : Inputs.all(root)) {
      plain = relabel(plain, input.name(), input.title());
    }
    return plain;
  }

  /** Replaces a name by its label. A name of one word is left, since it reads as prose. */
  private static String relabel(String text, String name, String label) {
    if (name.matches("[a-z]*") || !text.contains(name)) {
      return text;
    }

    return text.replaceAll(
        "(?<![\\w.\"-])" + Pattern.quote(name) + "(?![\\w-]|\\.\\w)",
        Matcher.quoteReplacement(lower(label)));
  }

  /** A label as it stands within a sentence. */
  public static String lower(String label) {
    return label.isEmpty() ? label : Character.toLowerCase(label.charAt(0)) + label.substring(1);
  }

  /** The text with its first letter in upper case. */
  public static String capital(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
