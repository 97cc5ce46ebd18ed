package org.rosin.design.actuator;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.rosin.core.Phrase;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;
import org.rosin.design.Optionals;
import org.rosin.mechanics.actuator.MasterCylinder;
import org.rosin.mechanics.actuator.Pedal;
import org.rosin.model.actuator.Actuator;

/**
 * A pedal and a master cylinder as the source of the pressure.
 *
 * @param brakes the number of equal devices that the cylinder fills
 */
public record PedalSupply(
    double force, Pedal pedal, MasterCylinder master, int brakes, OptionalDouble stroke) {
  static PedalSupply of(Actuator given) {
    return new PedalSupply(
        given.getPedalForce(),
        new Pedal(
            given.getPedalRatio(),
            given.getPedalEfficiency(),
            given.getBoost(),
            given.isSetBoosterKnee() ? given.getBoosterKnee() : Double.POSITIVE_INFINITY),
        new MasterCylinder(given.getMasterDiameter(), given.getBias()),
        given.getBrakes(),
        Optionals.of(given.isSetMasterStroke(), given.getMasterStroke()));
  }

  double pressure() {
    return master.pressure(pedal.rodForce(force));
  }

  /** Writes the pressure as {@code p_m}. */
  void explain(Worksheet sheet) {
    pedal.explain(sheet, force);
    master.explain(
        sheet, pedal.rodForce(force), "master-pressure", "Pressure of the master cylinder", "p_m");
    if (pedal.boost() > 1 && Double.isInfinite(pedal.knee())) {
      sheet.out().assume("The booster has no knee, so all of the pedal force is boosted.");
    }
  }

  /** The stroke of the master cylinder when each device takes this volume. */
  Travel travel(double volume) {
    return new Travel(master.stroke(brakes * volume), stroke, "the stroke of the master cylinder");
  }

  List<ActuatorSchematic.Stage> stages() {
    var stages = new ArrayList<ActuatorSchematic.Stage>();
    stages.add(
        ActuatorSymbol.PEDAL.stage(
            "pedal-force",
            "Pedal",
            Phrase.of("{}", Measure.FORCE.of(force)),
            Phrase.of("ratio {}", pedal.ratio())));
    if (pedal.boost() > 1) {
      stages.add(
          ActuatorSymbol.BOOSTER.stage("boost", "Booster", Phrase.of("boost {}", pedal.boost())));
    }
    if (master.share() < 1) {
      stages.add(
          ActuatorSymbol.BAR.stage(
              "bias", "Balance bar", Phrase.of("{}", Measure.PERCENT.of(master.share()))));
    }
    stages.add(
        ActuatorSymbol.MASTER.stage(
            "master-diameter",
            "Master cylinder",
            Phrase.of("bore {}", Measure.LENGTH.of(master.diameter())),
            Phrase.of("{}", Measure.PRESSURE.of(pressure()))));
    return stages;
  }
}
