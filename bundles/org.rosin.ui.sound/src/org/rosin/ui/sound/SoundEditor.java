package org.rosin.ui.sound;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.jspecify.annotations.Nullable;
import org.rosin.model.sound.Sound;
import org.rosin.model.sound.SoundFactory;
import org.rosin.sound.Sounds;
import org.rosin.ui.FileInput;
import org.rosin.ui.editor.DocumentEditor;
import org.rosin.ui.editor.EditorPage;
import org.rosin.ui.report.ReportPage;

/**
 * Edits a sound document. An audio file opens as the document beside it, which is written only when
 * it is saved.
 */
public final class SoundEditor extends DocumentEditor<Sound> {
  private @Nullable Path audio;

  public SoundEditor() {
    super(Sound.class);
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    Path opened = ((FileInput) input).file();
    audio = Sounds.isDocument(opened) ? null : opened;
    super.init(site, new FileInput(Sounds.documentOf(opened)));
  }

  @Override
  protected Optional<Sound> unwritten() {
    return Optional.ofNullable(audio)
        .map(
            recording -> {
              Sound sound = Sounds.create(recording, file());
              sound.getAnalyses().add(SoundFactory.eINSTANCE.createSpectrogramAnalysis());
              return sound;
            });
  }

  @Override
  protected List<EditorPage> createEditorPages() {
    return List.of(
        EditorPage.of("sound", "Sound", body -> new SoundPage(body, this)), new ReportPage(this));
  }
}
