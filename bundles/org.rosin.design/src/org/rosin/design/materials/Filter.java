package org.rosin.design.materials;

import java.util.Arrays;
import java.util.Map;
import org.rosin.model.material.Lining;
import org.rosin.model.material.Material;

/**
 * Which materials to show.
 *
 * @param text words that must all occur in the name, the counterface or the marks
 * @param least the lowest value in coherent SI, by the name of its input; a material without it is
 *     left out
 */
public record Filter(
    String text, Kind kind, boolean withLegacy, boolean withUnverified, Map<String, Double> least) {
  public static final Filter ALL = new Filter("", Kind.ALL, true, true, Map.of());

  /** A sort of material. */
  public enum Kind {
    ALL("All materials"),
    LINING("Friction pairs"),
    DRY("Dry pairs"),
    WET("Wet pairs"),
    ROTOR("Rotor materials");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    /** {@link #LINING} or {@link #ROTOR}. */
    public static Kind of(Material material) {
      return material instanceof Lining ? LINING : ROTOR;
    }

    public String label() {
      return label;
    }

    boolean accepts(Entry entry) {
      return switch (this) {
        case ALL -> true;
        case LINING -> entry.isLining();
        case DRY -> entry.isLining() && !entry.isWet();
        case WET -> entry.isWet();
        case ROTOR -> !entry.isLining();
      };
    }
  }

  public Filter withText(String words) {
    return new Filter(words, kind, withLegacy, withUnverified, least);
  }

  public Filter withKind(Kind other) {
    return new Filter(text, other, withLegacy, withUnverified, least);
  }

  boolean accepts(Entry entry) {
    return kind.accepts(entry)
        && (withLegacy || !entry.isLegacy())
        && (withUnverified || !entry.hasUnverified())
        && least.entrySet().stream()
            .allMatch(bound -> entry.value(bound.getKey()) >= bound.getValue())
        && Arrays.stream(british(MaterialLibrary.key(text)).split(" ", -1))
            .allMatch(british(entry.searchText())::contains);
  }

  private static String british(String words) {
    return words
        .replace("gray", "grey")
        .replace("mold", "mould")
        .replace("fiber", "fibre")
        .replace("aluminum", "aluminium");
  }
}
