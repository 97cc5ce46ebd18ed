package org.rosin.report.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.Chart;
import org.rosin.core.chart.LineChart;
import org.rosin.core.chart.LineChart.Curve;
import org.rosin.core.chart.LineChart.Limit;
import org.rosin.core.chart.LineChart.Panel;

/**
 * Combines the charts of several designs. Each kind of curve gets a panel, and each design a
 * colour.
 */
final class ChartOverlay {
  private static final int PANELS = 3;

  private ChartOverlay() {}

  /** What makes curves comparable. */
  private record Kind(String chart, Axis x, Axis y, String curve) {}

  private record Member(int design, String title, Panel panel, Curve curve) {}

  static List<LineChart> of(List<SideBySide.Entry> designs) {
    Map<Kind, List<Member>> kinds = kinds(designs);
    kinds.values().removeIf(members -> members.stream().map(Member::design).distinct().count() < 2);
    var charts = new ArrayList<LineChart>();
    kinds.keySet().stream()
        .collect(
            Collectors.groupingBy(
                kind -> List.of(kind.chart, kind.x), LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(together -> charts.addAll(charts(together, kinds, designs)));
    charts.sort(Comparator.comparing(ChartOverlay::showsNoDifference));
    return charts;
  }

  private static boolean showsNoDifference(LineChart chart) {
    return chart.panels().stream()
        .allMatch(
            panel ->
                panel.curves().stream()
                    .allMatch(curve -> Arrays.equals(curve.y(), panel.curves().get(0).y())));
  }

  private static Map<Kind, List<Member>> kinds(List<SideBySide.Entry> designs) {
    var kinds = new LinkedHashMap<Kind, List<Member>>();
    for (int i = 0; i < designs.size(); i++) {
      for (Chart chart : designs.get(i).result().charts()) {
        if (chart instanceof LineChart lines) {
          for (Panel panel : lines.panels()) {
            for (Curve curve : panel.curves()) {
              kinds
                  .computeIfAbsent(
                      new Kind(lines.name(), lines.x(), panel.y(), curve.label()),
                      unused -> new ArrayList<>())
                  .add(new Member(i, lines.title(), panel, curve));
            }
          }
        }
      }
    }
    return kinds;
  }

  private static List<LineChart> charts(
      List<Kind> together, Map<Kind, List<Member>> kinds, List<SideBySide.Entry> designs) {
    var charts = new ArrayList<LineChart>();
    Kind first = together.get(0);
    List<String> titles =
        Objects.requireNonNull(kinds.get(first)).stream().map(Member::title).distinct().toList();
    // A title may name one design's duty, which the others do not share.
    String title =
        titles.size() == 1
            ? titles.get(0)
            : together.stream()
                .map(kind -> kind.y.label())
                .distinct()
                .collect(Collectors.joining(", "));
    int count = (together.size() + PANELS - 1) / PANELS;
    for (int i = 0; i < count; i++) {
      List<Panel> panels =
          together.subList(i * together.size() / count, (i + 1) * together.size() / count).stream()
              .map(kind -> panel(kind, Objects.requireNonNull(kinds.get(kind)), designs))
              .toList();
      charts.add(
          count == 1
              ? new LineChart(first.chart, title, first.x, panels)
              : new LineChart(
                  first.chart + "-" + (i + 1), title + " (" + (i + 1) + ")", first.x, panels));
    }
    return charts;
  }

  private static Panel panel(Kind kind, List<Member> members, List<SideBySide.Entry> designs) {
    boolean alone = members.stream().allMatch(member -> member.panel.curves().size() == 1);
    var curves = new ArrayList<Curve>();
    var limits = new LinkedHashSet<Limit>();
    for (Member member : members) {
      String name = designs.get(member.design).name();
      // Dashes told a design's own curves apart; here each has its own panel.
      LineChart.Style style = member.curve.style();
      curves.add(
          new Curve(
              name,
              member.curve.x(),
              member.curve.y(),
              style == LineChart.Style.DASHED ? LineChart.Style.LINE : style));
      for (Limit limit : member.panel.limits()) {
        boolean shared = members.stream().allMatch(other -> other.panel.limits().contains(limit));
        if (shared) {
          limits.add(limit);
        } else if (!limit.onHorizontalAxis()) {
          limits.add(new Limit(name + ": " + limit.label(), limit.value()));
        }
      }
    }
    return new Panel(
        alone ? kind.y : new Axis(kind.curve, kind.y.measure(), kind.y.logarithmic()),
        curves,
        List.copyOf(limits));
  }
}
