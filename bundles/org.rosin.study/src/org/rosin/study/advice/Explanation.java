package org.rosin.study.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.Spelling;
import org.rosin.core.result.Check;
import org.rosin.core.result.Result;
import org.rosin.core.result.Table;
import org.rosin.core.result.Verdict;
import org.rosin.core.units.Amount;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.document.Document;
import org.rosin.model.io.Resolver;
import org.rosin.study.StudySupport;

/**
 * How a check comes about.
 *
 * @param sections each a table of two columns, without headings
 */
public record Explanation(Check check, List<Table> sections) {
  /**
   * Explains a check of a document's analysis.
   *
   * @throws InputException if it has no check of this name
   */
  public static Explanation of(
      Document document, Resolver files, Result analysis, String name, UnitSystem units) {
    Check check =
        analysis
            .check(name.strip().toLowerCase(Locale.ROOT))
            .orElseThrow(
                () ->
                    new InputException(
                        name,
                        "no such check. {}",
                        Spelling.advice(
                            name, analysis.checks().stream().map(Check::name).toList())));
    var sections = new ArrayList<Table>();
    Optional<Working> value =
        StudySupport.of(document)
            .working(document, files, check)
            .or(() -> Working.of(check))
            .or(
                () ->
                    Working.of(analysis, check.measure().of(check.value()), Working.OF_THE_VALUE));
    sections.add(new Table("check", check.label(), List.of(), facts(check, value.isPresent())));
    value.ifPresent(working -> sections.add(section("value", working, units)));
    check
        .limit()
        .ifPresent(
            limit ->
                Working.of(analysis, check.measure().of(limit), Phrase.of("Formula of the limit"))
                    .ifPresent(working -> sections.add(section("limit", working, units))));
    return new Explanation(check, sections);
  }

  private static Table section(String name, Working working, UnitSystem units) {
    return new Table(name, working.condition().toString(), List.of(), working.rows(units));
  }

  private static List<List<Phrase>> facts(Check check, boolean hasFormula) {
    Amount value = check.measure().of(check.value());
    var rows = new ArrayList<List<Phrase>>();
    rows.add(Table.row("Value", value));
    rows.add(
        Table.row(
            "Governing case",
            check.operatingCase().isEmpty() ? "as given" : check.operatingCase()));
    if (check.limit().isEmpty()) {
      rows.add(Table.row("Not checked", check.basis()));
      return rows;
    }
    Amount limit = check.measure().of(check.limit().getAsDouble());
    boolean atMost = check.bound() == Check.Bound.AT_MOST;
    rows.add(Table.row("Limit", Phrase.of(atMost ? "at most {}" : "at least {}", limit)));
    rows.add(Table.row("Basis and source", check.basis()));
    Phrase room = Phrase.of("{} − {}", atMost ? limit : value, atMost ? value : limit);
    String status = check.status() == Check.Status.PASSED ? "passes" : "fails";
    rows.add(
        Table.row(
            "Margin",
            limit.value() == 0
                ? Phrase.of("{}, so it {}", room, status)
                : Phrase.of(
                    "({}) / {} = {}, so it {}",
                    room,
                    check.measure().of(Math.abs(limit.value())),
                    Verdict.percent(check.margin().orElseThrow()),
                    status)));
    if (!hasFormula) {
      rows.add(
          Table.row(
              "Formula",
              "None is written out. The value follows directly from the inputs or from the simulation."));
    }
    return rows;
  }
}
