package org.rosin.tests.cli;

import java.util.List;

/**
 * A design that an engineer would or would not sign.
 *
 * @param expect {@code pass}, {@code fail}, {@code not-pass} or {@code no-finding}
 * @param cause the failed check or the finding that says why; for {@code no-finding}, the finding
 * @param commands that change the design, whose file is {@code @}
 */
record VerdictCase(String id, String design, String expect, String cause, List<String> commands) {
  static final List<VerdictCase> ALL =
      List.of(
          new VerdictCase(
              "jaw-as-service-brake",
              "drum-brake.brake",
              "fail",
              "jaws-cannot-slip",
              "set @ device=jaw inner-radius=30 outer-radius=60 jaw-height=12"
                  + " jaw-angle=60 loaded-jaws=2 hub-length=40 torque=600"
                  + " allowable-bearing-stress=80 allowable-shear-stress=60"),
          new VerdictCase(
              "duty-speed",
              "pivoted-brake.brake",
              "fail",
              "sliding-speed",
              "set @ duties.1.steps.1.action=drag duties.1.steps.1.duration=5"
                  + " duties.1.steps.1.drag-load=torque duties.1.steps.1.drag-torque=50"
                  + " duties.1.steps.1.start-speed=3000"),
          new VerdictCase(
              "duty-pressure",
              "drum-brake.brake",
              "fail",
              "lining-pressure",
              "set @ duties.1.steps.1.actuation=250"),
          new VerdictCase(
              "duty-band-stress",
              "band-brake.brake",
              "fail",
              "band-stress",
              "set @ duties.1.steps.2.actuation=250"),
          new VerdictCase(
              "clutch-weaker-than-engine",
              "car.clutch",
              "fail",
              "locked-torque",
              "set @ \"lining=Cermet facing\" force=2700 machine.rise-time=0.1"
                  + " machine.loads.1.grade=0 \"machine.torques.1.torque=200;200;400;400\""
                  + " \"machine.torques.1.speeds=800;2400;3200;5500\""),
          new VerdictCase(
              "engine-dragged-down",
              "car.clutch",
              "fail",
              "min-drive-speed",
              "set @ \"lining=Cermet facing\" force=2700 machine.rise-time=0.1"
                  + " machine.loads.1.grade=0 machine.torques.1.torque=30",
              "set @ requirements.min-drive-speed=700"),
          new VerdictCase(
              "molten-aluminium",
              "caliper-brake.brake",
              "fail",
              "metal-temperature",
              "set @ \"lining=High-temperature racing pad\" rotor=Aluminium"
                  + " duties.2.steps.1.repeats=7 cooling.method=typed"
                  + " cooling.film-coefficient=20"),
          new VerdictCase(
              "iron-at-1200",
              "caliper-brake.brake",
              "fail",
              "beyond-model",
              "set @ \"lining=Cermet facing\" force=7000 requirements.max-distance="
                  + " duties.1.steps.1.deceleration=2 duties.2.steps.1.repeats=40"
                  + " duties.2.steps.1.period=8 cooling.method=typed"
                  + " cooling.film-coefficient=20"),
          new VerdictCase(
              "paper-at-650",
              "disc-clutch.clutch",
              "not-pass",
              "no-temperature-limit",
              "set @ \"lining=Paper facing, wet\" force=10000 duties.1.steps.1.period=4"),
          new VerdictCase(
              "beyond-grip",
              "caliper-brake.brake",
              "fail",
              "distance",
              "set @ line-pressure=8.5MPa requirements.max-distance=35"
                  + " duties.2.steps.1.repeats=1"),
          new VerdictCase(
              "nothing-required",
              "caliper-brake.brake",
              "not-pass",
              "torque-not-judged",
              "set @ line-pressure=0.01MPa requirements.max-distance="
                  + " duties.1.steps.1.control=force duties.1.steps.1.period=600"
                  + " duties.2.steps.1.period=600"),
          new VerdictCase(
              "dry-lining-in-oil",
              "disc-clutch.clutch",
              "not-pass",
              "dry-in-oil",
              "set @ cooling.method=oil cooling.oil-flow=5 cooling.oil-density=850"
                  + " cooling.oil-specific-heat=2000 cooling.oil-effectiveness=50"),
          new VerdictCase(
              "heat-at-low-friction",
              "drum-brake.brake",
              "fail",
              "bulk-temperature",
              "set @ duties.1.steps.1.period=13"),
          new VerdictCase(
              "fade-and-scatter",
              "caliper-brake.brake",
              "fail",
              "hot-torque",
              "set @ \"lining.mu-by-temperature=0.54;0.46;0.39;0.39;0.39;0.39;0.39;0.39\""),
          new VerdictCase(
              "gentle-duty-hides-the-stop",
              "caliper-brake.brake",
              "fail",
              "surface-temperature",
              "set @ --remove duties.2 vent-gap=27 duties.1.steps.1.start-velocity=20"),
          new VerdictCase(
              "worn-through",
              "caliper-brake.brake",
              "fail",
              "wear",
              "set @ lining.wear-rate=300 lining-thickness=2 duties.2.cycles=200"
                  + " duties.2.steps.1.period=120"),
          new VerdictCase(
              "burst",
              "roll-drive.brake",
              "not-pass",
              "hoop-stress",
              "set @ machine.speed=20000 requirements.max-time="
                  + " machine.stages.1.ratio=200 torque=30 duties.1.steps.1.period=3600"
                  + " \"lining=Cermet pad\""),
          new VerdictCase(
              "overspeed", "crane.brake", "fail", "max-speed", "set @ requirements.max-speed=1500"),
          new VerdictCase(
              "violent-stop",
              "winder.brake",
              "fail",
              "max-deceleration",
              "set @ torque=9000000 pad-angle=200 \"rotor=Steel 4340, quenched and" + " tempered\"",
              "set @ requirements.max-deceleration=5"),
          new VerdictCase(
              "limiter-too-strong",
              "limiter.clutch",
              "fail",
              "max-torque",
              "set @ torque=120",
              "set @ requirements.max-torque=75"),
          new VerdictCase(
              "r13-hot-performance",
              "caliper-brake.brake",
              "fail",
              "hot-share",
              "set @ --remove duties.2 --remove duties.1 requirements.max-distance="
                  + " \"lining.mu-by-temperature=0.54;0.3;0.2;0.15;0.15;0.12;0.1;0.1\"",
              "duty add @ r13-m1"),
          new VerdictCase(
              "rare-for-ten-hours",
              "drum-brake.brake",
              "fail",
              "hot-time",
              "set @ duties.2.steps.1.duration=36000" + " duties.2.steps.1.start-velocity=0.12"),
          new VerdictCase(
              "friction-the-lining-lacks",
              "caliper-brake.brake",
              "not-pass",
              "friction-differs",
              "set @ mu=2 line-pressure=1.3MPa"),
          new VerdictCase(
              "life-without-wear-rate",
              "pivoted-brake.brake",
              "not-pass",
              "life-not-checked",
              "set @ duties.1.required-life=1e9"),
          new VerdictCase(
              "kart-from-idle",
              "kart.clutch",
              "no-finding",
              "never-locks",
              "set @ machine.speed=1650"),
          new VerdictCase("sound-disc-clutch", "disc-clutch.clutch", "pass", ""),
          new VerdictCase("sound-pivoted-brake", "pivoted-brake.brake", "pass", ""),
          new VerdictCase("sound-block-brake", "block-brake.brake", "pass", ""),
          new VerdictCase("sound-jaw-clutch", "jaw-clutch.clutch", "pass", ""));

  VerdictCase(String id, String design, String expect, String cause, String... commands) {
    this(id, design, expect, cause, List.of(commands));
  }

  @Override
  public String toString() {
    return id;
  }
}
