package org.rosin.signal.audio;

import java.nio.ByteBuffer;

/**
 * Reads a buffer bit by bit, most significant bit first. Reading past the limit throws the buffer's
 * exception.
 */
final class BitReader {
  private final ByteBuffer buffer;
  private long cache;
  private int cached;

  BitReader(ByteBuffer buffer) {
    this.buffer = buffer;
  }

  /** Reads an unsigned integer of at most 56 bits. */
  long unsigned(int count) {
    while (cached < count) {
      cache = cache << 8 | (buffer.get() & 0xFF);
      cached += 8;
    }
    cached -= count;
    return cache >>> cached & ((1L << count) - 1);
  }

  int small(int count) {
    return (int) unsigned(count);
  }

  long signed(int count) {
    return count == 0 ? 0 : unsigned(count) << -count >> -count;
  }

  /** Reads a unary code: the number of zeros before the next one. */
  int unary() {
    int zeros = 0;
    long rest = cache & ((1L << cached) - 1);
    while (rest == 0) {
      zeros += cached;
      cache = buffer.get() & 0xFF;
      cached = 8;
      rest = cache;
    }
    int length = Long.SIZE - Long.numberOfLeadingZeros(rest);
    zeros += cached - length;
    cached = length - 1;
    return zeros;
  }
}
