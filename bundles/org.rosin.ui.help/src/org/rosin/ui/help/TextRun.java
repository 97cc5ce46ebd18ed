package org.rosin.ui.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.rosin.ui.Skin;

/** A stretch of text in one style. {@code link} is empty for plain text. */
record TextRun(String text, Font font, String link) {
  /** The inline content of a block. */
  static List<TextRun> of(Node block, Font font) {
    var runs = new ArrayList<TextRun>();
    collect(block, font, "", runs);
    return runs;
  }

  static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }

  private static void collect(Node node, Font font, String link, List<TextRun> runs) {
    if (node instanceof Text text) {
      runs.add(new TextRun(text.getLiteral(), font, link));
    } else if (node instanceof Code code) {
      runs.add(new TextRun(code.getLiteral(), JFaceResources.getTextFont(), link));
    } else if (node instanceof HtmlInline html) {
      runs.add(new TextRun(html.getLiteral(), font, link));
    } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      runs.add(new TextRun(" ", font, link));
    }
    for (Node child : children(node)) {
      collect(
          child,
          node instanceof StrongEmphasis ? Skin.bold() : font,
          node instanceof Link target ? target.getDestination() : link,
          runs);
    }
  }

  /** The run as words, each with the space after it. */
  Stream<TextRun> words() {
    return Arrays.stream(text.split("(?<= )")).map(word -> new TextRun(word, font, link));
  }

  int width(GC gc) {
    gc.setFont(font);
    return gc.stringExtent(text).x;
  }
}
