package org.rosin.ui.sound;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.rosin.signal.Signal;
import org.rosin.signal.audio.Playback;
import org.rosin.ui.Messages;
import org.rosin.ui.Skin;
import org.rosin.ui.form.Forms;
import org.rosin.ui.run.BackgroundRunner;

/** Buttons that play sounds, one at a time, and a line that says when no device can. */
public final class PlayBar extends Composite {
  private static final int POLL_MS = 50;

  private final BackgroundRunner runner = new BackgroundRunner(this, "Playback");
  private final Composite buttons;
  private final Label message;
  private final Runnable tick = this::follow;
  private DoubleConsumer position = time -> {};
  private @Nullable Signal playing;

  public PlayBar(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 0).applyTo(this);
    Forms.fillWidth(this);
    buttons = new Composite(this, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(6).wrap(false).applyTo(buttons);
    Button stop = Forms.button(this, "Stop", "stop", runner::cancel);
    stop.setEnabled(false);
    runner.onChange(this, () -> stop.setEnabled(runner.running()));
    message = Forms.id(Forms.fillWidth(new Label(this, SWT.WRAP)), "playback");
    message.setForeground(Skin.warning());
  }

  /** Adds a button. The supplier is asked on the UI thread when it is pressed. */
  public Button add(String text, String id, Supplier<Optional<Signal>> sound) {
    return Forms.button(buttons, text, id, () -> sound.get().ifPresent(this::play));
  }

  /** Sets the listener for the playback position, in s from the start of the recording. */
  public void onPosition(DoubleConsumer listener) {
    position = listener;
  }

  /** Plays a sound in place of any other. */
  public void play(Signal sound) {
    say("");
    playing = sound;
    runner.run(
        progress -> {
          Playback.play(sound, progress);
          return "";
        },
        this::say,
        fault -> say(Messages.text(fault)));
    getDisplay().timerExec(POLL_MS, tick);
  }

  private void say(String text) {
    message.setText(Messages.literal(text));
    message.requestLayout();
  }

  private void follow() {
    if (!isDisposed() && runner.running() && playing != null) {
      position.accept(playing.start() + runner.fraction() * playing.duration());
      getDisplay().timerExec(POLL_MS, tick);
    }
  }
}
