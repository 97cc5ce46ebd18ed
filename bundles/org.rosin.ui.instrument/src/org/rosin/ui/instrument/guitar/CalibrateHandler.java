package org.rosin.ui.instrument.guitar;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IEditorPart;
import org.jspecify.annotations.Nullable;
import org.rosin.model.instrument.Guitar;
import org.rosin.sound.Sounds;
import org.rosin.ui.Debouncer;
import org.rosin.ui.Messages;
import org.rosin.ui.Workspace;
import org.rosin.ui.instrument.InstrumentEditor;
import org.rosin.ui.sound.SoundEditor;

/** Opens the calibration, filled in from the sound or the guitar that is in front. */
public final class CalibrateHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Debouncer.flushAll();
    Messages.attempt(
        "The guitar was not calibrated", () -> dialog(Workspace.page().getActiveEditor()).open());
    return null;
  }

  private static CalibrateDialog dialog(@Nullable IEditorPart front) {
    if (front instanceof SoundEditor sound) {
      return new CalibrateDialog(
          sound.editing().snapshot(), Sounds.recording(sound.document(), sound.file()));
    }
    return front instanceof InstrumentEditor editor && editor.document() instanceof Guitar
        ? new CalibrateDialog(editor.file(), 0)
        : new CalibrateDialog();
  }
}
