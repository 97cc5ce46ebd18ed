package org.rosin.graphics;

import java.util.Arrays;
import org.rosin.core.chart.Axis;

/** The cells of a heat map along one axis. Each reaches halfway to its neighbours. */
final class HeatMapGrid {
  private HeatMapGrid() {}

  static Span span(double[] centres, Axis axis) {
    double[] edges = edges(centres, axis);
    return new Span(edges[0], edges[edges.length - 1]);
  }

  /** The cell that holds a value, or -1. */
  static int at(double[] edges, double value) {
    if (edges.length < 2 || !(value >= edges[0] && value <= edges[edges.length - 1])) {
      return -1;
    }
    int found = Arrays.binarySearch(edges, value);
    return Math.min(edges.length - 2, found >= 0 ? found : -found - 2);
  }

  static double[] edges(double[] centres, Axis axis) {
    int count = centres.length;
    if (count == 0) {
      return new double[] {1};
    }
    if (count == 1) {
      double half = centres[0] == 0 ? 0.5 : Math.abs(centres[0]) / 20;
      return new double[] {centres[0] - half, centres[0] + half};
    }
    boolean logarithmic = axis.logarithmic() && centres[0] > 0;
    double[] edges = new double[count + 1];
    for (int i = 1; i < count; i++) {
      edges[i] =
          logarithmic ? Math.sqrt(centres[i - 1] * centres[i]) : (centres[i - 1] + centres[i]) / 2;
    }
    edges[0] = mirrored(edges[1], centres[0], logarithmic);
    edges[count] = mirrored(edges[count - 1], centres[count - 1], logarithmic);
    if (axis.logarithmic() && edges[0] <= 0) {
      edges[0] = edges[1] / 2;
    }
    return edges;
  }

  private static double mirrored(double edge, double centre, boolean logarithmic) {
    return logarithmic ? centre * centre / edge : 2 * centre - edge;
  }
}
