package org.rosin.design.report;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.LineChart;
import org.rosin.core.units.Measure;
import org.rosin.design.materials.CurveVariable;
import org.rosin.design.materials.FrictionCurve;
import org.rosin.design.materials.Provenance;
import org.rosin.design.materials.SourcedValue;
import org.rosin.model.input.Input;
import org.rosin.model.input.InputSpec;
import org.rosin.model.material.Lining;
import org.rosin.model.material.Material;
import org.rosin.model.material.Standing;
import org.rosin.report.Blocks;
import org.rosin.report.content.Block;
import org.rosin.report.content.Cell;
import org.rosin.report.content.Tone;

/** The materials of a design, with the source of each value. Sources are numbered as they come. */
final class MaterialBlocks {
  private final Blocks blocks;
  private final List<String> sources = new ArrayList<>();

  private MaterialBlocks(Blocks blocks) {
    this.blocks = blocks;
  }

  /** The blocks for the materials that own these inputs. */
  static List<Block> of(List<Input> inputs, Blocks blocks) {
    var writer = new MaterialBlocks(blocks);
    var all = new ArrayList<Block>();
    for (EObject owner : inputs.stream().map(Input::owner).distinct().toList()) {
      all.addAll(
          blocks.inputs(
              inputs.stream()
                  .filter(input -> input.owner() == owner)
                  .filter(input -> input.spec().kind() != InputSpec.Kind.REAL)
                  .toList()));
      all.addAll(writer.values((Material) owner));
      if (owner instanceof Lining lining) {
        all.addAll(curves(lining));
      }
    }
    all.addAll(writer.sources());
    return all;
  }

  private List<Block> values(Material material) {
    return Blocks.grid(
        "",
        List.of("Property", "Value", "Standing", "Source"),
        Provenance.of(material).stream()
            .map(
                value ->
                    List.of(
                        Cell.of(value.input().spec().label()),
                        Cell.of(value.input().display(blocks.units())),
                        new Cell(
                            value.standingLabel(),
                            value.standing() == Standing.UNVERIFIED ? Tone.WARNING : Tone.PLAIN),
                        new Cell(value.credited() ? cite(value) : value.note(), Tone.MUTED)))
            .toList());
  }

  private String cite(SourcedValue value) {
    String source = (value.citation() + "\n" + value.address()).strip();
    if (!sources.contains(source)) {
      sources.add(source);
    }
    return mark(source) + " " + value.title();
  }

  private String mark(String source) {
    return "[" + (sources.indexOf(source) + 1) + "]";
  }

  private List<Block> sources() {
    return Blocks.grid(
        "",
        List.of("No.", "Source, and how its values were taken"),
        sources.stream().map(s -> List.of(Cell.of(mark(s)), new Cell(s, Tone.MUTED))).toList());
  }

  private static List<Block> curves(Lining lining) {
    var charts = new ArrayList<Block>();
    for (CurveVariable variable : CurveVariable.values()) {
      FrictionCurve.of(lining, variable)
          .map(
              curve ->
                  LineChart.of(
                      "friction-" + variable.word(),
                      "Friction against " + variable.word(),
                      new Axis(variable.label(), variable.measure()),
                      new Axis("Friction coefficient", Measure.NUMBER),
                      curve.lines(lining.getName())))
          .ifPresent(chart -> charts.add(Blocks.chart(chart)));
    }
    return charts;
  }
}
