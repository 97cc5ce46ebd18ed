package org.rosin.design.device;

import org.rosin.core.Phrase;
import org.rosin.core.result.Finding;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Worksheet;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.design.cases.CaseRuns;
import org.rosin.design.cases.DesignCheck;
import org.rosin.design.cases.OperatingCase;
import org.rosin.design.cases.WorstCases;
import org.rosin.design.machine.Limiter;

/** Whether a torque limiter breaks away and slips within its band. */
record LimiterChecks(
    DesignCase design, Limiter limiter, CaseRuns runs, WorstCases worst, ResultBuilder out) {

  void write() {
    new Worksheet(out)
        .let("T_L", "Slip torque", limiter.torque(), Measure.TORQUE)
        .let("e_L", "Tolerance of the slip torque", limiter.tolerance(), Measure.NUMBER)
        .put(
            "slip-band-low",
            "Lower end of the slip band",
            limiter.lowest(),
            Measure.TORQUE,
            "T_1 = T_L * (1 - e_L)")
        .put(
            "slip-band-high",
            "Upper end of the slip band",
            limiter.highest(),
            Measure.TORQUE,
            "T_2 = T_L * (1 + e_L)")
        .out()
        .assume(
            "The driver of a torque limiter keeps the machine's speed, and the limiter may slip until the load has that speed. The duty \"Jam\" starts at the ambient temperature.");
    for (OperatingCase one : runs.working()) {
      offer(one, one.name(), one.mu());
      offer(one, one.nameWith("breaking away"), one.holdingMu());
    }
    runs.applications().forEach(heated -> offer(heated.within(), heated.name(), heated.mu()));
    if (design.lining().filter(lining -> !lining.staticFrictionKnown()).isPresent()) {
      out.add(
          Finding.warning(
                  "breakaway-unknown",
                  "The lining's static friction is unknown, so the torque at which the limiter breaks away may be higher than its band.")
              .at("lining.mu-static"));
    }
    double highest = worst.value(DesignCheck.MAX_SLIP_TORQUE);
    design
        .machine()
        .motor()
        .filter(motor -> motor.torque() < highest)
        .ifPresent(
            motor ->
                out.add(
                    Finding.warning(
                            "limiter-above-driver",
                            "The driver gives {}, and the limiter may hold up to {}. In a jam the driver may stall before the limiter slips.",
                            Measure.TORQUE.of(motor.torque()),
                            Measure.TORQUE.of(highest))
                        .at("requirements.slip-torque")));
  }

  private void offer(OperatingCase one, String name, double mu) {
    if (!one.statics().selfLocks(mu)) {
      double torque = one.torque(mu, design.workingSpeed());
      String basis = "at {}, against the required slip torque {} its tolerance";
      worst.offer(
          DesignCheck.MIN_SLIP_TORQUE,
          name,
          torque,
          limiter.lowest(),
          Phrase.of(basis, design.level(mu), "less"));
      worst.offer(
          DesignCheck.MAX_SLIP_TORQUE,
          name,
          torque,
          limiter.highest(),
          Phrase.of(basis, design.level(mu), "plus"));
    }
  }
}
