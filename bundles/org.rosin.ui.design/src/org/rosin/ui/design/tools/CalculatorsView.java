package org.rosin.ui.design.tools;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.rosin.design.calculator.Calculator;
import org.rosin.design.calculator.Calculators;
import org.rosin.model.input.Descriptions;
import org.rosin.ui.HelpTopic;
import org.rosin.ui.Skin;
import org.rosin.ui.form.Forms;

/** Every calculator: one calculation with no file. Inputs last while the view is open. */
@SuppressWarnings("NullAway.Init") // The widgets are made when the view opens.
public final class CalculatorsView extends ViewPart implements HelpTopic {
  private final List<Calculator> calculators = Calculators.all();
  private final Map<Calculator, Control> panes = new HashMap<>();
  private Combo choice;

  @Override
  public void createPartControl(Composite parent) {
    Composite body = Forms.grid(parent, 1);
    Composite header = Forms.grid(body, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 8).spacing(16, 0).applyTo(header);
    choice =
        Forms.choice(
            header,
            "calculator",
            calculators.stream().map(calculator -> Descriptions.label(calculator.type())).toList());
    GridDataFactory.swtDefaults().applyTo(choice);
    Label help = Forms.fillWidth(Forms.label(header, ""));
    help.setForeground(Skin.muted());
    var stack = new StackLayout();
    Composite pages = Forms.fill(Forms.grid(body, 1));
    pages.setLayout(stack);
    Runnable show =
        () -> {
          Calculator calculator = calculators.get(choice.getSelectionIndex());
          help.setText(Descriptions.help(calculator.type()));
          stack.topControl =
              panes.computeIfAbsent(
                  calculator, chosen -> new CalculatorPane(pages, chosen).control());
          pages.layout();
        };
    choice.addListener(SWT.Selection, event -> show.run());
    choice.select(0);
    show.run();
  }

  @Override
  public String helpPage() {
    return "devices.md";
  }

  @Override
  public void setFocus() {
    choice.setFocus();
  }
}
