package org.rosin.ui.sound;

import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorReference;
import org.rosin.sound.Sounds;
import org.rosin.ui.FileInput;

/** Matches an audio file with its sound document, so that they share one editor tab. */
public final class SoundMatchingStrategy implements IEditorMatchingStrategy {
  @Override
  public boolean matches(IEditorReference editor, IEditorInput input) {
    return input instanceof FileInput opened
        && editor.getEditor(false) instanceof SoundEditor sound
        && sound.file().equals(Sounds.documentOf(opened.file()));
  }
}
