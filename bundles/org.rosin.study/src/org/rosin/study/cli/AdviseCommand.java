package org.rosin.study.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rosin.cli.common.DocumentArguments;
import org.rosin.cli.common.Json;
import org.rosin.cli.common.Output;
import org.rosin.cli.common.Subcommand;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Result;
import org.rosin.core.result.Table;
import org.rosin.core.result.Verdict;
import org.rosin.model.document.Document;
import org.rosin.model.io.Documents;
import org.rosin.model.kind.DocumentKinds;
import org.rosin.study.Studies;
import org.rosin.study.advice.Advice;
import org.rosin.study.advice.Adviser;
import org.rosin.study.advice.Explanation;
import org.rosin.study.advice.Influence;
import org.rosin.study.advice.Remedy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code rosin advise}. */
@Command(
    description = "Lists the smallest changes that make every check pass, or explains one check.",
    footer = {"", "Example: rosin advise a.brake --reserve 10%% --pick 1 --apply"})
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
public final class AdviseCommand extends Subcommand {
  @Mixin private DocumentArguments source;

  @Option(
      names = "--reserve",
      paramLabel = "PERCENT",
      description = "The least margin of every check. Default: none.")
  private String reserve = "";

  @Option(
      names = "--pick",
      paramLabel = "N",
      description = "The advice for --apply. Without --apply, its analysis is shown.")
  private @Nullable Integer pick;

  @Option(
      names = "--apply",
      description = "Save the picked advice in the file, with any overrides.")
  private boolean apply;

  @Option(
      names = "--explain",
      paramLabel = "CHECK",
      description = "Show a check's formula, case and limit, and the inputs that move it most.")
  private @Nullable String explain;

  @Mixin private Output output;

  @Override
  public Integer call() {
    double least = checkedOptions();
    Document document = source.load(Document.class);
    if (explain != null) {
      return explain(document, explain);
    }
    var told = new HashSet<Phrase>();
    Advice advice =
        Adviser.advise(
            document,
            source.files(),
            least,
            output.units,
            sofar -> sofar.stream().map(Remedy::title).filter(told::add).forEach(this::tell),
            progress());
    List<Remedy> remedies = advice.remedies();
    Verdict.Kind verdict = advice.verdict();
    if (pick != null && !remedies.isEmpty()) {
      if (pick > remedies.size()) {
        throw new InputException("--pick", "must be from 1 to {}.", remedies.size());
      }
      Remedy picked = remedies.get(pick - 1);
      if (!apply) {
        return output.print(picked.analysis(), out());
      }
      Documents.save(picked.document(), source.file);
      err().println("rosin: saved. " + picked.title().in(output.units));
      verdict = Verdict.of(picked.analysis()).kind();
    } else if (apply) {
      err()
          .println(
              "rosin: nothing was saved, because no change "
                  + (advice.succeeded() ? "is needed." : "was found."));
    }
    print(advice, verdict);
    return output.strict.status(verdict);
  }

  /** Returns the reserve. */
  private double checkedOptions() {
    if (apply && pick == null) {
      throw new InputException("--apply", "needs --pick N.");
    }
    if (pick != null && pick < 1) {
      throw new InputException("--pick", "must be at least 1.");
    }
    if (explain != null && (pick != null || !reserve.isEmpty())) {
      throw new InputException("--explain", "cannot go with --pick or --reserve.");
    }
    try {
      return Studies.reserve(reserve);
    } catch (InputException e) {
      throw e.about("--reserve");
    }
  }

  /** Someone who watches sees each remedy as it is found. The log of a script stays empty. */
  private void tell(Phrase title) {
    if (System.console() != null) {
      err().println("Found: " + title.in(output.units));
      err().flush();
    }
  }

  private void print(Advice advice, Verdict.Kind verdict) {
    if (output.json) {
      JsonObject json = Json.of(advice.result());
      Json.addVerdict(json, verdict);
      json.addProperty("present-verdict", word(advice.present()));
      json.add("advice", Json.array(advice.remedies().stream().map(AdviseCommand::json)));
      Json.print(json, out());
      return;
    }
    Verdict now = Verdict.of(advice.present());
    out().println("As it stands: " + now.word() + "  " + now.reason().in(output.units));
    advice
        .findings()
        .forEach(
            finding ->
                out()
                    .println(
                        (finding.essential() ? "Still open: " : "")
                            + finding.message().in(output.units)));
    int number = 0;
    for (Remedy remedy : advice.remedies()) {
      Verdict then = Verdict.of(remedy.analysis());
      out().println("\n" + ++number + ". " + remedy.title().in(output.units));
      out().println("   " + then.word() + "  " + then.reason().in(output.units));
      remedy.sideEffects().forEach(effect -> out().println("   - " + effect.in(output.units)));
    }
    advice.notes().forEach(note -> out().println("\n" + note.in(output.units)));
  }

  private static String word(Result analysis) {
    return Verdict.of(analysis).word().toLowerCase(Locale.ROOT);
  }

  private static JsonObject json(Remedy remedy) {
    var json = new JsonObject();
    json.addProperty("name", remedy.title().toString());
    json.add(
        "changes",
        Json.array(
            remedy.changes().stream()
                .map(
                    change -> {
                      JsonObject one = change.value().map(Json::of).orElseGet(JsonObject::new);
                      one.addProperty("input", change.name());
                      one.addProperty("text", change.text());
                      return one;
                    })));
    json.addProperty("verdict", word(remedy.analysis()));
    json.add("margin", Json.number(remedy.margin()));
    json.add(
        "side-effects",
        Json.array(
            remedy.sideEffects().stream().map(effect -> new JsonPrimitive(effect.toString()))));
    return json;
  }

  private int explain(Document document, String name) {
    Result analysis =
        DocumentKinds.of(document).analyse(document, source.files(), Detail.FULL, progress());
    Explanation explanation =
        Explanation.of(document, source.files(), analysis, name, output.units);
    List<Influence> influences =
        Influence.on(explanation.check(), document, source.files(), progress());
    if (output.json) {
      JsonObject json = Json.of(Result.builder().add(explanation.check()).build());
      Json.addVerdict(json, Verdict.of(analysis).kind());
      json.add(
          "explanation",
          Json.array(
              explanation.sections().stream()
                  .flatMap(section -> section.rows().stream())
                  .map(row -> new JsonPrimitive(row.get(0) + ": " + row.get(1)))));
      json.add(
          "influences",
          Json.array(
              influences.stream()
                  .map(
                      influence -> {
                        JsonObject one = Json.of(influence.changed());
                        one.addProperty("input", influence.input().name());
                        one.add("margin", Json.number(influence.margin()));
                        return one;
                      })));
      Json.print(json, out());
    } else {
      for (Table section : explanation.sections()) {
        out().println(section.title());
        section
            .rows()
            .forEach(
                row ->
                    out()
                        .println(
                            "  "
                                + row.get(0)
                                + ": "
                                + row.get(1).in(output.units).replace("\n", "\n      ")));
        out().println();
      }
      output.print(
          influences.isEmpty()
              ? Result.EMPTY
              : Result.builder().add(Influence.table(influences)).build(),
          out());
    }
    return output.strict.status(Verdict.of(analysis).kind());
  }
}
