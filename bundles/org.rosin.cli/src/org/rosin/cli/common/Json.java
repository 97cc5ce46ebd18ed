package org.rosin.cli.common;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.rosin.core.result.Check;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.Series;
import org.rosin.core.result.Verdict;
import org.rosin.core.units.Amount;

/** The JSON form of a result, as docs/command-line.md gives it. An undefined number is null. */
public final class Json {
  private Json() {}

  public static void print(JsonElement element, PrintWriter out) {
    out.println(element);
  }

  public static JsonObject of(Result result) {
    var json = new JsonObject();
    var results = new JsonObject();
    result.quantities().forEach(quantity -> results.add(quantity.name(), of(quantity.amount())));
    json.add("results", results);
    var series = new JsonObject();
    result.series().forEach(column -> series.add(column.name(), of(column)));
    json.add("series", series);
    json.add(
        "checks", array(result.checks().stream().filter(c -> c.limit().isPresent()).map(Json::of)));
    json.add(
        "unchecked",
        array(result.checks().stream().filter(c -> c.limit().isEmpty()).map(Json::of)));
    json.add("findings", array(result.findings().stream().map(Json::of)));
    json.add(
        "assumptions",
        array(result.assumptions().stream().map(a -> new JsonPrimitive(a.toString()))));
    addVerdict(json, Verdict.of(result).kind());
    return json;
  }

  /** Adds {@code verdict}, and {@code passed}, which is true of an incomplete result too. */
  public static void addVerdict(JsonObject json, Verdict.Kind verdict) {
    json.addProperty("passed", verdict != Verdict.Kind.FAIL);
    json.addProperty("verdict", verdict.name().toLowerCase(Locale.ROOT));
  }

  public static JsonObject of(Amount amount) {
    var json = new JsonObject();
    json.add("value", number(amount.value()));
    json.addProperty("unit", amount.measure().coherentUnit());
    return json;
  }

  private static JsonObject of(Series series) {
    var json = new JsonObject();
    json.addProperty("unit", series.measure().coherentUnit());
    json.add("values", array(Arrays.stream(series.values()).mapToObj(Json::number)));
    return json;
  }

  private static JsonObject of(Check check) {
    var json = new JsonObject();
    json.addProperty("name", check.name());
    json.add("value", number(check.value()));
    json.addProperty("unit", check.measure().coherentUnit());
    if (check.limit().isPresent()) {
      json.add("limit", number(check.limit().getAsDouble()));
      json.addProperty("bound", check.bound() == Check.Bound.AT_MOST ? "at-most" : "at-least");
      json.add("margin", number(check.margin().getAsDouble()));
      json.addProperty("passed", check.status() == Check.Status.PASSED);
    }
    json.addProperty("case", check.operatingCase().isEmpty() ? "as given" : check.operatingCase());
    json.addProperty("basis", check.basis().toString());
    return json;
  }

  private static JsonObject of(Finding finding) {
    var json = new JsonObject();
    json.addProperty("code", finding.code());
    json.addProperty("severity", finding.severity().name().toLowerCase(Locale.ROOT));
    json.addProperty("message", finding.message().toString());
    if (finding.essential()) {
      json.addProperty("incomplete", true);
    }
    if (!finding.input().isEmpty()) {
      json.addProperty("input", finding.input());
    }
    return json;
  }

  public static JsonArray array(Stream<? extends JsonElement> elements) {
    var array = new JsonArray();
    elements.forEach(array::add);
    return array;
  }

  public static JsonElement number(double value) {
    return Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
  }
}
