package org.rosin.ui.design.optimize;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.rosin.core.units.Measure;
import org.rosin.core.units.Numbers;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.input.Descriptions;
import org.rosin.model.input.Input;
import org.rosin.model.input.InputSpec;
import org.rosin.model.input.Inputs;
import org.rosin.model.input.Rows;
import org.rosin.model.study.Study;
import org.rosin.study.RowText;
import org.rosin.study.Studies;
import org.rosin.ui.Units;

/** The rows of a study that each name an input: ticking them, and their first values. */
final class InputRows {
  /** The range of a new row is the present value plus and minus this fraction. */
  private static final double INITIAL_RANGE = 0.25;

  private final StudySelector choice;
  private final EReference table;

  InputRows(StudySelector choice, EReference table) {
    this.choice = choice;
    this.table = table;
  }

  EAttribute inputAttribute() {
    return (EAttribute) table.getEReferenceType().getEStructuralFeature("input");
  }

  /** The names of the inputs that can be chosen, with their titles. */
  Map<String, String> offered() {
    var titles = new LinkedHashMap<String, String>();
    Studies.candidates(choice.design()).forEach(input -> titles.put(input.name(), input.title()));
    return titles;
  }

  /** Lets the user tick inputs, and adds and removes rows to match in one undo step. */
  void tick() {
    Study study = choice.study();
    if (study == null) {
      return;
    }
    EList<EObject> rows = Rows.of(study, table);
    List<TickDialog.Item> items =
        Studies.candidates(choice.design()).stream()
            .map(
                input ->
                    new TickDialog.Item(
                        input.name(), input.title(), input.display(Units.current())))
            .toList();
    List<String> present = rows.stream().map(this::nameIn).toList();
    TickDialog.ask(Descriptions.label(table), Descriptions.help(table), items, present)
        .ifPresent(
            ticked ->
                choice
                    .editing()
                    .change(
                        "Tick inputs",
                        () -> {
                          rows.removeIf(row -> !ticked.contains(nameIn(row)));
                          ticked.stream()
                              .filter(name -> !present.contains(name))
                              .forEach(name -> add(rows, name));
                        }));
  }

  private void add(List<EObject> rows, String name) {
    EObject row = Rows.create(table.getEReferenceType());
    rows.add(row);
    row.eSet(inputAttribute(), name);
    suggest(row);
  }

  private String nameIn(EObject row) {
    return text().target(row).map(Input::name).orElse("");
  }

  private RowText text() {
    return new RowText(choice.design(), Units.current());
  }

  /** Within the undo step of a cell: fills in a row for a new input, or gives a number its unit. */
  void edited(Input cell) {
    if (cell.spec().attribute().equals(inputAttribute())) {
      suggest(cell.owner());
    } else {
      text().addUnit(cell);
    }
  }

  private void suggest(EObject row) {
    text()
        .target(row)
        .ifPresent(
            input -> {
              for (Input cell : Inputs.of(row)) {
                switch (cell.spec().name()) {
                  case "lower" -> cell.set(end(input, -1), UnitSystem.SI);
                  case "upper" -> cell.set(end(input, 1), UnitSystem.SI);
                  case "step" -> cell.set("", UnitSystem.SI);
                  case "range" -> cell.set(input.name().equals("mu") ? "" : "2 %", UnitSystem.SI);
                  case "count" -> cell.set(count(input), UnitSystem.SI);
                  default -> {}
                }
              }
            });
  }

  /** A whole number is swept through each of its values. */
  private static String count(Input input) {
    boolean whole = input.spec().kind() == InputSpec.Kind.WHOLE && input.hasValue();
    return whole ? Long.toString(Math.round(rangeEnd(input, 1) - rangeEnd(input, -1)) + 1) : "";
  }

  private static String end(Input input, int side) {
    return input.hasValue()
        ? input.spec().measure().of(rangeEnd(input, side)).exact(Units.current())
        : "";
  }

  private static double rangeEnd(Input input, int side) {
    double value = input.number();
    Measure measure = input.spec().measure();
    double moved = measure.toShown(value + side * INITIAL_RANGE * Math.abs(value), Units.current());
    double end =
        input.spec().kind() == InputSpec.Kind.WHOLE
            ? side * Math.ceil(side * moved)
            : measure.fromShown(Numbers.round(moved, 2), Units.current());
    return input.spec().range().contains(end) ? end : value;
  }

  String shown(Input cell) {
    return text().shown(cell);
  }
}
