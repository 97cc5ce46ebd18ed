package org.rosin.ui.result;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.jspecify.annotations.Nullable;
import org.rosin.ui.Messages;
import org.rosin.ui.Skin;
import org.rosin.ui.form.Forms;

/**
 * Read-only rows of cells, as high as they need to be. One column takes the spare width and wraps.
 * The arrow keys move through the rows, Enter follows a row's link, and Ctrl+C copies all.
 */
public final class TextGrid extends Canvas {
  /** In place of a flexible column: those after the first share the width equally. */
  public static final int EVEN = -1;

  private static final int GAP = 10;
  private static final int PAD = 3;
  private static final int BAR_WIDTH = 64;
  private static final int NARROWEST = 60;
  private static final int REMEMBERED_LAYOUTS = 500;
  private static final int REMEMBERED_SIZES = 5000;

  private final int flexible;

  private List<Row> rows = List.of();
  private int[] natural = new int[0];
  private int[] tops = {0};
  private boolean stale;
  private int cursor = -1;

  /** Setting text is slow, and most cells stay as they are from one result to the next. */
  private final Map<Setting, TextLayout> layouts = new HashMap<>();

  private final Map<Setting, Point> sizes = new HashMap<>();

  /** All that decides how a cell is set. The aside begins at {@code asideFrom}. */
  private record Setting(
      String text, boolean bold, boolean right, int width, int asideFrom, @Nullable Color aside) {}

  /** A row, with the text of its tool tip and what a click on it does. */
  public record Row(List<GridCell> cells, String tip, @Nullable Runnable link) {
    public static Row of(GridCell... cells) {
      return new Row(List.of(cells), "", null);
    }
  }

  /** A sheet whose column {@code flexible}, counted from 0, takes the spare width. */
  public TextGrid(Composite parent, int flexible) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.flexible = flexible;

