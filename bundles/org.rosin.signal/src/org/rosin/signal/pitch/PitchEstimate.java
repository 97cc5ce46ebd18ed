package org.rosin.signal.pitch;

/**
 * What a detector finds in one frame.
 *
 * @param frequency in Hz, or NaN
 * @param confidence from 0 to 1
 */
record PitchEstimate(double frequency, double confidence) {
  static final PitchEstimate NONE = new PitchEstimate(Double.NaN, 0);

  /** Wider than a vibrato moves between frames, narrower than a semitone. */
  private static final double SAME_NOTE = 1.05;

  boolean pitched() {
    return !Double.isNaN(frequency);
  }

  boolean near(double other) {
    return frequency < other * SAME_NOTE && other < frequency * SAME_NOTE;
  }
}
