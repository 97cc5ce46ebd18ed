package org.rosin.instrument.guitar;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Result;
import org.rosin.model.document.Document;
import org.rosin.model.instrument.Guitar;
import org.rosin.model.instrument.InstrumentPackage;
import org.rosin.model.io.Resolver;
import org.rosin.model.kind.DocumentKind;
import org.rosin.model.kind.FileGroup;
import org.rosin.sound.Sounds;

/** A guitar model, as a kind of document. */
public final class GuitarKind implements DocumentKind {
  @Override
  public int rank() {
    return 40;
  }

  @Override
  public EClass model() {
    return InstrumentPackage.Literals.GUITAR;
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
    return "guitar.md";
  }

  @Override
  public Result analyse(Document document, Resolver files, Detail detail, Progress progress) {
    var guitar = (Guitar) document;
    problems(guitar).stream()
        .findFirst()
        .ifPresent(
            fault -> {
              throw fault;
            });
    return GuitarAnalysis.of(guitar, files, progress).all();
  }

  @Override
  public List<InputException> problems(Document document) {
    return Guitars.problems((Guitar) document);
  }

  @Override
  public FileGroup group() {
    return Sounds.GROUP;
  }
}
