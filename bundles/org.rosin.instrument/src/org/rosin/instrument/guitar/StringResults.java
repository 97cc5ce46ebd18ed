package org.rosin.instrument.guitar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.rosin.core.Phrase;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.LineChart;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Series;
import org.rosin.core.result.Table;
import org.rosin.core.units.Measure;
import org.rosin.core.units.Numbers;
import org.rosin.model.instrument.Guitar;
import org.rosin.model.instrument.GuitarString;
import org.rosin.model.instrument.Resonator;
import org.rosin.signal.Note;

/** What one string of a guitar does, beside what was measured of it. */
public final class StringResults {
  private static final int UNMEASURED_PARTIALS = 20;

  private StringResults() {}

  /** The pitch at which a string is shown: that of its recording, or else the open string's. */
  static double pitch(Guitar guitar, int index) {
    GuitarString string = guitar.getStrings().get(index);
    return Guitars.isCalibrated(string)
        ? string.getCalibration().getPitch()
        : Fretboard.of(guitar).pitch(index, 0);
  }

  /** The parameters of a string, counted from 0, and the fit of its loop filter. */
  public static Result of(Guitar guitar, int index) {
    Guitars.require(guitar);
    GuitarString string = guitar.getStrings().get(index);
    double pitch = pitch(guitar, index);
    double rate = guitar.getRate();
    StringLoop loop = StringLoop.tuned(LoopFilter.of(string), rate / pitch);
    Note note = Note.nearest(pitch);
    ResultBuilder out =
        Result.builder()
            .put("pitch", "Pitch", pitch, Measure.FREQUENCY)
            .put("cents", "Deviation from " + note, note.cents(pitch), Measure.CENTS)
            .put("string", "String", index + 1, Measure.COUNT)
            .put("fret", "Fret", Fretboard.of(guitar).fret(index, pitch), Measure.COUNT)
            .put("delay", "Delay line, in samples", loop.delay(), Measure.COUNT)
            .put("all-pass", "All-pass coefficient c", loop.allPass(), Measure.NUMBER)
            .put("loop-gain", "Loop gain g", string.getGain(), Measure.NUMBER)
            .put("loop-pole", "Loop pole a", string.getPole(), Measure.NUMBER)
            .put("dips", "Dips in the loss filter", loop.dips().size(), Measure.COUNT);
    for (int i = 1; i <= guitar.getResonators().size(); i++) {
      Resonator resonator = guitar.getResonators().get(i - 1);
      out.put(
              "body-frequency-" + i,
              "Body resonator " + i,
              resonator.getFrequency(),
              Measure.FREQUENCY)
          .put(
              "body-bandwidth-" + i, "Bandwidth " + i, resonator.getBandwidth(), Measure.FREQUENCY);
    }
    if (Guitars.isCalibrated(string)) {
      Excitations excitations = Guitars.excitations(guitar, index);
      out.put(
              "excitation-length",
              "Excitation of the string",
              excitations.string().length / excitations.rate(),
              Measure.TIME)
          .assume(
              "The model is linear and its strings have no stiffness: it does not follow the glide of a hard pluck, the stretch of high partials, or the beats of the recording.");
      for (int i = 0; i < guitar.getResonators().size(); i++) {
        if (!excitations.drives(i)) {
          out.add(
              Finding.info(
                  "body-not-found",
                  "Body resonator {} was not found in the recording, and is silent for this string. The body's response is included in the string's excitation.",
                  i + 1));
        }
      }
    } else {
      out.add(
          Finding.info(
              "not-calibrated",
              "String {} is not calibrated: its losses were entered, not measured.",
              index + 1));
    }
    List<MeasuredPartial> measured = MeasuredPartial.of(string);
    if (!measured.isEmpty()) {
      compare(measured, loop, rate, out);
    }
    return out.add(chart(measured, loop, rate)).build();
  }

  private static void compare(
      List<MeasuredPartial> measured, StringLoop loop, double rate, ResultBuilder out) {
    double[] model =
        measured.stream().mapToDouble(partial -> loop.decay(partial.number(), rate)).toArray();
    double strong = MeasuredPartial.highestLevel(measured) - MeasuredPartial.STRONG;
    double[] errors =
        IntStream.range(0, model.length)
            .filter(i -> measured.get(i).level() >= strong)
            .mapToDouble(i -> Math.abs(model[i] - measured.get(i).decay()))
            .toArray();
    List<List<Phrase>> rows = new ArrayList<>();
    for (int i = 0; i < model.length; i++) {
      MeasuredPartial partial = measured.get(i);
      rows.add(
          Table.row(
              partial.number(),
              Measure.FREQUENCY.of(partial.frequency()),
              Measure.LEVEL.of(partial.level()),
              Measure.DECAY_RATE.of(partial.decay()),
              Double.isFinite(model[i])
                  ? Measure.DECAY_RATE.of(Numbers.round(model[i], 3))
                  : "none"));
    }
    out.put(
            "decay-error",
            "Median misfit of the strong partials",
            new Median().evaluate(errors),
            Measure.DECAY_RATE)
        .add(
            new Series(
                "partial-frequency",
                "Frequency",
                Measure.FREQUENCY,
                column(measured, MeasuredPartial::frequency)))
        .add(
            new Series(
                "partial-decay",
                "Recorded decay",
                Measure.DECAY_RATE,
                column(measured, MeasuredPartial::decay)))
        .add(new Series("model-decay", "Model's decay", Measure.DECAY_RATE, model))
        .add(
            new Table(
                "partials",
                "Partials",
                List.of("Partial", "Frequency", "Level", "Recorded decay", "Model's decay"),
                rows));
  }

  private static double[] column(
      List<MeasuredPartial> measured, ToDoubleFunction<MeasuredPartial> value) {
    return measured.stream().mapToDouble(value).toArray();
  }

  private static LineChart chart(List<MeasuredPartial> measured, StringLoop loop, double rate) {
    int last =
        (int)
            Math.min(
                0.45 * loop.period(),
                measured.stream()
                    .mapToInt(MeasuredPartial::number)
                    .max()
                    .orElse(UNMEASURED_PARTIALS));
    double[] numbers = IntStream.rangeClosed(1, last).asDoubleStream().toArray();
    var curves = new ArrayList<LineChart.Curve>();
    if (!measured.isEmpty()) {
      curves.add(
          new LineChart.Curve(
              "Recorded",
              column(measured, MeasuredPartial::number),
              column(measured, MeasuredPartial::decay),
              LineChart.Style.POINTS));
    }
    curves.add(
        new LineChart.Curve(
            "Model",
            numbers,
            Arrays.stream(numbers).map(n -> loop.decay((int) n, rate)).toArray()));
    if (!loop.dips().isEmpty()) {
      StringLoop plain = StringLoop.tuned(loop.filter().withoutDips(), loop.period());
      curves.add(
          new LineChart.Curve(
              "Model without its dips",
              numbers,
              Arrays.stream(numbers).map(n -> plain.decay((int) n, rate)).toArray(),
              LineChart.Style.DASHED));
    }
    return LineChart.of(
        "loop-filter",
        "Loop filter",
        new Axis("Partial", Measure.COUNT),
        new Axis("Decay", Measure.DECAY_RATE),
        curves);
  }
}
