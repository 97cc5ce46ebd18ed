package org.rosin.ui.design.optimize;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.rosin.ui.design.DesignEditor;
import org.rosin.ui.design.DesignEditorPage;
import org.rosin.ui.form.Forms;

/** The Optimize page: a study's inputs on the left, and what it finds on the right. */
public final class OptimizePage extends DesignEditorPage {
  public OptimizePage(DesignEditor editor) {
    super(editor, "optimize", "Optimize");
  }

  @Override
  protected void createContent(Composite body) {
    SashForm split = Forms.split(body, SWT.HORIZONTAL);
    Composite left = Forms.scrolled(split);
    var choice = new StudySelector(left, editor());
    var inputs = new StudyInputs(left, choice);
    CTabFolder tabs = Forms.id(Forms.tabs(split), "study:tabs");
    new OptimumTab(Forms.tab(tabs, "Optimum"), choice).open();
    new TradeOffTab(Forms.tab(tabs, "Trade-off"), choice).open();
    new SweepTab(Forms.tab(tabs, "Sweep"), choice).open();
    new ToleranceTab(Forms.tab(tabs, "Tolerances"), choice).open();
    tabs.addListener(
        SWT.Selection, event -> inputs.showFor(StudyTask.values()[tabs.getSelectionIndex()]));
    split.setWeights(38, 62);
  }
}
