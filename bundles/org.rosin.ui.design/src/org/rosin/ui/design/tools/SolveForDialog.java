package org.rosin.ui.design.tools;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.Progress;
import org.rosin.core.result.Quantity;
import org.rosin.core.result.Result;
import org.rosin.core.units.Amount;
import org.rosin.core.units.UnitSystem;
import org.rosin.design.solve.SolveFor;
import org.rosin.mechanics.ResultKeys;
import org.rosin.model.input.Assignment;
import org.rosin.model.input.Input;
import org.rosin.model.input.Inputs;
import org.rosin.ui.Skin;
import org.rosin.ui.Units;
import org.rosin.ui.form.Editing;
import org.rosin.ui.form.Forms;
import org.rosin.ui.form.InputErrors;
import org.rosin.ui.run.BackgroundRunner;
import org.rosin.ui.run.ProgressStrip;

/**
 * Finds the value of one input at which a result meets a target, and applies it as one undo step.
 */
@SuppressWarnings("NullAway.Init") // The widgets are made when the dialog opens.
final class SolveForDialog<T extends EObject> extends Dialog {

  private final Editing<T> editing;
  private final Solver<T> solver;
  private final List<Input> inputs;
  private final List<Quantity> results;
  private final String preferred;
  private Combo input;
  private Combo result;
  private Text target;
  private Label unit;
  private Label present;
  private Label outcome;
  private Combo solutions;
  private Button solve;
  private BackgroundRunner runner;
  private List<Double> roots = List.of();

  /** The search, which runs off the UI thread on a copy. */
  @FunctionalInterface
  interface Solver<T> {
    SolveFor solve(T copy, String input, Assignment target, UnitSystem units, Progress progress);
  }

