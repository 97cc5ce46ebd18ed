package org.rosin.signal.atoms;

import java.util.Arrays;
import java.util.List;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.signal.Decibels;
import org.rosin.signal.Signal;
import org.rosin.signal.fourier.Fft;
import org.rosin.signal.wavelet.PacketTree;
import org.rosin.signal.wavelet.Wavelet;

/** A sound as a sum of atoms, the most important first. */
public final class Expansion {
  private final Signal signal;
  private final AtomDictionary dictionary;
  private final List<Atom> atoms;
  private final double entropy;

  Expansion(Signal signal, AtomDictionary dictionary, List<Atom> atoms, double entropy) {
    this.signal = signal;
    this.dictionary = dictionary;
    this.atoms = List.copyOf(atoms);
    this.entropy = entropy;
  }

  /** At most {@code keep} of the largest atoms of the best wavelet packet basis. */
  public static Expansion packets(
      Signal signal, Wavelet wavelet, int depth, int keep, Progress progress) {
    PacketTree tree = tree(signal, wavelet, depth, progress);
    return new BestBasis(tree.levels(), signal.energy(), progress)
        .largest(keep, signal, dictionary(tree));
  }

  /** At most {@code keep} of the largest atoms of the best local cosine basis. */
  public static Expansion cosines(Signal signal, int depth, int keep, Progress progress) {
    checkDepth(signal, depth, Math.max(0, deepest(signal.length()) - 1));
    var cosines = new LocalCosines(PacketTree.padded(signal.length(), depth + 1), depth);
    return new BestBasis(cosines.analyse(signal.samples(), progress), signal.energy(), progress)
        .largest(keep, signal, cosines);
  }

  /** At most {@code keep} atoms by matching pursuit, from all packets of an orthogonal wavelet. */
  public static Expansion pursuit(
      Signal signal, Wavelet wavelet, int depth, int keep, Progress progress) {
    if (wavelet.kind() != Wavelet.Kind.ORTHOGONAL) {
      throw new InputException(
          "wavelet",
          "{} is not orthogonal, and matching pursuit needs that. Take one such as db10, sym8 or battle-lemarie.",
          wavelet.name());
    }
    PacketTree tree = tree(signal, wavelet, depth, progress);
    return new Expansion(
        signal, dictionary(tree), new Pursuit(tree).find(keep, progress), Double.NaN);
  }

  /** The depth at which each packet of a sound of this length has one coefficient. */
  public static int deepest(int length) {
    return Integer.numberOfTrailingZeros(Fft.powerOfTwo(length));
  }

  private static PacketTree tree(Signal signal, Wavelet wavelet, int depth, Progress progress) {
    checkDepth(signal, depth, deepest(signal.length()));
    return PacketTree.of(signal.samples(), wavelet, depth, progress);
  }

  private static AtomDictionary dictionary(PacketTree tree) {
    return new Packets(tree.wavelet(), tree.levels().get(0).length);
  }

  private static void checkDepth(Signal signal, int depth, int most) {
    if (depth > most) {
      throw new InputException(
          "depth",
          "{} is too deep for {} samples. It must be at most {}.",
          depth,
          signal.length(),
          most);
    }
  }

  public List<Atom> atoms() {
    return atoms;
  }

  /**
   * The Shannon entropy of the whole best basis, in nats; NaN for a pursuit, which has no basis.
   */
  public double entropy() {
    return entropy;
  }

  public Tile tile(Atom atom) {
    return dictionary.tile(atom, signal);
  }

  /** Impulse synthesis: the sum of the waveforms of one atom or several, as long as the sound. */
  public Signal synthesize(List<Atom> chosen, Progress progress) {
    return signal.with(Arrays.copyOf(dictionary.synthesize(chosen, progress), signal.length()));
  }

  /** The sound rebuilt from the first atoms. */
  public Signal rebuild(int count, Progress progress) {
    return synthesize(atoms.subList(0, Math.min(count, atoms.size())), progress);
  }

  /** The signal-to-noise ratio, in dB, measured on the sound rebuilt from the first atoms. */
  public double snr(int count, Progress progress) {
    return Decibels.snr(signal, rebuild(count, progress));
  }
}
