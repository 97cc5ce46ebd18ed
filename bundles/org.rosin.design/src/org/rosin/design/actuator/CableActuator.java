package org.rosin.design.actuator;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;
import org.rosin.design.Optionals;
import org.rosin.mechanics.actuator.Rigging;
import org.rosin.model.actuator.Actuator;

/**
 * A hand lever that pulls a cable, which pulls a lever at the brake.
 *
 * @param pull of the cable at the hand lever
 * @param leverRatio that pull over the hand force
 * @param travel at the lining; NaN if it is not given
 * @param stroke that the hand lever has
 */
public record CableActuator(
    double pull,
    double leverRatio,
    double efficiency,
    Rigging rigging,
    double travel,
    OptionalDouble stroke,
    OptionalDouble allowablePull)
    implements ActuatorData {

  static CableActuator of(Actuator given) {
    return new CableActuator(
        given.getLeverForce() * given.getLeverRatio(),
        given.getLeverRatio(),
        given.getCableEfficiency(),
        new Rigging(
            given.getReturnSpring(),
            given.getLinkageRatio(),
            0,
            1,
            given.getLinkageEfficiency(),
            1),
        given.isSetTravel() ? given.getTravel() : Double.NaN,
        Optionals.of(given.isSetStroke(), given.getStroke()),
        Optionals.of(given.isSetAllowableTension(), given.getAllowableTension()));
  }

  /** The same cable and brake lever behind another hand lever. */
  public CableActuator pulledWith(double otherPull, double otherRatio) {
    return new CableActuator(
        otherPull, otherRatio, efficiency, rigging, travel, stroke, allowablePull);
  }

  @Override
  public double force() {
    return forceAt(pull);
  }

  public double forceAt(double cablePull) {
    return rigging.force(cablePull * efficiency);
  }

  /** How far the cable moves; NaN if the travel is not given. */
  public double cableTravel() {
    return rigging.stroke(travel);
  }

  private Travel leverTravel() {
    return new Travel(leverRatio * cableTravel(), stroke, "the stroke of the actuator");
  }

  @Override
  public void explain(ResultBuilder out) {
    var sheet =
        new Worksheet(out)
            .let("F_h", "Hand force", pull / leverRatio, Measure.FORCE)
            .let("i_h", "Lever ratio", leverRatio, Measure.NUMBER)
            .let("eta_c", "Cable efficiency", efficiency, Measure.NUMBER)
            .put(
                "cable-tension",
                "Cable pull at the hand lever",
                pull,
                Measure.FORCE,
                "F_c = F_h * i_h")
            .put(
                "cable-force",
                "Cable pull at the brake",
                pull * efficiency,
                Measure.FORCE,
                "F_i = F_c * eta_c");
    rigging.explain(sheet, pull * efficiency);
    if (efficiency == 1 && rigging.efficiency() == 1) {
      out.assume("The cable and the levers have no friction.");
    }
    leverTravel().open().ifPresent(out::add);
    if (!Double.isNaN(travel)) {
      sheet
          .let("s_l", "Travel at the lining", travel, Measure.LENGTH)
          .put(
              "pedal-travel",
              "Travel of the hand lever",
              leverTravel().used(),
              Measure.LENGTH,
              "s_h = s_l * i_1 * i_h");
      out.assume("The cable does not stretch.");
    }
  }

  @Override
  public List<Check> checks() {
    return List.of(
        Check.atMost(
            "cable-tension",
            "Cable pull",
            Measure.FORCE.of(pull),
            allowablePull,
            Phrase.of(
                allowablePull.isPresent()
                    ? "against the allowable tension of the cable"
                    : "the allowable tension of the cable is not given")),
        leverTravel().check());
  }

  @Override
  public List<ActuatorSchematic.Stage> stages() {
    var stages = new ArrayList<ActuatorSchematic.Stage>();
    stages.add(
        ActuatorSymbol.PEDAL.stage(
            "lever-force",
            "Hand lever",
            Phrase.of("{}", Measure.FORCE.of(pull / leverRatio)),
            Phrase.of("ratio {}", leverRatio)));
    stages.add(
        ActuatorSymbol.CABLE.stage(
            "cable-efficiency", "Cable", Phrase.of("{}", Measure.FORCE.of(pull * efficiency))));
    stages.addAll(ActuatorSymbol.stages(rigging));
    return stages;
  }
}
