package org.rosin.sound;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rosin.core.Progress;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Result;
import org.rosin.model.document.Document;
import org.rosin.model.io.Resolver;
import org.rosin.model.kind.DocumentKind;
import org.rosin.model.kind.FileGroup;
import org.rosin.model.sound.Sound;
import org.rosin.model.sound.SoundPackage;

/** A recording with its analyses, as a kind of document. */
public final class SoundKind implements DocumentKind {
  @Override
  public int rank() {
    return 30;
  }

  @Override
  public EClass model() {
    return SoundPackage.Literals.SOUND;
  }

  @Override
  public List<String> endings() {
    return List.of(Sounds.EXTENSION);
  }

  @Override
  public Role role() {
    return Role.ANALYSED;
  }

  @Override
  public String helpPage(Document document, String editorPage) {
    return "sound.md";
  }

  @Override
  public Result analyse(Document document, Resolver files, Detail detail, Progress progress) {
    return SoundAnalyses.of((Sound) document, files, progress).all();
  }

  @Override
  public FileGroup group() {
    return Sounds.GROUP;
  }
}
