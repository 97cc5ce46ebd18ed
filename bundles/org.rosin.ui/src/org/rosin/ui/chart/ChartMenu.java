package org.rosin.ui.chart;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.rosin.core.chart.Chart;
import org.rosin.core.units.UnitSystem;
import org.rosin.graphics.ChartData;
import org.rosin.graphics.ChartView;
import org.rosin.table.Sheets;

/** The entries that a chart adds to the menu of a figure. */
final class ChartMenu {
  private ChartMenu() {}

  static void fill(Menu menu, ChartCanvas canvas, Chart chart) {
    UnitSystem units = canvas.look().units();
    FigureMenu.add(
        menu,
        "Save &Data As…",
        () ->
            FigureMenu.save(
                canvas,
                chart.name(),
                List.of("csv", "xlsx"),
                file -> Sheets.write(file, ChartData.of(chart, units))));
    new MenuItem(menu, SWT.SEPARATOR);
    ChartView view = canvas.view();
    canvas
        .chartLayout()
        .ifPresent(
            layout -> {
              double x = (layout.x().start() + layout.x().end()) / 2;
              double y = (layout.ys().get(0).start() + layout.ys().get(0).end()) / 2;
              FigureMenu.add(menu, "Zoom &In\t+", () -> canvas.zoom(layout, x, y, 2));
              FigureMenu.add(menu, "Zoom &Out\t-", () -> canvas.zoom(layout, x, y, 0.5));
            });
    FigureMenu.add(menu, "Show &All\tHome", () -> canvas.navigate(view.unzoomed()))
        .setEnabled(!view.equals(view.unzoomed()));
    if (!canvas.curves().isEmpty()) {
      new MenuItem(menu, SWT.SEPARATOR);
    }
    for (String curve : canvas.curves()) {
      var item = new MenuItem(menu, SWT.CHECK);
      item.setText(curve.replace("&", "&&"));
      item.setSelection(!view.hidden().contains(curve));
      item.addListener(SWT.Selection, event -> canvas.navigate(canvas.view().toggled(curve)));
    }
  }
}
