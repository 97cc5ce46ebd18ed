package org.rosin.design.study;

import java.nio.file.Path;
import java.util.Arrays;
import org.rosin.core.Progress;
import org.rosin.core.result.Result;
import org.rosin.design.DesignAnalysis;
import org.rosin.design.DesignEdits;
import org.rosin.model.design.Design;
import org.rosin.model.design.DesignFactory;
import org.rosin.model.document.Document;
import org.rosin.model.input.Assignment;
import org.rosin.model.io.Resolver;
import org.rosin.model.study.Study;
import org.rosin.study.Optimization;
import org.rosin.study.Studies;
import org.rosin.study.StudyOutcome;

/** Designs with studies, for the tests. */
final class Designs {
  static final Resolver FILE = Resolver.onDisk(Path.of("design.clutch"));

  private Designs() {}

  /**
   * A plain uniform-wear disc of 100 mm with 2 faces and a friction of 0.3, whose only limits are 1
   * MPa and a torque. It carries 0.3 F (r + R), at the peak pressure F / (2 pi r (R - r)).
   */
  static Design disc(String... more) {
    Design design = DesignFactory.eINSTANCE.createDesign();
    set(
        design,
        """
        device=disc law=uniform-wear inner-radius=50mm outer-radius=100mm faces=2 mu=0.3 force=5000N
        rotor-thickness=10mm lining-thickness=2mm lining.name=Test lining.mu-low=0.3
        lining.mu-nominal=0.3 lining.mu-high=0.3 lining.allowable-pressure=1MPa rotor.name=Metal
        rotor.density=7800 rotor.specific-heat=480 rotor.conductivity=50 machine.service=brake
        machine.speed=500rpm machine.parts.1.shape=typed machine.parts.1.inertia=2
        requirements.service-factor=1 requirements.required-torque=200Nm cooling.ambient=20
        """
            .strip()
            .split("\\s+", -1));
    return set(design, more);
  }

  static Design set(Design design, String... assignments) {
    DesignEdits.apply(design, Arrays.stream(assignments).map(Assignment::parse).toList());
    return design;
  }

  /** Adds rows to a table of the first study; each is its values with | between them. */
  static Design rows(Design design, String table, String fields, String... rows) {
    String[] names = fields.split(" ", -1);
    for (int r = 0; r < rows.length; r++) {
      String[] values = rows[r].split("\\|", -1);
      for (int i = 0; i < values.length; i++) {
        set(design, "studies.1." + table + "." + (r + 1) + "." + names[i] + "=" + values[i]);
      }
    }
    return design;
  }

  static Design varying(Design design, String... rows) {
    return rows(design, "variables", "input lower upper step", rows);
  }

  static Study study(Document design) {
    return Studies.of(design).get(0);
  }

  static StudyOutcome optimize(Design design) {
    return new Optimization(design, study(design), FILE).run(Progress.NONE);
  }

  /** A fresh analysis. */
  static Result analyse(Document design) {
    return DesignAnalysis.of((Design) design, Progress.NONE).all();
  }
}
