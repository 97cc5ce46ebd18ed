package org.rosin.signal.audio;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.DataFormatException;

/** A FLAC file, up to its first damaged frame. */
record FlacReader(ByteSource in, SampleCollector out) {
  /** In bytes. It exceeds the largest possible frame: 65536 samples of 8 channels at 33 bits. */
  private static final int LARGEST_FRAME = 3 << 20;

  /**
   * Even silence needs about one byte for this many samples, so a header that states more is wrong.
   */
  private static final int MOST_FRAMES_PER_BYTE = 6000;

  void read(long start) throws IOException {
    var info = new BitReader(in.bytes(start + 18, 8, ByteOrder.BIG_ENDIAN));
    int rate = info.small(20);
    int channels = info.small(3) + 1;
    int depth = info.small(5) + 1;
    long promised = info.unsigned(36);
    out.begin("FLAC, " + depth + "-bit", rate, channels);
    long at = start + 4;
    int header = 0;
    while (header >= 0) {
      header = in.bytes(at, 4, ByteOrder.BIG_ENDIAN).getInt();
      at += 4 + (header & 0xFFFFFF);
    }
    if (promised / MOST_FRAMES_PER_BYTE < in.size() - at) {
      out.expect(promised);
    }
    String fault = frames(at, new FlacFrame(channels, depth));
    if (promised == 0 ? !fault.isEmpty() : out.decoded() < promised) {
      out.warnTruncated(
          fault.isEmpty() ? "the file ends before the length that its header gives" : fault);
    }
  }

  /** Decodes from a position on. Returns the reason for stopping early, or an empty string. */
  private String frames(long start, FlacFrame frame) throws IOException {
    ByteBuffer buffer = in.bytes(start, 2 * LARGEST_FRAME, ByteOrder.BIG_ENDIAN);
    long at = start;
    try {
      while (at < in.size() && out.open()) {
        if (buffer.remaining() < Math.min(LARGEST_FRAME, in.size() - at)) {
          in.fill(buffer.clear(), at);
          buffer.flip();
        }
        int before = buffer.position();
        int length = frame.decode(buffer);
        out.accept(frame.samples(), 0, length);
        at += buffer.position() - before;
      }
      return "";
    } catch (BufferUnderflowException e) {
      return "the file ends within a frame";
    } catch (DataFormatException e) {
      return in.text(at, 3).equals("TAG") ? "" : "a frame is damaged";
    }
  }
}
