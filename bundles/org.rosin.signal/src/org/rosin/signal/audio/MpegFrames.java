package org.rosin.signal.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** The complete frames of one MPEG audio stream, without the tags and other bytes around them. */
final class MpegFrames extends InputStream {
  private final InputStream in;
  private final MpegHeader first;
  private ByteBuffer frame = ByteBuffer.allocate(0);
  private boolean cutOff;
  private int gaps;

  /** Reads from a stream that supports marks. */
  MpegFrames(InputStream in, MpegHeader first) {
    this.in = in;
    this.first = first;
  }

  boolean cutOff() {
    return cutOff;
  }

  /** The number of places where other bytes lay between two frames. */
  int gaps() {
    return gaps;
  }

  @Override
  public int read() throws IOException {
    return frame.hasRemaining() || advance() ? frame.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] bytes, int at, int wanted) throws IOException {
    if (wanted > 0 && !frame.hasRemaining() && !advance()) {
      return -1;
    }
    int count = Math.min(wanted, frame.remaining());
    frame.get(bytes, at, count);
    return count;
  }

  private boolean advance() throws IOException {
    int word = 0;
    long seen = 0;
    for (int next = in.read(); next >= 0; next = in.read()) {
      word = word << 8 | next;
      seen++;
      var header = new MpegHeader(word);
      if (first.matches(header) && (seen == 4 || followed(header))) {
        byte[] rest = in.readNBytes(header.bytes() - 4);
        cutOff = rest.length < header.bytes() - 4;
        gaps += seen == 4 ? 0 : 1;
        frame = cutOff ? frame : ByteBuffer.allocate(header.bytes()).putInt(word).put(rest).flip();
        return !cutOff;
      }
    }
    return false;
  }

  /** After a gap, a header counts only if another follows its frame. */
  private boolean followed(MpegHeader header) throws IOException {
    in.mark(header.bytes());
    byte[] ahead = in.readNBytes(header.bytes());
    in.reset();
    return ahead.length == header.bytes()
        && first.matches(new MpegHeader(ByteBuffer.wrap(ahead).getInt(ahead.length - 4)));
  }
}
