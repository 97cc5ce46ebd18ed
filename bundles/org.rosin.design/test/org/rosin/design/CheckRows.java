package org.rosin.design;

import static java.lang.Math.PI;
import static java.lang.Math.atan;
import static java.lang.Math.exp;
import static java.lang.Math.tan;
import static org.rosin.design.CheckRow.check;
import static org.rosin.design.Samples.AREA;
import static org.rosin.design.Samples.BAND;
import static org.rosin.design.Samples.BRAKE;
import static org.rosin.design.Samples.BRAKE_ENERGY;
import static org.rosin.design.Samples.BRAKE_INERTIA;
import static org.rosin.design.Samples.CAPACITY;
import static org.rosin.design.Samples.CAR;
import static org.rosin.design.Samples.CAR_INERTIA;
import static org.rosin.design.Samples.CLUTCH;
import static org.rosin.design.Samples.CLUTCH_INERTIA;
import static org.rosin.design.Samples.CONE;
import static org.rosin.design.Samples.DRAG;
import static org.rosin.design.Samples.ENGINE;
import static org.rosin.design.Samples.ENGINE_CURVE;
import static org.rosin.design.Samples.FADE;
import static org.rosin.design.Samples.FLYWHEEL;
import static org.rosin.design.Samples.G;
import static org.rosin.design.Samples.HOIST;
import static org.rosin.design.Samples.HOIST_INERTIA;
import static org.rosin.design.Samples.JAWS;
import static org.rosin.design.Samples.OIL;
import static org.rosin.design.Samples.PRESSURE;
import static org.rosin.design.Samples.PULL;
import static org.rosin.design.Samples.SHOES;
import static org.rosin.design.Samples.STOP;
import static org.rosin.design.Samples.WEARS;
import static org.rosin.design.Samples.WEAR_RATE;
import static org.rosin.design.Samples.WEIGHT;
import static org.rosin.design.Samples.WET;

import java.util.List;

/** Every check of a design, with its value and limit worked by hand. */
final class CheckRows {
  private static final String LOW = "lowest friction";
  private static final String HIGH = "highest friction";
  private static final String EVERY = "every case";
  private static final String FADED = LOW + ", faded in \"Drag\"";
  private static final String HOT_DRAG = HIGH + ", \"Drag\"";

  /** The hoist's speed after a delay of 0.1 s. */
  private static final double FALLEN = 50 + 0.1 * PULL / HOIST_INERTIA;

  /** In the drag at the highest friction; the profile across the metal is then a parabola. */
  private static final double DRAG_RISE = 750 * 100 * 6 / CAPACITY;

  private static final double DRAG_GRADIENT = 750 * 100 / AREA * 0.005 / (3 * 50);

  /** Under uniform pressure: the friction radius over 150 mm, and the rim's flux over the mean. */
  private static final double NEW_RADIUS = 2.0 / 3 * (0.008 - 0.001) / 0.03 / 0.15;

  private static final double NEW_PEAK = 0.2 / (0.15 * NEW_RADIUS);

  private static final double STOP_WEAR = WEAR_RATE * BRAKE_ENERGY / AREA;

