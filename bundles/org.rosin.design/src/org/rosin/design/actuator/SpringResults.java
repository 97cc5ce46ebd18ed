package org.rosin.design.actuator;

import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.ResultKey;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;
import org.rosin.mechanics.spring.CoilSpring;
import org.rosin.mechanics.spring.RatedSpring;
import org.rosin.mechanics.spring.SpringSet;
import org.rosin.model.actuator.ReleaseKind;

/** The forces and travels of a spring actuator, with their formulas, assumptions and findings. */
record SpringResults(SpringActuator actuator, Worksheet sheet) {
  static final ResultKey ONE_SPRING = new ResultKey("single-spring-force", Measure.FORCE);

  void write() {
    SpringSet springs = actuator.springs();
    sheet.put(
        "installed-deflection", "Installed deflection", springs.installed(), Measure.LENGTH, "s_1");
    springs.spring().explain(sheet, ONE_SPRING, springs.installed());
    sheet
        .let("z", "Springs", springs.count(), Measure.COUNT)
        .let("i", "Lever ratio at the brake", actuator.ratio(), Measure.NUMBER)
        .let("eta", "Efficiency of the levers", actuator.efficiency(), Measure.NUMBER)
        .let(
            "u",
            "Travel of the actuating force per wear",
            springs.travel() / actuator.ratio(),
            Measure.NUMBER)
        .let("s_w", "Wear between adjustments", actuator.wear(), Measure.LENGTH)
        .put("spring-force", "Spring force, new", springs.force(0), Measure.FORCE, "F_s = z * F_o")
        .put(
            "force-new",
            "Actuating force, new",
            actuator.force(),
            Measure.FORCE,
            "F = F_s * i * eta");
    if (actuator.wear() > 0) {
      worn();
    }
    actuator.release().ifPresent(this::release);
    assumptions();
    findings();
  }

  private void worn() {
    SpringSet springs = actuator.springs();
    double wear = actuator.wear();
    boolean slack = springs.deflection(wear) == 0;
    boolean linear =
        springs.spring() instanceof RatedSpring || springs.spring() instanceof CoilSpring;
    sheet
        .put(
            "worn-deflection",
            "Deflection, worn",
            springs.deflection(wear),
            Measure.LENGTH,
            slack ? "s_2" : "s_2 = s_1 - u * i * s_w")
        .put(
            "spring-force-worn",
            "Spring force, worn",
            springs.force(wear),
            Measure.FORCE,
            linear ? "F_sw = z * k * s_2" : "F_sw")
        .put(
            "force-worn",
            "Actuating force, worn",
            actuator.force(wear),
            Measure.FORCE,
            "F_w = F_sw * i * eta");
    double strongest = springs.strongest(0, wear);
    if (strongest > 0 && strongest < wear) {
      sheet
          .out()
          .put(
              "force-part-worn",
              "Actuating force, part worn",
              actuator.force(strongest),
              Measure.FORCE)
          .put("part-wear", "Wear at which the force is highest", strongest, Measure.LENGTH);
    }
  }

  private void release(Release by) {
    SpringSet springs = actuator.springs();
    sheet
        .let("s_c", "Clearance", by.clearance(), Measure.LENGTH)
        .let("i_r", "Travel of the release over that of the springs", by.ratio(), Measure.NUMBER)
        .put(
            "released-deflection",
            "Deflection, released",
            springs.deflection(actuator.released()),
            Measure.LENGTH,
            "s_r = s_1 + u * i * s_c")
        .put(
            "spring-force-peak",
            "Highest spring force",
            springs.force(springs.strongest(actuator.released(), actuator.wear())),
            Measure.FORCE,
            "F_max")
        .put(
            "needed-release-force",
            "Force to release",
            actuator.neededForce(by),
            Measure.FORCE,
            "F_R = F_max / (i_r * eta)")
        .put(
            "needed-release-stroke",
            "Stroke to release",
            actuator.neededStroke(by),
            Measure.LENGTH,
            "h_r = (s_c + s_w) * u * i * i_r")
        .out()
        .assume(
            by.kind() == ReleaseKind.MAGNET
                ? "The magnet pulls at least as hard across a smaller air gap as across the largest."
                : "The release gives the same force over its whole stroke.");
  }

  private void assumptions() {
    ResultBuilder out = sheet.out();
    actuator.defaults().forEach(phrase -> out.assume("{}", phrase));
    out.assume(
        actuator.wear() > 0
            ? "Results are for the new lining. Wear changes the spring force and the stroke; the geometry and the heat flow stay as when new."
            : "An adjuster takes up all wear, so the springs keep the force that they have when new.");
    out.assume(
        actuator.efficiency() < 1
            ? "The levers are rigid. Their friction lowers the actuating force in every case, and raises the force to release."
            : "The parts between the springs and the lining are rigid and have no friction.");
    out.assume(
        actuator.springs().spring() instanceof RatedSpring
            ? "The springs are known only by their rate, so their stress and their solid length are not checked."
            : "The spring stress is held against one allowable value, which must allow for fatigue and for loss of force with heat.");
  }

  private void findings() {
    SpringSet springs = actuator.springs();
    ResultBuilder out = sheet.out();
    springs.spring().remarks("actuator.").forEach(out::add);
    if (!(springs.spring() instanceof RatedSpring) && actuator.allowableStress().isEmpty()) {
      out.add(
          Finding.incomplete(
                  "limit-missing",
                  "Spring stress is not checked. Give the allowable stress of the springs.")
              .at("actuator.allowable-stress"));
    }
    if (springs.force(springs.weakest(0, actuator.wear())) == 0) {
      out.add(
          Finding.error(
                  "springs-slack",
                  "The springs give no force after {} of wear. Use softer springs, or adjust sooner.",
                  Measure.LENGTH.of(
                      springs.wearWithin(
                          springs.force(0) * 1e-9, Double.POSITIVE_INFINITY, actuator.wear())))
              .at("actuator.wear"));
    } else if (springs.force(springs.weakest(actuator.released(), 0)) == 0) {
      out.add(
          Finding.error(
                  "springs-slack",
                  "The disc snaps through when it is released, and does not apply the device again.")
              .at("actuator.cone-height"));
    }
  }
}
