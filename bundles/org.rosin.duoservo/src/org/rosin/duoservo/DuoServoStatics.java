package org.rosin.duoservo;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultKey;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;
import org.rosin.mechanics.ResultKeys;
import org.rosin.mechanics.device.Body;
import org.rosin.mechanics.device.Contact;
import org.rosin.mechanics.device.DrumRim;
import org.rosin.mechanics.device.Loading;
import org.rosin.mechanics.device.Statics;
import org.rosin.mechanics.device.Walls;

/**
 * Two floating shoes inside a drum, joined by a link. The cylinder pushes both with the same force.
 * The drum drags the primary shoe onto the link, which applies the secondary shoe, and that rests
 * on the anchor. Both shoes lead. The actuation is the force of the cylinder on each shoe.
 *
 * @param forceDistance from the drum centre to the line of the cylinder's force
 * @param linkDistance from the drum centre to the link, which lies opposite the cylinder
 * @param anchorDistance from the drum centre to the anchor, which lies on the cylinder's side
 */
record DuoServoStatics(
    double radius,
    double width,
    double primaryWrap,
    double secondaryWrap,
    double forceDistance,
    double linkDistance,
    double anchorDistance)
    implements Statics {
  static final ResultKey LINK_FORCE = new ResultKey("link-force", Measure.FORCE);
  static final ResultKey ANCHOR_FORCE = new ResultKey("anchor-force", Measure.FORCE);
  static final ResultKey BRAKE_FACTOR = new ResultKey("brake-factor", Measure.NUMBER);
  static final ResultKey BRAKE_FACTOR_REVERSED =
      new ResultKey("brake-factor-reversed", Measure.NUMBER);

  /** A shoe with the force of the drum on it, for an actuation of 1. */
  private record Shoe(FloatingLining lining, double resultant) {}

  /**
   * From the moments about the link for the primary shoe, and about the anchor for the secondary.
   */
  private List<Shoe> shoes(double mu) {
    FloatingLining first = FloatingLining.of(primaryWrap, mu);
    FloatingLining second = FloatingLining.of(secondaryWrap, mu);
    double primary = (forceDistance + linkDistance) / (linkDistance - eccentricity(first));
    double link = primary - 1;
    double secondary =
        (link * (anchorDistance + linkDistance) + anchorDistance - forceDistance)
            / (anchorDistance - eccentricity(second));
    return List.of(new Shoe(first, primary), new Shoe(second, secondary));
  }

  private double eccentricity(FloatingLining lining) {
    return radius * lining.eccentricity();
  }

  private double torque(Shoe shoe) {
    return shoe.resultant * eccentricity(shoe.lining);
  }

  private double pressure(Shoe shoe) {
    return shoe.resultant * shoe.lining.peakPressure() / (width * radius);
  }

  @Override
  public Loading loading(double mu) {
    List<Shoe> shoes = shoes(mu);
    return new Loading(
        1,
        torque(shoes.get(0)) + torque(shoes.get(1)),
        Math.max(pressure(shoes.get(0)), pressure(shoes.get(1))));
  }

  /** A shoe locks once the drum's force on it passes through its support, or once it tips. */
  @Override
  public OptionalDouble selfEnergising(double mu) {
    FloatingLining first = FloatingLining.of(primaryWrap, mu);
    FloatingLining second = FloatingLining.of(secondaryWrap, mu);
    return DoubleStream.of(
            eccentricity(first) / linkDistance,
            eccentricity(second) / anchorDistance,
            first.tipping(),
            second.tipping())
        .max();
  }

  /** In reverse the shoes change their roles. */
  @Override
  public Optional<Statics> reversed() {
    return Optional.of(
        new DuoServoStatics(
            radius,
            width,
            secondaryWrap,
            primaryWrap,
            forceDistance,
            linkDistance,
            anchorDistance));
  }

  /** The shoes act in series, so there is one factor, that of the whole brake. */
  @Override
  public List<Double> shoeFactors(double mu) {
    return List.of(loading(mu).torque() / radius);
  }

  /** The shoes open about the link until the middle of each lining has moved by the wear. */
  @Override
  public OptionalDouble travel(double mu) {
    return OptionalDouble.of(2 * (forceDistance + linkDistance) / linkDistance);
  }

  @Override
  public void explain(Worksheet sheet, double mu, double actuation) {
    List<Shoe> shoes = shoes(mu);
    sheet
        .let("r", "Drum radius", radius, Measure.LENGTH)
        .let("b", "Lining width", width, Measure.LENGTH)
        .let("c", "Cylinder distance", forceDistance, Measure.LENGTH)
        .let("l", "Link distance", linkDistance, Measure.LENGTH)
        .let("a", "Anchor distance", anchorDistance, Measure.LENGTH)
        .put(ResultKeys.FORCE, "Actuating force", actuation, "F");
    explainShoe(sheet, 1, shoes.get(0), actuation, "R_1 = F * (c + l) / (l - e_1)");
    sheet.put(LINK_FORCE, "Link force", actuation * (shoes.get(0).resultant - 1), "F_l = R_1 - F");
    explainShoe(
        sheet, 2, shoes.get(1), actuation, "R_2 = (F_l * (a + l) + F * (a - c)) / (a - e_2)");
    Loading unit = loading(mu);
    sheet
        .put(ResultKeys.TORQUE, "Torque", actuation * unit.torque(), "T = T_1 + T_2")
        .put(ResultKeys.MAX_PRESSURE, "Peak pressure", actuation * unit.peakPressure(), "p_max")
        .put(
            ANCHOR_FORCE, "Anchor force", actuation * unit.torque() / anchorDistance, "F_a = T / a")
        .put(BRAKE_FACTOR, "Brake factor", unit.torque() / radius, "C = T / (r * F)");
    Statics backwards = reversed().orElseThrow();
    if (backwards.selfLocks(mu)) {
      sheet
          .out()
          .add(
              Finding.warning(
                  "self-locking-reversed",
                  "The device self-locks if the shaft turns backwards, at friction {}.",
                  mu));
    } else {
      sheet.put(
          BRAKE_FACTOR_REVERSED,
          "Brake factor in reverse",
          backwards.loading(mu).torque() / radius,
          "C_r");
    }
    sheet
        .out()
        .assume(
            "Shoes and drum are rigid. The pressure follows a sine, and the lining lifts off where that would be a tension.")
        .assume(
            "Cylinder, link and anchor push parallel to the centre line of the linings, and the shoes slide on them without friction.")
        .assume(
            "A given peak pressure is that of the shoe with the higher pressure. Return springs are left out.");
  }

  private void explainShoe(Worksheet sheet, int n, Shoe shoe, double actuation, String resultant) {
    String of = n == 1 ? ", primary shoe" : ", secondary shoe";
    UnaryOperator<String> own = formula -> formula.replace("#", Integer.toString(n));
    sheet
        .put(
            "contact-angle-" + n,
            "Arc in contact" + of,
            shoe.lining.contact(),
            Measure.ANGLE,
            "beta_" + n)
        .put(
            "pressure-centre-" + n,
            "Radius of the centre of pressure" + of,
            radius * shoe.lining.pressureCentre(),
            Measure.LENGTH,
            "r_" + n)
        .put(
            "eccentricity-" + n,
            "Arm of the drum's force" + of,
            eccentricity(shoe.lining),
            Measure.LENGTH,
            own.apply("e_# = r_# * mu / sqrt(1 + mu^2)"))
        .put(
            "resultant-" + n,
            "Force of the drum" + of,
            actuation * shoe.resultant,
            Measure.FORCE,
            resultant)
        .put(
            ResultKeys.TORQUE.ofPart(n),
            "Torque" + of,
            actuation * torque(shoe),
            own.apply("T_# = R_# * e_#"))
        .let(
            "k_" + n,
            "Peak pressure over R / (b r)" + of,
            shoe.lining.peakPressure(),
            Measure.NUMBER)
        .put(
            ResultKeys.MAX_PRESSURE.ofPart(n),
            "Peak pressure" + of,
            actuation * pressure(shoe),
            own.apply("p_# = k_# * R_# / (b * r)"));
  }

  @Override
  public List<Check> layout(double mu, Walls walls) {
    return List.of(
        Check.atMost(
            "shoe-ends",
            "Distance of cylinder, link and anchor",
            Measure.LENGTH.of(Math.max(forceDistance, Math.max(linkDistance, anchorDistance))),
            OptionalDouble.of(radius - walls.lining()),
            Phrase.of("inside the lining")));
  }

  private DrumRim rim() {
    return new DrumRim(true, radius, width, primaryWrap + secondaryWrap);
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
