package org.rosin.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.rosin.core.Progress;
import org.rosin.design.template.Template;
import org.rosin.measurement.TrialAnalysis;
import org.rosin.measurement.TrialFiles;
import org.rosin.measurement.log.Mapping;
import org.rosin.model.trial.Trial;
import org.rosin.table.DataTable;
import org.rosin.table.Tables;

/** A CSV log of five columns at 100 rows a second, with a stop every 50 s, in a heap of 512 MB. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 2)
@Fork(value = 1, jvmArgs = "-Xmx512m")
public class LogsBenchmark {
  private static final double STEP = 0.01;

  @Param({"250000", "1000000"})
  public int rows;

  private Path file() {
    return Path.of("target/log-" + rows + ".csv");
  }

  /** The peer reads this file too. */
  @Setup
  public void writeLog() throws IOException {
    var random = new Random(1);
    double speed = 90;
    double temperature = 20;
    try (BufferedWriter out = Files.newBufferedWriter(file())) {
      out.write("Time (s),Speed (rad/s),Line pressure (bar),Torque (Nm),Temperature (C)\n");
      for (int row = 0; row < rows; row++) {
        double phase = row * STEP % 50;
        double pressure = phase > 1 && phase < 8 ? 48 : 0;
        double torque = speed > 0 ? (0.45 - 2e-4 * temperature) * pressure * 65 : 0;
        out.write(Double.toString(row / 100.0));
        for (double value : new double[] {speed, pressure, torque, temperature}) {
          out.write("," + Math.round(100 * value * (1 + 0.02 * random.nextGaussian())) / 100.0);
        }
        out.write('\n');
        double cooling = (6 + 12 * Math.pow(speed / 90, 0.8)) * (temperature - 20);
        temperature += STEP * (torque * speed - cooling) / 3400;
        speed = Math.max(0, Math.min(90, speed + STEP * ((phase > 20 ? 20 : 0) - torque / 50)));
      }
    }
  }

  @Benchmark
  public DataTable read() {
    return Tables.read(file());
  }

  /** All that the editor shows: read, cleaned, split, fitted, replayed, and searched for judder. */
  @Benchmark
  public TrialAnalysis analyse() {
    Trial trial = TrialFiles.open(file());
    return TrialAnalysis.of(
        trial,
        Mapping.of(trial, read()),
        Optional.of(Template.named("caliper-brake").create()),
        Optional.empty(),
        Progress.NONE);
  }
}
