package org.rosin.signal.audio;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;

/** The bytes of a file, at any position. */
record ByteSource(FileChannel channel, long size) {
  ByteSource(FileChannel channel) throws IOException {
    this(channel, channel.size());
  }

  /** Reads {@code count} bytes, or fewer at the end of the file. */
  ByteBuffer bytes(long at, int count, ByteOrder order) throws IOException {
    var buffer = ByteBuffer.allocate((int) Math.max(0, Math.min(count, size - at))).order(order);
    fill(buffer, at);
    return buffer.flip();
  }

  /** Reads until the buffer is full or the file ends. */
  void fill(ByteBuffer buffer, long at) throws IOException {
    long position = at;
    while (buffer.hasRemaining()) {
      int read = channel.read(buffer, position);
      if (read < 0) {
        return;
      }
      position += read;
    }
  }

  String text(long at, int count) throws IOException {
    return StandardCharsets.ISO_8859_1.decode(bytes(at, count, ByteOrder.BIG_ENDIAN)).toString();
  }

  InputStream stream(long at) throws IOException {
    return new BufferedInputStream(Channels.newInputStream(channel.position(at)), 1 << 16);
  }
}
