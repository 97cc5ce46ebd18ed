package org.rosin.signal.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Optional;

/** AIFF and AIFC. */
final class AiffReader {
  private static final ByteOrder BIG = ByteOrder.BIG_ENDIAN;

  private AiffReader() {}

  static void read(ByteSource in, long start, SampleCollector out) throws IOException {
    String form = in.text(start + 8, 4);
    if (!form.matches("AIF[FC]")) {
      throw out.refuse("is an IFF file, but not an AIFF file. {}", Mp3Reader.FORMATS);
    }
    Chunk common = find(in, start, "COMM", out);
    Chunk sound = find(in, start, "SSND", out);
    ByteBuffer header = common.head(in, BIG);
    int channels = header.getChar();
    long frames = Integer.toUnsignedLong(header.getInt());
    int bits = header.getChar();
    double rate = extended(header.getShort(), header.getLong());
    String compression =
        form.equals("AIFC") && header.remaining() >= 4 ? in.text(common.start() + 18, 4) : "NONE";
    Pcm pcm = pcm(compression, (bits + 7) / 8, out);
    out.begin(
        form + ", " + pcm.describe(pcm.bytes() == (bits + 7) / 8 ? bits : 8 * pcm.bytes(), out),
        rate,
        channels);
    long first =
        sound.start() + 8 + Integer.toUnsignedLong(in.bytes(sound.start(), 4, BIG).getInt());
    long stored = sound.start() + sound.size() - first;
    long promised = frames * channels * pcm.bytes();
    if (stored <= 0 && !sound.endsCleanly(in, BIG)) {
      stored = in.size() - first;
    }
    pcm.read(in, first, frames == 0 ? stored : Math.min(promised, stored), channels, out);
    if (frames == 0) {
      out.warnTruncated("its header gives no length");
    } else if (stored < promised && stored <= in.size() - first) {
      out.warnTruncated("it holds fewer frames than its header gives");
    }
  }

  private static Chunk find(ByteSource in, long start, String id, SampleCollector out)
      throws IOException {
    Optional<Chunk> chunk = Chunk.at(in, start + 12, BIG);
    while (chunk.isPresent() && !chunk.get().id().equals(id)) {
      chunk = chunk.get().next(in, BIG);
    }
    return chunk.orElseThrow(
        () -> out.refuse("is a damaged or cut-off AIFF file: it has no {} chunk.", id));
  }

  /** An 80-bit float. */
  private static double extended(short exponent, long mantissa) {
    return Math.copySign(
        Math.scalb((double) (mantissa >>> 1), (exponent & 0x7FFF) - 16383 - 62), exponent);
  }

  private static Pcm pcm(String compression, int bytes, SampleCollector out) {
    return switch (compression.toLowerCase(Locale.ROOT)) {
      case "none", "twos" -> new Pcm(Pcm.Coding.SIGNED, bytes, BIG);
      case "sowt" -> new Pcm(Pcm.Coding.SIGNED, bytes, ByteOrder.LITTLE_ENDIAN);
      case "in24" -> new Pcm(Pcm.Coding.SIGNED, 3, BIG);
      case "in32" -> new Pcm(Pcm.Coding.SIGNED, 4, BIG);
      case "42ni" -> new Pcm(Pcm.Coding.SIGNED, 3, ByteOrder.LITTLE_ENDIAN);
      case "23ni" -> new Pcm(Pcm.Coding.SIGNED, 4, ByteOrder.LITTLE_ENDIAN);
      case "raw " -> new Pcm(Pcm.Coding.UNSIGNED, bytes, BIG);
      case "fl32" -> new Pcm(Pcm.Coding.FLOAT, 4, BIG);
      case "fl64" -> new Pcm(Pcm.Coding.FLOAT, 8, BIG);
      case "alaw" -> new Pcm(Pcm.Coding.A_LAW, 1, BIG);
      case "ulaw" -> new Pcm(Pcm.Coding.MU_LAW, 1, BIG);
      default ->
          throw out.refuse(
              "is an AIFC file with the compression \"{}\". Rosin reads integer, float, A-law and µ-law AIFC: convert it to one of these.",
              compression.replaceAll("[^ -~]", "?"));
    };
  }
}
