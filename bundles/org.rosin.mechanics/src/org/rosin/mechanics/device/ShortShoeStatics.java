package org.rosin.mechanics.device;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Equation;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;
import org.rosin.mechanics.ResultKeys;

/**
 * A block on a lever outside a drum, or two that mirror each other and get equal forces.
 *
 * @param leading whether friction helps to apply block 1, for a positive friction arm
 */
public record ShortShoeStatics(
    SymmetricLining lining,
    boolean leading,
    int shoes,
    double forceArm,
    double normalArm,
    double frictionArm)
    implements Statics {

  /** Whether block n, counted from 1, is leading. */
  public boolean leads(int n) {
    return leading == (n == 1);
  }

  private double energising(int n, double mu) {
    return (leads(n) ? 1 : -1) * mu * lining.gain() * frictionArm / normalArm;
  }

  /** The normal force on block n for an actuating force of 1; 0 if there is no such block. */
  public double normalForce(int n, double mu) {
    return n > shoes ? 0 : forceArm / (normalArm * (1 - energising(n, mu)));
  }

  @Override
  public Loading loading(double mu) {
    double first = normalForce(1, mu);
    double second = normalForce(2, mu);
    return new Loading(
        1,
        mu * lining.gain() * (first + second) * lining.radius(),
        first / lining.bearingArea(),
        Math.max(first, second) / lining.bearingArea());
  }

  @Override
  public OptionalDouble selfEnergising(double mu) {
    return OptionalDouble.of(Math.max(0, Math.max(energising(1, mu), energising(shoes, mu))));
  }

  @Override
  public Optional<Statics> reversed() {
    return Optional.of(
        new ShortShoeStatics(lining, !leading, shoes, forceArm, normalArm, frictionArm));
  }

  @Override
  public List<Double> shoeFactors(double mu) {
    return IntStream.rangeClosed(1, shoes)
        .mapToObj(n -> mu * lining.gain() * normalForce(n, mu))
        .toList();
  }

  @Override
  public OptionalDouble travel(double mu) {
    return OptionalDouble.of(shoes * forceArm / normalArm);
  }

  @Override
  public void explain(Worksheet sheet, double mu, double force) {
    boolean wrapped = !Double.isNaN(lining.wrap());
    lining
        .define(sheet)
        .let("l", "Force arm", forceArm, Measure.LENGTH)
        .let("a", "Arm of the normal force", normalArm, Measure.LENGTH)
        .let("c", "Arm of the friction force", frictionArm, Measure.LENGTH)
        .put(ResultKeys.FORCE, "Actuating force", force, "F")
        .put(
            "effective-mu",
            "Effective friction",
            mu * lining.gain(),
            Measure.NUMBER,
            wrapped ? "mu_e = 4 * mu * sin(w / 2) / (w + sin(w))" : "mu_e = mu");
    for (int n = 1; n <= shoes; n++) {
      explainBlock(sheet, n, mu, force);
    }
    Loading unit = loading(mu);
    sheet.put(
        ResultKeys.TORQUE,
        "Torque",
        force * unit.torque(),
        shoes == 1 ? "T = mu_e * N * r" : "T = mu_e * (N_1 + N_2) * r");
    if (shoes > 1 && !Double.isNaN(unit.peakPressure())) {
      sheet.out().put(ResultKeys.MAX_PRESSURE, "Peak pressure", force * unit.peakPressure());
    }
    sheet
        .out()
        .assume(
            "Normal and friction force act at the middle of the block; the actuating force is parallel to the normal force.");
  }

  private void explainBlock(Worksheet sheet, int n, double mu, double force) {
    String suffix = shoes == 1 ? "" : "-" + n;
    String of = shoes == 1 ? "" : ", block " + n;
    String index = suffix.replace('-', '_');
    String symbol = "N" + index;
    double normal = force * normalForce(n, mu);
    sheet
        .put(
            "normal-force" + suffix,
            "Normal force" + of,
            normal,
            Measure.FORCE,
            symbol + " = F * l / (a " + (leads(n) ? "-" : "+") + " mu_e * c)")
        .put(
            "hinge-force" + suffix,
            "Hinge force" + of,
            Math.hypot(normal - force, mu * lining.gain() * normal),
            Measure.FORCE,
            "R" + index + " = sqrt((" + symbol + " - F)^2 + (mu_e * " + symbol + ")^2)")
        .put(
            "shoe-factor" + suffix,
            "Shoe factor" + of,
            shoeFactors(mu).get(n - 1),
            Measure.NUMBER,
            "C" + index + " = mu_e * " + symbol + " / F");
    lining.explainPressure(sheet, suffix, "Peak pressure" + of, symbol, normal);
  }

  @Override
  public List<Check> layout(double mu, Walls walls) {
    double radius = lining.radius();
    return List.of(
        Check.atLeast(
                "hinge-position",
                "Hinge distance",
                Measure.LENGTH.of(Math.hypot(normalArm, radius - frictionArm)),
                OptionalDouble.of(radius + walls.lining()),
                Phrase.of("from the centre of the drum, outside the lining"))
            .from(
                Equation.of("e = sqrt(a^2 + (r - c)^2)")
                    .where("a", "Arm of the normal force", normalArm, Measure.LENGTH)
                    .where("r", "Drum radius", radius, Measure.LENGTH)
                    .where("c", "Arm of the friction force", frictionArm, Measure.LENGTH)));
  }

  @Override
  public Body body(Walls walls) {
    return lining.rim(false, shoes).body(walls);
  }

  @Override
  public Optional<Contact> contact(Walls walls) {
    return lining.rim(false, shoes).contact(walls);
  }
}
