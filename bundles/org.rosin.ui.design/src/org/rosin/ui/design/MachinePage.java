package org.rosin.ui.design;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.rosin.core.InputException;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultKey;
import org.rosin.core.units.UnitSystem;
import org.rosin.design.DesignKeys;
import org.rosin.design.drawing.Drawings;
import org.rosin.design.machine.ShaftNames;
import org.rosin.mechanics.ResultKeys;
import org.rosin.model.input.Input;
import org.rosin.model.input.Inputs;
import org.rosin.model.input.Rows;
import org.rosin.model.machine.LoadCase;
import org.rosin.model.machine.Machine;
import org.rosin.model.machine.MachinePackage;
import org.rosin.model.machine.Stage;
import org.rosin.ui.chart.FigureCanvas;
import org.rosin.ui.design.advice.ExplanationDialog;
import org.rosin.ui.form.FigureEditing;
import org.rosin.ui.form.Forms;
import org.rosin.ui.form.InputErrors;
import org.rosin.ui.form.InputForm;
import org.rosin.ui.form.RowTable;
import org.rosin.ui.result.Canvases;
import org.rosin.ui.result.ChartTabs;
import org.rosin.ui.result.KeyResults;
import org.rosin.ui.result.ResultView;
import org.rosin.ui.result.ResultView.Part;

/** The machine that the device serves: its tables under its schematic, and what it requires. */
@SuppressWarnings("NullAway.Init") // The widgets are made when the page is first shown.
final class MachinePage extends DesignEditorPage {
  private static final List<ResultKey> KEY_RESULTS =
      List.of(
          DesignKeys.REQUIRED_TORQUE,
          ResultKeys.SLIP_TIME,
          DesignKeys.DISTANCE,
          DesignKeys.DECELERATION,
          ResultKeys.ENERGY,
          ResultKeys.PEAK_POWER);

  private FigureCanvas schematic;
  private ChartTabs charts;
  private KeyResults keys;
  private ResultView findings;
  private ResultView results;
  private InputForm service;
  private Result shown = Result.EMPTY;

  MachinePage(DesignEditor editor) {
    super(editor, "machine", "Machine");
  }

  @Override
  protected void createContent(Composite body) {
    SashForm split = Forms.split(body, SWT.HORIZONTAL);
    Composite inputs = Forms.scrolled(split);
    service = new InputForm(inputs, editing(), this::machine);
    service.onFocus(this::focus);
    new InputForm(inputs, editing(), () -> design().getRequirements()).onFocus(editor()::noteFocus);
    findings = new ResultView(inputs, Part.FINDINGS);
    findings.onReveal(editor()::reveal);
    SashForm right = Forms.split(split, SWT.VERTICAL);
    CTabFolder tabs = Forms.id(Forms.tabs(right), "machine:views");
    Composite first = Forms.tab(tabs, "Schematic");

    schematic = Canvases.drawing(first, "schematic");
    FigureEditing.attach(schematic, editing(), editor()::reveal);

    results =
        new ResultView(
            Forms.scrolled(Forms.tab(tabs, "Results")),
            Part.CHECKS,
            Part.QUANTITIES,
            Part.TABLES,
            Part.ASSUMPTIONS);
    results.onCheck(check -> ExplanationDialog.open(editor(), check));
    charts = new ChartTabs(tabs);
    Composite below = Forms.scrolled(right);
    keys = new KeyResults(below, "At design friction", KEY_RESULTS);
    createTables(below);
    right.setWeights(42, 58);
    split.setWeights(35, 65);
    editing().onChange(body, this::drawSchematic);
    drawSchematic();
  }

  private void focus(String inputName) {
    schematic.setHighlight(inputName);
    editor().noteFocus(inputName);
  }

  private @Nullable Machine machine() {
    return design().getMachine();
  }

  private void createTables(Composite column) {
    for (EReference reference : Inputs.children(MachinePackage.Literals.MACHINE)) {
      RowTable table =
          reference == MachinePackage.Literals.MACHINE__LOADS
              ? new LoadInputs(column, editing(), this::machine, this::focus).table()
              : new RowTable(column, editing(), this::machine, reference);
      table.onFocus(this::focus);
      table.choices(MachinePackage.Literals.ON_SHAFT__SHAFT, this::shafts);
      table.choices(MachinePackage.Literals.STAGE__SHAFT, this::shafts);
      if (reference == MachinePackage.Literals.MACHINE__STAGES) {
        table.afterEdit(this::followRename);
        table.newRows(this::newStage);
      }
    }
  }

  /** The shafts that a row may name: for a gear stage, only those before it. */
  private Map<String, String> shafts(EObject row) {
    Machine machine = design().getMachine();
    String main = ShaftNames.defaultFor(machine, row);
    var later = new HashSet<String>();
    if (row instanceof Stage) {
      machine.getStages().stream()
          .dropWhile(stage -> stage != row)
          .forEach(stage -> later.add(stage.getName()));
    }
    var names = new LinkedHashMap<String, String>();
    // A row that names no shaft is on the main one, and stays there when the service changes.
    ShaftNames.all(machine).stream()
        .filter(name -> !later.contains(name))
        .forEach(name -> names.put(name.equals(main) ? "" : name, name));
    return names;
  }

  /** Rows on a shaft stay on it when it is given another name. */
  private void followRename(Input input, String before) {
    if (input.spec().attribute() != MachinePackage.Literals.STAGE__NAME
        || before.isEmpty()
        || !input.isSet()
        || ShaftNames.all(design().getMachine()).contains(before)) {
      return;
    }
    for (EObject row : design().getMachine().eContents()) {
      EAttribute shaft =
          row instanceof Stage
              ? MachinePackage.Literals.STAGE__SHAFT
              : MachinePackage.Literals.ON_SHAFT__SHAFT;
      if (!(row instanceof LoadCase) && before.equals(row.eGet(shaft))) {
        row.eSet(shaft, input.text(UnitSystem.SI));
      }
    }
  }

  private EObject newStage() {
    var stage = (Stage) Rows.create(MachinePackage.Literals.STAGE);
    String stem = stage.getName();
    List<String> taken = ShaftNames.all(design().getMachine());
    for (int n = 2; taken.contains(stage.getName()); n++) {
      stage.setName(stem + " " + n);
    }
    return stage;
  }

  /** The schematic needs the machine alone, so it follows even while the device is incomplete. */
  private void drawSchematic() {
    try {
      if (machine() == null) {
        schematic.setMessage("The design has no machine.");
      } else {
        schematic.setFigure(Drawings.machine(design()));
        schematic.setStale(
            editing().problems().stream().anyMatch(fault -> fault.input().startsWith("machine.")));
      }
    } catch (InputException e) {
      schematic.setMessage(InputErrors.titled(design(), e));
    }
  }

  @Override
  protected void show(AnalysedDesign analysed) {
    shown = analysed.analysis().machine();
    Result before = baseline();
    keys.show(shown, before);
    findings.show(shown);
    results.show(shown, before);
    charts.show(shown.charts(), before);
  }

  @Override
  protected void setStale(boolean stale) {
    keys.setStale(stale);
    findings.setStale(stale);
    results.setStale(stale);
    charts.setStale(stale);
    service.showDerived(
        input ->
            !stale && input.spec().attribute() == MachinePackage.Literals.MACHINE__SPEED
                ? shown.value(DesignKeys.START_SPEED)
                : Double.NaN);
  }
}
