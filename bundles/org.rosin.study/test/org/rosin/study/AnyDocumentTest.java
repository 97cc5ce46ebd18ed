package org.rosin.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosin.core.Progress;
import org.rosin.core.result.Result;
import org.rosin.model.document.Document;
import org.rosin.model.input.Assignment;
import org.rosin.model.input.Inputs;
import org.rosin.model.io.Documents;
import org.rosin.model.io.Resolver;
import org.rosin.model.study.Study;
import org.rosin.model.study.StudyFactory;
import org.rosin.report.ReportOptions;
import org.rosin.report.Reports;
import org.rosin.report.content.Report;

/** A kind of document that no study has heard of: a beam, with a mass and one check. */
class AnyDocumentTest {
  private static final Resolver FILES = Resolver.onDisk(Path.of("a.beam"));

  private static Document beam() {
    Document beam = BeamKind.create();
    Inputs.find(beam, "depth").set(0.1);
    return beam;
  }

  private static Study study(String... assignments) {
    Study study = StudyFactory.eINSTANCE.createStudy();
    Assignment.apply(study, Arrays.stream(assignments).map(Assignment::parse).toList());
    return study;
  }

  @Test
  void theLightestBeamIsAtItsAllowableStress() {
    Study study =
        study("variables.1.input=depth", "variables.1.lower=10 mm", "variables.1.upper=200 mm");
    StudyOutcome outcome = new Optimization(beam(), study, FILES).run(Progress.NONE);
    assertEquals("converged", outcome.conclusion().code());
    // 6 M / (b h^2) = 100 MPa, with M = 1200 N m and b = 20 mm.
    assertEquals(0.06, Inputs.find(outcome.best(), "depth").number(), 1e-5);
  }

  @Test
  void aSweepCountsTheDepthsThatHold() {
    Study study =
        study(
            "sweeps.1.input=depth",
            "sweeps.1.lower=15 mm",
            "sweeps.1.upper=105 mm",
            "sweeps.1.count=10");
    Result result = Sweep.of(beam(), FILES, study.getSweeps(), 1, Progress.NONE).result("");
    assertEquals(5, result.value(Sweep.PASSING_POINTS));
    assertTrue(result.chart(Sweep.CHART).isPresent());
  }

  @Test
  void aQuarterOfAUniformRangeFails() {
    Study study = study("tolerances.1.input=depth", "tolerances.1.range=50..90 mm", "samples=4000");
    assertEquals(
        0.75,
        ToleranceStudy.of(beam(), study, FILES, Progress.NONE).value(ToleranceStudy.PROBABILITY),
        0.03);
  }

  @Test
  void itGetsAReportWithoutAWriterOfItsOwn(@TempDir Path folder) {
    Path file = folder.resolve("a.beam");
    Documents.save(beam(), file);
    Report report = Reports.of(file, new ReportOptions(Optional.empty(), false), Progress.NONE);
    assertEquals("PASS", report.outcome().word());
    assertEquals("lowest margin: stress 64 %", report.outcome().reason());
  }
}
