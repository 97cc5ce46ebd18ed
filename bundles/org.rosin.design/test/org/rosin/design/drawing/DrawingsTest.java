package org.rosin.design.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rosin.core.units.Measure;
import org.rosin.core.units.UnitSystem;
import org.rosin.design.DesignCase;
import org.rosin.design.device.Devices;
import org.rosin.design.drawing.sketch.Ink;
import org.rosin.design.drawing.sketch.Page;
import org.rosin.design.drawing.sketch.Part;
import org.rosin.design.drawing.sketch.Vec;
import org.rosin.design.template.Template;
import org.rosin.graphics.Figure;
import org.rosin.graphics.Look;
import org.rosin.graphics.Pictures;
import org.rosin.graphics.Theme;
import org.rosin.model.design.Design;
import org.rosin.model.device.DevicePackage;
import org.rosin.model.input.Input;
import org.rosin.model.input.Inputs;

class DrawingsTest {
  static List<String> variants() {
    return Variants.ALL;
  }

  private static Page page(String variant, double width, double height, UnitSystem units) {
    return Drawings.sketch(DesignCase.of(Variants.design(variant)), false)
        .page(width, height, units);
  }

  private static Page page(String variant) {
    return page(variant, 560, 320, UnitSystem.SI);
  }

  static void assertTidy(Page page) {
    var paper = new Rectangle2D.Double(0, 0, page.width(), page.height());
    for (Page.Placed label : page.labels()) {
      assertTrue(paper.contains(label.box()), () -> label + " is clipped");
      for (Page.Placed other : page.labels()) {
        assertTrue(
            label == other || !label.box().intersects(other.box()),
            () -> label + " is on " + other);
      }
    }
    for (Part part : page.parts()) {
      Rectangle2D box = part.shape().getBounds2D();
      assertTrue(
          paper.contains(box.getMinX(), box.getMinY())
              && paper.contains(box.getMaxX(), box.getMaxY()),
          () -> part + " is clipped");
    }
  }

  @ParameterizedTest
  @MethodSource("variants")
  void nothingOverlapsOrIsClipped(String variant) {
    assertTidy(page(variant, 500, 290, UnitSystem.US));
    assertTidy(page(variant, 640, 376, UnitSystem.SI));
  }

  /** A dimension's value is measured on the drawing, so this also shows that it is to scale. */
  @ParameterizedTest
  @MethodSource("variants")
  void everyLengthAndAngleHasItsDimension(String variant) {
    Page page = page(variant);
    for (Input input : Inputs.of(Variants.design(variant).getDevice())) {
      if (geometric(input) && input.applies() && input.hasValue() && !absent(input, variant)) {
        double shown = caption(page, input.name()).caption().amount().orElseThrow().value();
        assertEquals(Math.abs(input.number()), shown, 1e-9, input.name());
      }
    }
  }

  /** A solid disc has no vent, and a round pad no angle. */
  private static boolean absent(Input input, String variant) {
    return (input.name().equals("vent-gap") && input.number() == 0)
        || (input.name().equals("pad-angle") && variant.contains("pad-shape=round"));
  }

  private static Page.Placed caption(Page page, String input) {
    return page.labels().stream()
        .filter(label -> label.caption().input().equals(input))
        .findFirst()
        .orElseThrow(() -> new AssertionError(input + " is not shown"));
  }

  @Test
  void randomProportionsStayTidy() {
    var random = new Random(4);
    int drawn = 0;
    while (drawn < 150) {
      Design design = Variants.design(Variants.ALL.get(random.nextInt(Variants.ALL.size())));
      for (Input input : Inputs.of(design.getDevice())) {
        if (input.isSet() && geometric(input) && random.nextBoolean()) {
          input.set(input.number() * Math.exp(1.5 * random.nextGaussian()));
        }
      }
      if (DesignCase.problems(design).isEmpty()) {
        assertTidy(Drawings.sketch(DesignCase.of(design), false).page(500, 290, UnitSystem.US));
        drawn++;
      }
    }
  }

