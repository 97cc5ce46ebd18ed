package org.rosin.design;

import static java.lang.Math.PI;

/**
 * Parts of designs that can be worked by hand, as texts for {@link Designs}. The lining takes no
 * heat and the cooling is negligible, so all friction energy stays in the metal.
 */
final class Samples {
  static final double G = 9.80665;

  static final String METAL =
      " rotor.name=Test steel rotor.density=8000 rotor.specific-heat=500 rotor.conductivity=50"
          + " rotor.modulus=200 GPa rotor.expansion=10 rotor.poisson-ratio=0.3"
          + " rotor.yield-strength=600 rotor.tensile-strength=400 rotor.max-temperature=600"
          + " requirements.service-factor=1.5 ";

  static final String LINED =
      METAL
          + " rotor-thickness=10 lining-thickness=5 mu=0.4 lining.name=Test lining"
          + " lining.mu-low=0.3 lining.mu-nominal=0.4 lining.mu-high=0.5"
          + " lining.allowable-pressure=1 lining.continuous-temperature=200"
          + " lining.peak-temperature=400 cooling.ambient=20 cooling.method=typed"
          + " cooling.film-coefficient=0.001 cooling.cooling-area=1 m^2 ";

  /** Gives 1500 N m times the friction: 450, 600 and 750 N m. */
  static final String DISC =
      LINED + " device=disc inner-radius=100 outer-radius=200 faces=2 force=5000 ";

  /** Of both faces. */
  static final double AREA = 2 * PI * (0.2 * 0.2 - 0.1 * 0.1);

  static final double CAPACITY = 8000 * 500 * AREA * 0.005;
  static final double DISC_INERTIA = 8000 * PI / 2 * (0.0016 - 0.0001) * 0.01;
  static final double PRESSURE = 5000 / (2 * PI * 0.1 * 0.1);

  /** The slack end has 500 N. */
  static final String BAND =
      LINED
          + " device=band radius=200 width=50 wrap=180 force=100 force-arm=500 slack-arm=100"
          + " band-thickness=1 allowable-band-stress=80 ";

  /** The linings run from 0 to 180 degrees, so the integrals are 2, 0 and pi / 2. */
  static final String SHOES =
      LINED
          + " device=long-shoe side=internal shoes=leading-trailing radius=200 width=50"
          + " hinge-distance=160 heel-angle=0 toe-angle=180 force=1000 force-arm=320 ";

  static final String CONE =
      LINED + " device=cone inner-radius=100 outer-radius=120 half-angle=30 force=2000 ";

  static final String CENTRIFUGAL =
      LINED
          + " device=centrifugal shoes=4 radius=150 mass-radius=100 width=60 wrap=60 shoe-mass=1"
          + " spring-force=1000 speed=150 rad/s ";

  /** The tangential force is 10 kN. */
  static final String JAWS =
      METAL
          + " device=jaw inner-radius=30 outer-radius=50 jaw-height=10 loaded-jaws=2 jaw-angle=60"
          + " flank-angle=10 mu=0.1 torque=400 hub-length=40 spring-force=1000"
          + " allowable-bearing-stress=35 allowable-shear-stress=20 machine.service=clutch"
          + " machine.speed=60 machine.parts.1.shape=typed machine.parts.1.inertia=1"
          + " machine.torques.1.role=load machine.torques.1.torque=200 ";

  static final String FLYWHEEL =
      " machine.service=brake machine.speed=100 rad/s machine.parts.1.shape=typed"
          + " machine.parts.1.inertia=10 requirements.required-torque=50 ";

  static final String BRAKE = DISC + FLYWHEEL;
  static final double BRAKE_INERTIA = 10 + DISC_INERTIA;
  static final double BRAKE_ENERGY = BRAKE_INERTIA * 100 * 100 / 2;

  /** The brake shaft turns at 50 rad/s, and the load moves 10 mm a radian. */
  static final String LOAD =
      " machine.service=brake machine.velocity=0.5 m/s machine.stages.1.name=drum"
          + " machine.stages.1.ratio=20 machine.stages.1.efficiency=90 machine.loads.1.kind=hoist"
          + " machine.loads.1.shaft=drum machine.loads.1.mass=2000 machine.loads.1.radius=200"
          + " machine.loads.1.lowering=true ";

  static final String HOIST = DISC + LOAD;
  static final double WEIGHT = 2000 * G * 0.01;

  /** With the gear's losses, as is {@link #PULL}. */
  static final double HOIST_INERTIA = DISC_INERTIA + 0.9 * 2000 * 0.01 * 0.01;

  static final double PULL = 0.9 * WEIGHT;

  /** A quarter of a car on the level, whose wheel turns at 80 rad/s. */
  static final String CAR =
      DISC
          + " machine.service=brake machine.velocity=20 m/s machine.loads.1.kind=vehicle"
          + " machine.loads.1.mass=1600 machine.loads.1.radius=250 machine.loads.1.share=25"
          + " machine.loads.1.rolling-resistance=0 requirements.required-torque=100 ";

  static final double CAR_INERTIA = DISC_INERTIA + 400 * 0.25 * 0.25;

  /** A driver that holds its speed, and a load of 50 N m. */
  static final String START =
      " machine.service=clutch machine.speed=120 rad/s machine.parts.1.shape=typed"
          + " machine.parts.1.inertia=6 machine.torques.1.role=load machine.torques.1.torque=50 ";

  static final String CLUTCH = DISC + START;
  static final double CLUTCH_INERTIA = 6 + DISC_INERTIA;

  /** Follows {@link #START}: 20 kg m^2 and 100 N m. */
  static final String ENGINE =
      " machine.parts.2.shaft=input machine.parts.2.shape=typed machine.parts.2.inertia=20"
          + " machine.torques.2.shaft=input machine.torques.2.role=drive"
          + " machine.torques.2.torque=100 ";

  static final String ENGINE_CURVE =
      ENGINE
          + " machine.torques.2.torque=200; 300; 100"
          + " machine.torques.2.speeds=50 rad/s; 150 rad/s; 250 rad/s ";

  static final String STOP = " duties.1.name=Stop duties.1.steps.1.action=apply ";

  /** Six seconds at full force and the machine's speed. */
  static final String DRAG =
      " duties.1.name=Drag duties.1.steps.1.action=drag duties.1.steps.1.drag-load=force"
          + " duties.1.steps.1.duration=6 s ";

  /** No fade in one application from cold, and a fade of 20 % in {@link #DRAG}. */
  static final String FADE =
      " lining.curve-temperatures=20; 50; 60; 900 lining.mu-by-temperature=0.4; 0.4; 0.32; 0.32 ";

  static final String WEARS = " lining.wear-rate=100 mm^3/MJ ";
  static final double WEAR_RATE = 1e-13;

  /** A lining for oil. The force gives the same torques as with the dry one. */
  static final String WET =
      " lining.wet=true mu=0.2 lining.mu-low=0.15 lining.mu-nominal=0.2 lining.mu-high=0.25 force=10000 ";

  static final String OIL =
      " cooling.method=oil cooling.oil-flow=6 L/min cooling.oil-density=850"
          + " cooling.oil-specific-heat=2000 cooling.oil-effectiveness=50 ";

  private Samples() {}
}
