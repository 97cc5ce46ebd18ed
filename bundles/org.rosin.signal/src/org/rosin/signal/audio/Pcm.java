package org.rosin.signal.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Samples that are stored one by one.
 *
 * @param bytes of a sample's container, in which an integer stands at the high end
 */
record Pcm(Coding coding, int bytes, ByteOrder order) {
  private static final int SAMPLES_PER_BLOCK = 1 << 16;

  /** How a sample is written. */
  enum Coding {
    SIGNED("integer"),
    UNSIGNED("unsigned integer"),
    FLOAT("float"),
    A_LAW("A-law"),
    MU_LAW("µ-law");

    private final String label;

    Coding(String label) {
      this.label = label;
    }
  }

  /** Names the coding, or refuses a size that it cannot have. */
  String describe(int bits, SampleCollector out) {
    boolean known =
        switch (coding) {
          case SIGNED, UNSIGNED -> bytes >= 1 && bytes <= 8;
          case FLOAT -> bytes == 2 || bytes == 4 || bytes == 8;
          case A_LAW, MU_LAW -> bytes == 1;
        };
    if (!known) {
      throw out.refuse(
          "its header gives {} samples of {} bits. Rosin reads integers of 1 to 64 bits and floats of 16, 32 or 64.",
          coding.label,
          bits);
    }
    return bits + "-bit " + coding.label;
  }

  /** Decodes the bytes that the header promises from a position on, as far as the file has them. */
  void read(ByteSource in, long start, long promised, int channels, SampleCollector out)
      throws IOException {
    int frameBytes = channels * bytes;
    long frames = Math.max(0, Math.min(promised, in.size() - start)) / frameBytes;
    out.expect(frames);
    out.reserve();
    int perBlock = (int) Math.min(frames, Math.max(1, SAMPLES_PER_BLOCK / channels));
    ByteBuffer raw = ByteBuffer.allocate(perBlock * frameBytes).order(order);
    double[] block = new double[perBlock * channels];
    for (long done = 0; done < frames && out.open(); done += perBlock) {
      int count = (int) Math.min(perBlock, frames - done);
      in.fill(raw.clear(), start + done * frameBytes);
      for (int i = 0; i < count * channels; i++) {
        block[i] = sample(raw, i * bytes);
      }
      out.accept(block, 0, count);
    }
    if (frames < promised / frameBytes) {
      out.warnTruncated("the file ends before the length that its header gives");
    }
  }

  private double sample(ByteBuffer raw, int at) {
    return switch (coding) {
      case SIGNED -> bytes == 2 ? raw.getShort(at) * 0x1p-15 : highAligned(raw, at) * 0x1p-63;
      case UNSIGNED -> (highAligned(raw, at) ^ Long.MIN_VALUE) * 0x1p-63;
      case FLOAT ->
          bytes == 8 ? raw.getDouble(at) : bytes == 4 ? raw.getFloat(at) : half(raw.getShort(at));
      case A_LAW -> aLaw(raw.get(at) ^ 0x55) * 0x1p-15;
      case MU_LAW -> muLaw(~raw.get(at)) * 0x1p-15;
    };
  }

  private long highAligned(ByteBuffer raw, int at) {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      int place = order == ByteOrder.LITTLE_ENDIAN ? i : bytes - 1 - i;
      value = value >>> 8 | (long) raw.get(at + place) << 56;
    }
    return value;
  }

  private static double half(short bits) {
    int exponent = bits >> 10 & 31;
    int fraction = bits & 1023;
    double size = exponent == 0 ? fraction * 0x1p-24 : Math.scalb(1024.0 + fraction, exponent - 25);
    return exponent == 31 ? Double.NaN : Math.copySign(size, bits);
  }

  /** The expansions of ITU-T G.711, to 16 bits. */
  private static int aLaw(int code) {
    int segment = code >> 4 & 7;
    int step = (code & 15) * 16 + 8;
    int size = segment == 0 ? step : (step + 256) << (segment - 1);
    return (code & 0x80) == 0 ? -size : size;
  }

  private static int muLaw(int code) {
    int size = (((code & 15) * 8 + 132) << (code >> 4 & 7)) - 132;
    return (code & 0x80) == 0 ? size : -size;
  }
}
