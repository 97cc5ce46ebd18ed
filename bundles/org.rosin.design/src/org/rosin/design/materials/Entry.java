package org.rosin.design.materials;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rosin.model.input.Input;
import org.rosin.model.material.Lining;
import org.rosin.model.material.Material;
import org.rosin.model.material.Standing;

/** A material in the library. It hands out copies, so nobody can change the library through it. */
public final class Entry {
  private final Material material;
  private final Optional<Path> file;

  Entry(Material material, Optional<Path> file) {
    this.material = material;
    this.file = file;
  }

  public String name() {
    return Objects.requireNonNullElse(material.getName(), "");
  }

  /** Whether it is a friction pair; if not, it is a rotor material. */
  public boolean isLining() {
    return material instanceof Lining;
  }

  public boolean isWet() {
    return material instanceof Lining lining && lining.isWet();
  }

  public boolean isLegacy() {
    return material instanceof Lining lining && lining.isLegacy();
  }

  /** Whether any of its values was not seen in print for it. */
  public boolean hasUnverified() {
    return !Provenance.unverified(material).isEmpty();
  }

  /** The user's file that holds it; empty if it is built in. */
  public Optional<Path> file() {
    return file;
  }

  /** A value in coherent SI by its input's name, or NaN if the material has none. */
  public double value(String name) {
    return Provenance.inputs(material).stream()
        .filter(input -> input.name().equals(name))
        .mapToDouble(Input::number)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** "wet, legacy, unverified values", as far as each holds. */
  public String marks() {
    return Stream.of(
            isWet() ? "wet" : "",
            isLegacy() ? "legacy" : "",
            hasUnverified() ? "unverified values" : "",
            file.map(path -> "from " + path.getFileName()).orElse(""))
        .filter(mark -> !mark.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** The values with their sources. Those that a user typed into a file are credited to it. */
  public Material copy() {
    Material copy = EcoreUtil.copy(material);
    if (file.isPresent()) {
      String title = String.valueOf(file.get().getFileName());
      for (SourcedValue value : Provenance.of(copy)) {
        if (!value.credited()) {
          Provenance.credit(
              value.input(), Provenance.source(Standing.OWN, title, "", value.note()));
        }
      }
      copy.unsetReference();
    }
    return copy;
  }

  /** What a search looks through, in lower case. */
  String searchText() {
    String pair =
        material instanceof Lining lining
            ? Objects.requireNonNullElse(lining.getCounterface(), "")
                + (lining.isWet() ? " oil" : " dry")
            : "";
    return (name() + " " + pair + " " + marks()).toLowerCase(Locale.ROOT);
  }
}
