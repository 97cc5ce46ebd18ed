package org.rosin.measurement;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.rosin.core.InputException;
import org.rosin.design.template.Template;
import org.rosin.model.sound.SoundFactory;
import org.rosin.signal.squeal.Squeal;

class LogTest {
  private static final String HEADINGS =
      "Time (s),Speed (rad/s),Force (N),Torque (N*m),Temperature (degC)";

  /** Two stops from 80 rad/s at 20 rad/s^2 under 1000 N m, which start at 1 s and 11 s. */
  private static String twoStops() {
    var text = new StringBuilder(HEADINGS);
    for (int row = 0; row < 2000; row++) {
      double since = row % 1000 / 100.0 - 0.995;
      double braked = Math.max(0, Math.min(4, since));
      boolean on = since > 0 && since < 4;
      text.append('\n')
          .append(
              Stream.of(
                      row / 100.0,
                      80 - 20 * braked,
                      on ? 10_000 : 0,
                      on ? 1000 : 0,
                      (row < 1000 ? 30 : 70) + 10 * braked)
                  .map(Object::toString)
                  .collect(Collectors.joining(",")));
    }
    return text.toString();
  }

  @Test
  void anApplicationHasItsExactFigures() {
    Analysed log = Analysed.of(twoStops());
    assertArrayEquals(new double[] {160_000, 160_000}, log.series("application-energy"), 300);
    assertArrayEquals(new double[] {20, 20}, log.series("application-angular-deceleration"), 1e-6);
    assertArrayEquals(new double[] {6.2, 6.2}, log.series("application-deceleration"), 1e-6);
    assertEquals(1000 / (10_000 * Dynamometer.LEVER), log.series("application-mu")[1], 1e-9);
    assertArrayEquals(new double[] {30, 70}, log.series("application-start-temperature"), 1e-9);
    assertArrayEquals(new double[] {70, 110}, log.series("application-peak-temperature"), 1e-9);
  }

  @Test
  void theFullyDevelopedDecelerationIsAMeanOverTheDistance() {
    // Under w = 100 - t^2, 80 % and 10 % are reached at t^2 = 20 and 90.
    String log =
        IntStream.range(0, 1000)
            .mapToObj(row -> row / 100.0 + "," + (100 - row * row / 1e4) + ",1000,100,20")
            .collect(Collectors.joining("\n", HEADINGS + "\n", ""));
    DoubleUnaryOperator angle = squared -> Math.sqrt(squared) * (100 - squared / 3);
    double expected =
        (80 * 80 - 10 * 10) / (2 * (angle.applyAsDouble(90) - angle.applyAsDouble(20)));
    assertEquals(
        expected, Analysed.of(log).series("application-angular-deceleration")[0], 0.005 * expected);
  }

  @Test
  void otherNamesUnitsOrdersAndSignsGiveTheSameFit() {
    var rig = new Dynamometer();
    rig.stops = 5;
    List<Dynamometer.Row> rows = rig.run(0);
    Analysed plain = Analysed.of(Dynamometer.csv(rows));
    var newestFirst = new ArrayList<>(rows);
    Collections.reverse(newestFirst);
    for (String log :
        List.of(
            Dynamometer.csv(
                "RotorTemp [°F],BrakeTorque [lbf*ft],Vehicle speed [mph],Engine speed [rpm],Pedal force [lbf],Pressure [psi],Pressure setpoint [psi],Elapsed [min]",
                rows,
                r ->
                    List.of(
                        r.temperature() * 1.8 + 32,
                        -r.torque() / 1.3558179483,
                        r.speed() * 0.31 / 0.44704,
                        3000,
                        5,
                        r.pressure() / 6894.757293,
                        700,
                        r.time() / 60)),
            Dynamometer.csv(
                "t_s,omega_rad_s,clamp_force_kN,torque_nm,temp_K,T_amb_C",
                newestFirst,
                r ->
                    List.of(
                        r.time() + 1000,
                        r.speed(),
                        r.pressure() * Dynamometer.PISTON_AREA / 1e3,
                        r.torque(),
                        r.temperature() + 273.15,
                        20)),
            Dynamometer.csv(
                    "Zeit,Drehzahl,Bremsdruck,Bremsmoment,Scheibentemperatur\ns,1/min,bar,Nm,°C",
                    rows,
                    r ->
                        List.of(
                            r.time(),
                            r.speed() * 30 / Math.PI,
                            r.pressure() / 1e5,
                            r.torque(),
                            r.temperature()))
                .replace(',', ';')
                .replace('.', ','))) {
      Analysed other = Analysed.of(log);
      for (String name :
          List.of("applications", "energy", "mu", "conductance-at-rest", "conductance-at-speed")) {
        other.assertNear(plain.value(name), name, 1e-4);
      }
    }
  }

