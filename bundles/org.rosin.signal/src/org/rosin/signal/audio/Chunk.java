package org.rosin.signal.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A chunk of a RIFF or IFF file.
 *
 * @param start the position of its content
 * @param size the size that its header states, which may exceed the file
 */
record Chunk(String id, long start, long size) {
  private static final Pattern ID = Pattern.compile("[ -~]{4}");
  private static final Set<String> NEEDED = Set.of("fmt ", "data", "fact", "LIST", "COMM", "SSND");

  /** The chunk whose header is at a position, if there is one. */
  static Optional<Chunk> at(ByteSource in, long position, ByteOrder order) throws IOException {
    ByteBuffer header = in.bytes(position, 8, order);
    if (header.remaining() < 8) {
      return Optional.empty();
    }
    String id = new String(header.array(), 0, 4, StandardCharsets.ISO_8859_1);
    return ID.matcher(id).matches()
        ? Optional.of(new Chunk(id, position + 8, Integer.toUnsignedLong(header.getInt(4))))
        : Optional.empty();
  }

  /** The chunk after this one. An odd size is followed by a pad byte, which some writers forget. */
  Optional<Chunk> next(ByteSource in, ByteOrder order) throws IOException {
    if (size > in.size() - start) {
      return Optional.empty();
    }
    long end = start + size;
    return at(in, size % 2 == 0 || NEEDED.contains(in.text(end, 4)) ? end : end + 1, order);
  }

  /** The start of the content. */
  ByteBuffer head(ByteSource in, ByteOrder order) throws IOException {
    return in.bytes(start, (int) Math.min(size, 64), order);
  }

  /** Whether nothing follows, or only padding, a tag or another whole chunk. */
  boolean endsCleanly(ByteSource in, ByteOrder order) throws IOException {
    return size >= in.size() - start - 8
        || next(in, order).filter(next -> next.size <= in.size() - next.start).isPresent()
        || in.text(start + size + size % 2, 3).matches("TAG|ID3");
  }
}
