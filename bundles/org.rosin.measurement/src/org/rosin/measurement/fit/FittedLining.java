package org.rosin.measurement.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rosin.core.units.Numbers;
import org.rosin.design.materials.CurveImport;
import org.rosin.design.materials.CurveVariable;
import org.rosin.design.materials.FrictionCurve;
import org.rosin.design.materials.Provenance;
import org.rosin.mechanics.PiecewiseLinear;
import org.rosin.model.design.Design;
import org.rosin.model.input.Inputs;
import org.rosin.model.material.Lining;

/**
 * Puts a fitted friction into a copy of a design's lining, and keeps what the log does not show.
 */
final class FittedLining {
  private static final String SUFFIX = " (fitted)";
  private static final double LEAST_MU = 1e-3;
  private static final double MOST_MU = 2;

  private FittedLining() {}

  static Lining of(FrictionFit fit, Design design, String source) {
    Lining old = design.getLining();
    Lining lining = EcoreUtil.copy(old);
    lining.setName(old.getName().endsWith(SUFFIX) ? old.getName() : old.getName() + SUFFIX);
    double nominal = valid(fit.nominal().value());
    double scale = nominal / old.getMuNominal();
    DoubleSummaryStatistics met = fit.range();
    // One specimen does not show the scatter of a grade, so the range never narrows.
    lining.setMuLow(valid(Math.min(old.getMuLow() * scale, met.getMin())));
    lining.setMuNominal(nominal);
    lining.setMuHigh(valid(Math.max(old.getMuHigh() * scale, met.getMax())));
    String range =
        "The earlier range about the fitted friction, widened to all that the test log shows.";
    Provenance.credit(Inputs.find(lining, "mu-low"), source, range);
    Provenance.credit(Inputs.find(lining, "mu-nominal"), source, "Fitted to the test log.");
    Provenance.credit(Inputs.find(lining, "mu-high"), source, range);
    // A sliding test cannot raise the friction that holds a load.
    double holding = Math.min(scale, Inputs.find(design, "mu").number() / old.getMuNominal());
    if (old.isSetMuStatic() && holding != 1) {
      lining.setMuStatic(valid(old.getMuStatic() * holding));
      Provenance.credit(
          Inputs.find(lining, "mu-static"),
          source,
          "Not measured: the design's, lowered with the sliding friction where that fell.");
    }
    for (CurveVariable variable : CurveVariable.values()) {
      SortedMap<Double, Double> points =
          curve(fit, variable, FrictionCurve.of(old, variable), scale);
      if (points.size() > 1) {
        new CurveImport(
                variable,
                List.copyOf(points.keySet()),
                points.values().stream().map(FittedLining::valid).toList(),
                "Fitted to the test log. Outside its range, the shape of an earlier curve is kept.")
            .applyTo(lining, source);
      }
    }
    return lining;
  }

  private static SortedMap<Double, Double> curve(
      FrictionFit fit, CurveVariable variable, Optional<FrictionCurve> earlier, double scale) {
    var points = new TreeMap<Double, Double>();
    fit.curve(variable).forEach(knot -> points.put(rounded(knot.x()), knot.mu().value()));
    if (earlier.isEmpty()) {
      return points;
    }
    var old = new PiecewiseLinear(earlier.get().x(), earlier.get().mu());
    double nominal = fit.nominal().value();
    if (Double.isNaN(fit.usual(variable))) {
      Arrays.stream(old.xs()).forEach(x -> points.put(x, scale * old.applyAsDouble(x)));
      return points;
    }
    if (points.isEmpty()) {
      DoubleSummaryStatistics met = fit.values(variable).summaryStatistics();
      (fit.determines(variable)
              ? DoubleStream.of(met.getMin(), met.getMax())
              : DoubleStream.of(met.getAverage()))
          .forEach(x -> points.put(rounded(x), nominal));
    }
    double first = points.firstKey();
    double last = points.lastKey();
    for (double x : old.xs()) {
      if (x < first || x > last) {
        double end = x < first ? first : last;
        points.put(
            x,
            old.applyAsDouble(x)
                * Objects.requireNonNull(points.get(end))
                / old.applyAsDouble(end));
      }
    }
    return points;
  }

  private static double valid(double mu) {
    return rounded(Math.max(LEAST_MU, Math.min(MOST_MU, mu)));
  }

  /** Rounds to four significant figures, which is more than a test resolves. */
  static double rounded(double value) {
    return Numbers.round(value, 4);
  }
}
