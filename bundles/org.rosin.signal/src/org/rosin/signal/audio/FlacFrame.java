package org.rosin.signal.audio;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;

/**
 * Decodes the frames of a FLAC stream (RFC 9639): fixed or linear prediction with Rice-coded
 * residuals.
 */
final class FlacFrame {
  private static final int SYNC = 0x7FFC;
  private static final int LEFT_SIDE = 8;
  private static final int SIDE_RIGHT = 9;
  private static final int MID_SIDE = 10;
  private static final int[] DEPTHS = {0, 8, 12, -1, 16, 20, 24, 32};
  private static final long[][] FIXED = {{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}};
  private static final int[] CRC = IntStream.range(0, 256).map(FlacFrame::crcOfByte).toArray();

  private final int channels;
  private final int streamDepth;
  private long[][] decoded;
  private double[] samples = new double[0];

  FlacFrame(int channels, int depth) {
    this.channels = channels;
    streamDepth = depth;
    decoded = new long[channels][0];
  }

  /** The samples of the last frame, interleaved. */
  double[] samples() {
    return samples;
  }

  /** Decodes the frame at the buffer's position, and returns its length in samples a channel. */
  int decode(ByteBuffer buffer) throws DataFormatException {
    int start = buffer.position();
    var bits = new BitReader(buffer);
    require(bits.small(16) >> 1 == SYNC);
    int lengthCode = bits.small(4);
    int rateCode = bits.small(4);
    int layout = bits.small(4);
    int depthCode = bits.small(4) >> 1;
    int depth = depthCode == 0 ? streamDepth : DEPTHS[depthCode];
    require(
        depth > 0
            && lengthCode > 0
            && layout <= MID_SIDE
            && channels == (layout < LEFT_SIDE ? layout + 1 : 2));
    // The frame's number is coded as in UTF-8.
    bits.unsigned(
        8 * Math.max(0, Math.min(7, Integer.numberOfLeadingZeros(~bits.small(8) << 24)) - 1));
    int length = length(lengthCode, bits);
    bits.unsigned(rateCode == 12 ? 8 : rateCode > 12 ? 16 : 0);
    // The header's own checksum is covered by that of the frame.
    bits.unsigned(8);
    if (decoded[0].length < length) {
      decoded = new long[channels][length];
      samples = new double[channels * length];
    }
    for (int channel = 0; channel < channels; channel++) {
      boolean side = layout >= LEFT_SIDE && channel == (layout == SIDE_RIGHT ? 0 : 1);
      subframe(bits, decoded[channel], length, side ? depth + 1 : depth);
    }
    require(crc(buffer, start) == buffer.getChar());
    interleave(layout, length, Math.scalb(1.0, 1 - depth));
    return length;
  }

  private static int length(int code, BitReader bits) {
    return switch (code) {
      case 1 -> 192;
      case 2, 3, 4, 5 -> 144 << code;
      case 6 -> bits.small(8) + 1;
      case 7 -> bits.small(16) + 1;
      default -> 1 << code;
    };
  }

  private static void subframe(BitReader bits, long[] x, int length, int fullDepth)
      throws DataFormatException {
    int type = bits.small(7);
    int wasted = bits.small(1) == 0 ? 0 : bits.unary() + 1;
    int depth = fullDepth - wasted;
    require(depth > 0);
    if (type == 0) {
      Arrays.fill(x, 0, length, bits.signed(depth));
    } else if (type == 1) {
      verbatim(bits, x, 0, length, depth);
    } else {
      predicted(bits, x, length, depth, type);
    }
    for (int i = 0; wasted > 0 && i < length; i++) {
      x[i] <<= wasted;
    }
  }

  private static void verbatim(BitReader bits, long[] x, int from, int to, int depth) {
    for (int i = from; i < to; i++) {
      x[i] = bits.signed(depth);
    }
  }

  private static void predicted(BitReader bits, long[] x, int length, int depth, int type)
      throws DataFormatException {
    boolean fixed = type >= 8 && type <= 12;
    int order = fixed ? type - 8 : type - 31;
    require((fixed || (type >= 32 && type < 64)) && order <= length);
    verbatim(bits, x, 0, order, depth);
    long[] weights = fixed ? FIXED[order] : new long[order];
    int shift = 0;
    if (!fixed) {
      int precision = bits.small(4) + 1;
      shift = bits.small(5);
      verbatim(bits, weights, 0, order, precision);
    }
    residual(bits, x, length, order);
    for (int i = order; i < length; i++) {
      long sum = 0;
      for (int j = 0; j < order; j++) {
        sum += weights[j] * x[i - 1 - j];
      }
      x[i] += sum >> shift;
    }
  }

  private static void residual(BitReader bits, long[] x, int length, int order)
      throws DataFormatException {
    int parameterBits = 4 + bits.small(2);
    int partitions = 1 << bits.small(4);
    int each = length / partitions;
    require(parameterBits <= 5 && length % partitions == 0 && each >= order);
    for (int partition = 0; partition < partitions; partition++) {
      int from = Math.max(order, partition * each);
      int to = (partition + 1) * each;
      int parameter = bits.small(parameterBits);
      if (parameter == (1 << parameterBits) - 1) {
        verbatim(bits, x, from, to, bits.small(5));
        continue;
      }
      for (int i = from; i < to; i++) {
        long folded = (long) bits.unary() << parameter | bits.unsigned(parameter);
        x[i] = folded >> 1 ^ -(folded & 1);
      }
    }
  }

  private void interleave(int layout, int length, double scale) {
    for (int i = 0; layout >= LEFT_SIDE && i < length; i++) {
      long first = decoded[0][i];
      long second = decoded[1][i];
      long side = layout == SIDE_RIGHT ? first : second;
      long left =
          layout == LEFT_SIDE
              ? first
              : layout == SIDE_RIGHT ? first + second : first + ((side + 1) >> 1);
      decoded[0][i] = left;
      decoded[1][i] = left - side;
    }
    for (int channel = 0; channel < channels; channel++) {
      for (int i = 0; i < length; i++) {
        samples[i * channels + channel] = decoded[channel][i] * scale;
      }
    }
  }

  private static int crc(ByteBuffer buffer, int start) {
    int crc = 0;
    for (int i = start; i < buffer.position(); i++) {
      crc = (crc << 8 & 0xFFFF) ^ CRC[crc >> 8 ^ (buffer.get(i) & 0xFF)];
    }
    return crc;
  }

  /** The polynomial is x^16 + x^15 + x^2 + 1. */
  private static int crcOfByte(int value) {
    int crc = value << 8;
    for (int bit = 0; bit < 8; bit++) {
      crc = (crc & 0x8000) == 0 ? crc << 1 : (crc << 1) ^ 0x18005;
    }
    return crc;
  }

  private static void require(boolean valid) throws DataFormatException {
    if (!valid) {
      throw new DataFormatException();
    }
  }
}
