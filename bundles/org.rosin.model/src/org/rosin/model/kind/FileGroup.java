package org.rosin.model.kind;

import java.util.List;

/**
 * A heading of the project list.
 *
 * @param icon the name of one of the workbench's icons
 * @param dataEndings the endings of the files that are listed with the documents, such as logs
 */
public record FileGroup(String heading, String icon, List<String> dataEndings) {
  public static final FileGroup OTHER = new FileGroup("Other documents", "document", List.of());
}
