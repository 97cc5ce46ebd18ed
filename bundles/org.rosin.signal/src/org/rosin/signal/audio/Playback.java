package org.rosin.signal.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.signal.Signal;

/**
 * Plays a sound. Each call opens an output line of its own and releases it, so a failure does not
 * reach the next sound. Any rate is converted to one that the device takes.
 */
public final class Playback {
  private static final int FRAMES_PER_BLOCK = 2048;

  /** The zero crossings on each side of the interpolating sinc. */
  private static final int LOBES = 12;

  private Playback() {}

  /** Provides audio output lines. */
  interface Device {
    SourceDataLine line(AudioFormat format) throws LineUnavailableException;
  }

  /**
   * Returns when the sound has ended, reporting the share played. A sound above full scale is
   * turned down to it.
   *
   * @throws InputException if there is no audio device, or it is busy
   */
  public static void play(Signal signal, Progress progress) {
    play(signal, AudioSystem::getSourceDataLine, progress);
  }

  static void play(Signal signal, Device device, Progress progress) {
    String cause = "none was found";
    for (int rate : signal.rate() == 44100 ? new int[] {44100, 48000} : new int[] {48000, 44100}) {
      var format = new AudioFormat(rate, 16, 2, true, false);
      try (SourceDataLine line = device.line(format)) {
        line.open(format, 4 * rate / 5);
        line.start();
        feed(signal, rate, line, progress);
        return;
      } catch (LineUnavailableException e) {
        cause = "it is busy, or does not take 16-bit stereo";
      } catch (IllegalArgumentException e) {
        // Java Sound throws this if no device has such a line. The other rate may still work.
      }
    }
    throw new InputException(
        "", "No audio device can play the sound: {}. Analysis and export work without one.", cause);
  }

  private static void feed(Signal signal, int rate, SourceDataLine line, Progress progress) {
    double gain =
        Short.MAX_VALUE
            / Math.max(1, Arrays.stream(signal.samples()).map(Math::abs).max().orElse(0));
    long frames = (long) Math.ceil(signal.length() * (double) rate / signal.rate());
    ByteBuffer block = ByteBuffer.allocate(4 * FRAMES_PER_BLOCK).order(ByteOrder.LITTLE_ENDIAN);
    for (long first = 0; first < frames; first += FRAMES_PER_BLOCK) {
      progress.checkCancelled();
      progress.report(Math.min(1, (double) line.getLongFramePosition() / frames), "Playing");
      block.clear();
      for (long frame = first; frame < Math.min(frames, first + FRAMES_PER_BLOCK); frame++) {
        double value = gain * sample(signal.samples(), frame, signal.rate() / rate);
        short clipped =
            (short) Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, Math.round(value)));
        block.putShort(clipped).putShort(clipped);
      }
      if (line.write(block.array(), 0, block.position()) < block.position()) {
        throw new InputException("", "The audio device stopped taking the sound.");
      }
    }
    line.drain();
  }

  /**
   * Interpolates one output frame with a Hann-windowed sinc. Output frames are {@code step} input
   * samples apart.
   */
  private static double sample(double[] x, long frame, double step) {
    if (step == 1) {
      return x[(int) frame];
    }
    double centre = frame * step;
    double width = Math.max(1, step);
    int last = (int) Math.min(x.length - 1, centre + LOBES * width);
    double sum = 0;
    for (int i = (int) Math.max(0, Math.ceil(centre - LOBES * width)); i <= last; i++) {
      double t = Math.PI * (i - centre) / width;
      sum += x[i] * (t == 0 ? 1 : Math.sin(t) / t * (0.5 + 0.5 * Math.cos(t / LOBES)));
    }
    return sum / width;
  }
}
