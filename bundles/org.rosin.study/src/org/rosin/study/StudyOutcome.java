package org.rosin.study;

import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.model.document.Document;

/**
 * What an optimization found.
 *
 * @param conclusion says how the search ended
 * @param result holds the values before and after, the binding constraints, the checks at the best
 *     design, and the convergence chart
 * @param best a copy of the design with the best values; with the nearest ones if none is feasible
 * @param feasible whether that design passes every check and every constraint of the study
 */
public record StudyOutcome(
    String name, Finding conclusion, Result result, Document best, boolean feasible) {
  /** The name of the chart of the goal over the iterations. */
  public static final String CHART = "convergence";
}
