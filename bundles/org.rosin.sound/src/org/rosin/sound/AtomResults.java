package org.rosin.sound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rosin.core.InputException;
import org.rosin.core.Phrase;
import org.rosin.core.Progress;
import org.rosin.core.chart.Axis;
import org.rosin.core.chart.LineChart;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.Series;
import org.rosin.core.result.Table;
import org.rosin.core.units.Measure;
import org.rosin.model.sound.AtomAnalysis;
import org.rosin.model.sound.CosineAnalysis;
import org.rosin.model.sound.PacketAnalysis;
import org.rosin.model.sound.PursuitAnalysis;
import org.rosin.signal.Decibels;
import org.rosin.signal.Signal;
import org.rosin.signal.atoms.Atom;
import org.rosin.signal.atoms.Expansion;
import org.rosin.signal.atoms.Tile;
import org.rosin.signal.wavelet.Wavelet;

/** Wavelet packets, local cosines and matching pursuit, and the sound rebuilt from their atoms. */
final class AtomResults {
  private static final int DEFAULT_SAMPLES = 1 << 20;
  private static final int DEFAULT_DEPTH = 12;

  /** By default the shortest interval of the local cosines has about 2 to this power samples. */
  private static final int SHORTEST_INTERVAL = 8;

  private static final int LISTED = 10;
  private static final int ROWS = 600;

  private AtomResults() {}

  static SoundOutcome packets(PacketAnalysis settings, Signal signal, Progress progress) {
    ResultBuilder out = Result.builder();
    Signal part = part(settings, signal, out);
    Wavelet wavelet = Wavelet.named(settings.getWavelet());
    WaveletResults.warnIfInexact(wavelet, out);
    Expansion expansion =
        Expansion.packets(part, wavelet, depth(settings, part, out), settings.getKeep(), progress);
    return outcome("Wavelet packets, " + wavelet.name(), settings, part, expansion, out, progress);
  }

  static SoundOutcome cosines(CosineAnalysis settings, Signal signal, Progress progress) {
    ResultBuilder out = Result.builder();
    Signal part = part(settings, signal, out);
    Expansion expansion =
        Expansion.cosines(part, depth(settings, part, out), settings.getKeep(), progress);
    return outcome("Local cosines", settings, part, expansion, out, progress);
  }

  static SoundOutcome pursuit(PursuitAnalysis settings, Signal signal, Progress progress) {
    ResultBuilder out = Result.builder();
    Signal part = part(settings, signal, out);
    Wavelet wavelet = Wavelet.named(settings.getWavelet());
    Expansion expansion =
        Expansion.pursuit(part, wavelet, depth(settings, part, out), settings.getKeep(), progress);
    return outcome("Matching pursuit, " + wavelet.name(), settings, part, expansion, out, progress);
  }

  private static Signal part(AtomAnalysis settings, Signal signal, ResultBuilder out) {
    int wanted = settings.isSetSamples() ? settings.getSamples() : DEFAULT_SAMPLES;
    Signal part = signal.slice(0, Math.min(wanted, signal.length()));
    if (!settings.isSetSamples() && part.length() < signal.length()) {
      out.add(
          Finding.warning(
                  "partly-analysed",
                  "Only the first {} were analysed. Give samples for more, or select another part.",
                  Measure.TIME.of(part.duration()))
              .at("samples"));
    } else if (settings.isSetSamples() && part.length() < wanted) {
      out.add(
          Finding.info(
                  "short-sound", "The sound has only {} samples; all were analysed.", part.length())
              .at("samples"));
    }
    out.put("samples", "Samples", part.length(), Measure.COUNT);
    return part;
  }

  private static int depth(AtomAnalysis settings, Signal part, ResultBuilder out) {
    int deepest = Expansion.deepest(part.length());
    int usual =
        settings instanceof CosineAnalysis
            ? Math.max(0, deepest - SHORTEST_INTERVAL)
            : Math.min(DEFAULT_DEPTH, deepest);
    int depth = settings.isSetDepth() ? settings.getDepth() : usual;
    out.put("depth", "Depth", depth, Measure.COUNT);
    return depth;
  }

  private static SoundOutcome outcome(
      String title,
      AtomAnalysis settings,
      Signal part,
      Expansion expansion,
      ResultBuilder out,
      Progress progress) {
    List<Atom> atoms = expansion.atoms();
    Signal rebuilt = expansion.rebuild(atoms.size(), progress);
    out.put("atoms", "Atoms kept", atoms.size(), Measure.COUNT)
        .put("snr", "Signal-to-noise ratio", Decibels.snr(part, rebuilt), Measure.LEVEL);
    if (!Double.isNaN(expansion.entropy())) {
      out.put("entropy", "Entropy of the best basis", expansion.entropy(), Measure.NUMBER);
    }
    if (atoms.isEmpty()) {
      out.add(Finding.warning("silent", "The sound is silent, so it has no atoms."));
    } else {
      snrCurve(expansion, out, progress);
    }
    List<Tile> tiles = atoms.stream().map(expansion::tile).toList();
    list(atoms, tiles, out);
    var sounds = new LinkedHashMap<String, Signal>();
    sounds.put("Original", part);
    sounds.put("Rebuilt", rebuilt);
    sounds.put("Residual", part.minus(rebuilt));
    if (settings.isSetAtom()) {
      if (settings.getAtom() > atoms.size()) {
        throw new InputException(
            "atom", "{} is not among the {} atoms kept.", settings.getAtom(), atoms.size());
      }
      rebuilt = expansion.synthesize(List.of(atoms.get(settings.getAtom() - 1)), progress);
      sounds.put("Atom " + settings.getAtom(), rebuilt);
      out.add(
          new Series("atom-waveform", "Waveform of the atom", Measure.NUMBER, rebuilt.samples()));
    }
    out.add(
        SoundCharts.stacked(
            "rebuilt", "The sound rebuilt from " + atoms.size() + " atoms", sounds));
    return SoundOutcome.of(out.build())
        .withView(view(title, part, atoms, tiles))
        .withRebuilt(rebuilt);
  }

