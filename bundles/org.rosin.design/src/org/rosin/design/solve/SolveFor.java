package org.rosin.design.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.Progress;
import org.rosin.core.Spelling;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Quantity;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.core.units.UnitSystem;
import org.rosin.design.DesignAnalysis;
import org.rosin.design.DesignCase;
import org.rosin.model.design.Design;
import org.rosin.model.input.Assignment;
import org.rosin.model.input.Input;
import org.rosin.model.input.InputSpec;
import org.rosin.model.input.Inputs;
import org.rosin.model.input.Range;

/**
 * Finds the values of one input at which a result meets a target.
 *
 * @param roots ascending, in coherent SI. For a whole number, the value beside each crossing that
 *     reaches the target or more.
 * @param finding says that there is one root, several or none
 */
public record SolveFor(String input, List<Double> roots, Finding finding, Result result) {
  /**
   * An unbounded input is searched from its present value divided by this to that value times this.
   */
  private static final double SEARCH_FACTOR = 1e4;

  /**
   * Solves on a design, which is not changed.
   *
   * @param target the result's name and wanted value, as typed
   * @param units gives the unit of a bare target
   * @throws InputException if a name or the target is bad
   */
  public static SolveFor of(
      Design design, String input, Assignment target, UnitSystem units, Progress progress) {
    Function<EObject, Result> quick =
        copy -> DesignAnalysis.withoutDuty(DesignCase.of((Design) copy), Detail.NUMBERS).all();
    Function<EObject, Result> full =
        copy ->
            DesignAnalysis.of(DesignCase.of((Design) copy), Detail.NUMBERS, progress.silent())
                .all();
    boolean cold = quick.apply(design).quantity(target.name()).isPresent();
    return of(design, cold ? quick : full, input, target, units, progress);
  }

  /** Solves on any inputs with their analysis, such as a calculator's. */
  public static SolveFor of(
      EObject inputs,
      Function<EObject, Result> analysis,
      String name,
      Assignment target,
      UnitSystem units,
      Progress progress) {
    EObject copy = EcoreUtil.copy(inputs);
    Input input = Inputs.find(copy, name);
    if (!input.spec().numeric()
        || !input.applies()
        || (input.spec().list() && input.isSet() && Double.isNaN(input.number()))) {
      throw new InputException(
          input.name(), "cannot be solved for. Choose one number that has an effect.");
    }
    var known = new LinkedHashMap<String, Quantity>();
    var faults = new ArrayList<InputException>();
    DoubleUnaryOperator outcome =
        x -> {
          progress.checkCancelled();
          input.set(x);
          try {
            Result result = analysis.apply(copy);
            result.quantities().forEach(quantity -> known.putIfAbsent(quantity.name(), quantity));
            return result.value(target.name());
          } catch (InputException outsideItsRange) {
            faults.add(outsideItsRange);
            return Double.NaN;
          }
        };
    boolean whole = input.spec().kind() == InputSpec.Kind.WHOLE;
    var scan = new RootScan(outcome, grid(input, whole), whole, progress);
    Quantity quantity = known.get(target.name());
    if (known.isEmpty()) {
      // No value worked, so the fault lies with another input.
      throw faults.stream()
          .filter(f -> !f.input().equals(input.name()))
          .findFirst()
          .orElse(faults.get(0));
    }
    if (quantity == null) {
      throw new InputException(
          target.name(), "no such result. {}", Spelling.advice(target.name(), known.keySet()));
    }
    try {
      return answer(input, quantity, Amount.parse(target.value(), quantity.measure(), units), scan);
    } catch (InputException e) {
      throw e.about(target.name());
    }
  }

  private static SolveFor answer(Input input, Quantity quantity, Amount wanted, RootScan scan) {
    Measure measure = input.spec().measure();
    List<Double> roots = scan.flat() ? List.of() : scan.roots(wanted.value());
    Phrase values =
        Phrase.of(
            String.join(" and ", Collections.nCopies(roots.size(), "{}")),
            roots.stream().map(measure::of).toArray());
    Finding finding;
    if (scan.flat()) {
      finding =
          Finding.error(
              "no-root",
              "{} does not change with {}: it stays {}. If it is the given load, give another one.",
              quantity.name(),
              input.name(),
              quantity.amount());
    } else if (roots.isEmpty()) {
      finding =
          Finding.error(
              "no-root",
              "No {} from {} to {} gives {} = {}; there it runs from {} to {}.",
              input.name(),
              measure.of(scan.first()),
              measure.of(scan.last()),
              quantity.name(),
              wanted,
              quantity.measure().of(scan.lowest()),
              quantity.measure().of(scan.highest()));
    } else if (roots.size() > 1) {
      finding =
          Finding.warning(
              "several-roots",
              "{} values of {} give {} = {}: {}.",
              roots.size(),
              input.name(),
              quantity.name(),
              wanted,
              values);
    } else {
      finding =
          Finding.info(
              "one-root",
              "{} = {} gives {} = {}.",
              input.name(),
              values,
              quantity.name(),
              quantity.measure().of(scan.at(roots.get(0))));
    }
    ResultBuilder out = Result.builder().add(finding.at(input.name()));
    for (int i = 0; i < roots.size(); i++) {
      out.put(
          input.name() + (i == 0 ? "" : "-root-" + (i + 1)),
          input.title() + (roots.size() == 1 ? "" : ", solution " + (i + 1)),
          roots.get(i),
          measure);
    }
    return new SolveFor(input.name(), roots, finding, out.build());
  }

  /** Geometric steps about the present value, and even steps where the range is closed. */
  private static double[] grid(Input input, boolean whole) {
    Range range = input.spec().range();
    if (whole) {
      return IntStream.rangeClosed(
              (int) Math.max(0, range.low()), (int) Math.min(1000, range.high()))
          .asDoubleStream()
          .toArray();
    }
    double present = Math.abs(input.number());
    double scale =
        present > 0 ? present : Math.abs(input.spec().measure().fromShown(100, UnitSystem.SI));
    int steps = 60;
    DoubleStream geometric =
        IntStream.rangeClosed(-steps, steps)
            .mapToDouble(
                i ->
                    scale
                        * Math.pow(
                            SEARCH_FACTOR,
                            Math.signum(i) * Math.pow(Math.abs(i) / (double) steps, 1.5)))
            .flatMap(x -> DoubleStream.of(x, -x));
    DoubleStream even =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(i -> range.low() + (range.high() - range.low()) * i / steps);
    return DoubleStream.concat(DoubleStream.concat(geometric, even), DoubleStream.of(0))
        .filter(x -> Double.isFinite(x) && range.contains(x))
        .sorted()
        .distinct()
        .toArray();
  }
}
