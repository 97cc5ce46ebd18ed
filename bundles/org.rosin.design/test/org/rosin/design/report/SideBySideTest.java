package org.rosin.design.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rosin.core.Progress;
import org.rosin.core.chart.LineChart;
import org.rosin.core.result.Verdict;
import org.rosin.core.units.UnitSystem;
import org.rosin.design.DesignEdits;
import org.rosin.design.template.Template;
import org.rosin.model.design.Design;
import org.rosin.model.input.Assignment;
import org.rosin.model.io.Resolver;
import org.rosin.report.compare.SideBySide;

class SideBySideTest {
  private static SideBySide.Entry entry(String name, Template template, String... edits) {
    Design design = template.create();
    DesignEdits.apply(design, Arrays.stream(edits).map(Assignment::parse).toList());
    return SideBySide.Entry.of(name, design, Resolver.onDisk(Path.of(name)), Progress.NONE);
  }

  private static List<String> cells(List<SideBySide.Row> rows, String name) {
    return rows.stream()
        .filter(row -> row.name().equals(name))
        .findFirst()
        .orElseThrow()
        .cells()
        .stream()
        .map(SideBySide.Value::text)
        .toList();
  }

  @Test
  void oneChangedInputShowsWithItsEffect() {
    String[] disc = {"inner-radius=50", "outer-radius=100", "mu=0.3", "force=2000", "faces=8"};
    SideBySide.Entry first = entry("eight", Template.named("disc-clutch"), disc);
    disc[4] = "faces=2";
    var both = new SideBySide(List.of(first, entry("two", Template.named("disc-clutch"), disc)));

    assertEquals(
        List.of("faces"),
        both.inputs(UnitSystem.SI).stream()
            .filter(SideBySide.Row::differs)
            .map(SideBySide.Row::name)
            .toList());
    // Uniform wear: faces * 0.3 * 2000 N * 0.075 m.
    assertEquals(
        List.of("360 N·m", "90 N·m (-75 %)"), cells(both.results(UnitSystem.SI), "torque"));
    assertTrue(cells(both.margins(), "torque").get(1).startsWith("FAILED -"));
    assertEquals(Verdict.Kind.FAIL, both.verdict());
  }

  @Test
  void differentDevicesShareWhatTheyHaveInCommon() {
    var both =
        new SideBySide(
            List.of(
                entry("drum", Template.named("drum-brake")),
                entry("band", Template.named("band-brake"))));
    assertEquals("", cells(both.inputs(UnitSystem.SI), "heel-angle").get(1));
    assertFalse(both.charts().isEmpty());
    for (LineChart chart : both.charts()) {
      for (LineChart.Panel panel : chart.panels()) {
        assertEquals(both.names(), panel.curves().stream().map(LineChart.Curve::label).toList());
      }
    }
  }

  @Test
  void aDesignThatCannotBeAnalysedKeepsItsInputsAndFails() {
    var both =
        new SideBySide(
            List.of(
                entry("good", Template.named("disc-clutch")),
                entry("bad", Template.named("disc-clutch"), "inner-radius=900")));
    assertEquals("900 mm", cells(both.inputs(UnitSystem.SI), "inner-radius").get(1));
    assertEquals("", cells(both.results(UnitSystem.SI), "torque").get(1));
    assertTrue(both.verdicts(UnitSystem.SI).cells().get(1).text().contains("inner-radius"));
    assertEquals(Verdict.Kind.FAIL, both.verdict());
  }
}
