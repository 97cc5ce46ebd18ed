package org.rosin.report.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EReference;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.chart.LineChart;
import org.rosin.core.result.Check;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Quantity;
import org.rosin.core.result.Result;
import org.rosin.core.result.Verdict;
import org.rosin.core.units.Measure;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.document.Document;
import org.rosin.model.input.Descriptions;
import org.rosin.model.input.Input;
import org.rosin.model.input.Inputs;
import org.rosin.model.io.Documents;
import org.rosin.model.io.Folders;
import org.rosin.model.io.Resolver;
import org.rosin.model.kind.DocumentKinds;

/**
 * Designs side by side: a column to each, in the order given. Changes are relative to the first.
 *
 * @param project the folder of the project that holds them all
 */
public record SideBySide(List<Entry> designs, Optional<Path> project) {
  /** More columns fit neither a page nor the colours of a chart. */
  public static final int MOST = 8;

  /**
   * One design, analysed.
   *
   * @param kinds as {@link Inputs#chosenKinds} gives them
   * @param inputs those in use
   * @param result of a design that cannot be analysed, one error that gives the reason
   */
  public record Entry(
      String name, Map<EReference, String> kinds, List<Input> inputs, Result result) {
    public static Entry of(String name, Document design, Resolver files, Progress progress) {
      Result result;
      try {
        result = DocumentKinds.of(design).analyse(design, files, Detail.FULL, progress);
      } catch (InputException e) {
        result =
            Result.builder()
                .add(
                    Finding.error(
                            "not-analysed",
                            "cannot be analysed: {}",
                            String.valueOf(e.getMessage()))
                        .at(e.input()))
                .build();
      }
      return new Entry(
          name,
          Inputs.chosenKinds(design),
          Inputs.all(design).stream().filter(input -> input.applies() && input.hasValue()).toList(),
          result);
    }
  }

  /**
   * One input, result or check of all designs.
   *
   * @param cells one to a design; its text is empty where the design has no such value
   */
  public record Row(String name, String label, List<Value> cells, boolean differs) {}

  /** A cell of a {@link Row}; any but a verdict or a failed check counts as {@code PASS}. */
  public record Value(String text, Verdict.Kind standing) {
    Value(String text, boolean failed) {
      this(text, failed ? Verdict.Kind.FAIL : Verdict.Kind.PASS);
    }

    private static final Value NONE = new Value("", false);
  }

  public SideBySide {
    designs = List.copyOf(designs);
  }

  public SideBySide(List<Entry> designs) {
    this(designs, Optional.empty());
  }

