package org.rosin.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rosin.core.Phrase;
import org.rosin.core.units.Measure;
import org.rosin.design.materials.Filter;
import org.rosin.design.materials.MaterialLibrary;
import org.rosin.design.standard.ThrusterBrakeSize;
import org.rosin.model.actuator.Actuator;
import org.rosin.model.design.Design;
import org.rosin.model.device.Axial;
import org.rosin.model.device.Device;
import org.rosin.model.document.Document;
import org.rosin.model.input.Input;
import org.rosin.model.input.InputSpec;
import org.rosin.model.input.Inputs;
import org.rosin.model.material.Lining;
import org.rosin.model.material.Material;
import org.rosin.study.Studies;
import org.rosin.study.advice.Choices;

/** The white list of what advice may change in a brake or clutch. */
public final class DesignChoices {
  /** Master cylinders are made in steps of 1/16 in. */
  private static final double BORE_STEP = 0.0254 / 16;

  private static final Set<String> DEVICE_GROUPS = Set.of("Geometry", "Actuation", "Construction");
  private static final Set<Measure> SHAPES = Set.of(Measure.LENGTH, Measure.ANGLE, Measure.COUNT);
  private static final Set<String> OF_THE_DEVICE =
      Set.of("force-ratio", "shoe-mass", "spring-force", "engagement-speed");

  /** What drives a brake by itself. On a vehicle the pedal does that. */
  private static final Set<String> SUPPLY =
      Set.of(
          "line-pressure",
          "actuator.pressure",
          "actuator.lever-ratio",
          "actuator.pedal-ratio",
          "actuator.boost",
          "actuator.booster-knee",
          "actuator.bias",
          "actuator.master-diameter",
          "actuator.master-stroke",
          "actuator.valve-knee",
          "actuator.valve-slope");

  private static final Set<String> OF_THE_ACTUATOR =
      Set.of(
          "spring-force",
          "deflection",
          "springs",
          "spring-rate",
          "wire-diameter",
          "coil-diameter",
          "active-coils",
          "free-length",
          "outer-diameter",
          "inner-diameter",
          "thickness",
          "cone-height",
          "series",
          "parallel",
          "plate-diameter",
          "pivot-diameter",
          "finger-diameter",
          "piston-diameter",
          "piston-area",
          "pistons",
          "linkage-ratio",
          "rigging-ratio",
          "stroke",
          "release-force",
          "release-pressure",
          "release-area",
          "release-stroke",
          "release-ratio");

  /** Typed values that belong to the present dimensions. */
  private static final Set<String> TYPED =
      Set.of("rotor-mass", "cooling.cooling-area", "cooling.hub-mass", "cooling.hub-area");

  private DesignChoices() {}

  /**
   * The choices of a design.
   *
   * @param root the design itself, or the vehicle that holds it
   * @param prefix what stands before the design's names in the root: {@code axles.1.design.}, or
   *     nothing
   * @param file the design's own, near which the user's materials are looked for
   */
  public static Choices of(Document root, String prefix, Path file) {
    Design design = within(root, prefix);
    List<Input> given =
        Studies.candidates(root).stream()
            .filter(input -> input.name().startsWith(prefix) && isGiven(input))
            .toList();
    List<Input> free =
        given.stream()
            .filter(
                input ->
                    mayChange(input, input.name().substring(prefix.length()), prefix.isEmpty()))
            .toList();
    List<Input> lengths =
        free.stream()
            .filter(
                input ->
                    input.owner() instanceof Device
                        && input.spec().measure() == Measure.LENGTH
                        && !input.spec().group().equals("Construction")
                        && !input.spec().name().equals("piston-diameter"))
            .toList();
    var notes = new ArrayList<Phrase>();
    given.stream()
        .filter(input -> TYPED.contains(input.name().substring(prefix.length())))
        .forEach(
            input ->
                notes.add(
                    Phrase.of(
                        "\"{}\" is typed, so it does not follow the dimensions. Correct it after you change them.",
                        input.title())));
    if (prefix.isEmpty() && design.getMachine().isDeviceIncluded()) {
      notes.add(
          Phrase.of(
              "The machine's parts include the inertia of the device, so it does not follow the dimensions."));
    }
    boolean standard = lengths.stream().anyMatch(input -> !stock(input).isEmpty());
    if (standard) {
      notes.add(
          Phrase.of(
              "To change the whole brake for another standard size, use the Candidates page or \"rosin select\"."));
    }
    List<Choices.Swap> swaps = swaps(root, prefix, MaterialLibrary.near(file));
    if (!swaps.isEmpty()) {
      notes.add(
          Phrase.of(
              "Before you take another material, check that the lining is made for your device and its metal."));
    }
    return new Choices(
        free.stream().map(DesignChoices::free).toList(),
        standard ? List.of() : List.of(new Choices.Size(prefix + "size", lengths)),
        swaps,
        notes);
  }

