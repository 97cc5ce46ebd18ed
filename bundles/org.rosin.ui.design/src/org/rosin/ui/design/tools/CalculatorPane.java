package org.rosin.ui.design.tools;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.rosin.core.InputException;
import org.rosin.core.result.Result;
import org.rosin.design.calculator.Calculator;
import org.rosin.design.solve.SolveFor;
import org.rosin.model.input.Input;
import org.rosin.model.input.Inputs;
import org.rosin.model.input.Validation;
import org.rosin.ui.Skin;
import org.rosin.ui.Units;
import org.rosin.ui.form.Editing;
import org.rosin.ui.form.Forms;
import org.rosin.ui.form.InputErrors;
import org.rosin.ui.form.InputForm;
import org.rosin.ui.result.ChartTabs;
import org.rosin.ui.result.ResultView;
import org.rosin.ui.run.BackgroundRunner;

/** One calculator's inputs and its live results. */
final class CalculatorPane {
  private final Calculator calculator;
  private final Editing<EObject> editing;
  private final SashForm split;
  private final InputForm form;
  private final Label status;
  private final Button solve;
  private final ResultView results;
  private final ChartTabs charts;
  private final BackgroundRunner runner;
  private Result shown = Result.EMPTY;
  private String lastFocus = "";

  CalculatorPane(Composite parent, Calculator calculator) {
    this.calculator = calculator;
    // What is not yet given is listed beside the form, and not marked as a fault.
    editing =
        new Editing<>(
            EcoreUtil.create(calculator.type()),
            inputs ->
                Validation.problems(inputs).stream()
                    .filter(fault -> Inputs.find(inputs, fault.input()).isSet())
                    .toList());
    split = Forms.split(parent, SWT.HORIZONTAL);
    Composite column = Forms.scrolled(split);
    form = new InputForm(column, editing, editing::root);
    solve = new Button(column, SWT.PUSH);
    CTabFolder tabs = Forms.tabs(split);
    Composite outcome = Forms.scrolled(Forms.tab(tabs, "Results"));
    status = Forms.id(Forms.note(outcome, ""), "calculator:status");
    results = new ResultView(outcome);
    charts = new ChartTabs(tabs);
    runner = new BackgroundRunner(split, "Calculation");
    split.setWeights(35, 65);
    form.onFocus(name -> lastFocus = name.isEmpty() ? lastFocus : name);
    results.onReveal(name -> Optional.of(name).filter(form::holds).ifPresent(form::reveal));
    solve.setText("Solve For…");
    GridDataFactory.swtDefaults().indent(0, 8).applyTo(solve);
    solve.addListener(SWT.Selection, event -> solveFor());
    editing.onChange(split, this::calculate);
    Units.onChange(split, this::calculate);
    calculate();
  }

  Control control() {
    return split;
  }

  private void calculate() {
    runner.cancel();
    setStale(true);
    List<InputException> missing = Validation.problems(editing.root());
    if (!editing.problems().isEmpty()) {
      refuse(editing.problems().get(0));
    } else if (missing.isEmpty()) {
      EObject inputs = editing.snapshot();
      runner.run(progress -> calculator.run(inputs), this::show, this::refuse);
    } else {
      status.setForeground(Skin.muted());
      Forms.say(
          status,
          missing.stream()
              .map(this::needed)
              .collect(
                  Collectors.joining(
                      "\n  • ", "The results appear once these are given:\n  • ", "")));
    }
  }

  private String needed(InputException fault) {
    Input input = Inputs.find(editing.root(), fault.input());
    List<Input> either = input.alternatives().isEmpty() ? List.of(input) : input.alternatives();
    return InputErrors.capital(
        either.stream()
            .map(one -> InputErrors.lower(one.title()))
            .collect(Collectors.joining(" or ")));
  }

  private void refuse(InputException fault) {
    status.setForeground(Skin.bad());
    Forms.say(status, "✕ " + InputErrors.titled(editing.root(), fault));
  }

  private void show(Result result) {
    shown = result;
    Forms.say(status, "");
    results.show(result);
    charts.show(result.charts());
    setStale(false);
  }

  private void setStale(boolean stale) {
    results.setStale(stale);
    charts.setStale(stale);
    solve.setEnabled(!stale && !shown.quantities().isEmpty());
    form.showDerived(input -> stale ? Double.NaN : shown.value(input.name()));
  }

  private void solveFor() {
    new SolveForDialog<>(
            split.getShell(),
            editing,
            shown,
            lastFocus,
            (copy, input, target, units, progress) ->
                SolveFor.of(copy, calculator::run, input, target, units, progress))
        .open();
  }
}
