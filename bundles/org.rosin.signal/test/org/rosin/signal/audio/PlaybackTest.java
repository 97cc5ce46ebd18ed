package org.rosin.signal.audio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.signal.SampleSounds;
import org.rosin.signal.Signal;

class PlaybackTest {
  private final ByteArrayOutputStream heard = new ByteArrayOutputStream();
  private final List<String> calls = new ArrayList<>();

  private SourceDataLine line(AudioFormat unused) {
    return (SourceDataLine)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {SourceDataLine.class},
            (proxy, method, arguments) -> {
              calls.add(method.getName());
              if (method.getName().equals("write")) {
                heard.write((byte[]) arguments[0], 0, (int) arguments[2]);
                return arguments[2];
              }
              return method.getReturnType() == long.class ? 0L : null;
            });
  }

  @Test
  void anOddRateIsConvertedAndTheLineReleased() {
    Playback.play(SampleSounds.sine(1000, 0.5, 1234, 12340), this::line, Progress.NONE);
    ShortBuffer samples =
        ByteBuffer.wrap(heard.toByteArray()).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    assertEquals(2 * 4800, samples.limit());
    double[] expected = SampleSounds.sine(1000, 0.5, 4800, 48000).samples();
    for (int i = 100; i < 4700; i++) {
      assertEquals(expected[i], samples.get(2 * i + 1) / 32767.0, 1e-3);
    }
    assertEquals(List.of("drain", "close"), calls.subList(calls.size() - 2, calls.size()));
  }

  @Test
  void aBusyDeviceIsToldAndACancelReleasesTheLine() {
    Signal sound = SampleSounds.sine(1000, 0.5, 100, 44100);
    Playback.Device busy =
        format -> {
          throw new LineUnavailableException();
        };
    assertTrue(
        assertThrows(InputException.class, () -> Playback.play(sound, busy, Progress.NONE))
            .getMessage()
            .contains("busy"));
    assertThrows(CancellationException.class, () -> Playback.play(sound, this::line, () -> true));
    assertEquals(List.of("open", "start", "close"), calls);
  }
}
