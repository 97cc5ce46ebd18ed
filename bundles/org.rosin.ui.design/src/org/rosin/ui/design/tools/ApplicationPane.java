package org.rosin.ui.design.tools;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.rosin.core.InputException;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Verdict;
import org.rosin.design.DesignCase;
import org.rosin.design.drawing.Drawings;
import org.rosin.model.design.Design;
import org.rosin.model.input.Descriptions;
import org.rosin.model.input.Rows;
import org.rosin.model.kind.MachineApplication;
import org.rosin.model.kind.Proposal;
import org.rosin.model.kind.Proposals;
import org.rosin.ui.Messages;
import org.rosin.ui.Skin;
import org.rosin.ui.Units;
import org.rosin.ui.chart.FigureCanvas;
import org.rosin.ui.form.Editing;
import org.rosin.ui.form.Forms;
import org.rosin.ui.form.InputErrors;
import org.rosin.ui.form.InputForm;
import org.rosin.ui.result.Canvases;
import org.rosin.ui.result.ResultView;
import org.rosin.ui.result.ResultView.Part;
import org.rosin.ui.run.BackgroundRunner;
import org.rosin.ui.run.ProgressStrip;

/** The questions of an application beside the designs that pass. These follow the typing. */
final class ApplicationPane {
  private final List<MachineApplication> applications = MachineApplication.all();
  private final Map<MachineApplication, Editing<EObject>> answers = new HashMap<>();
  private final Runnable changed;
  private final Combo choice;
  private final Composite questions;
  private final Label status;
  private final Table table;
  private final FigureCanvas drawing;
  private final ResultView notes;
  private final ResultView checks;
  private final BackgroundRunner runner;
  private List<Proposal> proposals = List.of();

  ApplicationPane(Composite parent, Runnable changed) {
    this.changed = changed;
    SashForm split = Forms.split(parent, SWT.HORIZONTAL);
    runner = new BackgroundRunner(split, "Looking for designs");
    Composite left = Forms.scrolled(split);
    Forms.heading(left, "Application");
    choice =
        Forms.choice(
            left,
            "new:application",
            applications.stream().map(one -> Descriptions.label(one.questions())).toList());
    questions = Forms.grid(left, 1);
    Forms.note(left, "The figures are examples. Replace each with your own.");
    Composite right = Forms.grid(split, 1);
    Composite state = Forms.grid(right, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 2).applyTo(state);
    status = Forms.id(Forms.fillWidth(new Label(state, SWT.WRAP)), "new:status");
    new ProgressStrip(state, runner);
    runner.onChange(state, () -> Forms.show(status, !runner.running()));
    table = Forms.id(new Table(right, SWT.FULL_SELECTION), "new:proposals");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(40, 6 * table.getItemHeight())
        .applyTo(table);
    Forms.steadyBars(table);
    table.setHeaderVisible(true);
    for (String heading : List.of("Design", "Lowest margin")) {
      var column = new TableColumn(table, SWT.LEFT);
      column.setText(heading);
      column.setWidth(new PixelConverter(table).convertWidthInCharsToPixels(40));
    }
    CTabFolder tabs = Forms.tabs(right);
    notes = new ResultView(Forms.scrolled(Forms.tab(tabs, "Assumptions")), Part.ASSUMPTIONS);
    notes.heading(Part.ASSUMPTIONS, "Besides your answers");
    checks = new ResultView(Forms.scrolled(Forms.tab(tabs, "Checks")), Part.CHECKS, Part.FINDINGS);
    drawing = Canvases.drawing(Forms.tab(tabs, "Drawing"), "new:drawing");
    split.setWeights(39, 61);
    choice.addListener(SWT.Selection, event -> ask());
    table.addListener(SWT.Selection, event -> preview());
    runner.onChange(
        split,
        () ->
            say(
                runner.running()
                    ? ""
                    : "The search was cancelled. Change an answer to start it again.",
                Skin.muted()));
  }

  /** Starts with the first application when the pane is first shown. */
  void shown() {
    if (choice.getSelectionIndex() < 0) {
      choice.select(0);
      ask();
    }
  }

  private MachineApplication application() {
    return applications.get(Math.max(0, choice.getSelectionIndex()));
  }

  private Optional<Proposal> proposal() {
    return table.getSelectionIndex() < 0
        ? Optional.empty()
        : Optional.of(proposals.get(table.getSelectionIndex()));
  }

  DesignStart chosen() {
    EClass type = application().questions();
    return new DesignStart(
        Descriptions.label(type),
        Descriptions.help(type) + ".",
        proposal().map(Proposal::ending).orElse(""),
        proposal().map(one -> one::createFiles));
  }

  private void ask() {
    Stream.of(questions.getChildren()).forEach(Control::dispose);
    Editing<EObject> editing =
        answers.computeIfAbsent(application(), one -> new Editing<>(Rows.create(one.questions())));
    var form = new InputForm(questions, editing, editing::root, spec -> true, false);
    editing.onChange(form, () -> search(editing));
    Forms.reflow(form);
    search(editing);
  }

  private void search(Editing<EObject> editing) {
    runner.cancel();
    show(new Proposals(List.of(), List.of()));
    Consumer<InputException> refuse =
        fault -> say("✕ " + InputErrors.titled(editing.root(), fault), Skin.bad());
    if (!editing.problems().isEmpty()) {
      refuse.accept(editing.problems().get(0));
      return;
    }
    MachineApplication application = application();
    EObject given = editing.snapshot();
    runner.run(
        progress -> application.propose(given, progress),
        found -> {
          show(found);
          boolean none = found.passing().isEmpty();
          say(
              none
                  ? "✕ No design passes. See below why."
                  : "Designs that pass: " + found.passing().size(),
              none ? Skin.bad() : Skin.text());
        },
        refuse);
  }

  private void show(Proposals found) {
    proposals = found.passing();
    table.removeAll();
    for (Proposal one : proposals) {
      String margin =
          one.analysis()
              .governing()
              .map(check -> check.label() + " " + Verdict.percent(check.margin().orElseThrow()))
              .orElse("");
      long open = one.analysis().checks().stream().filter(check -> check.limit().isEmpty()).count();
      new TableItem(table, SWT.NONE)
          .setText(
              new String[] {
                "✓ " + one.title().in(Units.current()),
                margin + (open > 0 ? "; " + open + " not checked" : "")
              });
    }
    table.setSelection(0);
    if (!proposals.isEmpty()) {
      table.getColumn(0).pack();
    }
    ResultBuilder assumed = Result.builder();
    found.notes().forEach(note -> assumed.assume("{}", note));
    notes.show(assumed.build());
    preview();
  }

  private void preview() {
    checks.show(proposal().map(Proposal::analysis).orElse(Result.EMPTY));
    if (proposal().map(Proposal::preview).orElse(null) instanceof Design design) {
      drawing.setFigure(Drawings.device(DesignCase.of(design)));
    } else {
      drawing.setMessage(proposal().isEmpty() ? "" : "The editor shows the drawings.");
    }
    changed.run();
  }

  private void say(String text, Color colour) {
    status.setForeground(colour);
    status.setText(Messages.literal(text));
    Forms.reflow(status);
  }
}