  /**
   * Reads and analyses the designs. Each is named by its file, since variants often share a title.
   *
   * @throws InputException for fewer than two or more than {@link #MOST}, or an unreadable file
   */
  public static SideBySide of(List<Path> files, Progress progress) {
    if (files.size() < 2 || files.size() > MOST) {
      throw new InputException("", "give 2 to {} designs to compare, not {}.", MOST, files.size());
    }
    List<Document> loaded =
        files.stream().map(file -> Documents.load(file, Document.class)).toList();
    List<String> stems = files.stream().map(SideBySide::stem).toList();
    var entries = new ArrayList<Entry>();
    for (int i = 0; i < files.size(); i++) {
      String stem = stems.get(i);
      progress.report((double) i / files.size(), "Analysing " + stem);
      String name = Collections.frequency(stems, stem) > 1 ? stem + " (" + (i + 1) + ")" : stem;
      entries.add(Entry.of(name, loaded.get(i), Resolver.onDisk(files.get(i)), progress.silent()));
    }
    List<Optional<Path>> projects = files.stream().map(Folders::projectAround).distinct().toList();
    return new SideBySide(entries, projects.size() == 1 ? projects.get(0) : Optional.empty());
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  public List<String> names() {
    return designs.stream().map(Entry::name).toList();
  }

  /** The worst of the designs' verdicts. */
  public Verdict.Kind verdict() {
    return designs.stream()
        .map(design -> Verdict.of(design.result).kind())
        .max(Comparator.naturalOrder())
        .orElse(Verdict.Kind.PASS);
  }

  public Row verdicts(UnitSystem units) {
    return row(
        "verdict",
        "Verdict",
        designs.stream()
            .map(design -> Verdict.of(design.result))
            .map(v -> new Value(v.word() + ", " + v.reason().in(units), v.kind()))
            .toList());
  }

  /** The kind of device, and then every input that any design uses. */
  public List<Row> inputs(UnitSystem units) {
    var rows = new ArrayList<Row>();
    designs.stream()
        .flatMap(design -> design.kinds.keySet().stream())
        .distinct()
        .forEach(
            part ->
                rows.add(
                    row(
                        Descriptions.name(part),
                        Descriptions.label(part),
                        designs.stream()
                            .map(d -> new Value(d.kinds.getOrDefault(part, ""), false))
                            .toList())));
    align(Entry::inputs, Input::name)
        .forEach(
            (name, inputs) ->
                rows.add(
                    row(
                        name,
                        first(inputs).title(),
                        cells(inputs, input -> new Value(input.display(units), false)))));
    return rows;
  }

  public List<Row> results(UnitSystem units) {
    var rows = new ArrayList<Row>();
    align(design -> design.result.quantities(), Quantity::name)
        .forEach(
            (name, values) ->
                rows.add(
                    row(
                        name,
                        first(values).label(),
                        cells(values, value -> result(value, values.get(0), units)))));
    return rows;
  }

  private static Value result(Quantity value, Optional<Quantity> base, UnitSystem units) {
    String text = value.amount().in(units);
    if (base.isEmpty() || base.get().amount().in(units).equals(text)) {
      return new Value(text, false);
    }
    double from = base.get().value();
    double change = value.value() - from;
    // A share of a temperature would depend on the zero of its scale.
    String shown =
        value.measure() == Measure.TEMPERATURE
            ? Measure.TEMPERATURE_DIFFERENCE.of(change).in(units)
            : Verdict.percent(change / Math.abs(from));
    boolean meaningful =
        Double.isFinite(change)
            && value.measure() != Measure.PERCENT
            && (value.measure() == Measure.TEMPERATURE || Math.abs(from) > 1e-9);
    return new Value(
        meaningful ? text + " (" + (change > 0 ? "+" : "") + shown + ")" : text, false);
  }

  /** Each check's value, margin and governing case. */
  public List<Row> checks(UnitSystem units) {
    return checks(
        check ->
            Double.isNaN(check.value())
                ? margin(check, "")
                : check.measure().of(check.value()).in(units)
                    + ", "
                    + margin(check, "margin ")
                    + " ("
                    + check.operatingCase()
                    + ")");
  }

  /** Each check's margin alone. */
  public List<Row> margins() {
    return checks(check -> margin(check, ""));
  }

  private List<Row> checks(Function<Check, String> text) {
    var rows = new ArrayList<Row>();
    align(design -> design.result.checks(), Check::name)
        .forEach(
            (name, checks) ->
                rows.add(
                    row(
                        name,
                        first(checks).label(),
                        cells(
                            checks,
                            c -> new Value(text.apply(c), c.status() == Check.Status.FAILED)))));
    return rows;
  }

  private static String margin(Check check, String word) {
    return switch (check.status()) {
      case NOT_CHECKED -> "not checked";
      case PASSED -> word + Verdict.percent(check.margin().getAsDouble());
      case FAILED -> "FAILED " + Verdict.percent(check.margin().getAsDouble());
    };
  }

  /** The curves that at least two designs have, laid over each other. */
  public List<LineChart> charts() {
    return ChartOverlay.of(designs);
  }

  /** By name, the item of each design. One that earlier designs lack follows its predecessor. */
  private <T> Map<String, List<Optional<T>>> align(
      Function<Entry, List<T>> items, Function<T, String> name) {
    var order = new ArrayList<String>();
    var byDesign = new ArrayList<Map<String, T>>();
    for (Entry design : designs) {
      var own = new HashMap<String, T>();
      int next = 0;
      for (T item : items.apply(design)) {
        String key = name.apply(item);
        own.putIfAbsent(key, item);
        if (!order.contains(key)) {
          order.add(next, key);
        }
        next = order.indexOf(key) + 1;
      }
      byDesign.add(own);
    }
    var aligned = new LinkedHashMap<String, List<Optional<T>>>();
    for (String key : order) {
      aligned.put(key, byDesign.stream().map(own -> Optional.ofNullable(own.get(key))).toList());
    }
    return aligned;
  }

  private static <T> T first(List<Optional<T>> items) {
    return items.stream().flatMap(Optional::stream).findFirst().orElseThrow();
  }

  private static <T> List<Value> cells(List<Optional<T>> items, Function<T, Value> cell) {
    return items.stream().map(item -> item.map(cell).orElse(Value.NONE)).toList();
  }

  private static Row row(String name, String label, List<Value> cells) {
    return new Row(name, label, cells, cells.stream().distinct().count() > 1);
  }
}
