package org.rosin.ui.design.optimize;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.design.Design;
import org.rosin.model.input.Inputs;
import org.rosin.model.io.Resolver;
import org.rosin.model.study.Study;
import org.rosin.model.study.StudyFactory;
import org.rosin.study.Studies;
import org.rosin.ui.Listeners;
import org.rosin.ui.Skin;
import org.rosin.ui.design.DesignEditor;
import org.rosin.ui.form.Editing;
import org.rosin.ui.form.Forms;

/** The list of a design's studies, and the one that the page shows. */
final class StudySelector {
  private final DesignEditor editor;
  private final Combo list;
  private final ToolItem remove;
  private final Listeners listeners = new Listeners();
  private int index;

  StudySelector(Composite parent, DesignEditor editor) {
    this.editor = editor;
    Composite row = Forms.grid(parent, 2);
    Forms.heading(row, "Study");
    list = Forms.choice(row, "study:list", List.of());
    list.addListener(SWT.Selection, event -> select(list.getSelectionIndex()));
    var bar = new ToolBar(row, SWT.FLAT);
    bar.setBackground(Skin.background());
    Forms.tool(bar, "add", "Add a study", "study:add", this::add);
    remove = Forms.tool(bar, "remove", "Remove the study", "study:remove", this::remove);
    editing().onChange(list, this::refresh);
    refresh();
  }

  Editing<Design> editing() {
    return editor.editing();
  }

  Design design() {
    return editor.document();
  }

  Resolver files() {
    return Resolver.onDisk(editor.file());
  }

  /** The live study; null if the design has none. */
  @Nullable Study study() {
    List<Study> studies = design().getStudies();
    return studies.isEmpty() ? null : studies.get(Math.min(index, studies.size() - 1));
  }

  /** The same study in a copy of the design. */
  Study studyIn(Design copy) {
    return copy.getStudies().get(design().getStudies().indexOf(study()));
  }

  /** Hears of every change of the design, and of the choice of another study. */
  void onChange(Widget owner, Runnable listener) {
    listeners.add(owner, listener);
  }

  /** Every input on which a task's outcome depends, as text. */
  List<String> fingerprint(Design design, StudyTask task) {
    String own = "studies." + (design().getStudies().indexOf(study()) + 1) + ".";
    return Inputs.all(design).stream()
        .filter(
            input ->
                !Studies.owns(input)
                    || (input.name().startsWith(own)
                        && task.reads(input.name().split("\\.", -1)[2])))
        .map(input -> input.name() + "=" + input.text(UnitSystem.SI))
        .toList();
  }

  /** Takes over a design that a study found, as one undo step. The studies stay as they are now. */
  void apply(String label, Design found) {
    Design copy = EcoreUtil.copy(found);
    copy.getStudies().clear();
    copy.getStudies().addAll(EcoreUtil.copyAll(design().getStudies()));
    editing().replace(label, copy);
  }

  private void add() {
    editing()
        .change("Add study", () -> design().getStudies().add(StudyFactory.eINSTANCE.createStudy()));
    select(design().getStudies().size() - 1);
  }

  private void remove() {
    editing().change("Remove study", () -> design().getStudies().remove(study()));
  }

  private void select(int chosen) {
    index = Math.max(0, chosen);
    refresh();
  }

  private void refresh() {
    List<Study> studies = design().getStudies();
    String[] titles = studies.stream().map(Studies::title).toArray(String[]::new);
    if (!Arrays.equals(titles, list.getItems())) {
      list.setItems(titles);
    }
    list.select(studies.indexOf(study()));
    list.setEnabled(!studies.isEmpty());
    remove.setEnabled(!studies.isEmpty());
    listeners.fire();
  }
}
