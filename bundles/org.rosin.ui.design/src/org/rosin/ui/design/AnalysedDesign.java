package org.rosin.ui.design;

import java.util.List;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.design.DesignAnalysis;
import org.rosin.design.DesignCase;
import org.rosin.model.design.Design;
import org.rosin.model.kind.DocumentKind;

/**
 * A design and what follows from it.
 *
 * @param design a copy, which nobody changes, so any thread may read it
 */
public record AnalysedDesign(
    Design design, DesignCase designCase, DesignAnalysis analysis, List<Finding> review) {
  /** The analysis with the findings of the latest {@link DocumentKind#review}. */
  public Result all() {
    return analysis.all().withFindings(review);
  }
}
