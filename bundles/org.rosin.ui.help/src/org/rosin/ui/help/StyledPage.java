package org.rosin.ui.help;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Image;

/**
 * A page ready for a StyledText. The data of a link's style is its target.
 *
 * @param anchors the line of each heading, by the name that links give it
 * @param pictures by offset; the receiver disposes of them
 */
record StyledPage(
    String text,
    List<StyleRange> styles,
    List<Line> lines,
    Map<String, Integer> anchors,
    Map<Integer, Image> pictures) {
  /** The geometry of one line, in points. */
  record Line(
      int index, int above, int indent, int wrapIndent, List<Integer> tabs, boolean shaded) {}
}