  private static boolean geometric(Input input) {
    return input.spec().numeric()
        && List.of(Measure.LENGTH, Measure.ANGLE).contains(input.spec().measure());
  }

  @Test
  void everyKindOfDeviceIsAmongTheVariants() {
    assertEquals(
        Devices.kinds().stream()
            .filter(kind -> kind.getEPackage() == DevicePackage.eINSTANCE)
            .collect(Collectors.toSet()),
        Variants.ALL.stream()
            .map(v -> Variants.design(v).getDevice().eClass())
            .collect(Collectors.toSet()));
  }

  /**
   * Shoe 1 is at the right, hinged below. Inside the drum, friction downwards turns it on to the
   * rim; outside, friction upwards does. A band is dragged away from its tight end, at the left.
   */
  @ParameterizedTest
  @CsvSource({
    "drum-brake, true",
    "drum-brake shoes=trailing, false",
    "drum-brake side=external hinge-distance=200 force-arm=420, false",
    "drum-brake side=external shoes=trailing hinge-distance=200 force-arm=420, true",
    "block-brake, false",
    "block-brake shoe=trailing, true",
    "band-brake, true"
  })
  void theDrumTurnsTheWayThatTheStaticsAssume(String variant, boolean clockwise) {
    Part arc =
        page(variant).parts().stream().filter(p -> p.ink() == Ink.MOTION).findFirst().orElseThrow();
    List<Vec> points = points(arc);
    Vec first = points.get(1).minus(points.get(0));
    Vec second = points.get(2).minus(points.get(1));
    // With y down, a turn towards the normal is clockwise.
    assertEquals(clockwise, first.normal().dot(second) > 0);
  }

  @Test
  void theTightEndOfABandIsAtTheLeft() {
    Page page = page("band-brake");
    Vec tight =
        page.parts().stream()
            .filter(p -> p.input().equals("tight-tension"))
            .map(p -> points(p).get(0))
            .findFirst()
            .orElseThrow();
    assertTrue(tight.x() < page.parts().get(0).shape().getBounds2D().getCenterX());
  }

  private static List<Vec> points(Part part) {
    List<Vec> points = new ArrayList<>();
    double[] at = new double[6];
    for (PathIterator path = part.shape().getPathIterator(null); !path.isDone(); path.next()) {
      path.currentSegment(at);
      points.add(new Vec(at[0], at[1]));
    }
    return points;
  }

  @Test
  void aDeviceThatSelfLocksShowsNoLoads() {
    Page page = page("drum-brake mu=1.2");
    assertTrue(
        page.parts().stream().noneMatch(p -> p.ink() == Ink.FORCE || p.ink() == Ink.PRESSURE));
    assertTrue(page.labels().stream().anyMatch(l -> l.caption().name().startsWith("Self-locks")));
    assertEquals(
        List.of("Force 1", "1500 N"),
        caption(page("drum-brake force=1500"), "force").caption().lines(UnitSystem.SI));
  }

  @Test
  void aHighlightedDimensionStandsOut() {
    Figure figure = Drawings.device(DesignCase.of(Variants.design("drum-brake")));
    Look look = new Look(UnitSystem.SI, Theme.LIGHT, "width");
    BufferedImage image = Pictures.image(figure, 560, 320, 1, look);
    Predicate<String> standsOut =
        input -> {
          Rectangle2D box = caption(page("drum-brake"), input).box();
          return image.getRGB((int) box.getX() + 1, (int) box.getY() + 1)
              == Theme.LIGHT.accent().getRGB();
        };
    assertTrue(standsOut.test("width"));
    assertFalse(standsOut.test("radius"));
  }

  @Test
  void aPlainPictureHasNoLettering() {
    for (Template template : Template.all()) {
      Page page =
          Drawings.sketch(DesignCase.of(template.create()), true).page(190, 140, UnitSystem.SI);
      assertEquals(List.of(), page.labels());
      assertTidy(page);
    }
  }
}
