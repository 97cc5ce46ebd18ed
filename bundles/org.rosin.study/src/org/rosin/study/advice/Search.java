package org.rosin.study.advice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosin.core.Progress;
import org.rosin.study.ParallelBatch;

/**
 * Looks for variants that pass: single inputs, then pairs, then materials. If none passes, it
 * starts again from the nearest miss, which adds further changes.
 */
final class Search {
  private static final int ROUNDS = 3;
  private static final int SINGLES = 10;
  private static final int PAIRS = 10;
  private static final int STEPS = 7;
  private static final int SWAPS_OF_A_KIND = 2;

  private final Trials trials;
  private final List<Lever> levers;
  private final List<Choices.Swap> materials;
  private final Predicate<Variant> offer;
  private final Progress progress;
  private final AtomicBoolean found = new AtomicBoolean();
  private List<Forecast.Slopes> atPresent = List.of();

  /** {@code offer} verifies a variant, and says whether the search may end with it. */
  Search(
      Trials trials,
      List<Lever> levers,
      List<Choices.Swap> materials,
      Predicate<Variant> offer,
      Progress progress) {
    this.trials = trials;
    this.levers = levers;
    this.materials = materials;
    this.offer = offer;
    this.progress = progress;
  }

  void run() {
    Trials.Trial from = trials.of(Variant.PRESENT);
    atPresent = around(from);
    swapMaterials();
    for (int round = 1;
        round < ROUNDS && !found.get() && trials.nearest().shortfall() < from.shortfall();
        round++) {
      from = trials.nearest();
      around(from);
    }
  }

  /** Whether any lever moves the check with this index in the document as it stands. */
  boolean moves(int check) {
    return atPresent.stream().anyMatch(slopes -> slopes.moves(check));
  }

  private List<Forecast.Slopes> around(Trials.Trial from) {
    List<Lever> free = levers.stream().filter(from.variant()::allows).toList();
    List<Forecast.Slopes> slopes =
        each(free, "Trying each input", lever -> Forecast.Slopes.probe(lever, from, trials));
    List<Forecast.Slopes> acting =
        slopes.stream()
            .filter(one -> IntStream.range(0, from.slacks().length).anyMatch(one::moves))
            .toList();
    List<Forecast.Slopes> helping =
        acting.stream()
            .filter(
                one ->
                    IntStream.range(0, from.slacks().length)
                        .anyMatch(c -> from.slacks()[c] < 0 && one.moves(c)))
            .toList();
    follow(
        helping.stream().filter(one -> !one.lever().scales()).map(List::of),
        SINGLES,
        from,
        "Changing one input");
    for (double factor : List.of(2, Lever.REACH)) {
      if (!found.get() && (from.hasErrors() || helping.isEmpty())) {
        leap(free, from, factor);
      }
    }
    if (!found.get()) {
      Stream<List<Forecast.Slopes>> pairs =
          helping.stream()
              .flatMap(
                  first ->
                      acting.stream()
                          .filter(
                              second ->
                                  helping.indexOf(second) < helping.indexOf(first)
                                      && !first.lever().overlaps(second.lever()))
                          .map(second -> List.of(first, second)));
      follow(
          Stream.concat(helping.stream().filter(one -> one.lever().scales()).map(List::of), pairs),
          PAIRS,
          from,
          "Changing two inputs");
    }
    return slopes;
  }

  /** Follows the sets of levers with the best forecasts. */
  private void follow(
      Stream<List<Forecast.Slopes>> sets, int most, Trials.Trial from, String task) {
    List<Forecast> best =
        sets.map(
                set -> {
                  progress.checkCancelled();
                  var forecast = new Forecast(set, from);
                  Forecast.Guess guess = forecast.best(Lever::round, Double.POSITIVE_INFINITY);
                  boolean idle =
                      set.size() > 1
                          && set.stream()
                              .anyMatch(
                                  one -> guess.variant().setting(one.lever()) == one.origin());
                  return Map.entry(forecast, idle ? Double.POSITIVE_INFINITY : guess.cost());
                })
            .sorted(Map.Entry.comparingByValue())
            .limit(most)
            .map(Map.Entry::getKey)
            .toList();
    each(best, task, forecast -> follow(forecast, from));
  }

