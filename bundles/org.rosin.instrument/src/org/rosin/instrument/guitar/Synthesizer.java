package org.rosin.instrument.guitar;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.units.Measure;
import org.rosin.model.instrument.Guitar;
import org.rosin.signal.Memory;
import org.rosin.signal.Signal;

/**
 * Synthesizes a guitar's score with a {@link ModalString}, or with one {@link StringLoop} per
 * string and polarization in parallel with the body resonators. It is not thread-safe.
 */
public final class Synthesizer {
  /** The longest sound, in s. */
  private static final double LONGEST = 600;

  /** How long the last note rings if no length is given, in s. */
  private static final double TAIL = 3;

  /** A stopped string fades over this time, which avoids a click. */
  private static final double RELEASE_SECONDS = 0.01;

  private static final int NEVER = Integer.MAX_VALUE;

  private final Guitar guitar;
  private final Fretboard board;
  private final double rate;
  private final Map<Integer, Excitations> recorded = new HashMap<>();
  private final Map<Score.Pluck, List<Polarization>> loops = new HashMap<>();

  private final Map<Integer, ModalString> modal = new HashMap<>();

  private record Polarization(StringLoop loop, double share) {}

  /** Throws an {@link InputException} at the first input that is not valid. */
  public Synthesizer(Guitar guitar) {
    Guitars.require(guitar);
    this.guitar = guitar;
    board = Fretboard.of(guitar);
    rate = guitar.getRate();
  }

  /** The time in which the score is played and has rung a while, in s. */
  double naturalLength() {
    List<Score.Pluck> plucks = Score.of(guitar, board);
    return Math.min(LONGEST, plucks.get(plucks.size() - 1).time() + TAIL);
  }

  /** The first seconds of the score. It may exceed full scale. */
  public Signal play(double seconds, Progress progress) {
    return play(Score.of(guitar, board), seconds, progress);
  }

  Signal play(List<Score.Pluck> plucks, double seconds, Progress progress) {
    if (!(seconds > 0 && seconds <= LONGEST)) {
      throw new InputException(
          "seconds",
          "{} is out of range. It must be above 0 and at most {}.",
          Measure.TIME.of(seconds),
          Measure.TIME.of(LONGEST));
    }
    Memory.require(3 * Double.BYTES * seconds * rate);
    double[] out = new double[(int) Math.max(1, Math.round(seconds * rate))];
    List<Score.Pluck> heard = plucks.stream().filter(pluck -> sample(pluck) < out.length).toList();
    for (int i = 0; i < heard.size(); i++) {
      progress.checkCancelled();
      progress.report((double) i / heard.size(), "Playing");
      Score.Pluck pluck = heard.get(i);
      int damped =
          heard.stream()
              .skip(i + 1L)
              .filter(later -> later.string() == pluck.string())
              .findFirst()
              .map(this::sample)
              .orElse(NEVER);
      ring(pluck, out, damped);
    }
    if (guitar.isSympathy()) {
      addSympatheticStrings(plucks, out, progress);
    }
    heard.stream()
        .filter(pluck -> !playsModes(pluck))
        .forEach(pluck -> exciteBody(excitations(pluck).body(), out, sample(pluck)));
    return new Signal(out, rate);
  }

  private boolean playsModes(Score.Pluck pluck) {
    return Guitars.playsModes(guitar.getStrings().get(pluck.string()));
  }

  private void ring(Score.Pluck pluck, double[] out, int damped) {
    int release = (int) (RELEASE_SECONDS * rate);
    if (playsModes(pluck)) {
      modal
          .computeIfAbsent(pluck.string(), string -> new ModalString(guitar, string))
          .ring(pluck.pitch(), out, sample(pluck), damped, release);
      return;
    }
    double[] input = withPluckPosition(excitations(pluck).string(), rate / pluck.pitch());
    int start = sample(pluck);
    int length = (int) Math.min(out.length, (long) damped + release) - start;
    loops
        .computeIfAbsent(new Score.Pluck(0, pluck.string(), pluck.pitch()), this::polarizations)
        .parallelStream()
        .map(
            part -> {
              double[] sound = new double[length];
              part.loop().ring(input, part.share(), sound, 0, damped - start, release);
              return sound;
            })
        .forEachOrdered(
            sound -> {
              for (int i = 0; i < length; i++) {
                out[start + i] += sound[i];
              }
            });
  }

  private int sample(Score.Pluck pluck) {
    return (int) Math.round(Math.min(LONGEST, pluck.time()) * rate);
  }

  private void exciteBody(List<double[]> inputs, double[] out, int start) {
    for (int i = 0; i < Math.min(inputs.size(), guitar.getResonators().size()); i++) {
      BandPass.of(guitar.getResonators().get(i), rate).ring(inputs.get(i), out, start);
    }
  }

  /** A string without a recording uses the excitations of the nearest calibrated string. */
  private Excitations excitations(Score.Pluck pluck) {
    return IntStream.range(0, board.strings())
        .filter(string -> Guitars.isCalibrated(guitar.getStrings().get(string)))
        .boxed()
        .min(Comparator.comparingInt(string -> Math.abs(string - pluck.string())))
        .map(
            string ->
                recorded.computeIfAbsent(
                    string, unused -> Guitars.excitations(guitar, string).at(rate)))
        .orElseGet(() -> Excitations.plain(pluck.pitch(), guitar.getResonators(), rate));
  }

  /** The comb (1 - z^-m) / 2 silences the partials that have a node where the string is plucked. */
  private double[] withPluckPosition(double[] input, double period) {
    if (!guitar.isPlucking()) {
      return input;
    }
    double lag = guitar.getPosition() * period;
    int whole = (int) lag;
    double[] combed = new double[input.length + whole + 1];
    for (int n = 0; n < input.length; n++) {
      combed[n] += input[n] / 2;
      combed[n + whole] -= (1 - lag + whole) * input[n] / 2;
      combed[n + whole + 1] -= (lag - whole) * input[n] / 2;
    }
    return combed;
  }

  /**
   * One polarization, or two that are detuned to either side of the pitch so that their
   * amplitude-weighted mean is in tune.
   */
  private List<Polarization> polarizations(Score.Pluck pluck) {
    LoopFilter filter = Guitars.filter(guitar, pluck.string(), pluck.pitch());
    double period = rate / pluck.pitch();
    if (!guitar.isPolarizations()) {
      return List.of(new Polarization(StringLoop.tuned(filter, period), 1));
    }
    double share = guitar.getSecondShare();
    double octaves = guitar.getDetuning() / 1200;
    return List.of(
        new Polarization(
            StringLoop.tuned(filter, period * Math.pow(2, share * octaves)), 1 - share),
        new Polarization(
            StringLoop.tuned(
                filter.scaled(guitar.getSecondLoss()), period * Math.pow(2, (share - 1) * octaves)),
            share));
  }

  /**
   * The plucked strings drive the idle ones, which do not act back, so the whole stays stable. A
   * loop amplifies by at most 1 / (1 - g).
   */
  private void addSympatheticStrings(List<Score.Pluck> plucks, double[] out, Progress progress) {
    double[] drive = out.clone();
    for (int string = 0; string < board.strings(); string++) {
      int idle = string;
      if (plucks.stream().noneMatch(pluck -> pluck.string() == idle)) {
        progress.checkCancelled();
        LoopFilter filter = LoopFilter.of(guitar.getStrings().get(string), 0);
        StringLoop.tuned(filter, rate / board.pitch(string, 0))
            .ring(drive, guitar.getCoupling() * (1 - filter.gain()), out, 0, NEVER, 0);
      }
    }
  }
}
