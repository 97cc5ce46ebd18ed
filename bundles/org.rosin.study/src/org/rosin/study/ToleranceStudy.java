package org.rosin.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.Progress;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.BarChart;
import org.rosin.core.result.Check;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.ResultKey;
import org.rosin.core.result.Table;
import org.rosin.core.result.Verdict;
import org.rosin.core.units.Measure;
import org.rosin.model.document.Document;
import org.rosin.model.input.Input;
import org.rosin.model.io.Resolver;
import org.rosin.model.study.Study;

/**
 * Estimates how likely each check is to pass, by seeded Monte Carlo sampling of independent inputs.
 * The confidence bound is Clopper-Pearson's, and the sensitivities are Spearman rank correlations.
 * Their weighting into one influence for each input is Rosin's own.
 */
public final class ToleranceStudy {
  /** The name of the chart that ranks the inputs. */
  public static final String CHART = "influence";

  /** The share of the samples that pass every check. */
  public static final ResultKey PROBABILITY = new ResultKey("probability", Measure.PERCENT);

  public static final ResultKey SAMPLES = new ResultKey("samples", Measure.COUNT);

  private static final double CONFIDENCE = 0.95;

  /** A margin with a smaller standard deviation counts as constant; the rest is numerical noise. */
  private static final double NOISE = 1e-8;

  /** The margin by which a sample ranks if it has none, because the device does not work. */
  private static final double NO_MARGIN = -Double.MAX_VALUE;

  private record Sample(
      double[] x, double[] margins, boolean[] passed, boolean works, boolean passesAll) {}

  private final List<InputDistribution> distributions;
  private final List<Check> checks;
  private final List<Sample> samples;
  private final ResultBuilder out;

  private ToleranceStudy(
      List<InputDistribution> distributions,
      List<Check> checks,
      List<Sample> samples,
      ResultBuilder out) {
    this.distributions = distributions;
    this.checks = checks;
    this.samples = samples;
    this.out = out;
  }

  /**
   * Samples the study's ranges. The result has the probabilities, their table, and the ranking of
   * the inputs as a table and as the chart {@code influence}.
   *
   * @throws InputException if the design or a range is bad
   * @throws java.util.concurrent.CancellationException on a cancel
   */
  public static Result of(Document design, Study study, Resolver files, Progress progress) {
    Studies.require(design, study);
    Result sampled =
        of(new ToleranceModel(design, study, files), study.getSamples(), study.getSeed(), progress);
    Verdict stated = Verdict.of(DesignEvaluator.analyse(design, files, progress).result());
    return sampled.passed() && stated.kind() == Verdict.Kind.FAIL
        ? sampled.withFindings(
            List.of(
                Finding.incomplete(
                    "design-not-passed",
                    "The samples pass, but the design itself FAILS: {}. These ranges are narrower than its operating cases.",
                    stated.reason())))
        : sampled;
  }

  static Result of(ToleranceModel device, int count, int seed, Progress progress) {
    ResultBuilder out = Result.builder().add(device.assumptions());
    List<InputDistribution> distributions = device.distributions();
    DesignEvaluation nominal = device.nominal(progress);
    nominal
        .withoutLimit()
        .ifPresent(
            labels ->
                out.add(
                    Finding.warning(
                        "not-constrained", "Checks with no limit are left out: {}.", labels)));
    nominal.result().findings().stream().filter(Finding::essential).forEach(out::add);
    var random = new SplittableRandom(seed);
    List<double[]> points =
        Stream.generate(
                () ->
                    distributions.stream()
                        .mapToDouble(s -> s.quantile(random.nextDouble()))
                        .toArray())
            .limit(count)
            .toList();
    List<Check> checks = nominal.checksWithLimit();
    List<Sample> samples =
        ParallelBatch.run(
            points.size(),
            Runtime.getRuntime().availableProcessors(),
            "Sampling",
            progress,
            i -> sample(points.get(i), device.at(points.get(i), progress), checks));
    return new ToleranceStudy(distributions, checks, samples, out).result();
  }

  private static Sample sample(double[] x, DesignEvaluation trial, List<Check> checks) {
    double[] margins =
        checks.stream()
            .mapToDouble(check -> trial.margin(check.name()))
            .map(m -> Double.isNaN(m) ? NO_MARGIN : m)
            .toArray();
    boolean[] passed = new boolean[margins.length];
    boolean all = trial.result().passed();
    for (int j = 0; j < passed.length; j++) {
      passed[j] =
          trial
              .result()
              .check(checks.get(j).name())
              .filter(c -> c.status() == Check.Status.PASSED)
              .isPresent();
      all &= passed[j];
    }
    return new Sample(x, margins, passed, trial.hasNoErrors(), all);
  }

  private Result result() {
    long passing = samples.stream().filter(Sample::passesAll).count();
    out.put(PROBABILITY, "Probability that every check passes", share(passing))
        .put(
            "probability-at-least",
            "At least, with 95 % confidence",
            atLeast(passing),
            Measure.PERCENT)
        .put(SAMPLES, "Samples", samples.size());
    probabilities();
    ranking();
    Phrase confidence =
        Phrase.of(
            "With 95 % confidence, at least {} of such devices pass.",
            Measure.PERCENT.of(atLeast(passing)));
    if (passing < samples.size()) {
      out.add(
          Finding.error(
              "samples-fail",
              "{} of {} samples fail. {}",
              samples.size() - passing,
              samples.size(),
              confidence));
    } else {
      out.add(
          Finding.info(
              "samples-pass", "All {} samples pass every check. {}", samples.size(), confidence));
    }
    long broken = samples.stream().filter(sample -> !sample.works).count();
    if (broken > 0) {
      out.add(
          Finding.warning(
              "samples-do-not-work",
              "In {} samples the device does not work, or its inputs do not go together. A check that cannot be made counts as failed.",
              broken));
    }
    return out.assume(
            "The inputs scatter independently of each other. The limits keep their service factors.")
        .assume(
            "The influence of an input is the size of its rank correlation with each margin, weighted by how often that check is the nearest to failing. Its sign is that of the check that weighs most.")
        .build();
  }

