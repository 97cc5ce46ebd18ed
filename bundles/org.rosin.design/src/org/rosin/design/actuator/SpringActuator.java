package org.rosin.design.actuator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.result.Check;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;
import org.rosin.design.Optionals;
import org.rosin.design.device.Devices;
import org.rosin.mechanics.device.Rating;
import org.rosin.mechanics.spring.CoilSpring;
import org.rosin.mechanics.spring.Diaphragm;
import org.rosin.mechanics.spring.DiscStack;
import org.rosin.mechanics.spring.RatedSpring;
import org.rosin.mechanics.spring.Spring;
import org.rosin.mechanics.spring.SpringSet;
import org.rosin.model.actuator.Actuator;
import org.rosin.model.actuator.ReleaseKind;
import org.rosin.model.device.Device;
import org.rosin.model.device.Lined;

/**
 * Springs that apply a device through levers, and the release that lifts it.
 *
 * @param ratio of the levers from the springs to the actuating force
 * @param wear of each lining between two adjustments; 0 if the device adjusts itself
 * @param defaults assumptions about inputs that were not given
 */
public record SpringActuator(
    SpringSet springs,
    double ratio,
    double efficiency,
    double wear,
    Optional<Release> release,
    OptionalDouble allowableStress,
    List<Phrase> defaults)
    implements ActuatorData {

  /** A state of wear, with the force as a share of that when new. */
  public record State(String name, double share) {}

  static SpringActuator of(Actuator given, Device device) {
    Rating rating = Devices.kindOf(device).rating(device);
    // A device that self-locks has no forces at its own friction, but it has the same travel.
    double travel =
        rating
            .statics()
            .travel(rating.selfLocks() ? 0 : rating.mu())
            .orElseThrow(
                () ->
                    new InputException(
                        "actuator.kind",
                        "springs need a device whose actuating force moves as its lining wears. Choose another actuator, or check the lever arms."));
    double wear = given.isSelfAdjusting() ? 0 : given.getWear();
    if (device instanceof Lined lined && wear > lined.getLiningThickness()) {
      throw new InputException(
          "actuator.wear",
          "must be at most the lining thickness, {}.",
          Measure.LENGTH.of(lined.getLiningThickness()));
    }
    SpringSet springs = Springs.of(given, travel * given.getLinkageRatio());
    if (!(springs.force(0) > 0)) {
      throw new InputException(
          "actuator.deflection",
          "the disc has snapped through at this deflection, and gives no force.");
    }
    return new SpringActuator(
        springs,
        given.getLinkageRatio(),
        given.getLinkageEfficiency(),
        wear,
        Release.of(given),
        Optionals.of(given.isSetAllowableStress(), given.getAllowableStress()),
        Springs.defaults(given));
  }

  /** The springs of a design, if they are what applies it. */
  public static Optional<SpringActuator> among(Optional<ActuatorData> actuator) {
    return actuator.filter(SpringActuator.class::isInstance).map(SpringActuator.class::cast);
  }

  @Override
  public double force() {
    return force(0);
  }

  /** The actuating force after this much wear. */
  public double force(double worn) {
    return springs.force(worn) * ratio * efficiency;
  }

  /**
   * New, worn, and each state between them in which the force is beyond both. None if it adjusts
   * itself.
   */
  public List<State> states() {
    return wear == 0
        ? List.of()
        : Stream.of(0.0, springs.strongest(0, wear), springs.weakest(0, wear), wear)
            .sorted()
            .distinct()
            .map(worn -> new State(stateName(worn), force(worn) / force()))
            .toList();
  }

  private String stateName(double worn) {
    if (worn <= 0) {
      return worn < 0 ? "released" : "new";
    }
    if (worn == wear) {
      return "worn";
    }
    return springs.force(worn) > springs.force(0) ? "part worn" : "part worn to the least force";
  }

  /** The released state, as a negative wear. */
  double released() {
    return -release.map(Release::clearance).orElse(0.0);
  }

  /** The highest force of the springs that a release overcomes. */
  double overcomeBy(Release by) {
    return by.force() * by.ratio() * efficiency;
  }

  double neededForce(Release by) {
    return springs.force(springs.strongest(released(), wear)) / (by.ratio() * efficiency);
  }

  double neededStroke(Release by) {
    return (by.clearance() + wear) * springs.travel() * by.ratio();
  }

  @Override
  public void explain(ResultBuilder out) {
    new SpringResults(this, new Worksheet(out)).write();
  }

  @Override
  public List<Check> checks() {
    var checks = new ArrayList<Check>();
    if (!(springs.spring() instanceof RatedSpring)) {
      checks.addAll(springChecks());
    }
    release.ifPresent(by -> checks.addAll(releaseChecks(by)));
    return checks;
  }

  /** The formulas of one spring when it is released, where it is deflected most. */
  public Result workedWhenReleased() {
    double deflection = springs.deflection(released());
    var sheet =
        new Worksheet(Result.builder())
            .let("s_1", "Deflection when released", deflection, Measure.LENGTH);
    springs.spring().explain(sheet, SpringResults.ONE_SPRING, deflection);
    return sheet.out().build();
  }

  private List<Check> springChecks() {
    Spring spring = springs.spring();
    String deepest = stateName(released());
    double stress = springs.highestStress(released(), wear);
    return List.of(
        Check.atMost(
                "spring-stress",
                "Spring stress",
                Measure.PRESSURE.of(stress),
                allowableStress,
                allowableStress.isEmpty()
                    ? Phrase.of("the allowable stress of the springs is not given")
                    : Phrase.of(
                        "{}, against the allowable stress of the springs",
                        spring instanceof CoilSpring
                            ? "the shear stress with Wahl's factor"
                            : "the largest at the points OM, II and III over the whole travel"))
            .in(
                stress > spring.stress(springs.deflection(released())) * (1 + 1e-9)
                    ? "within the travel"
                    : deepest),
        Check.atMost(
                "spring-deflection",
                "Spring deflection",
                Measure.LENGTH.of(springs.deflection(released())),
                OptionalDouble.of(spring.fullDeflection()),
                Phrase.of(
                    "against the deflection at which the spring is {}",
                    spring instanceof CoilSpring
                        ? "solid"
                        : spring instanceof DiscStack ? "flat" : "turned inside out"))
            .in(deepest));
  }

  private List<Check> releaseChecks(Release by) {
    return List.of(
        Check.atMost(
                "release-force",
                "Force to release",
                Measure.FORCE.of(neededForce(by)),
                OptionalDouble.of(by.force()),
                Phrase.of(
                    "the highest on the way from applied to released, against {}", by.forceTitle()))
            .in(stateName(springs.strongest(released(), wear))),
        Check.atMost(
                "release-stroke",
                by.kind() == ReleaseKind.MAGNET ? "Air gap" : "Stroke to release",
                Measure.LENGTH.of(neededStroke(by)),
                OptionalDouble.of(by.stroke()),
                Phrase.of("for the clearance and the wear, against the stroke of the release"))
            .in(stateName(wear)));
  }

  @Override
  public List<ActuatorSchematic.Stage> stages() {
    var stages = new ArrayList<ActuatorSchematic.Stage>();
    release.ifPresent(
        by -> {
          stages.add(by.stage());
          if (by.ratio() != 1) {
            stages.add(
                ActuatorSymbol.LEVER.stage(
                    "release-ratio", "Release lever", Phrase.of("ratio {}", by.ratio())));
          }
        });
    Spring spring = springs.spring();
    ActuatorSymbol symbol =
        spring instanceof DiscStack || spring instanceof Diaphragm
            ? ActuatorSymbol.DISC_SPRINGS
            : ActuatorSymbol.SPRING;
    Stream<Phrase> forces =
        Stream.of(0.0, wear)
            .distinct()
            .map(
                worn -> Phrase.of("{} {}", Measure.FORCE.of(springs.force(worn)), stateName(worn)));
    String name = spring instanceof Diaphragm ? "Diaphragm" : "Springs";
    stages.add(symbol.stage("spring-force", name, forces.toArray(Phrase[]::new)));
    if (ratio != 1) {
      stages.add(
          ActuatorSymbol.LEVER.stage("linkage-ratio", "Lever", Phrase.of("ratio {}", ratio)));
    }
    return stages;
  }
}
