package org.rosin.signal.atoms;

import java.util.List;
import org.rosin.core.Progress;
import org.rosin.signal.Signal;
import org.rosin.signal.wavelet.Boundary;
import org.rosin.signal.wavelet.PacketTree;
import org.rosin.signal.wavelet.Wavelet;

/** The wavelet packets of a tree over {@code size} samples. */
record Packets(Wavelet wavelet, int size) implements AtomDictionary {
  @Override
  public double[] synthesize(List<Atom> atoms, Progress progress) {
    double[][] levels = new double[atoms.stream().mapToInt(Atom::level).max().orElse(0) + 1][size];
    atoms.forEach(atom -> levels[atom.level()][atom.index()] += atom.coefficient());
    return new PacketTree(wavelet, List.of(levels)).sum(progress);
  }

  /**
   * The tile is centred on the packet's energy, which the filter delays shift from the dyadic grid.
   */
  @Override
  public Tile tile(Atom atom, Signal signal) {
    int length = size >> atom.level();
    int node = atom.index() / length;
    double centre = atom.index() % length;
    for (int step = 0; step < atom.level(); step++) {
      centre = 2 * centre + wavelet.centre((node >> step & 1) == 1, Boundary.PERIODIZATION);
    }
    centre += 0.5;
    centre -= size * Math.floor(centre / size);
    double half = Math.scalb(0.5, atom.level());
    double width = signal.rate() / (4 * half);
    int band = PacketTree.bandOfNode(node);
    return new Tile(
        signal.time(centre - half), signal.time(centre + half), band * width, (band + 1) * width);
  }
}
