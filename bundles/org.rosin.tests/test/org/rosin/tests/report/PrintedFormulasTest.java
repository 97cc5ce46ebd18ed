package org.rosin.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosin.core.Progress;
import org.rosin.core.result.Derivation;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Quantity;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;
import org.rosin.core.units.UnitSystem;
import org.rosin.design.DesignAnalysis;
import org.rosin.design.DesignCase;
import org.rosin.design.template.Template;
import org.rosin.formula.Formula;
import org.rosin.model.design.Design;
import org.rosin.model.input.Input;
import org.rosin.model.input.InputSpec;
import org.rosin.model.input.Inputs;
import org.rosin.report.Blocks;
import org.rosin.report.content.Block;

/** Reads the formulas back from the finished page, as a checker would key them in. */
class PrintedFormulasTest {
  private static final Map<String, String> SPELLED =
      Map.ofEntries(
          Map.entry("α", "alpha"),
          Map.entry("β", "beta"),
          Map.entry("γ", "gamma"),
          Map.entry("δ", "delta"),
          Map.entry("ε", "epsilon"),
          Map.entry("η", "eta"),
          Map.entry("θ", "theta"),
          Map.entry("λ", "lambda"),
          Map.entry("μ", "mu"),
          Map.entry("ν", "nu"),
          Map.entry("π", "pi"),
          Map.entry("ρ", "rho"),
          Map.entry("σ", "sigma"),
          Map.entry("τ", "tau"),
          Map.entry("φ", "phi"),
          Map.entry("ω", "omega"));

  private static List<Result> results;

  @BeforeAll
  static void analyseEveryTemplateAndVariant() {
    results = new ArrayList<>();
    for (Template template : Template.all()) {
      Design design = template.create();
      results.add(DesignAnalysis.of(DesignCase.of(design), Detail.FULL, Progress.NONE).all());
      for (Design variant : variants(design)) {
        if (DesignCase.problems(variant).isEmpty()) {
          results.add(DesignAnalysis.withoutDuty(DesignCase.of(variant), Detail.NUMBERS).all());
        }
      }
    }
    for (Design other :
        List.of(
            Rendered.design(
                Template.named("band-brake"), "wrap=", "blocks=12", "block-angle=20 deg"),
            Rendered.design(Template.named("block-brake"), "shoes=1", "shoe=trailing"),
            Rendered.design(
                Template.named("drum-brake"), "toe-angle=80 deg", "force-angle=-10 deg"),
            Rendered.design(Template.named("drum-brake"), "side=external", "hinge-distance=200 mm"),
            Rendered.design(Template.named("jaw-clutch"), "flank-angle=0"),
            Rendered.design(
                Template.named("disc-clutch"), "force=", "power=40 kW", "speed=1450"))) {
      results.add(DesignAnalysis.withoutDuty(DesignCase.of(other), Detail.NUMBERS).all());
    }
  }

  /** Each choice of the device in turn, and seeded odd values that no rounding flatters. */
  private static List<Design> variants(Design design) {
    var variants = new ArrayList<Design>();
    var random = new Random(6);
    Design odd = EcoreUtil.copy(design);
    for (Input input : Inputs.of(odd.getDevice())) {
      if (input.isSet() && input.spec().kind() == InputSpec.Kind.REAL) {
        input.set(input.number() * (0.98 + 0.04 * random.nextDouble()));
      }
    }
    variants.add(odd);
    for (Input input : Inputs.of(design.getDevice())) {
      for (EEnumLiteral choice : input.spec().choices()) {
        Design variant = EcoreUtil.copy(odd);
        Inputs.find(variant, input.name()).set(choice.getLiteral(), UnitSystem.SI);
        variants.add(variant);
      }
    }
    return variants;
  }

  @ParameterizedTest
  @EnumSource(UnitSystem.class)
  void everyPrintedFormulaGivesItsPrintedResultAndTheAnalysis(UnitSystem units) {
    Iterator<Element> rows = rows(results, units).iterator();
    int checked = 0;
    for (Result result : results) {
      for (Derivation derivation : result.derivations()) {
        Element row = rows.next();
        String where = derivation.quantity() + ": " + row.text();
        Quantity exact = result.quantity(derivation.quantity()).orElseThrow();
        assertTrue(row.select(".bad").isEmpty(), where);

        double symbolic =
            Formula.parse(keys(row.expectFirst(".symbolic")))
                .evaluate(symbol -> derivation.terms().get(symbol).value());
        assertEquals(exact.value(), symbolic, 5e-4 * Math.abs(exact.value()), where);

        double printed = calculate(row.expectFirst(".result"));
        double halfDigit = 0.50001 * Math.pow(10, Math.floor(Math.log10(Math.abs(printed))) - 3);
        assertEquals(printed, calculate(row.expectFirst(".numeric")), halfDigit, where);

        String unit = row.select(".result .unit").text();
        double si = unit.isEmpty() ? printed : exact.measure().from(unit).toSi(printed);
        double zero = exact.measure() == Measure.TEMPERATURE ? 18 : 0;
        assertEquals(exact.value(), si, 5.01e-4 * (Math.abs(exact.value()) + zero), where);
        checked++;
      }
    }
    assertFalse(rows.hasNext());
    assertTrue(checked > 300, "only " + checked);
  }

