package org.rosin.design.duty;

import java.util.EnumSet;
import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.design.LiningData;
import org.rosin.mechanics.device.Contact;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.thermal.AttachedPart;
import org.rosin.thermal.Convection;
import org.rosin.thermal.FrictionLaw;
import org.rosin.thermal.FrictionPair;
import org.rosin.thermal.Rig;

/** States what the thermal model takes for granted in a design. */
public final class HeatAssumptions {
  /** Above that of every wet lining in the library. */
  private static final double HIGHEST_WET_FRICTION = 0.3;

  /** In W/(m^2 K). Still air gives up to about this much, and oil gives more. */
  private static final double LEAST_OIL_FILM = 25;

  private HeatAssumptions() {}

  static void write(DesignCase design, Rig rig, ResultBuilder out) {
    out.assume(
        design.duties().duties().size() == 1
            ? "The design names no duty, so its heat is that of one application from the ambient temperature."
            : "Besides the duties, one application from the machine's speed and the ambient temperature always counts.");
    ofRig(design, rig, out);
  }

  /** Those of the device and its cooling, whatever duty it runs. */
  public static void ofRig(DesignCase design, Rig rig, ResultBuilder out) {
    out.assume(
        "Heat flows across the thickness of the metal under the track. Temperatures are means round the track, without flash temperatures or hot spots.");
    metal(rig.pair(), design.rotorMass().typed().isPresent(), out);
    if (rig.pair().lining().isPresent()) {
      out.assume(
          "Metal and lining share one surface temperature, also while they cool; the back of the lining is insulated.");
    } else {
      out.assume(
          "The lining's conductivity, density or specific heat is unknown, so all heat goes into the metal.");
    }
    if (rig.pair().contact().form() == Contact.Form.PACK) {
      out.assume("Every plate of the pack is taken as an inner one, heated from both sides.");
    }
    friction(design, rig, out);
    cooling(design, rig, out);
  }

  private static void metal(FrictionPair pair, boolean weighed, ResultBuilder out) {
    out.assume(
        pair.metal().specificHeatRise() > 0
            ? "The metal's specific heat follows its bulk temperature up to 500 °C; its conductivity is constant."
            : "The metal's specific heat and conductivity are constant.");
    var missing = EnumSet.of(AttachedPart.Kind.HUB);
    if (pair.contact().form() == Contact.Form.VENTED_DISC) {
      missing.add(AttachedPart.Kind.VANES);
    }
    for (AttachedPart part : pair.parts()) {
      missing.remove(part.kind());
      out.assume(
          "The {} have one temperature, and are joined to the track by {}. Their {} count for heat only.",
          name(part.kind()),
          Measure.CONDUCTANCE.of(part.conductance()),
          Measure.MASS.of(part.volume() * pair.metal().density()));
    }
    missing.forEach(
        kind ->
            out.assume(
                weighed
                    ? "The {} are not given, so they shed no heat."
                    : "The {} are not given, so they store and shed no heat. This errs on the hot side.",
                name(kind)));
  }

  private static String name(AttachedPart.Kind kind) {
    return switch (kind) {
      case HUB -> "hub and web";
      case FINS -> "fins";
      case VANES -> "vanes";
    };
  }

  private static void air(Convection.Air air, DriveTrain train, ResultBuilder out) {
    if (air.travelWind() > 0) {
      out.assume(
          "The vehicle's travel blows air over the rotor, at {} when it runs at the machine's speed. That is an exposure of {} %, which Rosin cannot check. A wheel or shield that keeps the air off makes the rotor hotter; an exposure of 0 shows by how much.",
          Measure.VELOCITY.of(air.travelWind() * train.speed()),
          Math.round(100 * air.travelWind() / train.travelRadius().orElseThrow()));
    }
    if (air.airVelocity() > 0) {
      out.assume(
          "A fan or wind blows over the rotor at {} all the time.",
          Measure.VELOCITY.of(air.airVelocity()));
    }
    out.assume(
        "Convection {}follows textbook correlations, of which few have been compared with a measurement. Type a measured film coefficient where cooling decides.",
        air.wind(1) > 0 ? "" : "is that of the rotor in still air, and ");
  }

  private static void friction(DesignCase design, Rig rig, ResultBuilder out) {
    FrictionLaw law = rig.friction();
    if (law.byTemperature().isEmpty()) {
      out.add(
          Finding.info(
                  "constant-friction",
                  "{} has no curve of friction against temperature, so {} and fade is not checked.",
                  design.lining().orElseThrow().name(),
                  law.isConstant()
                      ? "the duties run at constant friction"
                      : "heat does not change its friction")
              .at("lining.mu-by-temperature"));
    }
    design
        .duties()
        .data()
        .typicalFade()
        .ifPresent(
            typical ->
                out.assume(
                    "The fade curve is Rosin's own estimate for the class \"{}\". It is typical and unverified.",
                    typical.label()));
    if (!law.isConstant()) {
      out.assume(
              "Friction follows the mean surface temperature, the sliding speed at the mean radius and the mean pressure; beyond its ends a curve holds its end value.")
          .assume(
              "At the lowest and the highest friction, the curves are scaled with it: a batch of lining that is low when cold is also low when hot.");
    }
  }

  private static void cooling(DesignCase design, Rig rig, ResultBuilder out) {
    Convection convection = rig.surroundings().convection();
    LiningData lining = design.lining().orElseThrow();
    if (convection instanceof Convection.Oil) {
      if (!lining.wet() || lining.friction().nominal() > HIGHEST_WET_FRICTION) {
        out.add(
            Finding.incomplete(
                    "dry-in-oil",
                    "The device is cooled by oil, but the friction of {} is that of a dry lining. Choose a wet lining.",
                    lining.name())
                .at("lining.wet"));
      }
      out.assume(
          "The oil flows all the time and takes its heat from the rubbing surface; nothing else cools the device.");
      return;
    }
    if (convection instanceof Convection.Air moving) {
      air(moving, rig.train(), out);
    }
    boolean air =
        !(convection instanceof Convection.Typed typed) || typed.atSpeed() < LEAST_OIL_FILM;
    if (lining.wet() && air) {
      out.add(
          Finding.incomplete(
                  "wet-in-air",
                  "The friction of {} holds in oil, but the device is cooled as by air. Give the oil cooling, or choose a dry lining.",
                  lining.name())
              .at("cooling.method"));
    } else if (lining.wet()) {
      out.assume("The lining runs in oil, and the typed film coefficient stands for that oil.");
    }
    if (rig.surroundings().emissivity() == 0) {
      out.assume("Radiation is left out, as the metal has no emissivity.");
    }
  }
}
