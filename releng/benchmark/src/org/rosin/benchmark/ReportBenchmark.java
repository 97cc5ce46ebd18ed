package org.rosin.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.rosin.core.Progress;
import org.rosin.design.template.Template;
import org.rosin.model.io.Documents;
import org.rosin.report.ReportFormat;
import org.rosin.report.ReportOptions;
import org.rosin.report.Reports;
import org.rosin.report.render.Paper;

/** The report on the drum brake template, from its file to the written one. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 5)
@Fork(value = 1, jvmArgs = "-Djava.awt.headless=true")
public class ReportBenchmark {
  private final Path design = Path.of("target/report.brake");

  @Setup
  public void saveDesign() throws IOException {
    Files.createDirectories(design.getParent());
    Documents.save(Template.named("drum-brake").create(), design);
  }

  private void write(String name, boolean studies) {
    var options = new ReportOptions(Optional.empty(), studies);
    ReportFormat.write(
        Reports.of(design, options, Progress.NONE),
        Paper.A4,
        design.resolveSibling(name),
        Progress.NONE);
  }

  @Benchmark
  public void pdf() {
    write("report.pdf", false);
  }

  @Benchmark
  public void pdfWithStudies() {
    write("report-studies.pdf", true);
  }

  /** The peer pages this file. */
  @Benchmark
  public void html() {
    write("report.html", false);
  }
}
