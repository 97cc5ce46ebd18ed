package org.rosin.core.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rosin.core.Phrase;
import org.rosin.core.chart.Chart;
import org.rosin.core.units.Measure;

/** Collects a {@link Result}. Not thread-safe. */
public final class ResultBuilder {
  private final Map<String, Quantity> quantities = new LinkedHashMap<>();
  private final List<Series> series = new ArrayList<>();
  private final List<Check> checks = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<Phrase> assumptions = new ArrayList<>();
  private final List<Derivation> derivations = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final List<Chart> charts = new ArrayList<>();

  ResultBuilder() {}

  public ResultBuilder put(String name, String label, double value, Measure measure) {
    return add(new Quantity(name, label, value, measure));
  }

  public ResultBuilder put(ResultKey key, String label, double value) {
    return put(key.name(), label, value, key.measure());
  }

  /** A second quantity of the same name is a programming error. */
  public ResultBuilder add(Quantity quantity) {
    if (quantities.putIfAbsent(quantity.name(), quantity) != null) {
      throw new IllegalArgumentException("Two results are named " + quantity.name());
    }
    return this;
  }

  public ResultBuilder add(Series column) {
    series.add(column);
    return this;
  }

  public ResultBuilder add(Check check) {
    checks.add(check);
    return this;
  }

  public ResultBuilder add(Finding finding) {
    findings.add(finding);
    return this;
  }

  public ResultBuilder add(Derivation derivation) {
    derivations.add(derivation);
    return this;
  }

  public ResultBuilder add(Table table) {
    tables.add(table);
    return this;
  }

  public ResultBuilder add(Chart chart) {
    charts.add(chart);
    return this;
  }

  public ResultBuilder add(Result part) {
    part.quantities().forEach(this::add);
    series.addAll(part.series());
    checks.addAll(part.checks());
    findings.addAll(part.findings());
    assumptions.addAll(part.assumptions());
    derivations.addAll(part.derivations());
    tables.addAll(part.tables());
    charts.addAll(part.charts());
    return this;
  }

  /** States an assumption; see {@link Phrase} for the pattern. */
  public ResultBuilder assume(String pattern, Object... arguments) {
    assumptions.add(Phrase.of(pattern, arguments));
    return this;
  }

  public Result build() {
    return new Result(
        List.copyOf(quantities.values()),
        series,
        checks,
        findings,
        assumptions,
        derivations,
        tables,
        charts);
  }
}
