package org.rosin.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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
import org.rosin.core.result.Series;
import org.rosin.design.template.Template;
import org.rosin.model.design.Design;
import org.rosin.model.io.Resolver;
import org.rosin.model.study.SweepAxis;
import org.rosin.study.Sweep;

/** The drum brake template, heat included, at 100 widths by 100 forces. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 4)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class SweepBenchmark {
  private static final int POINTS_A_SIDE = 100;

  @Param({"1", "2"})
  public int threads;

  private final Design design = Template.named("drum-brake").create();
  private final List<SweepAxis> axes = design.getStudies().get(0).getSweeps();

  /** The peer compares the files of the two runs. */
  @Setup
  public void writeResults() throws IOException {
    axes.forEach(axis -> axis.setCount(POINTS_A_SIDE));
    Files.write(
        Path.of("target/sweep-" + threads + ".txt"),
        sweep().columns().stream().map(Series::values).map(Arrays::toString).toList());
  }

  @Benchmark
  public Sweep sweep() {
    return Sweep.of(design, Resolver.onDisk(Path.of("drum.brake")), axes, threads, Progress.NONE);
  }
}
