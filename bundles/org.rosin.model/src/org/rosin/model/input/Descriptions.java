package org.rosin.model.input;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;

/**
 * Reads the {@code rosin} annotation of a model element. Its keys are listed in
 * docs/architecture.md.
 */
public final class Descriptions {
  private static final String SOURCE = "rosin";

  /** Every analysis validates its inputs, and EMF searches lists for each key. */
  private static final Map<EModelElement, Map<String, String>> DETAILS = new ConcurrentHashMap<>();

  private Descriptions() {}

  /** The command-line and file name: {@code outerRadius} becomes {@code outer-radius}. */
  public static String name(ENamedElement element) {
    var name = new StringBuilder();
    for (char c : element.getName().toCharArray()) {
      if (!name.isEmpty() && (Character.isUpperCase(c) || Character.isDigit(c))) {
        name.append('-');
      }
      name.append(Character.toLowerCase(c));
    }
    return name.toString();
  }

  public static String label(ENamedElement element) {
    String label = detail(element, "label");
    return label.isEmpty() ? element.getName() : label;
  }

  public static String help(EModelElement element) {
    return detail(element, "help");
  }

  /** Kept in the file, but no input. */
  public static boolean hidden(EModelElement element) {
    return flag(element, "hidden");
  }

  public static boolean flag(EModelElement element, String key) {
    return detail(element, key).equals("true");
  }

  /** The value under a key, or empty. */
  public static String detail(EModelElement element, String key) {
    return DETAILS.computeIfAbsent(element, Descriptions::read).getOrDefault(key, "");
  }

  private static Map<String, String> read(EModelElement element) {
    EAnnotation annotation = element.getEAnnotation(SOURCE);
    return annotation == null ? Map.of() : new HashMap<>(annotation.getDetails().map());
  }
}
