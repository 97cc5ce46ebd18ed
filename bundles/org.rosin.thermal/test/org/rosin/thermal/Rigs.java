package org.rosin.thermal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.rosin.core.Progress;
import org.rosin.mechanics.PiecewiseLinear;
import org.rosin.mechanics.device.Contact;
import org.rosin.mechanics.device.DiscStatics;
import org.rosin.mechanics.device.Pad;
import org.rosin.mechanics.device.Statics;
import org.rosin.mechanics.device.Walls;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.mechanics.drive.Load;
import org.rosin.mechanics.drive.Shaft;

/** A solid disc with two full rings of lining, and ways to vary it. */
final class Rigs {
  static final Solid IRON = new Solid(54, 7200, 460);
  static final Solid PAD = new Solid(1.2, 2600, 1450);
  static final double AMBIENT = 20;
  static final double MU = 0.4;
  static final double SWEPT = 2 * Math.PI * (0.15 * 0.15 - 0.1 * 0.1);

  /** The torque at the design friction: 2 faces, 5 kN, a friction radius of 125 mm. */
  static final double TORQUE = 2 * MU * 5000 * 0.125;

  DriveTrain train = brake(50, 0);
  Statics statics = new DiscStatics(new Pad(true, false, 0.1, 0.15, 2 * Math.PI), 2);
  double actuation = 5000;
  double depth = 0.01;
  double liningThickness = 0.01;
  Solid metal = IRON;
  Optional<Solid> lining = Optional.empty();
  FrictionLaw friction = FrictionLaw.constant(MU);
  double conductance;
  double emissivity;

  static DriveTrain brake(double inertia, double weight) {
    var shaft = new Shaft("brake", inertia, List.of(new Load.Weight(weight)), List.of());
    return new DriveTrain(Optional.of(shaft), Optional.empty(), 100, 0, 0, OptionalDouble.empty());
  }

  static Schedule once(Action action) {
    return new Schedule(List.of(Schedule.Step.once(action)), OptionalInt.of(1), AMBIENT);
  }

  static Schedule.Step every(double period, int repeats, Action action) {
    return new Schedule.Step(action, repeats, OptionalDouble.of(period), OptionalDouble.empty(), 0);
  }

  static Schedule counted(Schedule.Step... steps) {
    return new Schedule(List.of(steps), OptionalInt.of(1), AMBIENT);
  }

  /** Friction that goes linearly from the design value at 20 °C to {@code hot} at 520 °C. */
  Rigs fadingTo(double hot) {
    var curve = new PiecewiseLinear(new double[] {20, 520}, new double[] {MU, hot});
    friction = new FrictionLaw(MU, Optional.of(curve), Optional.empty(), Optional.empty());
    return this;
  }

  Rig rig() {
    Contact contact = statics.contact(new Walls(2 * depth, liningThickness, 0)).orElseThrow();
    var film = new Convection.Typed(conductance, conductance, 100, OptionalDouble.of(1));
    return new Rig(
        train,
        statics,
        actuation,
        friction,
        new FrictionPair(contact, metal, lining),
        new Surroundings(AMBIENT, film, emissivity, 0));
  }

  DutyResult run(Schedule schedule) {
    return Simulation.run(rig(), schedule, Progress.NONE);
  }
}
