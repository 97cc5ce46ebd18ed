package org.rosin.instrument.piano;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Result;
import org.rosin.model.document.Document;
import org.rosin.model.io.Resolver;
import org.rosin.model.kind.DocumentKind;
import org.rosin.model.kind.FileGroup;
import org.rosin.model.piano.Piano;
import org.rosin.model.piano.PianoPackage;
import org.rosin.sound.Sounds;

/** A piano model, as a kind of document. */
public final class PianoKind implements DocumentKind {
  @Override
  public int rank() {
    return 41;
  }

  @Override
  public EClass model() {
    return PianoPackage.Literals.PIANO;
  }

  @Override
  public List<String> endings() {
    return List.of("instrument");
  }

  @Override
  public Role role() {
    return Role.ANALYSED;
  }

  @Override
  public String helpPage(Document document, String editorPage) {
    return "piano.md";
  }

  @Override
  public Result analyse(Document document, Resolver files, Detail detail, Progress progress) {
    return Keyboard.of((Piano) document);
  }

  @Override
  public List<InputException> problems(Document document) {
    return Pianos.problems((Piano) document);
  }

  @Override
  public FileGroup group() {
    return Sounds.GROUP;
  }
}