  @Test
  void usNumbersAreInInchPoundForceAndSecond() {
    ResultBuilder out = Result.builder();
    // 1 lb at 1 ft and 10 rad/s pulls with 100 / 32.174 lbf.
    new Worksheet(out)
        .let("m", "Mass", 0.45359237, Measure.MASS)
        .let("r", "Radius", 0.3048, Measure.LENGTH)
        .let("omega", "Speed", 10, Measure.ANGULAR_SPEED)
        .put("force", "Force", 13.825495, Measure.FORCE, "F = m * r * omega^2");
    Element row = rows(List.of(out.build()), UnitSystem.US).get(0);
    assertEquals("0.00259 lbf·s²/in × 12 in × (10 rad/s)2", row.select(".numeric").text());
    assertEquals("3.108 lbf", row.select(".result").text());
  }

  @Test
  void aFormulaThatHoldsInSiAloneIsWorkedInSi() {
    ResultBuilder out = Result.builder();
    new Worksheet(out)
        .let("m", "Mass", 100, Measure.MASS)
        .put("weight", "Weight", 980.665, Measure.FORCE, "W = m * 9.80665");
    Element row = rows(List.of(out.build()), UnitSystem.US).get(0);
    assertEquals(
        "= 100 kg × 9.80665 = 980.7 N = 220.5 lbf", row.text().replaceFirst("^[^=]*=[^=]*", ""));
  }

  @Test
  void aFormulaThatMissesTheAnalysisSaysSo() {
    ResultBuilder out = Result.builder();
    new Worksheet(out)
        .let("F", "Force", 10, Measure.FORCE)
        .put("twice", "Twice", 21, Measure.FORCE, "G = 2 * F");
    Element row = rows(List.of(out.build()), UnitSystem.SI).get(0);
    assertEquals("20 N", row.select(".result").text());
    assertTrue(row.select(".bad").text().contains("21 N"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a - (b - c)",
        "a - b * c",
        "a / (b * c)",
        "a / b / c",
        "a / (b / c)",
        "-b^2",
        "(-b)^2",
        "a^(b + 1)",
        "(a^2)^3",
        "c^2 / c",
        "a / c * b",
        "exp(a / (b / 4) * 2)",
        "-(a + b) * -a",
        "sin(a / b)^2",
        "max(a, b) - log(a)",
        "sqrt(a / c / c)",
        "a * 2 * pi",
        "cos(a / 1e-7)"
      })
  void parenthesesSurviveNegativeAndTinyNumbers(String formula) {
    Map<String, Double> values = Map.of("a", 3.0, "b", -2.0, "c", 2.5e-7);
    ResultBuilder out = Result.builder();
    var sheet = new Worksheet(out);
    values.forEach((symbol, value) -> sheet.let(symbol, symbol, value, Measure.NUMBER));
    double exact = Formula.parse(formula).evaluate(values::get);
    sheet.put("x", "X", exact, Measure.NUMBER, "x = " + formula);
    Element row = rows(List.of(out.build()), UnitSystem.SI).get(0);
    double tolerance = 1e-9 * Math.abs(exact);
    assertEquals(exact, calculate(row.expectFirst(".numeric")), tolerance, row.text());
    assertEquals(
        exact, Formula.parse(keys(row.expectFirst(".symbolic"))).evaluate(values::get), tolerance);
  }

  private static List<Element> rows(List<Result> all, UnitSystem units) {
    List<Block> blocks =
        all.stream().<Block>map(result -> new Blocks(units).results(result).get(0)).toList();
    return Rendered.html(Rendered.of(units, blocks)).select(".steps tbody tr");
  }

  private static double calculate(Element printed) {
    return Formula.parse(keys(printed)).evaluate(symbol -> fail("No number for " + symbol));
  }

  /** What the eye sees, in a line. It adds no parentheses but those that the layout stands for. */
  private static String keys(Node node) {
    if (node instanceof TextNode text) {
      String sign = text.getWholeText().replace('−', '-').replace('×', '*').replace("√", "sqrt");
      return sign.equals("ln") ? "log" : SPELLED.getOrDefault(sign, sign.replace('Δ', 'd'));
    }
    var element = (Element) node;
    List<String> parts = element.childNodes().stream().map(PrintedFormulasTest::keys).toList();
    String inside = String.join("", parts);
    return switch (element.nameIs("span") ? element.className() : element.tagName()) {
      case "unit" -> "";
      case "times" -> "*";
      case "sub" -> "_" + element.text().replace(',', '_');
      case "sup" -> "^(" + inside + ")";
      case "fraction" -> "((" + parts.get(0) + ")/(" + parts.get(1) + "))";
      case "call" ->
          parts.get(1).startsWith("^")
              ? parts.get(0) + String.join("", parts.subList(2, parts.size())) + parts.get(1)
              : inside;
      default -> inside;
    };
  }
}
