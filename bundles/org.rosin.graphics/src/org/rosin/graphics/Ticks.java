package org.rosin.graphics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rosin.core.units.Measure;
import org.rosin.core.units.Numbers;

/** Chooses the ticks of a scale: steps of 1, 2 or 5, as many as have room for their labels. */
final class Ticks {

  /** The preferred distance between ticks, which leaves room for a typical label. */
  private static final double HORIZONTAL_SPACING = 64;

  private static final double VERTICAL_SPACING = 26;
  private static final double GAP = 8;
  private static final int[] STEPS = {1, 2, 5};

  private Ticks() {}

  /** A label at a coordinate of the scale. */
  record Tick(double coordinate, String label) {}

  static List<Tick> of(Scale scale) {
    boolean horizontal = scale.start() < scale.end();
    List<Tick> named =
        scale.axis().ticks().stream()
            .map(tick -> new Tick(scale.coordinate(tick.value()), tick.label()))
            .filter(tick -> inside(scale, tick))
            .toList();
    if (!named.isEmpty()) {
      return thinned(scale, named, horizontal);
    }
    double count =
        Math.max(2.5, scale.length() / (horizontal ? HORIZONTAL_SPACING : VERTICAL_SPACING));
    List<Tick> wanted =
        scale.axis().logarithmic()
            ? logarithmic(scale, count)
            : even(scale, scale.low(), scale.high(), count);
    return thinned(scale, wanted, horizontal);
  }

  private static List<Tick> logarithmic(Scale scale, double count) {
    double decades = scale.high() - scale.low();
    if (decades < 0.8) {
      return even(scale, Math.pow(10, scale.low()), Math.pow(10, scale.high()), count);
    }
    int stride = (int) Math.ceil(decades / count);
    List<Tick> ticks = new ArrayList<>();
    for (int step : decades * 2 <= Math.max(count, 4) ? STEPS : new int[] {1}) {
      for (int power = (int) Math.floor(scale.low()); power <= scale.high() + 1e-9; power++) {
        double number = step * Math.pow(10, power);
        if (power % stride == 0) {
          ticks.add(new Tick(Math.log10(number), Numbers.format(number)));
        }
      }
    }
    return ticks.stream().filter(tick -> inside(scale, tick)).toList();
  }

  private static List<Tick> even(Scale scale, double from, double to, double count) {
    double least = (to - from) / count;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        IntStream.of(STEPS)
            .mapToDouble(multiple -> multiple * decade)
            .filter(candidate -> candidate >= least * 0.9)
            .findFirst()
            .orElse(10 * decade);
    if (scale.axis().measure() == Measure.COUNT) {
      step = Math.max(1, step);
    }
    List<Tick> ticks = new ArrayList<>();
    double first = Math.ceil(from / step - 1e-9);
    for (int i = 0; i <= 2 * count && first + i <= to / step + 1e-9; i++) {
      double number = (first + i) * step;
      ticks.add(
          new Tick(
              scale.axis().logarithmic() ? Math.log10(number) : number,
              Numbers.format(number, Numbers.EXACT_FIGURES)));
    }
    return ticks;
  }

  private static boolean inside(Scale scale, Tick tick) {
    double slack = (scale.high() - scale.low()) * 1e-9;
    return tick.coordinate >= scale.low() - slack && tick.coordinate <= scale.high() + slack;
  }

  private static List<Tick> thinned(Scale scale, List<Tick> wanted, boolean horizontal) {
    List<Tick> kept = new ArrayList<>();
    for (Tick tick : wanted) {
      if (kept.stream().noneMatch(other -> overlaps(scale, tick, other, horizontal))) {
        kept.add(tick);
      }
    }
    kept.sort(Comparator.comparingDouble(Tick::coordinate));
    return kept;
  }

  private static boolean overlaps(Scale scale, Tick one, Tick other, boolean horizontal) {
    double room =
        horizontal
            ? (Text.PLAIN.width(one.label) + Text.PLAIN.width(other.label)) / 2 + GAP
            : Text.SIZE;
    return Math.abs(scale.place(one.coordinate) - scale.place(other.coordinate)) < room;
  }
}
