package org.rosin.selection;

import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignEdits;
import org.rosin.design.duty.DutyPlan;
import org.rosin.design.standard.ThrusterBrakeSize;
import org.rosin.design.template.Template;
import org.rosin.model.design.Design;
import org.rosin.model.device.ShortShoe;
import org.rosin.model.duty.Cooling;
import org.rosin.model.machine.Machine;
import org.rosin.model.machine.Service;
import org.rosin.model.rated.RatedUnit;

/** The drum brakes of DIN 15435 with their thrusters, as candidates. */
public final class StandardSizes {
  /** The lowest setting of a spring, as a share of the highest. The figure is Rosin's own. */
  private static final double LOWEST_SETTING = 0.5;

  static final String REMARK =
      String.join(
          " ", ThrusterBrakeSize.SOURCE, ThrusterBrakeSize.RECALLED, ThrusterBrakeSize.ASSUMED);

  private static final String TEMPLATE = "thruster-brake";

  private StandardSizes() {}

  /** Whether they are what a selection tries for this design, unless the user chooses otherwise. */
  public static boolean suit(Design design) {
    return isBrake(design) && (ThrusterBrakeSize.isKindOf(design) || !DesignEdits.isLined(design));
  }

  private static boolean isBrake(Design design) {
    return design.getMachine() != null && design.getMachine().getService() == Service.BRAKE;
  }

  /**
   * All sizes. A thruster brake keeps its materials, and any other design gets those of the
   * template.
   *
   * @throws InputException if the design is a clutch
   */
  public static Candidates of(Design design) {
    if (!isBrake(design)) {
      throw new InputException(
          "machine.service",
          "the standard sizes are brakes. For a clutch, try linings or a maker's catalogue.");
    }
    boolean keeps =
        ThrusterBrakeSize.isKindOf(design)
            && design.getLining() != null
            && design.getRotor() != null;
    Design model = keeps ? EcoreUtil.copy(design) : Template.named(TEMPLATE).create();
    double delay = model.getMachine().getDelay();
    double riseTime = model.getMachine().getRiseTime();
    ResultBuilder notes =
        Result.builder()
            .assume(ThrusterBrakeSize.SOURCE)
            .assume(ThrusterBrakeSize.RECALLED)
            .assume(ThrusterBrakeSize.ASSUMED)
            .assume(
                "A spring may be set from {} to 100 % of the catalogue's torque, which holds at a friction of {}. Rosin tries a few settings, and lists the best.",
                Measure.PERCENT.of(LOWEST_SETTING), ThrusterBrakeSize.CATALOGUE_MU)
            .assume(
                "Every size has the lining \"{}\" on a drum of \"{}\". A typed hub, fins and cooling areas are scaled with the diameter.",
                model.getLining().getName(),
                model.getRotor().getName());
    if (!keeps) {
      notes.assume(
          "A thruster brake is taken to need a delay of {}, and a build-up of {}. {}",
          Measure.TIME.of(delay),
          Measure.TIME.of(riseTime),
          design.getDevice() instanceof RatedUnit
              ? "They add to the machine's times."
              : "Longer times of the machine stay.");
    }
    return new Candidates(
        ThrusterBrakeSize.all().stream()
            .map(
                size -> {
                  double highest = size.highestTorque();
                  return new Candidate(
                      Phrase.of("Drum {}", size.name()),
                      size.drum().diameter(),
                      Optional.of(
                          new Candidate.Setting(LOWEST_SETTING * highest, highest, highest)),
                      (changed, torque) -> put(size, torque, model, changed));
                })
            .toList(),
        notes.build(),
        Order.SIZE,
        REMARK);
  }

  private static void put(ThrusterBrakeSize size, double torque, Design shared, Design design) {
    Design model = Selection.copy(shared);
    boolean bought = design.getDevice() instanceof RatedUnit;
    var drum = (ShortShoe) model.getDevice();
    design.setDevice(null);
    design.setActuator(null);
    design.setLining(model.getLining());
    design.setRotor(model.getRotor());
    DesignEdits.apply(design, size.inputs(torque));
    ((ShortShoe) design.getDevice()).setMu(drum.getMu());
    // The times of a bought unit go with it, and the machine's are then those of its control alone.
    // With any other device, the machine's times already contain those of a brake.
    Machine machine = design.getMachine();
    DoubleBinaryOperator combined = bought ? Double::sum : Math::max;
    machine.setDelay(combined.applyAsDouble(machine.getDelay(), model.getMachine().getDelay()));
    machine.setRiseTime(
        combined.applyAsDouble(machine.getRiseTime(), model.getMachine().getRiseTime()));
    Cooling cooling = model.getCooling();
    if (cooling != null) {
      Scaling.similar(cooling, size.drum().diameter() / 2 / drum.getRadius());
      cooling.setAmbient(
          Objects.requireNonNullElseGet(design.getCooling(), DutyPlan::defaultCooling)
              .getAmbient());
      design.setCooling(cooling);
    }
  }
}
