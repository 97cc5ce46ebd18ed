package org.rosin.mechanics.device;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rosin.core.Phrase;
import org.rosin.core.result.Equation;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;
import org.rosin.mechanics.ResultKeys;

/**
 * A band brake, plain or lined with blocks. The tensions of a plain band follow the capstan
 * (Euler-Eytelwein) equation, as in Shigley's Mechanical Engineering Design. The actuation is the
 * lever force, or the tight tension where there is no lever. An unknown width is NaN.
 *
 * @param blocks 0 for a plain band
 * @param wrap the whole arc of contact, of all blocks together
 */
public record BandStatics(
    double radius, double width, double wrap, int blocks, Lever lever, Strip strip)
    implements Statics {

  /** Arms from the pivot: force * forceArm = slack * slackArm - tight * tightArm. */
  public record Lever(double forceArm, double slackArm, double tightArm) {
    /** Whether the arms determine a force. */
    public boolean present() {
      return forceArm > 0 && (slackArm != 0 || tightArm != 0);
    }
  }

  /** The steel of the band. An unknown thickness is NaN. */
  public record Strip(double thickness, OptionalDouble allowableStress) {}

  /** The slack tension divided by the tight tension. */
  public double tensionRatio(double mu) {
    if (blocks == 0) {
      return Math.exp(-mu * wrap);
    }
    double wedge = mu * Math.tan(wrap / blocks / 2);
    return Math.pow(Math.max(0, 1 - wedge) / (1 + wedge), blocks);
  }

  /** The tight tension for an actuation of 1. */
  public double tightTension(double mu) {
    return lever.present()
        ? lever.forceArm / (tensionRatio(mu) * lever.slackArm - lever.tightArm)
        : 1;
  }

  @Override
  public Loading loading(double mu) {
    double tight = tightTension(mu);
    return new Loading(
        lever.present() ? 1 : Double.NaN,
        tight * (1 - tensionRatio(mu)) * radius,
        tight / (width * radius));
  }

  @Override
  public double actuation(Given given, double mu) {
    return given.kind() == Given.Kind.TIGHT_TENSION
        ? given.value() / tightTension(mu)
        : Statics.super.actuation(given, mu);
  }

  @Override
  public OptionalDouble selfEnergising(double mu) {
    double slack = tensionRatio(mu) * lever.slackArm;
    double resisting = Math.max(0, slack) + Math.max(0, -lever.tightArm);
    double helping = Math.max(0, -slack) + Math.max(0, lever.tightArm);
    // Kept finite for a band that nothing resists.
    return OptionalDouble.of(helping == 0 ? 0 : helping / Math.max(resisting, 1e-6 * helping));
  }

  @Override
  public Equation selfEnergisingEquation(double mu) {
    String helping = (lever.tightArm > 0 ? "a_1" : "0") + (lever.slackArm < 0 ? " - a_2 * q" : "");
    String resisting =
        (lever.slackArm > 0 ? "a_2 * q" : "0") + (lever.tightArm < 0 ? " - a_1" : "");
    return Equation.of("k = (" + helping + ") / (" + resisting + ")")
        .where("a_1", "Arm of the tight end", lever.tightArm, Measure.LENGTH)
        .where("a_2", "Arm of the slack end", lever.slackArm, Measure.LENGTH)
        .where("q", "Slack over tight tension", tensionRatio(mu), Measure.NUMBER);
  }

  /** The ends change places, which is the same as swapping the arms and their signs. */
  @Override
  public Optional<Statics> reversed() {
    var swapped = new Lever(lever.forceArm, -lever.tightArm, -lever.slackArm);
    return lever.present()
        ? Optional.of(new BandStatics(radius, width, wrap, blocks, swapped, strip))
        : Optional.empty();
  }

  @Override
  public List<Double> shoeFactors(double mu) {
    return lever.present() ? List.of(loading(mu).torque() / radius) : List.of();
  }

  /** The whole arc is taken to wear as much as the tight end, which overstates the travel. */
  @Override
  public OptionalDouble travel(double mu) {
    return lever.present() && lever.slackArm > lever.tightArm
        ? OptionalDouble.of(wrap * lever.forceArm / (lever.slackArm - lever.tightArm))
        : OptionalDouble.empty();
  }

  @Override
  public void explain(Worksheet sheet, double mu, double actuation) {
    double tight = actuation * tightTension(mu);
    String ratio =
        blocks == 0 ? "exp(mu * w)" : "((1 + mu * tan(beta / 2)) / (1 - mu * tan(beta / 2)))^n";
    sheet
        .let("r", "Drum radius", radius, Measure.LENGTH)
        .let("b", "Band width", width, Measure.LENGTH)
        .let("w", "Wrap angle", wrap, Measure.ANGLE)
        .let("n", "Blocks", blocks, Measure.COUNT)
        .let("beta", "Angle of one block", wrap / Math.max(1, blocks), Measure.ANGLE)
        .let("s", "Band thickness", strip.thickness, Measure.LENGTH)
        .let("l", "Force arm", lever.forceArm, Measure.LENGTH)
        .let("a_1", "Arm of the tight end", lever.tightArm, Measure.LENGTH)
        .let("a_2", "Arm of the slack end", lever.slackArm, Measure.LENGTH)
        .put(ResultKeys.TIGHT_TENSION, "Tight tension", tight, "P_1")
        .put(
            ResultKeys.SLACK_TENSION,
            "Slack tension",
            tight * tensionRatio(mu),
            "P_2 = P_1 / " + ratio)
        .put(ResultKeys.TORQUE, "Torque", actuation * loading(mu).torque(), "T = (P_1 - P_2) * r")
        .out()
        .assume("The band is fully flexible, and its tension acts at the drum radius.");
    if (lever.present()) {
      sheet
          .put(ResultKeys.FORCE, "Actuating force", actuation, "F = (P_2 * a_2 - P_1 * a_1) / l")
          .put(
              "shoe-factor",
              "Band factor",
              shoeFactors(mu).get(0),
              Measure.NUMBER,
              "C = T / (r * F)");
    }
    if (!Double.isNaN(width)) {
      sheet.put(
          ResultKeys.MAX_PRESSURE,
          "Peak pressure",
          tight / (width * radius),
          "p_max = P_1 / (b * r)");
    }
    if (!Double.isNaN(strip.thickness)) {
      sheet.put(
          "band-stress",
          "Band stress",
          stress(mu, actuation),
          Measure.PRESSURE,
          "sigma = P_1 / (b * s)");
    }
  }

  private double stress(double mu, double actuation) {
    return actuation * tightTension(mu) / (width * strip.thickness);
  }

  @Override
  public List<StrengthCheck> strength(double mu, double actuation) {
    double stress = stress(mu, actuation);
    return List.of(
        StrengthCheck.atMost(
            "band-stress",
            "Band stress",
            Measure.PRESSURE.of(stress),
            Double.isNaN(stress) ? OptionalDouble.empty() : strip.allowableStress,
            Double.isNaN(strip.thickness) ? "band-thickness" : "allowable-band-stress",
            Phrase.of(
                "tight tension over the full section, at friction {}, against the allowable stress of the band",
                mu)));
  }

  @Override
  public Body body(Walls walls) {
    return new DrumRim(false, radius, width, wrap).body(walls);
  }

  @Override
  public Optional<Contact> contact(Walls walls) {
    return new DrumRim(false, radius, width, wrap).contact(walls);
  }
}
