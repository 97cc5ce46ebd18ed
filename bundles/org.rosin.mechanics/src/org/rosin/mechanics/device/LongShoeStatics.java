package org.rosin.mechanics.device;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Equation;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.mechanics.ResultKeys;

/**
 * One or two hinged long shoes with the same lining. With equal pressures the actuation is the sum
 * of the shoes' actuating moments, which a fixed cam keeps; otherwise it is the force on shoe 1.
 */
public record LongShoeStatics(
    boolean internal,
    HingedLining lining,
    List<Shoe> shoes,
    boolean equalPressure,
    double forceAngle)
    implements Statics {

  public LongShoeStatics {
    shoes = List.copyOf(shoes);
  }

  /**
   * One shoe and its lever.
   *
   * @param leading the drum runs toe to heel inside, heel to toe outside
   * @param forceRatio its force over that on shoe 1; unused with equal pressures
   */
  public record Shoe(boolean leading, double forceArm, double forceRatio) {
    double signed(double mu) {
      return leading ? mu : -mu;
    }
  }

  /** The actuating moment on a shoe for a peak pressure of 1. */
  private double moment(Shoe shoe, double mu) {
    return lining.normalMoment() - lining.frictionMoment(shoe.signed(mu));
  }

  /** A shoe's peak pressure for an actuation of 1. */
  public double pressure(Shoe shoe, double mu) {
    return equalPressure
        ? 1 / (moment(shoes.get(0), mu) + (shoes.size() > 1 ? moment(shoes.get(1), mu) : 0))
        : shoe.forceRatio * shoe.forceArm / moment(shoe, mu);
  }

  /** A shoe's actuating force for an actuation of 1. */
  public double force(Shoe shoe, double mu) {
    return pressure(shoe, mu) * moment(shoe, mu) / shoe.forceArm;
  }

  @Override
  public Loading loading(double mu) {
    double first = pressure(shoes.get(0), mu);
    double second = shoes.size() > 1 ? pressure(shoes.get(1), mu) : 0;
    return new Loading(
        force(shoes.get(0), mu),
        (first + second) * lining.torque(mu),
        first,
        Math.max(first, second));
  }

  /** A fixed cam gives the leading shoe less and the trailing shoe more than this mean force. */
  @Override
  public double actuatorForce(double mu) {
    return equalPressure
        ? 1 / shoes.stream().mapToDouble(Shoe::forceArm).sum()
        : force(shoes.get(0), mu);
  }

  @Override
  public OptionalDouble selfEnergising(double mu) {
    double most = 0;
    for (Shoe shoe : shoes) {
      most = Math.max(most, lining.frictionMoment(shoe.signed(mu)) / lining.normalMoment());
    }
    return OptionalDouble.of(most);
  }

  @Override
  public Optional<Statics> reversed() {
    List<Shoe> turned =
        shoes.stream()
            .map(shoe -> new Shoe(!shoe.leading, shoe.forceArm, shoe.forceRatio))
            .toList();
    return Optional.of(new LongShoeStatics(internal, lining, turned, equalPressure, forceAngle));
  }

  @Override
  public List<Double> shoeFactors(double mu) {
    return shoes.stream()
        .map(shoe -> lining.torque(mu) * shoe.forceArm / (lining.radius() * moment(shoe, mu)))
        .toList();
  }

  /** A shoe that turns about its hinge nears the drum fastest where the pressure peaks. */
  @Override
  public OptionalDouble travel(double mu) {
    double arms = shoes.stream().mapToDouble(shoe -> force(shoe, mu) * shoe.forceArm).sum();

    return OptionalDouble.of(
        arms / actuatorForce(mu) / (lining.hinge() * Math.sin(lining.peakAngle())));
  }

  @Override
  public void explain(Worksheet sheet, double mu, double actuation) {
    lining.explain(sheet);
    sheet.let("phi", "Angle of the actuating force", forceAngle, Measure.ANGLE);
    for (int n = 1; n <= shoes.size(); n++) {
      explainShoe(sheet, n, mu, actuation);
    }
    Loading unit = loading(mu);
    sheet
        .put(ResultKeys.FORCE, "Actuating force", actuation * unit.force(), "F")
        .put(
            ResultKeys.TORQUE,
            "Torque",
            actuation * unit.torque(),
            shoes.size() == 1 ? "T = T_1" : "T = T_1 + T_2")
        .put(ResultKeys.MAX_PRESSURE, "Peak pressure", actuation * unit.peakPressure(), "p_max")
        .out()
        .assume(
            "Shoes and drum are rigid, so the pressure follows the sine of the angle from the hinge line.")
        .assume("Return springs and centrifugal force on the shoes are left out.");
    if (equalPressure) {
      sheet
          .out()
          .assume(
              "A fixed cam keeps the two pressures equal, and the sum of the two actuating moments constant when the friction changes.");
    }
    if (lining.frictionMoment(mu) < 0) {
      sheet
          .out()
          .add(
              Finding.info(
                      "reversed-energising",
                      "The hinge lies so far out that friction pushes a leading shoe off and pulls a trailing shoe on.")
                  .at("hinge-distance"));
    }
    if (internal != lining.hinge() < lining.radius()) {
      sheet
          .out()
          .add(
              Finding.warning(
                      "hinge-position",
                      "The hinge is not {} the drum, where the shoes are.",
                      internal ? "inside" : "outside")
                  .at("hinge-distance"));
    }
  }

  private void explainShoe(Worksheet sheet, int n, double mu, double actuation) {
    Shoe shoe = shoes.get(n - 1);
    double pressure = actuation * pressure(shoe, mu);
    double force = actuation * force(shoe, mu);
    String of = ", shoe " + n;
    String minus = shoe.leading ? " - " : " + ";
    String plus = shoe.leading ? " + " : " - ";
    String load = "p_# * b * r / sin(theta_a)";
    String arm = lining.frictionMoment(mu) < 0 ? "(a * A - r * S)" : "(r * S - a * A)";
    UnaryOperator<String> own = formula -> formula.replace("#", Integer.toString(n));
    sheet
        .let("c_" + n, "Force arm, shoe " + n, shoe.forceArm, Measure.LENGTH)
        .put(ResultKeys.FORCE.ofPart(n), "Actuating force" + of, force, "F_" + n)
        .put(
            ResultKeys.MAX_PRESSURE.ofPart(n),
            "Peak pressure" + of,
            pressure,
            own.apply(
                "p_# = F_# * c_# * sin(theta_a) / (b * r * (a * B"
                    + minus
                    + "mu * (r * S - a * A)))"))
        .put(
            "normal-moment-" + n,
            "Normal moment" + of,
            pressure * lining.normalMoment(),
            Measure.TORQUE,
            own.apply("M_N# = " + load + " * a * B"))
        .put(
            "friction-moment-" + n,
            "Friction moment" + of,
            pressure * Math.abs(lining.frictionMoment(mu)),
            Measure.TORQUE,
            own.apply("M_f# = mu * " + load + " * " + arm))
        .put(
            ResultKeys.TORQUE.ofPart(n),
            "Torque" + of,
            pressure * lining.torque(mu),
            own.apply("T_# = mu * " + load + " * r * S"))
        .put(
            "hinge-force-" + n,
            "Hinge force" + of,
            lining.hingeForce(shoe.signed(mu), pressure, force, forceAngle),
            Measure.FORCE,
            own.apply(
                "R_# = sqrt(("
                    + load
                    + " * (A"
                    + minus
                    + "mu * B) - F_# * sin(phi))^2 + ("
                    + load
                    + " * (B"
                    + plus
                    + "mu * A) - F_# * cos(phi))^2)"))
        .put(
            "shoe-factor-" + n,
            "Shoe factor" + of,
            shoeFactors(mu).get(n - 1),
            Measure.NUMBER,
            own.apply("C_# = T_# / (r * F_#)"));
  }

  @Override
  public List<Check> layout(double mu, Walls walls) {
    Amount hinge = Measure.LENGTH.of(lining.hinge());
    double radius = lining.radius();
    if (!internal) {
      return List.of(
          Check.atLeast(
              "hinge-position",
              "Hinge distance",
              hinge,
              OptionalDouble.of(radius + walls.lining()),
              Phrase.of("outside the lining")));
    }
    OptionalDouble inside = OptionalDouble.of(radius - walls.lining());
    double arm = shoes.stream().mapToDouble(Shoe::forceArm).max().orElseThrow();
    return List.of(
        Check.atMost(
            "hinge-position", "Hinge distance", hinge, inside, Phrase.of("inside the lining")),
        Check.atMost(
                "force-position",
                "Line of the force from the centre",
                Measure.LENGTH.of(arm - lining.hinge() * Math.cos(forceAngle)),
                inside,
                Phrase.of("inside the lining, since the force acts on a shoe within the drum"))
            .from(
                Equation.of("e = c - a * cos(phi)")
                    .where("c", "Force arm", arm, Measure.LENGTH)
                    .where("a", "Hinge distance", lining.hinge(), Measure.LENGTH)
                    .where("phi", "Angle of the actuating force", forceAngle, Measure.ANGLE)));
  }

  private DrumRim rim() {
    double arc = shoes.size() * (lining.toe() - lining.heel());
    return new DrumRim(internal, lining.radius(), lining.width(), arc);
  }

  @Override
  public Body body(Walls walls) {
    return rim().body(walls);
  }

  @Override
  public Optional<Contact> contact(Walls walls) {
    return rim().contact(walls);
  }
}