  /**
   * Offers the quantities of {@code now} as targets, and first the input named {@code preferred}.
   */
  SolveForDialog(Shell parent, Editing<T> editing, Result now, String preferred, Solver<T> solver) {
    super(parent);
    this.editing = editing;
    this.solver = solver;
    this.preferred = preferred;
    inputs =
        Inputs.all(editing.root()).stream()
            .filter(
                found ->
                    found.spec().numeric()
                        && found.applies()
                        && (found.spec().list()
                            ? !Double.isNaN(found.number())
                            : found.hasValue() || found.place().isEmpty()))
            .toList();
    results =
        now.quantities().stream()
            .sorted(Comparator.comparing(Quantity::label, String.CASE_INSENSITIVE_ORDER))
            .toList();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Solve For");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(14, 14).spacing(8, 6).applyTo(area);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(70), convertHeightInCharsToPixels(18))
        .applyTo(area);
    input = list(area, "&Find", "solve:input", inputs.stream().map(Input::title).toList());
    input.select(Math.max(0, inputs.stream().map(Input::name).toList().indexOf(preferred)));
    result = list(area, "so &that", "solve:result", results.stream().map(Quantity::label).toList());
    result.select(
        Math.max(
            0, results.stream().map(Quantity::name).toList().indexOf(ResultKeys.TORQUE.name())));
    new Label(area, SWT.NONE).setText("&becomes");
    target = Forms.id(Forms.fillWidth(new Text(area, SWT.BORDER)), "solve:target");
    target.addListener(SWT.Modify, event -> reset());
    unit = Forms.label(area, "");
    present = Forms.note(area, "");
    solve = Forms.button(area, "&Solve", "solve:run", this::solve);
    GridDataFactory.swtDefaults()
        .span(3, 1)
        .hint(convertWidthInCharsToPixels(14), SWT.DEFAULT)
        .applyTo(solve);
    outcome = Forms.id(Forms.note(area, ""), "solve:outcome");
    solutions = Forms.choice(area, "solve:solutions", List.of());
    GridDataFactory.fillDefaults().span(3, 1).applyTo(solutions);
    solutions.addListener(SWT.Selection, event -> offerApply(true));
    runner = new BackgroundRunner(area, "Searching");
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, true)
        .align(SWT.FILL, SWT.END)
        .applyTo(new ProgressStrip(area, runner));
    return area;
  }

  private Combo list(Composite area, String label, String id, List<String> items) {
    new Label(area, SWT.NONE).setText(label);
    Combo combo = Forms.choice(area, id, items);
    ((GridData) combo.getLayoutData()).horizontalSpan = 2;
    combo.addListener(SWT.Selection, event -> reset());
    return combo;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, CANCEL, "Cancel", false);
    Forms.id(createButton(parent, OK, "&Apply", true), "solve:apply");
    reset();
    target.setFocus();
  }

  private Input sought() {
    return inputs.get(input.getSelectionIndex());
  }

  private Quantity aimedAt() {
    return results.get(result.getSelectionIndex());
  }

  private void reset() {
    runner.cancel();
    unit.setText(aimedAt().measure().unit(Units.current()));
    unit.requestLayout();
    String value = sought().hasValue() ? sought().display(Units.current()) : "not given";
    Forms.say(
        present,
        "Now: "
            + sought().title()
            + " "
            + value
            + "; "
            + aimedAt().label()
            + " "
            + aimedAt().amount().in(Units.current())
            + ".");
    tell("", Skin.text(), List.of());
  }

  private void tell(String text, Color colour, List<Double> found) {
    roots = found;
    outcome.setForeground(colour);
    Forms.say(outcome, text);
    solutions.setItems(
        found.stream()
            .map(root -> sought().spec().measure().of(root).in(Units.current()))
            .toArray(String[]::new));
    Forms.show(solutions, found.size() > 1);
    // Of several solutions none is chosen beforehand.
    if (found.size() == 1) {
      solutions.select(0);
    }
    offerApply(found.size() == 1);
  }

  private void offerApply(boolean ready) {
    getButton(OK).setEnabled(ready);
    getShell().setDefaultButton(ready ? getButton(OK) : solve);
  }

  private void solve() {
    reset();
    UnitSystem units = Units.current();
    Consumer<InputException> refuse =
        fault ->
            tell(
                "✕ "
                    + (fault.input().isEmpty()
                        ? InputErrors.capital(fault.reason().in(units))
                        : InputErrors.titled(editing.root(), fault)),
                Skin.bad(),
                List.of());
    try {
      Amount.parse(target.getText(), aimedAt().measure(), units);
    } catch (InputException e) {
      refuse.accept(e);
      return;
    }
    Supplier<T> copy = editing.snapshotAsTyped();
    String name = sought().name();
    var wanted = new Assignment(aimedAt().name(), target.getText());
    runner.run(
        progress -> solver.solve(copy.get(), name, wanted, units, progress), this::show, refuse);
  }

  private void show(SolveFor solved) {
    Map<Object, String> labels =
        new HashMap<>(Map.of(aimedAt().name(), InputErrors.lower(aimedAt().label())));
    labels.put(solved.input(), InputErrors.lower(sought().title()));
    Phrase named = solved.finding().message();
    String text =
        InputErrors.capital(
            new Phrase(
                    named.pattern(),
                    named.arguments().stream()
                        .map(word -> labels.containsKey(word) ? labels.get(word) : word)
                        .toList())
                .in(Units.current()));
    switch (solved.roots().size()) {
      case 0 -> tell("✕ No solution. " + text, Skin.bad(), solved.roots());
      case 1 -> tell("✓ " + text, Skin.good(), solved.roots());
      default -> tell("⚠ " + text + " Choose the one to apply:", Skin.warning(), solved.roots());
    }
  }

  @Override
  protected void okPressed() {
    double root = roots.get(solutions.getSelectionIndex());
    String name = sought().name();
    editing.change(
        "Solve for " + InputErrors.lower(sought().title()),
        () -> Inputs.find(editing.root(), name).set(root));
    super.okPressed();
  }
}
