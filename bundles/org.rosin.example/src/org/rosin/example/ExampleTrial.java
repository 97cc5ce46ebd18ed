package org.rosin.example;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.rosin.core.io.AtomicFile;
import org.rosin.core.units.Numbers;
import org.rosin.design.template.Template;
import org.rosin.measurement.TrialFiles;
import org.rosin.model.io.Documents;
import org.rosin.model.trial.Trial;
import org.rosin.signal.Signal;
import org.rosin.signal.audio.WavFile;

/**
 * The example's fade test of a car's brake. The log and the recording are simulated from the
 * made-up figures below, and every file says so.
 */
public final class ExampleTrial {
  public static final String DESIGN = "vehicle-brake.brake";
  public static final String LOG = "simulated-fade-test.csv";
  static final String RECORDING = "simulated-fade-test.wav";
  static final String TRIAL = "simulated-fade-test.trial";
  static final List<String> FILES = List.of(DESIGN, LOG, RECORDING, TRIAL);

  // The schedule, in s: a stop in each period, a wait, a run-up; then cooling at speed and at rest.
  private static final int STOPS = 10;
  private static final double PERIOD = 20;
  private static final double END = 560;
  private static final double STEP = 0.01;

  // The template's brake on a dynamometer, in SI.
  private static final double INERTIA = 50;
  private static final double TOP_SPEED = 90;
  private static final double TORQUE_PER_PASCAL = 2 * 0.1275 * Math.PI * 0.057 * 0.057 / 4;
  private static final double CAPACITY = 3300;
  private static final double AMBIENT = 20;
  private static final double NOISE = 0.01;

  private static final double RECORDING_START = 119;
  private static final int RECORDING_SECONDS = 46;
  private static final int RATE = 12_000;

  /** A squeal: its start in the log, its duration, frequency and amplitude. */
  private record Tone(double start, double duration, double frequency, double amplitude) {}

  private static final List<Tone> TONES =
      List.of(
          new Tone(143.1, 0.9, 2850, 0.08),
          new Tone(161.8, 0.5, 4300, 0.05),
          new Tone(162.7, 1.2, 2820, 0.2));

  private ExampleTrial() {}

  /** Writes the design, the log, the recording and their trial into a folder. */
  public static void write(Path folder) {
    Documents.save(Template.named("caliper-brake").create(), folder.resolve(DESIGN));
    AtomicFile.write(folder.resolve(LOG), log().getBytes(StandardCharsets.UTF_8));
    WavFile.write(folder.resolve(RECORDING), recording(), WavFile.Depth.INTEGER_16);
    Trial trial = TrialFiles.create(folder.resolve(LOG), folder.resolve(TRIAL));
    trial.setName("Simulated fade test");
    trial.setNotes(
        "Nothing here was measured. The log and the recording are simulated from made-up figures, to show how a test is analysed.");
    trial.setDesign(DESIGN);
    trial.setRecording(RECORDING);
    trial.setRecordingStart(RECORDING_START);
    Documents.save(trial, folder.resolve(TRIAL));
  }

  /** 100 rows a second around a stop, and 2 between. */
  private static String log() {
    var random = new Random(1);
    var text =
        new StringBuilder(
            "Simulated fade test: not a measurement\n\nTime (s),Speed (rpm),Line pressure (bar),Torque (N*m),Disc temperature (degC)\n");
    double speed = TOP_SPEED;
    double angle = 0;
    double temperature = 60;
    for (int step = 0; step * STEP <= END; step++) {
      double time = step * STEP;
      double phase = time < STOPS * PERIOD ? time % PERIOD : PERIOD;
      double pressure =
          phase > 1 && phase < 7
              ? (time % (2 * PERIOD) < PERIOD ? 48e5 : 60e5) * Math.min(1, (phase - 1) / 0.2)
              : 0;
      double judder = 1 + 0.03 * Math.sin(angle) + 0.015 * Math.sin(2 * angle);
      double torque = speed > 0 ? friction(temperature) * pressure * TORQUE_PER_PASCAL * judder : 0;
      if (step % 50 == 0 || (phase > 0.9 && phase < 7 && speed > 0)) {
        double spike = random.nextInt(400) == 0 ? 900 : 0;
        text.append(Numbers.format(time, 6));
        for (double value :
            new double[] {speed * 30 / Math.PI, pressure / 1e5, torque + spike, temperature}) {
          text.append(',')
              .append(Math.round(10 * value * (1 + NOISE * random.nextGaussian())) / 10.0);
        }
        text.append('\n');
      }
      temperature +=
          STEP
              * (torque * speed - conductance(speed, temperature) * (temperature - AMBIENT))
              / CAPACITY;
      angle += STEP * speed;
      double drive = time > 380 ? -10 : phase > 9 ? 10 : 0;
      speed = Math.max(0, Math.min(TOP_SPEED, speed + STEP * (drive - torque / INERTIA)));
    }
    return text.toString();
  }

  private static double friction(double temperature) {
    return 0.44
        + 0.03 * Math.tanh((temperature - 100) / 80)
        - 0.11 / (1 + Math.exp((400 - temperature) / 45));
  }

  /** W/K: convection, and radiation from 0.12 m^2 at an emissivity of 0.6. */
  private static double conductance(double speed, double temperature) {
    double hot = temperature + 273.15;
    double cold = AMBIENT + 273.15;
    return 2.5
        + 9 * Math.pow(speed / TOP_SPEED, 0.8)
        + 0.6 * 0.12 * 5.67e-8 * (hot * hot + cold * cold) * (hot + cold);
  }

  private static Signal recording() {
    var random = new Random(2);
    double[] samples = new double[RECORDING_SECONDS * RATE];
    double rumble = 0;
    for (int i = 0; i < samples.length; i++) {
      rumble = 0.9 * rumble + 0.02 * (random.nextDouble() - 0.5);
      samples[i] = rumble;
    }
    for (Tone tone : TONES) {
      int first = (int) ((tone.start - RECORDING_START) * RATE);
      for (int i = 0; i < tone.duration * RATE; i++) {
        double time = (double) i / RATE;
        double envelope = Math.min(1, Math.min(time, tone.duration - time) / 0.02);
        samples[first + i] +=
            tone.amplitude
                * envelope
                * Math.sin(
                    2 * Math.PI * tone.frequency * time + 2 * Math.sin(2 * Math.PI * 5 * time));
      }
    }
    return new Signal(samples, RATE);
  }
}
