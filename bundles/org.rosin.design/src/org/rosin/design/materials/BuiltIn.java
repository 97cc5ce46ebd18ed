package org.rosin.design.materials;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rosin.core.units.Numbers;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.input.Assignment;
import org.rosin.model.input.Input;
import org.rosin.model.input.InputSpec;
import org.rosin.model.material.Material;
import org.rosin.model.material.MaterialFactory;
import org.rosin.model.material.Source;
import org.rosin.model.material.Standing;

/** Reads the library that comes with Rosin. The resources beside this class describe their form. */
final class BuiltIn {
  static final List<Entry> ENTRIES = new BuiltIn().entries();

  private static final String MIDDLE = "The middle of the range given.";

  private final Map<String, List<String>> sources = new HashMap<>();

  private BuiltIn() {
    lines("sources.txt").stream()
        .map(BuiltIn::fields)
        .forEach(source -> sources.put(source.get(0), source));
  }

  private List<Entry> entries() {
    return Stream.concat(
            read("linings.txt", MaterialFactory.eINSTANCE::createLining),
            read("rotors.txt", MaterialFactory.eINSTANCE::createMetal))
        .toList();
  }

  private Stream<Entry> read(String resource, Supplier<Material> factory) {
    var materials = new ArrayList<Material>();
    for (String line : lines(resource)) {
      if (line.startsWith("[")) {
        materials.add(factory.get());
        materials.get(materials.size() - 1).setName(line.substring(1, line.length() - 1));
      } else {
        fill(materials.get(materials.size() - 1), line);
      }
    }
    return materials.stream().map(material -> new Entry(material, Optional.empty()));
  }

  private void fill(Material material, String line) {
    int colon = line.indexOf(':');
    for (String field : fields(line.substring(colon + 1))) {
      Assignment value = Assignment.parse(field);
      if (colon < 0) {
        set(material, value.name(), value.value());
        continue;
      }
      List<String> source = Objects.requireNonNull(sources.get(line.substring(0, colon)), line);
      if (value.name().equals("mu")) {
        friction(material, value.value().split("\\.\\.", -1), source);
      } else {
        Provenance.credit(
            set(material, value.name(), value.value()), source(source, source.get(4)));
      }
    }
  }

  private static void friction(Material material, String[] ends, List<String> source) {
    Input low = set(material, "mu-low", ends[0]);
    Input high = set(material, "mu-high", ends[ends.length - 1]);
    Input nominal = set(material, "mu-nominal", Numbers.format((low.number() + high.number()) / 2));
    Provenance.credit(low, source(source, source.get(4)));
    Provenance.credit(high, source(source, source.get(4)));
    Provenance.credit(nominal, source(source, ends.length == 1 ? source.get(4) : MIDDLE));
  }

  private static Input set(Material material, String name, String value) {
    InputSpec spec =
        InputSpec.of(material.eClass()).stream()
            .filter(s -> s.name().equals(name))
            .findFirst()
            .orElseThrow();
    var input = new Input(material, spec, name, "");
    input.set(value, UnitSystem.SI);
    return input;
  }

  private static Source source(List<String> fields, String note) {
    return Provenance.source(Standing.get(fields.get(1)), fields.get(2), fields.get(3), note);
  }

  private static List<String> fields(String line) {
    return Arrays.stream(line.split("\\|", -1)).map(String::strip).toList();
  }

  private static List<String> lines(String resource) {
    try (InputStream in = BuiltIn.class.getResourceAsStream(resource)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