  /** Adds the SNR for 1, 2, 5, 10 and so on atoms, and for all that were kept. */
  private static void snrCurve(Expansion expansion, ResultBuilder out, Progress progress) {
    int kept = expansion.atoms().size();
    double[] counts =
        DoubleStream.iterate(1, decade -> decade <= kept, decade -> 10 * decade)
            .flatMap(decade -> DoubleStream.of(decade, 2 * decade, 5 * decade, 10 * decade))
            .map(count -> Math.min(kept, count))
            .distinct()
            .toArray();
    double[] ratios =
        Arrays.stream(counts).map(count -> expansion.snr((int) count, progress)).toArray();
    String label = "Signal-to-noise ratio";
    var curve = new LineChart.Curve(label, counts, ratios, LineChart.Style.LINE_AND_POINTS);
    out.add(new Series("kept", "Atoms kept", Measure.COUNT, counts))
        .add(new Series("kept-snr", label, Measure.LEVEL, ratios))
        .add(
            LineChart.of(
                "snr",
                label + " against atoms kept",
                new Axis("Atoms kept", Measure.COUNT, true),
                new Axis(label, Measure.LEVEL),
                List.of(curve)));
  }

  private static void list(List<Atom> atoms, List<Tile> tiles, ResultBuilder out) {
    out.add(
            new Series(
                "atom-coefficient",
                "Coefficient",
                Measure.NUMBER,
                atoms.stream().mapToDouble(Atom::coefficient).toArray()))
        .add(
            new Series(
                "atom-level",
                "Level in the tree",
                Measure.COUNT,
                atoms.stream().mapToDouble(Atom::level).toArray()))
        .add(
            new Series(
                "atom-start",
                "Start",
                Measure.TIME,
                tiles.stream().mapToDouble(Tile::start).toArray()))
        .add(
            new Series(
                "atom-end", "End", Measure.TIME, tiles.stream().mapToDouble(Tile::end).toArray()))
        .add(
            new Series(
                "atom-low",
                "Lower band edge",
                Measure.FREQUENCY,
                tiles.stream().mapToDouble(Tile::low).toArray()))
        .add(
            new Series(
                "atom-high",
                "Upper band edge",
                Measure.FREQUENCY,
                tiles.stream().mapToDouble(Tile::high).toArray()));
    var rows = new ArrayList<List<Phrase>>();
    for (int i = 0; i < Math.min(LISTED, atoms.size()); i++) {
      Tile tile = tiles.get(i);
      rows.add(
          Table.row(
              i + 1,
              atoms.get(i).coefficient(),
              Measure.TIME.of(tile.start()),
              Measure.TIME.of(tile.end()),
              Measure.FREQUENCY.of(tile.low()),
              Measure.FREQUENCY.of(tile.high())));
    }
    out.add(
        new Table(
            "atoms",
            "The first atoms",
            List.of("Atom", "Coefficient", "Start", "End", "From", "To"),
            rows));
  }

  /** The tiles, each coloured by the amplitude of a sine that has its energy over its duration. */
  private static TimeView view(String title, Signal part, List<Atom> atoms, List<Tile> tiles) {
    double top = part.rate() / 2;
    double lowest = tiles.stream().mapToDouble(Tile::high).min().orElse(top);
    double bottom = Math.max(top / 2048, Math.min(top / 8, lowest / 2));
    double perRow = Math.log(top / bottom) / ROWS;
    double[] ys =
        IntStream.range(0, ROWS)
            .mapToDouble(row -> bottom * Math.exp((row + 0.5) * perRow))
            .toArray();
    DoubleToIntFunction rowOf =
        frequency -> (int) Math.max(0, Math.min(ROWS - 1, Math.log(frequency / bottom) / perRow));
    return (from, to) -> {
      TimeColumns columns = TimeColumns.of(part, from, to);
      double[][] cells = new double[ROWS][columns.count()];
      for (int i = 0; i < tiles.size(); i++) {
        Tile tile = tiles.get(i);
        double amplitude =
            Math.abs(atoms.get(i).coefficient())
                * Math.sqrt(2 / (tile.end() - tile.start()) / part.rate());
        int first = columns.at(tile.start());
        int last = Math.max(first, columns.at(tile.end() - 1 / part.rate()));
        for (int row = rowOf.applyAsInt(tile.low()); row <= rowOf.applyAsInt(tile.high()); row++) {
          for (int column = first; column <= last; column++) {
            cells[row][column] = Math.max(cells[row][column], amplitude);
          }
        }
      }
      return SoundCharts.heatMap("tiles", title, SoundCharts.LOG_FREQUENCY, columns, ys, cells);
    };
  }
}
