package org.rosin.study.advice;

import java.util.List;
import java.util.function.Consumer;
import org.rosin.core.Phrase;
import org.rosin.model.document.Document;
import org.rosin.model.input.Input;

/**
 * All that the designer of a document may change. Advice touches nothing else.
 *
 * @param sizes sets of lengths that may also grow or shrink together
 * @param notes what a user must know before taking any advice
 */
public record Choices(
    List<Free> inputs, List<Size> sizes, List<Swap> materials, List<Phrase> notes) {
  /** The code of a warning that advice must not cause: the part would hardly be built. */
  public static final String OUT_OF_PROPORTION = "out-of-proportion";

  public static final Choices NONE = new Choices(List.of(), List.of(), List.of(), List.of());

  /**
   * An input that may change.
   *
   * @param stockStep in coherent SI; 0 if any round value can be made
   * @param stock the only values that are made, if there is such a list
   */
  public record Free(Input input, double stockStep, List<Double> stock) {}

  /** The lengths of one device. */
  public record Size(String title, List<Input> lengths) {}

  /**
   * Another material from the library.
   *
   * @param name as {@code rosin set} takes it, such as {@code lining}
   * @param change puts it into a copy of the document
   */
  public record Swap(
      String name, String title, String from, String to, Consumer<Document> change) {}
}
