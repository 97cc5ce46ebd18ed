package org.rosin.ui.result;

import org.eclipse.swt.widgets.Composite;
import org.rosin.ui.Units;
import org.rosin.ui.chart.ChartCanvas;
import org.rosin.ui.chart.FigureCanvas;
import org.rosin.ui.form.Forms;

/** Canvases that fill their cell and follow the unit system. */
public final class Canvases {
  private Canvases() {}

  public static FigureCanvas drawing(Composite parent, String id) {
    return following(new FigureCanvas(parent), id);
  }

  public static ChartCanvas chart(Composite parent, String id) {
    return following(new ChartCanvas(parent), id);
  }

  private static <C extends FigureCanvas> C following(C canvas, String id) {
    canvas.setUnits(Units.current());
    Units.onChange(canvas, () -> canvas.setUnits(Units.current()));
    return Forms.id(Forms.fill(canvas), id);
  }
}
