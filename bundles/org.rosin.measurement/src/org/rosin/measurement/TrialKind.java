package org.rosin.measurement;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rosin.core.Progress;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Result;
import org.rosin.model.document.Document;
import org.rosin.model.io.Resolver;
import org.rosin.model.kind.DocumentKind;
import org.rosin.model.kind.FileGroup;
import org.rosin.model.trial.Trial;
import org.rosin.model.trial.TrialPackage;

/** A test log with its mapping, as a kind of document. */
public final class TrialKind implements DocumentKind {
  @Override
  public int rank() {
    return 20;
  }

  @Override
  public EClass model() {
    return TrialPackage.Literals.TRIAL;
  }

  @Override
  public List<String> endings() {
    return List.of(TrialFiles.EXTENSION);
  }

  @Override
  public Role role() {
    return Role.ANALYSED;
  }

  @Override
  public String helpPage(Document document, String editorPage) {
    return "measurements.md";
  }

  @Override
  public Result analyse(Document document, Resolver files, Detail detail, Progress progress) {
    return TrialAnalysis.of((Trial) document, files, progress).withFigures();
  }

  @Override
  public FileGroup group() {
    return new FileGroup("Tests and tables", "trial", List.of("csv", "tsv"));
  }
}
