package org.rosin.ui.result;

import org.eclipse.swt.graphics.Color;
import org.rosin.ui.Skin;

/**
 * One cell of a {@link Sheet}.
 *
 * @param bar a margin to draw as a bar in place of text, or NaN
 * @param aside muted text that follows the text, or empty
 */
public record Cell(
    String text, Color colour, boolean bold, boolean right, double bar, String aside) {
  public static Cell of(String text) {
    return new Cell(text, Skin.text(), false, false, Double.NaN, "");
  }

  /** Text set to the right of its column. */
  public static Cell number(String text) {
    return new Cell(text, Skin.text(), false, true, Double.NaN, "");
  }

  /** A margin from -1 to 1, as a bar from a zero line. */
  public static Cell margin(double share, Color colour) {
    return new Cell("", colour, false, false, share, "");
  }

  public Cell in(Color other) {
    return new Cell(text, other, bold, right, bar, aside);
  }

  public Cell muted() {
    return in(Skin.muted());
  }

  public Cell strong() {
    return new Cell(text, colour, true, right, bar, aside);
  }

  public Cell withAside(String remark) {
    return new Cell(text, colour, bold, right, bar, remark);
  }

  /** The text with its aside. */
  String whole() {
    return aside.isEmpty() ? text : text + " · " + aside;
  }
}
