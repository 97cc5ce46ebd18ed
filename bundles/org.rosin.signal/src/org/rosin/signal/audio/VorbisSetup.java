package org.rosin.signal.audio;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rosin.signal.fourier.Fft;

/**
 * Works around a bug in JOrbis, which reads channel numbers with one bit too few unless the channel
 * count is a power of two, and so rejects 5.1 sound. JOrbis is given the setup header for the next
 * power of two. That header differs only in the lists that assign channels to submaps.
 */
final class VorbisSetup {
  /** More than the bits of the mappings and modes of any encoder's header. */
  private static final int TAIL = 1 << 14;

  private final BitSet bits;
  private final int channels;
  private final List<Integer> listEnds = new ArrayList<>();
  private int at;

  private VorbisSetup(BitSet bits, int channels, int start) {
    this.bits = bits;
    this.channels = channels;
    at = start;
  }

  /** The header for {@code Fft.powerOfTwo(channels)} channels. */
  static Optional<byte[]> widened(byte[] header, int channels) {
    BitSet bits = BitSet.valueOf(header);
    // The mappings start at the first place from which they and the modes end on the last bit.
    return IntStream.range(Math.max(0, bits.length() - TAIL), bits.length())
        .mapToObj(start -> new VorbisSetup(bits, channels, start))
        .filter(VorbisSetup::readsToEnd)
        .findFirst()
        .map(VorbisSetup::padded);
  }

  private int read(int count) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      value |= bits.get(at++) ? 1 << i : 0;
    }
    return value;
  }

  private boolean readsToEnd() {
    int mappings = read(6) + 1;
    for (int i = 0; i < mappings; i++) {
      if (!readsMapping()) {
        return false;
      }
    }
    for (int modes = read(6) + 1; modes > 0; modes--) {
      at++;
      if (read(32) != 0 || read(8) >= mappings) {
        return false;
      }
    }
    return at == bits.length() - 1;
  }

  private boolean readsMapping() {
    if (read(16) != 0) {
      return false;
    }
    int submaps = read(1) == 0 ? 1 : read(4) + 1;
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(channels - 1);
    for (int couplings = read(1) == 0 ? 0 : read(8) + 1; couplings > 0; couplings--) {
      int magnitude = read(width);
      if (magnitude == read(width)) {
        return false;
      }
    }
    int reserved = read(2);
    if (submaps > 1) {
      at += 4 * channels;
      listEnds.add(at);
    }
    at += 24 * submaps;
    return reserved == 0;
  }

  private byte[] padded() {
    int added = 4 * (Fft.powerOfTwo(channels) - channels);
    var wide = new BitSet();
    bits.stream()
        .forEach(
            bit ->
                wide.set(bit + added * (int) listEnds.stream().filter(end -> end <= bit).count()));
    return wide.toByteArray();
  }
}
