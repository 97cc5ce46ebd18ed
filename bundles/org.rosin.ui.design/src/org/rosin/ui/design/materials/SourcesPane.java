package org.rosin.ui.design.materials;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.rosin.design.materials.Provenance;
import org.rosin.design.materials.SourcedValue;
import org.rosin.model.input.Input;
import org.rosin.model.material.Material;
import org.rosin.ui.Skin;
import org.rosin.ui.Units;
import org.rosin.ui.form.Forms;
import org.rosin.ui.result.GridCell;
import org.rosin.ui.result.TextGrid;

/** The values of one material, each with its standing and the number of its source. */
final class SourcesPane {
  private final TextGrid values;
  private final TextGrid sources;

  SourcesPane(Composite parent, String id) {
    values = Forms.id(new TextGrid(parent, 0), id);
    sources = new TextGrid(parent, 1);
  }

  void show(Optional<Material> material) {
    var cited = new ArrayList<String>();
    var rows = new ArrayList<TextGrid.Row>();
    for (SourcedValue value : material.map(Provenance::of).orElse(List.of())) {
      String source = (value.citation() + "\n" + value.address()).strip();
      if (!source.isEmpty() && !cited.contains(source)) {
        cited.add(source);
      }
      Input input = value.input();
      int points =
          input.spec().list() ? ((List<?>) input.owner().eGet(input.spec().attribute())).size() : 0;
      List<GridCell> cells =
          List.of(
              GridCell.of(input.spec().label()),
              GridCell.number(points > 0 ? points + " points" : input.display(Units.current())),
              standing(value),
              GridCell.of(source.isEmpty() ? "" : "[" + (cited.indexOf(source) + 1) + "]").muted());
      rows.add(new TextGrid.Row(cells, source, null));
    }
    values.setRows(rows);
    sources.setRows(
        IntStream.range(0, cited.size())
            .mapToObj(
                i ->
                    TextGrid.Row.of(
                        GridCell.of("[" + (i + 1) + "]").muted(),
                        GridCell.of(cited.get(i)).muted()))
            .toList());
  }

  private static GridCell standing(SourcedValue value) {
    return switch (value.standing()) {
      case PRINTED -> GridCell.of(value.standingLabel()).muted();
      case UNVERIFIED -> GridCell.of("⚠ " + value.standingLabel()).in(Skin.warning());
      case OWN -> GridCell.of(value.standingLabel()).in(Skin.accent());
    };
  }
}
