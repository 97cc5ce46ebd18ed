package org.rosin.ui.design.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.rosin.core.chart.LineChart;
import org.rosin.core.result.Verdict;
import org.rosin.core.units.UnitSystem;
import org.rosin.report.compare.SideBySide;
import org.rosin.ui.Skin;
import org.rosin.ui.Units;
import org.rosin.ui.chart.ChartCanvas;
import org.rosin.ui.form.Forms;
import org.rosin.ui.result.GridCell;
import org.rosin.ui.result.TextGrid;

/** The checks, inputs, results and overlaid charts of a comparison, a tab to each. */
final class ComparisonTabs {
  private final TextGrid checks;
  private final TextGrid inputs;
  private final TextGrid results;
  private final Combo chartChoice;
  private final ChartCanvas chart;
  private List<LineChart> charts = List.of();

  ComparisonTabs(Composite parent) {
    CTabFolder tabs = Forms.id(Forms.fill(Forms.tabs(parent)), "compare-tabs");
    checks = sheet(tabs, "Checks");
    inputs = sheet(tabs, "Inputs");
    results = sheet(tabs, "Results");
    Composite plots = Forms.tab(tabs, "Charts");
    chartChoice = Forms.choice(plots, "compare-chart-choice", List.of());
    chart = Forms.id(Forms.fill(new ChartCanvas(plots)), "compare-chart");
    chart.setTitled(false);
    chartChoice.addListener(SWT.Selection, event -> showChart());
    tabs.setSelection(0);
  }

  private static TextGrid sheet(CTabFolder tabs, String title) {
    return Forms.id(
        new TextGrid(Forms.scrolled(Forms.tab(tabs, title)), TextGrid.EVEN),
        "compare-" + title.toLowerCase(Locale.ROOT));
  }

  void show(SideBySide comparison, boolean differencesOnly) {
    UnitSystem units = Units.current();
    // A check that fails alike in every design must not drop out of sight.
    fill(
        checks,
        comparison,
        Stream.concat(Stream.of(comparison.verdicts(units)), comparison.checks(units).stream())
            .toList(),
        false);
    fill(inputs, comparison, comparison.inputs(units), differencesOnly);
    fill(results, comparison, comparison.results(units), differencesOnly);
    charts = comparison.charts();
    String chosen = chartChoice.getText();
    chartChoice.setItems(charts.stream().map(LineChart::title).toArray(String[]::new));
    chartChoice.select(Math.max(0, chartChoice.indexOf(chosen)));
    showChart();
  }

  private static void fill(
      TextGrid sheet, SideBySide comparison, List<SideBySide.Row> rows, boolean differencesOnly) {
    var lines = new ArrayList<TextGrid.Row>();
    lines.add(line("", comparison.names().stream().map(name -> GridCell.number(name).strong())));
    for (SideBySide.Row row : rows) {
      if (row.differs() || !differencesOnly) {
        lines.add(line(row.label(), row.cells().stream().map(ComparisonTabs::cell)));
      }
    }
    if (lines.size() == 1) {
      lines.add(TextGrid.Row.of(GridCell.of("None differ.").muted()));
    }
    sheet.setRows(lines);
    sheet.setStale(false);
  }

  private static TextGrid.Row line(String label, Stream<GridCell> cells) {
    return TextGrid.Row.of(
        Stream.concat(Stream.of(GridCell.of(label)), cells).toArray(GridCell[]::new));
  }

  private static GridCell cell(SideBySide.Value value) {
    GridCell cell = GridCell.number(value.text());
    return value.standing() == Verdict.Kind.PASS
        ? cell
        : cell.in(Skin.of(value.standing())).strong();
  }

  private void showChart() {
    chart.setStale(false);
    chart.setUnits(Units.current());
    if (charts.isEmpty()) {
      chart.setMessage("These designs have no curve in common.");
    } else {
      chart.setChart(charts.get(chartChoice.getSelectionIndex()));
    }
  }

  void showMessage(String text) {
    for (TextGrid sheet : List.of(checks, inputs, results)) {
      sheet.setRows(List.of(TextGrid.Row.of(GridCell.of(text))));
      sheet.setStale(false);
    }
    charts = List.of();
    chartChoice.removeAll();
    chart.setMessage(text);
  }

  void setStale() {
    List.of(checks, inputs, results).forEach(sheet -> sheet.setStale(true));
    chart.setStale(true);
  }
}
