package org.rosin.ui.report;

import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.jspecify.annotations.Nullable;
import org.rosin.graphics.Figure;
import org.rosin.graphics.Look;
import org.rosin.report.render.PdfPages;
import org.rosin.ui.Skin;
import org.rosin.ui.Units;
import org.rosin.ui.chart.Images;
import org.rosin.ui.run.BackgroundRunner;

/** The pages of a PDF, one below the other. Those in view are drawn off the UI thread. */
final class PagePreview extends Canvas {
  private static final int GAP = 14;
  private static final int STEP = 60;
  private static final int NARROWEST = 120;
  private static final double PIXELS_PER_POINT = 96.0 / 72;

  /** How large a page is shown. */
  enum Zoom {
    WIDTH("Page width", 0),
    PAGE("Whole page", 0),
    ACTUAL("100 %", 1),
    LARGE("150 %", 1.5),
    DOUBLE("200 %", 2);

    final String label;
    private final double scale;

    Zoom(String label, double scale) {
      this.label = label;
      this.scale = scale;
    }
  }

  /** A page that was drawn; it stands in until one of the present report and size is ready. */
  private record Drawn(PdfPages of, int width, Image image) {}

  private final BackgroundRunner runner = new BackgroundRunner(this, "The preview");
  private final Map<Integer, Drawn> drawn = new HashMap<>();
  private @Nullable PdfPages pages;
  private String message = "Laying out the report…";
  private Zoom zoom = Zoom.WIDTH;
  private boolean stale;
  private Point page = new Point(NARROWEST, NARROWEST);

  PagePreview(Composite parent) {
    super(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED);
    setBackground(Skin.line());
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.Resize, event -> arrange());
    addListener(SWT.MouseDown, event -> forceFocus());
    addListener(SWT.KeyDown, this::key);
    addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    getVerticalBar().addListener(SWT.Selection, event -> scrolled());
    getHorizontalBar().addListener(SWT.Selection, event -> redraw());
    addDisposeListener(event -> forget(unused -> true));
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = describe()));
  }

  private String describe() {
    return pages == null ? message : "Preview of " + pages.count() + " pages";
  }

  /** Keeps the place in view. */
  void setPages(PdfPages report) {
    pages = report;
    stale = false;
    arrange();
  }

  void setMessage(String text) {
    pages = null;
    message = text;
    runner.cancel();
    forget(unused -> true);
    redraw();
  }

  void setStale(boolean outOfDate) {
    stale = outOfDate;
    redraw();
  }

  void setZoom(Zoom size) {
    zoom = size;
    arrange();
  }

  /** Scrolls to a share of a page's height. */
  void showPlace(int index, double down) {
    getVerticalBar().setSelection(index * (page.y + GAP) + (int) (down * page.y));
    scrolled();
  }

  private void arrange() {
    PdfPages report = pages;
    if (report == null) {
      return;
    }
    Rectangle area = getClientArea();
    double place = (double) getVerticalBar().getSelection() / (page.y + GAP);
    double aspect = report.height() / report.width();
    double fitted =
        switch (zoom) {
          case WIDTH -> area.width - 2 * GAP;
          case PAGE -> Math.min(area.width - 2 * GAP, (area.height - 2 * GAP) / aspect);
          default -> zoom.scale * report.width() * PIXELS_PER_POINT;
        };
    int width = Math.max(NARROWEST, (int) fitted);
    page = new Point(width, (int) (width * aspect));
    int length = report.count() * (page.y + GAP) + GAP;
    getVerticalBar()
        .setValues(
            (int) (place * (page.y + GAP)),
            0,
            length,
            Math.max(1, area.height),
            STEP,
            Math.max(1, area.height - STEP));
    getHorizontalBar()
        .setValues(
            getHorizontalBar().getSelection(),
            0,
            width + 2 * GAP,
            Math.max(1, area.width),
            STEP,
            Math.max(1, area.width));
    scrolled();
  }

  private void key(Event event) {
    ScrollBar bar =
        event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT
            ? getHorizontalBar()
            : getVerticalBar();
    int by =
        switch (event.keyCode) {
          case SWT.ARROW_UP, SWT.ARROW_LEFT -> -STEP;
          case SWT.ARROW_DOWN, SWT.ARROW_RIGHT -> STEP;
          case SWT.PAGE_UP -> -bar.getPageIncrement();
          case SWT.PAGE_DOWN -> bar.getPageIncrement();
          case SWT.HOME -> -bar.getMaximum();
          case SWT.END -> bar.getMaximum();
          default -> 0;
        };
    bar.setSelection(Math.max(0, bar.getSelection() + by));
    scrolled();
  }

  private List<Integer> inView(PdfPages report) {
    int top = getVerticalBar().getSelection();
    int last = Math.min(report.count() - 1, (top + getClientArea().height) / (page.y + GAP));
    return IntStream.rangeClosed(top / (page.y + GAP), last).boxed().toList();
  }

  /** Draws the first page in view that is missing, and then comes back for the next. */
  private void scrolled() {
    redraw();
    PdfPages report = pages;
    if (report == null || runner.running()) {
      return;
    }
    List<Integer> visible = inView(report);
    forget(index -> visible.stream().noneMatch(near -> Math.abs(near - index) <= 2));
    Point size = page;
    int pixels = size.x * Math.max(100, getMonitor().getZoom()) / 100;
    for (int index : visible) {
      Drawn old = drawn.get(index);
      if (old == null || old.of != report || old.width != size.x) {
        runner.run(
            progress -> report.image(index, pixels), picture -> keep(report, index, size, picture));
        return;
      }
    }
  }

  private void keep(PdfPages report, int index, Point size, BufferedImage picture) {
    Figure copy =
        (graphics, width, height, look) -> graphics.drawImage(picture, 0, 0, size.x, size.y, null);
    forget(other -> other == index);
    Image image = Images.of(getDisplay(), copy, size.x, size.y, Look.light(Units.current()));
    drawn.put(index, new Drawn(report, size.x, image));
    scrolled();
  }

  private void forget(IntPredicate which) {
    for (int index : List.copyOf(drawn.keySet())) {
      if (which.test(index)) {
        Objects.requireNonNull(drawn.remove(index)).image.dispose();
      }
    }
  }

  private void paint(GC gc) {
    PdfPages report = pages;
    Rectangle area = getClientArea();
    if (report == null) {
      var text = new TextLayout(getDisplay());
      text.setText(message);
      text.setAlignment(SWT.CENTER);
      text.setWidth(Math.max(1, area.width - 2 * GAP));
      gc.setForeground(Skin.text());
      text.draw(gc, GAP, area.height / 3);
      text.dispose();
      return;
    }
    int x = Math.max(GAP, (area.width - page.x) / 2) - getHorizontalBar().getSelection();
    gc.setBackground(getDisplay().getSystemColor(SWT.COLOR_WHITE));
    for (int index : inView(report)) {
      int y = GAP + index * (page.y + GAP) - getVerticalBar().getSelection();
      gc.setAlpha(255);
      gc.fillRectangle(x, y, page.x, page.y);
      Drawn picture = drawn.get(index);
      if (picture != null) {
        gc.setAlpha(stale || picture.of != report ? 90 : 255);
        Rectangle from = picture.image.getBounds();
        gc.drawImage(picture.image, 0, 0, from.width, from.height, x, y, page.x, page.y);
      }
    }
  }
}
