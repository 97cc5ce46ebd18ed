package org.rosin.study.advice;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.rosin.core.units.Measure;
import org.rosin.core.units.Numbers;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.input.Input;
import org.rosin.model.input.InputSpec;

/**
 * One way to change a document: an input, or the factor on all lengths of a device.
 *
 * @param present the setting of the document as it stands
 * @param fine the settings that are tried, in the order of their size, with the present one
 * @param round those that are preferred, likewise
 */
record Lever(
    String title,
    List<Input> inputs,
    double present,
    List<Double> fine,
    List<Double> round,
    UnitSystem units) {
  /** No input grows or shrinks by more than this factor. */
  static final int REACH = 3;

  /** A step is at most the value divided by this. */
  private static final double FINE = 50;

  private static final double ROUND = 12;
  private static final double PROBE = Math.log(1.08);

  static Lever of(Choices.Free free, UnitSystem units) {
    Input input = free.input();
    double now = input.number();
    boolean whole = input.spec().kind() == InputSpec.Kind.WHOLE;
    double stock = whole ? Math.max(1, free.stockStep()) : free.stockStep();
    DoubleFunction<List<Double>> ladder =
        parts ->
            !free.stock().isEmpty()
                ? free.stock().stream()
                    .filter(size -> size <= now * REACH && size >= now / REACH)
                    .map(size -> Math.abs(size / now - 1) < 1e-9 ? now : size)
                    .toList()
                : ladder(now, whole ? now : 0, stock > 0 ? stock : step(input, parts, units))
                    .stream()
                    .filter(input.spec().range()::contains)
                    .toList();
    return new Lever(
        input.title(), List.of(input), now, ladder.apply(FINE), ladder.apply(ROUND), units);
  }

  static Lever of(Choices.Size size, UnitSystem units) {
    return new Lever(
        size.title(), size.lengths(), 1, ladder(1, 0, 0.025), ladder(1, 0, 0.05), units);
  }

  /** The largest of 1, 5, 10, 50 ... in the unit shown that fits so many times into the value. */
  private static double step(Input input, double parts, UnitSystem units) {
    Measure measure = input.spec().measure();
    double most = Math.abs(measure.toShown(input.number(), units)) / parts * (1 + 1e-9);
    double decade = Math.pow(10, Math.floor(Math.log10(most)));
    return measure.fromShown(most >= 5 * decade ? 5 * decade : decade, units);
  }

  private static List<Double> ladder(double now, double origin, double step) {
    double size = Math.abs(now);
    DoubleStream others =
        LongStream.rangeClosed(
                (long) Math.ceil((size / REACH - origin) / step),
                (long) Math.floor((size * REACH - origin) / step))
            .mapToDouble(k -> Numbers.round(origin + k * step, 15))
            .filter(value -> Math.abs(value / size - 1) > 1e-3);
    return DoubleStream.concat(DoubleStream.of(size), others)
        .sorted()
        .mapToObj(value -> Math.copySign(value, now))
        .toList();
  }

  boolean scales() {
    return inputs.size() > 1;
  }

  boolean overlaps(Lever other) {
    return !Collections.disjoint(inputs, other.inputs);
  }

  /** The value that a setting gives to one of the inputs. */
  double value(Input input, double setting) {
    if (!scales()) {
      return setting;
    }
    double step = step(input, FINE, units);
    return Numbers.round(Math.rint(input.number() * setting / step) * step, 15);
  }

  /** The logarithm of a setting over the present one. */
  double shift(double setting) {
    return Math.log(setting / present);
  }

  /** A setting a little below another (side -1) or above it (+1). */
  Optional<Double> beside(double setting, int side) {
    return beside(setting, side, PROBE);
  }

  /** The setting on one side whose shift from another is nearest to a distance. */
  Optional<Double> beside(double setting, int side, double distance) {
    return fine.stream()
        .filter(other -> side * Math.log(other / setting) > 0)
        .min(
            Comparator.comparingDouble(
                other -> Math.abs(side * Math.log(other / setting) - distance)));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Lever lever && inputs.equals(lever.inputs);
  }

  @Override
  public int hashCode() {
    return title.hashCode();
  }
}
