package org.rosin.design.cli;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosin.cli.common.Columns;
import org.rosin.cli.common.Json;
import org.rosin.core.result.Result;
import org.rosin.core.units.Measure;
import org.rosin.core.units.UnitSystem;
import org.rosin.design.materials.Entry;
import org.rosin.design.materials.MaterialCharts;
import org.rosin.design.materials.Provenance;
import org.rosin.design.materials.SourcedValue;
import org.rosin.model.input.InputSpec;
import org.rosin.model.material.Lining;
import org.rosin.model.material.Material;

/** Materials as readable tables and as JSON. */
record MaterialText(UnitSystem units) {
  private static final Map<String, String> SHORT =
      Map.of(
          "mu-low",
          "Low mu",
          "mu-high",
          "High mu",
          "allowable-pressure",
          "Pressure",
          "continuous-temperature",
          "Continuous",
          "peak-temperature",
          "Peak",
          "allowable-speed",
          "Speed");

  String list(List<Entry> entries) {
    return Stream.of(true, false)
        .map(
            linings ->
                list(
                    entries.stream().filter(entry -> entry.isLining() == linings).toList(),
                    linings))
        .filter(table -> !table.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private String list(List<Entry> entries, boolean linings) {
    List<InputSpec> columns = MaterialCharts.mainProperties(linings);
    var rows = new ArrayList<List<String>>();
    rows.add(
        row(
            linings ? "Friction pair" : "Rotor material",
            columns.stream().map(spec -> SHORT.getOrDefault(spec.name(), spec.label())),
            "Marks"));
    for (Entry entry : entries) {
      rows.add(
          row(
              entry.name(),
              columns.stream()
                  .map(spec -> spec.measure().of(entry.value(spec.name())))
                  .map(amount -> Double.isNaN(amount.value()) ? "-" : amount.in(units)),
              entry.marks()));
    }
    return entries.isEmpty() ? "" : Columns.of(rows);
  }

  private static List<String> row(String first, Stream<String> middle, String last) {
    return Stream.of(Stream.of(first), middle, Stream.of(last))
        .flatMap(Function.identity())
        .toList();
  }

  /** Every value with its standing and the number of its source, and then the sources. */
  String details(Material material) {
    var sources = new ArrayList<String>();
    var rows = new ArrayList<List<String>>();
    for (SourcedValue value : Provenance.of(material)) {
      String source = (value.citation() + " " + value.address()).strip();
      if (!source.isEmpty() && !sources.contains(source)) {
        sources.add(source);
      }
      rows.add(
          List.of(
              "  " + value.input().spec().label(),
              value.standingLabel()
                  + (source.isEmpty() ? "" : " [" + (sources.indexOf(source) + 1) + "]"),
              value.input().display(units)));
    }
    var text = new StringBuilder(String.valueOf(material.getName()));
    if (material instanceof Lining lining) {
      text.append(": ").append(Provenance.conditions(lining));
    }
    text.append('\n').append(Columns.of(rows));
    IntStream.range(0, sources.size())
        .forEach(
            i -> text.append("  [").append(i + 1).append("] ").append(sources.get(i)).append('\n'));
    return text.toString();
  }

  static JsonObject json(List<Material> materials, Result result) {
    JsonObject json =
        Json.of(
            Result.builder()
                .put("materials", "Materials", materials.size(), Measure.COUNT)
                .add(result)
                .build());
    json.add("materials", Json.array(materials.stream().map(MaterialText::json)));
    return json;
  }

  private static JsonObject json(Material material) {
    var json = new JsonObject();
    json.addProperty("name", material.getName());
    json.addProperty("kind", material instanceof Lining ? "lining" : "rotor");
    if (material instanceof Lining lining) {
      json.addProperty("counterface", lining.getCounterface());
      json.addProperty("wet", lining.isWet());
      json.addProperty("legacy", lining.isLegacy());
    }
    var values = new JsonObject();
    for (SourcedValue value : Provenance.of(material)) {
      InputSpec spec = value.input().spec();
      JsonObject entry = Json.of(spec.measure().of(value.input().number()));
      if (material.eGet(spec.attribute()) instanceof List<?> points) {
        entry.remove("value");
        entry.add("values", Json.array(points.stream().map(point -> Json.number((Double) point))));
      }
      entry.addProperty("standing", value.standing().getLiteral());
      entry.addProperty("source", value.title());
      entry.addProperty("address", value.address());
      entry.addProperty("note", value.note());
      values.add(spec.name(), entry);
    }
    json.add("values", values);
    return json;
  }
}
