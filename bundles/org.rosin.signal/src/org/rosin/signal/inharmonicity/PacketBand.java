package org.rosin.signal.inharmonicity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rosin.core.Progress;
import org.rosin.signal.Signal;
import org.rosin.signal.atoms.Atom;
import org.rosin.signal.atoms.Expansion;
import org.rosin.signal.fourier.Fft;
import org.rosin.signal.fourier.Peak;
import org.rosin.signal.fourier.Spectrum;

/**
 * The atoms of one node of a packet tree. They are shifts of one waveform, so they share a
 * frequency.
 *
 * @param frequency the peak of that waveform's spectrum, in Hz
 * @param energy the sum of the atoms' squared waveforms, at evenly spread times
 */
record PacketBand(double frequency, double[] energy) {
  /**
   * The spacing of those times, in samples. It is odd, so that they do not align with the dyadic
   * grid.
   */
  private static final int STRIDE = 31;

  private record Node(int level, int index) {}

  /** The bands of an expansion of a sound whose length is a power of two. */
  static List<PacketBand> of(Expansion expansion, Signal signal, Progress progress) {
    int size = signal.length();
    var fft = new Fft(size);
    List<Spectrum> filters =
        Stream.of(0, size / 2)
            .map(index -> expansion.synthesize(List.of(new Atom(1, index, 1)), progress.silent()))
            .map(filter -> fft.forward(filter.samples(), signal.rate()))
            .toList();
    Map<Node, List<Atom>> nodes =
        expansion.atoms().stream()
            .collect(
                Collectors.groupingBy(
                    atom -> new Node(atom.level(), atom.index() / (size >> atom.level())),
                    LinkedHashMap::new,
                    Collectors.toList()));
    var bands = new ArrayList<PacketBand>();
    nodes.forEach(
        (node, atoms) -> {
          progress.checkCancelled();
          progress.report((double) bands.size() / nodes.size(), "Frequencies of the atoms");
          Spectrum spectrum = spectrum(node, filters, size);
          double peak =
              Peak.highest(spectrum.magnitudes(), spectrum.spacing(), 0, signal.rate()).frequency();
          bands.add(new PacketBand(peak, energy(fft.inverse(spectrum), atoms)));
        });
    return bands;
  }

  /**
   * The spectrum of the node's first atom: the product of the filter responses on the path from the
   * root, each dilated by two.
   */
  private static Spectrum spectrum(Node node, List<Spectrum> filters, int size) {
    double[] real = new double[size / 2 + 1];
    double[] imaginary = new double[real.length];
    Arrays.fill(real, 1);
    for (int step = 0; step < node.level(); step++) {
      Spectrum filter = filters.get(node.index() >> (node.level() - 1 - step) & 1);
      for (int bin = 0; bin < real.length; bin++) {
        int at = (bin << step) & (size - 1);
        double re = filter.real()[Math.min(at, size - at)];
        double im = at < real.length ? filter.imaginary()[at] : -filter.imaginary()[size - at];
        double product = real[bin] * re - imaginary[bin] * im;
        imaginary[bin] = real[bin] * im + imaginary[bin] * re;
        real[bin] = product;
      }
    }
    return new Spectrum(real, imaginary, filters.get(0).spacing());
  }

  private static double[] energy(double[] waveform, List<Atom> atoms) {
    double[] energy = new double[(waveform.length - 1) / STRIDE + 1];
    for (Atom atom : atoms) {
      int shift = atom.index() << atom.level();
      for (int i = 0; i < energy.length; i++) {
        double value = atom.coefficient() * waveform[(i * STRIDE - shift) & (waveform.length - 1)];
        energy[i] += value * value;
      }
    }
    return energy;
  }
}
