package org.rosin.model.kind;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Result;
import org.rosin.model.document.Document;
import org.rosin.model.io.Resolver;
import org.rosin.model.project.ProjectPackage;

/** The settings of a project. */
public final class ProjectKind implements DocumentKind {
  @Override
  public EClass model() {
    return ProjectPackage.Literals.PROJECT;
  }

  @Override
  public List<String> endings() {
    return List.of("project");
  }

  @Override
  public Role role() {
    return Role.DATA;
  }

  @Override
  public String helpPage(Document document, String editorPage) {
    return "projects.md";
  }

  @Override
  public Result analyse(Document document, Resolver files, Detail detail, Progress progress) {
    throw new InputException(
        files.file().toString(),
        "holds only the settings of a project. \"rosin project list --verdicts\" and \"rosin report\" cover its documents.");
  }
}
