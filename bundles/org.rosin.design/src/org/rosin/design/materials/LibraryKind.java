package org.rosin.design.materials;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.result.Detail;
import org.rosin.core.result.Result;
import org.rosin.core.units.Measure;
import org.rosin.model.document.Document;
import org.rosin.model.io.Resolver;
import org.rosin.model.kind.DocumentKind;
import org.rosin.model.material.Library;
import org.rosin.model.material.MaterialPackage;

/** The user's own materials, as a kind of document. */
public final class LibraryKind implements DocumentKind {
  @Override
  public int rank() {
    return 90;
  }

  @Override
  public EClass model() {
    return MaterialPackage.Literals.LIBRARY;
  }

  @Override
  public List<String> endings() {
    return List.of("materials");
  }

  @Override
  public Role role() {
    return Role.DATA;
  }

  @Override
  public String helpPage(Document document, String editorPage) {
    return "materials.md";
  }

  @Override
  public Result analyse(Document document, Resolver files, Detail detail, Progress progress) {
    var library = (Library) document;
    problems(library).stream()
        .findFirst()
        .ifPresent(
            fault -> {
              throw fault;
            });
    return Result.builder()
        .put("materials", "Materials", UserMaterials.all(library).size(), Measure.COUNT)
        .build();
  }

  @Override
  public List<InputException> problems(Document document) {
    return UserMaterials.problems((Library) document);
  }
}
