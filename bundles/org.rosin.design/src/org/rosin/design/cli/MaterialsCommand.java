package org.rosin.design.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rosin.cli.common.Json;
import org.rosin.cli.common.Output;
import org.rosin.cli.common.Subcommand;
import org.rosin.core.InputException;
import org.rosin.core.chart.Chart;
import org.rosin.core.result.Result;
import org.rosin.core.units.Amount;
import org.rosin.core.units.UnitSystem;
import org.rosin.design.materials.CurveVariable;
import org.rosin.design.materials.Entry;
import org.rosin.design.materials.Filter;
import org.rosin.design.materials.MaterialCharts;
import org.rosin.design.materials.MaterialLibrary;
import org.rosin.graphics.ChartFigure;
import org.rosin.graphics.Look;
import org.rosin.graphics.Pictures;
import org.rosin.model.input.Assignment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rosin materials}. */
@Command(
    description =
        "Lists and searches the material library. A single match is shown with its sources.",
    footer = {"", "To use one: rosin set FILE lining=\"NAME\" rotor=\"NAME\"."},
    subcommands = {
      MaterialsAdd.class,
      MaterialsCurve.class,
      MaterialsOfDesign.Check.class,
      MaterialsOfDesign.Refresh.class
    })
public final class MaterialsCommand extends Subcommand {
  private static final int PLOT_WIDTH = 900;

  @Parameters(
      paramLabel = "TEXT",
      description = "Words that the name, counterface or marks must hold.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--kind",
      paramLabel = "lining|dry|wet|rotor",
      description = "Only materials of this kind.")
  private Filter.Kind kind = Filter.Kind.ALL;

  @Option(names = "--no-legacy", description = "Leave out asbestos grades.")
  private boolean noLegacy;

  @Option(names = "--verified", description = "Leave out materials with an unverified value.")
  private boolean verified;

  @Option(
      names = "--min",
      paramLabel = "name=value",
      description = "Only those with at least this, such as peak-temperature=400.")
  private List<String> least = new ArrayList<>();

  @Option(names = "--details", description = "Show the values and sources of every match.")
  private boolean details;

  @Option(
      names = "--in",
      paramLabel = "DIR|FILE",
      description = "The project or *.materials file with your own. Default: the working folder.")
  private Path place = Path.of("");

  @Option(
      names = "--plot",
      paramLabel = "PICTURE",
      description = "Chart the matches, as .png or .svg.")
  private @Nullable Path plot;

  @Option(
      names = "--compare",
      paramLabel = "PROPERTY",
      description =
          "What to chart: friction (default), a property, or mu-by-temperature, -speed or -pressure.")
  private String property = MaterialCharts.FRICTION;

  @Mixin private Output output = new Output();

  @Override
  public Integer call() {
    MaterialLibrary library =
        Files.isDirectory(place) ? MaterialLibrary.near(place) : MaterialLibrary.of(List.of(place));
    if (!library.problems().isEmpty()) {
      throw library.problems().get(0);
    }
    String text = String.join(" ", words);
    List<Entry> found = library.matching(new Filter(text, kind, !noLegacy, !verified, bounds()));
    if (plot != null) {
      ChartFigure figure = ChartFigure.of(chart(found));
      Pictures.write(plot, figure, PLOT_WIDTH, figure.preferredHeight(), Look.light(output.units));
    }
    if (output.json) {
      Json.print(MaterialText.json(found.stream().map(Entry::copy).toList(), Result.EMPTY), out());
      return PASSED;
    }
    var shown = new MaterialText(output.units);
    out().print(found.isEmpty() ? "No material matches.\n" : shown.list(found));
    Optional<Entry> named = library.find(kind, text);
    found.stream()
        .filter(entry -> details || found.size() == 1 || named.equals(Optional.of(entry)))
        .forEach(entry -> out().print("\n" + shown.details(entry.copy())));
    return PASSED;
  }

  private Map<String, Double> bounds() {
    var bounds = new HashMap<String, Double>();
    for (Assignment bound : assignments(least)) {
      try {
        bounds.put(
            bound.name(),
            Amount.parse(
                    bound.value(), MaterialCharts.property(bound.name()).measure(), UnitSystem.SI)
                .value());
      } catch (InputException e) {
        throw e.about(bound.name());
      }
    }
    return bounds;
  }

  private Chart chart(List<Entry> found) {
    return Arrays.stream(CurveVariable.values())
        .filter(variable -> property.equals("mu-by-" + variable.word()))
        .findFirst()
        .map(variable -> MaterialCharts.curves(found.stream().map(Entry::copy).toList(), variable))
        .orElseGet(() -> MaterialCharts.compare(found, property))
        .orElseThrow(
            () ->
                new InputException(
                    property, "no material that matches has it. Choose another with --compare."));
  }
}
