package org.rosin.study;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.design.DesignAnalysis;
import org.rosin.design.DesignCase;
import org.rosin.model.design.Design;
import org.rosin.model.input.Input;
import org.rosin.model.input.Inputs;

/** Analyses one design for any values of some of its inputs, from any number of threads. */
final class Trials {
  /** A copy of the design that one thread at a time may change. */
  private record Workpiece(Design design, List<Input> inputs) {}

  private final Design base;
  private final Function<Design, DesignCase> reader;
  private final List<String> names;
  private final Queue<Workpiece> idle = new ConcurrentLinkedQueue<>();

  /**
   * Prepares the trials.
   *
   * @throws InputException if an input is given twice, or with one of its alternatives
   */
  Trials(Design design, List<Input> inputs) {
    this(design, inputs, DesignCase::of);
  }

  Trials(Design design, List<Input> inputs, Function<Design, DesignCase> reader) {
    this.reader = reader;
    base = Studies.withoutStudies(design);
    names = inputs.stream().map(Input::name).toList();
    for (Input input : inputs) {
      if (Collections.frequency(names, input.name()) > 1) {
        throw new InputException(input.name(), "is varied twice. Give it once.");
      }
      for (Input other : input.alternatives()) {
        if (!other.equals(input) && names.contains(other.name())) {
          throw new InputException(
              input.name(), "follows from {}, so only one of the two can be varied.", other.name());
        }
      }
    }
  }

  Trial at(double[] values, Progress progress) {
    Workpiece piece = Objects.requireNonNullElseGet(idle.poll(), this::newWorkpiece);
    try {
      for (int i = 0; i < values.length; i++) {
        piece.inputs.get(i).set(values[i]);
      }
      return analyse(reader.apply(piece.design), progress);
    } catch (InputException e) {
      Finding fault = Finding.error("invalid-input", "{}: {}", e.input(), e.reason());
      return new Trial(Result.builder().add(fault.at(e.input())).build());
    } finally {
      idle.add(piece);
    }
  }

  /**
   * The design as it stands.
   *
   * @throws InputException if an input is missing or bad
   */
  static Trial analyse(Design design, Progress progress) {
    return analyse(DesignCase.of(design), progress);
  }

  static Trial analyse(DesignCase design, Progress progress) {
    return new Trial(DesignAnalysis.of(design, Detail.NUMBERS, progress.silent()).all());
  }

  /** EMF fills in a model's lists when they are first read, so even copying needs the lock. */
  private synchronized Workpiece newWorkpiece() {
    Design copy = EcoreUtil.copy(base);
    return new Workpiece(copy, names.stream().map(name -> Inputs.find(copy, name)).toList());
  }
}
