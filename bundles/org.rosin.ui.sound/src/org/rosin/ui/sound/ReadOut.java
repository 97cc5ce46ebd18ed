package org.rosin.ui.sound;

import java.util.Locale;
import java.util.Optional;
import org.rosin.core.chart.Chart;
import org.rosin.core.chart.HeatMap;
import org.rosin.core.chart.LineChart;
import org.rosin.core.units.Measure;
import org.rosin.graphics.ChartLayout;
import org.rosin.graphics.Readings;
import org.rosin.signal.Decibels;
import org.rosin.signal.fourier.Peak;
import org.rosin.signal.fourier.Spectrum;
import org.rosin.sound.SoundCharts;

/** Formats the read-out of a point in a sound: time, frequency, note and level. */
final class ReadOut {
  private static final String GAP = "     ";

  private ReadOut() {}

  /** The read-out for the pointer on a chart of levels. */
  static Optional<String> at(ChartLayout layout, int x, int y) {
    Chart chart = layout.figure().chart();
    if (!layout.inPanel(x, y)) {
      return Optional.empty();
    }
    double across = layout.x().value(x);
    double up = layout.ys().get(layout.panelAt(y).orElseThrow()).value(y);
    if (chart instanceof HeatMap map && map.y().measure() == Measure.FREQUENCY) {
      return new Readings(layout)
          .pick(x, y)
          .map(
              cell ->
                  seconds(across)
                      + GAP
                      + SoundCharts.named(cell.y())
                      + GAP
                      + decibels(map.values()[cell.curve()][cell.index()]));
    }
    return chart instanceof LineChart lines && lines.x().measure() == Measure.FREQUENCY
        ? Optional.of(SoundCharts.named(across) + GAP + lines.panels().get(0).y().measure().of(up))
        : Optional.empty();
  }

  /** The read-out for the strongest frequency in the spectrum at a time. */
  static String strongest(double time, Spectrum spectrum) {
    Peak peak =
        Peak.highest(
            spectrum.magnitudes(),
            spectrum.spacing(),
            spectrum.spacing(),
            Double.POSITIVE_INFINITY);
    return seconds(time)
        + GAP
        + (peak.amplitude() == 0
            ? "silence"
            : "strongest: "
                + SoundCharts.named(peak.frequency())
                + GAP
                + decibels(Decibels.of(peak.amplitude())));
  }

  static String seconds(double time) {
    return String.format(Locale.ROOT, "%.3f s", time);
  }

  private static String decibels(double level) {
    return String.format(Locale.ROOT, "%.1f dB", level);
  }
}
