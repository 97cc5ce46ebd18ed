package org.rosin.ui.sound;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.rosin.model.input.Descriptions;
import org.rosin.model.input.Rows;
import org.rosin.model.sound.Analysis;
import org.rosin.model.sound.Sound;
import org.rosin.sound.Analyses;
import org.rosin.ui.form.Editing;
import org.rosin.ui.form.Forms;
import org.rosin.ui.form.InputForm;

/** The kind and the settings of the analysis at one place in the document. */
final class AnalysisChoice {
  private static final String NONE = "None";

  private final Editing<Sound> editing;
  private final int index;
  private final Combo kinds;

  AnalysisChoice(Composite parent, Editing<Sound> editing, int index) {
    this.editing = editing;
    this.index = index;
    Composite section =
        Forms.section(parent, index == 0 ? "Analysis" : "Second analysis, side by side");
    kinds =
        Forms.choice(
            section,
            "analysis-" + (index + 1),
            Stream.concat(Stream.of(NONE), Analyses.kinds().stream().map(Descriptions::label))
                .toList());
    kinds.addListener(SWT.Selection, event -> choose(kinds.getSelectionIndex() - 1));
    new InputForm(
        section, editing, () -> at(editing.root(), index).orElse(null), spec -> true, false);
    editing.onChange(section, this::refresh);
    refresh();
  }

  static Optional<Analysis> at(Sound sound, int index) {
    return sound.getAnalyses().stream().skip(index).findFirst();
  }

  private void refresh() {
    Optional<EClass> kind = at(editing.root(), index).map(EObject::eClass);
    kinds.select(kind.map(Analyses.kinds()::indexOf).orElse(-1) + 1);
    kinds.setToolTipText(kind.map(Descriptions::help).orElse(null));
    kinds.setEnabled(index <= editing.root().getAnalyses().size());
  }

  /**
   * If the document already has a hidden analysis of that kind, it is moved here with its settings.
   */
  private void choose(int choice) {
    EList<Analysis> analyses = editing.root().getAnalyses();
    Optional<Analysis> present = at(editing.root(), index);
    if (choice < 0) {
      present.ifPresent(
          analysis -> editing.change("Remove analysis", () -> analyses.remove(analysis)));
      return;
    }
    EClass kind = Analyses.kinds().get(choice);
    if (present.filter(kind::isInstance).isPresent()) {
      return;
    }
    Optional<Analysis> stored =
        analyses.stream().skip(SoundPage.PANES).filter(kind::isInstance).findFirst();
    editing.change(
        "Choose analysis",
        () -> {
          if (stored.isPresent()) {
            int place = analyses.indexOf(stored.get());
            analyses.move(index, place);
            analyses.move(place, index + 1);
          } else if (present.isPresent()) {
            analyses.set(index, (Analysis) Rows.create(kind));
          } else {
            analyses.add((Analysis) Rows.create(kind));
          }
        });
  }
}
