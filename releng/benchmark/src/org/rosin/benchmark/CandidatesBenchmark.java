package org.rosin.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.rosin.core.result.Detail;
import org.rosin.core.result.Result;
import org.rosin.design.DesignAnalysis;
import org.rosin.design.DesignCase;
import org.rosin.design.template.Template;
import org.rosin.model.design.Design;
import org.rosin.selection.Order;
import org.rosin.selection.Selection;
import org.rosin.selection.catalogue.Catalogue;
import org.rosin.table.Tables;

/** A catalogue of 1,000 rows, beside the same 1,000 designs analysed one after the other. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 12)
@Measurement(iterations = 4, time = 2)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class CandidatesBenchmark {
  private static final int ROWS = 1000;

  @Param({"rated-brake", "drum-brake"})
  public String template = "rated-brake";

  private Design design = Template.named(template).create();
  private String table = "";
  private List<Design> designs = List.of();

  @Setup
  public void prepare() {
    design = Template.named(template).create();
    boolean rated = template.equals("rated-brake");
    String heading =
        rated
            ? "Type,Torque [N*m],Scatter [%],Top speed [rpm],Work per stop [kJ],Work per hour [kJ/h],Total work [MJ],Response time [ms]"
            : "Type,force [N],width [mm]";
    table =
        IntStream.range(0, ROWS)
            .mapToObj(
                i ->
                    "U"
                        + i
                        + ","
                        + (rated
                            ? (20 + i / 25) + ",20,3600," + (5 + i % 25) + ",400,500,50"
                            : (1400 + 20 * (i / 25)) + "," + (40 + i % 25)))
            .collect(Collectors.joining("\n", heading + "\n", "\n"));
    Selection selection = select();
    designs =
        Stream.concat(selection.passing(Order.SIZE).stream(), selection.others().stream())
            .map(selection::design)
            .toList();
    designs.forEach(one -> one.getStudies().clear());
  }

  /** With the reading of the table. */
  @Benchmark
  public Selection select() {
    return Selection.of(
        design, Catalogue.of(Tables.parse(table), design, List.of(), List.of()), 0, Progress.NONE);
  }

  @Benchmark
  public List<Result> analyses() {
    return analysed(designs.stream());
  }

  /** Shows what this computer's cores give together, with no selection around the analyses. */
  @Benchmark
  public List<Result> parallelAnalyses() {
    return analysed(designs.parallelStream());
  }

  private static List<Result> analysed(Stream<Design> all) {
    return all.map(
            one -> DesignAnalysis.of(DesignCase.of(one), Detail.NUMBERS, Progress.NONE).all())
        .toList();
  }
}
