package org.rosin.ui.help;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.rosin.ui.Debouncer;
import org.rosin.ui.Skin;
import org.rosin.ui.form.Forms;

/** A Markdown page as read-only text, whose links work by mouse and keyboard. */
final class PageText {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();
  private static final int MARGIN = 24;
  private static final int WIDEST = 940;

  private final StyledText text;
  private final Consumer<String> follow;
  private final Debouncer resized;
  private Node page = PARSER.parse("");
  private Path file = Path.of("");
  private int laidOutFor;
  private StyledPage shown = new StyledPage("", List.of(), List.of(), Map.of(), Map.of());

  PageText(Composite parent, Consumer<String> follow) {
    this.follow = follow;
    text =
        Forms.id(
            Forms.fill(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL)),
            "manual:text");
    text.setBackground(Skin.background());
    text.setForeground(Skin.text());
    text.setLineSpacing(3);
    text.setScrollbarsMode(SWT.NONE);
    resized = new Debouncer(text, this::fit);
    text.addListener(SWT.Resize, event -> resized.restart());
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && text.getSelectionCount() == 0) {
            followAt(text.getOffsetAtPoint(new Point(event.x, event.y)));
          }
        });
    text.addListener(
        SWT.MouseMove,
        event ->
            text.setCursor(
                linkAt(text.getOffsetAtPoint(new Point(event.x, event.y))).isPresent()
                    ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND)
                    : null));
    text.addListener(SWT.Traverse, this::traverse);
    text.addPaintObjectListener(
        event ->
            Optional.ofNullable(shown.pictures().get(event.style.start))
                .ifPresent(
                    picture ->
                        event.gc.drawImage(
                            picture,
                            event.x,
                            event.y,
                            event.style.metrics.width,
                            event.style.metrics.ascent)));
    text.addDisposeListener(event -> shown.pictures().values().forEach(Image::dispose));
  }

  /** Shows a page from a heading on; from its top if {@code anchor} is empty. */
  void show(String markdown, Path source, String anchor) {
    page = PARSER.parse(markdown);
    file = source;
    layOut();
    int line = shown.anchors().getOrDefault(anchor, 0);
    text.setCaretOffset(text.getOffsetAtLine(line));
    text.setTopIndex(line);
  }

  void setFocus() {
    text.setFocus();
  }

  private int width() {
    int room = text.getClientArea().width - 2 * MARGIN;
    return room <= 0 ? WIDEST : Math.min(WIDEST, room);
  }

  private void fit() {
    setMargins();
    if (width() != laidOutFor) {
      int top = text.getTopIndex();
      layOut();
      text.setTopIndex(top);
    }
  }

  private void setMargins() {
    text.setMargins(MARGIN, 0, Math.max(MARGIN, text.getClientArea().width - MARGIN - width()), 8);
  }

  private void layOut() {
    laidOutFor = width();
    shown.pictures().values().forEach(Image::dispose);
    shown = MarkdownStyler.set(page, file, text, laidOutFor);
    setMargins();
    text.setText(shown.text());
    text.setStyleRanges(shown.styles().toArray(StyleRange[]::new));
    for (StyledPage.Line line : shown.lines()) {
      text.setLineIndent(line.index(), 1, line.indent());
      text.setLineWrapIndent(line.index(), 1, line.wrapIndent());
      text.setLineVerticalIndent(line.index(), line.above());
      text.setLineTabStops(
          line.index(), 1, line.tabs().stream().mapToInt(Integer::intValue).toArray());
      text.setLineBackground(line.index(), 1, line.shaded() ? Skin.panel() : null);
    }
  }

  private void traverse(Event event) {
    if (event.detail == SWT.TRAVERSE_RETURN) {
      followAt(text.getSelection().x);
    } else if (event.detail == SWT.TRAVERSE_TAB_NEXT) {
      links()
          .filter(link -> link.start >= text.getSelection().y)
          .findFirst()
          .ifPresent(link -> select(link, event));
    } else if (event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
      links()
          .filter(link -> link.start < text.getSelection().x)
          .reduce((earlier, later) -> later)
          .ifPresent(link -> select(link, event));
    }
  }

  private void select(StyleRange link, Event event) {
    text.setSelection(link.start, link.start + link.length);
    event.doit = false;
  }

  private Stream<StyleRange> links() {
    return shown.styles().stream().filter(style -> style.data instanceof String);
  }

  private Optional<String> linkAt(int offset) {
    return links()
        .filter(link -> link.start <= offset && offset < link.start + link.length)
        .map(link -> (String) link.data)
        .findFirst();
  }

  private void followAt(int offset) {
    linkAt(offset).ifPresent(follow);
  }
}
