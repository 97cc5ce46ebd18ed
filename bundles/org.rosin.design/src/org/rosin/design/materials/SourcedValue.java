package org.rosin.design.materials;

import org.rosin.model.input.Descriptions;
import org.rosin.model.input.Input;
import org.rosin.model.material.MaterialPackage;
import org.rosin.model.material.Standing;

/**
 * One value of a material, and where it comes from.
 *
 * @param input gives its label and value; its name is that within the material
 * @param title the publication or file; empty for a value that the user typed here
 * @param address where the source can be read, or empty
 * @param note how the value was taken from the source, or what the user says of it; may be empty
 */
public record SourcedValue(
    Input input, Standing standing, String title, String address, String note) {
  /** Whether it is as some source gave it, and not typed or changed here. */
  public boolean credited() {
    return !title.isEmpty();
  }

  /** "Seen in print", "Unverified" or "Your value". */
  public String standingLabel() {
    return Descriptions.label(
        MaterialPackage.Literals.STANDING.getEEnumLiteral(standing.getValue()));
  }

  /** The title and the note, as sentences. */
  public String citation() {
    return (credited() ? title + ". " + note : note).strip();
  }
}
