package org.rosin.signal;

import org.rosin.core.InputException;

/** Rejects work that would not fit in memory, before it starts. */
public final class Memory {

  /** The rest of the heap is left for the application and the garbage collector. */
  private static final double USABLE_SHARE = 0.6;

  private Memory() {}

  /** Throws an {@link InputException} unless the heap is large enough for so many bytes. */
  public static void require(double bytes) {
    if (bytes > USABLE_SHARE * Runtime.getRuntime().maxMemory()) {
      throw exhausted();
    }
  }

  public static InputException exhausted() {
    return new InputException(
        "",
        "this needs more than the {} MB of memory that Rosin may use. Select a shorter part with from and to, choose coarser settings, or allow more with ROSIN_JAVA_OPTIONS=-Xmx16g.",
        Runtime.getRuntime().maxMemory() >> 20);
  }
}