  @Test
  void aLoggerThatSlowsDownBetweenStopsLosesNoEnergy() {
    var rig = new Dynamometer();
    rig.interval = 0.02;
    List<Dynamometer.Row> rows =
        rig.run(0).stream()
            .filter(row -> row.torque() > 0 || Math.round(row.time() * 50) % 100 == 0)
            .toList();
    Analysed log = Analysed.of(Dynamometer.csv(rows));
    log.assertNear(12 * Dynamometer.INERTIA * 90 * 90 / 2, "energy", 0.005);
    log.assertCooling(rig, 0.03);
  }

  @Test
  void aClutchSlipsByTheDifferenceOfItsSpeeds() {
    // Taken from rest to 100 rad/s in 2 s, a load gains as much energy as the clutch turns into
    // heat.
    String log =
        IntStream.range(0, 400)
            .mapToObj(
                row ->
                    row / 100.0 + "," + Math.min(100, row / 2.0) + ",100," + (row < 200 ? 50 : 0))
            .collect(
                Collectors.joining(
                    "\n", "Time (s),Output speed (rad/s),Engine speed (rad/s),Torque (Nm)\n", ""));
    Analysed.of(Template.named("disc-clutch").create(), log, Optional.empty())
        .assertNear(5000, "energy", 0.005);
  }

  @Test
  void aClockOfWholeSecondsIsSpreadOverItsRows() {
    String log = Pattern.compile("(?m)^(\\d+)\\.\\d+").matcher(twoStops()).replaceAll("$1");
    Analysed.of(log).assertNear(320_000, "energy", 0.002);
  }

  private static void refused(String log, String... parts) {
    String message =
        String.valueOf(assertThrows(InputException.class, () -> Analysed.of(log)).getMessage());
    Arrays.stream(parts).forEach(part -> assertTrue(message.contains(part), message));
  }

  @Test
  @Timeout(10)
  void absurdPowersDoNotStallTheFit() {
    Analysed.of(twoStops(), "force-unit=MN", "torque-unit=MN*m")
        .assertFinding("cooling-undetermined");
  }

  @Test
  void nothingIsGuessed() {
    String log = twoStops();
    refused(log.replace("Torque (N*m)", "Torque"), "column D", "no unit", "--unit torque=");
    refused(
        log.replace("Force (N)", "Torque left (N*m)"), "could be in any of C", "--column torque=");
    refused(
        log.replace("Speed (rad/s)", "Channel 1"),
        "no column is recognised as the speed",
        "Channel 1");
    refused(log.replace("\n5.0,", "\n3.0,"), "A502", "backwards");
    Analysed.of(log.replace("Torque (N*m)", "Channel 4"), "torque-column=D", "torque-unit=daN*m")
        .assertNear(3_200_000, "energy", 0.002);
  }

  @Test
  void theOrderSpectrumFindsJudderWhileTheSpeedFalls() {
    var rig = new Dynamometer();
    rig.stops = 2;
    rig.interval = 0.004;
    rig.noise = 0.02;
    rig.judder = 0.05;
    List<Dynamometer.Row> rows = rig.run(0).stream().filter(row -> row.time() < 45).toList();
    for (String log :
        List.of(
            Dynamometer.csv(rows),
            // A speed that reads 10 % high would put the order at 1.8.
            Dynamometer.csv(
                "Time (s),Speed (rad/s),Torque (N*m),Angle (deg)",
                rows,
                r -> List.of(r.time(), 1.1 * r.speed(), r.torque(), -Math.toDegrees(r.angle()))))) {
      Analysed judder = Analysed.of(log);
      judder.assertNear(2, "judder-order", 0);
      judder.assertNear(0.05, "judder-share", 0.04);
      assertFalse(judder.result().hasFinding("no-judder"));
    }
    rig.judder = 0;
    Analysed.of(Dynamometer.csv(rig.run(0).subList(0, 11_000))).assertFinding("no-judder");
  }

  @Test
  void aSquealGetsTheConditionsOfItsMoment() {
    var squeals =
        new Squeals(
            SoundFactory.eINSTANCE.createNoiseAnalysis(),
            List.of(new Squeal(13.5, 1, 3000, 0.1, 2990, 3010, 30)),
            0,
            22);
    Analysed log =
        Analysed.of(
            Template.named("caliper-brake").create(),
            twoStops(),
            Optional.of(squeals),
            "recording-start=-1 s");
    // Its middle is 2 s into the second stop.
    assertEquals(2, log.series("event-application")[0]);
    assertEquals(40, log.series("event-speed")[0], 0.2);
    assertEquals(10_000, log.series("event-force")[0], 1e-6);
    assertEquals(90, log.series("event-temperature")[0], 0.1);
    assertEquals(-20, log.series("event-level")[0], 1e-9);
    log.assertNear(0.5, "noisy-share", 0);
    Analysed.of(
            Template.named("caliper-brake").create(),
            twoStops(),
            Optional.of(squeals),
            "recording-start=100 s")
        .assertFinding("recording-misses-log");
  }
}