  private double share(long count) {
    return (double) count / samples.size();
  }

  /** The one-sided Clopper-Pearson bound. */
  private double atLeast(long passing) {
    return passing == 0
        ? 0
        : new BetaDistribution(null, passing, samples.size() - passing + 1.0)
            .inverseCumulativeProbability(1 - CONFIDENCE);
  }

  private void probabilities() {
    var rows = new ArrayList<List<Phrase>>();
    for (Check check : checks) {
      int j = rows.size();
      long passing = samples.stream().filter(sample -> sample.passed[j]).count();
      double[] margins = samples.stream().mapToDouble(sample -> sample.margins[j]).toArray();
      double lowest = Arrays.stream(margins).min().orElseThrow();
      int strongest =
          IntStream.range(0, distributions.size())
              .boxed()
              .max(Comparator.comparingDouble(i -> Math.abs(correlation(i, j))))
              .orElseThrow();
      out.put(
          "probability-" + check.name(),
          check.label() + " passes",
          share(passing),
          Measure.PERCENT);
      rows.add(
          Table.row(
              check.label(),
              Measure.PERCENT.of(share(passing)),
              lowest == NO_MARGIN ? "not made" : Verdict.percent(lowest),
              correlation(strongest, j) == 0 || scatter(j) <= NOISE
                  ? "none"
                  : distributions.get(strongest).input().title()));
    }
    List<String> headings = List.of("Check", "Passes", "Lowest margin", "Depends most on");
    out.add(new Table("probabilities", "Probability of passing", headings, rows));
  }

  /** The standard deviation of a check's margin, over the samples that have one. */
  private double scatter(int check) {
    return new StandardDeviation()
        .evaluate(
            samples.stream()
                .mapToDouble(sample -> sample.margins[check])
                .filter(margin -> margin != NO_MARGIN && Double.isFinite(margin))
                .toArray());
  }

  /**
   * For each check, the share of the samples in which it is the fewest standard deviations from
   * failing. A narrow margin that hardly scatters is safer than a wider one that scatters much.
   */
  private double[] weights() {
    double[] scatter = IntStream.range(0, checks.size()).mapToDouble(this::scatter).toArray();
    double[] weights = new double[scatter.length];
    for (Sample sample : samples) {
      IntStream.range(0, scatter.length)
          .filter(j -> scatter[j] > NOISE)
          .boxed()
          .min(Comparator.comparingDouble(j -> sample.margins[j] / scatter[j]))
          .ifPresent(j -> weights[j] += 1.0 / samples.size());
    }
    return weights;
  }

  /**
   * The influences over all checks, the strongest first. Sizes are summed, since an input that
   * helps one check and harms another would otherwise seem to have no effect.
   */
  private List<Map.Entry<InputDistribution, Double>> overallInfluences() {
    double[] weights = weights();
    var influences = new ArrayList<Map.Entry<InputDistribution, Double>>();
    for (int i = 0; i < distributions.size(); i++) {
      double size = 0;
      double heaviest = 0;
      for (int j = 0; j < weights.length; j++) {
        double part = weights[j] == 0 ? 0 : weights[j] * correlation(i, j);
        size += Math.abs(part);
        heaviest = Math.abs(part) > Math.abs(heaviest) ? part : heaviest;
      }
      influences.add(Map.entry(distributions.get(i), Math.copySign(size, heaviest)));
    }
    influences.sort(Comparator.comparingDouble(influence -> -Math.abs(influence.getValue())));
    return influences;
  }

  private void ranking() {
    var rows = new ArrayList<List<Phrase>>();
    var bars = new ArrayList<BarChart.Bar>();
    for (Map.Entry<InputDistribution, Double> influence : overallInfluences()) {
      Input input = influence.getKey().input();
      InputRange span = influence.getKey().span();
      Measure measure = input.spec().measure();
      double correlation = influence.getValue();
      out.put(
          "influence-" + input.name(), "Influence: " + input.title(), correlation, Measure.NUMBER);
      rows.add(
          Table.row(
              input.title(),
              measure.of(span.from()),
              measure.of(span.to()),
              Math.round(100 * correlation) / 100.0));
      bars.add(new BarChart.Bar(input.title(), 0, correlation));
    }
    String title = "The inputs that matter";
    out.add(new Table("influence", title, List.of("Input", "From", "To", "Influence"), rows))
        .add(
            new BarChart(CHART, title, new Axis("Influence on the margins", Measure.NUMBER), bars));
  }

  /** Spearman's rank correlation of an input with a check's margin; 0 if either is constant. */
  private double correlation(int input, int check) {
    double correlation =
        new SpearmansCorrelation()
            .correlation(
                samples.stream().mapToDouble(sample -> sample.x[input]).toArray(),
                samples.stream().mapToDouble(sample -> sample.margins[check]).toArray());
    return Double.isNaN(correlation) ? 0 : correlation;
  }
}