  static final List<CheckRow> ALL =
      List.of(
          check("torque", HOIST + "requirements.max-time=0.5")
              .is(450, 1.5 * (PULL + HOIST_INERTIA * 50 / 0.5))
              .in(LOW)
              .failsWith("force=3500"),
          check("torque", CAR + "requirements.max-distance=80")
              .is(450, 1.5 * CAR_INERTIA * 2.5 / 0.25)
              .failsWith("requirements.max-distance=60"),
          check("torque", CAR + "requirements.min-deceleration=2")
              .is(450, 1.5 * CAR_INERTIA * 2 / 0.25)
              .failsWith("requirements.min-deceleration=3"),
          check("torque", BAND + FLYWHEEL + "requirements.reversible=true force=150")
              .is(750 * (1 - exp(-0.3 * PI)) * 0.2, 75)
              .in(LOW + ", in reverse")
              .failsWith("force=100"),
          check("torque", HOIST + "machine.loads.1.lowering=false")
              .is(450, 1.5 * PULL)
              .in(LOW + ", going down")
              .failsWith("force=2900"),
          check("torque", BRAKE + "mu=0.48")
              .is(450, 75)
              .failsWith("requirements.required-torque=310"),
          check("torque", BRAKE + "mu=0.32")
              .is(0.8 * 450, 75)
              .failsWith("requirements.required-torque=250"),
          check("torque", JAWS).is(400, 300).in("rated torque").failsWith("torque=290"),
          check("holding-torque", HOIST + "lining.mu-static=0.25 requirements.holding-factor=1.8")
              .is(375, 1.8 * WEIGHT)
              .failsWith("lining.mu-static=0.23"),
          check("holding-torque", HOIST)
              .is(450, 1.5 * WEIGHT)
              .in(LOW + ", at rest")
              .failsWith("force=3200"),
          check("locked-torque", CLUTCH + ENGINE_CURVE)
              .is(450, 1.5 * (50 + CLUTCH_INERTIA * (300 - 50) / (20 + CLUTCH_INERTIA)))
              .in(LOW)
              .failsWith("machine.torques.2.torque=200; 1200; 100"),
          check("locked-torque", CLUTCH + DRAG + FADE + "lining.mu-static=0.35")
              .is(0.8 * 0.35 * 1500, 75)
              .failsWith("requirements.holding-factor=9"),
          check("max-torque", BRAKE + "requirements.max-torque=800")
              .is(750, 800)
              .in(HIGH)
              .failsWith("lining.mu-static=0.55"),
          check("max-torque", BRAKE + "requirements.max-torque=950 mu=0.48")
              .is(1.2 * 750, 950)
              .failsWith(STOP + "duties.1.steps.1.actuation=110"),
          check("lining-pressure", BRAKE + STOP + "duties.1.steps.1.actuation=150")
              .is(1.5 * PRESSURE, 1e6)
              .in("design friction, \"Stop\" step 1")
              .failsWith("lining.allowable-pressure=0.11"),
          check("lining-pressure", SHOES + FLYWHEEL)
              .is(320 / (0.01 * (0.16 * PI / 2 - 0.5 * 0.4)), 1e6)
              .in(HIGH)
              .failsWith("force=1700"),
          check("lining-pressure", SHOES + FLYWHEEL + "force-ratio=10")
              .is(3200 / (0.01 * (0.16 * PI / 2 + 0.3 * 0.4)), 1e6)
              .in(LOW)
              .failsWith("force-ratio=12"),
          check("sliding-speed", HOIST + "machine.delay=0.1 lining.allowable-speed=20")
              .is(0.2 * FALLEN, 20)
              .failsWith("machine.delay=0.11"),
          check("sliding-speed", BRAKE + DRAG + "lining.allowable-speed=25")
              .is(20, 25)
              .failsWith("duties.1.steps.1.start-speed=130 rad/s"),
          check("pv", BRAKE + "lining.allowable-pv=1 MPa*m/s")
              .is(PRESSURE * 100 * 0.1, 1e6)
              .failsWith("force=6500"),
          check("pv", BRAKE + "law=uniform-pressure lining.allowable-pv=1.2 MPa*m/s")
              .is(5000 / (AREA / 2) * 100 * 0.2, 1.2e6)
              .failsWith("machine.speed=120 rad/s"),
          check("hoop-stress", BRAKE)
              .is(8000 * 1e4 * (3.3 * 0.04 + 0.7 * 0.01) / 4, 200e6)
              .failsWith(
                  STOP + "duties.1.steps.1.idle-speed=100 duties.1.steps.1.start-speed=900 rad/s"),
          check("hoop-stress", BRAKE + "rotor.tensile-strength= rotor.poisson-ratio=")
              .is(8000 * 1e4 * (3.5 * 0.04 + 0.5 * 0.01) / 4, 300e6)
              .failsWith("rotor.yield-strength=5"),
          check("rotor-thickness", BRAKE).is(0.01, 0.002).in(EVERY).failsWith("vent-gap=7"),
          check("rotor-thickness", BRAKE + "vent-gap=4 requirements.min-rotor-thickness=2.5")
              .is(0.003, 0.0025)
              .failsWith("rotor-thickness=8"),
          check("lining-thickness", BRAKE)
              .is(0.005, 0.001)
              .in(EVERY)
              .failsWith("lining-thickness=0.9"),
          check("lining-thickness", BRAKE + OIL + WET + "lining-thickness=0.5")
              .is(0.0005, 0.0004)
              .failsWith("requirements.min-lining-thickness=0.6"),
          check(
                  "slip-time",
                  BRAKE + "requirements.max-time=4 machine.delay=0.2 machine.rise-time=0.4")
              .is(0.4 + BRAKE_INERTIA * 100 / 450, 4)
              .in(LOW)
              .failsWith("force=3000"),
          check("slip-time", BRAKE + DRAG + FADE + "requirements.max-time=5")
              .is(BRAKE_INERTIA * 100 / 360, 5)
              .in(FADED)
              .failsWith("requirements.max-time=2.5"),
          check("slip-time", CLUTCH + "requirements.max-time=4")
              .is(CLUTCH_INERTIA * 120 / 400, 4)
              .in(LOW)
              .failsWith("requirements.max-time=1.8"),
          check("distance", CAR + "requirements.max-distance=80 machine.delay=0.2")
              .is(4 + 0.25 * CAR_INERTIA * 80 * 80 / (2 * 450), 80)
              .in(LOW)
              .failsWith("requirements.max-distance=48"),
          check("distance", CAR + "requirements.max-distance=90 machine.loads.1.grip=0.3")
              .is(20 * 20 / (2 * 0.3 * G), 90)
              .failsWith("machine.loads.1.grip=0.22"),
          check("deceleration", CAR + "requirements.min-deceleration=2 machine.delay=0.2")
              .is(0.25 * 450 / CAR_INERTIA, 2)
              .in(LOW)
              .failsWith("requirements.min-deceleration=4.5"),
          check("max-deceleration", CAR + "requirements.max-deceleration=8")
              .is(0.25 * 750 / CAR_INERTIA, 8)
              .in(HIGH)
              .failsWith(STOP + "duties.1.steps.1.actuation=110"),
          check("max-deceleration", HOIST + "requirements.max-deceleration=26")
              .is(0.01 * (750 + PULL) / HOIST_INERTIA, 26)
              .in(HIGH + ", going up")
              .failsWith("requirements.max-deceleration=16"),
          check("max-speed", HOIST + "machine.delay=0.1 requirements.max-speed=100 rad/s")
              .is(FALLEN, 100)
              .failsWith("machine.rise-time=0.1"),
          check("max-speed", CLUTCH + ENGINE_CURVE + "requirements.max-speed=260 rad/s")
              .is(250, 260)
              .in("design friction, locked")
              .failsWith("requirements.max-speed=240 rad/s"),
          check("min-drive-speed", CLUTCH + ENGINE + "requirements.min-drive-speed=90 rad/s")
              .is(120 - 32.5 * 120 / (32.5 + 700 / CLUTCH_INERTIA), 90)
              .in(HIGH)
              .failsWith("machine.parts.2.inertia=15"),
          check(
                  "min-drive-speed",
                  CLUTCH
                      + ENGINE
                      + "machine.torques.1.torque=0; 150 machine.torques.1.speeds=0; 120 rad/s requirements.min-drive-speed=70 rad/s")
              .is(80, 70)
              .in("design friction, locked")
              .failsWith("machine.torques.2.torque=80"),
          check("surface-temperature", BRAKE + DRAG)
              .about(20 + DRAG_RISE + DRAG_GRADIENT, 0.1, 400)
              .in(HOT_DRAG)
              .failsWith("lining.peak-temperature=150"),
          check("surface-temperature", BRAKE + DRAG + "law=uniform-pressure")
              .about(20 + NEW_PEAK * NEW_RADIUS * (DRAG_RISE + DRAG_GRADIENT), 0.1, 400)
              .failsWith("lining.peak-temperature=190"),
          check("bulk-temperature", BRAKE + DRAG)
              .about(20 + DRAG_RISE, 0.01, 200)
              .in(HOT_DRAG)
              .failsWith("duties.1.cycles=2"),
          check("bulk-temperature", BRAKE + STOP + "duties.1.steps.1.start-speed=10 rad/s")
              .about(20 + BRAKE_ENERGY / CAPACITY, 0.01, 200)
              .in("design friction")
              .failsWith("machine.speed=370 rad/s"),
          check(
                  "hot-time",
                  BRAKE
                      + DRAG
                      + "duties.1.occasional=true duties.1.initial-temperature=100 cooling.film-coefficient=1")
              // After the drag it cools as one lump, through 1 W/K, to 180 K above the air.
              .about(
                  6
                      - 600 / DRAG_RISE
                      + CAPACITY
                          * Math.log((80 + DRAG_RISE - 6 * (80 + DRAG_RISE / 2) / CAPACITY) / 180),
                  0.5,
                  900)
              .in(HOT_DRAG)
              .failsWith("duties.1.max-hot-time=300 s"),
          check("metal-temperature", BRAKE + DRAG + "duties.1.occasional=true")
              .about(20 + DRAG_RISE, 0.01, 600)
              .in(HOT_DRAG)
              .failsWith("rotor.max-temperature=135"),
          check("power-per-area", BRAKE + "lining.allowable-power=0.5 W/mm^2")
              .is(750 * 100 / AREA, 5e5)
              .in(HIGH)
              .failsWith("pad-angle=270"),
          check("energy-per-area", BRAKE + DRAG + "lining.allowable-energy=0.3 J/mm^2")
              .is(BRAKE_ENERGY / AREA, 3e5)
              .failsWith("machine.parts.1.inertia=12"),
          check("thermal-stress", BRAKE + DRAG)
              .about(2e6 * DRAG_GRADIENT / 0.7, 2e5, 600e6)
              .in(HOT_DRAG)
              .failsWith("rotor.yield-strength=37"),
          // The Fourier series for a falling flux, summed and maximised in Python, gives 9.527 K.
          check("thermal-stress", BRAKE)
              .about(2e6 * 9.527 / 0.7, 2e5, 600e6)
              .in(HIGH)
              .failsWith("rotor.yield-strength=25"),
          check("hot-torque", BRAKE + DRAG + FADE + "requirements.required-torque=200")
              .is(360, 300)
              .in(LOW + ", \"Drag\"")
              .failsWith("requirements.required-torque=250"),
          check("hot-torque", HOIST + FADE + STOP + "duties.1.initial-temperature=100")
              .is(360, 1.5 * WEIGHT)
              .failsWith("requirements.holding-factor=2"),
          check(
                  "hot-self-locking",
                  SHOES
                      + FLYWHEEL
                      + STOP
                      + FADE
                      + "duties.1.initial-temperature=100 lining.mu-by-temperature=0.4; 0.4; 0.44; 0.44 force=500")
              .is(0.55 * 0.4 / (0.16 * PI / 2), 1)
              .in(HIGH + ", \"Stop\"")
              .failsWith("lining.mu-by-temperature=0.4; 0.4; 0.52; 0.52"),
          check("hot-share", BRAKE + DRAG + FADE + "duties.1.min-hot-share=60")
              .is(0.8, 0.6)
              .failsWith("duties.1.min-hot-share=81"),
          check(
                  "hot-deceleration",
                  CAR
                      + DRAG
                      + FADE
                      + "duties.1.min-hot-deceleration=3 machine.loads.1.drag-area=2 m^2")
              .is(0.25 * (360 + 0.25 * 0.25 * 1.225 * 2 * 10 * 10 / 2) / CAR_INERTIA, 3)
              .in(LOW + ", \"Drag\"")
              .failsWith("duties.1.min-hot-deceleration=3.7"),
          check("wear", BRAKE + DRAG + WEARS)
              .is(WEAR_RATE * 750 * 100 * 6 / AREA, 0.005)
              .in(HOT_DRAG)
              .failsWith("duties.1.wear-allowance=0.0002"),
          check("wear", BRAKE + WEARS + "law=uniform-pressure")
              .is(NEW_PEAK * STOP_WEAR, 0.005)
              .failsWith(STOP + "duties.1.cycles=3 duties.1.wear-allowance=0.0001"),
          check(
                  "lining-life",
                  BRAKE
                      + WEARS
                      + STOP
                      + "duties.1.required-life=1000 duties.2.cycles=2 duties.2.wear-allowance=2 duties.2.required-life=70000")
              .is(0.002 / STOP_WEAR, 70_000)
              .in("design friction, \"Duty 2\"")
              .failsWith("duties.2.required-life=75000"),
          check("self-locking", BAND + FLYWHEEL + "tight-arm=10 force=50")
              .is(0.1 * exp(0.5 * PI), 1)
              .in(HIGH)
              .failsWith("tight-arm=21"),
          check("self-locking", SHOES + FLYWHEEL + "force=500 lining.mu-static=0.55")
              .is(0.55 * 0.4 / (0.16 * PI / 2), 1)
              .failsWith("lining.mu-static=0.63"),
          check("hinge-position", SHOES + FLYWHEEL)
              .is(0.16, 0.195)
              .in(EVERY)
              .failsWith("hinge-distance=196"),
          check("hinge-position", SHOES + FLYWHEEL + "side=external hinge-distance=250")
              .is(0.25, 0.205)
              .failsWith("hinge-distance=204"),
          check(
                  "hinge-position",
                  Samples.LINED
                      + " device=short-shoe shoe=leading radius=200 width=80 wrap=70 force=2000 force-arm=600 normal-arm=200 friction-arm=50 "
                      + FLYWHEEL)
              .is(0.25, 0.205)
              .in(EVERY)
              .failsWith("normal-arm=130"),
          check("force-position", SHOES + FLYWHEEL + "force-angle=30")
              .is(0.32 - 0.16 * Math.sqrt(3) / 2, 0.195)
              .in(EVERY)
              .failsWith("force-arm=400"),
          check("release", CONE + FLYWHEEL)
              .is(PI / 6, atan(0.5))
              .in(HIGH)
              .failsWith("half-angle=26"),
          check("band-stress", BAND + FLYWHEEL)
              .is(500 * exp(0.5 * PI) / 50e-6, 80e6)
              .in(HIGH)
              .failsWith(STOP + "duties.1.steps.1.actuation=170"),
          check("bearing-stress", JAWS).is(1e4 / (2 * 0.01 * 0.02), 35e6).failsWith("jaw-height=7"),
          check("root-shear-stress", JAWS)
              .is(1e4 / (2 * PI / 3 * 0.04 * 0.02), 20e6)
              .failsWith("jaw-angle=17"),
          check("holding-force", JAWS)
              .is(1e4 * (tan(PI / 18) - 0.1) / (1 + 0.1 * tan(PI / 18)), 1000)
              .failsWith("flank-angle=12"));

  private CheckRows() {}
}
