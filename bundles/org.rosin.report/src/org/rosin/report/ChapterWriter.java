package org.rosin.report;

import org.eclipse.emf.ecore.EClass;
import org.rosin.core.Progress;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.document.Document;
import org.rosin.model.input.Descriptions;
import org.rosin.model.input.Inputs;
import org.rosin.model.io.Resolver;
import org.rosin.model.kind.Extension;
import org.rosin.report.content.Chapter;

/**
 * Writes the chapter on one kind of document. A kind that has no writer gets a plain chapter of its
 * inputs and results.
 */
public interface ChapterWriter extends Extension {
  /**
   * What a writer is told.
   *
   * @param name the file as the report names it
   * @param studies whether the saved studies are to be run
   */
  record Request(Resolver files, String name, Blocks blocks, boolean studies, Progress progress) {
    /** The document's own title, or else the name of its file. */
    public String title(Document document) {
      return Inputs.title(document)
          .map(title -> title.text(UnitSystem.SI).strip())
          .filter(title -> !title.isEmpty())
          .orElse(name);
    }
  }

  /** The class of the documents that it writes on. */
  EClass model();

  /** What the report is called if this chapter is all of it. */
  default String reportTitle() {
    return Descriptions.label(model()) + " report";
  }

  /**
   * The chapter on a document.
   *
   * @throws InputException if the document cannot be analysed
   */
  Chapter write(Document document, Request request);
}
