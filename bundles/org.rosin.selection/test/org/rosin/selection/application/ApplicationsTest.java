package org.rosin.selection.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.result.Check;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Result;
import org.rosin.core.result.Verdict;
import org.rosin.design.DesignAnalysis;
import org.rosin.design.DesignCase;
import org.rosin.design.DesignEdits;
import org.rosin.model.actuator.ReleaseKind;
import org.rosin.model.design.Design;
import org.rosin.model.input.Assignment;
import org.rosin.model.input.Inputs;
import org.rosin.model.input.Rows;
import org.rosin.model.input.Validation;
import org.rosin.model.io.Documents;
import org.rosin.model.kind.MachineApplication;
import org.rosin.model.kind.Proposal;
import org.rosin.model.kind.Proposals;

@Tag("slow")
class ApplicationsTest {
  /** The first proposal alone is sought, which saves most of the analyses. */
  private static Proposals propose(String id, String... answers) {
    return application(id).propose(answers(id, answers), 1, 1, Progress.NONE);
  }

  private static DesignApplication application(String id) {
    return (DesignApplication) MachineApplication.named(id);
  }

  private static EObject answers(String id, String... answers) {
    MachineApplication application = application(id);
    EObject given = Rows.create(application.questions());
    Assignment.apply(given, Stream.of(answers).map(Assignment::parse).toList());
    assertTrue(Inputs.all(given).size() <= 8);
    Validation.require(given);
    return given;
  }

  /** Each figure follows from the example answers by hand, as the comment says. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # m g v / omega = 10000 * 9.80665 * 0.2 / 102.625
      hoist | holding-load | 191.12
      # the limit that was asked for
      travel-drive | distance | 2
      conveyor | slip-time | 4
      # 1.5 * 4000 / 151.844, and 2.75 * 11000 / 151.844
      motor-brake | motor-torque | 39.514
      machine-clutch | motor-torque | 199.22
      # 1.3 * 210
      car-clutch | motor-torque | 273
      # 68 * 1.15
      torque-limiter | max-slip-torque | 78.2
      unwind-stand | slip-time | 5
      """)
  void theExampleLeadsToAFileThatPassesWithTheAnswersInIt(
      String id, String name, double expected, @TempDir Path folder) {
    Proposal first = propose(id).passing().get(0);
    Path file = folder.resolve("New one." + first.ending());
    first.createFiles(file);
    Design saved = Documents.load(file, Design.class);
    Result analysis = DesignAnalysis.of(DesignCase.of(saved), Detail.NUMBERS, Progress.NONE).all();
    assertEquals(Verdict.Kind.PASS, Verdict.of(analysis).kind());
    assertEquals("New one", saved.getName());
    assertEquals(
        expected,
        analysis.check(name).map(check -> check.limit().orElseThrow()).orElse(analysis.value(name)),
        1e-4 * expected);
    assertThrows(InputException.class, () -> first.createFiles(file));
  }

  /** At 740 rpm a drum of 630 mm already slides at 24.4 m/s, the limit of the usual lining. */
  @Test
  void aHeavyHoistGetsAStandardDrumWithAnotherLining() {
    var design =
        (Design)
            propose("hoist", "load=80t", "velocity=15m/min", "motor-speed=740", "motor-inertia=12")
                .passing()
                .get(0)
                .preview();
    assertEquals(ReleaseKind.THRUSTER, design.getActuator().getRelease());
    assertTrue(design.getLining().getAllowableSpeed() > 24.4);
  }

  @Test
  void aRuleThatAsksForTwoBrakesGetsThem() {
    Design design = application("hoist").machine(answers("hoist", "rule=osha-hot-metal"));
    assertEquals(2, design.getMachine().getBrakes());
  }

  /** Without its load, the belt has 5 + 2001 (1.6 / 102.63)^2 = 5.486 kg m^2 to stop in 4 s. */
  @Test
  void anUphillConveyorMustAlsoStopWhenEmpty() {
    Design design =
        application("conveyor").machine(answers("conveyor", "grade=-10%", "motor-inertia=5"));
    DesignEdits.apply(
        design, List.of(new Assignment("device", "rated-unit"), new Assignment("torque", "300")));
    Result analysis = DesignAnalysis.withoutDuty(DesignCase.of(design), Detail.NUMBERS).all();
    assertEquals(
        1.5 * 5.486 * 102.63 / 4,
        analysis.check("torque").orElseThrow().limit().orElseThrow(),
        0.3);
  }

  /** 1 m/s at 102.63 rad/s: a = T r / (J + m r^2), with r = 9.744 mm and the empty 5 t. */
  @Test
  void aTravelDriveDeceleratesHardestWhenEmpty() {
    Design design =
        application("travel-drive")
            .machine(answers("travel-drive", "empty-mass=5t", "max-deceleration=0.5"));
    DesignEdits.apply(
        design, List.of(new Assignment("device", "rated-unit"), new Assignment("torque", "50")));
    Check check =
        DesignAnalysis.withoutDuty(DesignCase.of(design), Detail.NUMBERS)
            .all()
            .check("max-deceleration")
            .orElseThrow();
    assertEquals(50 * 0.009744 / (0.1 + 5000 * 0.009744 * 0.009744), check.value(), 1e-3);
    assertEquals(Check.Status.FAILED, check.status());
  }

  @Test
  void ifNothingPassesItSaysWhatCameNearest() {
    Proposals none = propose("torque-limiter", "tolerance=1%");
    assertEquals(List.of(), none.passing());
    assertTrue(none.notes().get(0).toString().contains("slip torque"), none.notes()::toString);
  }
}