    setBackground(Skin.background());
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(this);
    addDisposeListener(event -> forgetLayouts());
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.MouseMove, event -> hover(rowAt(event.y)));
    addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1) {
            follow(rowAt(event.y));
          }
        });
    addListener(SWT.KeyDown, this::key);
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS
                    && event.detail != SWT.TRAVERSE_RETURN);
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = text()));
    setMenu(new Menu(this));
    var copy = new MenuItem(getMenu(), SWT.PUSH);
    copy.setText("&Copy");
    copy.addListener(SWT.Selection, event -> copy());
  }

  public void setRows(List<Row> content) {
    rows = List.copyOf(content);
    natural = new int[rows.stream().mapToInt(row -> row.cells.size()).max().orElse(0)];
    for (Row row : rows) {
      for (int i = 0; i < row.cells.size(); i++) {
        GridCell cell = row.cells.get(i);
        natural[i] =
            Math.max(natural[i], Double.isNaN(cell.bar()) ? size(cell, -1).x + 1 : BAR_WIDTH);
      }
    }
    cursor = Math.min(cursor, rows.size() - 1);
    Forms.reflow(this);
    redraw();
  }

  /** Greys the sheet while what it shows is out of date. */
  public void setStale(boolean outOfDate) {
    stale = outOfDate;
    redraw();
  }

  /** The content, with tabs between the cells and a line to a row. */
  public String text() {
    return rows.stream()
        .map(row -> row.cells.stream().map(GridCell::whole).collect(Collectors.joining("\t")))
        .collect(Collectors.joining("\n"));
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    int width =
        widthHint == SWT.DEFAULT ? Arrays.stream(natural).sum() + GAP * natural.length : widthHint;
    int[] widths = widths(width);
    return new Point(
        width,
        heightHint == SWT.DEFAULT
            ? rows.stream().mapToInt(row -> height(row, widths)).sum()
            : heightHint);
  }

  private int[] widths(int total) {
    int[] widths = natural.clone();
    if (flexible == EVEN) {
      int others = widths.length - 1;
      if (others >= 0) {
        widths[0] = Math.max(1, Math.min(natural[0], others == 0 ? total : total / 3));
        Arrays.fill(
            widths, 1, widths.length, Math.max(1, (total - widths[0]) / Math.max(1, others) - GAP));
      }
    } else if (flexible < widths.length) {
      int spare = total - Arrays.stream(natural).sum() - GAP * (widths.length - 1);
      widths[flexible] = Math.max(NARROWEST, natural[flexible] + spare);
      // What is still lacking comes off the widest columns, which then wrap too.
      for (int lack = widths[flexible] - natural[flexible] - spare; lack > 0; lack--) {
        int widest =
            IntStream.range(0, widths.length)
                .boxed()
                .max(Comparator.comparingInt(i -> widths[i]))
                .orElseThrow();
        widths[widest] = Math.max(1, widths[widest] - 1);
      }
    }
    return widths;
  }

  private int height(Row row, int[] widths) {
    int height = 0;
    for (int i = 0; i < row.cells.size(); i++) {
      GridCell cell = row.cells.get(i);
      if (i == 0 || widths[i] < natural[i] || cell.whole().contains("\n")) {
        height = Math.max(height, size(cell, widths[i]).y);
      }
    }
    return height + 2 * PAD + 1;
  }

  private Point size(GridCell cell, int width) {
    if (sizes.size() > REMEMBERED_SIZES) {
      sizes.clear();
    }
    return sizes.computeIfAbsent(
        new Setting(cell.whole(), cell.bold(), false, width, 0, null),
        setting -> {
          TextLayout layout = layOut(setting);
          Rectangle bounds = layout.getBounds();
          layout.dispose();
          return new Point(bounds.width, bounds.height);
        });
  }

  private TextLayout set(GridCell cell, int width) {
    if (layouts.size() > REMEMBERED_LAYOUTS) {
      forgetLayouts();
    }
    Color aside = cell.aside().isEmpty() ? null : stale ? Skin.stale() : Skin.muted();
    return layouts.computeIfAbsent(
        new Setting(cell.whole(), cell.bold(), cell.right(), width, cell.text().length(), aside),
        this::layOut);
  }

  private TextLayout layOut(Setting setting) {
    var layout = new TextLayout(getDisplay());
    layout.setFont(setting.bold ? Skin.bold() : getFont());
    layout.setText(setting.text.isEmpty() ? " " : setting.text);
    if (setting.aside != null) {
      layout.setStyle(
          new TextStyle(null, setting.aside, null), setting.asideFrom, setting.text.length());
    }
    layout.setWidth(setting.width);
    layout.setAlignment(setting.right ? SWT.RIGHT : SWT.LEFT);
    return layout;
  }

  private void forgetLayouts() {
    layouts.values().forEach(TextLayout::dispose);
    layouts.clear();
  }

  private void paint(GC gc) {
    int total = getClientArea().width;
    int[] widths = widths(total);
    Rectangle exposed = gc.getClipping();
    tops = new int[rows.size() + 1];
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      tops[r + 1] = tops[r] + height(row, widths);
      if (!exposed.intersects(0, tops[r], total, tops[r + 1] - tops[r])) {
        continue;
      }
      if (r == Math.max(0, cursor) && isFocusControl()) {
        gc.setBackground(Skin.tint(Skin.accent()));
        gc.fillRectangle(0, tops[r], total, tops[r + 1] - tops[r]);
      }
      int x = 0;
      for (int i = 0; i < row.cells.size(); i++) {
        paint(gc, row.cells.get(i), x, tops[r] + PAD, widths[i]);
        x += widths[i] + GAP;
      }
      if (r < rows.size() - 1) {
        gc.setBackground(Skin.line());
        gc.fillRectangle(0, tops[r + 1] - 1, total, 1);
      }
    }
  }

  private void paint(GC gc, GridCell cell, int x, int y, int width) {
    Color colour = stale ? Skin.stale() : cell.colour();
    if (Double.isNaN(cell.bar())) {
      gc.setForeground(colour);
      set(cell, width).draw(gc, x, y);
      return;
    }
    int middle = y + gc.getFontMetrics().getHeight() / 2;
    int zero = x + width / 4;
    double share = Math.max(-1, Math.min(1, cell.bar()));
    int length = (int) Math.ceil(Math.abs(share) * (share < 0 ? zero - x : x + width - zero));
    gc.setBackground(Skin.line());
    gc.fillRectangle(x, middle - 4, width, 8);
    gc.setBackground(colour);
    gc.fillRectangle(share < 0 ? zero - length : zero, middle - 4, length, 8);
    gc.setBackground(Skin.muted());
    gc.fillRectangle(zero, middle - 6, 1, 12);
  }

  private int rowAt(int y) {
    return IntStream.range(0, Math.min(rows.size(), tops.length - 1))
        .filter(r -> y >= tops[r] && y < tops[r + 1])
        .findFirst()
        .orElse(-1);
  }

  private void hover(int row) {
    String tip = row < 0 ? "" : Messages.literal(rows.get(row).tip);
    if (!tip.equals(getToolTipText())) {
      setToolTipText(tip);
    }
    setCursor(
        row >= 0 && rows.get(row).link != null
            ? getDisplay().getSystemCursor(SWT.CURSOR_HAND)
            : null);
  }

  private void follow(int row) {
    if (row >= 0 && row < rows.size()) {
      cursor = row;
      redraw();
      Optional.ofNullable(rows.get(row).link).ifPresent(Runnable::run);
    }
  }

  private void key(Event event) {
    if (rows.isEmpty()) {
      return;
    }
    if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
      cursor =
          Math.max(
              0,
              Math.min(
                  rows.size() - 1, Math.max(0, cursor) + (event.keyCode == SWT.ARROW_UP ? -1 : 1)));
      Messages.status(rows.get(cursor).tip);
      if (cursor + 1 < tops.length) {
        Forms.scrollTo(this, tops[cursor], tops[cursor + 1]);
      }
      redraw();
    } else if (event.keyCode == SWT.CR) {
      follow(Math.max(0, cursor));
    } else if (event.keyCode == 'c' && event.stateMask == SWT.MOD1) {
      copy();
    }
  }

  private void copy() {
    if (!text().isEmpty()) {
      var clipboard = new Clipboard(getDisplay());
      clipboard.setContents(new Object[] {text()}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }
}
