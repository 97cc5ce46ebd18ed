package org.rosin.signal.audio;

/** The four bytes that start a frame of MPEG audio. */
record MpegHeader(int word) {
  private static final int[] RATES = {44100, 48000, 32000};

  /** In kbit/s: layers I, II and III of MPEG-1, then layer I and the others of MPEG-2. */
  private static final int[][] BIT_RATES = {
    {0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448},
    {0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384},
    {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320},
    {0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256},
    {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160}
  };

  boolean valid() {
    return word >>> 21 == 0x7FF
        && version() != 1
        && layer() != 4
        && bitRateCode() % 15 != 0
        && (word >> 10 & 3) != 3;
  }

  /** Whether another frame can belong to the same stream. */
  boolean matches(MpegHeader other) {
    return other.valid()
        && other.layer() == layer()
        && other.rate() == rate()
        && other.channels() == channels();
  }

  private int version() {
    return word >> 19 & 3;
  }

  private boolean mpeg1() {
    return version() == 3;
  }

  private int bitRateCode() {
    return word >> 12 & 15;
  }

  int layer() {
    return 4 - (word >> 17 & 3);
  }

  int rate() {
    return RATES[word >> 10 & 3] >> (mpeg1() ? 0 : version() == 2 ? 1 : 2);
  }

  int channels() {
    return (word >> 6 & 3) == 3 ? 1 : 2;
  }

  /** The number of samples per channel in the frame. */
  int samples() {
    return layer() == 1 ? 384 : layer() == 3 && !mpeg1() ? 576 : 1152;
  }

  /** The length of the whole frame, in bytes. */
  int bytes() {
    int bitRate = 1000 * BIT_RATES[mpeg1() ? layer() - 1 : Math.min(4, layer() + 2)][bitRateCode()];
    int slot = layer() == 1 ? 4 : 1;
    return (samples() / 8 / slot * bitRate / rate() + (word >> 9 & 1)) * slot;
  }

  /** Where an encoder's Xing or Info tag would start. */
  int tagOffset() {
    return 4 + (mpeg1() ? (channels() == 1 ? 17 : 32) : (channels() == 1 ? 9 : 17));
  }
}
