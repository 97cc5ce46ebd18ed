package org.rosin.ui.result;

import org.eclipse.swt.graphics.Color;
import org.rosin.ui.Skin;

/**
 * One cell of a {@link TextGrid}.
 *
 * @param bar a margin to draw as a bar in place of text, or NaN
 * @param aside muted text that follows the text, or empty
 */
public record GridCell(
    String text, Color colour, boolean bold, boolean right, double bar, String aside) {
  public static GridCell of(String text) {
    return new GridCell(text, Skin.text(), false, false, Double.NaN, "");
  }

  /** Text set to the right of its column. */
  public static GridCell number(String text) {
    return new GridCell(text, Skin.text(), false, true, Double.NaN, "");
  }

  /** A margin from -1 to 1, as a bar from a zero line. */
  public static GridCell margin(double share, Color colour) {
    return new GridCell("", colour, false, false, share, "");
  }

  public GridCell in(Color other) {
    return new GridCell(text, other, bold, right, bar, aside);
  }

  public GridCell muted() {
    return in(Skin.muted());
  }

  public GridCell strong() {
    return new GridCell(text, colour, true, right, bar, aside);
  }

  public GridCell withAside(String remark) {
    return new GridCell(text, colour, bold, right, bar, remark);
  }

  /** The text with its aside. */
  String whole() {
    return aside.isEmpty() ? text : text + " · " + aside;
  }
}
