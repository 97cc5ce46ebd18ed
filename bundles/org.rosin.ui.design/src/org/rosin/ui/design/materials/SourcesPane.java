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
import org.rosin.ui.result.Cell;
import org.rosin.ui.result.Sheet;

/** The values of one material, each with its standing and the number of its source. */
final class SourcesPane {
  private final Sheet values;
  private final Sheet sources;

  SourcesPane(Composite parent, String id) {
    values = Forms.id(new Sheet(parent, 0), id);
    sources = new Sheet(parent, 1);
  }

  void show(Optional<Material> material) {
    var cited = new ArrayList<String>();
    var rows = new ArrayList<Sheet.Row>();
    for (SourcedValue value : material.map(Provenance::of).orElse(List.of())) {
      String source = (value.citation() + "\n" + value.address()).strip();
      if (!source.isEmpty() && !cited.contains(source)) {
        cited.add(source);
      }
      Input input = value.input();
      int points =
          input.spec().list() ? ((List<?>) input.owner().eGet(input.spec().attribute())).size() : 0;
      List<Cell> cells =
          List.of(
              Cell.of(input.spec().label()),
              Cell.number(points > 0 ? points + " points" : input.display(Units.current())),
              standing(value),
              Cell.of(source.isEmpty() ? "" : "[" + (cited.indexOf(source) + 1) + "]").muted());
      rows.add(new Sheet.Row(cells, source, null));
    }
    values.setRows(rows);
    sources.setRows(
        IntStream.range(0, cited.size())
            .mapToObj(
                i ->
                    Sheet.Row.of(
                        Cell.of("[" + (i + 1) + "]").muted(), Cell.of(cited.get(i)).muted()))
            .toList());
  }

  private static Cell standing(SourcedValue value) {
    return switch (value.standing()) {
      case PRINTED -> Cell.of(value.standingLabel()).muted();
      case UNVERIFIED -> Cell.of("⚠ " + value.standingLabel()).in(Skin.warning());
      case OWN -> Cell.of(value.standingLabel()).in(Skin.accent());
    };
  }
}