  /** A part that is left out, such as a vent gap of zero, is not added. */
  public static boolean isGiven(Input input) {
    return input.isSet() && input.number() != 0;
  }

  /** An input with its stock sizes. Plates are added in pairs. */
  public static Choices.Free free(Input input) {
    String name = input.spec().name();
    boolean paired = Set.of("faces", "plates").contains(name) && input.number() > 1;
    return new Choices.Free(
        input, name.endsWith("master-diameter") ? BORE_STEP : paired ? 2 : 0, stock(input));
  }

  /** A standard drum or thruster stays a standard one. */
  private static List<Double> stock(Input input) {
    if (!(input.owner().eContainer() instanceof Design design)
        || !ThrusterBrakeSize.isKindOf(design)) {
      return List.of();
    }
    List<Double> sizes =
        ThrusterBrakeSize.all().stream()
            .map(
                size ->
                    switch (input.spec().name()) {
                      case "radius" -> size.drum().diameter() / 2;
                      case "release-force" -> size.thruster().force();
                      case "release-stroke" -> size.thruster().stroke();
                      default -> Double.NaN;
                    })
            .distinct()
            .sorted()
            .toList();
    return sizes.stream().anyMatch(size -> Math.abs(size / input.number() - 1) < 1e-9)
        ? sizes
        : List.of();
  }

  private static boolean mayChange(Input input, String name, boolean alone) {
    InputSpec spec = input.spec();
    if (SUPPLY.contains(name) || spec.oneOf().equals("given")) {
      return alone;
    }
    if (input.owner() instanceof Axial axial && axial.isSetPadAngle() && name.equals("faces")) {
      // A caliper has two faces by its construction.
      return false;
    }
    if (input.owner() instanceof Actuator) {
      return OF_THE_ACTUATOR.contains(spec.name());
    }
    return input.owner() instanceof Device
        && DEVICE_GROUPS.contains(spec.group())
        && (SHAPES.contains(spec.measure())
            || OF_THE_DEVICE.contains(name)
            || spec.oneOf().equals("size"));
  }

  /** Linings for the same service, dry or wet, and metals. Legacy grades are left out. */
  private static List<Choices.Swap> swaps(Document root, String prefix, MaterialLibrary library) {
    var swaps = new ArrayList<Choices.Swap>();
    String place = nameOf(root, prefix).place();
    for (Material present : DesignEdits.materials(within(root, prefix))) {
      Filter.Kind kind =
          present instanceof Lining lining
              ? lining.isWet() ? Filter.Kind.WET : Filter.Kind.DRY
              : Filter.Kind.ROTOR;
      boolean metal = kind == Filter.Kind.ROTOR;
      String title = (place.isEmpty() ? "" : place + ": ") + (metal ? "rotor material" : "lining");
      library.matching(Filter.ALL.withKind(kind)).stream()
          .filter(entry -> !entry.isLegacy() && !entry.name().equals(present.getName()))
          .forEach(
              entry ->
                  swaps.add(
                      new Choices.Swap(
                          prefix + (metal ? "rotor" : "lining"),
                          title,
                          present.getName(),
                          entry.name(),
                          copy -> DesignEdits.choose(within(copy, prefix), entry))));
    }
    return swaps;
  }

  private static Input nameOf(Document root, String prefix) {
    return Inputs.find(root, prefix + "name");
  }

  private static Design within(Document root, String prefix) {
    return (Design) nameOf(root, prefix).owner();
  }
}
