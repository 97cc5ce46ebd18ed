package org.rosin.tests.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The designs from which the {@link VerdictCase}s start: templates, some with other inputs. */
final class CaseDesigns {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

  /** The template, and the arguments of {@code rosin set}. */
  private static final Map<String, String> CHANGED =
      Map.of(
          "band-brake.brake",
          "band-brake --remove machine.parts.2",
          "car.clutch",
          """
          disc-clutch --remove duties.1 --remove machine.parts.2 "lining=Wound yarn facing"
          "rotor=Grey cast iron, grade 250" inner-radius=82.55 outer-radius=133.35 faces=2 mu=0.3
          force=9448 rotor-thickness=30 lining-thickness=3.5 machine.speed=2000 machine.rise-time=1
          machine.stages.1.ratio=10.47 machine.stages.1.efficiency=92 machine.parts.1.shaft=input
          machine.parts.1.inertia=0.25 machine.loads.1.kind=vehicle machine.loads.1.mass=1500
          machine.loads.1.radius=320 machine.loads.1.grade=-12
          machine.loads.1.rolling-resistance=0.015 machine.torques.1.shaft=input
          machine.torques.1.role=drive machine.torques.1.torque=400
          requirements.service-factor=1.3 requirements.max-time=
          """,
          "roll-drive.brake",
          """
          caliper-brake --remove duties.2 --remove machine.loads.1 "lining=Resin-based pad"
          inner-radius=92 outer-radius=146 pad-shape=round torque=119 piston-diameter=
          rotor-thickness=10 lining-thickness=8 vent-gap=0 machine.speed=1450 machine.delay=0
          machine.rise-time=0 machine.stages.1.name=roll machine.stages.1.ratio=12
          machine.parts.1.shaft=roll machine.parts.1.shape=disc machine.parts.1.diameter=500
          machine.parts.1.length=100 machine.parts.1.density=7850 machine.parts.2.shaft=roll
          machine.parts.2.shape=ring machine.parts.2.diameter=500 machine.parts.2.bore=300
          machine.parts.2.length=400 machine.parts.2.density=7850 requirements.service-factor=1
          requirements.max-distance= requirements.max-time=0.3 duties.1.steps.1.period=1200
          duties.1.steps.1.idle-speed=0 duties.1.steps.1.control=force
          duties.1.steps.1.start-velocity=
          """,
          "crane.brake",
          """
          pivoted-brake radius=75 width=60 wrap=70 torque=41.286 machine.velocity=0.02m/s
          machine.delay=0.3 machine.stages.1.ratio=722.6 machine.stages.1.efficiency=80.64
          machine.parts.1.inertia=0.02 machine.loads.1.kind=hoist machine.loads.1.mass=10300
          machine.loads.1.radius=150 machine.loads.1.lowering=true requirements.max-time=
          cooling.ambient=50 duties.1.steps.1.period=24
          """,
          "winder.brake",
          """
          caliper-brake --remove duties.2 --remove duties.1 "lining=Resin-based pad"
          "rotor=Steel 1045, normalized" inner-radius=3035 outer-radius=3335 pad-angle=42
          torque=1900000 piston-diameter= rotor-thickness=40 lining-thickness=15 vent-gap=0
          machine.velocity=19m/s machine.delay=0.3 machine.rise-time=0.5
          machine.parts.1.inertia=700000 machine.loads.1.kind=hoist machine.loads.1.mass=13500
          machine.loads.1.radius=3000 machine.loads.1.share=50 machine.loads.2.kind=hoist
          machine.loads.2.mass=35000 machine.loads.2.radius=3000 machine.loads.2.share=50
          requirements.service-factor=2 requirements.max-distance= cooling.extra-area=0
          """,
          "limiter.clutch",
          """
          disc-clutch --remove machine.loads.1 --remove machine.parts.2 --remove machine.stages.1
          "lining=Moulded facing" lining.mu-low=0.315 lining.mu-high=0.385 inner-radius=35
          outer-radius=60 faces=2 torque=67.79 machine.speed=60 machine.parts.1.inertia=0.02
          machine.torques.1.shaft= machine.torques.1.torque=30 requirements.max-time=
          duties.1.until-steady=false duties.1.occasional=true duties.1.steps.1.action=drag
          duties.1.steps.1.duration=60 duties.1.steps.1.drag-load=force duties.1.steps.1.period=
          duties.1.steps.1.idle-speed=0
          """,
          "kart.clutch",
          """
          centrifugal-clutch --remove duties.1 "lining=Sintered bronze on steel"
          "rotor=Steel 1018, cold drawn" radius=48 shoes=6 mass-radius=38 width=18 wrap=50
          shoe-mass=0.075 spring-force=125 speed=3600 rotor-thickness=3 lining-thickness=3
          machine.speed=3600 machine.stages.1.name=axle machine.stages.1.ratio=6
          machine.stages.1.efficiency=95 machine.parts.1.shaft=input machine.parts.1.inertia=0.02
          machine.loads.1.shaft=axle machine.loads.1.kind=vehicle machine.loads.1.mass=150
          machine.loads.1.radius=170 machine.loads.1.rolling-resistance=0.03
          machine.torques.1.shaft=input machine.torques.1.role=drive
          machine.torques.1.torque=9;11;12;11;0 machine.torques.1.speeds=1400;2000;2500;3600;3900
          requirements.max-time=
          """);

  private CaseDesigns() {}

  static Path create(Path folder, String name) {
    String text = CHANGED.get(name);
    if (text == null) {
      return Run.design(folder, name.substring(0, name.indexOf('.')));
    }
    String[] parts = text.split(" ", 2);
    Path file = Run.design(folder, parts[0]);
    change(file, "set @ " + parts[1]);
    return file;
  }

  /** Runs a command as a shell would split it, with the file in place of {@code @}. */
  static void change(Path file, String command) {
    List<Object> arguments = new ArrayList<>();
    WORD.matcher(command)
        .results()
        .map(word -> word.group(1) == null ? word.group(2) : word.group(1))
        .forEach(word -> arguments.add(word.equals("@") ? file : word));
    Run.of(arguments.toArray()).expect(0);
  }
}
