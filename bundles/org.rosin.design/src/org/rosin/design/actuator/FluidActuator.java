package org.rosin.design.actuator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;
import org.rosin.design.Optionals;
import org.rosin.mechanics.actuator.Piston;
import org.rosin.mechanics.actuator.ProportioningValve;
import org.rosin.mechanics.actuator.Rigging;
import org.rosin.model.actuator.Actuator;
import org.rosin.model.actuator.ActuatorKind;
import org.rosin.model.device.Axial;
import org.rosin.model.device.Device;

/**
 * Pistons under the pressure of a fluid or of air, which act directly or through rigging.
 *
 * @param supply the pressure before the valve
 * @param rigging empty if the pistons act directly
 * @param travel at the lining; NaN if it is not given
 * @param stroke that a cylinder with rigging has
 */
public record FluidActuator(
    double supply,
    Optional<PedalSupply> pedal,
    ProportioningValve valve,
    Piston piston,
    Optional<Rigging> rigging,
    double travel,
    OptionalDouble stroke,
    OptionalDouble ratedPressure)
    implements ActuatorData {

  static FluidActuator of(Actuator given, Device device) {
    boolean direct = given.getKind() == ActuatorKind.HYDRAULIC;
    Optional<PedalSupply> pedal =
        given.isSetPedalForce() ? Optional.of(PedalSupply.of(given)) : Optional.empty();
    return new FluidActuator(
        pedal.map(PedalSupply::pressure).orElse(given.getPressure()),
        pedal,
        direct && given.isSetValveKnee()
            ? new ProportioningValve(given.getValveKnee(), given.getValveSlope())
            : ProportioningValve.NONE,
        new Piston(
            area(given, device, direct),
            given.getPistonEfficiency(),
            given.getThresholdPressure(),
            direct ? given.getCompliance() : 0),
        direct
            ? Optional.empty()
            : Optional.of(
                new Rigging(
                    given.getReturnSpring(),
                    given.getLinkageRatio(),
                    given.getRiggingSpring(),
                    given.getRiggingRatio(),
                    given.getLinkageEfficiency(),
                    given.getSharedBy())),
        given.isSetTravel() ? given.getTravel() : Double.NaN,
        Optionals.of(!direct && given.isSetStroke(), given.getStroke()),
        Optionals.of(given.isSetRatedPressure(), given.getRatedPressure()));
  }

  /** Pistons with no losses and no limits, as the inputs of a disc or cone describe them. */
  public static FluidActuator plain(double area, double pressure) {
    return new FluidActuator(
        pressure,
        Optional.empty(),
        ProportioningValve.NONE,
        new Piston(area, 1, 0, 0),
        Optional.empty(),
        Double.NaN,
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }

  private static double area(Actuator given, Device device, boolean direct) {
    Optional<Axial> own =
        device instanceof Axial axial && axial.isSetPistonDiameter()
            ? Optional.of(axial)
            : Optional.empty();
    if (Stream.of(own.isPresent(), given.isSetPistonDiameter(), given.isSetPistonArea())
            .filter(set -> set)
            .count()
        != 1) {
      throw new InputException(
          "actuator.piston-diameter",
          "give exactly one of {}actuator.piston-diameter and actuator.piston-area.",
          device instanceof Axial ? "piston-diameter, " : "");
    }
    if (own.isPresent() && own.get().isSetPistons() && direct && given.isSetPistons()) {
      throw new InputException(
          "actuator.pistons", "give only one of pistons and actuator.pistons.");
    }
    double diameter = own.map(Axial::getPistonDiameter).orElse(given.getPistonDiameter());
    double one =
        given.isSetPistonArea() ? given.getPistonArea() : Math.PI * diameter * diameter / 4;
    if (own.isPresent() && own.get().isSetPistons()) {
      return one * own.get().getPistons();
    }
    return direct ? one * pistonsOnOneSide(given) : one;
  }

  private static int pistonsOnOneSide(Actuator given) {
    if (given.isOpposed() && given.getPistons() % 2 != 0) {
      throw new InputException(
          "actuator.pistons",
          "must be even, because the pistons are opposed. Count those of both sides.");
    }
    return given.isOpposed() ? given.getPistons() / 2 : given.getPistons();
  }

  /**
   * The same pistons and levers under a pressure from elsewhere, with no pedal or valve before
   * them.
   */
  public FluidActuator suppliedWith(double pressure) {
    return new FluidActuator(
        pressure,
        Optional.empty(),
        ProportioningValve.NONE,
        piston,
        rigging,
        travel,
        stroke,
        ratedPressure);
  }

  /** The pressure at the pistons. */
  public double pressure() {
    return valve.outlet(supply);
  }

  @Override
  public double force() {
    return forceAt(pressure());
  }

  public double forceAt(double pressure) {
    return rigging.orElse(Rigging.DIRECT).force(piston.force(pressure));
  }

  /** The fluid that the pistons take at a pressure; NaN if the travel is not given. */
  public double volumeAt(double pressure) {
    return piston.volume(pistonStroke(), pressure);
  }

  private double pistonStroke() {
    return rigging.orElse(Rigging.DIRECT).stroke(travel);
  }

  @Override
  public void explain(ResultBuilder out) {
    var sheet = new Worksheet(out).let("p_m", "Supply pressure", supply, Measure.PRESSURE);
    pedal.ifPresent(source -> source.explain(sheet));
    valve.explain(sheet, supply, "line-pressure", "Line pressure");
    sheet
        .let("p_0", "Threshold pressure", piston.threshold(), Measure.PRESSURE)
        .let("A_p", "Piston area", piston.area(), Measure.AREA)
        .let("eta_c", "Piston efficiency", piston.efficiency(), Measure.NUMBER)
        .put(
            "piston-force",
            "Piston force",
            piston.force(pressure()),
            Measure.FORCE,
            "F_i = (p_l - p_0) * A_p * eta_c");
    rigging.ifPresent(levers -> levers.explain(sheet, piston.force(pressure())));
    if (piston.efficiency() == 1
        && piston.threshold() == 0
        && rigging.map(Rigging::efficiency).orElse(1.0) == 1) {
      out.assume("The pistons and levers have no friction and no threshold pressure.");
    }
    travels().forEach(one -> one.open().ifPresent(out::add));
    if (!Double.isNaN(travel)) {
      explainTravel(sheet);
    }
  }

  private void explainTravel(Worksheet sheet) {
    double volume = volumeAt(pressure());
    sheet
        .let("s_p", "Piston stroke", pistonStroke(), Measure.LENGTH)
        .let("C_v", "Fluid per pressure", piston.compliance(), Measure.COMPLIANCE)
        .put(
            "fluid-volume",
            "Fluid or air taken",
            volume,
            Measure.VOLUME,
            "V_f = A_p * s_p + C_v * p_l");
    pedal.ifPresent(
        source ->
            sheet
                .let("n_b", "Brakes on the circuit", source.brakes(), Measure.COUNT)
                .put(
                    "pedal-travel",
                    "Pedal travel",
                    source.pedal().ratio() * source.travel(volume).used(),
                    Measure.LENGTH,
                    "s_f = 4 * i_p * n_b * V_f / (pi * d_m^2)"));
    if (pedal.filter(source -> source.master().share() < 1).isPresent()) {
      sheet
          .out()
          .assume("For the pedal travel, the other master cylinder moves as far as this one.");
    }
    if (rigging.isEmpty() && piston.compliance() == 0) {
      sheet.out().assume("The hoses and the caliper do not swell under pressure.");
    }
  }

  private List<Travel> travels() {
    return Stream.concat(
            pedal.map(source -> source.travel(volumeAt(pressure()))).stream(),
            rigging
                .map(levers -> new Travel(pistonStroke(), stroke, "the stroke of the actuator"))
                .stream())
        .toList();
  }

  @Override
  public List<Check> checks() {
    Check pressure =
        Check.atMost(
            "actuator-pressure",
            "Pressure in the actuator",
            Measure.PRESSURE.of(pressure()),
            ratedPressure,
            Phrase.of(
                ratedPressure.isPresent()
                    ? "against the rated pressure of the actuator"
                    : "the rated pressure of the actuator is not given"));
    return Stream.concat(Stream.of(pressure), travels().stream().map(Travel::check)).toList();
  }

  @Override
  public List<ActuatorSchematic.Stage> stages() {
    var stages =
        new ArrayList<>(
            pedal
                .map(PedalSupply::stages)
                .orElse(
                    List.of(
                        ActuatorSymbol.SUPPLY.stage(
                            "pressure", "Supply", Phrase.of("{}", Measure.PRESSURE.of(supply))))));
    if (Double.isFinite(valve.knee())) {
      stages.add(
          ActuatorSymbol.VALVE.stage(
              "valve-knee", "Valve", Phrase.of("{}", Measure.PRESSURE.of(pressure()))));
    }
    stages.add(
        ActuatorSymbol.PISTON.stage(
            "piston-diameter",
            rigging.isPresent() ? "Cylinder" : "Pistons",
            Phrase.of("{}", Measure.AREA.of(piston.area())),
            Phrase.of("{}", Measure.FORCE.of(piston.force(pressure())))));
    rigging.ifPresent(levers -> stages.addAll(ActuatorSymbol.stages(levers)));
    return stages;
  }
}
