package org.rosin.ui.help;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.rosin.ui.Skin;

/** Turns the blocks of a Markdown page into styled lines. */
final class MarkdownStyler {
  private static final int SPACE = 10;
  private static final int INDENT = 24;
  private static final int TALLEST_PICTURE = 360;

  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final List<StyledPage.Line> lines = new ArrayList<>();
  private final Map<String, Integer> anchors = new HashMap<>();
  private final Map<Integer, Image> pictures = new HashMap<>();
  private final Font plain = JFaceResources.getDefaultFont();
  private final Path file;
  private final GC gc;
  private final int width;

  private MarkdownStyler(Path file, GC gc, int width) {
    this.file = file;
    this.gc = gc;
    this.width = width;
  }

  static StyledPage set(Node page, Path file, Control control, int width) {
    var gc = new GC(control);
    try {
      var setter = new MarkdownStyler(file, gc, width);
      TextRun.children(page).forEach(block -> setter.block(block, 0));
      return new StyledPage(
          setter.text.toString(), setter.styles, setter.lines, setter.anchors, setter.pictures);
    } finally {
      gc.dispose();
    }
  }

  private void block(Node node, int indent) {
    if (node instanceof Heading heading) {
      heading(heading);
    } else if (node instanceof TableBlock table) {
      table(new TableGrid(table, gc, width));
    } else if (node instanceof ListBlock list) {
      list(list, indent);
    } else if (node instanceof IndentedCodeBlock code) {
      code(code.getLiteral(), indent);
    } else if (node instanceof FencedCodeBlock code) {
      code(code.getLiteral(), indent);
    } else if (node instanceof Paragraph
        && node.getFirstChild() instanceof org.commonmark.node.Image picture
        && Files.isReadable(file.resolveSibling(picture.getDestination()))) {
      picture(file.resolveSibling(picture.getDestination()));
    } else {
      add(
          TextRun.of(node, plain),
          new StyledPage.Line(lines.size(), SPACE, indent, indent, List.of(), false));
    }
  }

  private void heading(Heading heading) {
    List<TextRun> runs = TextRun.of(heading, heading.getLevel() == 1 ? Skin.title() : Skin.bold());
    String title = runs.stream().map(TextRun::text).collect(Collectors.joining());
    anchors.put(
        title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d -]", "").replace(' ', '-'),
        lines.size());
    int from = styles.size();
    add(runs, new StyledPage.Line(lines.size(), 2 * SPACE, 0, 0, List.of(), false));
    styles.subList(from, styles.size()).forEach(style -> style.foreground = Skin.accent());
  }

  private void list(ListBlock list, int indent) {
    int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
    for (Node item : TextRun.children(list)) {
      List<Node> blocks = TextRun.children(item);
      var runs = new ArrayList<TextRun>();
      runs.add(new TextRun(list instanceof OrderedList ? number + ".\t" : "•\t", plain, ""));
      blocks.stream().limit(1).forEach(first -> runs.addAll(TextRun.of(first, plain)));
      add(
          runs,
          new StyledPage.Line(
              lines.size(), SPACE / 2, indent, indent + INDENT, List.of(INDENT), false));
      blocks.stream().skip(1).forEach(block -> block(block, indent + INDENT));
      number++;
    }
  }

  private void code(String literal, int indent) {
    gap();
    literal
        .lines()
        .forEach(
            line ->
                add(
                    List.of(new TextRun(line, JFaceResources.getTextFont(), "")),
                    new StyledPage.Line(
                        lines.size(), 0, indent + SPACE, indent + 2 * INDENT, List.of(), true)));
  }

  private void table(TableGrid grid) {
    gap();
    for (int row = 0; row < grid.rowCount(); row++) {
      for (List<TextRun> line : grid.lines(row)) {
        add(line, new StyledPage.Line(lines.size(), 0, 0, 0, grid.tabs(), row % 2 == 0));
      }
    }
  }

  /** An empty line, since the room above a shaded one would be shaded too. */
  private void gap() {
    add(List.of(), new StyledPage.Line(lines.size(), 0, 0, 0, List.of(), false));
  }

  private void picture(Path source) {
    var image = new Image(gc.getDevice(), source.toString());
    Rectangle size = image.getBounds();
    double scale =
        Math.min(1, Math.min((double) width / size.width, (double) TALLEST_PICTURE / size.height));
    pictures.put(text.length(), image);
    add(
        List.of(new TextRun("\uFFFC", plain, "")),
        new StyledPage.Line(lines.size(), SPACE, 0, 0, List.of(), false));
    styles.get(styles.size() - 1).metrics =
        new GlyphMetrics((int) (scale * size.height), 0, (int) (scale * size.width));
  }

  private void add(List<TextRun> runs, StyledPage.Line line) {
    for (TextRun run : runs) {
      var style = new StyleRange();
      style.start = text.length();
      style.length = run.text().length();
      style.font = run.font();
      if (!run.link().isEmpty()) {
        style.data = run.link();
        style.underline = true;
        style.foreground = Skin.accent();
      }
      text.append(run.text());
      StyleRange last = styles.isEmpty() ? style : styles.get(styles.size() - 1);
      if (last.start + last.length == style.start
          && last.similarTo(style)
          && Objects.equals(last.data, style.data)
          && !styles.isEmpty()) {
        last.length += style.length;
      } else {
        styles.add(style);
      }
    }
    text.append('\n');
    lines.add(line);
  }
}
