package org.rosin.report.content;

import java.util.List;
import org.rosin.core.result.Finding;

/**
 * What a report says of one document. Empty sections are dropped.
 *
 * @param subject what kind of thing it is, and its file
 * @param summary what follows the verdict
 * @param review the warnings that belong on the first page of a project's report too
 */
public record Chapter(
    String title,
    String subject,
    ReportVerdict outcome,
    List<Block> summary,
    List<Section> sections,
    Values values,
    List<Finding> review) {
  /** A chapter with no review. */
  public Chapter(
      String title,
      String subject,
      ReportVerdict outcome,
      List<Block> summary,
      List<Section> sections,
      Values values) {
    this(title, subject, outcome, summary, sections, values, List.of());
  }

  public Chapter {
    summary = List.copyOf(summary);
    sections = sections.stream().filter(section -> !section.blocks().isEmpty()).toList();
  }
}
