package org.rosin.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rosin.core.InputException;
import org.rosin.core.result.Finding;
import org.rosin.model.design.Design;
import org.rosin.model.material.Lining;

/** The values of a design's lining, and what the engineer must know of them. */
public record LiningData(
    String name,
    boolean wet,
    FrictionRange friction,
    boolean staticFrictionKnown,
    boolean rangeKnown,
    OptionalDouble allowablePressure,
    OptionalDouble allowableSpeed,
    OptionalDouble allowablePv,
    OptionalDouble density,
    List<Finding> findings) {
  /** Friction coefficients that differ by a smaller share are taken as equal. */
  private static final double ROUNDING = 1e-9;

  /**
   * Reads the lining for a design friction.
   *
   * @param batch whether {@code mu} is the known friction of one batch, which has no range
   */
  static LiningData of(Design design, double mu, boolean batch) {
    Lining lining = design.getLining();
    if (lining == null) {
      throw new InputException("lining", "is missing. Choose one with lining=NAME.");
    }
    var findings = new ArrayList<Finding>();
    if (!batch) {
      frictionFinding(lining, mu).ifPresent(findings::add);
    }
    findings.addAll(MaterialFindings.of(lining, "lining"));
    return new LiningData(
        lining.getName(),
        lining.isWet(),
        range(lining, mu, batch),
        lining.isSetMuStatic(),
        batch || lining.getMuHigh() > lining.getMuLow(),
        Optionals.of(lining.isSetAllowablePressure(), lining.getAllowablePressure()),
        Optionals.of(lining.isSetAllowableSpeed(), lining.getAllowableSpeed()),
        Optionals.of(lining.isSetAllowablePv(), lining.getAllowablePv()),
        Optionals.of(lining.isSetDensity(), lining.getDensity()),
        findings);
  }

  /**
   * The lining's range, scaled with the design friction. A design friction within that range also
   * keeps the lining's own ends, or choosing a high one would hide the lowest friction.
   */
  private static FrictionRange range(Lining lining, double mu, boolean batch) {
    double scale = mu / lining.getMuNominal();
    if (batch) {
      // The static friction holds for every batch within the lining's range.
      double beyond = mu / Math.max(lining.getMuLow(), Math.min(lining.getMuHigh(), mu));
      double holding = lining.isSetMuStatic() ? beyond * lining.getMuStatic() : mu;
      return new FrictionRange(mu, mu, mu, holding, holding);
    }
    double down = inRange(lining, mu) ? Math.min(scale, 1) : scale;
    double up = inRange(lining, mu) ? Math.max(scale, 1) : scale;
    double low = Math.min(mu, down * lining.getMuLow());
    double high = Math.max(mu, up * lining.getMuHigh());
    return lining.isSetMuStatic()
        ? new FrictionRange(low, mu, high, down * lining.getMuStatic(), up * lining.getMuStatic())
        : new FrictionRange(low, mu, high, low, high);
  }

  private static boolean inRange(Lining lining, double mu) {
    return mu >= lining.getMuLow() * (1 - ROUNDING) && mu <= lining.getMuHigh() * (1 + ROUNDING);
  }

  private static Optional<Finding> frictionFinding(Lining lining, double mu) {
    if (!inRange(lining, mu)) {
      return Optional.of(
          Finding.incomplete(
                  "friction-differs",
                  "The design friction {} is outside the lining's range, {} to {}. Use a friction in that range, or type the range that your lining has.",
                  mu,
                  lining.getMuLow(),
                  lining.getMuHigh())
              .at("mu"));
    }
    return Math.abs(mu / lining.getMuNominal() - 1) <= ROUNDING
        ? Optional.empty()
        : Optional.of(
            Finding.warning(
                    "friction-differs",
                    "The design friction {} is not the lining's nominal {}. The checks cover the lining's own range, and that range scaled to the design friction.",
                    mu,
                    lining.getMuNominal())
                .at("mu"));
  }
}
