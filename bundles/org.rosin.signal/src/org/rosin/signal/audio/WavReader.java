package org.rosin.signal.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** WAV in its RIFF, RIFX and RF64 forms. */
final class WavReader {
  private static final long UNKNOWN_SIZE = 0xFFFFFFFFL;
  private static final int EXTENSIBLE = 0xFFFE;

  private final ByteSource in;
  private final long start;
  private final SampleCollector out;
  private final String form;
  private final ByteOrder order;

  WavReader(ByteSource in, long start, SampleCollector out) throws IOException {
    this.in = in;
    this.start = start;
    this.out = out;
    form = in.text(start, 4);
    order = form.equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  void read() throws IOException {
    if (in.size() >= start + 12 && !in.text(start + 8, 4).equals("WAVE")) {
      throw out.refuse("is a RIFF file, but not a WAV file. {}", Mp3Reader.FORMATS);
    }
    ByteBuffer format = null;
    Chunk data = null;
    long longSize = UNKNOWN_SIZE;
    Optional<Chunk> next = Chunk.at(in, start + 12, order);
    while (next.isPresent() && (format == null || data == null)) {
      Chunk chunk = next.get();
      if (chunk.id().equals("fmt ")) {
        format = chunk.head(in, order);
      } else if (chunk.id().equals("ds64")) {
        ByteBuffer sizes = chunk.head(in, order);
        sizes.getLong();
        longSize = sizes.getLong() & Long.MAX_VALUE;
      } else if (chunk.id().equals("data")) {
        chunk = chunk.size() == UNKNOWN_SIZE ? new Chunk("data", chunk.start(), longSize) : chunk;
        data = chunk;
      }
      next = chunk.next(in, order);
    }
    if (format == null || data == null) {
      throw out.refuse(
          "is a damaged or cut-off WAV file: it has no {} chunk.",
          format == null ? "format" : "data");
    }
    decode(format, data);
  }

  private void decode(ByteBuffer format, Chunk data) throws IOException {
    int tag = format.getChar();
    int channels = format.getChar();
    long rate = Integer.toUnsignedLong(format.getInt());
    format.getInt();
    int frameBytes = format.getChar();
    int bits = format.getChar();
    if (tag == EXTENSIBLE) {
      format.getLong();
      // Big-endian writers differ in which half of the GUID's first word holds the tag.
      int word = format.getInt();
      tag = (word | word >>> 16) & 0xFFFF;
    }
    int needed = (bits + 7) / 8;
    int stated = channels > 0 && frameBytes % channels == 0 ? frameBytes / channels : 0;
    int bytes = container(needed, stated);
    var pcm = new Pcm(coding(tag, bytes), bytes, order);
    out.begin(
        (form.equals("RIFF") ? "WAV" : form) + ", " + pcm.describe(bits, out), rate, channels);
    if (bytes != stated) {
      out.warn(
          "inconsistent-header",
          "The header gives frames of {} bytes, which does not suit {} channels of {} bits. Frames of {} bytes were read.",
          frameBytes,
          channels,
          bits,
          bytes * channels);
    }
    boolean clean = data.endsCleanly(in, order);
    boolean unfinished = data.size() == UNKNOWN_SIZE || (data.size() == 0 && !clean);
    pcm.read(in, data.start(), unfinished ? in.size() - data.start() : data.size(), channels, out);
    if (unfinished) {
      out.warnTruncated("its header gives no length");
    } else if (!clean) {
      out.warn(
          "trailing-bytes",
          "{} bytes follow the length that the header gives, and were not read. If the recorder was interrupted, they may be more sound.",
          in.size() - data.start() - data.size());
    }
  }

  /** The header's bytes per sample, if they are the least that hold its bits or a padded word. */
  private static int container(int needed, int stated) {
    return needed > 2 && stated > needed && stated == Integer.highestOneBit(needed - 1) * 2
        ? stated
        : needed;
  }

  private Pcm.Coding coding(int tag, int bytes) {
    return switch (tag) {
      case 1 -> bytes == 1 ? Pcm.Coding.UNSIGNED : Pcm.Coding.SIGNED;
      case 3 -> Pcm.Coding.FLOAT;
      case 6 -> Pcm.Coding.A_LAW;
      case 7 -> Pcm.Coding.MU_LAW;
      default ->
          throw out.refuse(
              "is a WAV file with the compressed format 0x{}{}. Rosin reads integer, float, A-law and µ-law WAV: convert it to one of these.",
              Integer.toHexString(tag),
              tag == 2 || tag == 0x11 ? " (ADPCM)" : "");
    };
  }
}