  private boolean follow(Forecast forecast, Trials.Trial from) {
    var seen = new HashSet<>(Set.of(from.variant()));
    double reach = Double.POSITIVE_INFINITY;
    for (int step = 0; step < STEPS; step++) {
      Variant guess = forecast.best(Lever::fine, reach).variant();
      if (!seen.add(guess)) {
        break;
      }
      Trials.Trial trial = trials.of(guess);
      if (trial.passes()) {
        return take(guess);
      }
      if (Double.isInfinite(trial.shortfall()) || (trial.hasErrors() && !from.hasErrors())) {
        reach = forecast.distance(guess) / 2;
      } else {
        forecast.learn(trial);
      }
    }
    return false;
  }

  /** An error such as "never stops" has no slope, so each lever takes a long step each way. */
  private void leap(List<Lever> free, Trials.Trial from, double factor) {
    Variant start = from.variant();
    List<Variant> far =
        free.stream()
            .flatMap(
                lever ->
                    Stream.of(-1, 1)
                        .flatMap(
                            side ->
                                lever.beside(start.setting(lever), side, Math.log(factor)).stream())
                        .map(setting -> start.with(lever, setting)))
            .toList();
    each(far, "Trying large changes", variant -> trials.of(variant).passes() && take(variant));
  }

  private void swapMaterials() {
    List<Trials.Trial> tried =
        each(
            materials,
            "Trying other materials",
            swap -> trials.of(new Variant(Map.of(), Optional.of(swap))));
    // A material whose limits are known comes before one that leaves checks open.
    Comparator<Trials.Trial> order =
        Comparator.comparingLong(
                (Trials.Trial trial) -> Arrays.stream(trial.slacks()).filter(Double::isNaN).count())
            .thenComparingDouble(
                trial -> -Arrays.stream(trial.slacks()).filter(Double::isFinite).min().orElse(0));
    tried.stream()
        .filter(Trials.Trial::passes)
        .sorted(order)
        .map(Trials.Trial::variant)
        .collect(
            Collectors.groupingBy(
                variant -> variant.material().orElseThrow().name(),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(kind -> kind.stream().limit(SWAPS_OF_A_KIND).forEach(this::take));
  }

  private boolean take(Variant passing) {
    Variant tidy = passing;
    for (Lever lever : passing.settings().keySet()) {
      tidy = least(tidy, lever);
    }
    boolean taken = offer.test(tidy);
    found.compareAndSet(false, taken);
    return taken;
  }

  /** Takes one change back as far as the variant still passes, to a round value if one passes. */
  private Variant least(Variant passing, Lever lever) {
    double shift = lever.shift(passing.setting(lever));
    Optional<Variant> rounded =
        outwards(lever, lever.round(), shift).stream()
            .filter(setting -> Math.abs(lever.shift(setting)) >= Math.abs(shift) - 1e-9)
            .findFirst()
            .map(setting -> passing.with(lever, setting))
            .filter(variant -> trials.of(variant).passes());
    Variant least = rounded.orElse(passing);
    List<Double> ladder =
        outwards(lever, rounded.isPresent() ? lever.round() : lever.fine(), shift);
    int fails = -1;
    int passes = ladder.indexOf(least.setting(lever));
    // The forecast is seldom far out, so the neighbour is tried before the bisection.
    for (int next = passes - 1; passes - fails > 1; next = (fails + passes) / 2) {
      Variant variant = passing.with(lever, ladder.get(next));
      if (trials.of(variant).passes()) {
        passes = next;
        least = variant;
      } else {
        fails = next;
      }
    }
    return least;
  }

  /** The present setting, and then those on the side of a shift. */
  private static List<Double> outwards(Lever lever, List<Double> settings, double shift) {
    return settings.stream()
        .filter(setting -> lever.shift(setting) * shift >= 0)
        .sorted(Comparator.comparingDouble(setting -> Math.abs(lever.shift(setting))))
        .toList();
  }

  private <T, R> List<R> each(List<T> items, String task, Function<T, R> work) {
    return ParallelBatch.run(
        items.size(),
        Runtime.getRuntime().availableProcessors(),
        task,
        progress,
        i -> work.apply(items.get(i)));
  }
}
